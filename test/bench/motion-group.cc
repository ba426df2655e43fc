// SPDX-License-Identifier: GPL-2.0-only

#include "groups.h"

#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/simulator.h"
#include "ns3/wsn-scenario-helper.h"

namespace ns3::wsn
{

namespace
{

/** @return 1,000 sensors with a range of 30 m on 500 x 500 m, for 20 days and with no skipping */
ScenarioHelper
DescribeField(uint32_t targets, double speed)
{
    DeploymentSpec spec;
    spec.sensors = 1000;
    spec.targets = targets;
    spec.range = 30;
    spec.targetSpeed = speed;
    ScenarioHelper scenario;
    scenario.SetDeployment(spec);
    scenario.SetPartitioner("greedy");
    scenario.SetSchedulerAttribute("StopTime", TimeValue(Days(20)));
    return scenario;
}

/** Of 1,000 targets, so many creep across the area in the 20 days. */
Sample
TimeSomeMoving(uint32_t moving)
{
    ScenarioHelper scenario = DescribeField(1000, 0);
    const std::vector<Point> places = scenario.Partition().deployment.targetPositions;
    const NodeContainer targets(1000);
    for (uint32_t i = 0; i < targets.GetN(); ++i)
    {
        const auto model = CreateObject<ConstantVelocityMobilityModel>();
        const Vector from(places[i].x, places[i].y, 0);
        const double share = i < moving ? 1 / Days(20).GetSeconds() : 0;
        model->SetPosition(from);
        model->SetVelocity({(500 - 2 * from.x) * share, (500 - 2 * from.y) * share, 0});
        targets.Get(i)->AggregateObject(model);
    }
    scenario.SetTargetNodes(targets);
    scenario.EnableMobility();
    return TimeRun(scenario);
}

} // namespace

Sample
TimeRun(const ScenarioHelper& scenario)
{
    const Network network = scenario.Install();
    const Stopwatch watch;
    Simulator::Run();
    const double seconds = watch.GetSeconds();
    const Summary summary = network.GetSummary();
    Simulator::Destroy();
    return {seconds - summary.solveTime,
            {{"cycles", static_cast<double>(summary.cycles)},
             {"frames", static_cast<double>(summary.link.framesSent)},
             {"hops", summary.hopsMean.value_or(0)}}};
}

Verdict
AddMotionGroup()
{
    AddMeasurement("motion/still", Tries::FIVE, [] { return TimeRun(DescribeField(100, 0)); });
    for (const uint32_t targets : {100, 200, 400, 800})
    {
        AddMeasurement("motion/" + std::to_string(targets), Tries::FIVE, [targets] {
            return TimeRun(DescribeField(targets, 1));
        });
    }
    for (const uint32_t moving : {0, 10, 100, 1000})
    {
        AddMeasurement("motion/some-" + std::to_string(moving), Tries::FIVE, [moving] {
            return TimeSomeMoving(moving);
        });
    }
    return [](const Samples& samples, Scoreboard& board) {
        const auto getCost = [&](const std::string& name) {
            const Sample& sample = samples.at("motion/" + name);
            return 1e6 * sample.seconds / sample.counts.at("cycles");
        };
        board.Show("microseconds a cycle, with 100 still targets", getCost("still"));
        for (const std::string targets : {"100", "200", "400", "800"})
        {
            board.Show("with " + targets + " between random waypoints", getCost(targets));
        }
        for (const std::string moving : {"0", "10", "100", "1000"})
        {
            board.Show("with 1,000 of which " + moving + " creep", getCost("some-" + moving));
        }
        board.WantAtMost("100 moving targets over 100 still ones",
                         getCost("100") / getCost("still"),
                         20);
        board.WantAtMost("what a target adds among 800, over among 100",
                         (getCost("800") - getCost("still")) / (getCost("100") - getCost("still")) /
                             8,
                         1.5);
    };
}

} // namespace ns3::wsn
