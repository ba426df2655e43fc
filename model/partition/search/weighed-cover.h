// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WEIGHED_COVER_H
#define WSN_WEIGHED_COVER_H

#include "dense-cover.h"

#include <vector>

namespace ns3::wsn
{

/**
 * A DenseCover that heeds stakes, which no popcount can add up.
 *
 * It either adds them target by target, or keeps tables of what each sensor would bring in place of
 * each other. A swap then costs six reads to evaluate, however many targets there are, and far more
 * to apply. That pays because a search turns down nearly every swap.
 */
class WeighedCover : private DenseCover
{
  public:
    WeighedCover(const Placement& shape, bool tables);

    using DenseCover::Covers;
    using DenseCover::FindCover;
    using DenseCover::TakeWork;
    using DenseCover::VisitChanges;

    Stake CountNew(uint32_t sensor, uint32_t subset) const
    {
        return m_tables ? GetNew(subset)[sensor] : SumNew(sensor, subset, Adder{m_stakes.data()});
    }

    BreachChange Evaluate(const Swap& swap) const
    {
        return m_tables ? BreachChange{LookUp(swap.from, swap.sensor, swap.other),
                                       LookUp(swap.to, swap.other, swap.sensor)}
                        : SumChanges(swap, Adder{m_stakes.data()});
    }

    /** Only with tables. @return what the subset's breach rises by if a member is replaced */
    Stake LookUp(uint32_t subset, uint32_t leaving, uint32_t joining) const
    {
        return m_sole[leaving] - m_shared[leaving * m_stride + joining] - GetNew(subset)[joining];
    }

    /** Too long to gain from being copied into each search. */
    [[gnu::noinline]] void Apply(const Swap& swap);

  private:
    struct Adder
    {
        Stake operator()(std::size_t word, uint64_t bits) const
        {
            Stake sum = 0;
            for (; bits != 0; bits &= bits - 1)
            {
                sum += stakes[word * BITS + __builtin_ctzll(bits)];
            }
            return sum;
        }

        const Stake* stakes;
    };

    /** UNPLACED wraps round to row 0, which stays blank. */
    const Stake* GetNew(uint32_t subset) const
    {
        return &m_new[(subset + 1) * m_stride];
    }

    /** Enters the swap's targets in the tables (+1), or takes them out (-1), for one subset. */
    void Enter(const Swap& swap, uint32_t subset, Stake sign);

    void EnterTarget(uint32_t target, uint32_t subset, Stake stake, bool barely);

    CoverageMap m_map; //!< keeps the ranges valid
    std::vector<Stake> m_stakes;
    bool m_tables;

    // Each row has a cell for every sensor, and one for nobody.
    std::size_t m_stride;
    std::vector<Stake> m_new;    //!< by subset: what each sensor would add to it
    std::vector<Stake> m_sole;   //!< what a sensor's subset would lose with it
    std::vector<Stake> m_shared; //!< by sensor: how much more each would add if that one left
    std::vector<uint32_t> m_subsetOf;
    std::vector<IndexRange> m_sensorsOf;
};

} // namespace ns3::wsn

#endif // WSN_WEIGHED_COVER_H
