// SPDX-License-Identifier: GPL-2.0-only

#include "groups.h"
#include "helper/support/process.h"
#include "helper/support/temporary-folder.h"

#include <fstream>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

using Words = std::vector<std::string>;

constexpr const char* LAUNCHER = WSN_SOURCE_DIR "/wsn";
constexpr const char* RUN_PROGRAM = WSN_BINARY_DIR "/bin/wsn-run";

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
    const Stopwatch watch;
    const Finished finished = RunProcess(words, folder.GetPath());
    const double seconds = watch.GetSeconds();

    double kibibytes = 0;
    if (!finished.succeeded || !(std::ifstream(folder.GetPath() / "peak") >> kibibytes))
    {
        throw std::runtime_error(JoinForShell(command) +
                                 " failed: " + JoinLastLines(finished.err, 3));
    }
    return {seconds, {{"megabytes", kibibytes * 1024 / 1e6}}};
}

void
AddCommand(const std::string& name, Tries tries, const Words& command)
{
    AddMeasurement(name, tries, [command] { return TimeCommand(command); });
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

    const std::vector<Case> cases{{"slotted", {}, 15},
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
AddLargeGroup()
{
    AddCommand("large", Tries::ONCE, {RUN_PROGRAM, "--sensors=100000", "--partitioner=greedy"});
    return [](const Samples& samples, Scoreboard& board) {
        board.Show("seconds", samples.at("large").seconds);
        board.WantAtMost("peak memory, MB", samples.at("large").counts.at("megabytes"), 2000);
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
