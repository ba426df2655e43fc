// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/simulation.h"

#include "ns3/basic-energy-harvester-helper.h"
#include "ns3/basic-energy-source-helper.h"
#include "ns3/basic-energy-source.h"
#include "ns3/rv-battery-model.h"

namespace ns3::wsn
{
namespace
{

using testing::Contains;
using testing::HasSubstr;

class StockSource : public Simulation
{
  protected:
    void SetUp() override
    {
        Simulation::SetUp();
        scenario.SetCoverageMap(CoverageMap(1, 1, {{0, 0}}));
        scenario.SetMoteAttribute("TxCurrent", DoubleValue(1.8e-3)); // for a steady load
        SetBattery(10);
    }

    /** Runs to the end, and checks that each sensor dies once. */
    static Summary Exhaust(const Network& network)
    {
        std::vector<int> deaths(network.GetSensorNodes().GetN());
        Listen<uint32_t>(network.GetScheduler(), "Death", [&](uint32_t sensor) {
            ++deaths[sensor];
        });
        Summary summary = Finish(network);
        EXPECT_THAT(deaths, testing::Each(1));
        EXPECT_EQ(summary.stopReason, StopReason::END);
        EXPECT_EQ(summary.failures, 0U);
        return summary;
    }
};

TEST_F(StockSource, BasicDiesAtItsFirstUpdateWithATenthLeft)
{
    scenario.SetEnergySource("basic");
    const Network network = scenario.Install();
    const Summary summary = Exhaust(network);
    EXPECT_NEAR(summary.firstDeath.value().GetSeconds(), 9 / AWAKE_WATTS + 0.5, 0.5);
    EXPECT_NEAR(summary.energyUsed + network.GetSensor(0)->GetEnergyModel()->GetRemainingEnergy(),
                10,
                1e-5);
}

// An ns-3 built with assertions aborts if this source goes below 0.
TEST_F(StockSource, BasicIsNeverOverdrawn)
{
    scenario.SetRandomCoverage(6, 2, 1);
    scenario.SetBandwidth(2);
    scenario.SetMoteAttribute("TxCurrent", DoubleValue(2));
    scenario.SetBatterySpread(0.9);
    scenario.SetEnergySource("basic",
                             "BasicEnergyLowBatteryThreshold",
                             DoubleValue(0),
                             "PeriodicEnergyUpdateInterval",
                             TimeValue(Hours(1)));
    for (const char* link : {"slotted", "lr-wpan"})
    {
        scenario.SetLink(link);
        const Network network = scenario.Install();
        for (uint32_t i = 0; i < 6; ++i)
        {
            Listen<double, double>(network.GetBattery(i),
                                   "RemainingEnergy",
                                   [](double, double joules) { EXPECT_GE(joules, 0); });
        }
        Exhaust(network);
        for (uint32_t i = 0; i < 6; ++i)
        {
            EXPECT_NEAR(network.GetSensor(i)->GetEnergyModel()->GetTotalEnergyConsumption(),
                        network.GetDeployment().batteries[i],
                        1e-6);
        }
    }
}

TEST_F(StockSource, RvMatchesItsClosedFormAtASteadyLoadInJoules)
{
    scenario.SetEnergySource("rv");
    const Network network = scenario.Install();
    Listen<const Epoch&>(network.GetScheduler(), "Epoch", [](const Epoch& epoch) {
        EXPECT_NEAR(epoch.input.energy[0], 10, 1e-6);
    });
    const double minutes = Exhaust(network).firstDeath.value().GetMinutes();

    // Rakhmatov and Vrudhula: the apparent charge, in minutes of the load, with ns-3's ten terms.
    double apparent = minutes;
    for (int m = 1; m <= 10; ++m)
    {
        const double rate = 0.637 * 0.637 * m * m;
        apparent += 2 * (1 - std::exp(-rate * minutes)) / rate;
    }
    EXPECT_NEAR(60 * apparent, 9 / AWAKE_WATTS + 0.5, 0.5);
    EXPECT_THAT(network.GetNotes(), Contains(HasSubstr("square")));
}

TEST_F(StockSource, RvRecoversBetweenShortShiftsAndDiesOnce)
{
    scenario.SetRandomCoverage(4, 1, 1);
    scenario.SetBandwidth(1);
    SetBattery(4);
    scenario.SetEnergySource("rv");
    const Time atAStretch = Exhaust(scenario.Install()).simulated;
    Set("Shift", "1min");
    const Time inBursts = Exhaust(scenario.Install()).simulated;
    EXPECT_GT(inBursts.GetSeconds(), 1.3 * atAStretch.GetSeconds());
    EXPECT_LT(inBursts.GetSeconds(), 4 * 3.6 / AWAKE_WATTS);
}

TEST_F(StockSource, AnEmptyOneDiesAtOnce)
{
    SetBattery(0);
    for (const char* source : {"ideal", "basic", "rv"})
    {
        scenario.SetEnergySource(source);
        const Summary summary = Exhaust(scenario.Install());
        EXPECT_EQ(summary.firstDeath, Time(0)) << source;
        EXPECT_EQ(summary.lifetime, Time(0)) << source;
    }
}

TEST_F(StockSource, ItsOwnCapacityIsKeptEvenIfItIsTheDefault)
{
    SetBattery(99);
    scenario.SetEnergySource("basic", "BasicEnergySourceInitialEnergyJ", DoubleValue(10));
    const Network network = scenario.Install();
    EXPECT_EQ(network.GetBattery(0)->GetInitialEnergy(), 10);
    EXPECT_THAT(network.GetNotes(), Contains(HasSubstr("has a capacity of its own")));
    scenario.SetBatterySpread(0.1);
    EXPECT_THAT([this] { scenario.Install(); }, IsRefused("capacity of its own"));
}

TEST_F(StockSource, ANodeKeepsTheSourceThatItHas)
{
    NodeContainer nodes;
    nodes.Create(2);
    BasicEnergySourceHelper helper;
    helper.Set("BasicEnergySourceInitialEnergyJ", DoubleValue(2));
    const Ptr<EnergySource> own = helper.Install(nodes.Get(1)).Get(0);
    scenario.SetRandomCoverage(2, 1, 1);
    EXPECT_THAT(scenario.Partition(nodes).input.energy, testing::ElementsAre(10, 2));
    const Network network = scenario.Install(nodes);
    EXPECT_EQ(network.GetBattery(1), own);
    const Summary summary = Exhaust(network);
    EXPECT_NEAR(summary.firstDeath.value().GetSeconds(), 1.8 / AWAKE_WATTS + 0.5, 0.5);
    EXPECT_NEAR(summary.energyUsed, 11.8, 0.01);
}

TEST_F(StockSource, AHarvesterOnOurBatteryOffsetsItsLoad)
{
    const auto harvest = [this](const std::string& watts) {
        scenario.SetHarvester("basic",
                              "HarvestablePower",
                              StringValue("ns3::ConstantRandomVariable[Constant=" + watts + "]"));
    };
    harvest("0.0034");
    EXPECT_THAT([this] { scenario.Install(); }, IsRefused("can recharge may never die"));
    Set("StopTime", "3h");
    EXPECT_NEAR(Exhaust(scenario.Install()).firstDeath.value().GetSeconds(),
                10 / (AWAKE_WATTS - 0.0034),
                1e-6);

    // Asleep for the second hour, the sensor fills up, and no further.
    harvest("0.004");
    scenario.SetRandomCoverage(2, 1, 1);
    const Network network = InstallWith({{{0}, 0.5}, {{1}, 0.5}});
    EXPECT_FALSE(Finish(network).firstDeath);
    EXPECT_NEAR(network.GetBattery(0)->GetRemainingEnergy(),
                10 - 3600 * (AWAKE_WATTS - 0.004),
                0.005);
}

TEST_F(StockSource, AVaryingHarvestIsIntegratedExactly)
{
    Set("StopTime", "1000s");
    const Network network = scenario.Install();
    BasicEnergyHarvesterHelper helper;
    helper.Set("HarvestablePower", StringValue("ns3::UniformRandomVariable[Min=0|Max=0.005]"));
    helper.Set("PeriodicHarvestedPowerUpdateInterval", TimeValue(Seconds(10)));
    double harvested = 0;
    Listen<double, double>(
        helper.Install(network.GetBattery(0)).Get(0),
        "HarvestedPower",
        [&](double, double watts) { harvested += Now() < Seconds(1000) ? 10 * watts : 0; });
    Finish(network);
    EXPECT_GT(harvested, 1.5);
    EXPECT_NEAR(network.GetBattery(0)->GetRemainingEnergy(),
                10 + harvested - 1000 * AWAKE_WATTS,
                1e-9);
}

} // namespace
} // namespace ns3::wsn
