// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_REST_H
#define WSN_COVER_REST_H

#include "cover-draft.h"

namespace ns3::wsn
{

/** What is left to decide at a node of the search for the cheapest cover. */
struct CoverRest
{
    explicit CoverRest(uint32_t targets)
        : degrees(targets, 0)
    {
    }

    /** Sets all but `seats`, which it heeds, and `spare`. @return the work */
    double List(const CoverDraft& draft, const Sensors& candidates)
    {
        for (const uint32_t target : reachable)
        {
            degrees[target] = 0;
        }
        sensors = candidates;
        first.assign(1, 0);
        links.clear();
        reachable.clear();
        for (const uint32_t sensor : candidates)
        {
            draft.VisitOpen(sensor, [this](uint32_t target) {
                links.push_back(target);
                if (degrees[target]++ == 0)
                {
                    reachable.push_back(target);
                }
            });
            first.push_back(links.size());
        }
        const double work =
            0.3 * static_cast<double>(links.size()) + static_cast<double>(candidates.size());
        stakes = static_cast<Stake>(reachable.size());
        if (!draft.IsPlain())
        {
            DropHopeless(draft);
        }
        return work;
    }

    /** @return the range of the targets of the candidate at that position, which ascend */
    std::pair<const uint32_t*, const uint32_t*> GetLinks(std::size_t position) const
    {
        return {links.data() + first[position], links.data() + first[position + 1]};
    }

    Sensors sensors;                 //!< the candidates
    std::vector<std::size_t> first;  //!< where each one's targets start in `links`, and the end
    std::vector<uint32_t> links;     //!< the reachable targets of each
    std::vector<uint32_t> reachable; //!< the open targets that can get what they lack
    std::vector<uint32_t> degrees;   //!< by reachable target, its candidates; else 0
    Stake stakes{};                  //!< of the reachable targets
    Stake spare{};                   //!< how many of those may be left; less than all, or 0
    std::size_t seats{};             //!< the most candidates that can be taken

  private:
    /** Drops the targets that lack more than there are candidates or seats, and sums the stakes. */
    void DropHopeless(const CoverDraft& draft)
    {
        stakes = 0;
        std::size_t kept = 0;
        for (const uint32_t target : reachable)
        {
            if (draft.GetLack(target) > std::min<std::size_t>(degrees[target], seats))
            {
                degrees[target] = 0;
                continue;
            }
            stakes += draft.GetStake(target);
            reachable[kept++] = target;
        }
        if (kept == reachable.size())
        {
            return;
        }
        reachable.resize(kept);
        kept = 0;
        for (std::size_t i = 1, link = 0; i < first.size(); ++i)
        {
            for (; link < first[i]; ++link)
            {
                links[kept] = links[link];
                kept += degrees[links[link]] > 0 ? 1 : 0;
            }
            first[i] = kept;
        }
        links.resize(kept);
    }
};

} // namespace ns3::wsn

#endif // WSN_COVER_REST_H
