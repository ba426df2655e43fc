// SPDX-License-Identifier: GPL-2.0-only

#include "forwarder.h"

#include "model/link/link-port.h"
#include "model/node-context.h"

#include "ns3/simulator.h"
#include "ns3/wsn-monitor.h"

#include <algorithm>

namespace ns3::wsn
{

Forwarder::Forwarder(const RouteKeeper& routes,
                     Link& link,
                     const std::vector<Ptr<SensorApplication>>& sensors)
    : m_routes(routes),
      m_link(link),
      m_sensors(sensors),
      m_sending(sensors.size(), NONE)
{
}

Forwarder::~Forwarder()
{
    Simulator::Cancel(m_nextSlot);
    for (const Ptr<SensorApplication>& sensor : m_sensors)
    {
        sensor->m_forwarder = nullptr;
    }
}

const Timetable*
Forwarder::Plan(const std::vector<uint32_t>& awake, uint32_t turns)
{
    const auto last = awake.begin() + turns;
    if (std::exchange(m_version, m_routes.GetVersion()) != m_routes.GetVersion() ||
        !std::equal(awake.begin(), last, m_sources.begin(), m_sources.end()))
    {
        m_sources.assign(awake.begin(), last);
        m_timetable.LayOut(m_routes.GetRoutes(), m_sources, LinkPort(m_link).GetChannels());
        m_lengths.clear();
        for (const Timetable::Frame& frame : m_timetable.GetFrames())
        {
            m_lengths.push_back(m_routes.GetHopLength(frame.from));
        }
    }
    m_parcels.assign(turns, {});
    return m_timetable.GetFrames().size() > turns ? &m_timetable : nullptr;
}

void
Forwarder::Start()
{
    m_bills.resize(m_timetable.GetFrames().size());
    m_nextFrame = 0;
    StartSlot();
}

void
Forwarder::StartSlot()
{
    EndSlot();
    const std::vector<Timetable::Frame>& frames = m_timetable.GetFrames();
    if (m_nextFrame == frames.size() || m_stopped)
    {
        return;
    }
    for (const uint32_t slot = frames[m_nextFrame].slot;
         m_nextFrame < frames.size() && frames[m_nextFrame].slot == slot;
         ++m_nextFrame)
    {
        StartFrame(m_nextFrame);
    }
    // As this is scheduled last, the link is done with the slot by then.
    m_nextSlot = Simulator::Schedule(LinkPort(m_link).GetSlots(1), &Forwarder::StartSlot, this);
}

void
Forwarder::StartFrame(uint32_t index)
{
    const Timetable::Frame& frame = m_timetable.GetFrames()[index];
    Parcel& parcel = m_parcels[frame.report];
    SensorApplication& sender = *m_sensors[frame.from];
    const bool own = frame.from == m_sources[frame.report];
    if (own ? !sender.IsRunning() : parcel.holder != frame.from)
    {
        return;
    }
    const NodeContext context(sender.m_nodeId); // which the link's events inherit
    if (own)
    {
        parcel.packet = sender.PackReport(m_timetable.GetHops()[frame.report]);
        parcel.samples = sender.m_sending.samples;
        parcel.holder = frame.from;
    }
    else
    {
        sender.m_monitor->OnRelayed(frame.from);
    }
    m_bills[index] = {ReadRadio(frame.from), ReadRadio(frame.to), parcel.lastFrame};
    parcel.lastFrame = index;
    parcel.onAir = true;
    m_onAir.push_back(index);
    m_sending[frame.from] = index;
    sender.m_forwarder = this;
    sender.Aim(m_lengths[index]);
    std::optional<uint32_t> relay;
    if (frame.to != BASE_STATION)
    {
        m_sensors[relay.emplace(frame.to)]->Aim(m_lengths[index]); // for its acknowledgment
    }
    LinkPort(m_link).SendNow(frame.from, relay, frame.channel, parcel.packet);
}

void
Forwarder::EndSlot()
{
    for (const uint32_t index : m_onAir)
    {
        const Timetable::Frame& frame = m_timetable.GetFrames()[index];
        Bill& bill = m_bills[index];
        bill.sender = ReadRadio(frame.from) - bill.sender;
        bill.relay = ReadRadio(frame.to) - bill.relay;
        m_sensors[frame.from]->m_forwarder = nullptr;
        Parcel& parcel = m_parcels[frame.report];
        parcel.onAir = false;
        if (parcel.holder == NO_ROUTE)
        {
            Waste(parcel);
        }
    }
    m_onAir.clear();
}

void
Forwarder::OnSettled(uint32_t sensor, bool arrived)
{
    const Timetable::Frame& frame = m_timetable.GetFrames()[m_sending[sensor]];
    if (m_parcels[frame.report].holder != sensor) // it has died after its frame's fate was known
    {
        return;
    }
    if (arrived)
    {
        m_parcels[frame.report].holder = frame.to;
    }
    else
    {
        Lose(frame.report);
    }
}

void
Forwarder::OnDeath(uint32_t sensor)
{
    for (uint32_t report = 0; report < m_parcels.size() && !m_stopped; ++report)
    {
        if (m_parcels[report].holder == sensor)
        {
            Lose(report);
        }
    }
}

void
Forwarder::Lose(uint32_t report)
{
    Parcel& parcel = m_parcels[report];
    parcel.holder = NO_ROUTE;
    if (!parcel.onAir)
    {
        Waste(parcel);
    }
    m_sensors[m_sources[report]]->Lose(parcel.samples);
}

void
Forwarder::Waste(const Parcel& parcel)
{
    for (uint32_t index = parcel.lastFrame; index != NONE; index = m_bills[index].previous)
    {
        const Timetable::Frame& frame = m_timetable.GetFrames()[index];
        m_sensors[frame.from]->m_wastedEnergy += m_bills[index].sender;
        if (frame.to != BASE_STATION)
        {
            m_sensors[frame.to]->m_wastedEnergy += m_bills[index].relay;
        }
    }
}

void
Forwarder::Stop()
{
    m_stopped = true;
    Simulator::Cancel(m_nextSlot);
    EndSlot();
}

double
Forwarder::ReadRadio(uint32_t node) const
{
    return node == BASE_STATION ? 0 : m_sensors[node]->m_mote->GetRadioEnergyConsumption();
}

} // namespace ns3::wsn
