// SPDX-License-Identifier: GPL-2.0-only

#include "digest.h"

#include "helper/output/csv.h"
#include "helper/programs/sweep/workers/proof.h"
#include "helper/support/version.h"
#include "run-rows.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <sstream>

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

/** The columns that any row has a value for. Partitioners and releases differ in their keys. */
struct Columns
{
    Names settings;
    Names figures;
    Names origin;
    Names numbers; //!< the figures that are never text
};

Columns
FindColumns(const Study& study, const Store& store)
{
    Columns columns;
    std::set<std::string> texts;
    const uint64_t points = study.CountPoints();
    for (uint64_t point = 0; point < points; ++point)
    {
        for (const RunRow& row : ReadRows(study, store, point))
        {
            if (!row.record.error.empty())
            {
                continue;
            }
            AddNames(columns.settings, row.settings);
            AddNames(columns.figures, row.figures);
            AddNames(columns.origin, row.origin);
            for (const auto& entry : row.figures.items())
            {
                if (entry.value().is_string())
                {
                    texts.insert(entry.key());
                }
            }
        }
    }
    for (uint64_t point = 0; point < points; ++point)
    {
        AddNames(columns.settings, GetSettings(study, point));
    }
    std::copy_if(columns.figures.begin(),
                 columns.figures.end(),
                 std::back_inserter(columns.numbers),
                 [&](const std::string& name) { return texts.count(name) == 0; });
    return columns;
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

/** Each of these two ends with a comma, if it writes anything. */
void
WriteNames(std::ostream& os, const Names& names)
{
    for (const std::string& name : names)
    {
        os << ToCsv(name) << ',';
    }
}

void
WriteCells(std::ostream& os, const Names& names, const Json& object)
{
    for (const std::string& name : names)
    {
        const auto found = object.find(name);
        os << (found != object.end() ? ToCell(*found) : "") << ',';
    }
}

void
WriteHeaders(const Columns& columns, std::ostream& runs, std::ostream& summary)
{
    WriteNames(runs, columns.settings);
    runs << "RngRun,";
    WriteNames(runs, columns.figures);
    WriteNames(runs, columns.origin);
    runs << "status,error,command,notes\n";

    WriteNames(summary, columns.settings);
    summary << "runs,failed,missing,";
    for (const std::string& key : columns.numbers)
    {
        WriteNames(summary,
                   {key + "_mean", key + "_sd", key + "_ci95_low", key + "_ci95_high", key + "_n"});
    }
    WriteNames(summary, columns.origin);
    summary << "RngRuns,unproved\n";
}

void
WriteRun(std::ostream& os, const Columns& columns, const RunRow& row)
{
    const RunRecord& record = row.record;
    WriteCells(os, columns.settings, row.settings);
    os << ToCsv(record.rngRun) << ',';
    WriteCells(os, columns.figures, row.figures);
    WriteCells(os, columns.origin, row.origin);
    const std::string notes = record.notes.substr(0, record.notes.size() - 1);
    WriteCsvRow(os,
                std::string(record.error.empty() ? "ok" : "failed"),
                record.error,
                record.command,
                boost::replace_all_copy(notes, "\n", " | "));
}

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

Sample
TakeSample(const std::vector<RunRow>& rows, const std::string& key)
{
    Sample sample;
    for (const RunRow& row : rows)
    {
        const auto found = row.figures.find(key);
        if (found != row.figures.end() && found->is_number())
        {
            sample.Add(found->get<double>());
        }
        else if (found != row.figures.end() && found->is_boolean())
        {
            sample.Add(found->get<bool>() ? 1 : 0);
        }
    }
    return sample;
}

/** @param runs how many a point should have */
RunCounts
CountRows(const std::vector<RunRow>& rows, uint64_t runs)
{
    RunCounts counts{0, 0, runs - rows.size()};
    for (const RunRow& row : rows)
    {
        if (!row.record.error.empty())
        {
            ++counts.failed;
            continue;
        }
        ++counts.done;
        const Json& proved = row.figures.at(PROVED_KEY);
        counts.unproved += proved.is_boolean() && !proved.get<bool>() ? 1 : 0;
        counts.unjudged += row.unjudged ? 1 : 0;
    }
    return counts;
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

void
WriteStatistics(std::ostream& os, const Sample& sample, uint64_t count)
{
    const std::optional<double> mean = sample.GetMean();
    const std::optional<double> margin = sample.GetMargin();
    os << ToCsv(mean) << ',' << ToCsv(sample.GetDeviation()) << ','
       << (mean && margin ? ToCsv(*mean - *margin) + "," + ToCsv(*mean + *margin) : ",") << ','
       << ToCsv(count) << ',';
}

/** Writes a point's row of summary.csv, and adds the point to the digest. */
class Summarizer
{
  public:
    Summarizer(const Study& study, const Columns& columns, std::ostream& os, Digest& digest)
        : m_study(study),
          m_columns(columns),
          m_os(os),
          m_digest(digest),
          m_rngRuns(DescribeNumbers(study.rngRuns))
    {
        for (const Measure& measure : ListMeasures(study.mode))
        {
            if (measure.censored)
            {
                m_censored.insert(measure.key);
            }
            if (measure.figure.rank > 0)
            {
                digest.drawn.push_back({measure, {}});
            }
        }
        std::stable_sort(digest.drawn.begin(),
                         digest.drawn.end(),
                         [](const auto& a, const auto& b) {
                             return a.measure.figure.rank < b.measure.figure.rank;
                         });
    }

    void Add(uint64_t point, const std::vector<RunRow>& rows)
    {
        const RunCounts counts = CountRows(rows, m_study.rngRuns.size());
        std::optional<Json> settings;
        std::optional<Json> origin;
        for (const RunRow& row : rows)
        {
            if (row.record.error.empty())
            {
                KeepCommon(settings, row.settings);
                KeepCommon(origin, row.origin);
            }
        }
        if (settings)
        {
            KeepCommon(m_fixed, *settings);
        }
        WriteCells(m_os, m_columns.settings, settings ? *settings : GetSettings(m_study, point));
        m_os << ToCsv(counts.done) << ',' << ToCsv(counts.failed) << ',' << ToCsv(counts.missing)
             << ',';

        std::map<std::string, Sample> samples;
        for (const std::string& key : m_columns.numbers)
        {
            const Sample sample = TakeSample(rows, key);
            const bool censored = m_censored.count(key) > 0 && sample.GetCount() < counts.done;
            if (censored)
            {
                RememberCauses(rows, key, m_digest.byAny);
            }
            if (censored && sample.GetCount() > 0)
            {
                RememberCauses(rows, key, m_digest.bySome);
            }
            WriteStatistics(m_os, samples[key] = censored ? Sample() : sample, sample.GetCount());
        }
        WriteCells(m_os, m_columns.origin, origin.value_or(Json::object()));
        const bool judged =
            counts.unproved > 0 || (counts.unjudged == 0 && samples[PROVED_KEY].GetCount() > 0);
        WriteCsvRow(m_os, m_rngRuns, judged ? std::to_string(counts.unproved) : std::string());

        m_digest.points.push_back(counts);
        for (auto& [measure, series] : m_digest.drawn)
        {
            const Sample& sample = series.emplace_back(samples[measure.key]);
            if (sample.GetCount() > 0 && sample.GetCount() < counts.done)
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

    Json GetFixed() const
    {
        return m_fixed.value_or(Json::object());
    }

  private:
    const Study& m_study;
    const Columns& m_columns;
    std::ostream& m_os;
    Digest& m_digest;
    std::string m_rngRuns;
    std::set<std::string> m_censored;
    std::optional<Json> m_fixed;
};

} // namespace

Digest
Tabulate(const Study& study, const Store& store, std::ostream& runs, std::ostream& summary)
{
    const Columns columns = FindColumns(study, store);
    WriteHeaders(columns, runs, summary);
    Digest digest;
    Summarizer summarizer(study, columns, summary, digest);
    const uint64_t points = study.CountPoints();
    for (uint64_t point = 0; point < points; ++point)
    {
        const std::vector<RunRow> rows = ReadRows(study, store, point);
        for (const RunRow& row : rows)
        {
            WriteRun(runs, columns, row);
            Remember(row, digest);
        }
        summarizer.Add(point, rows);
    }
    digest.fixed = summarizer.GetFixed();
    return digest;
}

} // namespace ns3::wsn
