// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SWAP_PROPOSER_H
#define WSN_SWAP_PROPOSER_H

#include "dice.h"
#include "swap.h"

#include <vector>

namespace ns3::wsn
{

/** @return the mean number of sensors that share a target with a sensor, over a sample */
double CountNeighbors(const CoverageMap& map);

/**
 * Draws random swaps. Where sensors overlap with few others, most swaps are between two that share
 * a target, because such a pair can stand in for each other. Under needs, half of those swaps bring
 * the two together instead.
 */
class SwapProposer
{
  public:
    /** @param shape must leave no room that it could fill */
    explicit SwapProposer(const Placement& shape);

    /** @return about how many partners the swaps of one sensor are spread over */
    double CountPartners() const;

    /** @return a swap of a placed sensor. If `from` equals `to`, skip it. */
    Swap Propose(const Placement& now, Dice& dice)
    {
        const uint64_t bits = dice.Roll();
        Swap swap{};
        swap.sensor = m_crowded
                          ? now.GetMembers(Dice::Scale(
                                bits,
                                now.GetSubsetCount()))[Dice::Scale(dice.Roll(), now.GetCapacity())]
                          : Dice::Scale(bits, m_sensors);
        swap.from = now.GetSubset(swap.sensor);

        // The kinds of move come in runs, which a processor predicts.
        const uint32_t turn = m_turn++ % ROUND;
        if (turn < m_moveTurns)
        {
            swap.to = Dice::Scale(bits >> 32, now.GetSubsetCount());
            swap.other = now.HasRoom(swap.to)
                             ? m_sensors
                             : now.GetMembers(swap.to)[Dice::Scale(dice.Roll(), now.GetCapacity())];
            return swap;
        }
        if (const IndexRange& targets = m_targetsOf[swap.sensor];
            turn >= ROUND - m_nearTurns && !targets.empty())
        {
            const IndexRange& near = m_sensorsOf[targets[Dice::Scale(bits >> 32, targets.size())]];
            swap.other = dice.Pick(near);
            if (turn >= ROUND - m_gatherTurns)
            {
                return Gather(now, swap.other, swap.from, dice);
            }
        }
        else
        {
            swap.other = Dice::Scale(bits >> 32, m_sensors);
        }
        swap.to = now.GetSubset(swap.other);
        return swap;
    }

  private:
    static constexpr uint32_t ROUND = 64;

    /** @return a swap that brings the sensor to the subset */
    Swap Gather(const Placement& now, uint32_t sensor, uint32_t subset, Dice& dice) const
    {
        return now.HasRoom(subset) ? Swap{sensor, now.GetSubset(sensor), m_sensors, subset}
                                   : MakeTrade(now, sensor, dice.Pick(now.GetMembers(subset)));
    }

    CoverageMap m_map; //!< keeps the ranges valid
    uint32_t m_sensors;
    bool m_crowded; //!< whether some sensors have no room
    double m_neighbors;
    uint32_t m_moveTurns;   //!< of each round, that try to move a sensor to where there is room
    uint32_t m_nearTurns;   //!< of each round, that swap neighbors
    uint32_t m_gatherTurns; //!< of those, that bring neighbors together instead
    uint32_t m_turn{0};
    std::vector<IndexRange> m_targetsOf;
    std::vector<IndexRange> m_sensorsOf;
};

} // namespace ns3::wsn

#endif // WSN_SWAP_PROPOSER_H
