// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-base-station-application.h"

#include "model/link/link-port.h"
#include "model/logs.h"
#include "report-tag.h"
#include "wsn-monitor.h"

#include <stdexcept>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(BaseStationApplication);

TypeId
BaseStationApplication::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::BaseStationApplication")
            .SetParent<Application>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<BaseStationApplication>()
            .AddTraceSource("Report",
                            "A report has arrived.",
                            MakeTraceSourceAccessor(&BaseStationApplication::m_reportTrace),
                            "ns3::wsn::Report::TracedCallback");
    return tid;
}

void
BaseStationApplication::Setup(const Ptr<Link>& link)
{
    m_link = link;
    LinkPort(*link).SetReceiver([this](const Packet& packet) { Receive(packet); });
}

void
BaseStationApplication::DoDispose()
{
    if (m_link)
    {
        m_link->Dispose();
        m_link = nullptr;
    }
    Application::DoDispose();
}

void
BaseStationApplication::OnStart()
{
    WSN_LOG(baseStation, LOG_INFO, this, "starts to listen");
    m_listening = true;
}

void
BaseStationApplication::OnStop()
{
    WSN_LOG(baseStation, LOG_INFO, this, "stops listening");
    m_listening = false;
}

void
BaseStationApplication::Receive(const Packet& packet)
{
    ReportTag tag;
    if (!packet.PeekPacketTag(tag))
    {
        throw std::logic_error(
            "the link has delivered a packet without the tag that it was sent with");
    }
    FollowTimes();
    if (m_listening)
    {
        WSN_LOG(baseStation, LOG_DEBUG, this, "a report of sensor " << tag.report.sensor);
        m_monitor->OnDelivered(tag.report);
        FireAt(this, m_reportTrace, tag.report);
    }
    else
    {
        m_monitor->OnUnheard(tag.report);
    }
}

} // namespace ns3::wsn
