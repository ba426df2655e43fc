// SPDX-License-Identifier: GPL-2.0-only

#include "model/app/run-taps.h"
#include "test/support/same-results.h"
#include "test/support/simulation.h"

#include "ns3/boolean.h"
#include "ns3/constant-position-mobility-model.h"

#include <array>
#include <map>

namespace ns3::wsn
{
namespace
{

constexpr uint32_t TARGETS = 5;
constexpr double SIGHT = 55;

/** By name, all that is compared of a run. Times are in seconds. */
using Figures = std::map<std::string, double>;

std::string
Label(const std::string& figure, uint64_t index)
{
    return figure + " " + std::to_string(index);
}

/** What the trace sources told of a cycle. */
struct CycleRecord
{
    Time start;
    uint64_t epoch;
    CoverageMap map;
    std::vector<uint32_t> awake;
    std::vector<uint32_t> reporters{};
    std::vector<std::pair<Time, uint32_t>> arrivals{}; //!< of its samples, in order
};

/** Works out a run's figures from its trace sources, cycle by cycle and event by event. */
class Recount
{
  public:
    Recount(const Network& network, const std::function<CoverageMap()>& getMap)
        : m_held(network.GetSensorNodes().GetN())
    {
        Listen<const Epoch&>(network.GetScheduler(), "Epoch", [this, getMap](const Epoch& epoch) {
            EXPECT_TRUE(epoch.input.map == getMap());
            m_epoch = epoch.index;
            m_limit = epoch.input.breachLimit;
        });
        Listen<const Cycle&>(network.GetScheduler(),
                             "CycleStart",
                             [this, getMap](const Cycle& cycle) {
                                 for (const uint32_t sensor : cycle.awake)
                                 {
                                     m_held[sensor].push_back(m_cycles.size());
                                 }
                                 m_cycles.push_back({Now(), m_epoch, getMap(), cycle.awake});
                             });
        Listen<const Report&>(network.GetBaseStation(), "Report", [this](const Report& report) {
            m_cycles.back().reporters.push_back(report.sensor);
            for (const std::size_t cycle : std::exchange(m_held[report.sensor], {}))
            {
                m_cycles[cycle].arrivals.emplace_back(Now(), report.sensor);
            }
        });
        for (uint32_t sensor = 0; sensor < m_held.size(); ++sensor)
        {
            Listen<uint32_t, uint32_t>(network.GetSensor(sensor),
                                       "SamplesLost",
                                       [this](uint32_t loser, uint32_t) { m_held[loser].clear(); });
        }
    }

    void CountBreach(const Time& end, Figures& figures) const
    {
        Sums sums;
        for (uint32_t target = 0; target < TARGETS; ++target)
        {
            FollowTarget(target, end, sums, figures);
        }
        for (const auto& [name, sum] : sums)
        {
            figures[name] = sum.second > 0 ? static_cast<double>(sum.first / sum.second) : 0;
        }
        for (const CycleRecord& cycle : m_cycles)
        {
            const double all = WeighBreach(cycle.map, {{}});
            double coverable = 0;
            for (uint32_t target = 0; target < TARGETS; ++target)
            {
                coverable += cycle.map.IsCoverable(target) ? cycle.map.GetWeight(target) : 0;
            }
            const double breach = WeighBreach(cycle.map, {cycle.reporters}) - (all - coverable);
            figures["coverage lifetime"] +=
                breach <= m_limit * coverable ? GetLength(cycle, end) : 0;
        }
    }

    void CountEvents(const std::vector<std::pair<uint32_t, Time>>& events,
                     const Time& visible,
                     const Summary& run,
                     Figures& figures) const
    {
        double missed = 0;
        double settled = 0;
        for (const auto& [target, occurred] : events)
        {
            if (occurred >= run.simulated)
            {
                continue;
            }
            const auto [detected, mayCome] = FollowEvent(target, occurred, visible);
            const bool open = run.stopReason != StopReason::END &&
                              (mayCome || run.simulated - occurred < visible);
            const double weight = m_cycles.front().map.GetWeight(target);
            if (detected != Time::Max())
            {
                ++figures[Label("detected", target)];
                figures[Label("latencies", target)] += (detected - occurred).GetSeconds();
                settled += weight;
            }
            else
            {
                ++figures[Label(open ? "pending" : "missed", target)];
                missed += open ? 0 : weight;
                settled += open ? 0 : weight;
            }
        }
        figures["weighted misses"] = settled > 0 ? missed / settled : -1;
    }

