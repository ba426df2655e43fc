// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_SEARCH_H
#define WSN_COVER_SEARCH_H

#include "cover-draft.h"
#include "model/partition/common/budget.h"
#include "model/partition/search/dice.h"

namespace ns3::wsn
{

/** What a search for a cheaper cover counts, and when it may stop. */
struct CoverAim
{
    const Costs& costs;
    Penalty penalty{};
    double enough{0}; //!< a cover within W that costs no more ends the search
};

/**
 * Looks for a cheaper cover by row weighting. The draft is held below the best cost so far and
 * within W, where it falls short of a cover. Each step trades its least useful member for the best
 * buy of an open target. A target that stays open gains urgency, until others give way to it.
 *
 * @param draft a cover of available sensors, which may have more than W. It ends as some subset.
 * @return the best minimal cover met: the nearest to W if all were larger, or else the cheapest
 */
Sensors SeekCheaperCover(CoverDraft& draft, const CoverAim& aim, Dice& dice, Budget budget);

} // namespace ns3::wsn

#endif // WSN_COVER_SEARCH_H
