// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-timed-application.h"

#include "model/node-context.h"

#include <sstream>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

using internal::TimedApplication;

void
TimedApplication::DoInitialize()
{
    m_origin = Simulator::Now().GetTimeStep();
    m_knownStart = m_startTime.GetTimeStep();
    m_knownStop = m_stopTime.GetTimeStep();
    Application::DoInitialize();
}

void
TimedApplication::StartApplication()
{
    FollowTimes();
    if (m_startEvent.IsExpired())
    {
        m_started = true;
        OnStart();
    }
}

void
TimedApplication::StopApplication()
{
    FollowTimes();
    if (m_stopEvent.IsExpired() && m_knownStop != 0)
    {
        m_stopped = true;
        OnStop();
    }
}

Time
TimedApplication::GetDelay(const char* attribute, const Time& time, bool over) const
{
    Time delay = time - (Simulator::Now() - TimeStep(m_origin));
    if (over || delay.IsStrictlyNegative())
    {
        std::ostringstream message;
        message.precision(12);
        message << "the " << attribute << " of the " << GetInstanceTypeId().GetName() << " on node "
                << GetNode()->GetId() << " was set to " << time.GetSeconds() << " s in mid-run, "
                << (over ? "after the earlier one had come"
                         : "and had passed when that was noticed")
                << "; set it before the run, or call Network::Fail() to stop a sensor now";
        throw std::invalid_argument(message.str());
    }
    return delay;
}

void
TimedApplication::Reschedule()
{
    const NodeContext context(this);
    if (std::exchange(m_knownStart, m_startTime.GetTimeStep()) != m_startTime.GetTimeStep())
    {
        Simulator::Cancel(m_startEvent);
        m_startEvent = Simulator::Schedule(GetDelay("StartTime", m_startTime, m_started),
                                           &TimedApplication::StartApplication,
                                           this);
    }
    if (std::exchange(m_knownStop, m_stopTime.GetTimeStep()) != m_stopTime.GetTimeStep())
    {
        Simulator::Cancel(m_stopEvent);
        if (m_knownStop != 0 || m_stopped)
        {
            m_stopEvent = Simulator::Schedule(GetDelay("StopTime", m_stopTime, m_stopped),
                                              &TimedApplication::StopApplication,
                                              this);
        }
    }
}

} // namespace ns3::wsn
