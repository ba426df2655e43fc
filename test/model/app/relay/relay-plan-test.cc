// SPDX-License-Identifier: GPL-2.0-only

// Lifetimes that are planned with relays, against the program over all subsets and all hops.

#include "helper/output/frontier-planner.h"
#include "model/partition/common/linear-program.h"
#include "test/support/covers.h"
#include "test/support/relays.h"

#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/mobility-model.h"
#include "ns3/wsn-monitor.h"

namespace ns3::wsn
{
namespace
{

constexpr double BITS = 32 * 8;
constexpr double RECEIVE_JOULES = BITS * 50e-9;

double
GetSendJoules(double meters)
{
    return BITS *
           (50e-9 + std::max(10e-12 * std::pow(meters, 2), 0.0013e-12 * std::pow(meters, 4)));
}

/** A network with first-order radios and no other cost of being awake. */
struct Field
{
    Deployment deployment;
    uint32_t bandwidth{};
    double range{};
    double limit{};
    double sleepWatts{0}; //!< which a mote also draws while it is awake
};

Field
DrawField(std::mt19937& random)
{
    Field field;
    const uint32_t sensors = Draw(random, 4, 8);
    field.deployment.map = DrawMap(random, sensors, Draw(random, 3, 6), 0.45);
    for (uint32_t sensor = 0; sensor < sensors; ++sensor)
    {
        field.deployment.sensorPositions.push_back(
            {1.0 * Draw(random, 1, 150), 1.0 * Draw(random, 1, 100)});
        field.deployment.batteries.push_back(0.001 * Draw(random, 5, 20));
    }
    field.bandwidth = Draw(random, 2, 4);
    field.range = std::array{80.5, 100.5, 1000.0}.at(Draw(random, 0, 2));
    field.limit = std::array{0.0, 0.25, 0.4, 1.0}.at(Draw(random, 0, 3));
    return field;
}

enum class Rule
{
    SUBSET,
    MEAN,
    LASTING,
};

/** The program that has a variable for each subset, by its mask, and then each hop, in cycles. */
class WholeProgram
{
  public:
    WholeProgram(const Field& field, Rule rule, double goal)
        : m_field(field),
          m_sensors(field.deployment.map.GetSensorCount()),
          m_masks(1U << m_sensors)
    {
        std::vector<double> breaches;
        breaches.reserve(m_masks);
        for (uint32_t mask = 0; mask < m_masks; ++mask)
        {
            const std::vector<uint32_t> members = List(mask);
            const double breach =
                breaches.emplace_back(CountBreachRate(field.deployment.map, members));
            const bool allowed = mask > 0 && members.size() <= field.bandwidth &&
                                 (rule != Rule::SUBSET || breach <= field.limit + 1e-9);
            m_program.AddVariable(0,
                                  allowed ? LinearProgram::UNBOUNDED : 0,
                                  rule == Rule::LASTING ? breach / goal : -1);
        }
        for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
        {
            AddHops(sensor);
            AddBalance(sensor);
            AddBattery(sensor);
        }
        if (rule != Rule::SUBSET)
        {
            m_program.AddRow(rule == Rule::MEAN ? -LinearProgram::UNBOUNDED : goal, goal);
            for (uint32_t mask = 0; mask < m_masks; ++mask)
            {
                m_program.AddTerm(mask, rule == Rule::MEAN ? breaches[mask] - field.limit : 1);
            }
        }
    }

    double Solve() const
    {
        return std::abs(m_program.Solve().objective);
    }

  private:
    std::vector<uint32_t> List(uint32_t mask) const
    {
        std::vector<uint32_t> members;
        for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
        {
            members.insert(members.end(), mask >> sensor & 1, sensor);
        }
        return members;
    }

    // A hop from a sensor to itself stands for its hop to the base station.

    uint32_t GetHop(uint32_t from, uint32_t to) const
    {
        return m_masks + from * m_sensors + to;
    }

