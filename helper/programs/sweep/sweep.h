// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SWEEP_H
#define WSN_SWEEP_H

#include "helper/output/html.h"
#include "helper/programs/sweep/grid/study.h"
#include "helper/programs/sweep/report/digest.h"
#include "helper/programs/sweep/workers/host-program.h"

#include <filesystem>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** How to carry a study out. */
struct SweepPlan
{
    std::filesystem::path folder;
    uint32_t jobs{};  //!< 0 to make no run, and only report what the folder holds
    std::string plot; //!< see PlotLayout
};

/** @return the value of --jobs; without it, CountProcessors() */
uint32_t ReadJobs(const OptionValues& values);

struct SweepResult
{
    Store store; //!< a copy of results.sqlite, from which the rest was made
    Digest digest{};
    uint64_t ran{}; //!< the runs that were made now
    std::string heading{};
    TextTable overview{};   //!< of the first points
    std::string tradeOff{}; //!< see SweepTables::DescribeTradeOff()
    std::vector<std::string> notes{};
    std::string fault{}; //!< which runs have failed or are missing; empty if none
    std::vector<std::string> paths{};
};

/**
 * Joins the folder's shards, makes the runs that have no result, and writes the tables, the figures
 * and the report.
 */
SweepResult CarryOut(const Study& study, const SweepPlan& plan, const HostProgram& host);

/** @return a message that counts the failures, and gives the first with its command */
std::string DescribeFailures(uint64_t failed, uint64_t total, const RunRecord& first);

} // namespace ns3::wsn

#endif // WSN_SWEEP_H
