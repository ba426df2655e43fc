// SPDX-License-Identifier: GPL-2.0-only

#include "schedule-file.h"

#include "helper/input/tables/table-reader.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "id-list.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <unordered_set>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** The shared readers advise options for columns and lines, and a schedule has none. */
std::string
DropOptionAdvice(const std::string& message)
{
    const std::size_t option =
        std::min(message.rfind(" --scheduleLines"), message.rfind(" --scheduleColumns"));
    return option == std::string::npos ? message : message.substr(0, message.rfind("; ", option));
}

/** @return the most by which rounding can have moved a share that has no more digits than this */
double
BoundRounding(double share)
{
    constexpr int FEWEST = 2; // 0.5 is a half, and not anything from 0.45 on
    constexpr int MOST = 6;   // a solver's own tolerance is about that
    int decimals = FEWEST;
    while (decimals < MOST && std::fmod(MovePoint<double>(share, decimals), 1) != 0)
    {
        ++decimals;
    }
    return MovePoint<double>(0.5, -decimals);
}

class ScheduleReader
{
  public:
    ScheduleReader(const TableSurvey& survey, const std::vector<std::string>& ids)
        : m_file(survey.GetFile()),
          m_table(survey, FindLayout(survey)),
          m_subsetColumn(m_table.Find(SpellSubset()).value_or(0)),
          m_sensorColumn(m_table.Find(SpellMember()).value_or(0)),
          m_shareColumn(m_table.Find({"share", "shares"}))
    {
        for (const std::string& id : ids)
        {
            if (!m_ids.Add(id, 1).second)
            {
                m_file.RefuseIf(true, "cannot tell apart two sensors called " + Quote(id));
            }
        }
    }

    GivenSchedule Read()
    {
        m_table.NoteIgnoredColumns({m_subsetColumn, m_sensorColumn, m_shareColumn});
        m_table.ReadAhead({m_subsetColumn, m_shareColumn}, std::numeric_limits<uint32_t>::max());
        while (m_table.NextRow())
        {
            AddRow();
        }
        GivenSchedule given{{}, m_table.GetNotes()};
        if (m_seen.empty())
        {
            given.notes.push_back(Quote(m_file.path) + " names no sensor, so none is woken");
            return given;
        }
        const bool shared = std::any_of(m_entries.begin(), m_entries.end(), [](const auto& entry) {
            return entry.second.share.has_value();
        });
        if (!shared && m_table.GetColumns().size() > 2) // one of them may be meant as that
        {
            given.notes.push_back(Quote(m_file.path) +
                                  " has no values under the heading share, so shares are equal");
        }
        uint64_t next = std::min<uint64_t>(m_entries.begin()->first, 1);
        for (auto& [number, entry] : m_entries)
        {
            if (shared ? !entry.share : number != next++)
            {
                m_file.Fail(entry.line,
                            shared ? "subset " + std::to_string(number) +
                                         " has no share; give one to every subset, or to none"
                                   : "there is no subset " + std::to_string(number - 1) +
                                         "; number them in a row, or give shares" + EMPTY_ONES);
            }
            const double equal = 1 / static_cast<double>(m_entries.size());
            given.schedule.push_back({std::move(entry.sensors), entry.share.value_or(equal)});
        }
        Rescale(given);
        return given;
    }

  private:
    static constexpr const char* EMPTY_ONES = "; an empty subset needs a row with a blank sensor";

    struct Entry
    {
        std::size_t line{}; //!< the first
        std::optional<double> share{};
        std::vector<uint32_t> sensors{};
    };

    static std::vector<std::string> SpellSubset()
    {
        return {"subset", "subsets"};
    }

    static std::vector<std::string> SpellMember()
    {
        return {"sensor", "sensorid", "sensors"};
    }

    /** With no header, numbers could be subsets, sensors or the rows of a matrix. */
    static TableLayout FindLayout(const TableSurvey& survey)
    {
        const std::optional<TableLayout> layout = survey.FindHeader([](const ColumnNames& names) {
            return FindColumn(names, SpellSubset()) && FindColumn(names, SpellMember());
        });
        if (!layout)
        {
            survey.GetFile().Fail(survey.GetLines().front().number,
                                  "a schedule needs the header subset,share,sensor, or "
                                  "subset,sensor for equal shares, and a row for each sensor of "
                                  "each subset");
        }
        return *layout;
    }