    double GetMeters(uint32_t from, uint32_t to) const
    {
        const std::vector<Point>& places = m_field.deployment.sensorPositions;
        const Point end = to == from ? Point() : places[to];
        return std::hypot(places[from].x - end.x, places[from].y - end.y);
    }

    void AddHops(uint32_t from)
    {
        for (uint32_t to = 0; to < m_sensors; ++to)
        {
            m_program.AddVariable(0,
                                  GetMeters(from, to) <= m_field.range ? LinearProgram::UNBOUNDED
                                                                       : 0,
                                  0);
        }
    }

    void AddBalance(uint32_t sensor)
    {
        m_program.AddRow(0, 0);
        for (uint32_t mask = 0; mask < m_masks; ++mask)
        {
            m_program.AddTerm(mask, mask >> sensor & 1);
        }
        for (uint32_t other = 0; other < m_sensors; ++other)
        {
            m_program.AddTerm(GetHop(sensor, other), -1);
            if (other != sensor)
            {
                m_program.AddTerm(GetHop(other, sensor), 1);
            }
        }
    }

    void AddBattery(uint32_t sensor)
    {
        constexpr double MICRO = 1e6;
        const double slept = AIRTIME * m_field.sleepWatts;
        m_program.AddRow(0, MICRO * m_field.deployment.batteries[sensor]);
        for (uint32_t mask = 0; mask < m_masks; ++mask)
        {
            m_program.AddTerm(mask, MICRO * CYCLE * m_field.sleepWatts);
        }
        for (uint32_t other = 0; other < m_sensors; ++other)
        {
            m_program.AddTerm(GetHop(sensor, other),
                              MICRO * (GetSendJoules(GetMeters(sensor, other)) - slept));
            if (other != sensor)
            {
                m_program.AddTerm(GetHop(other, sensor), MICRO * (RECEIVE_JOULES - slept));
            }
        }
    }

    const Field& m_field;
    uint32_t m_sensors;
    uint32_t m_masks;
    LinearProgram m_program;
};

/** @return the longest life in cycles; or, for a goal, the least mean breach */
double
SolveWhole(const Field& field, Rule rule, double goal = 0)
{
    return WholeProgram(field, rule, goal).Solve();
}

class RelayPlans : public Relays
{
  protected:
    struct Outcome
    {
        Summary summary;
        ProvedBounds first; //!< of the first plan, even if that is empty
        double cycles;      //!< of the life
    };

    void SetUp() override
    {
        Relays::SetUp();
        scenario.SetPartitioner("max-lifetime");
        scenario.SetRouter("energy");
        Set("Shift", "60s");
    }

    void Prepare(const Field& field)
    {
        SetOnMotes("RadioEnergy", "first-order");
        scenario.SetMoteAttribute("SleepCurrent", DoubleValue(field.sleepWatts / 3));
        scenario.SetMoteAttribute("AwakeCurrent", DoubleValue(field.sleepWatts / 3));
        scenario.SetBandwidth(field.bandwidth);
        scenario.SetRouterAttribute("RadioRange", DoubleValue(field.range));
        scenario.SetSchedulerAttribute("BreachLimit", DoubleValue(field.limit));
    }

    static Outcome Live(const Network& network)
    {
        std::optional<ProvedBounds> first;
        Listen<const Epoch&>(network.GetScheduler(), "Epoch", [&](const Epoch& epoch) {
            first = first.value_or(epoch.proved);
        });
        const Ptr<Partitioner> partitioner = network.GetPartitioner();
        const Summary summary = Finish(network);
        return {summary,
                first.value_or(partitioner->GetProvedBounds()),
                summary.lifetime.value_or(Time()).GetSeconds() / CYCLE};
    }

    Outcome Live(const Field& field)
    {
        Prepare(field);
        return Live(scenario.Install(field.deployment));
    }

