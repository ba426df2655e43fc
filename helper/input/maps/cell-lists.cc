// SPDX-License-Identifier: GPL-2.0-only

#include "cell-lists.h"

#include "helper/input/tables/number-style.h"

#include <algorithm>
#include <unordered_map>

namespace ns3::wsn
{

namespace
{

constexpr std::string_view LIST_MARKS = ",;|";

bool
HasListMark(std::string_view cell)
{
    return cell.find_first_of(LIST_MARKS) != std::string_view::npos;
}

/** @return the text without one pair of these around it */
std::string_view
Unwrap(std::string_view text, std::initializer_list<std::string_view> pairs)
{
    text = TrimPadding(text);
    const bool wrapped = std::any_of(pairs.begin(), pairs.end(), [&](std::string_view pair) {
        return text.size() > 1 && text.front() == pair[0] && text.back() == pair[1];
    });
    return wrapped ? TrimPadding(text.substr(1, text.size() - 2)) : text;
}

} // namespace

std::string
GetForm(std::string id)
{
    std::replace_if(id.begin(), id.end(), IsDigit, '0');
    id.erase(std::unique(id.begin(), id.end(), [](char a, char b) { return a == '0' && b == '0'; }),
             id.end());
    return id;
}

std::vector<std::string_view>
SplitList(std::string_view cell, bool spaces)
{
    std::vector<std::string_view> ids;
    for (std::string_view id : SplitWords(cell, spaces ? " \t,;|" : LIST_MARKS))
    {
        // Where the list is not quoted, its brackets lie in its first and last cells.
        id = TrimPadding(id);
        for (const std::string_view pair : {"[]", "{}", "()"})
        {
            const auto count = [&](char c) { return std::count(id.begin(), id.end(), c); };
            id.remove_prefix(
                !id.empty() && id.front() == pair[0] && count(pair[0]) > count(pair[1]) ? 1 : 0);
            id.remove_suffix(
                !id.empty() && id.back() == pair[1] && count(pair[1]) > count(pair[0]) ? 1 : 0);
        }
        id = Unwrap(Unwrap(id, {"[]", "{}", "()"}), {"''", "\"\""});
        if (id.find_first_not_of(":=->") != std::string_view::npos) // as in "s1 -> t1 t2"
        {
            ids.push_back(id);
        }
    }
    return ids;
}

bool
AreListsSpaced(const TextFile& file, const TableLayout& layout, std::size_t column)
{
    for (RowScanner row(file, layout.first, layout.separator); row.Next();)
    {
        const bool runsOn = layout.ragged && row.GetWidth() > column + 1;
        if (runsOn || (column < row.GetWidth() && HasListMark(row.GetFields()[column].text)))
        {
            return false;
        }
    }
    return true;
}

std::optional<ListSuspect>
FindListSuspect(const IdList& ids, bool plural)
{
    constexpr uint32_t MOST_TRIED = 1000;
    std::optional<ListSuspect> suspect;
    std::unordered_map<std::string_view, std::size_t> ranks; // where each part stood in its cell
    for (uint32_t place = 0; place < std::min(ids.GetCount(), MOST_TRIED); ++place)
    {
        const std::string& id = ids.GetIds()[place];
        const bool marked = HasListMark(id);
        const std::vector<std::string_view> parts = SplitList(id, !marked);
        if (parts.size() < 2)
        {
            continue;
        }
        bool alike = true;
        bool known = true;
        bool moved = false;
        for (std::size_t rank = 0; rank < parts.size(); ++rank)
        {
            const std::string_view part = parts[rank];
            alike = alike && HasDigit(part) &&
                    GetForm(std::string(part)) == GetForm(std::string(parts[0]));
            known = known && ids.Find(part);
            moved = ranks.emplace(part, rank).first->second != rank || moved;
        }
        if (alike || (plural && marked))
        {
            return ListSuspect{place, true};
        }
        if (!suspect && (marked || plural || known || moved))
        {
            suspect = ListSuspect{place, false};
        }
    }
    return suspect;
}

} // namespace ns3::wsn
