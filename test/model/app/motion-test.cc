// SPDX-License-Identifier: GPL-2.0-only

#include "model/coverage/moving-discs.h"
#include "test/support/simulation.h"

#include "ns3/boolean.h"
#include "ns3/constant-acceleration-mobility-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/mobility-helper.h"
#include "ns3/rectangle.h"

#include <random>
#include <set>

namespace ns3::wsn
{
namespace
{

class Motion : public Simulation
{
  protected:
    /** Adds a node that has such a model. */
    template <typename Model = ConstantVelocityMobilityModel>
    static Ptr<Model> Add(NodeContainer& nodes, const Vector& at)
    {
        const auto model = CreateObject<Model>();
        model->SetPosition(at);
        nodes.Create(1);
        nodes.Get(nodes.GetN() - 1)->AggregateObject(model);
        return model;
    }

    Network InstallFollowing(double range)
    {
        scenario.SetTargetNodes(targets);
        scenario.SetRanges({range});
        scenario.EnableMobility();
        return scenario.Install(sensors);
    }

    static Vector Locate(const NodeContainer& nodes, uint32_t i)
    {
        return nodes.Get(i)->GetObject<MobilityModel>()->GetPosition();
    }

    NodeContainer sensors;
    NodeContainer targets;
};

/** Adds the target to the list of each sensor that has it in range. @return how many do */
uint32_t
AddSightings(const std::vector<Point>& sensors,
             const std::vector<double>& ranges,
             const Point& at,
             uint32_t target,
             std::vector<std::vector<uint32_t>>& seen)
{
    uint32_t watchers = 0;
    for (uint32_t s = 0; s < sensors.size(); ++s)
    {
        const Point way{sensors[s].x - at.x, sensors[s].y - at.y, sensors[s].z - at.z};
        if (way.x * way.x + way.y * way.y + way.z * way.z <= ranges[s] * ranges[s])
        {
            seen[s].push_back(target);
            ++watchers;
        }
    }
    return watchers;
}

TEST(MovingDiscs, AgreeWithEveryPairsDistanceAfterEachMove)
{
    std::mt19937 random(1);
    for (const double side : {3.0, 40.0, 400.0, 1e9})
    {
        // Whole meters put many a target on a rim.
        const auto place = [&] {
            const auto draw = [&] {
                return std::floor(std::uniform_real_distribution(-side, side)(random));
            };
            return Point{draw(), draw(), static_cast<double>(Draw(random, 0, 1))};
        };
        std::vector<Point> sensors(Draw(random, 1, 30));
        std::vector<Point> targets(Draw(random, 1, 30));
        std::vector<double> ranges(sensors.size());
        std::generate(sensors.begin(), sensors.end(), place);
        std::generate(targets.begin(), targets.end(), place);
        std::generate(ranges.begin(), ranges.end(), [&] {
            return std::round(side * Draw(random, 0, 5) / 8);
        });
        const CoverageMap start =
            DrawDemand(random, MakeDiscCoverage(sensors, ranges, targets), 1, 3);
        MovingDiscs discs(sensors, ranges, targets, Demand::Of(start));
        for (int step = 0; step < 300; ++step)
        {
            const auto mover =
                static_cast<uint32_t>(random() % (step % 2 == 0 ? sensors : targets).size());
            step % 2 == 0 ? discs.MoveSensor(mover, sensors[mover] = place())
                          : discs.MoveTarget(mover, targets[mover] = place());
            std::vector<std::vector<uint32_t>> seen(sensors.size());
            std::vector<uint32_t> unseen;
            for (uint32_t t = 0; t < targets.size(); ++t)
            {
                const uint32_t watchers = AddSightings(sensors, ranges, targets[t], t, seen);
                unseen.insert(unseen.end(), watchers < start.GetNeed(t) ? 1 : 0, t);
            }
            const auto sort = [](std::vector<uint32_t> list) {
                std::sort(list.begin(), list.end());
                return list;
            };
            ASSERT_EQ(sort(discs.GetUncoverable()), unseen);
            for (uint32_t s = 0; s < sensors.size(); ++s)
            {
                ASSERT_EQ(sort(discs.GetTargets(s)), seen[s]);
            }
        }
    }
}

TEST_F(Motion, ATargetThatCrossesADiscIsCoveredForItsChord)
{
    // At 30 m from the middle, a disc of 50 m has a chord of 80 m: from 1,200 s to 2,800 s.
    for (const bool sensorMoves : {false, true})
    {
        sensors = targets = NodeContainer();
        const auto sensor = Add(sensors, {0, 0, 0});
        const auto target = Add(targets, {-100, 30, 0});
        sensorMoves ? sensor->SetVelocity({-0.05, 0, 0}) : target->SetVelocity({0.05, 0, 0});
        Set("StopTime", "2h");
        const Network network = InstallFollowing(50);
        const Summary summary = Finish(network);

        const double covered = CYCLE * (46 - 20 + 1); // the first of those samples is on the rim
        EXPECT_NEAR(summary.breachRate.value_or(0), 1 - covered / 7200, 1e-12);
        EXPECT_EQ(network.GetMonitor()->GetTargetSummary(0).breachTime, Seconds(7200 - covered));
        EXPECT_EQ(network.GetMonitor()->GetTargetSummary(0).longestBreach,
                  Seconds(7200 - 47 * CYCLE));
        EXPECT_EQ(summary.coverableBreachRate, 0);
        EXPECT_EQ(summary.longestBreach, Time(0));
    }
}

TEST_F(Motion, OnlyTheCyclesInWhichATargetIsInSomeRangeCountAsCoverable)
{
    // The same crossing, past a sensor that sleeps from 1,800 s on.
    Add(sensors, {0, 0, 0});
    Add(sensors, {0, 900, 0});
    Add(targets, {-100, 30, 0})->SetVelocity({0.05, 0, 0});
    Set("StopTime", "1h");
    Set("Shift", "30min");
    scenario.SetPartitioner("Scripted");
    const Network network = InstallFollowing(50);
    DynamicCast<ScriptedPartitioner>(network.GetPartitioner())->Follow({{{0}, 0.5}, {{1}, 0.5}});
    const Summary summary = Finish(network);
    EXPECT_NEAR(summary.coverableBreachRate.value_or(0), 17.0 / 27, 1e-12);
    EXPECT_EQ(summary.longestBreach, Seconds(17 * CYCLE));
    EXPECT_EQ(summary.coverageLifetime, Seconds(3600 - 17 * CYCLE));
}

TEST_F(Motion, AModelThatStartsFromRestUnannouncedIsFollowed)
{
    Add(sensors, {0, 0, 0});
    Add<ConstantAccelerationMobilityModel>(targets, {0, 0, 0})
        ->SetVelocityAndAcceleration({0, 0, 0}, {1e-4, 0, 0});
    Set("StopTime", "1h");
    Set("SkipSteadyCycles", "true");
    const Summary summary = Finish(InstallFollowing(50)); // out of range after 1,000 s
    EXPECT_NEAR(summary.breachRate.value_or(0), 1 - 17.0 / 60, 1e-12);
    EXPECT_EQ(summary.whyNoneSkipped, "sensors or targets move");
}

TEST_F(Motion, SkippingGoesOnWhileAllIsAtRest)
{
    Add(sensors, {0, 0, 0});
    const auto target = Add<ConstantPositionMobilityModel>(targets, {0, 0, 0});
    Simulator::Schedule(Days(2), &MobilityModel::SetPosition, target, Vector(99, 0, 0));
    Simulator::Schedule(Days(3), &MobilityModel::SetPosition, target, Vector(9, 0, 0));
    Set("StopTime", "8d");
    Set("SkipSteadyCycles", "true");
    const Summary summary = Finish(InstallFollowing(50));
    EXPECT_NEAR(summary.breachRate.value_or(0), 1.0 / 8, 1e-12);
    EXPECT_GT(Divide(summary.skippedCycles, summary.cycles), 0.99);
}

TEST_F(Motion, BreachEventsAndMapsAreThoseOfASlowAccountOfPositions)
{
    constexpr double RANGE = 30;
    constexpr double VISIBLE = 150;
    sensors.Create(7);
    targets.Create(5);
    MobilityHelper mobility;
    mobility.SetMobilityModel("ns3::RandomWalk2dMobilityModel",
                              "Bounds",
                              RectangleValue({-5, 100, -5, 100}),
                              "Distance",
                              DoubleValue(40),
                              "Speed",
                              StringValue("ns3::ConstantRandomVariable[Constant=0.2]"));
    mobility.Install(NodeContainer(sensors, targets));
    mobility.AssignStreams(NodeContainer(sensors, targets), 0);
    scenario.SetPartitioner("always-on"); // so that samples wait for their turn, as things move on
    scenario.SetBandwidth(2);
    scenario.SetMonitorAttribute("EventInterval", TimeValue(Minutes(5)));
    scenario.SetMonitorAttribute("EventDuration", TimeValue(Seconds(VISIBLE)));
    Set("StopTime", "12h");
    const Network network = InstallFollowing(RANGE);

    const auto sees = [&](uint32_t s, uint32_t t) {
        return CalculateDistance(Locate(sensors, s), Locate(targets, t)) <= RANGE;
    };
    std::vector<std::vector<std::pair<uint32_t, double>>> held(7);
    std::vector<std::vector<std::pair<double, double>>> arrived(5); // when sampled, and when heard
    std::set<std::pair<double, uint32_t>> covered;
    Listen<const Cycle&>(network.GetScheduler(), "CycleStart", [&](const Cycle& cycle) {
        for (const uint32_t s : cycle.awake)
        {
            for (uint32_t t = 0; t < 5; ++t)
            {
                held[s].insert(held[s].end(),
                               sees(s, t) ? 1 : 0,
                               {t, Simulator::Now().GetSeconds()});
            }
        }
    });
    Listen<const Report&>(network.GetBaseStation(), "Report", [&](const Report& report) {
        const double now = Simulator::Now().GetSeconds();
        for (const auto& [t, sampled] : std::exchange(held[report.sensor], {}))
        {
            arrived[t].emplace_back(sampled, now);
            if (now - sampled < 1)
            {
                covered.emplace(sampled, t);
            }
        }
    });
    Listen<const Epoch&>(network.GetScheduler(), "Epoch", [&](const Epoch& epoch) {
        std::vector<CoverageLink> links;
        for (uint32_t pair = 0; pair < 35; ++pair)
        {
            links.insert(links.end(), sees(pair / 5, pair % 5) ? 1 : 0, {pair / 5, pair % 5});
        }
        EXPECT_TRUE(epoch.input.map == CoverageMap(7, 5, links));
    });
    std::map<std::pair<uint32_t, double>, double> detections;
    const auto detect = [&](uint32_t t, const Time& occurred) {
        detections[{t, occurred.GetSeconds()}] = Simulator::Now().GetSeconds();
    };
    Listen<uint32_t, Time>(network.GetMonitor(), "Detection", detect);
    const Summary summary = Finish(network);
    EXPECT_NEAR(summary.breachRate.value_or(0),
                1 - Divide(covered.size(), uint64_t{5} * 720),
                1e-12);

    // A network that sees everything tells when the events were.
    const auto found = std::exchange(detections, {});
    ScenarioHelper allSeeing;
    allSeeing.SetRandomCoverage(1, 5, 1);
    allSeeing.SetMonitorAttribute("EventInterval", TimeValue(Minutes(5)));
    allSeeing.SetSchedulerAttribute("StopTime", TimeValue(Hours(12)));
    const Network witness = allSeeing.Install();
    Listen<uint32_t, Time>(witness.GetMonitor(), "Detection", detect);
    EXPECT_EQ(Finish(witness).events.value_or(EventMeasures()).count,
              summary.events.value_or(EventMeasures()).count);
    std::map<std::pair<uint32_t, double>, double> expected;
    for (const auto& [event, heardByWitness] : detections)
    {
        const auto saw = [occurred = event.second](const std::pair<double, double>& sample) {
            return sample.first >= occurred && sample.first - occurred < VISIBLE;
        };
        const auto& samples = arrived[event.first];
        if (const auto first = std::find_if(samples.begin(), samples.end(), saw);
            first != samples.end())
        {
            expected[event] = first->second;
        }
    }
    EXPECT_EQ(found, expected);
    EXPECT_THAT(Divide(found.size(), detections.size()),
                testing::AllOf(testing::Gt(0.3), testing::Lt(0.97)));
}

TEST_F(Motion, NodesThatMoveWithoutLeaveGetANote)
{
    const auto isNoted =
        testing::Contains(testing::HasSubstr("call the ScenarioHelper's EnableMobility()"));
    scenario.SetTargets({{0, 0}});
    scenario.SetRanges({50});
    Set("StopTime", "1h");
    Add(sensors, {0, 0, 0})->SetVelocity({1, 0, 0});
    testing::internal::CaptureStderr();
    Network network = scenario.Install(sensors);
    EXPECT_THAT(network.GetNotes(), isNoted);
    EXPECT_EQ(Finish(network).breachRate, 0);
    EXPECT_THAT(testing::internal::GetCapturedStderr(), testing::HasSubstr("EnableMobility()"));

    sensors = NodeContainer();
    const auto jumper = Add<ConstantPositionMobilityModel>(sensors, {0, 0, 0});
    network = scenario.Install(sensors);
    EXPECT_THAT(network.GetNotes(), testing::Not(isNoted));
    Simulator::Schedule(Minutes(9), &MobilityModel::SetPosition, jumper, Vector(99, 0, 0));
    Finish(network);
    EXPECT_THAT(network.GetNotes(), isNoted);
}

TEST_F(Motion, WhatCannotFollowIsRefused)
{
    scenario.EnableMobility();
    EXPECT_THAT([&] { scenario.Install(); }, IsRefused("needs coverage by ranges"));
    scenario.SetDiscCoverage(3, 3, 10, {20, 20});
    Deployment changed = scenario.Partition().deployment;
    changed.sensorRanges.assign(3, 0);
    EXPECT_THAT([&] { scenario.Install(changed); }, IsRefused("map is that of its positions"));
    scenario.SetPartitioner("max-lifetime", "BreachRule", StringValue("mean"));
    EXPECT_THAT([&] { scenario.Install(); }, IsRefused("can promise no mean breach"));
}

} // namespace
} // namespace ns3::wsn