    /** The plan must prove the optimum, and the run come within a few cycles of it. */
    static void ExpectOptimum(const Outcome& outcome, double cycles)
    {
        EXPECT_NEAR(outcome.first.plannedSeconds.value_or(0) / CYCLE, cycles, 1e-6 * (1 + cycles));
        EXPECT_EQ(outcome.first.plannedSeconds, outcome.first.seconds);
        EXPECT_GE(outcome.cycles, 0.97 * cycles - 3);
        EXPECT_LE(outcome.cycles, cycles + 1e-6);
    }

    /** The last of three sensors watches a target. The others watch nothing, and can relay for it.
     */
    static Deployment MakeFork(const std::vector<double>& batteries)
    {
        Deployment deployment;
        deployment.map = MakeMap(1, {{}, {}, {0}});
        deployment.sensorPositions = {{8, 5}, {8, -5.5}, {16, 0}};
        deployment.batteries = batteries;
        return deployment;
    }

    std::mt19937 random{25};
};

TEST_F(RelayPlans, EqualTheProgramOverAllCoversAndFlows)
{
    int alive = 0;
    for (int trial = 0; trial < 40; ++trial)
    {
        SCOPED_TRACE(trial);
        const Field field = DrawField(random);
        const bool mean = trial % 2 == 1;
        scenario.SetPartitionerAttribute("BreachRule", StringValue(mean ? "mean" : "subset"));
        const double optimum = SolveWhole(field, mean ? Rule::MEAN : Rule::SUBSET);
        const Outcome outcome = Live(field);
        if (optimum > 0)
        {
            ++alive;
            ExpectOptimum(outcome, optimum);
            EXPECT_LE(outcome.summary.coverableBreachRate.value_or(0), field.limit + 1e-9);
        }
        else
        {
            EXPECT_EQ(outcome.summary.epochs, 0U);
        }
    }
    EXPECT_GE(alive, 25);
}

TEST_F(RelayPlans, CountTheCostOfSleep)
{
    Set("StopTime", "60s");
    for (int trial = 0; trial < 20; ++trial)
    {
        SCOPED_TRACE(trial);
        Field field = DrawField(random);
        field.range = 1000;
        const double sleepless = SolveWhole(field, Rule::SUBSET);
        if (sleepless > 0)
        {
            field.sleepWatts = 0.002 / (sleepless * CYCLE); // two fifths of the least battery
            const double optimum = SolveWhole(field, Rule::SUBSET);
            const ProvedBounds proved = Live(field).first;
            EXPECT_LT(optimum, 0.95 * sleepless);
            EXPECT_NEAR(proved.plannedSeconds.value_or(0) / CYCLE, optimum, 1e-6 * optimum);
            EXPECT_EQ(proved.plannedSeconds, proved.seconds);
        }
    }
}

TEST_F(RelayPlans, LastUntilAGoalWithTheLeastBreach)
{
    for (int trial = 0; trial < 20; ++trial)
    {
        SCOPED_TRACE(trial);
        Field field = DrawField(random);
        field.limit = 1;
        const double longest = SolveWhole(field, Rule::SUBSET);
        const double goal = std::floor(longest * Draw(random, 30, 95) / 100);
        if (goal > 0)
        {
            scenario.SetPartitioner("fixed-lifetime", "Lifetime", TimeValue(Seconds(goal * CYCLE)));
            const double least = SolveWhole(field, Rule::LASTING, goal);
            const Outcome outcome = Live(field);
            EXPECT_NEAR(outcome.first.breachRate.value_or(-1), least, 1e-6);
            EXPECT_EQ(outcome.summary.cycles, goal);
            EXPECT_NEAR(outcome.summary.coverableBreachRate.value_or(-1), least, 0.02);
        }
    }
}

TEST_F(RelayPlans, HeedWeightsAndNeeds)
{
    Set("StopTime", "60s");
    for (int trial = 0; trial < 20; ++trial)
    {
        SCOPED_TRACE(trial);
        Field field = DrawField(random);
        field.deployment.map = DrawDemand(random, field.deployment.map, 5, 2);
        const bool mean = trial % 2 == 1;
        scenario.SetPartitioner("max-lifetime",
                                "BreachRule",
                                StringValue(mean ? "mean" : "subset"));
        const double optimum = SolveWhole(field, mean ? Rule::MEAN : Rule::SUBSET);
        const ProvedBounds proved = Live(field).first;
        EXPECT_NEAR(proved.plannedSeconds.value_or(0) / CYCLE, optimum, 1e-6 * (1 + optimum));
        EXPECT_EQ(proved.plannedSeconds, proved.seconds);

        field.limit = 1;
        if (const double goal = std::floor(0.6 * SolveWhole(field, Rule::SUBSET)); goal > 0)
        {
            scenario.SetPartitioner("fixed-lifetime", "Lifetime", TimeValue(Seconds(goal * CYCLE)));
            EXPECT_NEAR(Live(field).first.breachRate.value_or(-1),
                        SolveWhole(field, Rule::LASTING, goal),
                        1e-6);
        }
    }
}

TEST_F(RelayPlans, RefuseAGoalThatTheRelaysCannotCarry)
{
    // Each relay has 201 frames of its own in it. A report of the far sensor would take two.
    MakeSensingFree();
    SetOnMotes("TxCurrent", "0.02");
    SetOnMotes("RxCurrent", "0.02");
    const double frame = 3 * 0.02 * AIRTIME;
    scenario.SetPartitioner("fixed-lifetime", "Lifetime", TimeValue(Seconds(403 * CYCLE)));
    const Network network = scenario.Install(MakeFork({201 * frame, 201 * frame, 1}));
    EXPECT_THAT([&] { Finish(network); },
                IsRefused("life, with one sensor awake at a time, is 24120 s"));
}

TEST_F(RelayPlans, UseUpTheSensorsOneByOneWhereNoRotationLasts)
{
    // Of five sensors, four need the first to relay. Each lasts 1,000 cycles awake, and its sleep
    // costs a fifth of that. So all rotate for 5 / 1.8 of those, and in a row last 5 (1 - 0.8^5).
    SetOnMotes("SleepCurrent", "0.36e-3");
    SetBattery(1000 * REPORTING_WATTS * CYCLE);
    Set("Shift", "600s");
    scenario.SetPartitioner("fixed-lifetime", "Lifetime", TimeValue(Seconds(3300 * CYCLE)));
    EXPECT_EQ(Live(InstallAt({{10, 0}, {20, 0}, {20, 0}, {20, 0}, {20, 0}})).cycles, 3300);
}

TEST_F(RelayPlans, MeetAGoalThatEndsWithinACycle)
{
    for (int trial = 0; trial < 20; ++trial)
    {
        SCOPED_TRACE(trial);
        Field field = DrawField(random);
        field.limit = 1;
        const double cycles = std::floor(0.9 * SolveWhole(field, Rule::SUBSET));
        if (cycles > 20)
        {
            scenario.SetPartitioner("fixed-lifetime",
                                    "Lifetime",
                                    TimeValue(Seconds(cycles * CYCLE + 3)));
            EXPECT_EQ(Live(field).cycles, cycles + 1);
        }
    }
}

TEST_F(RelayPlans, RefuseNoGoalThatASensorOnItsWayCanMeet)
{
    // The first has 10 cycles in it. The second is within 10 m from 200 s to 2,200 s.
    SetBattery(10 * REPORTING_WATTS * CYCLE);
    const NodeContainer nodes(2);
    for (const uint32_t sensor : {0, 1})
    {
        const auto model = CreateObject<ConstantVelocityMobilityModel>();
        model->SetPosition({5.0 + 7 * sensor, 0, 0});
        model->SetVelocity({-0.01 * sensor, 0, 0});
        nodes.Get(sensor)->AggregateObject(model);
    }
    scenario.SetCoverageMap(MakeMap(1, {{0}, {0}}));
    scenario.SetPartitioner("fixed-lifetime", "Lifetime", TimeValue(Seconds(18 * CYCLE)));
    EXPECT_EQ(Live(scenario.Install(nodes)).summary.reportsDelivered, 18U);
}

TEST_F(RelayPlans, MakeAFrontierThatCountsTheCycleOfADeath)
{
    scenario.SetPartitioner("always-on");
    SetBattery(6.2 * REPORTING_WATTS * CYCLE);
    const Network network = InstallAt(MakeChain(2));
    FrontierPlanner planner(network);
    RegimeRecorder recorder(network);
    Simulator::Run();
    const RegimeRecord record = recorder.Finish("always-on", "always-on");
    ASSERT_EQ(planner.Measure(network, record), "");
    Simulator::Destroy();
    EXPECT_EQ(record.summary.coverageLifetime, Seconds(7 * CYCLE));
    EXPECT_NEAR(planner.Plan({record}).limited.front().bound, 7.5 * CYCLE, 0.5 * CYCLE);
}

TEST_F(RelayPlans, KeepToTheTreeOfAnotherRouterAndBoundAnyRoutes)
{
    MakeSensingFree();
    const double relayed = (TX_WATTS + RX_WATTS) * AIRTIME;
    const Deployment fork = MakeFork({100.25 * relayed, 300.25 * relayed, 1});
    ExpectOptimum(Live(scenario.Install(fork)), 400.5);

    // The fewest hops go over the nearer relay, until that is dead.
    scenario.SetRouter("hops");
    const Outcome outcome = Live(scenario.Install(fork));
    EXPECT_NEAR(outcome.first.plannedSeconds.value_or(0), 100.25 * CYCLE, 1e-3);
    EXPECT_NEAR(outcome.first.seconds.value_or(0), 400.5 * CYCLE, 1e-3);
    EXPECT_FALSE(outcome.first.lifetime);
    EXPECT_NEAR(outcome.cycles, 400, 2);
}

TEST_F(RelayPlans, BoundARunWhoseRelaysGetFewerFrames)
{
    MakeSensingFree();
    SetOnLink("PacketErrorRate", "0.5");
    const double relayed = (TX_WATTS + RX_WATTS) * AIRTIME;
    const double sent = TX_WATTS * AIRTIME;
    const Outcome outcome =
        Live(scenario.Install(MakeFork({200 * relayed, 200 * relayed, 900 * sent})));
    EXPECT_NEAR(outcome.first.plannedSeconds.value_or(0), 400 * CYCLE, 1e-3);
    EXPECT_GT(outcome.cycles, 450);
    EXPECT_NEAR(outcome.first.seconds.value_or(0), 900 * CYCLE, 1e-3);
}

TEST_F(RelayPlans, BoundARelayThatIsAwakeAnyway)
{
    // The nearer of two sensors sends two frames and receives one, in place of its awake current.
    SetOnMotes("SleepCurrent", "0");
    const double joules = AWAKE_WATTS * (CYCLE - 3 * AIRTIME) + (2 * TX_WATTS + RX_WATTS) * AIRTIME;
    const double cycles = 100 / joules;
    const Outcome outcome = Live(InstallAt(MakeChain(2), {100, 100}));
    EXPECT_NEAR(outcome.first.seconds.value_or(0) / CYCLE, cycles, 1e-6 * cycles);
    EXPECT_LT(outcome.first.plannedSeconds.value_or(0) / CYCLE, cycles);
    EXPECT_GT(outcome.first.plannedSeconds.value_or(0) / CYCLE, (1 - 1e-4) * cycles);
    EXPECT_NEAR(outcome.cycles, cycles, 1);
}

TEST_F(RelayPlans, FollowRelaysThatFailAndJoin)
{
    MakeSensingFree();
    const double relayed = (TX_WATTS + RX_WATTS) * AIRTIME;
    const Network network = scenario.Install(MakeFork({100 * relayed, 300.5 * relayed, 1}));
    network.GetSensor(1)->SetStartTime(Seconds(19.5 * CYCLE));
    network.GetSensor(0)->SetStopTime(Seconds(19.75 * CYCLE));
    const Outcome outcome = Live(network);
    EXPECT_NEAR(outcome.first.seconds.value_or(0), 100 * CYCLE, 1e-3);
    EXPECT_EQ(outcome.summary.reportsDelivered, 20U + 300U);
}

TEST_F(RelayPlans, FollowARelayThatMovesAway)
{
    MakeSensingFree();
    const double relayed = (TX_WATTS + RX_WATTS) * AIRTIME;
    const Network network = scenario.Install(MakeFork({100.5 * relayed, 300.5 * relayed, 1}));
    Simulator::Schedule(Seconds(49.5 * CYCLE), [&] {
        network.GetSensorNodes().Get(1)->GetObject<MobilityModel>()->SetPosition({500, 0, 0});
    });
    const Outcome outcome = Live(network);
    EXPECT_EQ(GetLife(network, 0).framesRelayed, 100U);
    EXPECT_NEAR(GetLife(network, 1).framesRelayed, 50 * 0.75, 2);
    EXPECT_EQ(outcome.summary.samplesLost, 0U);
}

TEST_F(RelayPlans, LeaveARelayThatAlsoSensesEnoughToRelay)
{
    // Either of two sensors covers the target. If the nearer is used up, the other is cut off.
    SetOnMotes("SleepCurrent", "0");
    Set("Shift", "1d");
    const double relayed = (TX_WATTS + RX_WATTS) * AIRTIME;
    Deployment chain;
    chain.map = MakeMap(1, {{0}, {0}});
    chain.sensorPositions = MakeChain(2);
    chain.batteries = {100.7 * REPORTING_WATTS * CYCLE + 100 * relayed,
                       100 * REPORTING_WATTS * CYCLE};
    EXPECT_NEAR(Live(scenario.Install(chain)).cycles, 200.7, 1);

    scenario.SetPartitioner("fixed-lifetime", "Lifetime", TimeValue(Seconds(200 * CYCLE)));
    EXPECT_EQ(Live(scenario.Install(chain)).summary.reportsDelivered, 200U);
}

TEST_F(RelayPlans, AreUsableAndBoundedWithNextToNoEffort)
{
    Set("StopTime", "60s");
    for (int trial = 0; trial < 24; ++trial)
    {
        SCOPED_TRACE(trial);
        Field field = DrawField(random);
        field.range = 1000;
        field.bandwidth = 8;
        const bool mean = trial % 2 == 1;
        scenario.SetPartitionerAttribute("BreachRule", StringValue(mean ? "mean" : "subset"));
        scenario.SetPartitionerAttribute("Effort", DoubleValue(std::pow(10, -3 - trial % 7)));
        const double optimum = SolveWhole(field, mean ? Rule::MEAN : Rule::SUBSET) * CYCLE;
        const ProvedBounds proved = Live(field).first;
        EXPECT_GT(proved.plannedSeconds.value_or(0), 0);
        EXPECT_LE(proved.plannedSeconds.value_or(0), (1 + 1e-6) * optimum);
        EXPECT_GE(proved.seconds.value_or(0), (1 - 1e-6) * optimum);
    }
}

TEST_F(RelayPlans, MakeTheFrontier)
{
    scenario.SetPartitioner("always-on");
    int stranded = 0;
    for (int trial = 0; trial < 6; ++trial)
    {
        SCOPED_TRACE(trial);
        Field field = DrawField(random);
        std::vector<Point>& places = field.deployment.sensorPositions;
        places[0] = {30, 30};
        places[1] = {100, 30}; // which needs a relay
        places.back().x = trial % 2 == 0 ? 5000 : 60;
        field.range = 80.5;
        Prepare(field);
        scenario.SetRouter(trial < 3 ? "energy" : "hops");
        const Network network = scenario.Install(field.deployment);
        FrontierPlanner planner(network);
        RegimeRecorder recorder(network);
        Simulator::Run();
        const RegimeRecord record = recorder.Finish("always-on", "always-on");
        stranded += record.first.unrouted.empty() ? 0 : 1;
        ASSERT_EQ(planner.Measure(network, record), "");
        Simulator::Destroy();

        const Frontier frontier = planner.Plan({record});
        for (const auto& [side, bandwidth] :
             {std::pair{&frontier.limited, field.bandwidth}, {&frontier.unlimited, 8}})
        {
            ASSERT_GT(side->size(), 17U);
            for (const FrontierPoint& point : *side)
            {
                field.bandwidth = bandwidth;
                field.limit = point.limit;
                const double optimum = SolveWhole(field, Rule::MEAN) * CYCLE;
                EXPECT_NEAR(point.lifetime, optimum, 1e-6 * (1 + optimum)) << point.limit;
                EXPECT_TRUE(point.IsProved()) << point.limit;
            }
        }
    }
    EXPECT_GE(stranded, 3);
}

constexpr double ONE_HOP = 73409.97;

/** The Intel lab, whose optima are given with the reference data. */
class RelayReference : public RelayPlans
{
  protected:
    void SetUp() override
    {
        RelayPlans::SetUp();
        if (FindData("").empty())
        {
            GTEST_SKIP() << "WSN_DATA_DIR is not set";
        }
    }

