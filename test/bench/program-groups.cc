// SPDX-License-Identifier: GPL-2.0-only

#include "groups.h"
#include "helper/support/process.h"
#include "helper/support/temporary-folder.h"

#include "ns3/string.h"
#include "ns3/wsn-scenario-helper.h"

#include <sys/resource.h>

#include <algorithm>
#include <fstream>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

using Words = std::vector<std::string>;

constexpr const char* LAUNCHER = WSN_SOURCE_DIR "/wsn";
constexpr const char* RUN_PROGRAM = WSN_BINARY_DIR "/bin/wsn-run";
constexpr const char* SWEEP_PROGRAM = WSN_BINARY_DIR "/bin/wsn-sweep";

/** @return the processor seconds of all the processes that have been waited for */
double
GetChildrensSeconds()
{
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

/**
 * Runs a command in an empty folder. GNU time reads its peak memory, as a child of this process
 * would start its count at our own.
 */
Sample
TimeCommand(const Words& command)
{
    const TemporaryFolder folder;
    Words words{"time", "--format=%M", "--output=peak"};
    words.insert(words.end(), command.begin(), command.end());
    const double before = GetChildrensSeconds();
    const Stopwatch watch;
    const Finished finished = RunProcess(words, folder.GetPath());
    const double seconds = watch.GetSeconds();

    double kibibytes = 0;
    if (!finished.succeeded || !(std::ifstream(folder.GetPath() / "peak") >> kibibytes))
    {
        throw std::runtime_error(JoinForShell(command) +
                                 " failed: " + JoinLastLines(finished.err, 3));
    }
    return {seconds,
            {{"megabytes", kibibytes * 1024 / 1e6}, {"processor", GetChildrensSeconds() - before}}};
}

void
AddCommand(const std::string& name, Tries tries, const Words& command)
{
    AddMeasurement(name, tries, [command] { return TimeCommand(command); });
}

/**
 * Times an epoch of the Python example at N = 100, its own work included. One sensor after another
 * is left out, so that no answer is used again.
 *
 * @param moving whether the map changes too, and so is sent each time
 */
Sample
TimeExchange(bool moving)
{
    constexpr uint32_t SENSORS = 100;
    constexpr uint32_t EPOCHS = 2000;
    ScenarioHelper scenario;
    scenario.SetRandomCoverage(SENSORS, 50, 8);
    scenario.SetPartitioner("external",
                            "Program",
                            StringValue(WSN_SOURCE_DIR "/examples/wsn-dealer.py"));
    const PartitionResult first = scenario.Partition();
    std::vector<PartitionInput> inputs(SENSORS, first.input);
    for (uint32_t i = 0; i < SENSORS; ++i)
    {
        PartitionInput& input = inputs[i];
        std::vector<uint32_t> order = input.living;
        std::rotate(order.begin(), order.begin() + i, order.end());
        input.map = moving ? input.map.Restrict(order) : input.map;
        input.living.erase(input.living.begin() + i);
        for (uint32_t sensor = 0; sensor < SENSORS; ++sensor)
        {
            input.energy[sensor] = 18720 / (1.1 + i + sensor); // with all their digits
        }
    }
    first.partitioner->Partition(inputs.back()); // starts the program
    const Stopwatch watch;
    for (uint32_t epoch = 0; epoch < EPOCHS; ++epoch)
    {
        first.partitioner->Partition(inputs[epoch % SENSORS]);
    }
    return {watch.GetSeconds() / EPOCHS, {{"start", first.solveTime}}};
}

} // namespace

Verdict
AddMemoryGroup()
{
    struct Case
    {
        std::string name;
        Words options;
        int days;
    };

    const std::vector<Case> cases{{"slotted", {"--skip=off"}, 15},
                                  {"skipping", {"--eventInterval=1h"}, 15},
                                  {"events, failures, losses",
                                   {"--sensors=1000",
                                    "--partitioner=greedy",
                                    "--eventInterval=1h",
                                    "--failureMtbf=1000d",
                                    "--packetErrorRate=0.1"},
                                   100},
                                  {"lr-wpan", {"--link=lr-wpan"}, 5}};
    for (const Case& each : cases)
    {
        for (const int times : {1, 10})
        {
            Words command{RUN_PROGRAM, "--stop=" + std::to_string(times * each.days) + "d"};
            command.insert(command.end(), each.options.begin(), each.options.end());
            AddCommand("memory/" + each.name + "/" + std::to_string(times), Tries::ONCE, command);
        }
    }
    return [cases](const Samples& samples, Scoreboard& board) {
        double most = 0;
        board.ShowRow("", {"days", "MB", "days", "MB"});
        for (const Case& each : cases)
        {
            const double first = samples.at("memory/" + each.name + "/1").counts.at("megabytes");
            const double later = samples.at("memory/" + each.name + "/10").counts.at("megabytes");
            board.ShowRow(each.name,
                          {std::to_string(each.days),
                           FormatFigure(first),
                           std::to_string(10 * each.days),
                           FormatFigure(later)});
            most = std::max(most, 100 * (later / first - 1));
        }
        board.WantAtMost("the largest growth, percent", most, 10);
    };
}

