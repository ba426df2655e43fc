// SPDX-License-Identifier: GPL-2.0-only

#include "sweep-notes.h"

#include "helper/programs/sweep/store/sweep-folder.h"
#include "helper/support/prose.h"
#include "helper/support/version.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <set>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t MOST_LINES = 10;

/** Adds the notes on means that are absent, or are not what they seem. */
void
NoteMeans(const Digest& digest, std::vector<std::string>& notes)
{
    const auto note = [&](const std::set<std::string>& keys, const char* text) {
        if (!keys.empty())
        {
            notes.push_back(boost::join(keys, ", ") + ": at some points " + text);
        }
    };
    note(digest.bySome.stopped,
         "only some runs got that far before --stop; there is no mean there, as theirs would be "
         "too low");
    note(digest.bySome.ended,
         "only some runs got that far before nothing was left to schedule; there is no mean there, "
         "as it never happened in the others");
    note(digest.partial,
         "only some runs have a value, and the mean is over those alone; summary.csv counts them");
    if (digest.runs.unproved > 0)
    {
        notes.push_back("in " + CountOf(digest.runs.unproved, "run") +
                        " the search did not prove its plan the best, so the points marked as "
                        "unproved may look worse than they are; raise --effort or --timeLimit");
    }
    if (digest.unprovedRelays)
    {
        notes.emplace_back(
            "with relays, a plan is seldom proved at any effort unless the routing is energy, the "
            "link loses nothing and motes draw no more awake than asleep; a run's epoch-log.csv "
            "shows how far its plan is from its bound");
    }
    if (digest.runs.unjudged > 0)
    {
        notes.push_back("for " + CountOf(digest.runs.unjudged, "run") +
                        " an earlier release did not record whether the search proved its plans; "
                        "to find out, make them again with another --out");
    }
}

} // namespace

std::string
DescribeMissing(const Study& study, const Store& store, const Digest& digest)
{
    const uint32_t shardCount = FindShardCount(store, study);
    std::set<uint64_t> shards;
    std::string lines;
    std::size_t points = 0;
    for (uint64_t point = 0; point < digest.points.size(); ++point)
    {
        if (digest.points[point].missing == 0)
        {
            continue;
        }
        const auto stored =
            store.GetRuns(study.GetKey(point), study.rngRuns.front(), study.rngRuns.back());
        std::vector<uint64_t> missing;
        for (uint64_t r = 0; r < study.rngRuns.size(); ++r)
        {
            if (stored.count(study.rngRuns[r]) == 0)
            {
                missing.push_back(study.rngRuns[r]);
                shards.insert((point * study.rngRuns.size() + r) % std::max(shardCount, 1U));
            }
        }
        if (++points <= MOST_LINES)
        {
            const std::string where = study.Describe(point);
            lines +=
                "\n  " + where + (where.empty() ? "" : " ") + "RngRun " + DescribeNumbers(missing);
        }
    }
    std::string text = "missing " + std::to_string(digest.runs.missing) + " of " +
                       CountOf(study.CountRuns(), "run");
    if (shardCount > 0)
    {
        text += std::string(shards.size() > 1 ? ", from shards " : ", from shard ") +
                DescribeNumbers({shards.begin(), shards.end()}) + " of " +
                std::to_string(shardCount);
    }
    if (points > MOST_LINES)
    {
        lines += "\n  and some at " + CountOf(points - MOST_LINES, "more point") +
                 ", which summary.csv counts";
    }
    return text + "; the sweep's command makes them when it is given again:" + lines;
}

std::vector<std::string>
ListNotes(const Study& study, const Store& store, const Digest& digest, const HostProgram& host)
{
    std::vector<std::string> notes;
    std::vector<std::pair<std::string, uint64_t>> counted(digest.notes.begin(), digest.notes.end());
    if (counted.size() > MOST_LINES) // those that name one network's sensors must not oust the rest
    {
        std::sort(counted.begin(), counted.end(), [](const auto& a, const auto& b) {
            return a.second != b.second ? a.second > b.second : a.first < b.first;
        });
    }
    for (const auto& [note, runs] : counted)
    {
        if (notes.size() == MOST_LINES)
        {
            notes.emplace_back("runs.csv has more notes");
            break;
        }
        notes.push_back("in " + CountOf(runs, "run") + ": " + note);
    }
    NoteMeans(digest, notes);
    std::set<std::string> others = digest.versions;
    others.erase(NameRelease(GetVersion(), GetNs3Version()));
    if (!others.empty())
    {
        notes.push_back("results from " + boost::join(others, " and ") +
                        " are kept as they are; runs.csv has each run's versions");
    }
    const std::string& own = host.GetFingerprint();
    if (digest.programs.size() > 1 ||
        (!own.empty() && digest.runs.done > 0 && digest.programs.count(own) == 0))
    {
        notes.emplace_back(
            "some results are from another program, or another build of this one; if "
            "its code has changed, choose another --out");
    }
    if (const uint64_t stored = store.CountResults(); stored > digest.runs.done)
    {
        notes.push_back("results.sqlite keeps " + CountOf(stored - digest.runs.done, "result") +
                        " from outside this grid, which the tables and figures leave out");
    }
    if (study.rngRuns.size() == 1)
    {
        notes.emplace_back("one run a point gives no confidence intervals; add --runs=30");
    }
    return notes;
}

} // namespace ns3::wsn
