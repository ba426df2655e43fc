// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-sensor-application.h"

#include "model/guarded-attribute.h"
#include "model/link/link-port.h"
#include "model/logs.h"
#include "model/open-stream.h"
#include "relay/forwarder.h"
#include "report-tag.h"
#include "wsn-monitor.h"

#include "ns3/pointer.h"
#include "ns3/simulator.h"

#include <cmath>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(SensorApplication);

TypeId
SensorApplication::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::SensorApplication")
            .SetParent<Application>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<SensorApplication>()
            .AddAttribute("FailureMtbf",
                          "The mean time to a random failure, which is as likely asleep as awake; "
                          "0 for none. A new value draws a new time.",
                          TimeValue(Time(0)),
                          MakeGuardedAccessor<TimeValue>(Settable::ALWAYS,
                                                         &SensorApplication::m_failureMtbf,
                                                         &SensorApplication::ScheduleFailure),
                          MakeExactTimeChecker(Time(0)))
            .AddAttribute("EnergyModel",
                          "The sensor's mote, for Config paths.",
                          TypeId::ATTR_GET,
                          PointerValue(),
                          MakePointerAccessor(&SensorApplication::m_mote),
                          MakePointerChecker<MoteEnergyModel>())
            .AddAttribute("EnergySource",
                          "Its energy source, of whatever class, for Config paths.",
                          TypeId::ATTR_GET,
                          PointerValue(),
                          MakePointerAccessor(&SensorApplication::GetEnergySource),
                          MakePointerChecker<EnergySource>())
            .AddTraceSource("Report",
                            "The radio starts on a report.",
                            MakeTraceSourceAccessor(&SensorApplication::m_reportTrace),
                            "ns3::wsn::Report::TracedCallback")
            .AddTraceSource("SamplesLost",
                            "Samples will never arrive: the link lost them, or the sensor slept "
                            "or died with them.",
                            MakeTraceSourceAccessor(&SensorApplication::m_samplesLostTrace),
                            "ns3::wsn::SensorApplication::SamplesLostCallback")
            .AddTraceSource("Failure",
                            "The sensor fails with energy left. Death follows at once.",
                            MakeTraceSourceAccessor(&SensorApplication::m_failureTrace),
                            "ns3::wsn::SensorApplication::DeathCallback")
            .AddTraceSource("Death",
                            "The sensor died, of whatever cause.",
                            MakeTraceSourceAccessor(&SensorApplication::m_deathTrace),
                            "ns3::wsn::SensorApplication::DeathCallback");
    return tid;
}

void
SensorApplication::Setup(uint32_t index,
                         uint32_t node,
                         const Ptr<Link>& link,
                         const Ptr<MoteEnergyModel>& mote,
                         int64_t failureStream)
{
    m_index = index;
    m_nodeId = node;
    m_waiting.sensor = index;
    m_link = link;
    m_mote = mote;
    m_failureStream = failureStream;
    LinkPort(*link).Listen(
        index,
        [this](Link::Radio radio) { OnRadioChanged(radio); },
        [this](bool arrived) { OnSettled(arrived); });
    mote->TraceConnectWithoutContext("Depleted", MakeCallback(&SensorApplication::Die, this));
}

double
SensorApplication::GetWastedEnergy() const
{
    return m_wastedEnergy;
}

Ptr<MoteEnergyModel>
SensorApplication::GetEnergyModel() const
{
    return m_mote;
}

Ptr<EnergySource>
SensorApplication::GetEnergySource() const
{
    return m_mote ? m_mote->m_source : nullptr;
}

void
SensorApplication::DoDispose()
{
    // The mote stays, for its totals.
    m_phase = Phase::OVER;
    m_link = nullptr;
    Simulator::Cancel(m_failure);
    Application::DoDispose();
}

void
SensorApplication::OnStart()
{
    if (m_phase == Phase::NOT_STARTED)
    {
        m_phase = Phase::RUNNING;
        WSN_LOG(sensor, LOG_INFO, m_nodeId, "sensor " << m_index << " starts");
        ScheduleFailure();
        m_mote->ChangeState(MoteEnergyModel::ASLEEP);
        if (m_awaitedBy != nullptr)
        {
            m_awaitedBy->m_newSensor = true;
        }
        if (m_routes != nullptr)
        {
            m_routes->NoteChange();
        }
    }
}

bool
SensorApplication::ScheduleFailure()
{
    if (!IsRunning())
    {
        return true;
    }
    Simulator::Cancel(m_failure);
    if (m_failureMtbf.IsZero())
    {
        return true;
    }
    // A stream takes more memory than all the rest of a sensor, so none is kept.
    const Ptr<UniformRandomVariable> random = OpenStream(m_failureStream);
    for (uint32_t draw = m_failureDraws++; draw > 0; --draw)
    {
        random->GetValue(0, 1);
    }
    const double steps = -m_failureMtbf.GetDouble() * std::log(random->GetValue(0, 1));
    if (steps < (Time::Max() - Simulator::Now()).GetDouble())
    {
        m_failure =
            Simulator::Schedule(TimeStep(std::llround(steps)), &SensorApplication::Fail, this);
    }
    return true;
}

