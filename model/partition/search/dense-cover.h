// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DENSE_COVER_H
#define WSN_DENSE_COVER_H

#include "model/partition/common/bit-rows.h"
#include "model/partition/common/popcount.h"
#include "swap.h"
#include "work-meter.h"

#include <vector>

namespace ns3::wsn
{

/**
 * How often each subset covers each target, as bitsets: a swap costs four popcounts for every 64
 * targets. It heeds needs, but takes each stake for 1. WeighedCover and SparseCover heed both, and
 * have the same methods. All start with every subset empty.
 */
class DenseCover : public WorkMeter
{
  public:
    explicit DenseCover(const Placement& shape);

    /** @return about how much memory it takes */
    static double CountBytes(const Placement& shape);

    /** The targets that one sensor can change in a subset. */
    struct Summary
    {
        uint64_t nearly; //!< those with one sensor fewer than they need
        uint64_t barely; //!< those with none to spare
    };

    const uint64_t* GetTargets(uint32_t sensor) const
    {
        return m_targets.GetRow(sensor);
    }

    /** UNPLACED wraps round to row 0, which stays blank. */
    const Summary* GetSummary(uint32_t subset) const
    {
        return &m_summaries[(subset + 1) * m_words];
    }

    /** @return the words in a set of targets */
    std::size_t GetWidth() const
    {
        return m_words;
    }

    /** @return the stakes that the sensor would add to the subset */
    Stake CountNew(uint32_t sensor, uint32_t subset) const
    {
        return SumNew(sensor, subset, Counter{});
    }

    BreachChange Evaluate(const Swap& swap) const
    {
        return SumChanges(swap, Counter{});
    }

    /**
     * Calls visit(target, lostIn, gainedIn) for each target that the swap would take from a subset
     * or add to one. The side that does not apply is UNPLACED.
     */
    template <typename Visitor>
    void VisitChanges(const Swap& swap, const Visitor& visit) const
    {
        VisitOneWay(swap, visit);
        VisitOneWay({swap.other, swap.to, swap.sensor, swap.from}, visit);
    }

    bool Covers(uint32_t target, uint32_t subset) const
    {
        const uint64_t signs = m_counts[FindCounters(subset, target / BITS) + m_digits];
        return (signs >> (target % BITS) & 1) == 0;
    }

    CoverDistance FindCover(uint32_t target, uint32_t subset) const
    {
        // Covers() would work these out again for each subset.
        const uint64_t* signs = &m_counts[FindCounters(0, target / BITS) + m_digits];
        const std::size_t stride = FindCounters(1, 0);
        const uint64_t bit = uint64_t{1} << (target % BITS);
        const CoverDistance distance = ScanForCover(subset, m_subsets, [=](uint32_t other) {
            return (signs[other * stride] & bit) == 0;
        });
        Charge(uint64_t{2} *
               (std::min(distance.back, m_subsets - 1) + std::min(distance.ahead, m_subsets - 1)));
        return distance;
    }

    void Apply(const Swap& swap);

  protected:
    static constexpr uint32_t BITS = 64;

    // CountNew() and Evaluate(), where weigh(word, bits) gives the stakes of some targets.

    template <typename Weigh>
    Stake SumNew(uint32_t sensor, uint32_t subset, const Weigh& weigh) const
    {
        const uint64_t* own = GetTargets(sensor);
        const Summary* summary = GetSummary(subset);
        Stake sum = 0;
        for (std::size_t word = 0; word < m_words; ++word)
        {
            sum += weigh(word, own[word] & summary[word].nearly);
        }
        return sum;
    }

    template <typename Weigh>
    BreachChange SumChanges(const Swap& swap, const Weigh& weigh) const
    {
        const uint64_t* sensor = GetTargets(swap.sensor);
        const uint64_t* other = GetTargets(swap.other);
        const Summary* from = GetSummary(swap.from);
        const Summary* to = GetSummary(swap.to);
        BreachChange change{0, 0};
        std::size_t word = 0;
        do
        {
            const uint64_t going = sensor[word] & ~other[word];
            const uint64_t coming = other[word] & ~sensor[word];
            change.from +=
                weigh(word, going & from[word].barely) - weigh(word, coming & from[word].nearly);
            change.to +=
                weigh(word, coming & to[word].barely) - weigh(word, going & to[word].nearly);
        } while (++word < m_words);
        return change;
    }

  private:
    struct Counter
    {
        int32_t operator()(std::size_t /* word */, uint64_t bits) const
        {
            return CountBits(bits);
        }
    };

    std::size_t FindCounters(uint32_t subset, std::size_t word) const
    {
        return (subset * m_words + word) * (m_digits + 1);
    }

    template <typename Visitor>
    void VisitOneWay(const Swap& swap, const Visitor& visit) const
    {
        for (std::size_t word = 0; word < m_words; ++word)
        {
            const uint64_t going = GetTargets(swap.sensor)[word] & ~GetTargets(swap.other)[word];
            const uint64_t lost = going & GetSummary(swap.from)[word].barely;
            const uint64_t gained = going & GetSummary(swap.to)[word].nearly;
            for (uint64_t bits = lost | gained; bits != 0; bits &= bits - 1)
            {
                Charge(1);
                const int bit = __builtin_ctzll(bits);
                visit(static_cast<uint32_t>(word * BITS + bit),
                      (lost >> bit & 1) != 0 ? swap.from : Placement::UNPLACED,
                      (gained >> bit & 1) != 0 ? swap.to : Placement::UNPLACED);
            }
        }
    }

    void Exchange(uint32_t subset, uint32_t leaving, uint32_t joining);

    uint32_t m_subsets;
    std::size_t m_words;  //!< in a set of targets
    std::size_t m_digits; //!< binary digits in a count
    BitRows m_targets;
    std::vector<Summary> m_summaries;

    /**
     * By subset, word and digit, the sign last: a target's sensors less its need, 64 side by side.
     */
    std::vector<uint64_t> m_counts;
};

} // namespace ns3::wsn

#endif // WSN_DENSE_COVER_H
