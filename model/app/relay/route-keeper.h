// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROUTE_KEEPER_H
#define WSN_ROUTE_KEEPER_H

#include "model/app/motion-watcher.h"
#include "model/link/built-in-link.h"

#include "ns3/wsn-router.h"
#include "ns3/wsn-sensor-application.h"

#include <utility>

namespace ns3::wsn
{

/** Each sender of a subset's reports, and its next hop. */
using PlannedHops = std::vector<std::pair<uint32_t, uint32_t>>;

/**
 * Keeps the graph of who hears whom true to the nodes, and the routes true to the graph and the
 * living sensors. A network has one if it has a router, or if a hop's cost depends on its length.
 */
class RouteKeeper
{
  public:
    /** Told when a living sensor is found to have no route, and when it has one again. */
    using Observer = std::function<void(uint32_t sensor, bool hasRoute)>;

    /**
     * @param router null to have every sensor send to the base station, heard or not
     * @param link installed; it must outlive this, as must the sensors, which are on their nodes
     * @param lastOrders by sensor, when a movement file last sets it going
     */
    RouteKeeper(const Ptr<Router>& router,
                Link& link,
                const std::vector<Ptr<SensorApplication>>& sensors,
                const Ptr<Node>& baseStation,
                std::vector<Time> lastOrders);
    ~RouteKeeper();
    RouteKeeper(const RouteKeeper&) = delete;
    RouteKeeper& operator=(const RouteKeeper&) = delete;

    /**
     * Before the run, takes the routes that these sensors would have with full batteries.
     * @throws std::invalid_argument as Update() does
     */
    void Preview(const std::vector<uint32_t>& living);

    /** The run starts now. */
    void Start(Observer observer);

    /** A sensor has died or joined. */
    void NoteChange()
    {
        m_stale = true;
    }

    /**
     * A cycle starts. Asks the router if anything has changed, or if a shift is due.
     * @return whether a node has moved
     * @throws std::invalid_argument if the routes are faulty, or need a relay that the link lacks
     */
    bool Update(bool newShift);

    /** Asks the router if a sensor has died or joined since it was last asked. */
    void Refresh();

    /** A shift starts. Its plan's hops, if it has any, hold for as long as all of them can. */
    void Follow(const PlannedHops& hops);

    /** @return those that reports take now */
    const Routes& GetRoutes() const
    {
        return m_followsPlan ? m_planned : m_chosen;
    }

    /** @return a number that changes when those may have */
    uint64_t GetVersion() const
    {
        return m_version;
    }

    /** @return what the router was last given */
    const RouteInput& GetInput() const
    {
        return m_input;
    }

    /** @return the router's last answer */
    const Routes& GetChosenRoutes() const
    {
        return m_chosen;
    }

    /** @return null if there is none */
    const Ptr<Router>& GetRouter() const
    {
        return m_router;
    }

    const HopTimes& GetHopTimes() const
    {
        return m_times;
    }

    /** @return what a frame costs the sensor at its present currents */
    RadioCosts ReadCosts(uint32_t sensor) const;

    /** @return the meters to the sensor's next hop; to the base station, if it has none */
    double GetHopLength(uint32_t sensor) const;

    /** @return the sources and their relays, each once */
    std::vector<uint32_t> ListCarriers(const std::vector<uint32_t>& sources) const;

    /** @return whether the routes stay from shift to shift */
    bool ReusesRoutes() const;

    /** @return whether no node will move before an event says so */
    bool IsAtRest() const;

    /** @return whether the base station or a living sensor is under way, or has orders to come */
    bool ExpectsMotion() const;

  private:
    /** Takes in the link's settings, the range and the positions. */
    void Survey();

    /** @return whether a position has changed */
    bool Locate();
    void MakeGraph();

    /** Lists the living sensors, with their energy and costs. */
    void Poll();
    void Choose();
    void ApplyPlan();

    Ptr<Router> m_router;
    Link& m_link;
    const std::vector<Ptr<SensorApplication>>& m_sensors;
    std::vector<Time> m_lastOrders;
    std::vector<Ptr<MobilityModel>> m_models; //!< of the sensors, and then the base station
    MotionWatcher m_watcher;
    std::vector<Point> m_positions; //!< likewise
    HopRule m_rule;
    HopTimes m_times;
    Observer m_observer;
    RouteInput m_input;
    bool m_stale{true};
    Routes m_chosen;
    PlannedHops m_plan;
    Routes m_planned; //!< the chosen ones, with the plan's hops in their place
    bool m_followsPlan{false};
    uint64_t m_version{0};
};

} // namespace ns3::wsn

#endif // WSN_ROUTE_KEEPER_H
