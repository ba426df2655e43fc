// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SENSOR_APPLICATION_H
#define WSN_SENSOR_APPLICATION_H

#include "ns3/traced-callback.h"
#include "ns3/wsn-link.h"
#include "ns3/wsn-mote-energy-model.h"
#include "ns3/wsn-report.h"
#include "ns3/wsn-timed-application.h"

namespace ns3::wsn
{

class Forwarder;
class Monitor;
class RouteKeeper;
class SchedulerApplication;

/**
 * A sensor: sleeps and wakes as the scheduler says, samples each cycle while awake, and reports
 * when it has a turn. Awake or asleep, it relays for others if their routes say so. It dies when
 * its energy source is empty, or fails: at random, at its StopTime, or by Network::Fail(). One
 * whose StartTime is after the scheduler's joins late.
 */
class SensorApplication : public internal::TimedApplication
{
  public:
    using DeathCallback = void (*)(uint32_t sensor);
    using SamplesLostCallback = void (*)(uint32_t sensor, uint32_t samples);

    static TypeId GetTypeId();

    Ptr<MoteEnergyModel> GetEnergyModel() const;

    /** @return the joules that the radio has spent on reports that never arrived */
    double GetWastedEnergy() const;

  private:
    friend class DrainGauge;
    friend class EpochPlanner;
    friend class Forwarder;
    friend class Monitor;
    friend class Network;
    friend class PromiseKeeper;
    friend class RouteBuilder;
    friend class RouteKeeper;
    friend class ScenarioHelper;
    friend class SchedulerApplication;
    friend class SteadySensors;

    enum class Phase
    {
        NOT_STARTED,
        RUNNING,
        OVER, //!< dead, or the run has ended
    };

    /**
     * @param index the sensor's index in the coverage map and on the installed link
     * @param node the id of the one that it will be on
     * @param failureStream from which the time of failure is drawn
     */
    void Setup(uint32_t index,
               uint32_t node,
               const Ptr<Link>& link,
               const Ptr<MoteEnergyModel>& mote,
               int64_t failureStream);

    void DoDispose() override;
    void OnStart() override;
    void OnStop() override;

    /** @return the joules left; 0 unless the sensor is running, a death due now included */
    double PollEnergy();
    bool IsRunning() const;

    /** @return whether it is running, and not known to lack a route */
    bool IsAvailable() const;

    /** @return false if it has died of what that costs */
    bool Wake();
    void Sleep();
    void Sample(const Time& now);

    /** @return a packet with the samples that it holds, which its radio is about to start on */
    Ptr<Packet> PackReport(uint32_t hops);

    /** Sends those straight to the base station. */
    void SendReport(uint32_t turn);

    /** Its next frame is to go so many meters. */
    void Aim(double meters);

    /** Ends the run for a sensor that is still alive. Nothing counts as lost. */
    void ShutDown();

    Ptr<EnergySource> GetEnergySource() const;

    /** Draws the time of failure anew, if the sensor is running. @return true */
    bool ScheduleFailure();
    void Fail();
    void Die();
    void Lose(uint32_t samples);
    void OnRadioChanged(Link::Radio radio);
    void OnSettled(bool arrived);

    uint32_t m_index{0};
    uint32_t m_nodeId{0};
    Ptr<Link> m_link;
    Ptr<MoteEnergyModel> m_mote;
    Monitor* m_monitor{nullptr};                //!< which its Failure trace keeps alive
    SchedulerApplication* m_awaitedBy{nullptr}; //!< if it joins late
    RouteKeeper* m_routes{nullptr};             //!< if the network has one
    Forwarder* m_forwarder{nullptr};            //!< in a slot in which it sends a frame of that
    Time m_failureMtbf;
    int64_t m_failureStream{0};
    uint32_t m_failureDraws{0};
    bool m_failed{false};
    EventId m_failure;
    Phase m_phase{Phase::NOT_STARTED};
    bool m_awake{false};           //!< for a shift, and not just to relay
    bool m_stranded{false};        //!< it has no route
    Report m_waiting;              //!< the samples that have had no turn yet
    Report m_sending;              //!< the samples that the link has, but has not delivered
    uint64_t m_reports{0};         //!< that the radio has started on
    bool m_radioStarted{true};     //!< on its own last report
    double m_radioEnergyBefore{0}; //!< that report
    double m_wastedEnergy{0};
    TracedCallback<const Report&> m_reportTrace;
    TracedCallback<uint32_t, uint32_t> m_samplesLostTrace;
    TracedCallback<uint32_t> m_failureTrace;
    TracedCallback<uint32_t> m_deathTrace;
};

} // namespace ns3::wsn

#endif // WSN_SENSOR_APPLICATION_H
