// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MONITOR_H
#define WSN_MONITOR_H

#include "ns3/object.h"
#include "ns3/traced-callback.h"
#include "ns3/wsn-base-station-application.h"
#include "ns3/wsn-scheduler-application.h"
#include "ns3/wsn-summary.h"

#include <memory>
#include <vector>

namespace ns3::wsn
{

class MovingDiscs;

/**
 * Measures breach, latency and lifetime from what the applications tell it.
 * Events at targets are drawn here too, as they change nothing in the network.
 *
 * Its memory does not grow with simulated time. It can be read during the run, after it, and
 * after Simulator::Destroy().
 */
class Monitor : public Object
{
  public:
    /** @param since the start of the cycle from which the target is breached, or is no longer */
    using BreachCallback = void (*)(uint32_t target, bool breached, Time since);

    using DetectionCallback = void (*)(uint32_t target, Time occurred);

    static TypeId GetTypeId();
    Monitor();
    ~Monitor() override;

    RunMeasures GetRunMeasures() const;
    SensorSummary GetSensorSummary(uint32_t sensor) const;
    TargetSummary GetTargetSummary(uint32_t target) const;

    /** @return the epoch under way, as far as it has gone; nothing once the run is over */
    std::optional<EpochSummary> GetOpenEpoch() const;

  private:
    friend class BaseStationApplication;
    friend class CycleSkipper;
    friend class Forwarder;
    friend class ScenarioHelper;
    friend class SchedulerApplication;
    friend class SensorApplication;
    friend class SteadyMonitor;
    friend struct RunTaps;

    struct State;

    /**
     * Connects to the applications, once and before they start. They keep the monitor alive.
     * @param discs the coverage of each cycle, if things may move; or null
     * @param areas of the targets, to have breach measured by area too; or none
     * @param eventStreams the first of the events' streams, of which each target has one
     */
    void Setup(const CoverageMap& map,
               const std::shared_ptr<MovingDiscs>& discs,
               const std::vector<double>& areas,
               int64_t eventStreams,
               const Ptr<SchedulerApplication>& scheduler,
               const Ptr<BaseStationApplication>& baseStation,
               const std::vector<Ptr<SensorApplication>>& sensors);

    /** Follows the attributes. @return false if the run has begun */
    bool PrepareEvents();

    /** Brings the breach up to date. @return the time up to which the run has been watched */
    Time Measure() const;

    void CloseEpoch();
    void ExplainNoSkip(const char* why);

    /** @param reused whether its schedule is that of the epoch before */
    void OnEpoch(const Epoch& epoch, bool reused);
    void OnCycle(const Cycle& cycle, const Time& length);
    void OnSkip(uint64_t cycles);
    void OnBreach(uint32_t target, bool breached, int64_t since);
    void OnSent(const Report& report);
    void OnRelayed(uint32_t sensor);
    void OnRouteLost(uint32_t sensor);
    void OnDelivered(const Report& report);
    void OnUnheard(const Report& report);
    void OnSamplesLost(uint32_t sensor, uint32_t samples);
    void OnFailure(uint32_t sensor);
    void OnDeath(uint32_t sensor);
    void OnEnd(StopReason reason);

    Time m_eventInterval;
    Time m_eventDuration;
    std::vector<double> m_areas;
    std::unique_ptr<State> m_state;
    TracedCallback<uint32_t, Time> m_detectionTrace;
    TracedCallback<uint32_t, bool, Time> m_breachTrace;
    TracedCallback<const EpochSummary&> m_epochEndTrace;
};

} // namespace ns3::wsn

#endif // WSN_MONITOR_H