    void AddRow()
    {
        const auto number =
            static_cast<uint64_t>(m_table.GetNumber(m_subsetColumn, [](std::string_view text) {
                return static_cast<double>(ParseCount(text, 0, MOST_NUMBER));
            }));
        const auto fail = [&](const std::string& why) {
            m_table.Fail("subset " + std::to_string(number) + " " + why);
        };
        const auto [place, fresh] = m_entries.try_emplace(number, Entry{m_table.GetLine()});
        Entry& entry = place->second;
        if (m_shareColumn && !m_table.GetCell(*m_shareColumn).empty())
        {
            const double share = m_table.GetNumber(*m_shareColumn, [](std::string_view text) {
                return ParseNumber(text, 0, 1 + 1e-9);
            });
            if (entry.share && *entry.share != share)
            {
                fail("has the share " + FormatNumber(share) + " here, and " +
                     FormatNumber(*entry.share) + " above");
            }
            entry.share = share;
        }
        const std::optional<uint32_t> sensor = ReadSensor();
        if (!fresh && (!sensor || entry.sensors.empty()))
        {
            fail("has a row with a blank sensor, which stands for an empty subset, and others too");
        }
        if (sensor)
        {
            if (!m_seen.insert(number << 32 | *sensor).second)
            {
                fail("holds " + Quote(m_ids.GetIds()[*sensor]) + " twice");
            }
            entry.sensors.push_back(*sensor);
        }
    }

    std::optional<uint32_t> ReadSensor() const
    {
        // An id such as NA needs no quotes here, as the deployment shows that it is one.
        const std::string_view cell = m_table.GetCell(m_sensorColumn);
        if (cell.empty())
        {
            return std::nullopt;
        }
        const std::string_view id =
            cell[0] != '\'' && m_ids.Find(cell) ? cell : m_table.GetId(m_sensorColumn);
        const std::optional<uint32_t> sensor = m_ids.Find(id);
        if (!sensor)
        {
            m_table.Fail("the deployment has no sensor " + Quote(id) + "; its ids run from " +
                         Quote(m_ids.GetIds().front()) + " to " + Quote(m_ids.GetIds().back()));
        }
        return sensor;
    }

    /** Makes the shares sum to 1, if rounding explains why they do not. */
    void Rescale(GivenSchedule& given) const
    {
        Schedule& schedule = given.schedule;
        const auto count = static_cast<double>(schedule.size());
        const double first = schedule.front().share;
        long double total = 0;
        double rounding = 1;
        bool equal = true;
        for (const Subset& subset : schedule)
        {
            total += subset.share;
            rounding = std::min(rounding, BoundRounding(subset.share));
            equal = equal && subset.share == first;
        }
        const auto sum = static_cast<double>(total);
        const double error = std::abs(sum - 1);
        if (error <= 1e-12)
        {
            return;
        }
        // 99 shares of 0.01 could be rounded ones, but are far more likely to lack the hundredth.
        const bool lacking = equal && sum < 1 && std::abs(std::remainder(1, first)) < 1e-12;
        const std::string fact = "has shares that sum to " + FormatRounded(sum, 9);
        m_file.RefuseIf(lacking || error > std::min(count * rounding, 0.05) + 1e-12,
                        fact + ", not to 1; each is its subset's part of the time" +
                            (sum < 1 ? EMPTY_ONES : ""));
        for (Subset& subset : schedule)
        {
            subset.share = equal ? 1 / count : subset.share / sum;
        }
        if (error > 1e-6)
        {
            given.notes.push_back(Quote(m_file.path) + " " + fact +
                                  "; they are taken as rounded, and scaled to 1");
        }
    }

    static constexpr uint64_t MOST_NUMBER = 1'000'000'000;

    const TextFile& m_file;
    TableReader m_table;
    std::size_t m_subsetColumn;
    std::size_t m_sensorColumn;
    ColumnIndex m_shareColumn;
    IdList m_ids;
    std::map<uint64_t, Entry> m_entries; //!< by number, as a sheet may be sorted by sensor
    std::unordered_set<uint64_t> m_seen; //!< each subset's number, with each of its sensors
};

} // namespace

GivenSchedule
ReadScheduleFile(TextFile file, const std::vector<std::string>& ids)
{
    file.kind = "schedule";
    GivenSchedule given =
        Rewording([&] { return ScheduleReader(TableSurvey(file), ids).Read(); }, DropOptionAdvice);
    std::transform(given.notes.begin(), given.notes.end(), given.notes.begin(), DropOptionAdvice);
    return given;
}

} // namespace ns3::wsn