Verdict
AddSkipGroup()
{
    AddCommand("skip/run", Tries::FIVE_BATCHES, {RUN_PROGRAM, "--cycle=1s"});
    AddCommand("skip/run-off", Tries::ONCE, {RUN_PROGRAM, "--cycle=1s", "--skip=off"});
    const auto addSweep = [](const std::string& name, const Words& options) {
        Words command{SWEEP_PROGRAM,
                      "--sensors=20:100:20",
                      "--bandwidth=2,4,10",
                      "--breachFactor=4,8",
                      "--partitioner=relaxation,minbreach"};
        command.insert(command.end(), options.begin(), options.end());
        AddCommand(name, Tries::ONCE, command);
    };
    addSweep("skip/sweep", {"--runs=30"});
    addSweep("skip/sweep-partition", {"--runs=30", "--mode=partition"});
    addSweep("skip/sweep-off", {"--runs=1", "--skip=off"});
    return [](const Samples& samples, Scoreboard& board) {
        const auto get = [&](const char* name) { return samples.at(name).counts.at("processor"); };
        board.Show("a life of one-second cycles, processor seconds", get("skip/run"));
        board.WantAtLeast("the time with --skip=off over that",
                          get("skip/run-off") / get("skip/run"),
                          1000);
        board.Show("a sweep of 1,800 lives, processor seconds", get("skip/sweep"));
        board.WantAtLeast("30 times that of 60 lives with --skip=off, over that",
                          30 * get("skip/sweep-off") / get("skip/sweep"),
                          50);
        board.Show("its time over that of --mode=partition",
                   get("skip/sweep") / get("skip/sweep-partition"));
    };
}

Verdict
AddLargeGroup()
{
    for (const std::string skip : {"auto", "off"})
    {
        AddCommand("large/" + skip,
                   Tries::ONCE,
                   {RUN_PROGRAM, "--sensors=100000", "--partitioner=greedy", "--skip=" + skip});
    }
    return [](const Samples& samples, Scoreboard& board) {
        const Sample& skipping = samples.at("large/auto");
        const Sample& off = samples.at("large/off");
        board.Show("seconds", skipping.seconds);
        board.Show("seconds with --skip=off", off.seconds);
        board.WantAtMost("peak memory of either, MB",
                         std::max(skipping.counts.at("megabytes"), off.counts.at("megabytes")),
                         2000);
    };
}

Verdict
AddExternalGroup()
{
    AddMeasurement("external/still", Tries::FIVE, [] { return TimeExchange(false); });
    AddMeasurement("external/moving", Tries::FIVE, [] { return TimeExchange(true); });
    return [](const Samples& samples, Scoreboard& board) {
        const Sample& still = samples.at("external/still");
        board.Show("the first, which starts Python, ms", 1000 * still.counts.at("start"));
        board.WantAtMost("a later one at N = 100, ms", 1000 * still.seconds, 1);
        board.WantAtMost("one with a new map, ms", 1000 * samples.at("external/moving").seconds, 1);
    };
}

Verdict
AddLauncherGroup()
{
    const std::string here = "WSN_BUILD_DIR=" WSN_BINARY_DIR;
    AddCommand("launcher/with", Tries::FIVE_BATCHES, {"env", here, LAUNCHER, "run", "--stop=1h"});
    AddCommand("launcher/without", Tries::FIVE_BATCHES, {"env", here, RUN_PROGRAM, "--stop=1h"});
    return [](const Samples& samples, Scoreboard& board) {
        const double without = samples.at("launcher/without").seconds;
        board.Show("wsn-run --stop=1h, seconds", without);
        board.WantAtMost("the seconds that ./wsn adds",
                         samples.at("launcher/with").seconds - without,
                         0.2);
    };
}

Verdict
AddBuildGroup()
{
    // OMP_NUM_THREADS is what nproc then reports, and so the launcher's number of jobs.
    AddCommand("build",
               Tries::ONCE,
               {"env",
                "WSN_BUILD_DIR=build",
                "CCACHE_DISABLE=1",
                "OMP_NUM_THREADS=2",
                LAUNCHER,
                "run",
                "--version"});
    return [](const Samples& samples, Scoreboard& board) {
        board.WantAtMost("seconds, with two jobs and no cache", samples.at("build").seconds, 300);
    };
}

} // namespace ns3::wsn
