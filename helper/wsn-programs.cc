// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-programs.h"

#include "helper/commands/commands.h"
#include "helper/options/command.h"

#include "ns3/simulator.h"

#include <iostream>
#include <new>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr int FAILURE = 1;
constexpr int BAD_INPUT = 2;

int
Execute(const Command& command, int argc, const char* const* argv, void (*job)(const OptionValues&))
{
    int status = 0;
    const auto fail = [&](int code, const char* message) {
        std::cerr << command.name << ": " << message << '\n';
        status = code;
    };
    try
    {
        job(ReadCommandLine(command, {argv + std::min(argc, 1), argv + argc}));
        if (!std::cout.flush())
        {
            fail(FAILURE, "cannot write to standard output");
        }
    }
    catch (const std::invalid_argument& error)
    {
        fail(BAD_INPUT, error.what());
    }
    catch (const std::bad_alloc&)
    {
        fail(FAILURE, "out of memory; try a smaller network");
    }
    catch (const std::exception& error)
    {
        fail(FAILURE, error.what());
    }
    Simulator::Destroy();
    return status;
}

} // namespace

int
RunProgram(int argc, const char* const* argv)
{
    const Command command{"wsn-run", "Simulates one sensor network to the end of its life.", {}};
    return Execute(command, argc, argv, Run);
}

int
PartitionProgram(int argc, const char* const* argv)
{
    const Command command{"wsn-partition",
                          "Computes and scores one schedule, with no simulation. Options for time, "
                          "currents and\nthe link have no effect here, and files are written only "
                          "to a given output folder.",
                          {{"battery", "1"}, {"out", ""}}};
    return Execute(command, argc, argv, Partition);
}

int
CompareProgram(int argc, const char* const* argv)
{
    const Command command{
        "wsn-compare",
        "Simulates one deployment under four regimes: always-on and unlimited "
        "(disjoint covers)\nwith no limit on bandwidth, then oversubscribed (the same "
        "covers) and limited (the\nchosen partitioner) at W.",
        {}};
    return Execute(command, argc, argv, Compare);
}

} // namespace ns3::wsn
