// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-sensor-application.h"

#include "report-tag.h"

#include "ns3/simulator.h"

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
            .AddTraceSource("Report",
                            "A report goes on the air.",
                            MakeTraceSourceAccessor(&SensorApplication::m_reportTrace),
                            "ns3::wsn::Report::TracedCallback")
            .AddTraceSource("SamplesLost",
                            "The sensor slept or died with samples that it had not sent in full.",
                            MakeTraceSourceAccessor(&SensorApplication::m_samplesLostTrace),
                            "ns3::wsn::SensorApplication::SamplesLostCallback")
            .AddTraceSource("Death",
                            "The sensor died.",
                            MakeTraceSourceAccessor(&SensorApplication::m_deathTrace),
                            "ns3::wsn::SensorApplication::DeathCallback");
    return tid;
}

void
SensorApplication::Setup(uint32_t index, const Ptr<Link>& link, const Ptr<MoteEnergyModel>& mote)
{
    m_index = index;
    m_waiting.sensor = index;
    m_link = link;
    m_mote = mote;
    m_source = mote->GetEnergySource();
    link->SetListener(index,
                      {MakeCallback(&SensorApplication::OnRadioChanged, this),
                       MakeCallback(&SensorApplication::OnSent, this)});
    mote->TraceConnectWithoutContext("Depleted", MakeCallback(&SensorApplication::Die, this));
}

Ptr<MoteEnergyModel>
SensorApplication::GetEnergyModel() const
{
    return m_mote;
}

void
SensorApplication::DoDispose()
{
    // The mote stays, for its totals.
    m_phase = Phase::OVER;
    m_link = nullptr;
    m_source = nullptr;
    Application::DoDispose();
}

void
SensorApplication::StartApplication()
{
    if (m_phase == Phase::NOT_STARTED)
    {
        m_phase = Phase::RUNNING;
        m_mote->ChangeState(MoteEnergyModel::ASLEEP);
    }
}

void
SensorApplication::StopApplication()
{
    // A scheduler that stops in this same instant goes first: the end of the run is no death.
    Simulator::ScheduleNow(&SensorApplication::Die, this);
}

double
SensorApplication::PollEnergy()
{
    const double joules = IsRunning() ? m_source->GetRemainingEnergy() : 0;
    return IsRunning() ? joules : 0;
}

bool
SensorApplication::IsRunning() const
{
    return m_phase == Phase::RUNNING;
}

void
SensorApplication::Wake()
{
    if (IsRunning())
    {
        m_mote->ChangeState(MoteEnergyModel::AWAKE);
    }
}

void
SensorApplication::Sleep()
{
    if (IsRunning())
    {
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

void
SensorApplication::SendReport(uint32_t turn)
{
    if (!IsRunning())
    {
        return;
    }
    ReportTag tag;
    tag.report = m_sending = m_waiting;
    m_waiting.samples = 0;
    m_onAir = false;
    const Ptr<Packet> packet = Create<Packet>(m_link->GetPacketSize());
    packet->AddPacketTag(tag);
    m_link->Send(m_index, turn, packet);
}

void
SensorApplication::OnRadioChanged(Link::Radio radio)
{
    switch (radio)
    {
    case Link::Radio::TRANSMIT:
        if (!std::exchange(m_onAir, true))
        {
            m_reportTrace(m_sending);
        }
        m_mote->ChangeState(MoteEnergyModel::TRANSMIT);
        break;
    case Link::Radio::RECEIVE:
        m_mote->ChangeState(MoteEnergyModel::RECEIVE);
        break;
    case Link::Radio::OFF:
        m_mote->ChangeState(MoteEnergyModel::AWAKE);
        break;
    }
}

void
SensorApplication::OnSent()
{
    m_sending.samples = 0;
}

void
SensorApplication::ShutDown()
{
    if (std::exchange(m_phase, Phase::OVER) != Phase::OVER)
    {
        m_link->Abort(m_index);
        m_mote->ChangeState(MoteEnergyModel::OFF);
    }
}

void
SensorApplication::Die()
{
    if (m_phase != Phase::OVER)
    {
        ShutDown();
        Lose(m_waiting.samples + m_sending.samples);
        m_deathTrace(m_index);
    }
}

void
SensorApplication::Lose(uint32_t samples)
{
    if (samples > 0)
    {
        m_samplesLostTrace(m_index, samples);
    }
}

} // namespace ns3::wsn
