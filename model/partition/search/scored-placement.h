// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SCORED_PLACEMENT_H
#define WSN_SCORED_PLACEMENT_H

#include "covers.h"
#include "peak.h"

#include "ns3/wsn-breach.h"

#include <algorithm>
#include <type_traits>
#include <utility>

namespace ns3::wsn
{

/** The objective's own measure, which is 0 under TOTAL, and then the breached stakes. */
using Score = std::pair<uint64_t, uint64_t>;

/**
 * A placement that keeps its score up to date as sensors are swapped.
 *
 * Besides TOTAL, an objective is the peak of some lengths: the breach of each subset, or each
 * stretch of the rotation in which a target is breached. Uncoverable targets have none.
 */
template <typename Cover, Objective OBJECTIVE>
class ScoredPlacement
{
  public:
    /** @param cover must be empty */
    ScoredPlacement(const Placement& placement, Cover& cover)
        : m_placement(placement),
          m_cover(cover),
          m_breach(placement.GetSubsetCount(), 0),
          m_peak(placement.GetSubsetCount())
    {
        for (uint32_t subset = 0; subset < m_breach.size(); ++subset)
        {
            Stake breach = Demand::Of(placement.GetMap()).GetTotal();
            for (const uint32_t sensor : placement.GetMembers(subset))
            {
                breach -= cover.CountNew(sensor, subset);
                cover.Apply(MakeEntry(placement, sensor));
            }
            AddBreach(subset, breach);
        }
        if constexpr (OBJECTIVE == Objective::LONGEST)
        {
            ListStretches();
        }
    }

    const Placement& GetPlacement() const
    {
        return m_placement;
    }

    Score GetScore()
    {
        return {m_peak.Get(), m_total};
    }

    BreachChange Evaluate(const Swap& swap) const
    {
        return m_cover.Evaluate(swap);
    }

    /** @return what the swap adds to the sum by which the lengths exceed the limit */
    int64_t EvaluateExcess(const Swap& swap,
                           [[maybe_unused]] const BreachChange& change,
                           int64_t limit) const
    {
        int64_t excess = 0;
        const auto add = [&](int64_t length, int64_t sign) {
            excess += sign * (std::max(length, limit) - limit);
        };
        if constexpr (OBJECTIVE == Objective::MAX_SUBSET)
        {
            add(m_breach[swap.from], -1);
            add(m_breach[swap.from] + change.from, 1);
            if (swap.to != Placement::UNPLACED)
            {
                add(m_breach[swap.to], -1);
                add(m_breach[swap.to] + change.to, 1);
            }
        }
        else if constexpr (OBJECTIVE == Objective::LONGEST)
        {
            VisitStretches(swap, add);
        }
        return excess;
    }

    void Apply(const Swap& swap, const BreachChange& change)
    {
        if constexpr (OBJECTIVE == Objective::LONGEST)
        {
            VisitStretches(swap,
                           [&](uint32_t length, int32_t sign) { m_peak.Change(length, sign); });
        }
        m_cover.Apply(swap);
        AddBreach(swap.from, change.from);
        m_placement.Remove(swap.sensor);
        if (swap.other < m_placement.GetMap().GetSensorCount())
        {
            m_placement.Remove(swap.other);
            m_placement.Place(swap.other, swap.from);
        }
        if (swap.to != Placement::UNPLACED)
        {
            AddBreach(swap.to, change.to);
            m_placement.Place(swap.sensor, swap.to);
        }
    }

  private:
    void AddBreach(uint32_t subset, Stake change)
    {
        m_total += change;
        m_breach[subset] += change;
        if constexpr (OBJECTIVE == Objective::MAX_SUBSET)
        {
            m_peak.Set(subset, m_breach[subset]);
        }
    }

    void ListStretches()
    {
        const CoverageMap& map = m_placement.GetMap();
        std::vector<uint32_t> lastTarget(m_breach.size(), map.GetTargetCount());
        for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
        {
            bool neverCovered = map.IsCoverable(target);
            for (const uint32_t sensor : map.GetSensors(target))
            {
                const uint32_t subset = m_placement.GetSubset(sensor);
                if (subset != Placement::UNPLACED &&
                    std::exchange(lastTarget[subset], target) != target &&
                    m_cover.Covers(target, subset))
                {
                    m_peak.Change(m_cover.FindCover(target, subset).ahead - 1, 1);
                    neverCovered = false;
                }
            }
            if (neverCovered)
            {
                m_peak.Change(m_placement.GetSubsetCount(), 1);
            }
        }
    }

    /** Calls visit(length, sign) for each stretch that the swap would add (+1) or end (-1). */
    template <typename Visitor>
    void VisitStretches(const Swap& swap, const Visitor& visit) const
    {
        m_cover.VisitChanges(swap, [&](uint32_t target, uint32_t lostIn, uint32_t gainedIn) {
            VisitStretches(target, lostIn, gainedIn, visit);
        });
    }

    template <typename Visitor>
    void VisitStretches(uint32_t target,
                        uint32_t lostIn,
                        uint32_t gainedIn,
                        const Visitor& visit) const
    {
        const uint32_t subsets = m_placement.GetSubsetCount();
        // A subset that covers the target splits one stretch in two, or shortens the only one.
        const auto split = [&](const CoverDistance& around, int32_t sign) {
            const bool alone = around.back == subsets;
            visit(alone ? subsets : around.back + around.ahead - 1, -sign);
            visit(around.back - 1, sign);
            if (!alone)
            {
                visit(around.ahead - 1, sign);
            }
        };
        if (lostIn == Placement::UNPLACED)
        {
            split(m_cover.FindCover(target, gainedIn), 1);
            return;
        }
        const CoverDistance lost = m_cover.FindCover(target, lostIn);
        if (gainedIn == Placement::UNPLACED)
        {
            split(lost, -1);
        }
        else if (lost.back < subsets) // the only cover of a target can move at no cost
        {
            CoverDistance gained = m_cover.FindCover(target, gainedIn);
            const uint32_t offset = lostIn - gainedIn + (lostIn < gainedIn ? subsets : 0);
            gained.back += gained.back == subsets - offset ? lost.back : 0;
            gained.ahead += gained.ahead == offset ? lost.ahead : 0;
            split(lost, -1);
            split(gained, 1);
        }
    }

    Placement m_placement;
    Cover& m_cover;
    std::vector<Stake> m_breach; //!< by subset
    Stake m_total{0};
    std::conditional_t<OBJECTIVE == Objective::MAX_SUBSET, Tournament, Peak> m_peak;
};

} // namespace ns3::wsn

#endif // WSN_SCORED_PLACEMENT_H
