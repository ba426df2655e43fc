// SPDX-License-Identifier: GPL-2.0-only

#include "cell-lists.h"
#include "helper/input/tables/first-row.h"
#include "helper/input/tables/table-reader.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "link-flags.h"
#include "lookalikes.h"
#include "map-formats.h"
#include "matrix-layout.h"
#include "pair-layout.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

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
CheckHeaderless(const GivenMap& given, const TextFile& file, std::size_t line, bool certain)
{
    const auto isFirst = [&](const IdList& list) { return list.GetLine(0) == line; };
    const bool sensorApart =
        isFirst(given.sensors) && StandsApart(given.sensors, given.map.GetTargets(0));
    const bool targetApart =
        isFirst(given.targets) && StandsApart(given.targets, given.map.GetSensors(0));
    if (sensorApart && (targetApart || !isFirst(given.targets)) && !file.options.lines)
    {
        file.Fail(line,
                  "this could be a row, a title or a header that is not understood" +
                      SuggestFirstLine(file, line) +
                      (file.options.columns.empty()
                           ? ", with " + file.SpellColumns({"target", "sensor"}) +
                                 " if the targets come first"
                           : ""));
    }
    const std::vector<std::string>& targets = given.targets.GetIds();
    const auto isBit = [](const std::string& id) { return ReadBit(id).has_value(); };
    if (!certain && std::all_of(targets.begin() + (targetApart ? 1 : 0), targets.end(), isBit))
    {
        file.Fail(line,
                  "these two columns could be pairs or a matrix; give --coverageFormat=pairs or "
                  "--coverageFormat=matrix");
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

/** Gathers the sensors or the targets, row by row. */
class SideReader
{
  public:
    SideReader(const TextFile& file, const TableLayout& layout, const PairSide& side)
        : m_side(side),
          m_ragged(layout.ragged && side.list),
          m_spaced(side.list && side.column && AreListsSpaced(file, layout, *side.column))
    {
    }

    /** @return the places of those that the present row names */
    const std::vector<uint32_t>& Read(const TableReader& table)
    {
        m_places.clear();
        if (!m_side.column)
        {
            Add(std::to_string(m_ids.GetCount() + 1), 0);
        }
        else if (!m_side.list)
        {
            Add(table.GetId(*m_side.column), table.GetLine());
        }
        else
        {
            const std::size_t end = m_ragged ? table.GetWidth() : *m_side.column + 1;
            for (std::size_t column = *m_side.column; column < end; ++column)
            {
                for (const std::string_view id : SplitList(table.GetId(column), m_spaced))
                {
                    Add(id, table.GetLine());
                }
            }
        }
        m_gaps = m_gaps || m_places.empty();
        return m_places;
    }

    IdList& GetIds()
    {
        return m_ids;
    }

    /** @return whether some row has named none */
    bool HasGaps() const
    {
        return m_gaps;
    }

    /** @return whether one has been named twice */
    bool HasRepeats() const
    {
        return m_repeats;
    }

  private:
    void Add(std::string_view id, std::size_t line)
    {
        if (!id.empty())
        {
            const auto [place, fresh] = m_ids.Add(id, line);
            m_places.push_back(place);
            m_repeats = m_repeats || !fresh;
        }
    }

    PairSide m_side;
    bool m_ragged;
    bool m_spaced;
    IdList m_ids;
    std::vector<uint32_t> m_places;
    bool m_gaps{false};
    bool m_repeats{false};
};

class PairReader
{
  public:
    PairReader(const TableSurvey& survey, const std::optional<TableLayout>& headed)
        : m_survey(survey),
          m_file(survey.GetFile()),
          m_layout(FindPairTable(survey, headed)),
          m_table(survey, m_layout.table),
          m_flags(m_file, m_layout, m_table),
          m_sensors(m_file, m_layout.table, m_layout.sensors),
          m_targets(m_file, m_layout.table, m_layout.targets)
    {
        m_table.Find(SpellSensor()); // these refuse a name that two columns have
        m_table.Find(SpellTarget());
    }

    GivenMap Read(bool certain)
    {
        const bool headed = m_layout.table.headerLine > 0;
        m_notes = CheckFirstRow(m_survey, m_layout.table);
        while (m_table.NextRow())
        {
            AddRow();
        }
        m_file.RefuseIf(m_sensors.GetIds().GetCount() == 0 || m_targets.GetIds().GetCount() == 0,
                        "must name at least one sensor and one target");
        m_flags.RefuseUnnamed();
        if (!m_layout.table.named)
        {
            DoubtLists(&PairLayout::targets, m_targets.GetIds(), m_sensors);
            DoubtLists(&PairLayout::sensors, m_sensors.GetIds(), m_targets);
        }
        GivenMap given;
        given.format = CoverageFormat::PAIRS;
        given.sensors = std::move(m_sensors.GetIds());
        given.targets = std::move(m_targets.GetIds());
        given.map =
            CoverageMap(given.sensors.GetCount(), given.targets.GetCount(), std::move(m_links));
        given.notes = m_table.GetNotes();
        given.notes.insert(given.notes.end(), m_notes.begin(), m_notes.end());
        if (!headed)
        {
            CheckHeaderless(given,
                            m_file,
                            m_layout.table.first.number,
                            certain || m_layout.table.named);
            m_table.GetSections().Check(given.notes);
        }
        NoteLookalikes(given.sensors, m_file.path, given.notes);
        NoteLookalikes(given.targets, m_file.path, given.notes);
        return given;
    }

  private:
    void AddRow()
    {
        const std::vector<uint32_t>& sensors = m_sensors.Read(m_table);
        const std::vector<uint32_t>& targets = m_targets.Read(m_table);
        if (m_layout.table.headerLine == 0)
        {
            CheckHeaderlessRow(sensors, targets);
        }
        if (!sensors.empty() && !targets.empty() && m_flags.IsLink())
        {
            for (const uint32_t sensor : sensors)
            {
                for (const uint32_t target : targets)
                {
                    m_links.push_back({sensor, target});
                }
            }
        }
        const bool lists =
            m_layout.sensors.list || m_layout.targets.list; // or CheckLineCount() has counted
        CheckSizeAt(m_file.path,
                    m_table.GetLine(),
                    m_sensors.GetIds().GetCount(),
                    m_targets.GetIds().GetCount(),
                    lists ? m_links.size() : 0);
    }

    /** Refuses one that is a header, and tells how the first is read. */
    void CheckHeaderlessRow(const std::vector<uint32_t>& sensors,
                            const std::vector<uint32_t>& targets)
    {
        const auto getFirst = [](SideReader& side, const std::vector<uint32_t>& places) {
            return places.empty() ? std::string_view() : side.GetIds().GetIds()[places[0]];
        };
        const std::string_view sensor = getFirst(m_sensors, sensors);
        const std::string_view target = getFirst(m_targets, targets);
        if (!HasDigit(sensor) && !HasDigit(target) &&
            IsPairHeader({ColumnName(sensor), ColumnName(target)}))
        {
            m_table.Fail("this looks like the header; move it to the top");
        }
        if (m_table.GetLine() != m_layout.table.first.number)
        {
            return;
        }
        if (!m_layout.table.named)
        {
            m_notes.push_back(m_file.At(
                m_table.GetLine(),
                "there is no header, so this row and the rest are read as sensor, target; " +
                    m_file.SpellColumns() + " names them otherwise"));
        }
        else if (m_layout.sensors.list || m_layout.targets.list)
        {
            const bool turned = m_layout.sensors.list;
            m_notes.push_back(m_file.At(
                m_table.GetLine(),
                std::string("this first row is read as the ") + (turned ? "target " : "sensor ") +
                    Quote(turned ? target : sensor) + " and its " +
                    CountOf((turned ? sensors : targets).size(), turned ? "sensor" : "target") +
                    "; " + m_file.SpellLines() + " chooses the lines to read"));
        }
    }

    /** In a table of lists, each row has another id on the other side. */
    void DoubtLists(PairSide PairLayout::*side, const IdList& ids, const SideReader& other)
    {
        const bool plural =
            m_table.GetColumns()[(m_layout.*side).column.value_or(0)].name.back() == 's';
        const std::optional<ListSuspect> suspect = FindListSuspect(ids, plural);
        // A row that declares an id, as in a saved deployment, shows that it is one.
        if (!suspect || (!plural && (other.HasGaps() || (other.HasRepeats() && !suspect->likely))))
        {
            return;
        }
        PairLayout listed = m_layout;
        (listed.*side).list = true;
        const std::string id = Quote(ids.GetIds()[suspect->place]);
        const std::string advice =
            "; give " + SuggestPairColumns(m_file, listed, m_flags.GetColumn()) +
            " if it is a list, or " + SuggestPairColumns(m_file, m_layout, m_flags.GetColumn()) +
            " if it is one id";
        if (suspect->likely && (plural || !other.HasRepeats()))
        {
            m_file.Fail(ids.GetLine(suspect->place), id + " looks like a list" + advice);
        }
        m_notes.push_back(
            m_file.At(ids.GetLine(suspect->place), id + " is read as one id" + advice));
    }

    const TableSurvey& m_survey;
    const TextFile& m_file;
    PairLayout m_layout;
    TableReader m_table;
    LinkFlags m_flags;
    SideReader m_sensors;
    SideReader m_targets;
    std::vector<CoverageLink> m_links;
    std::vector<std::string> m_notes;
};

} // namespace

GivenMap
ReadPairs(const TableSurvey& survey, const std::optional<TableLayout>& headed, bool certain)
{
    CheckLineCount(survey.GetFile());
    return PairReader(survey, headed).Read(certain);
}

} // namespace ns3::wsn