  private:
    /** By rate, its part and its whole. */
    using Sums = std::map<std::string, std::pair<long double, long double>>;

    static double GetLength(const CycleRecord& cycle, const Time& end)
    {
        return std::min(CYCLE, (end - cycle.start).GetSeconds());
    }

    void FollowTarget(uint32_t target, const Time& end, Sums& sums, Figures& figures) const
    {
        double unbroken = 0;
        double unexcused = 0;
        double& longest = figures[Label("longest breach", target)];
        for (const CycleRecord& cycle : m_cycles)
        {
            const double seconds = GetLength(cycle, end);
            const auto add = [&](const std::string& rate, bool counts, double weight) {
                auto& [part, whole] = sums[rate];
                part += counts ? weight * seconds : 0;
                whole += weight * seconds;
            };
            const bool breached = !Covers(cycle.map, cycle.reporters, target);
            const bool unsensed = !Covers(cycle.map, cycle.awake, target);
            const bool coverable = cycle.map.IsCoverable(target);
            const double weight = cycle.map.GetWeight(target);
            add("breach", breached, 1);
            add("sensing", unsensed, 1);
            add("weighted breach", breached, weight);
            add("weighted sensing", unsensed, weight);
            add("coverable breach", breached, coverable ? weight : 0);
            add(Label("epoch", cycle.epoch), breached, weight);
            figures[Label("changes", target)] += breached != (unbroken > 0) ? 1 : 0;
            figures[Label("breach time", target)] += breached ? seconds : 0;
            unbroken = breached ? unbroken + seconds : 0;
            unexcused = breached && coverable ? unexcused + seconds : 0;
            longest = std::max(longest, unbroken);
            figures["longest breach"] = std::max(figures["longest breach"], unexcused);
        }
    }

    /** @return when it was detected, if ever; and whether the held samples would do that */
    std::pair<Time, bool> FollowEvent(uint32_t target,
                                      const Time& occurred,
                                      const Time& visible) const
    {
        Time detected = Time::Max();
        bool mayCome = false;
        for (std::size_t i = 0; i < m_cycles.size(); ++i)
        {
            const CycleRecord& cycle = m_cycles[i];
            if (cycle.start < occurred || cycle.start - occurred >= visible ||
                cycle.start > detected)
            {
                continue;
            }
            std::vector<uint32_t> sensors;
            for (const auto& [arrival, sensor] : cycle.arrivals)
            {
                sensors.push_back(sensor);
                detected = Covers(cycle.map, sensors, target) ? Min(detected, arrival) : detected;
            }
            for (const uint32_t sensor : cycle.awake)
            {
                sensors.insert(sensors.end(),
                               std::count(m_held[sensor].begin(), m_held[sensor].end(), i),
                               sensor);
            }
            mayCome = mayCome || Covers(cycle.map, sensors, target);
        }
        return {detected, mayCome};
    }

    std::vector<CycleRecord> m_cycles;
    std::vector<std::vector<std::size_t>> m_held; //!< by sensor, the cycles of its samples
    uint64_t m_epoch{0};
    double m_limit{0};
};

/** Random networks of unequal targets, in which things jump, sensors die, and turns are short. */
class UnequalWorld : public Simulation
{
  protected:
    /** A network that sees everything tells when the events are. */
    void SetUp() override
    {
        Simulation::SetUp();
        scenario.SetRandomCoverage(1, TARGETS, 1);
        scenario.SetMonitorAttribute("EventInterval", TimeValue(Minutes(20)));
        Set("StopTime", "7h");
        const Network witness = scenario.Install();
        Listen<uint32_t, Time>(
            witness.GetMonitor(),
            "Detection",
            [&](uint32_t target, const Time& at) { events.emplace_back(target, at); });
        Finish(witness);
    }

