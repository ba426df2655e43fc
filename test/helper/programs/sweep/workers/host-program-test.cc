// SPDX-License-Identifier: GPL-2.0-only

#include "helper/programs/sweep/workers/host-program.h"

#include <gtest/gtest.h>

namespace ns3::wsn
{
namespace
{

TEST(HostProgram, KnowsOurProgramsByTheirWholeName)
{
    const OptionValues run{{"sensors", "4"}};
    const auto describe = [&](const std::string& path) {
        return HostProgram(path, "./wsn").DescribeRun("partition", run);
    };
    EXPECT_EQ(describe("/b/wsn-sweep"), "./wsn partition --sensors=4");
    EXPECT_EQ(describe("/b/ns3.48-wsn-sweep-debug"), "./wsn partition --sensors=4");
    EXPECT_EQ(describe("/b/ns3-dev-wsn-paper"), "./wsn partition --sensors=4");
    EXPECT_EQ(describe("/b/ns3.48-my-wsn-sweep-debug"),
              "/b/ns3.48-my-wsn-sweep-debug --once --mode=partition --sensors=4");
    EXPECT_EQ(describe("/b/wsn-sweep2"), "/b/wsn-sweep2 --once --mode=partition --sensors=4");
}

TEST(HostProgram, RepeatsARunOfThePaperWithAProgramThatCan)
{
    EXPECT_EQ(HostProgram("/b/ns3.42-wsn-paper-default", "").DescribeRun("partition", {}),
              "/b/ns3.42-wsn-partition-default");
}

} // namespace
} // namespace ns3::wsn
