// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CHEAPEST_COVER_H
#define WSN_CHEAPEST_COVER_H

#include "cover-draft.h"
#include "model/partition/common/budget.h"

namespace ns3::wsn
{

/** What a search for the cheapest cover found, and what it proved. */
struct CheapCovers
{
    std::vector<Sensors> covers; //!< minimal, ascending, and each cheaper than the one before
    double bound{0};             //!< no cover costs less
    bool complete{false};        //!< whether the bound is the last one's cost, or else the cutoff
};

/**
 * Finds the cheapest cover of at most W available sensors, by branch and bound.
 *
 * @param draft the scratch space
 * @param cutoff only covers that cost less are of interest; finite
 * @param hasty whether to stop soon after the first find, without a proof
 * @param penalty if there is one, it is part of a cover's cost; only for a priced problem
 */
CheapCovers FindCheapestCover(CoverDraft& draft,
                              const Costs& costs,
                              double cutoff,
                              bool hasty,
                              Budget budget,
                              Penalty penalty = {});

} // namespace ns3::wsn

#endif // WSN_CHEAPEST_COVER_H