    Network InstallWorld(uint32_t seed, bool skips);
    Figures Measure(const Network& network);

    /** @return the coverage by the present positions */
    CoverageMap Survey() const
    {
        std::vector<CoverageLink> links;
        for (uint32_t pair = 0; pair < sensors.GetN() * TARGETS; ++pair)
        {
            const auto sensor = sensors.Get(pair / TARGETS)->GetObject<MobilityModel>();
            if (sensor->GetDistanceFrom(targets.Get(pair % TARGETS)->GetObject<MobilityModel>()) <=
                SIGHT)
            {
                links.push_back({pair / TARGETS, pair % TARGETS});
            }
        }
        return CoverageMap(sensors.GetN(), TARGETS, links).WithWeights(weights).WithNeeds(needs);
    }

    std::vector<std::pair<uint32_t, Time>> events;
    NodeContainer sensors;
    NodeContainer targets;
    std::vector<double> weights;
    std::vector<uint32_t> needs;
    Time visible;
    Summary summary;
};

Time
DrawMoment(std::mt19937& random)
{
    const Time boundary = Minutes(Draw(random, 1, 350));
    return boundary + (Draw(random, 0, 1) == 0 ? Seconds(7) : MicroSeconds(500));
}

NodeContainer
PlaceJumpers(std::mt19937& random, uint32_t count, bool jump)
{
    const auto drawPlace = [&] {
        return Vector{1.0 * Draw(random, 0, 90), 1.0 * Draw(random, 0, 90), 0};
    };
    NodeContainer nodes;
    nodes.Create(count);
    for (uint32_t i = 0; i < count; ++i)
    {
        const auto model = CreateObject<ConstantPositionMobilityModel>();
        model->SetPosition(drawPlace());
        nodes.Get(i)->AggregateObject(model);
        if (jump && Draw(random, 0, 1) == 0)
        {
            const Vector to = drawPlace();
            Simulator::Schedule(DrawMoment(random), &MobilityModel::SetPosition, model, to);
        }
    }
    return nodes;
}

Schedule
DrawLargeSubsets(std::mt19937& random, uint32_t sensors)
{
    Sets subsets(Draw(random, 1, 3), {0});
    for (std::vector<uint32_t>& subset : subsets)
    {
        for (uint32_t sensor = 1; sensor < sensors; ++sensor)
        {
            subset.insert(subset.end(), Draw(random, 0, 3) > 0 ? 1 : 0, sensor);
        }
    }
    return MakeEqualShares(subsets);
}

Network
UnequalWorld::InstallWorld(uint32_t seed, bool skips)
{
    std::mt19937 random(seed);
    const bool moves = seed % 2 == 0;
    sensors = PlaceJumpers(random, Draw(random, 3, 8), moves);
    targets = PlaceJumpers(random, TARGETS, moves);
    weights = {seed % 3 == 0 ? 1e12 : 1};
    needs = {Draw(random, 1, 4)};
    while (needs.size() < TARGETS)
    {
        weights.push_back(Draw(random, 0, 5));
        needs.push_back(Draw(random, 1, 3));
    }
    const Time duration = Seconds(std::array{0, 40, 100, 500}.at(Draw(random, 0, 3)));
    visible = duration.IsZero() ? Time::Max() : duration;

    scenario = ScenarioHelper();
    scenario.SetTargetNodes(targets);
    scenario.SetRanges({SIGHT});
    scenario.SetWeights(weights);
    scenario.SetNeeds(needs);
    if (moves)
    {
        scenario.EnableMobility();
    }
    if (seed % 5 == 0)
    {
        scenario.SetRouter("hops", "RadioRange", DoubleValue(40));
        scenario.SetBaseStationPosition({45, 45});
    }
    scenario.SetPartitioner("Scripted");
    scenario.SetBandwidth(Draw(random, 1, 6));
    scenario.SetBatterySpread(0.5);
    SetBattery(Draw(random, 50, 250));
    SetOnLink("PacketErrorRate", seed % 7 == 0 ? "0.2" : "0");
    scenario.SetMonitorAttribute("EventInterval", TimeValue(Minutes(20)));
    scenario.SetMonitorAttribute("EventDuration", TimeValue(duration));
    scenario.SetSchedulerAttribute("SkipSteadyCycles", BooleanValue(skips));
    scenario.SetSchedulerAttribute("BreachLimit", DoubleValue(0.25 * Draw(random, 0, 2)));
    scenario.SetSchedulerAttribute(
        "Shift",
        TimeValue(Minutes(std::array{1, 2, 5, 45}.at(Draw(random, 0, 3)))));
    Set("StopTime", "21630s");
    Network network = scenario.Install(sensors);
    const auto partitioner = DynamicCast<ScriptedPartitioner>(network.GetPartitioner());
    partitioner->Follow(DrawLargeSubsets(random, sensors.GetN()));
    partitioner->ignoresBandwidth = true;
    partitioner->reusesSchedule = true;
    Simulator::Schedule(DrawMoment(random), [network] { network.Fail(1); });
    return network;
}

Figures
UnequalWorld::Measure(const Network& network)
{
    Figures figures;
    RunTaps& taps = RunTaps::Of(*network.GetMonitor());
    taps.epochEnd.ConnectWithoutContext(
        Callback<void, const EpochSummary&>([&](const EpochSummary& epoch) {
            figures[Label("epoch", epoch.index)] = epoch.weightedBreachRate.value_or(0);
        }));
    taps.breach.ConnectWithoutContext(Callback<void, uint32_t, bool, Time>(
        [&](uint32_t target, bool, const Time&) { ++figures[Label("changes", target)]; }));
    summary = Finish(network);
    figures.insert({{"breach", summary.breachRate.value()},
                    {"sensing", summary.sensingBreachRate.value()},
                    {"weighted breach", summary.weightedBreachRate.value()},
                    {"weighted sensing", summary.sensingWeightedBreachRate.value()},
                    {"coverable breach", summary.coverableBreachRate.value()},
                    {"weighted misses", summary.weightedMissRate.value_or(-1)},
                    {"longest breach", summary.longestBreach.GetSeconds()},
                    {"coverage lifetime", summary.coverageLifetime.GetSeconds()}});
    for (uint32_t index = 0; index < TARGETS; ++index)
    {
        const TargetSummary target = network.GetMonitor()->GetTargetSummary(index);
        const auto [count, missed, pending, latency] = target.events.value();
        const auto detected = static_cast<double>(count - missed - pending);
        figures[Label("breach time", index)] = target.breachTime.GetSeconds();
        figures[Label("longest breach", index)] = target.longestBreach.GetSeconds();
        figures[Label("detected", index)] = detected;
        figures[Label("missed", index)] = static_cast<double>(missed);
        figures[Label("pending", index)] = static_cast<double>(pending);
        figures[Label("latencies", index)] = detected * latency.value_or(Time(0)).GetSeconds();
    }
    return figures;
}

TEST_F(UnequalWorld, IsMeasuredAsASlowRecountHasItWithSkippingOrWithout)
{
    const uint32_t worlds = CountScenarios(30);
    uint32_t skippingWithWaits = 0;
    for (uint32_t seed = 1; seed <= worlds && !HasFailure(); ++seed)
    {
        const Network network = InstallWorld(seed, false);
        Recount recount(network, [this] { return Survey(); });
        const Figures measured = Measure(network);
        Figures expected;
        recount.CountBreach(summary.simulated, expected);
        recount.CountEvents(events, visible, summary, expected);
        for (const auto& [name, value] : measured)
        {
            const double wanted = std::exchange(expected[name], 0);
            EXPECT_NEAR(value, wanted, 1e-9 * std::abs(wanted)) << name << ", seed " << seed;
        }
        EXPECT_THAT(expected, testing::Each(testing::Pair(testing::_, 0))) << "seed " << seed;

        EXPECT_EQ(Measure(InstallWorld(seed, true)), measured) << "seed " << seed;
        skippingWithWaits += summary.skippedCycles > 0 && summary.latencyMax > Minutes(1) ? 1 : 0;
    }
    RecordProperty("skippingWithWaits", static_cast<int>(skippingWithWaits));
    EXPECT_GT(skippingWithWaits, worlds / 4);
}

} // namespace
} // namespace ns3::wsn
