// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROBLEM_H
#define WSN_PROBLEM_H

#include "model/coverage/stakes.h"
#include "model/partition/common/bit-rows.h"
#include "model/partition/common/popcount.h"

#include "ns3/wsn-coverage-map.h"

#include <vector>

namespace ns3::wsn
{

/** The most parts into which prices divide a stake. */
constexpr int64_t MOST_PARTS = int64_t{1} << 20;

/**
 * To cover the most stakes with K disjoint subsets of at most W sensors. It leaves out the targets
 * that have no stake, and those that no such subset can cover.
 */
struct Problem
{
    Problem(const CoverageMap& map, uint32_t subsetCount, uint32_t capacity);

    /** @return the stakes of the sensor's targets that are in the set */
    Stake Weigh(uint32_t sensor, const uint64_t* set) const
    {
        const uint64_t* own = targets.GetRow(sensor);
        Stake sum = 0;
        if (!HasStakes())
        {
            for (std::size_t word = 0; word < targets.GetWidth(); ++word)
            {
                sum += CountBits(own[word] & set[word]);
            }
            return sum;
        }
        for (std::size_t word = 0; word < targets.GetWidth(); ++word)
        {
            if (const uint64_t bits = own[word] & set[word]; bits != 0 || word == 0)
            {
                const Stake* table = &byteStakes[word * 8 * 256];
#pragma GCC unroll 8
                for (std::size_t byte = 0; byte < 8; ++byte)
                {
                    sum += table[byte * 256 + (bits >> 8 * byte & 255)];
                }
            }
        }
        return sum;
    }

    /** @return the work of Weigh(), in words whose bits are only counted */
    double GetRowWork() const
    {
        return static_cast<double>(targets.GetWidth()) * (HasStakes() ? 4 : 1);
    }

    bool HasStakes() const
    {
        return !byteStakes.empty();
    }

    /**
     * With no needs, an empty subset can take a sensor from another at no loss. With them, the best
     * partition may have subsets that cover nothing.
     */
    bool HasNeeds() const
    {
        return mostNeed > 1;
    }

    /**
     * @param worth in stakes: what a solver suggests, which need not even be a number
     * @return a price that gives a valid bound
     */
    int64_t ToPrice(double worth) const;

    uint32_t sensors;
    uint32_t subsets;
    uint32_t bandwidth;
    uint32_t mostNeed{1};
    BitRows targets;           //!< of each sensor
    BitRows byNeed;            //!< the targets that need as many sensors as the row's number
    std::vector<Stake> stakes; //!< of each target, and 0 if it is left out
    Stake total{0};
    Stake typicalStake{1};

    /** By each byte of a row and its value, the stakes of its targets; none if each is 1. */
    std::vector<Stake> byteStakes;

    /**
     * Prices are whole numbers, in this many parts of a stake: as many as let no sum of prices
     * overflow, which is 0 if there are too many seats for the stakes.
     */
    int64_t parts{0};
    int64_t mostPrice{0}; //!< in parts; no column covers more
};

/** How many more sensors each target needs, once some are chosen. */
class Tally
{
  public:
    void Count(const Problem& problem, const std::vector<uint32_t>& sensors)
    {
        m_width = problem.targets.GetWidth();
        m_rows.assign(problem.byNeed.GetRow(0), problem.byNeed.GetRow(problem.mostNeed) + m_width);
        m_covered = 0;
        for (const uint32_t sensor : sensors)
        {
            Extend(problem, *this, sensor);
        }
    }

    /** Becomes a tally, which may be this one, with one more sensor. */
    void Extend(const Problem& problem, const Tally& before, uint32_t sensor)
    {
        m_covered = before.m_covered + problem.Weigh(sensor, before.GetShortBy(1));
        m_width = before.m_width;
        m_rows.resize(before.m_rows.size());
        const uint64_t* own = problem.targets.GetRow(sensor);
        const uint64_t* from = before.m_rows.data();
        uint64_t* to = m_rows.data();
        const std::size_t width = m_width;
        const std::size_t last = m_rows.size() - width;
        for (std::size_t word = 0; word < width; ++word)
        {
            const uint64_t bits = own[word];
            for (std::size_t i = word; i < last; i += width)
            {
                to[i] = (from[i] & ~bits) | (from[i + width] & bits);
            }
            to[last + word] = from[last + word] & ~bits;
        }
    }

    /** @return the targets that lack so many sensors; for 0, those that have none to spare */
    const uint64_t* GetShortBy(std::size_t count) const
    {
        return &m_rows[count * m_width];
    }

    Stake GetCovered() const
    {
        return m_covered;
    }

  private:
    std::size_t m_width{0};
    std::vector<uint64_t> m_rows;
    Stake m_covered{0};
};

} // namespace ns3::wsn

#endif // WSN_PROBLEM_H
