// SPDX-License-Identifier: GPL-2.0-only

#include "programs.h"

#include "ns3/config.h"
#include "ns3/wsn-programs.h"

#include <cstdio>

namespace ns3::wsn
{

int
Programs::Start(const std::string& command, const Arguments& arguments)
{
    std::vector<const char*> argv{"wsn"};
    for (const std::string& argument : arguments)
    {
        argv.push_back(argument.c_str());
    }
    const std::map<std::string, int (*)(int, const char* const*)> programs{
        {"run", RunProgram},
        {"partition", PartitionProgram},
        {"compare", CompareProgram},
        {"sweep", SweepProgram},
        {"paper", PaperProgram}};
    return programs.at(command)(static_cast<int>(argv.size()), argv.data());
}

Programs::Outcome
Programs::Call(const std::string& command, const Arguments& arguments)
{
    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const int status = Start(command, arguments);
    Config::Reset();
    return {status, testing::internal::GetCapturedStdout(), testing::internal::GetCapturedStderr()};
}

std::string
Programs::ReadHelp(const std::string& command, Arguments arguments)
{
    arguments.emplace_back("--PrintHelp");
    const auto printHelp = [&] { // it exits
        std::ignore = std::freopen("help", "w", stdout);
        Start(command, arguments);
    };
    EXPECT_EXIT(printHelp(), testing::ExitedWithCode(0), "");
    return ReadFile("help");
}

Json
Programs::CallForJson(const std::string& command, Arguments arguments)
{
    arguments.emplace_back("--json");
    const Outcome outcome = Call(command, arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return Json::parse(outcome.out);
}

} // namespace ns3::wsn
