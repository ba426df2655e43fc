// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GROUPS_H
#define WSN_GROUPS_H

#include "measurements.h"
#include "scoreboard.h"

// The groups of the benchmark, which doc/wsn-speed.rst describes. Each function adds its group's
// measurements, and returns what makes figures of them once they are taken.

namespace ns3::wsn
{

class ScenarioHelper;

using Verdict = std::function<void(const Samples&, Scoreboard&)>;

// simulation-groups.cc
Verdict AddSlottedGroup();
Verdict AddScaleGroup();
Verdict AddLrWpanGroup();

// motion-group.cc
Verdict AddMotionGroup();
/** @return the time in Simulator::Run() less that in the partitioner, with cycles, frames and hops
 */
Sample TimeRun(const ScenarioHelper& scenario);

// relay-group.cc
Verdict AddRelayGroup();

// partition-groups.cc
Verdict AddCbcGroup();
Verdict AddWeightsGroup();
Verdict AddMinBreachGroup();
Verdict AddRelaxationGroup();
Verdict AddReplanGroup();

// cover-group.cc
Verdict AddCoversGroup();

// program-groups.cc
Verdict AddMemoryGroup();
Verdict AddSkipGroup();
Verdict AddLargeGroup();
Verdict AddExternalGroup();
Verdict AddLauncherGroup();
Verdict AddBuildGroup();

} // namespace ns3::wsn

#endif // WSN_GROUPS_H
