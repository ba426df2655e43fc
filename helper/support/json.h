// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_JSON_H
#define WSN_JSON_H

#include <nlohmann/json.hpp>

#include <optional>
#include <string>

namespace ns3::wsn
{

using Json = nlohmann::ordered_json;

/** A value that was never reached is null. */
template <typename T>
Json
OrNull(const std::optional<T>& value)
{
    return value ? Json(*value) : Json();
}

/** @return the text of a file or of standard output. Paths need not be valid UTF-8. */
inline std::string
ToText(const Json& json)
{
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

/** @return the same on one line, with no end of line */
inline std::string
ToLine(const Json& json)
{
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace ns3::wsn

#endif // WSN_JSON_H
