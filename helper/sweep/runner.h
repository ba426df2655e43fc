// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RUNNER_H
#define WSN_RUNNER_H

#include "host-program.h"
#include "shard.h"
#include "study.h"
#include "sweep-folder.h"

#include <optional>

namespace ns3::wsn
{

/** What became of a shard's runs, or of a whole study's. */
struct RunTally
{
    uint64_t total{};
    uint64_t before{}; //!< had a result already
    uint64_t ran{};    //!< now, whether they failed or not
    uint64_t failed{};
    std::optional<RunRecord> firstFailure;
};

/**
 * Makes those of a shard's runs that have no result, and stores each within a second of its end.
 *
 * @param jobs how many at a time
 * @throws Interrupted after Ctrl-C, or a like signal
 */
RunTally RunMissing(const Study& study,
                    const Shard& shard,
                    OpenStore& open,
                    uint32_t jobs,
                    const HostProgram& host);

} // namespace ns3::wsn

#endif // WSN_RUNNER_H
