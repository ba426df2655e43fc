// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/maps.h"
#include "test/support/same-results.h"
#include "test/support/sweeps.h"
#include "test/support/test-files.h"

#include <fstream>

namespace ns3::wsn
{
namespace
{

using testing::ContainsRegex;
using testing::HasSubstr;

/** Draws the options of a run of a few thousand cycles. */
class ScenarioDraw
{
  public:
    ScenarioDraw(uint32_t seed, const std::vector<std::string>& partitioners, bool relays = false)
        : m_random(seed),
          m_cycle(OneOf<uint32_t>({1, 7, 60, 3600})),
          m_life(Draw(m_random, 20, 600))
    {
        Add("RngRun", seed);
        if (!partitioners.empty())
        {
            Add("partitioner", OneOf(partitioners));
        }
        AddMap(relays);
        AddTime();
        AddEnergy();
        AddWorld();
        if (relays)
        {
            AddRelays();
        }
    }

    bool OneIn(uint32_t odds)
    {
        return Draw(m_random, 1, odds) == 1;
    }

    template <typename Value>
    Value OneOf(const std::vector<Value>& values)
    {
        return values[Draw(m_random, 0, static_cast<uint32_t>(values.size() - 1))];
    }

    /** @return up to so many times the seconds that a sensor lasts awake */
    uint32_t DrawSeconds(uint32_t lives)
    {
        return Draw(m_random, 1, lives * m_life * m_cycle);
    }

    template <typename Value>
    void Add(const std::string& name, const Value& value)
    {
        arguments.push_back((testing::Message() << "--" << name << "=" << value).GetString());
    }

    template <typename Value>
    void Maybe(uint32_t odds, const std::string& name, const Value& value)
    {
        if (OneIn(odds))
        {
            Add(name, value);
        }
    }

    std::vector<std::string> arguments;

  private:
    void AddMap(bool placed)
    {
        const uint32_t sensors = Draw(m_random, 1, 14);
        Add("sensors", sensors);
        if (OneIn(5))
        {
            Add("fields", "true");
            Add("range", Draw(m_random, 100, 400));
            Add("resolution", 25);
            Maybe(2, "weights", "area");
        }
        else
        {
            const uint32_t targets = Draw(m_random, 1, 12);
            const bool disc = placed || OneIn(3);
            OneIn(3) ? AddTargetFile(targets, disc) : Add("targets", targets);
            Add(disc ? "range" : "breachFactor", Draw(m_random, 1, 5) * (disc ? 80 : 1));
            if (disc && OneIn(2))
            {
                OneIn(6) ? Add("targetSpeed", 20.0 / m_cycle) : AddMovement("target", 1);
                AddMovement("sensor", sensors);
            }
        }
        if (OneIn(3))
        {
            AddSensorFile(sensors);
        }
        const uint32_t bandwidth = Draw(m_random, 1, 6);
        Add("bandwidth", bandwidth);
        Maybe(4, "channels", Draw(m_random, 1, bandwidth));
        Maybe(5, "packetSize", Draw(m_random, 1, 2000));
        Maybe(3, "breachLimit", 0.1 * Draw(m_random, 1, 6));
        Maybe(8, "need", 2);
    }

    void AddTargetFile(uint32_t targets, bool placed)
    {
        std::ofstream file("targets.csv");
        file << "id,weight,need" << (placed ? ",x,y\n" : "\n");
        for (uint32_t target = 0; target < targets; ++target)
        {
            file << "t" << target << ',' << 0.1 * Draw(m_random, target == 0 ? 1 : 0, 30) << ',';
            file << (OneIn(2) ? 1 : Draw(m_random, 2, 3));
            file << (placed ? "," + std::to_string(Draw(m_random, 0, 500)) + "," +
                                  std::to_string(target * 40)
                            : "")
                 << '\n';
        }
        Add("targetFile", "targets.csv");
        Maybe(2, "weights", "column");
        Maybe(2, "need", "column");
    }

    /** Some nodes drive or jump now and then, on a cycle boundary or off it, and rest between. */
    void AddMovement(const std::string& kind, uint32_t nodes)
    {
        std::ofstream file(kind + ".tcl");
        for (uint32_t order = Draw(m_random, 1, 5); order > 0; --order)
        {
            file << "$ns_ at " << DrawMoment() << " \"$node_(" << Draw(m_random, 0, nodes - 1);
            if (OneIn(2))
            {
                file << ") set X_ " << Draw(m_random, 0, 900) << "\"\n";
                continue;
            }
            file << ") setdest " << Draw(m_random, 0, 900) << " 250 " << 40.0 / m_cycle << "\"\n";
        }
        Add(kind + "Mobility", kind + ".tcl");
    }

