// SPDX-License-Identifier: GPL-2.0-only

#include "helper/programs/settings/options.h"
#include "test/support/programs.h"

#include <boost/algorithm/string/split.hpp>

#include <sstream>

namespace ns3::wsn
{
namespace
{

using testing::ContainsRegex;
using Help = Programs;

TEST_F(Help, StartsWithExamplesAndTheCommonOptions)
{
    EXPECT_THAT(ReadHelp("run"),
                ContainsRegex("\nExamples:\n(    [^\n]*run --[^\n]*\n){2}\nProgram Options:\n"
                              "  Common options\n    --sensors:.*\n\n  Time\n    --cycle:"));
}

TEST_F(Help, HasExamplesThatRunWithoutANote)
{
    for (const std::string command : {"run", "partition", "compare", "sweep"})
    {
        const std::string help = ReadHelp(command);
        std::istringstream lines(help.substr(help.find("Examples:\n") + 10));
        int examples = 0;
        for (std::string line; std::getline(lines, line) && !line.empty(); ++examples)
        {
            Arguments arguments;
            boost::split(arguments, line.substr(line.find("--")), [](char c) { return c == ' '; });
            arguments.push_back("--out=" + command + std::to_string(examples));
            const Outcome outcome = Call(command, arguments);
            EXPECT_EQ(outcome.status, 0) << line;
            EXPECT_THAT(outcome.err, testing::Not(testing::HasSubstr("no effect"))) << line;
        }
        EXPECT_EQ(examples, 2) << command;
    }
}

TEST_F(Help, OfPartitionListsOnlyWhatBearsOnIt)
{
    const std::string help = ReadHelp("partition");
    const Json recorded = CallForJson("partition", {})["options"];
    for (const Option& option : GetOptions())
    {
        const bool bears = recorded.contains(option.name) || option.scope == Scope::OUTPUT;
        EXPECT_EQ(help.find("--" + option.name + ":") != std::string::npos, bears) << option.name;
    }
}

TEST_F(Help, PartitionTakesTheRestWithANote)
{
    const Outcome outcome = Call("partition", {"--cycle=5s", "--shift=1h", "--link=lr-wpan"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.err,
              "note: --cycle has no effect, as a partition simulates nothing\n"
              "note: --link has no effect, as a partition simulates nothing\n");
    EXPECT_THAT(Call("sweep", {"--mode=partition", "--cycle=5s"}).err,
                testing::HasSubstr("--cycle has no effect"));
    EXPECT_EQ(Call("partition", {"--range=99", "--baseStation=1x1", "--saveDeployment=d"}).err, "");
}

TEST_F(Help, TheTableLeadsWithResultsAndShowsOnlyChangedOptions)
{
    EXPECT_THAT(Call("partition", {"--bandwidth=10"}).out,
                ContainsRegex("^subset .*\noptions +the defaults\n"));
    EXPECT_THAT(Call("run", {"--stop=1h", "--cycle=1min", "--battery=5.2Wh"}).out,
                ContainsRegex("^simulated .*\noptions +stop=1h\n"));
    EXPECT_THAT(Call("run", {"--stop=1h", "--ns3::wsn::SlottedLink::DataRate=1kbps"}).out,
                ContainsRegex("\noptions +stop=1h ns3::wsn::SlottedLink::DataRate=1000bps\n"));
}

} // namespace
} // namespace ns3::wsn
