// SPDX-License-Identifier: GPL-2.0-only

#include "groups.h"
#include "helper/support/quantity.h"

#include <algorithm>
#include <array>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <set>
#include <stdexcept>

namespace ns3::wsn
{
namespace
{

struct Group
{
    const char* name;
    const char* subject;
    Verdict (*add)();
};

constexpr std::array<Group, 17> GROUPS{{
    {"slotted", "the slotted link, against bare devices and stock parts", AddSlottedGroup},
    {"scale", "the cost of a report as the network grows", AddScaleGroup},
    {"motion", "a cycle in which targets move, against a still one", AddMotionGroup},
    {"relays", "the cost of a relayed frame as the network grows", AddRelayGroup},
    {"memory", "peak memory as the simulated time grows", AddMemoryGroup},
    {"skip", "skipping steady cycles, against sending every packet", AddSkipGroup},
    {"large", "the whole life of 100,000 sensors", AddLargeGroup},
    {"lr-wpan", "IEEE 802.15.4, against a bare loop", AddLrWpanGroup},
    {"cbc", "anneal and exact, against Cbc on the paper's integer program", AddCbcGroup},
    {"weights", "anneal with weights, against exact and against no weights", AddWeightsGroup},
    {"minbreach", "MINBREACH, against its literal version and as N grows", AddMinBreachGroup},
    {"relaxation", "RELAXATION, against Clp's default solve", AddRelaxationGroup},
    {"covers", "disjoint-covers, against plain and row-weighted greedy", AddCoversGroup},
    {"replan", "planning after a death, against a cold start", AddReplanGroup},
    {"external", "an epoch's exchange with a partitioner in Python", AddExternalGroup},
    {"launcher", "what ./wsn adds to a command", AddLauncherGroup},
    {"build", "a first build", AddBuildGroup},
}};

void
PrintHelp()
{
    std::cout << "Usage: ./wsn bench [GROUP...] [--raw=FILE]\n\n"
                 "Measures the groups that are named, or all. The status is 1 if a target is "
                 "missed.\n--raw writes every try to the file, as Google Benchmark's JSON.\n\n";
    for (const Group& group : GROUPS)
    {
        std::cout << "  " << std::left << std::setw(12) << group.name << group.subject << '\n';
    }
}

int
Bench(const std::vector<std::string>& arguments)
{
    const std::string rawOption = "--raw=";
    std::set<std::string> chosen;
    std::string rawFile;
    for (const std::string& argument : arguments)
    {
        const auto isNamed = [&](const Group& group) { return argument == group.name; };
        if (argument == "--help" || argument == "-h")
        {
            PrintHelp();
            return 0;
        }
        if (std::any_of(GROUPS.begin(), GROUPS.end(), isNamed))
        {
            chosen.insert(argument);
        }
        else if (argument.rfind(rawOption, 0) == 0 && argument != rawOption)
        {
            rawFile = argument.substr(rawOption.size());
        }
        else
        {
            throw std::invalid_argument(Quote(argument) +
                                        " is neither a group nor --raw=FILE; --help lists them");
        }
    }

    std::vector<std::pair<Group, Verdict>> verdicts;
    for (const Group& group : GROUPS)
    {
        if (chosen.empty() || chosen.count(group.name) > 0)
        {
            verdicts.emplace_back(group, group.add());
        }
    }
    if (!rawFile.empty() && !std::ofstream(rawFile, std::ios::app))
    {
        throw std::invalid_argument("--raw: cannot write " + Quote(rawFile));
    }
    const Samples samples = TakeMeasurements(rawFile);

    Scoreboard board(std::cout);
    for (const auto& [group, verdict] : verdicts)
    {
        std::cout << group.name << ": " << group.subject << '\n';
        verdict(samples, board);
        std::cout << '\n';
    }
    std::cout << "Targets missed: " << board.CountMisses() << '\n';
    return board.CountMisses() == 0 ? 0 : 1;
}

} // namespace
} // namespace ns3::wsn

int
main(int argc, char* argv[])
{
    try
    {
        return ns3::wsn::Bench({argv + 1, argv + argc});
    }
    catch (const std::exception& error)
    {
        std::cerr << "wsn-bench: " << error.what() << '\n';
        return dynamic_cast<const std::invalid_argument*>(&error) != nullptr ? 2 : 1;
    }
}