    /** Some sensors join late, fail, or draw more than the others. */
    void AddSensorFile(uint32_t sensors)
    {
        const bool placed =
            std::any_of(arguments.begin(), arguments.end(), [](const std::string& argument) {
                return argument.rfind("--range", 0) == 0;
            });
        std::ofstream file("sensors.csv");
        file << "id,join_s,fail_s,awake_current" << (placed ? ",x,y\n" : "\n");
        for (uint32_t sensor = 0; sensor < sensors; ++sensor)
        {
            const uint32_t join = OneIn(3) ? DrawMoment() : 0;
            file << "s" << sensor << ',' << join << ','
                 << (OneIn(3) ? std::to_string(join + DrawMoment()) : "") << ','
                 << (OneIn(3) ? "7mA" : "");
            file << (placed ? "," + std::to_string(Draw(m_random, 0, 500)) + "," +
                                  std::to_string(sensor * 35)
                            : "")
                 << '\n';
        }
        Add("sensorFile", "sensors.csv");
    }

    uint32_t DrawMoment()
    {
        return OneIn(2) ? DrawSeconds(3) : m_cycle * Draw(m_random, 1, 3 * m_life);
    }

    void AddTime()
    {
        Add("cycle", m_cycle);
        Add("shift", m_cycle * OneOf<uint32_t>({1, 2, 3, 7, 12, 60, 1000}));
        Maybe(3, "onDeath", "wait");
        Maybe(8, "stop", "first-death");
        Maybe(8, "stop", DrawSeconds(3));
        Maybe(8, "stop", m_cycle * Draw(m_random, 1, 2 * m_life)); // on a cycle boundary
    }

    void AddEnergy()
    {
        // With these currents a battery runs out exactly on a cycle boundary.
        const bool round = OneIn(4);
        Add("battery", m_life * m_cycle * (round ? 0.005 : 0.0054));
        if (round)
        {
            arguments.insert(arguments.end(),
                             {"--voltage=1", "--awakeCurrent=5mA", "--txCurrent=5mA"});
        }
        Maybe(round ? 1 : 2, "sleepCurrent", OneOf<const char*>({"0", "0", "0.2mA", "1mA"}));
        Maybe(2, "batterySpread", 0.1 * Draw(m_random, 1, 9));
        if (OneIn(4))
        {
            // From less than sleep takes, to more than a sensor takes awake.
            Add("harvestPower", OneOf<const char*>({"5uW", "0.3mW", "1mW", "2.5mW", "5mW", "9mW"}));
            Add("stop", DrawSeconds(5));
        }
    }

    void AddWorld()
    {
        Maybe(4, "failureMtbf", DrawSeconds(6));
        if (OneIn(2))
        {
            Add("eventInterval", 0.5 * m_cycle * OneOf<uint32_t>({1, 5, 40, 600}));
            Maybe(2, "eventDuration", 0.25 * m_cycle * Draw(m_random, 1, 40));
        }
    }

    void AddRelays()
    {
        Add("routing", OneOf<const char*>({"direct", "hops", "hops", "energy", "energy"}));
        Add("radioRange", Draw(m_random, 150, 260));
        Maybe(2, "radioEnergy", "first-order");
        Maybe(3, "wakeEnergy", 0.001 * m_cycle * Draw(m_random, 1, 20));
    }

    std::mt19937 m_random;
    uint32_t m_cycle; //!< in seconds
    uint32_t m_life;  //!< about the cycles that a sensor lasts awake
};

class Skipping : public Sweeps
{
  protected:
    /** Runs the command into the folders `off` and `auto`. @return whether it is accepted */
    static bool CallBothWays(const std::string& command, const Arguments& arguments)
    {
        const auto call = [&](const std::string& skip) {
            std::filesystem::remove_all(skip);
            Arguments all = arguments;
            all.insert(all.end(), {"--skip=" + skip, "--out=" + skip});
            return Call(command, all);
        };
        const Outcome off = call("off");
        const Outcome skipping = call("auto");
        EXPECT_EQ(skipping.status, off.status);
        EXPECT_EQ(skipping.err, off.err);
        return off.status == 0 && skipping.status == 0;
    }

    static Json ReadSummary(const std::string& folder)
    {
        return Json::parse(ReadFile(folder + "/summary.json"));
    }

