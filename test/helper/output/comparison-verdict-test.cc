// SPDX-License-Identifier: GPL-2.0-only

#include "helper/output/comparison-verdict.h"

#include <gmock/gmock.h>

#include <sstream>

namespace ns3::wsn
{
namespace
{

// 6.4375 days, and a cost of 18.75%, each lie halfway between two printed figures.
TEST(ComparisonVerdict, ASolversLastDigitsChangeNoFigure)
{
    const RegimeRecords regimes(4, {"limited", "minbreach", 4});
    for (const double noise : {-1e-11, 0.0, 1e-11})
    {
        const double limited = 0.8125 * 6.4375 * 86400;
        const double unlimited = 6.4375 * 86400 * (1 + noise);
        std::ostringstream text;
        PrintVerdict(text, regimes, {{{0.1, limited, limited}}, {{0.1, unlimited, unlimited}}}, 0);
        EXPECT_THAT(text.str(), testing::ContainsRegex("\n0.1 +6.438 days +5.23 days +18.8%\n"))
            << noise;
    }
}

} // namespace
} // namespace ns3::wsn
