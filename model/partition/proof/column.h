// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COLUMN_H
#define WSN_COLUMN_H

#include "model/partition/common/bit-rows.h"
#include "model/partition/common/popcount.h"

#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/** To cover the most (subset, target) pairs with K disjoint subsets of at most W sensors. */
struct Problem
{
    BitRows targets; //!< of each sensor
    uint32_t sensors;
    uint32_t subsets;
    uint32_t bandwidth;
};

/** A subset that a partition might use. */
struct Column
{
    std::vector<uint32_t> sensors; //!< ascending
    uint32_t covered{};            //!< the targets that they cover
};

/**
 * Prices are whole numbers, in this many parts of a target. Any prices give a valid bound: K
 * disjoint columns cover no more than all the prices plus K times the largest profit. So the
 * solver only suggests prices, and no proof rests on its floating-point arithmetic.
 */
constexpr int64_t PARTS = int64_t{1} << 20;

/** What each sensor costs a column; 0 or more. */
using Prices = std::vector<int64_t>;

/** @return what the column covers, less the prices of its sensors */
inline int64_t
GetProfit(const Column& column, const Prices& prices)
{
    int64_t profit = PARTS * column.covered;
    for (const uint32_t sensor : column.sensors)
    {
        profit -= prices[sensor];
    }
    return profit;
}

/** @return how many of the sensor's targets are in the set */
inline int64_t
CountCommon(const BitRows& targets, uint32_t sensor, const std::vector<uint64_t>& set)
{
    const uint64_t* own = targets.GetRow(sensor);
    int64_t count = 0;
    for (std::size_t word = 0; word < set.size(); ++word)
    {
        count += CountBits(own[word] & set[word]);
    }
    return count;
}

/** The targets that some sensors cover never, and exactly once. */
struct Tally
{
    void Count(const BitRows& targets, const std::vector<uint32_t>& sensors)
    {
        never.assign(targets.GetWidth(), ~uint64_t{0});
        once.assign(targets.GetWidth(), 0);
        covered = 0;
        for (const uint32_t sensor : sensors)
        {
            const uint64_t* own = targets.GetRow(sensor);
            for (std::size_t word = 0; word < never.size(); ++word)
            {
                const uint64_t fresh = own[word] & never[word];
                once[word] = (once[word] & ~own[word]) | fresh;
                never[word] &= ~fresh;
                covered += CountBits(fresh);
            }
        }
    }

    std::vector<uint64_t> never;
    std::vector<uint64_t> once;
    uint32_t covered{};
};

} // namespace ns3::wsn

#endif // WSN_COLUMN_H
