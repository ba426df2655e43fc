// SPDX-License-Identifier: GPL-2.0-only

#include "groups.h"
#include "network-baselines.h"

#include "ns3/simulator.h"
#include "ns3/wsn-scenario-helper.h"

#include <algorithm>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr uint32_t BANDWIDTH = 10;

/**
 * Times the module on the default network with that many sensors, from set-up to clean-up.
 * "running" is the seconds in Simulator::Run(), less those in the partitioner.
 */
Sample
TimeModule(uint32_t sensors,
           const Time& stop,
           const std::string& link = "slotted",
           const std::string& partitioner = "minbreach")
{
    const Stopwatch whole;
    Summary summary;
    double running = 0;
    {
        ScenarioHelper scenario;
        scenario.SetRandomCoverage(sensors, 50, 8);
        scenario.SetLink(link);
        scenario.SetBandwidth(BANDWIDTH);
        scenario.SetPartitioner(partitioner);
        scenario.SetSchedulerAttribute("StopTime", TimeValue(stop));
        const Network network = scenario.Install();
        const Stopwatch run;
        Simulator::Run();
        running = run.GetSeconds();
        summary = network.GetSummary();
        Simulator::Destroy();
    }
    return {whole.GetSeconds(),
            {{"reports", static_cast<double>(summary.reportsDelivered)},
             {"running", running - summary.solveTime}}};
}

/** @param run returns the reports that it delivered */
void
AddBaseline(const std::string& name, Tries tries, const std::function<uint64_t()>& run)
{
    AddMeasurement(name, tries, [run] {
        const Stopwatch watch;
        const auto reports = static_cast<double>(run());
        return Sample{watch.GetSeconds(), {{"reports", reports}}};
    });
}

double
GetRate(const Sample& sample)
{
    return sample.counts.at("reports") / sample.seconds;
}

/** @return how many times as fast the first is, having checked that both did the same work */
double
GetSpeedup(const Sample& ours, const Sample& baseline)
{
    if (ours.counts.at("reports") != baseline.counts.at("reports"))
    {
        throw std::runtime_error("a baseline has delivered other reports than the module");
    }
    return baseline.seconds / ours.seconds;
}

} // namespace

Verdict
AddSlottedGroup()
{
    AddMeasurement("slotted/module", Tries::FIVE, [] { return TimeModule(40, Days(150)); });
    AddBaseline("slotted/bare", Tries::FIVE, [] { return RunBareDevices({BANDWIDTH, Days(150)}); });
    AddMeasurement("slotted/module-1000", Tries::FIVE, [] { return TimeModule(1000, Days(1)); });
    AddBaseline("slotted/stock-1000", Tries::ONCE, [] {
        return RunStockParts(1000, {BANDWIDTH, Days(1)}).reports;
    });
    AddBaseline("slotted/stock-hourly", Tries::FIVE, [] {
        return RunStockParts(1000, {BANDWIDTH, Days(1)}, Hours(1)).reports;
    });
    return [](const Samples& samples, Scoreboard& board) {
        const Sample& ours = samples.at("slotted/module");
        const Sample& bare = samples.at("slotted/bare");
        board.Show("the module, thousand reports a second", GetRate(ours) / 1000);
        board.Show("bare devices, thousand reports a second", GetRate(bare) / 1000);
        board.WantAtLeast("the module's rate over theirs", GetSpeedup(ours, bare), 0.5);

        const Sample& many = samples.at("slotted/module-1000");
        const Sample& stock = samples.at("slotted/stock-1000");
        board.Show("the module, seconds for a day of 1,000 sensors", many.seconds);
        board.Show("stock parts at their defaults, seconds for the same", stock.seconds);
        board.WantAtLeast("their time over the module's", GetSpeedup(many, stock), 100);
        board.Show("that ratio, if their sources update hourly and not each second",
                   GetSpeedup(many, samples.at("slotted/stock-hourly")));
    };
}

Verdict
AddScaleGroup()
{
    for (const uint32_t sensors : {100, 10'000})
    {
        AddMeasurement("scale/" + std::to_string(sensors), Tries::FIVE, [sensors] {
            return TimeModule(sensors, Days(360), "slotted", "greedy");
        });
    }
    return [](const Samples& samples, Scoreboard& board) {
        const auto getCost = [&](const char* name) {
            const Sample& sample = samples.at(name);
            return 1e9 * sample.counts.at("running") / sample.counts.at("reports");
        };
        board.Show("nanoseconds a report at N = 100", getCost("scale/100"));
        board.Show("nanoseconds a report at N = 10,000", getCost("scale/10000"));
        board.WantAtMost("the second over the first",
                         getCost("scale/10000") / getCost("scale/100"),
                         1.5);
    };
}

Verdict
AddLrWpanGroup()
{
    for (const uint32_t sensors : {100, 1000})
    {
        AddMeasurement("lr-wpan/module-" + std::to_string(sensors), Tries::FIVE, [sensors] {
            return TimeModule(sensors, Days(10), "lr-wpan");
        });
    }
    for (const bool listening : {false, true})
    {
        AddBaseline(listening ? "lr-wpan/bare-listening" : "lr-wpan/bare",
                    Tries::FIVE,
                    [listening] {
                        return RunBareLrWpan({BANDWIDTH, Days(10)}, listening);
                    });
    }
    return [](const Samples& samples, Scoreboard& board) {
        const Sample& off = samples.at("lr-wpan/bare");
        const Sample& listening = samples.at("lr-wpan/bare-listening");
        board.Show("bare senders that switch off, thousand reports a second", GetRate(off) / 1000);
        board.Show("bare senders that listen on, thousand reports a second",
                   GetRate(listening) / 1000);
        const Sample& best = off.seconds < listening.seconds ? off : listening;
        for (const std::string sensors : {"100", "1000"})
        {
            const Sample& ours = samples.at("lr-wpan/module-" + sensors);
            board.Show("the module at N = " + sensors + ", thousand reports a second",
                       GetRate(ours) / 1000);
            board.WantAtLeast("its rate over the faster bare one", GetSpeedup(ours, best), 0.5);
        }
    };
}

} // namespace ns3::wsn
