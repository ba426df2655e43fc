// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/process.h"
#include "helper/support/signals.h"
#include "test/support/programs.h"
#include "test/support/simulation.h"

#include "ns3/wsn-run-log.h"

#include <cstdlib>

namespace ns3::wsn
{
namespace
{

using Provenance = Programs;

class ScriptProvenance : public Simulation
{
  protected:
    /** @return summary.json, as written once the simulator is gone */
    static Json Log(const Network& network)
    {
        RunLog log(network, "log");
        Finish(network);
        log.Write();
        return Json::parse(ReadFile("log/summary.json"));
    }
};

TEST_F(Provenance, KeepsEveryDigitOfATimeAndOneNameOnEveryRelease)
{
    for (const std::string space : {"ns3::", "ns3::energy::"})
    {
        const std::string name = "BasicEnergySource::PeriodicEnergyUpdateInterval";
        const Json json =
            CallForJson("run",
                        {"--energySource=" + space + "BasicEnergySource",
                         std::string("--").append(space).append(name).append("=1234567s"),
                         "--stop=1min"});
        EXPECT_EQ(json["options"]["energySource"], "basic");
        EXPECT_EQ(json["attributes"].at("ns3::" + name), "1234567s");
    }
}

TEST_F(Provenance, RecordsDefaultsFromTheEnvironment)
{
    constexpr const char* DEFAULTS = "ns3::LogDistancePropagationLossModel::Exponent=3";
    CallForJson("partition", {}); // newer releases of ns-3 keep what they first find there
    setenv("NS_ATTRIBUTE_DEFAULT", DEFAULTS, 1);
    const Json json = CallForJson("run", {"--stop=1min"});
    unsetenv("NS_ATTRIBUTE_DEFAULT");
    EXPECT_EQ(json["attributes"].at("NS_ATTRIBUTE_DEFAULT"), DEFAULTS);
}

TEST_F(ScriptProvenance, RecordsAHarvestAfterTheSimulatorIsGone)
{
    Set("StopTime", "1h");
    scenario.SetHarvester("basic",
                          "HarvestablePower",
                          StringValue("ns3::ConstantRandomVariable[Constant=0.002]"));
    EXPECT_EQ(Log(scenario.Install())["options"]["harvestPower"], "0.002W");
}

TEST_F(ScriptProvenance, RecordsTheStopThatCameFirst)
{
    Set("StopTime", "1h");
    Set("StopAtFirstDeath", "true");
    EXPECT_EQ(Log(scenario.Install())["options"]["stop"], "1h");
    SetBattery(1);
    EXPECT_EQ(Log(scenario.Install())["options"]["stop"], "first-death");
}

TEST_F(ScriptProvenance, RecordsTheStreamsOfADeploymentFromAnotherScenario)
{
    Set("StopTime", "1min");
    scenario.AssignStreams(5);
    const Deployment deployment = scenario.Partition().deployment;
    EXPECT_FALSE(Log(scenario.Install(deployment)).contains("deployment_first_stream"));
    scenario.AssignStreams(7);
    const Json json = Log(scenario.Install(deployment));
    EXPECT_EQ(json["first_stream"], 7);
    EXPECT_EQ(json["deployment_first_stream"], 5);
}

TEST_F(ScriptProvenance, ASavedDeploymentReadsBack)
{
    scenario.SetDiscCoverage(12, 9, 40, {100, 100});
    scenario.SetBatterySpread(0.5);
    const Deployment drawn = scenario.Partition().deployment;
    EXPECT_EQ(SaveDeployment(drawn, "site").size(), 4);
    DeploymentSpec spec;
    spec.sensorFile = "site/sensors.csv";
    spec.targetFile = "site/targets.csv";
    ScenarioHelper reader;
    reader.SetDeployment(spec);
    const Deployment read = reader.Partition().deployment;
    EXPECT_FALSE(read.map != drawn.map);
    EXPECT_EQ(read.batteries, drawn.batteries);
}

TEST_F(ScriptProvenance, ADeploymentWithFaultyAreasIsRefused)
{
    Deployment deployment = scenario.Partition().deployment;
    for (const double area : {0.0, -1.0, std::nan("")})
    {
        deployment.targetAreas.assign(50, area);
        EXPECT_THAT([&] { scenario.Install(deployment); }, IsRefused("areas must be"));
    }
}

TEST_F(Provenance, AFailedChildIsNoticedThoughTheCallerIgnoresChildren)
{
    const ScopedSignal ignored(SIGCHLD, SIG_IGN);
    EXPECT_FALSE(RunProcess({"false"}, ".").succeeded);
    EXPECT_EQ(Call("partition", {"--ns3::wsn::SlottedLink::DataRate=1Mbps"}).status, 0);
    EXPECT_EQ(Call("partition", {"--ns3::wsn::SlottedLink::DataRate=1parsec"}).status, 2);
}

} // namespace
} // namespace ns3::wsn
