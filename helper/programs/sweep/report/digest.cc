// SPDX-License-Identifier: GPL-2.0-only

#include "digest.h"

#include "helper/output/csv.h"
#include "helper/programs/settings/regimes.h"
#include "helper/programs/sweep/workers/proof.h"
#include "helper/support/temporary-folder.h"
#include "helper/support/version.h"
#include "run-rows.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <fstream>
#include <sstream>
#include <unordered_map>
#include <utility>

namespace ns3::wsn
{

namespace
{

using Names = std::vector<std::string>;

/** Adds the object's keys, each new one after the key that comes before it there. */
void
AddNames(Names& names, const Json& object)
{
    auto next = names.begin();
    for (const auto& entry : object.items())
    {
        if (next == names.end() || *next != entry.key())
        {
            const auto found = std::find(names.begin(), names.end(), entry.key());
            next = found != names.end() ? found : names.insert(next, entry.key());
        }
        ++next;
    }
}

std::string
ToCell(const Json& value)
{
    if (value.is_string())
    {
        return ToCsv(value.get<std::string>());
    }
    if (value.is_number_float())
    {
        return ToCsv(value.get<double>());
    }
    return value.is_null() ? "" : value.dump();
}

/** The rows of a CSV table, which wait in a nameless file until all of its columns are known. */
class RowSpool
{
  public:
    /** One column, or several that always come together. Its texts are CSV already. */
    struct Column
    {
        std::string id;
        std::string heading;
        std::string blank{}; //!< for a row that has nothing there
    };

    void Put(const std::string& id, std::string cells)
    {
        std::replace(cells.begin(), cells.end(), '\0', ' ');
        m_file << id << '\0' << cells << '\0';
    }

    void EndRow()
    {
        Put("", "");
    }

    void Write(std::ostream& os, const std::vector<Column>& columns)
    {
        std::unordered_map<std::string, std::string> row;
        for (const Column& column : columns)
        {
            row[column.id] = column.heading;
        }
        m_file.seekg(0);
        std::string id;
        do
        {
            for (std::size_t c = 0; id.empty() && c < columns.size(); ++c)
            {
                os << std::exchange(row[columns[c].id], columns[c].blank)
                   << (c + 1 < columns.size() ? ',' : '\n');
            }
        } while (std::getline(m_file, id, '\0') && std::getline(m_file, row[id], '\0'));
        if (m_file.bad() || !m_file.eof())
        {
            throw std::runtime_error("cannot write in the temporary folder; is the disk full?");
        }
    }

  private:
    std::fstream m_file{TemporaryFolder().GetPath() / "rows", std::ios::in | std::ios::app};
};

/** Columns that any result has. Partitioners and releases differ in their keys. */
struct ColumnGroup
{
    std::string mark; //!< starts the id of each, as two groups may share a name
    Names names{};

    void Put(RowSpool& table, const Json& object) const
    {
        for (const auto& entry : object.items())
        {
            table.Put(mark + entry.key(), ToCell(entry.value()));
        }
    }

