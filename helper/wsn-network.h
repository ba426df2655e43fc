// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NETWORK_H
#define WSN_NETWORK_H

#include "ns3/node-container.h"
#include "ns3/wsn-deployment.h"
#include "ns3/wsn-monitor.h"

#include <memory>
#include <ostream>
#include <vector>

namespace ns3::wsn
{

/** The result of a run: what the monitor measured, the link carried and the motes spent. */
struct Summary : RunMeasures
{
    LinkCounts link;
    double energyUsed{};   //!< in joules, by all sensors
    double radioEnergy{};  //!< of that, while they transmitted or listened
    double wastedEnergy{}; //!< of that, on reports that never arrived
    uint32_t unreachableSensors{};
};

/** Prints a table for people to read. */
std::ostream& operator<<(std::ostream& os, const Summary& summary);

/**
 * A handle on what ScenarioHelper::Install() built. Copies refer to the same network, and its
 * results can still be read after Simulator::Destroy().
 */
class Network
{
  public:
    /** @return the results so far; final once the run has ended */
    Summary GetSummary() const;

    /**
     * @return what is valid, but should be known before the run: the deployment's notes, and
     *         sensors that cannot reach the base station among others
     */
    const std::vector<std::string>& GetNotes() const;

    /**
     * Kills a sensor now, as a failure does. One that is still to join never will, and one that is
     * dead stays as it is.
     * @throws std::invalid_argument if there is no such sensor
     */
    void Fail(uint32_t sensor) const;

    /**
     * @return the routes that reports take now; before the run, those that they would. Empty if
     *         there is no router, and after Simulator::Destroy().
     */
    Routes GetRoutes() const;

    const Deployment& GetDeployment() const;
    const NodeContainer& GetSensorNodes() const;
    Ptr<Node> GetBaseStationNode() const;

    Ptr<SensorApplication> GetSensor(uint32_t sensor) const;
    Ptr<EnergySource> GetBattery(uint32_t sensor) const;
    Ptr<BaseStationApplication> GetBaseStation() const;
    Ptr<SchedulerApplication> GetScheduler() const;
    Ptr<Partitioner> GetPartitioner() const;
    Ptr<Link> GetLink() const;
    Ptr<Monitor> GetMonitor() const;

    /** @return null if there is none */
    Ptr<Router> GetRouter() const;

  private:
    friend class ScenarioHelper;

    struct Parts
    {
        Deployment deployment;
        std::shared_ptr<std::vector<std::string>> notes{
            std::make_shared<std::vector<std::string>>()};
        NodeContainer sensorNodes;
        Ptr<Node> baseStationNode;
        std::vector<Ptr<SensorApplication>> sensors;
        std::vector<Ptr<EnergySource>> batteries;
        Ptr<BaseStationApplication> baseStation;
        Ptr<SchedulerApplication> scheduler;
        Ptr<Partitioner> partitioner;
        Ptr<Link> link;
        Ptr<Monitor> monitor;
    };

    explicit Network(Parts parts);

    std::shared_ptr<const Parts> m_parts;
};

} // namespace ns3::wsn

#endif // WSN_NETWORK_H
