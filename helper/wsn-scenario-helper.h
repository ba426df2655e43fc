// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SCENARIO_HELPER_H
#define WSN_SCENARIO_HELPER_H

#include "ns3/energy-harvester.h"
#include "ns3/node-container.h"
#include "ns3/object-factory.h"
#include "ns3/wsn-deployment.h"
#include "ns3/wsn-network.h"
#include "ns3/wsn-partition-result.h"

#include <optional>
#include <string>
#include <utility>

namespace ns3::wsn
{

/**
 * Builds a whole network: deployment, batteries, link, applications and monitor.
 *
 * With nothing set, it builds what `wsn run` does with no options. Settings that cannot make a
 * run, and faulty files, throw std::invalid_argument. A wrong attribute is fatal, as everywhere
 * in ns-3.
 */
class ScenarioHelper
{
  public:
    ScenarioHelper();

    /** The paper's random map: each link has the probability 1 / breachFactor. */
    void SetRandomCoverage(uint32_t sensors, uint32_t targets, double breachFactor);

    /**
     * Disc coverage, with sensors and targets placed at random between the origin and the
     * corner `area`. A node of the user's that has a MobilityModel keeps its position.
     */
    void SetDiscCoverage(uint32_t sensors, uint32_t targets, double range, const Point& area);

    /** Any deployment that the command line can describe, those from files among them. */
    void SetDeployment(const DeploymentSpec& spec);

    /** A map of the user's own making. */
    void SetCoverageMap(const CoverageMap& map);

    // With the next three, sensors stand at their nodes' positions, or a file's, or at random.

    /** Places the targets. Under SetCoverageMap(), that is only for the logs and pictures. */
    void SetTargets(const std::vector<Point>& positions);

    /** Does the same with nodes, each of which has a MobilityModel by the time of Install(). */
    void SetTargetNodes(const NodeContainer& nodes);

    /** Gives disc coverage. @param meters one range for each sensor, or one for all */
    void SetRanges(const std::vector<double>& meters);

    /** Makes some targets count for more; see CoverageMap::WithWeights(). */
    void SetWeights(const std::vector<double>& weights);

    /** Has targets need several sensors at once. @param needs one for each, or one for all */
    void SetNeeds(const std::vector<uint32_t>& needs);

    /** Has disc coverage follow the mobility models of the sensors' and the targets' nodes. */
    void EnableMobility();

    /**
     * Draws unequal batteries: each is multiplied by a uniform factor from 1 - spread to
     * 1 + spread. The spread is from 0, the default, to 1.
     */
    void SetBatterySpread(double spread);

    /** Sets W, which may be UNLIMITED_BANDWIDTH. */
    void SetBandwidth(uint32_t bandwidth);

    /**
     * @param name a short name such as "minbreach", or a TypeId name
     * @param attributes pairs of a name and an AttributeValue. They last until the next call,
     *        whereas those from SetPartitionerAttribute() apply to every later choice too.
     */
    template <typename... Attributes>
    void SetPartitioner(const std::string& name, Attributes&&... attributes)
    {
        m_partitioner.SetType(name, Partitioner::GetTypeId());
        m_partitioner.factory.Set(std::forward<Attributes>(attributes)...);
    }

    /** Like SetPartitioner(). The built-in links are "slotted" and "lr-wpan". */
    template <typename... Attributes>
    void SetLink(const std::string& name, Attributes&&... attributes)
    {
        m_link.SetType(name, Link::GetTypeId());
        m_link.factory.Set(std::forward<Attributes>(attributes)...);
    }

    /**
     * Like SetPartitioner(). The built-in routers are "direct", "hops" and "energy". With "none",
     * the default, every sensor sends to the base station, and nobody checks that it is heard.
     */
    template <typename... Attributes>
    void SetRouter(const std::string& name, Attributes&&... attributes)
    {
        m_routes = name != "none";
        m_router.SetType(m_routes ? name : "direct", Router::GetTypeId());
        m_router.factory.Set(std::forward<Attributes>(attributes)...);
    }

    /**
     * Gives each sensor one of ns-3's energy sources in place of the battery.
     *
     * @param name "basic", "rv" or a TypeId name; "ideal" is the battery. The first two take the
     *        battery's energy and voltage, unless their own attributes for those are set.
     */
    template <typename... Attributes>
    void SetEnergySource(const std::string& name, Attributes&&... attributes)
    {
        m_source = MakeFactory(name, EnergySource::GetTypeId());
        (m_source.GetTypeId() == m_battery.GetTypeId() ? m_battery : m_source)
            .Set(std::forward<Attributes>(attributes)...);
    }

