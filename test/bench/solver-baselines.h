// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SOLVER_BASELINES_H
#define WSN_SOLVER_BASELINES_H

#include "test/support/maps.h"

// The paper's program, for K = ceil(N/W), handed to COIN-OR's solvers as they come. Their
// seconds are processor time in user mode, as in Cbc's limit, which can be far below the wall time.

namespace ns3::wsn
{

struct CbcAnswer
{
    double seconds;
    Sets subsets; //!< none if it found no partition in time
    bool proved;
};

/** Solves the integer program as the `cbc` command does, on one thread. */
CbcAnswer SolveWithCbc(const CoverageMap& map, uint32_t bandwidth, double seconds);

struct ClpAnswer
{
    double seconds;
    double relaxedBreach;
    Sets subsets; //!< by RELAXATION's rounding and completion
};

/** Solves the linear program with ClpSimplex::initialSolve(), which picks its own method. */
ClpAnswer SolveWithClp(const CoverageMap& map, uint32_t bandwidth);

} // namespace ns3::wsn

#endif // WSN_SOLVER_BASELINES_H