    void AddTo(std::vector<RowSpool::Column>& columns) const
    {
        for (const std::string& name : names)
        {
            columns.push_back({mark + name, ToCsv(name)});
        }
    }
};

/** Keeps of `common` what `other` has too. */
void
KeepCommon(std::optional<Json>& common, const Json& other)
{
    if (!common)
    {
        common = other;
    }
    for (const auto& entry : common->items())
    {
        const auto found = other.find(entry.key());
        if (found == other.end() || *found != entry.value())
        {
            entry.value() = nullptr;
        }
    }
}

void
Remember(const RunRow& row, Digest& digest)
{
    const RunRecord& record = row.record;
    std::istringstream notes(record.notes);
    std::set<std::string> seen;
    for (std::string note; std::getline(notes, note);)
    {
        digest.notes[note] += seen.insert(note).second ? 1 : 0;
    }
    if (record.error.empty())
    {
        digest.versions.insert(
            NameRelease(row.origin.value("version", ""), row.origin.value("ns3_version", "")));
        digest.programs.insert(record.program);
    }
    else if (digest.failures.size() < Digest::MOST_FAILURES)
    {
        digest.failures.push_back(record);
    }
}

/** Adds why runs of a point did not reach a censored key. */
void
RememberCauses(const std::vector<RunRow>& rows, const std::string& key, Digest::Unreached& keys)
{
    for (const RunRow& row : rows)
    {
        if (row.record.error.empty() && row.figures.value(key, Json()).is_null())
        {
            const bool ended = row.figures.value("stop_reason", Json()) == "end";
            (ended ? keys.ended : keys.stopped).insert(key);
        }
    }
}

std::string
ListStatistics(const Sample& sample, uint64_t count)
{
    const std::optional<double> mean = sample.GetMean();
    const std::optional<double> margin = sample.GetMargin();
    return ToCsv(mean) + ',' + ToCsv(sample.GetDeviation()) + ',' +
           (mean && margin ? ToCsv(*mean - *margin) + ',' + ToCsv(*mean + *margin) : ",") + ',' +
           ToCsv(count);
}

/** Takes a study's points in turn, into its two tables and its digest. */
class Tabulator
{
  public:
    explicit Tabulator(const Study& study)
        : m_study(study),
          m_rngRuns(ToCsv(DescribeNumbers(study.rngRuns)))
    {
        for (const Measure& measure : ListMeasures(study.GetCommand()))
        {
            if (measure.censored)
            {
                m_censored.insert(measure.key);
            }
            if (measure.figure.rank > 0)
            {
                m_digest.drawn.push_back({measure, {}});
            }
        }
        std::sort(m_digest.drawn.begin(), m_digest.drawn.end(), [](const auto& a, const auto& b) {
            return a.measure.figure.rank < b.measure.figure.rank;
        });
    }

    void Add(uint64_t point, const std::vector<RunRow>& rows)
    {
        RunCounts counts{0, 0, m_study.rngRuns.size() - rows.size()};
        std::optional<Json> settings;
        std::optional<Json> origin;
        std::map<std::string, Sample> samples;
        for (const RunRow& row : rows)
        {
            PutRun(row);
            Remember(row, m_digest);
            if (!row.record.error.empty())
            {
                ++counts.failed;
                continue;
            }
            ++counts.done;
            if (row.figures.at(PROVED_KEY) == false)
            {
                ++counts.unproved;
                m_digest.unprovedRelays |= row.figures.value("hops_max", Json()) > 1;
            }
            counts.unjudged += row.unjudged ? 1 : 0;
            KeepCommon(settings, row.settings);
            KeepCommon(origin, row.origin);
            TakeResult(row, samples);
        }
        if (settings && (!m_study.HasRegimes() || m_study.GetRegime(point) == OWN_REGIME))
        {
            KeepCommon(m_fixed, *settings);
        }
        m_settings.Put(m_summary, settings ? *settings : GetSettings(m_study, point));
        m_origin.Put(m_summary, origin.value_or(Json::object()));
        Summarize(rows, counts, samples);
    }

    Digest Finish(std::ostream& runs, std::ostream& summary)
    {
        for (uint64_t point = 0; point < m_digest.points.size(); ++point)
        {
            AddNames(m_settings.names, GetSettings(m_study, point));
        }
        std::vector<RowSpool::Column> columns;
        m_settings.AddTo(columns);
        std::vector<RowSpool::Column> statistics = columns;
        columns.push_back({"RngRun", "RngRun"});
        m_figures.AddTo(columns);
        m_origin.AddTo(columns);
        columns.push_back({"outcome", "status,error,command,notes"});
        m_runs.Write(runs, columns);

        statistics.push_back({"counts", "runs,failed,missing"});
        for (const std::string& key : m_figures.names)
        {
            if (m_texts.count(key) == 0)
            {
                std::string heading = ToCsv(key + "_mean");
                for (const char* ending : {"_sd", "_ci95_low", "_ci95_high", "_n"})
                {
                    heading += ',' + ToCsv(key + ending);
                }
                statistics.push_back({m_figures.mark + key, heading, ListStatistics({}, 0)});
            }
        }
        m_origin.AddTo(statistics);
        statistics.push_back({"RngRuns", "RngRuns"});
        statistics.push_back({"unproved", "unproved"});
        m_summary.Write(summary, statistics);
        m_digest.fixed = m_fixed.value_or(Json::object());
        return std::move(m_digest);
    }

