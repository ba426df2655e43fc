// SPDX-License-Identifier: GPL-2.0-only

#include "pair-file.h"

#include "helper/text/printable.h"
#include "helper/text/quantity.h"
#include "lookalikes.h"
#include "matrix-layout.h"
#include "table-reader.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

const std::vector<std::string>&
SpellSensor()
{
    static const std::vector<std::string> names{"sensor",
                                                "sensorid",
                                                "sensors",
                                                "sensorname",
                                                "moteid",
                                                "nodeid",
                                                "mote",
                                                "node",
                                                "mac",
                                                "source",
                                                "from"};
    return names;
}

const std::vector<std::string>&
SpellTarget()
{
    static const std::vector<std::string>
        names{"target", "targetid", "targets", "targetname", "poi", "point", "zone", "field", "to"};
    return names;
}

bool
IsPairHeader(const ColumnNames& columns)
{
    return FindColumn(columns, SpellSensor()) && FindColumn(columns, SpellTarget());
}

TableLayout
FindPairTable(const TableSurvey& survey)
{
    std::optional<TableLayout> layout = survey.FindHeader(IsPairHeader);
    if (layout)
    {
        return *layout;
    }
    layout = survey.FindRows(IsPairRow);
    if (!layout)
    {
        throw std::invalid_argument(AtLine(survey.GetFile().path,
                                           survey.GetLines().front().number,
                                           "expected the header sensor,target, or two columns"));
    }
    // A row such as "s7," has only one field that is filled, and is no title.
    const auto isRow = [&](const TextLine& line) {
        const std::string_view text = line.text;
        return layout->separator != ' ' &&
               std::count(text.begin(), text.end(), layout->separator) > 0;
    };
    for (; !layout->above.empty() && isRow(layout->above.back()); layout->above.pop_back())
    {
        layout->first = layout->above.back();
    }
    layout->columns = {ColumnName("sensor"), ColumnName("target")};
    return *layout;
}

/** @return the id with one 0 for each run of digits */
std::string
GetForm(std::string id)
{
    std::replace_if(id.begin(), id.end(), IsDigit, '0');
    id.erase(std::unique(id.begin(), id.end(), [](char a, char b) { return a == '0' && b == '0'; }),
             id.end());
    return id;
}

/**
 * @return whether the first id could be a heading: it has no other link, and is not of the same
 *         form as the last
 */
bool
StandsApart(const IdList& list, const IndexRange& links)
{
    return links.size() <= 1 && GetForm(list.GetIds().front()) != GetForm(list.GetIds().back());
}

/** Refuses a table with no header whose first row may be one, or that may be a matrix. */
void
CheckHeaderless(const GivenMap& given, const std::string& path, std::size_t line, bool certain)
{
    const auto isFirst = [&](const IdList& list) { return list.GetLine(0) == line; };
    const bool sensorApart =
        isFirst(given.sensors) && StandsApart(given.sensors, given.map.GetTargets(0));
    const bool targetApart =
        isFirst(given.targets) && StandsApart(given.targets, given.map.GetSensors(0));
    if (sensorApart && (targetApart || !isFirst(given.targets)))
    {
        throw std::invalid_argument(
            AtLine(path,
                   line,
                   "this could be a row, a title or a header that is not understood; give the file "
                   "the header sensor,target"));
    }
    const std::vector<std::string>& targets = given.targets.GetIds();
    const auto isBit = [](const std::string& id) { return ReadBit(id).has_value(); };
    if (!certain && std::all_of(targets.begin() + (targetApart ? 1 : 0), targets.end(), isBit))
    {
        throw std::invalid_argument(AtLine(path,
                                           line,
                                           "these two columns could be pairs or a matrix; give "
                                           "--coverageFormat=pairs or --coverageFormat=matrix"));
    }
}

/** Minds the other columns, as ignoring one that says which rows are links would add false ones. */
class LinkFlags
{
  public:
    LinkFlags(TableReader& table, std::size_t sensor, std::size_t target)
        : m_table(table),
          m_flag(
              table.Find({"covers", "covered", "iscovered", "coverage", "link", "value", "weight"}))
    {
        table.NoteIgnoredColumns({sensor, target, m_flag});
        for (std::size_t column = 0; !m_flag && column < table.GetColumns().size(); ++column)
        {
            if (column != sensor && column != target)
            {
                m_others.push_back({column});
            }
        }
    }

