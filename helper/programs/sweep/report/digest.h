// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DIGEST_H
#define WSN_DIGEST_H

#include "helper/output/measures.h"
#include "helper/programs/sweep/grid/study.h"
#include "helper/programs/sweep/store/store.h"
#include "helper/support/json.h"
#include "statistics.h"

#include <map>
#include <ostream>
#include <set>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** How many runs have a result, have failed, or are still to be made. */
struct RunCounts
{
    uint64_t done{};
    uint64_t failed{};
    uint64_t missing{};
    uint64_t unproved{}; //!< of those done; see PROVED_KEY
    uint64_t unjudged{}; //!< of those done; see RunRow
};

/** What a report needs to know of a study's results. */
struct Digest
{
    static constexpr std::size_t MOST_FAILURES = 100;

    /** A measure that has a figure. */
    struct Series
    {
        Measure measure;
        std::vector<Sample> samples; //!< by point; empty ones where it is censored
    };

    /** The censored keys that runs did not reach, by the cause. */
    struct Unreached
    {
        std::set<std::string> stopped; //!< --stop came first
        std::set<std::string> ended;   //!< nothing was left to schedule
    };

    RunCounts runs;
    std::vector<RunCounts> points;
    std::vector<Series> drawn;             //!< in the order of the figures
    Json fixed = Json::object();           //!< the settings that all results but baselines share
    std::set<std::string> versions;        //!< of what made the results, in words
    std::set<std::string> programs;        //!< see RunRecord::program
    std::map<std::string, uint64_t> notes; //!< and how many runs gave each
    std::vector<RunRecord> failures;       //!< the first

    Unreached bySome;              //!< at points where other runs did reach them
    Unreached byAny;               //!< at any point
    bool unprovedRelays{false};    //!< whether an unproved run's reports took relays
    std::set<std::string> partial; //!< the other measures that only some runs of a point have
};

/** Writes runs.csv and summary.csv, holding only one point's runs in memory at a time. */
Digest Tabulate(const Study& study, const Store& store, std::ostream& runs, std::ostream& summary);

} // namespace ns3::wsn

#endif // WSN_DIGEST_H