    /** @return the table's line on skipping, for a run of 100 cycles */
    static std::string Explain(Arguments arguments)
    {
        arguments.insert(arguments.begin(), "--stop=100min");
        const std::string table = Call("run", arguments).out;
        const std::size_t start = table.find("cycles skipped");
        return table.substr(start, table.find('\n', start) - start);
    }
};

TEST_F(Skipping, ChangesNoResultOfARandomRun)
{
    const uint32_t scenarios = CountScenarios(150);
    uint32_t skipping = 0;
    for (uint32_t seed = 1; seed <= scenarios && !HasFailure(); ++seed)
    {
        ScenarioDraw draw(
            seed,
            {"minbreach", "relaxation", "random", "greedy", "anneal", "exact", "always-on"});
        draw.Maybe(8, "bandwidth", "unlimited");
        draw.Maybe(4, "subsets", draw.OneOf<const char*>({"floor", "1", "3", "17"}));
        draw.Maybe(40, "picture", "true");
        draw.Maybe(10, "series", 60 + draw.DrawSeconds(1) / 4);
        draw.Add("effort", 0.01);
        SCOPED_TRACE(testing::PrintToString(draw.arguments));
        if (CallBothWays("run", draw.arguments))
        {
            EXPECT_EQ(FindDifference("off", "auto"), "");
            EXPECT_EQ(ReadSummary("off").at("skipped_cycles"), 0);
            skipping += ReadSummary("auto").at("skipped_cycles") > 0 ? 1 : 0;
        }
    }
    RecordProperty("skipping", static_cast<int>(skipping));
    EXPECT_GT(skipping, 0.7 * scenarios);
}

TEST_F(Skipping, ChangesNoResultOverRelays)
{
    const uint32_t scenarios = CountScenarios(150) / 2;
    uint32_t skipping = 0;
    for (uint32_t seed = 1; seed <= scenarios && !HasFailure(); ++seed)
    {
        ScenarioDraw draw(seed, {"minbreach", "random", "greedy", "always-on"}, true);
        draw.Maybe(10, "series", 60 + draw.DrawSeconds(1) / 4);
        SCOPED_TRACE(testing::PrintToString(draw.arguments));
        if (CallBothWays("run", draw.arguments))
        {
            EXPECT_EQ(FindDifference("off", "auto"), "");
            const Json summary = ReadSummary("auto");
            skipping += summary.at("skipped_cycles") > 0 && summary.at("hops_max") > 1 ? 1 : 0;
        }
    }
    EXPECT_GT(skipping, 0.2 * scenarios);
}

TEST_F(Skipping, ChangesNoResultOfALifetimeSearch)
{
    const uint32_t scenarios = CountScenarios(150) / 3;
    uint32_t skipping = 0;
    for (uint32_t seed = 1; seed <= scenarios && !HasFailure(); ++seed)
    {
        ScenarioDraw draw(seed, {"disjoint-covers", "max-lifetime"});
        if (draw.OneIn(4))
        {
            draw.Add("partitioner", "max-lifetime");
            draw.Add("breachRule", "mean");
        }
        else if (draw.OneIn(4))
        {
            draw.Add("partitioner", "fixed-lifetime");
            draw.Add("breachLimit", 0);
            draw.Add("lifetimeGoal", draw.DrawSeconds(2));
        }
        draw.Maybe(2, "bandwidth", draw.OneOf<const char*>({"6", "unlimited"}));
        SCOPED_TRACE(testing::PrintToString(draw.arguments));
        if (CallBothWays("run", draw.arguments))
        {
            EXPECT_EQ(FindDifference("off", "auto"), "");
            skipping += ReadSummary("auto").at("skipped_cycles") > 0 ? 1 : 0;
        }
    }
    RecordProperty("skipping", static_cast<int>(skipping));
    EXPECT_GT(skipping, 0.3 * scenarios);
}

TEST_F(Skipping, ChangesNoCurveOfAComparison)
{
    const uint32_t scenarios = CountScenarios(150) / 30;
    uint32_t accepted = 0;
    for (uint32_t seed = 1; seed <= scenarios && !HasFailure(); ++seed)
    {
        const ScenarioDraw draw(seed, {});
        SCOPED_TRACE(testing::PrintToString(draw.arguments));
        if (CallBothWays("compare", draw.arguments))
        {
            EXPECT_EQ(FindDifference("off", "auto"), "");
            ++accepted;
        }
    }
    EXPECT_GT(accepted, scenarios / 2);
}

TEST_F(Skipping, TheComparisonOfFoldersSeesOneReportAndTwoMicroseconds)
{
    ASSERT_TRUE(CallBothWays("run", {"--stop=1d"}));
    const std::string log = ReadFile("auto/sensor-log.csv");
    WriteFile("auto/sensor-log.csv", std::string(log).replace(log.find(",360,"), 5, ",361,"));
    EXPECT_THAT(FindDifference("off", "auto"), HasSubstr("reports_sent"));
    WriteFile("auto/sensor-log.csv", log);
    Json summary = ReadSummary("auto");
    summary["simulated_s"] = 86400.000002;
    WriteFile("auto/summary.json", summary.dump());
    EXPECT_THAT(FindDifference("off", "auto"), HasSubstr("simulated_s"));
}

TEST_F(Skipping, TheTableSaysHowMuchOrWhyNothing)
{
    EXPECT_THAT(Explain({}), ContainsRegex(" 9[0-9] of 100$"));
    EXPECT_THAT(Explain({"--skip=off"}), HasSubstr(" 0, as skipping is off"));
    EXPECT_THAT(Explain({"--link=lr-wpan", "--propagation=friis"}),
                HasSubstr(" 0, as the link cannot skip"));
    EXPECT_THAT(Explain({"--packetErrorRate=0.01"}), HasSubstr(" 0, as packets may be lost"));
    EXPECT_THAT(Explain({"--packetLog"}), HasSubstr(" 0, as each report is logged"));
    EXPECT_THAT(Explain({"--energySource=basic"}), HasSubstr(" 0, as the energy source cannot"));
    EXPECT_THAT(Explain({"--stop=2min"}), HasSubstr(" 0, as nothing repeated"));
    EXPECT_THAT(Explain({"--ns3::wsn::SchedulerApplication::SkipSteadyCycles=false"}),
                HasSubstr(" 0, as skipping is off"));
    EXPECT_THAT(Call("compare", {"--stop=1h", "--bandwidth=40", "--skip=off"}).out,
                HasSubstr("Where no cycle was skipped, that is because skipping is off.\n"));

    const Outcome wrong = Call("run", {"--skip=on"});
    EXPECT_EQ(wrong.status, 2);
    EXPECT_THAT(wrong.err, ContainsRegex("--skip.*auto, off"));
    EXPECT_THAT(Call("partition", {"--skip=off"}).err, HasSubstr("--skip has no effect"));
}

TEST_F(Skipping, ARunThatSendsManyPacketsSaysHowLongItWillTake)
{
    // Its batteries would last for 160 million reports, but failures end it after about 1.6.
    const Arguments slow{"--cycle=1s", "--failureMtbf=12h", "--packetErrorRate=0.01"};
    EXPECT_THAT(Call("run", slow).err,
                ContainsRegex("^note: every packet is simulated, as packets may be lost, so this "
                              "run may take about [0-9]+ (s|min|h); [^\n]*--stop[^\n]*\n$"));
    EXPECT_EQ(Call("run", {"--cycle=1s"}).err, "");
}

TEST_F(Skipping, IsNoSettingOfASweep)
{
    const auto with = [](const Arguments& more) {
        Arguments all{"--mode=run", "--sensors=4,6", "--bandwidth=2", "--battery=100J"};
        all.insert(all.end(), more.begin(), more.end());
        return all;
    };
    EXPECT_EQ(CountRan(with({"--skip=off"})), 2U);
    EXPECT_EQ(CountRan(with({"--runs=2"})), 2U);
    EXPECT_EQ(
        CountRan(with({"--runs=3", "--ns3::wsn::SchedulerApplication::SkipSteadyCycles=false"})),
        2U);
    EXPECT_EQ(CountRan(with({"--runs=3", "--skip=auto"})), 0U);
    for (const CsvRow& row : ReadCsv("results/runs.csv"))
    {
        EXPECT_EQ(row.at("skipped_cycles") != "0", row.at("RngRun") == "2");
        EXPECT_EQ(row.count("skip"), 0U);
    }
    ExpectRefusal(with({"--skip=auto,off"}), "nothing to sweep");
    ExpectRefusal(with({"--skip=never"}), "auto, off");
}

TEST_F(Skipping, ASweepOfFormat1GoesOnEitherWay)
{
    std::filesystem::create_directory("results");
    RunSql("results/results.sqlite",
           ReadFile(FindTestFile("helper/programs/sweep/store/format-1.sql")));
    WriteFile("map.csv", "sensor,target\na,x\nb,x\n");
    Arguments grid{"--mode=run",
                   "--coverageFile=map.csv",
                   "--bandwidth=1",
                   "--battery=1J",
                   "--cycle=30s"};
    grid.insert(grid.end(), {"--skip=off", "--runs=3"});
    EXPECT_EQ(CountRan(grid), 1U);
    grid.insert(grid.end(), {"--skip=auto", "--runs=4"});
    EXPECT_EQ(CountRan(grid), 1U);
    const std::vector<CsvRow> rows = ReadCsv("results/runs.csv");
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_EQ(rows[1].at("solve_time_s"), "0.125");
    EXPECT_EQ(rows[2].at("skipped_cycles"), "0");
    EXPECT_EQ(rows[3].at("lifetime_s"), rows[2].at("lifetime_s"));
}

} // namespace
} // namespace ns3::wsn