    void UseLab(const Point& baseStation)
    {
        DeploymentSpec spec;
        spec.sensorFile = spec.targetFile = FindData("sites/intel-lab.txt");
        spec.range = 10;
        scenario.SetDeployment(spec);
        scenario.SetBaseStationPosition(baseStation);
        SetBattery(0.5);
    }

    Outcome LiveInLab(const Point& baseStation, double range, uint32_t bandwidth, double limit)
    {
        Prepare({{}, bandwidth, range, limit});
        UseLab(baseStation);
        return Live(scenario.Install());
    }

    /** @param cycles to two decimals */
    static void ExpectReference(const Outcome& outcome, double cycles)
    {
        EXPECT_NEAR(outcome.first.plannedSeconds.value_or(0) / CYCLE, cycles, 0.01);
        EXPECT_EQ(outcome.first.plannedSeconds, outcome.first.seconds);
        EXPECT_THAT(outcome.cycles,
                    testing::AllOf(testing::Ge(0.97 * cycles), testing::Le(cycles)));
        EXPECT_EQ(outcome.summary.samplesLost, 0U);
    }
};

TEST_F(RelayReference, BaseStationInTheMiddle)
{
    ExpectReference(LiveInLab({20, 15}, 8, 6, 0.1), 21624.17);
}

TEST_F(RelayReference, NoBreachAndNoLimitOnW)
{
    ExpectReference(LiveInLab({20, 15}, 8, UNLIMITED_BANDWIDTH, 0), 17671.50);
}

TEST_F(RelayReference, BaseStationInACorner)
{
    ExpectReference(LiveInLab({0, 0}, 8, 6, 0.1), 7794.79);
}

TEST_F(RelayReference, OneLongHop)
{
    scenario.SetRouter("direct");
    ExpectReference(LiveInLab({20, 120}, 0, 6, 0.1), ONE_HOP);

    Set("StopTime", "60s");
    scenario.SetRouter("energy");
    const ProvedBounds relayed = LiveInLab({20, 120}, 0, 6, 0.1).first;
    EXPECT_GE(relayed.plannedSeconds.value_or(0) / CYCLE, ONE_HOP - 0.01);
    EXPECT_EQ(relayed.plannedSeconds, relayed.seconds);
}

TEST_F(RelayReference, OneLongHopWithNoRouter)
{
    scenario = {};
    UseLab({20, 120});
    scenario.SetPartitioner("max-lifetime");
    scenario.SetBandwidth(6);
    MakeSensingFree();
    SetOnMotes("RadioEnergy", "first-order");
    Set("BreachLimit", "0.1");
    Set("Shift", "60s");
    ExpectReference(Live(scenario.Install()), ONE_HOP);
}

} // namespace
} // namespace ns3::wsn
