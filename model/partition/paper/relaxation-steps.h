// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RELAXATION_STEPS_H
#define WSN_RELAXATION_STEPS_H

#include "model/partition/common/placement.h"

#include <vector>

namespace ns3::wsn
{

/** The paper's variables, numbered for the solver. */
struct ProgramVariables
{
    uint32_t sensors;
    uint32_t targets;
    uint32_t subsets;

    /** Subset k holds the sensor. */
    uint32_t X(uint32_t k, uint32_t sensor) const
    {
        return k * sensors + sensor;
    }

    /** Subset k covers the target. */
    uint32_t Y(uint32_t k, uint32_t target) const
    {
        return subsets * sensors + k * targets + target;
    }
};

/**
 * The paper's step one: objective (1) under constraints (2), (3), (4), (5') and (6').
 *
 * Clp solves it one subset at a time. Each takes a vertex of what those before it have left, so the
 * whole is a vertex too.
 *
 * @return the value of each variable at an optimal vertex
 */
std::vector<double> SolveRelaxation(const CoverageMap& map,
                                    const ProgramVariables& v,
                                    uint32_t bandwidth);

/** @return objective (1) at those values */
double GetRelaxedBreach(const ProgramVariables& v, const std::vector<double>& values);

/**
 * The paper's step two. Most y are 1, so their order matters: equal ones go by target and then
 * by subset, which keeps the first subsets from taking the sensors that later ones need.
 */
void RoundRelaxation(const CoverageMap& map,
                     const ProgramVariables& v,
                     std::vector<double> values,
                     Placement& placement);

} // namespace ns3::wsn

#endif // WSN_RELAXATION_STEPS_H
