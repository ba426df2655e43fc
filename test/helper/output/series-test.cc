// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/programs.h"
#include "test/support/simulation.h"

#include "ns3/boolean.h"
#include "ns3/wsn-run-log.h"

namespace ns3::wsn
{
namespace
{

using testing::HasSubstr;

class Series : public Programs
{
  protected:
    /** Sensors of 150 J at 1 W take turns of 60 s, with free sleep. a breaches one of two targets.
     */
    static Arguments WithTwo(Arguments arguments)
    {
        arguments.insert(arguments.begin(),
                         {"--coverageFile=" + WriteFile("m.csv", "sensor,target\na,x\nb,x\nb,y\n"),
                          "--bandwidth=1",
                          "--shift=60s",
                          "--battery=150",
                          "--voltage=1",
                          "--awakeCurrent=1",
                          "--txCurrent=1",
                          "--sleepCurrent=0"});
        return arguments;
    }

    static std::vector<double> ReadColumn(const std::string& file, const std::string& column)
    {
        std::vector<double> values;
        for (const CsvRow& row : ReadCsv(file))
        {
            values.push_back(row.at(column).empty() ? -1 : std::stod(row.at(column)));
        }
        return values;
    }

    static auto AreNear(const std::vector<double>& values)
    {
        return testing::Pointwise(testing::DoubleNear(1e-9), values);
    }
};

TEST_F(Series, MatchesAHandCalculation)
{
    // a is awake from 0, 120 and 240 s, and dies at 270 s. b dies at 330 s, in the last cycle.
    CallForJson("run", WithTwo({"--series=90s"}));
    const std::string file = "results/series.csv";
    EXPECT_THAT(ReadColumn(file, "time_s"), AreNear({0, 90, 180, 270, 360}));
    EXPECT_THAT(ReadColumn(file, "living_sensors"), AreNear({2, 2, 2, 1, 0}));
    EXPECT_THAT(ReadColumn(file, "energy_left_j"), AreNear({300, 210, 120, 30, 0}));
    EXPECT_THAT(ReadColumn(file, "breach_rate"), AreNear({-1, 1 / 3., 1 / 3., 1 / 6., 1 / 6.}));
    EXPECT_THAT(ReadColumn("results/sensor-series.csv", "remaining_j"),
                AreNear({150, 150, 90, 120, 30, 90, 0, 30, 0, 0}));
    EXPECT_THAT(ReadFile("results/series.svg"), HasSubstr("energy left (J)"));

    CallForJson("run", WithTwo({}));
    for (const auto& entry : std::filesystem::directory_iterator("results"))
    {
        EXPECT_THAT(entry.path().string(), testing::Not(HasSubstr("series")));
    }
}

TEST_F(Series, AStepThatEndsBeforeTheReportsAreDueGetsTheVerdictOfItsCycle)
{
    // The report of the second cycle, which breaches nothing, arrives at 60.001024 s.
    CallForJson("run", WithTwo({"--series=60.0005s", "--stop=150s"}));
    EXPECT_THAT(ReadColumn("results/series.csv", "breach_rate"),
                AreNear({-1, 30 / 60.0005, 0.0005 / 60.0005, 0.5}));
    CallForJson("run", WithTwo({"--series=0.4ms", "--stop=1.5ms"}));
    EXPECT_THAT(ReadColumn("results/series.csv", "breach_rate"), AreNear({-1, 0.5, 0.5, 0.5, 0.5}));
}

TEST_F(Series, ChangesNoResultOnAnySourceAndEndsAsTheLogsDo)
{
    for (Arguments world : std::vector<Arguments>{{"--packetErrorRate=0.3", "--failureMtbf=1h"},
                                                  {"--stop=first-death"},
                                                  {"--energySource=basic"},
                                                  {"--energySource=rv", "--battery=0.3J"},
                                                  {"--harvestPower=1mW", "--stop=20min"}})
    {
        SCOPED_TRACE(world.front());
        world.insert(
            world.begin(),
            {"--sensors=6", "--bandwidth=2", "--battery=3J", "--shift=2min", "--skip=off"});
        const Json plain = CallForJson("run", world);
        world.insert(world.end(), {"--series=7.5s", "--out=with"});
        CallForJson("run", world);
        for (const std::string log : {"/epoch-log.csv", "/sensor-log.csv", "/target-log.csv"})
        {
            EXPECT_EQ(ReadFile("with" + log), ReadFile("results" + log));
        }
        const std::vector<double> times = ReadColumn("with/series.csv", "time_s");
        const std::vector<double> rates = ReadColumn("with/series.csv", "breach_rate");
        double breach = 0;
        for (std::size_t i = 1; i < times.size(); ++i)
        {
            breach += rates[i] * (times[i] - times[i - 1]) / times.back();
        }
        EXPECT_EQ(times.back(), plain["simulated_s"]);
        EXPECT_NEAR(breach, plain["breach_rate"], 1e-9);
        std::vector<double> left = ReadColumn("with/sensor-series.csv", "remaining_j");
        left.erase(left.begin(), left.end() - 6);
        EXPECT_THAT(left, AreNear(ReadColumn("with/sensor-log.csv", "remaining_j")));
        EXPECT_EQ(plain["delivery_ratio"],
                  Divide(plain["reports_delivered"], plain["reports_sent"]));
    }
}

TEST_F(Series, CountsFromTheSchedulersStartAndLetsTheSimulationEnd)
{
    ScenarioHelper scenario;
    scenario.SetCoverageMap(MakeMap(1, {{0}}));
    scenario.SetSchedulerAttribute("StartTime", TimeValue(Seconds(25)));
    scenario.SetSchedulerAttribute("StopSimulator", BooleanValue(false));
    scenario.SetSensorAttribute("StopTime", TimeValue(Seconds(65)));
    const Network network = scenario.Install();
    RunLog log(network, "results");
    EXPECT_THAT([&] { log.EnableSeries(Time(0)); }, IsRefused("above 0"));
    log.EnableSeries(Seconds(40));
    Simulator::Run();
    Simulator::Destroy();
    log.Write();
    EXPECT_THAT(ReadColumn("results/series.csv", "time_s"), AreNear({0, 40, 60}));
    EXPECT_THAT(ReadColumn("results/series.csv", "living_sensors"), AreNear({1, 0, 0}));
}

TEST_F(Series, IsInEachRegimeAndRefusedWhereItCannotBe)
{
    CallForJson("compare", WithTwo({"--series=1min", "--stop=2min"}));
    EXPECT_THAT(ReadColumn("results/always-on/series.csv", "energy_left_j"),
                AreNear({300, 180, 60}));
    EXPECT_THAT(ReadColumn("results/limited/series.csv", "living_sensors"), AreNear({2, 2, 2}));
    for (const auto& [command, step, reason] : {std::tuple("partition", "1h", "simulates nothing"),
                                                std::tuple("sweep", "1h", "only run and compare"),
                                                std::tuple("run", "1s", "100 million rows"),
                                                std::tuple("run", "0", "too short")})
    {
        const Outcome outcome = Call(command, {std::string("--series=") + step});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(reason));
    }
}

} // namespace
} // namespace ns3::wsn
