// SPDX-License-Identifier: GPL-2.0-only

#include "helper/output/measures.h"
#include "test/support/programs.h"

#include <set>
#include <sstream>

namespace ns3::wsn
{
namespace
{

using DeclaredMeasures = Programs;

TEST_F(DeclaredMeasures, AreWholeAndListedInTheOrderOfTheJson)
{
    for (const std::string mode : {"run", "partition"})
    {
        const Json json = CallForJson(mode, {"--sensors=4", "--battery=1"});
        auto entry = json.begin();
        std::set<std::string> earlier{""};
        std::set<int> ranks;
        for (const Measure& measure : ListMeasures(mode))
        {
            SCOPED_TRACE(measure.key);
            ASSERT_EQ((entry++).key(), measure.key);
            EXPECT_THAT(measure.meaning, testing::EndsWith("."));
            EXPECT_EQ(earlier.count(measure.before), 1U);
            EXPECT_TRUE(measure.figure.rank == 0 || ranks.insert(measure.figure.rank).second);
            earlier.insert(measure.key);
        }
    }
}

TEST_F(DeclaredMeasures, GiveTheTableThatScriptsPrint)
{
    Summary summary;
    summary.simulated = Hours(36);
    summary.stopReason = StopReason::TIME;
    summary.breachRate = 1.0 / 3;
    summary.plannedAreaBreachRate = 0.5;
    summary.latencyMax = MilliSeconds(2);
    summary.reportsSent = 5;
    summary.link.framesSent = 6;
    summary.events = EventMeasures{3, 0, 0, Seconds(30)};
    summary.energyUsed = 2.0 / 3;
    std::ostringstream table;
    table << summary;
    EXPECT_EQ(table.str(), R"(simulated               1.5 d, until the stop time
epochs                  0
lifetime                -
first death             -
half dead               -
coverage lifetime       0 s
breach rate, planned    -
breach rate, sensing    -
breach rate, delivered  0.3333
breach rate by area     planned 0.5, sensing -, delivered -
longest breach          0 s
latency                 mean -, p95 -, max 2 ms
reports                 5 sent, 0 delivered
delivery ratio          0
samples lost            0
energy used             0.666666667 J
frames sent             6
events                  3
events missed           0
detection latency, mean 30 s
detection latency, p95  -
)");
}

} // namespace
} // namespace ns3::wsn