    /**
     * Gives each sensor one of ns-3's harvesters. As the network may then never die, the
     * scheduler needs a StopTime.
     *
     * @param name "basic" or a TypeId name
     */
    template <typename... Attributes>
    void SetHarvester(const std::string& name, Attributes&&... attributes)
    {
        m_harvester = MakeFactory(name, EnergyHarvester::GetTypeId());
        m_harvester.Set(std::forward<Attributes>(attributes)...);
    }

    /** Without this, a base station that has no position yet stands amid the sensors. */
    void SetBaseStationPosition(const Point& position);

    /** The same, where the deployment's files give latitudes and longitudes. */
    void SetBaseStationLocation(const Location& location);

    void SetPartitionerAttribute(const std::string& name, const AttributeValue& value);
    void SetLinkAttribute(const std::string& name, const AttributeValue& value);
    void SetRouterAttribute(const std::string& name, const AttributeValue& value);
    void SetSchedulerAttribute(const std::string& name, const AttributeValue& value);
    void SetBatteryAttribute(const std::string& name, const AttributeValue& value);
    void SetMoteAttribute(const std::string& name, const AttributeValue& value);
    void SetSensorAttribute(const std::string& name, const AttributeValue& value);
    void SetMonitorAttribute(const std::string& name, const AttributeValue& value);

    /**
     * Moves the scenario's block of random streams. Call it before Install(), which draws the
     * deployment. Without it the block has a fixed place, so results repeat either way.
     *
     * @return the size of the block
     */
    int64_t AssignStreams(int64_t stream);

    /** Builds the network on new nodes: the sensors in order, then the base station. */
    Network Install() const;

    /**
     * Builds the network on the user's nodes, one for each sensor of the deployment. A node
     * that has an energy source keeps it. If this throws, it has not changed them, unless it is the
     * first routes that are refused.
     * @param baseStation its node, or null for a new one
     */
    Network Install(const NodeContainer& sensors, const Ptr<Node>& baseStation = nullptr) const;

    /**
     * Builds the network on new nodes, with the deployment of an earlier network or partition in
     * place of this helper's own. No file is read again, and no battery drawn again.
     */
    Network Install(Deployment deployment) const;

    /**
     * Computes and scores the schedule of the first epoch, and builds nothing. It refuses a router.
     * @param sensors the nodes that Install() would be given, if their positions or sources matter
     */
    PartitionResult Partition(const NodeContainer& sensors = {}) const;

  private:
    /** A part whose type the user chooses. */
    struct Choice
    {
        void SetType(const std::string& name, const TypeId& base);
        void SetAttribute(const std::string& name, const AttributeValue& value);

        ObjectFactory factory;
        ObjectFactory lasting; //!< the attributes that outlast a change of type
    };

    static ObjectFactory MakeFactory(const std::string& name, const TypeId& base);

    Deployment Deploy(const NodeContainer& nodes) const;
    uint32_t GetBandwidth() const;
    Ptr<Partitioner> CreatePartitioner() const;

    /** @return null for none */
    Ptr<Router> CreateRouter() const;
    Network Build(Deployment deployment,
                  const NodeContainer& nodes,
                  const Ptr<Node>& baseStation) const;

    /** @return each sensor's source: its node's, or a new one that is not yet attached */
    std::vector<Ptr<EnergySource>> ListSources(const Deployment& deployment,
                                               const NodeContainer& nodes,
                                               std::vector<std::string>& notes) const;

    /** Attaches the source, and a harvester if one is wanted. @return a mote that draws on it */
    Ptr<MoteEnergyModel> Power(uint32_t sensor,
                               const Ptr<Node>& node,
                               const Ptr<EnergySource>& source) const;

    DeploymentSpec m_spec;
    std::optional<CoverageMap> m_map; //!< takes the place of m_spec
    std::vector<Point> m_targets;
    NodeContainer m_targetNodes; //!< take the place of those
    std::vector<double> m_ranges;
    std::vector<double> m_weights;
    std::vector<uint32_t> m_needs;
    bool m_followsMotion{false};
    double m_batterySpread{0};
    int64_t m_firstStream{};
    Choice m_partitioner;
    Choice m_link;
    Choice m_router;
    bool m_routes{false}; //!< whether that is used
    ObjectFactory m_scheduler;
    ObjectFactory m_battery;
    ObjectFactory m_source;
    ObjectFactory m_harvester; //!< with no type, for none
    ObjectFactory m_mote;
    ObjectFactory m_sensor;
    ObjectFactory m_monitor;
    std::optional<Point> m_baseStation;
    std::optional<Location> m_baseStationLocation; //!< takes the place of that
};

} // namespace ns3::wsn

#endif // WSN_SCENARIO_HELPER_H
