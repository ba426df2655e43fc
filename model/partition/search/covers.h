// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVERS_H
#define WSN_COVERS_H

#include "sparse-cover.h"
#include "weighed-cover.h"

#include "ns3/wsn-breach.h"

namespace ns3::wsn
{

/** How a search keeps track of coverage. All ways give the same answers. */
struct CoverChoice
{
    bool dense;
    bool tables; //!< of a WeighedCover
    double cost; //!< of evaluating a swap, where 1 is the cost on a map of up to 64 targets
};

/** @return the cost of evaluating a swap in a SparseCover */
double GetSparseCost(const CoverageMap& map);

/** @return the quickest way that fits in memory */
CoverChoice ChooseCover(const Placement& shape, Objective objective = Objective::TOTAL);

/** Calls job(cover) with the chosen kind of cover, in which every subset is empty. */
template <typename Job>
void
WithCover(const Placement& shape, const CoverChoice& choice, const Job& job)
{
    if (!choice.dense)
    {
        SparseCover cover(shape);
        job(cover);
    }
    else if (Demand::Of(shape.GetMap()).HasStakes())
    {
        WeighedCover cover(shape, choice.tables);
        job(cover);
    }
    else
    {
        DenseCover cover(shape);
        job(cover);
    }
}

} // namespace ns3::wsn

#endif // WSN_COVERS_H
