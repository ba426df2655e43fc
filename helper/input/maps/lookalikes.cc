// SPDX-License-Identifier: GPL-2.0-only

#include "lookalikes.h"

#include "helper/input/text-file.h"
#include "helper/support/printable.h"
#include "helper/support/quantity.h"

#include <boost/algorithm/string/predicate.hpp>
#include <boost/locale/utf.hpp>

#include <algorithm>
#include <iterator>

namespace ns3::wsn
{

namespace
{

namespace utf = boost::locale::utf;

/** @return the id with one case, space, width and accent, and no zeros in front or point behind */
std::string
Blur(std::string_view id)
{
    id.remove_suffix(boost::ends_with(id, ".0") ? 2 : boost::ends_with(id, ".") ? 1 : 0);
    id.remove_prefix(std::min(id.find_first_not_of('0'), id.size()));
    std::string blurred;
    for (const char *next = id.data(), *end = next + id.size(); next != end;)
    {
        utf::code_point c = utf::utf_traits<char>::decode_valid(next);
        const bool combining = c >= 0x300 && c < 0x370 && !blurred.empty();
        blurred.resize(blurred.size() - (combining ? 1 : 0));
        c = combining || (c >= 0xC0 && c < 0x180) ? '?' : c; // a Latin letter with an accent
        c = c == 0xA0 ? ' ' : c;
        c = c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c; // ASCII at full width
        utf::utf_traits<char>::encode(c, std::back_inserter(blurred));
    }
    return ToLower(blurred);
}

} // namespace

void
NoteLookalikes(const IdList& list, const std::string& path, std::vector<std::string>& notes)
{
    IdList blurred;
    for (uint32_t place = 0; place < list.GetCount(); ++place)
    {
        const std::string& id = list.GetIds()[place];
        const auto [earlier, fresh] = blurred.Add(Blur(id), 1);
        if (!fresh)
        {
            notes.push_back(AtLine(path,
                                   list.GetLine(place),
                                   Quote(id) + " looks like " + Quote(list.GetIds()[earlier]) +
                                       " on line " + std::to_string(list.GetLine(earlier)) +
                                       ", but is spelled otherwise, so they count as two"));
            return;
        }
    }
}

} // namespace ns3::wsn
