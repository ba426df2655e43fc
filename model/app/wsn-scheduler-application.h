// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SCHEDULER_APPLICATION_H
#define WSN_SCHEDULER_APPLICATION_H

#include "ns3/traced-callback.h"
#include "ns3/wsn-partitioner.h"
#include "ns3/wsn-router.h"
#include "ns3/wsn-sensor-application.h"
#include "ns3/wsn-timed-application.h"

#include <memory>
#include <vector>

namespace ns3::wsn
{

class CoverageTracker;
class CycleSkipper;
class EpochPlanner;
class Forwarder;
class Monitor;
class RouteKeeper;

/** Why a run ended. */
enum class StopReason
{
    RUNNING,     //!< it has not
    END,         //!< nothing was left to schedule
    FIRST_DEATH, //!< StopAtFirstDeath
    TIME,        //!< the scheduler's StopTime
    INTERRUPTED, //!< the simulation was destroyed first
};

/** @return "running", "end", "first-death", "time" or "interrupted" */
std::string ToString(StopReason reason);

/** An epoch that starts now. */
struct Epoch
{
    using TracedCallback = void (*)(const Epoch& epoch);

    uint64_t index{};     //!< from 0
    PartitionInput input; //!< what the partitioner was given
    Schedule schedule;    //!< and what it returned
    double solveTime{};   //!< in wall-clock seconds
    ProvedBounds proved;  //!< what it proved
    std::vector<uint32_t>
        unrouted{}; //!< the living sensors that it was not offered, having no route
};

/** A cycle that starts now. */
struct Cycle
{
    using TracedCallback = void (*)(const Cycle& cycle);

    std::vector<uint32_t> awake; //!< the sensors that sample, in the order of their turns
    Time window;                 //!< by which the reports have arrived, from now
};

/**
 * Keeps the network's clock. Each epoch it asks the partitioner for a schedule, each shift it
 * wakes one subset, and each cycle it hands out the link's turns. Its orders reach the sensors
 * out of band and cost nothing.
 */
class SchedulerApplication : public internal::TimedApplication
{
  public:
    /** What it does to the epoch that a sensor dies or joins, or loses or gains its route. */
    enum OnDeath
    {
        REPLAN, //!< ends it at the next cycle boundary
        WAIT,   //!< nothing, while any sensor of its schedule lives
    };

    using ShiftCallback = void (*)(uint32_t index, const Subset& subset);
    using RouteCallback = void (*)(uint32_t sensor, bool hasRoute);
    using EndCallback = void (*)(StopReason reason);

    static TypeId GetTypeId();
    SchedulerApplication();
    ~SchedulerApplication() override;

  private:
    friend class CycleSkipper;
    friend class Monitor;
    friend class Network;
    friend class PeriodRecorder;
    friend class RouteBuilder;
    friend class ScenarioHelper;
    friend class SensorApplication;
    friend class SteadyScheduler;

    /**
     * @param sensors one for each sensor of the map, in its order
     * @throws std::invalid_argument if the attributes cannot make a run with these parts
     */
    void Setup(const CoverageMap& map,
               const Ptr<Partitioner>& partitioner,
               const Ptr<Link>& link,
               const std::vector<Ptr<SensorApplication>>& sensors);

    /** @throws std::invalid_argument likewise; the attributes may have changed since */
    void CheckSettings() const;

    void DoDispose() override;
    void OnStart() override;
    void OnStop() override;

    void Begin();
    void ReachBoundary();
    void StartCycle();

    /**
     * @param changed whether a sensor has died or joined, or something has moved
     * @return the time steps of the steady cycles that it has skipped from now, if any
     */
    int64_t Skip(bool changed, bool newShift);

    /** Goes on to the next subset, or to a new epoch. @return false if the run has ended */
    bool StartShift(bool cutShort);

    /** Takes from the shift those that have died or lost their routes. */
    void DropUnavailable();
    void SwitchTo(const Subset& subset);

    /** Has the link lay out the cycle's slots. @return whether some report needs a relay */
    bool LayOutSlots(uint32_t turns);
    void CollectReports(const Time& now);
    void OnSensorDeath(uint32_t sensor);
    void OnRouteChanged(uint32_t sensor, bool hasRoute);
    void Finish(StopReason reason);

    Time m_cycleTime;
    Time m_shiftTime;
    OnDeath m_onDeath{REPLAN};
    double m_breachLimit{0};
    bool m_stopAtFirstDeath{false};
    bool m_stopSimulator{true};
    bool m_skips{false};

    CoverageMap m_map; //!< at deployment
    Ptr<Partitioner> m_partitioner;
    Ptr<Link> m_link;
    std::vector<Ptr<SensorApplication>> m_sensors;
    Ptr<Monitor> m_monitor;
    bool m_followsMotion{false};
    std::unique_ptr<CoverageTracker> m_tracker; //!< if so
    Ptr<Router> m_router;                       //!< null for none
    std::unique_ptr<RouteKeeper> m_routes;      //!< null unless routes or distances matter
    std::unique_ptr<Forwarder> m_forwarder;     //!< null without a router, and before the run
    std::unique_ptr<EpochPlanner> m_planner;    //!< null before the run
    std::unique_ptr<CycleSkipper> m_skipper;    //!< null unless it skips

    bool m_finished{false};
    bool m_newDeath{false};   //!< since the last cycle boundary
    bool m_newSensor{false};  //!< likewise, or one that has a route again
    bool m_routeLost{false};  //!< likewise
    bool m_diedWaking{false}; //!< of what it costs, in this instant
    Cycle m_cycle;
    std::vector<uint64_t> m_lastTurn; //!< by sensor: the count of turns when it last had one
    uint64_t m_turnCount{0};
    EventId m_nextCycle;

    TracedCallback<const Epoch&> m_epochTrace;
    TracedCallback<uint32_t, const Subset&> m_shiftTrace;
    TracedCallback<const Cycle&> m_cycleTrace;
    TracedCallback<uint32_t> m_deathTrace;
    TracedCallback<uint32_t, bool> m_routeTrace;
    TracedCallback<StopReason> m_endTrace;

    Time::Unit m_resolution{Time::NS}; //!< at Setup()
};

} // namespace ns3::wsn

#endif // WSN_SCHEDULER_APPLICATION_H
