// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVERS_H
#define WSN_COVERS_H

#include "dense-cover.h"
#include "sparse-cover.h"

#include "ns3/wsn-breach.h"

namespace ns3::wsn
{

/** How a search keeps track of coverage. Both ways give the same answers. */
struct CoverChoice
{
    bool dense;
    double cost; //!< of evaluating a swap, where 1 is the cost on a map of up to 64 targets
};

/** @return the quicker way that fits in memory */
CoverChoice ChooseCover(const Placement& shape, Objective objective = Objective::TOTAL);

/** Calls job(cover) with a DenseCover or a SparseCover in which every subset is empty. */
template <typename Job>
void
WithCover(const Placement& shape, bool dense, const Job& job)
{
    if (dense)
    {
        DenseCover cover(shape);
        job(cover);
    }
    else
    {
        SparseCover cover(shape);
        job(cover);
    }
}

} // namespace ns3::wsn

#endif // WSN_COVERS_H