void
SensorApplication::OnStop()
{
    // A scheduler that stops in this same instant goes first: the end of the run is no death.
    Simulator::ScheduleNow(&SensorApplication::Fail, this);
}

double
SensorApplication::PollEnergy()
{
    if (m_phase != Phase::OVER)
    {
        FollowTimes();
    }
    const double joules = IsRunning() ? m_mote->GetRemainingEnergy() : 0;
    return IsRunning() ? joules : 0;
}

bool
SensorApplication::IsRunning() const
{
    return m_phase == Phase::RUNNING;
}

bool
SensorApplication::IsAvailable() const
{
    return IsRunning() && !m_stranded;
}

bool
SensorApplication::Wake()
{
    if (!IsAvailable() || std::exchange(m_awake, true))
    {
        return true;
    }
    m_mote->ChangeState(MoteEnergyModel::AWAKE);
    if (!IsRunning())
    {
        return true;
    }
    m_mote->PayForWaking();
    return IsRunning();
}

void
SensorApplication::Sleep()
{
    if (IsRunning())
    {
        m_awake = false;
        Lose(std::exchange(m_waiting.samples, 0));
        m_mote->ChangeState(MoteEnergyModel::ASLEEP);
    }
}

void
SensorApplication::Sample(const Time& now)
{
    if (m_waiting.samples++ == 0)
    {
        m_waiting.oldestSample = now;
    }
}

Ptr<Packet>
SensorApplication::PackReport(uint32_t hops)
{
    ReportTag tag;
    m_waiting.hops = hops;
    tag.report = m_sending = m_waiting;
    m_waiting.samples = 0;
    m_radioStarted = false;
    Ptr<Packet> packet = Create<Packet>(m_link->GetPacketSize());
    packet->AddPacketTag(tag);
    return packet;
}

void
SensorApplication::Aim(double meters)
{
    m_mote->m_hopLength = meters;
}

void
SensorApplication::SendReport(uint32_t turn)
{
    if (!IsRunning())
    {
        return;
    }
    const NodeContext context(m_nodeId); // which the link's events inherit
    if (m_routes != nullptr)
    {
        Aim(m_routes->GetHopLength(m_index));
    }
    m_radioEnergyBefore = m_mote->GetRadioEnergyConsumption();
    LinkPort(*m_link).Send(m_index, turn, PackReport(1));
}

void
SensorApplication::OnRadioChanged(Link::Radio radio)
{
    if (!std::exchange(m_radioStarted, true))
    {
        ++m_reports;
        m_monitor->OnSent(m_sending);
        WSN_LOG(sensor,
                LOG_DEBUG,
                m_nodeId,
                "sensor " << m_index << " reports " << m_sending.samples << " samples");
        FireAt(m_nodeId, m_reportTrace, m_sending);
    }
    if (!IsRunning())
    {
        return;
    }
    switch (radio)
    {
    case Link::Radio::TRANSMIT:
        m_mote->ChangeState(MoteEnergyModel::TRANSMIT);
        break;
    case Link::Radio::RECEIVE:
        m_mote->ChangeState(MoteEnergyModel::RECEIVE);
        break;
    case Link::Radio::OFF:
        m_mote->ChangeState(m_awake ? MoteEnergyModel::AWAKE : MoteEnergyModel::ASLEEP);
        break;
    }
}

void
SensorApplication::OnSettled(bool arrived)
{
    if (arrived && !m_radioStarted)
    {
        throw std::logic_error("the link has not called NotifyRadio() for a report");
    }
    const uint32_t samples = std::exchange(m_sending.samples, 0);
    if (m_forwarder != nullptr)
    {
        m_forwarder->OnSettled(m_index, arrived);
    }
    else if (!arrived && samples > 0)
    {
        m_wastedEnergy += m_mote->GetRadioEnergyConsumption() - m_radioEnergyBefore;
        Lose(samples);
    }
}

void
SensorApplication::ShutDown()
{
    if (std::exchange(m_phase, Phase::OVER) != Phase::OVER)
    {
        const NodeContext context(m_nodeId);
        Simulator::Cancel(m_failure);
        LinkPort(*m_link).Abort(m_index);
        m_mote->ChangeState(MoteEnergyModel::OFF);
    }
}

void
SensorApplication::Fail()
{
    PollEnergy(); // a source that is found empty now is the cause
    if (m_phase != Phase::OVER && !std::exchange(m_failed, true)) // a listener may fail it again
    {
        WSN_LOG(sensor, LOG_INFO, m_nodeId, "sensor " << m_index << " fails");
        FireAt(m_nodeId, m_failureTrace, m_index);
        Die();
    }
}

void
SensorApplication::Die()
{
    if (m_phase != Phase::OVER)
    {
        FollowTimes();
        ShutDown();
        OnSettled(false);
        Lose(m_waiting.samples);
        WSN_LOG(sensor, LOG_INFO, m_nodeId, "sensor " << m_index << " is dead");
        FireAt(m_nodeId, m_deathTrace, m_index);
    }
}

void
SensorApplication::Lose(uint32_t samples)
{
    if (samples > 0)
    {
        m_monitor->OnSamplesLost(m_index, samples);
        FireAt(m_nodeId, m_samplesLostTrace, m_index, samples);
    }
}

} // namespace ns3::wsn
