// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_REFUSAL_H
#define WSN_REFUSAL_H

// Bad input is refused by a std::invalid_argument, whose message is for the user.

#include <stdexcept>
#include <string>
#include <string_view>

namespace ns3::wsn
{

/** The message is made even if there is no fault, so use an `if` where that takes too long. */
inline void
RefuseIf(bool fault, std::string_view message)
{
    if (fault)
    {
        throw std::invalid_argument(std::string(message));
    }
}

/** @return what `read` returns; what it refuses is refused as reword(message) */
template <typename Read, typename Reword>
auto
Rewording(const Read& read, const Reword& reword)
{
    try
    {
        return read();
    }
    catch (const std::invalid_argument& error)
    {
        throw std::invalid_argument(reword(std::string(error.what())));
    }
}

/** Likewise, with the option's name in front. */
template <typename Read>
auto
ForOption(const std::string& name, const Read& read)
{
    return Rewording(read, [&](const std::string& why) { return "--" + name + ": " + why; });
}

} // namespace ns3::wsn

#endif // WSN_REFUSAL_H
