// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TRIAL_H
#define WSN_TRIAL_H

#include "helper/programs/settings/options.h"
#include "helper/programs/sweep/grid/study.h"

#include <string>

// One run of a study. These change ns-3's global state, so they are for worker processes.

namespace ns3::wsn
{

/** @return the arguments that give the run alone, by name, RngRun among them */
OptionValues GetArguments(const Study& study, uint64_t run);

/** Sets those of them that are ns-3's own. @return all of them */
OptionValues Prepare(const Study& study, uint64_t run);

/**
 * Does what `wsn run` or `wsn partition` would, but writes no file.
 * @return the JSON of its result, with `subset_count` in place of a schedule, PROVED_KEY and any
 *         REGIME_KEY
 * @throws std::runtime_error if an input file is no longer what the study has seen
 */
std::string RunTrial(const Study& study, uint64_t run);

} // namespace ns3::wsn

#endif // WSN_TRIAL_H
