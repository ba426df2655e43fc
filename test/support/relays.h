// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_RELAYS_H
#define WSN_TEST_RELAYS_H

#include "simulation.h"

namespace ns3::wsn
{

/** Networks on the slotted link whose base station is at the origin. */
class Relays : public Simulation
{
  protected:
    /** Installs sensors that each watch a target of their own. All stay awake by default. */
    Network InstallAt(const std::vector<Point>& places, const std::vector<double>& batteries = {})
    {
        const auto count = static_cast<uint32_t>(places.size());
        std::vector<CoverageLink> links;
        for (uint32_t sensor = 0; sensor < count; ++sensor)
        {
            links.push_back({sensor, sensor});
        }
        Deployment deployment;
        deployment.map = CoverageMap(count, count, links);
        deployment.sensorPositions = places;
        deployment.batteries = batteries;
        return scenario.Install(deployment);
    }

    /** @return so many places, 10 m apart, that lead away from the base station */
    static std::vector<Point> MakeChain(uint32_t sensors)
    {
        std::vector<Point> places(sensors);
        for (uint32_t sensor = 0; sensor < sensors; ++sensor)
        {
            places[sensor].x = 10.0 * (sensor + 1);
        }
        return places;
    }

    /** Hops are of up to 10 m. */
    void SetUp() override
    {
        Simulation::SetUp();
        scenario.SetBaseStationPosition({});
        scenario.SetPartitioner("always-on");
        scenario.SetRouter("hops");
        scenario.SetRouterAttribute("RadioRange", DoubleValue(10));
    }

    /** Sets an attribute of the motes from its text. */
    void SetOnMotes(const std::string& name, const std::string& value)
    {
        scenario.SetMoteAttribute(name, StringValue(value));
    }

    /** Only the radio costs energy. */
    void MakeSensingFree()
    {
        SetOnMotes("SleepCurrent", "0");
        SetOnMotes("AwakeCurrent", "0");
    }

    /** The network's partitioner must be "Scripted". */
    static void Follow(const Network& network, const Schedule& schedule)
    {
        DynamicCast<ScriptedPartitioner>(network.GetPartitioner())->Follow(schedule);
    }

    static double GetJoules(const Network& network, uint32_t sensor, MoteEnergyModel::State state)
    {
        return network.GetSensor(sensor)->GetEnergyModel()->GetEnergyConsumption(state);
    }

    static SensorSummary GetLife(const Network& network, uint32_t sensor)
    {
        return network.GetMonitor()->GetSensorSummary(sensor);
    }
};

} // namespace ns3::wsn

#endif // WSN_TEST_RELAYS_H
