// SPDX-License-Identifier: GPL-2.0-only

#include "groups.h"

#include "ns3/double.h"
#include "ns3/wsn-scenario-helper.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

/**
 * Sensors with 100 square meters each and hops of 20 m, so about 12 neighbors, at W = 10 and with
 * no skipping.
 */
Sample
TimeFrames(const std::string& router, uint32_t sensors)
{
    const double side = 10 * std::sqrt(sensors);
    ScenarioHelper scenario;
    scenario.SetDiscCoverage(sensors, 100, 15, {side, side});
    scenario.SetPartitioner("random");
    scenario.SetRouter(router, "RadioRange", DoubleValue(20));
    // Each size has a few million frames.
    scenario.SetSchedulerAttribute("StopTime", TimeValue(Hours(sensors < 1000 ? 2000 : 250)));
    return TimeRun(scenario);
}

} // namespace

Verdict
AddRelayGroup()
{
    const auto name = [](const std::string& router, uint32_t sensors) {
        return "relays/" + router + "-" + std::to_string(sensors);
    };
    for (const std::string router : {"hops", "energy"})
    {
        for (const uint32_t sensors : {100, 10'000})
        {
            AddMeasurement(name(router, sensors), Tries::FIVE, [=] {
                return TimeFrames(router, sensors);
            });
        }
    }
    return [=](const Samples& samples, Scoreboard& board) {
        for (const std::string router : {"hops", "energy"})
        {
            const auto show = [&](uint32_t sensors) {
                const Sample& sample = samples.at(name(router, sensors));
                const double cost = 1e9 * sample.seconds / sample.counts.at("frames");
                const std::string where = router + " at N = " + std::to_string(sensors);
                board.Show("hops a report, under " + where, sample.counts.at("hops"));
                board.Show("nanoseconds a frame, under " + where, cost);
                return cost;
            };
            const double small = show(100);
            board.WantAtMost("the second over the first, under " + router,
                             show(10'000) / small,
                             1.5);
        }
    };
}

} // namespace ns3::wsn
