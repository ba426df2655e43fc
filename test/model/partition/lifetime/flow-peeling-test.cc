// SPDX-License-Identifier: GPL-2.0-only

#include "model/partition/lifetime/flow-peeling.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace ns3::wsn
{
namespace
{

TEST(FlowPeeling, SplitsAForkAndDropsLoopsAndDeadEnds)
{
    // A frame costs its sender 1, and nothing else costs.
    Relaying relaying;
    relaying.motes.resize(6);
    relaying.getHop = [](uint32_t, uint32_t) { return Relaying::Hop{1, 0}; };
    ReportTracer tracer(relaying);

    // Sensors 0 and 1 report over 1, which forks to 2 and 3. Then 7 more go round 1, 2 and 4, and
    // a rounding error leads to 5.
    constexpr uint32_t SINK = Relaying::SINK;
    const HopFlows flows{{{1, 10}, {5, 1e-9}},
                         {{2, 4 + 7}, {3, 16}},
                         {{4, 7}, {SINK, 4}},
                         {{SINK, 16}},
                         {{1, 7}},
                         {}};
    const RoutedPlan plan = PeelFlows({{{0, 1}}, {10}, 10}, flows, tracer);
    EXPECT_EQ(plan.lifetime, 10);
    EXPECT_EQ(plan.subsets.size(), 2U);
    EXPECT_THAT(plan.GetLoads(6), testing::ElementsAre(10, 20, 4, 16, 0, 0));
}

} // namespace
} // namespace ns3::wsn