  private:
    void PutRun(const RunRow& row)
    {
        const RunRecord& record = row.record;
        const std::string notes = record.notes.substr(0, record.notes.size() - 1);
        m_settings.Put(m_runs, row.settings);
        m_runs.Put("RngRun", ToCsv(record.rngRun));
        m_figures.Put(m_runs, row.figures);
        m_origin.Put(m_runs, row.origin);
        m_runs.Put("outcome",
                   (record.error.empty() ? "ok," : "failed,") + ToCsv(record.error) + ',' +
                       ToCsv(record.command) + ',' +
                       ToCsv(boost::replace_all_copy(notes, "\n", " | ")));
        m_runs.EndRow();
    }

    void TakeResult(const RunRow& row, std::map<std::string, Sample>& samples)
    {
        AddNames(m_settings.names, row.settings);
        AddNames(m_figures.names, row.figures);
        AddNames(m_origin.names, row.origin);
        for (const auto& entry : row.figures.items())
        {
            const Json& value = entry.value();
            Sample& sample = samples[entry.key()];
            if (value.is_string())
            {
                m_texts.insert(entry.key());
            }
            else if (!value.is_null())
            {
                sample.Add(value.is_boolean() ? static_cast<double>(value.get<bool>())
                                              : value.get<double>());
            }
        }
    }

    /** Ends a point's row of summary.csv, and adds the point to the digest. */
    void Summarize(const std::vector<RunRow>& rows,
                   const RunCounts& counts,
                   std::map<std::string, Sample>& samples)
    {
        for (auto& [key, sample] : samples)
        {
            const uint64_t count = sample.GetCount();
            if (m_censored.count(key) > 0 && count < counts.done)
            {
                RememberCauses(rows, key, m_digest.byAny);
                if (count > 0)
                {
                    RememberCauses(rows, key, m_digest.bySome);
                }
                sample = {};
            }
            m_summary.Put(m_figures.mark + key, ListStatistics(sample, count));
        }
        const bool judged =
            counts.unproved > 0 || (counts.unjudged == 0 && samples[PROVED_KEY].GetCount() > 0);
        m_summary.Put("counts",
                      ToCsv(counts.done) + ',' + ToCsv(counts.failed) + ',' +
                          ToCsv(counts.missing));
        m_summary.Put("RngRuns", m_rngRuns);
        m_summary.Put("unproved", judged ? ToCsv(counts.unproved) : "");
        m_summary.EndRow();

        m_digest.points.push_back(counts);
        for (auto& [measure, series] : m_digest.drawn)
        {
            const uint64_t count = series.emplace_back(samples[measure.key]).GetCount();
            if (count > 0 && count < counts.done)
            {
                m_digest.partial.insert(measure.key);
            }
        }
        m_digest.runs.done += counts.done;
        m_digest.runs.failed += counts.failed;
        m_digest.runs.missing += counts.missing;
        m_digest.runs.unproved += counts.unproved;
        m_digest.runs.unjudged += counts.unjudged;
    }

    const Study& m_study;
    std::string m_rngRuns;
    std::set<std::string> m_censored;
    std::set<std::string> m_texts; //!< the figures that are text in any run
    ColumnGroup m_settings{"s "};
    ColumnGroup m_figures{"f "};
    ColumnGroup m_origin{"o "};
    RowSpool m_runs;
    RowSpool m_summary;
    Digest m_digest;
    std::optional<Json> m_fixed;
};

} // namespace

Digest
Tabulate(const Study& study, const Store& store, std::ostream& runs, std::ostream& summary)
{
    Tabulator tabulator(study);
    const uint64_t points = study.CountPoints();
    for (uint64_t point = 0; point < points; ++point)
    {
        tabulator.Add(point, ReadRows(study, store, point));
    }
    return tabulator.Finish(runs, summary);
}

} // namespace ns3::wsn
