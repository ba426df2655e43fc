// SPDX-License-Identifier: GPL-2.0-only

#include "stakes.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @return the least number that makes a whole number of the ratio; or one above the most */
long double
FindDenominator(long double ratio, long double most)
{
    // A spreadsheet writes 15 digits, of both weights.
    const long double tolerance = 1e-14L * ratio;
    // These are the denominators of the ratio's continued fraction.
    long double before = 0;
    long double denominator = 1;
    long double rest = ratio;
    while (denominator <= most && std::abs(ratio * denominator - std::round(ratio * denominator)) >
                                      tolerance * denominator)
    {
        rest = 1 / (rest - std::floor(rest));
        before = std::exchange(denominator, std::floor(rest) * denominator + before);
    }
    return denominator;
}

/** @return the largest unit of which each is a whole number, as a decimal has it; or else 0 */
long double
FindDecimalUnit(const std::vector<double>& weights, long double total)
{
    // A double has 15 digits that can be trusted.
    for (int decimals = 0; total * std::pow(10.0L, decimals) < 1e15L; ++decimals)
    {
        const long double scale = std::pow(10.0L, decimals);
        Stake divisor = 0;
        const auto isWhole = [&](double weight) {
            const Stake whole = std::llround(weight * scale);
            divisor = std::gcd(divisor, whole);
            return std::abs(weight * scale - whole) <= 0x1p-52L * weight * scale;
        };
        if (std::all_of(weights.begin(), weights.end(), isWhole))
        {
            return divisor / scale;
        }
    }
    return 0;
}

/** @return likewise for any simple ratios, such as thirds; or else a unit below the finest */
long double
FindRatioUnit(const std::vector<double>& weights, long double finest)
{
    long double unit = HUGE_VALL;
    for (const double weight : weights)
    {
        unit = weight > 0 ? std::min<long double>(unit, weight) : unit;
    }
    for (std::size_t i = 0; i < weights.size() && unit >= finest; ++i)
    {
        unit /= FindDenominator(weights[i] / unit, unit / finest);
    }
    return unit;
}

} // namespace

std::vector<Stake>
ToStakes(const std::vector<double>& weights)
{
    const long double total = std::accumulate(weights.begin(), weights.end(), 0.0L);
    const long double finest = total / MOST_STAKES;
    const long double decimal = FindDecimalUnit(weights, total);
    const long double unit =
        decimal >= finest ? decimal : std::max(FindRatioUnit(weights, finest), finest);

    std::vector<Stake> stakes(weights.size());
    std::transform(weights.begin(), weights.end(), stakes.begin(), [unit](double weight) {
        return std::max<Stake>(std::llround(weight / unit), weight > 0 ? 1 : 0);
    });
    return stakes;
}

} // namespace ns3::wsn
