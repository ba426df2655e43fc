// SPDX-License-Identifier: GPL-2.0-only

#include "link-flags.h"

#include "helper/support/printable.h"
#include "helper/support/quantity.h"
#include "matrix-layout.h"

namespace ns3::wsn
{

LinkFlags::LinkFlags(const TextFile& file, const PairLayout& layout, TableReader& table)
    : m_file(file),
      m_layout(layout),
      m_table(table),
      m_flag(table.Find({"covers", "covered", "iscovered", "coverage", "link", "value", "weight"}))
{
    const ColumnIndex sensor = layout.sensors.column;
    const ColumnIndex target = layout.targets.column;
    table.NoteIgnoredColumns({sensor, target, m_flag});
    const bool open = !m_flag && !layout.table.named;
    for (std::size_t column = 0; open && column < table.GetColumns().size(); ++column)
    {
        if (column != sensor && column != target)
        {
            m_others.push_back({column});
        }
    }
}

bool
LinkFlags::IsLink()
{
    for (Other& other : m_others)
    {
        const std::optional<bool> bit = ReadFlag(other.column);
        ++(!bit ? other.neither : *bit ? other.yes : other.no);
    }
    const std::optional<bool> bit = m_flag ? ReadFlag(*m_flag) : true;
    if (m_flag && !bit)
    {
        m_table.Fail(Quote(m_table.GetColumns()[*m_flag].typed) + " is " +
                     Quote(m_table.GetCell(*m_flag)) + ", and a link is 0 or 1; give " +
                     SuggestPairColumns(m_file, m_layout, {}) + " if every row is a link");
    }
    return bit == true;
}

void
LinkFlags::RefuseUnnamed() const
{
    for (const Other& other : m_others)
    {
        if (other.neither == 0 && other.yes > 0 && other.no > 0)
        {
            m_file.Fail(m_layout.table.headerLine,
                        "the column " + Quote(m_table.GetColumns()[other.column].typed) +
                            " may say which rows are links; give " +
                            SuggestPairColumns(m_file, m_layout, other.column) +
                            " if so, and else " + SuggestPairColumns(m_file, m_layout, {}));
        }
    }
}

ColumnIndex
LinkFlags::GetColumn() const
{
    return m_flag;
}

std::optional<bool>
LinkFlags::ReadFlag(std::size_t column) const
{
    const std::string_view cell = m_table.GetCell(column);
    const std::string word = cell.size() <= 3 ? ToLower(cell) : "";
    return word == "yes" || word == "no" ? word == "yes" : ReadBit(cell);
}

} // namespace ns3::wsn
