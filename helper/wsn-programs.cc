// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-programs.h"

#include "helper/options/command.h"
#include "helper/output/csv.h"
#include "helper/output/output-folder.h"
#include "helper/output/progress-line.h"
#include "helper/output/provenance.h"
#include "helper/output/result-json.h"
#include "helper/output/tables.h"

#include "ns3/simulator.h"
#include "ns3/wsn-run-log.h"

#include <unistd.h>

#include <iostream>
#include <new>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr int FAILURE = 1;
constexpr int BAD_INPUT = 2;

/** Tells the user of what is valid, but may not be what they meant. */
void
PrintNotes(const OptionValues& values, const Deployment& deployment, const Json& settings)
{
    for (const std::string& note : deployment.notes)
    {
        std::cerr << "note: " << note << '\n';
    }
    for (const char* name : {"range", "battery"})
    {
        if (values.count(name) > 0 && settings["options"][name].is_null())
        {
            std::cerr << "note: --" << name << " has no effect, as the sensor file has a " << name
                      << " column\n";
        }
    }
    const Json& partitioner = settings["options"]["partitioner"];
    for (const char* name : {"effort", "timeLimit"})
    {
        if (values.count(name) > 0 &&
            (partitioner == "minbreach" || partitioner == "relaxation" || partitioner == "random"))
        {
            std::cerr << "note: --" << name << " has no effect, as "
                      << partitioner.get<std::string>() << " does not search\n";
        }
    }
}

void
RefuseEndlessRun(const Json& options)
{
    const Json free = "0A";
    if (options["awakeCurrent"] == free && options["txCurrent"] == free &&
        (options["stop"] == "end" || options["stop"] == "first-death"))
    {
        throw std::invalid_argument("with --awakeCurrent and --txCurrent both 0 an awake sensor "
                                    "never dies; give --stop a time");
    }
}

void
Run(const OptionValues& values)
{
    const Request request = MakeRequest(values);
    const Network network = request.scenario.Install();
    const Json settings = DescribeSettings(network);
    RefuseEndlessRun(settings["options"]);
    RunLog log(network, request.out.empty() ? "results" : request.out);
    if (request.packetLog)
    {
        log.EnablePacketLog();
    }
    PrintNotes(values, network.GetDeployment(), settings);
    {
        std::optional<ProgressLine> progress;
        if (isatty(STDERR_FILENO) != 0)
        {
            progress.emplace(network, std::cerr, std::chrono::milliseconds(250));
        }
        Simulator::Run();
    }
    const std::vector<std::string> paths = log.Write();
    if (request.json)
    {
        std::cout << ToText(ToJson(network));
        return;
    }
    PrintHeading(std::cout, settings, network.GetDeployment().map);
    std::cout << network.GetSummary();
    PrintPaths(std::cout, paths);
}

void
WriteSchedule(std::ostream& os, const PartitionResult& result)
{
    os << "subset,share,sensor\n";
    for (uint32_t k = 0; k < result.schedule.size(); ++k)
    {
        for (const uint32_t sensor : result.schedule[k].sensors)
        {
            WriteCsvRow(os, k, result.schedule[k].share, result.deployment.sensorIds[sensor]);
        }
    }
}

void
Partition(const OptionValues& values)
{
    OptionValues withDefaults = values;
    if (values.count("ns3::wsn::Battery::InitialEnergy") == 0)
    {
        withDefaults.emplace("battery", "1");
    }
    const Request request = MakeRequest(withDefaults);
    std::optional<OutputFolder> folder;
    std::ostream* jsonFile = nullptr;
    std::ostream* csvFile = nullptr;
    if (!request.out.empty())
    {
        folder.emplace(request.out, request.deployment);
        jsonFile = &folder->Open("partition.json");
        csvFile = &folder->Open("schedule.csv");
    }

    const PartitionResult result = request.scenario.Partition();
    const Json json = ToJson(result, request.volts);
    PrintNotes(values, result.deployment, json);
    std::vector<std::string> paths;
    if (jsonFile != nullptr)
    {
        *jsonFile << ToText(json);
        WriteSchedule(*csvFile, result);
        paths = folder->Commit();
    }
    if (request.json)
    {
        std::cout << ToText(json);
        return;
    }
    PrintHeading(std::cout, json, result.input.map);
    std::cout << result;
    PrintPaths(std::cout, paths);
}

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

} // namespace ns3::wsn