    /** @return whether the present row is a link */
    bool IsLink()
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
                         Quote(m_table.GetCell(*m_flag)) +
                         ", and a link is 0 or 1; remove that column if every row is a link");
        }
        return bit == true;
    }

    /** Call it after the last row. */
    void RefuseUnnamed(const std::string& path, std::size_t headerLine) const
    {
        for (const Other& other : m_others)
        {
            if (other.neither == 0 && other.yes > 0 && other.no > 0)
            {
                throw std::invalid_argument(AtLine(
                    path,
                    headerLine,
                    "the column " + Quote(m_table.GetColumns()[other.column].typed) +
                        " may say which rows are links; name it covers if so, and else remove it"));
            }
        }
    }

  private:
    struct Other
    {
        std::size_t column;
        uint64_t yes{0};
        uint64_t no{0};
        uint64_t neither{0};
    };

    std::optional<bool> ReadFlag(std::size_t column) const
    {
        const std::string_view cell = m_table.GetCell(column);
        const std::string word = cell.size() <= 3 ? ToLower(cell) : "";
        return word == "yes" || word == "no" ? word == "yes" : ReadBit(cell);
    }

    const TableReader& m_table;
    ColumnIndex m_flag;
    std::vector<Other> m_others;
};

/** Under the heading "targets", a cell such as "t1, t2" is no id. */
void
RefuseList(const TableReader& table, std::size_t column, std::string_view id)
{
    if (table.GetColumns()[column].name.back() == 's' &&
        id.find_first_of(",;") != std::string_view::npos)
    {
        table.Fail(Quote(id) + " looks like a list; give each link a row of its own");
    }
}

/** A list may repeat links, but only a file of many more lines can be refused unread. */
void
CheckLineCount(const TextFile& file)
{
    constexpr uint64_t OTHERS = uint64_t{2} * CoverageMap::MAX_SENSORS + CoverageMap::MAX_TARGETS;
    if (file.text.size() > CoverageMap::MAX_LINKS)
    {
        const uint64_t lines = std::count(file.text.begin(), file.text.end(), '\n');
        CheckSizeAt(file.path, lines, 0, 0, lines > CoverageMap::MAX_LINKS + OTHERS ? lines : 0);
    }
}

} // namespace

bool
IsPairRow(const Cells& cells)
{
    // Cut at a space, "door one,1,0" has two cells too.
    return cells.size() == 2 && (cells[0] + cells[1]).find_first_of(",;\t") == std::string::npos;
}

bool
HasPairHeader(const TableSurvey& survey)
{
    return survey.FindHeader(IsPairHeader).has_value();
}

GivenMap
ReadPairs(const TableSurvey& survey, bool certain)
{
    const std::string& path = survey.GetFile().path;
    CheckLineCount(survey.GetFile());
    const TableLayout layout = FindPairTable(survey);
    TableReader table(survey, layout);
    const std::size_t sensorColumn = table.Find(SpellSensor()).value_or(0);
    const std::size_t targetColumn = table.Find(SpellTarget()).value_or(1);
    LinkFlags flags(table, sensorColumn, targetColumn);

    GivenMap given;
    given.format = CoverageFormat::PAIRS;
    std::vector<CoverageLink> links;
    while (table.NextRow())
    {
        const std::string_view sensor = table.GetId(sensorColumn);
        const std::string_view target = table.GetId(targetColumn);
        if (layout.headerLine == 0 && !HasDigit(sensor) && !HasDigit(target) &&
            IsPairHeader({ColumnName(sensor), ColumnName(target)}))
        {
            table.Fail("this looks like the header; move it to the top");
        }
        const CoverageLink link{
            sensor.empty() ? 0 : given.sensors.Add(sensor, table.GetLine()).first,
            target.empty() ? 0 : given.targets.Add(target, table.GetLine()).first};
        RefuseList(table, sensorColumn, sensor);
        RefuseList(table, targetColumn, target);
        if (!sensor.empty() && !target.empty() && flags.IsLink())
        {
            links.push_back(link);
        }
        CheckSizeAt(path, table.GetLine(), given.sensors.GetCount(), given.targets.GetCount(), 0);
    }
    if (given.sensors.GetCount() == 0 || given.targets.GetCount() == 0)
    {
        throw std::invalid_argument(Quote(path) + " must name at least one sensor and one target");
    }
    flags.RefuseUnnamed(path, layout.headerLine);
    given.map = CoverageMap(given.sensors.GetCount(), given.targets.GetCount(), std::move(links));
    given.notes = table.GetNotes();
    if (layout.headerLine == 0)
    {
        CheckHeaderless(given, path, layout.first.number, certain);
        given.notes.push_back(AtLine(path,
                                     layout.first.number,
                                     "there is no header, so this row and the rest are read as "
                                     "sensor, target"));
    }
    NoteLookalikes(given.sensors, path, given.notes);
    NoteLookalikes(given.targets, path, given.notes);
    return given;
}

} // namespace ns3::wsn
