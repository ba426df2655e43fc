// SPDX-License-Identifier: GPL-2.0-only

#include "slotted-link.h"

#include "link-port.h"
#include "model/clock-span.h"
#include "model/guarded-attribute.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(SlottedLink);

namespace
{

constexpr long double MOST_AIRTIME_STEPS = 9e18L;

} // namespace

TypeId
SlottedLink::GetTypeId()
{
    const auto accept = [](Link& link) { return LinkPort(link).AcceptChange(); };
    static const TypeId tid =
        TypeId("ns3::wsn::SlottedLink")
            .SetParent<Link>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<SlottedLink>()
            .AddAttribute("DataRate",
                          "The rate of each channel. A slot is PacketSize bytes long.",
                          DataRateValue(DataRate(250'000)),
                          MakeGuardedAccessor<DataRateValue>(Settable::BEFORE_RUN,
                                                             &SlottedLink::m_dataRate,
                                                             accept),
                          MakeDataRateChecker());
    return tid;
}

long double
SlottedLink::GetAirtimeSteps() const
{
    // DataRate's own airtime is rounded differently from one ns-3 release to the next.
    return 8.0L * GetPacketSize() * Seconds(1).GetTimeStep() /
           static_cast<long double>(std::max<uint64_t>(1, m_dataRate.GetBitRate()));
}

void
SlottedLink::DoDispose()
{
    m_baseStation = nullptr;
    m_transmitters.clear();
    m_receivers.clear();
    m_slottedChannels.clear();
    Link::DoDispose();
}

void
SlottedLink::DoCheck(uint32_t /* sensors */) const
{
    if (m_dataRate.GetBitRate() == 0)
    {
        throw std::invalid_argument("ns3::wsn::SlottedLink::DataRate must be above 0");
    }
    RequireMicroseconds();
    const long double steps = GetAirtimeSteps();
    if (steps > MOST_AIRTIME_STEPS)
    {
        throw std::invalid_argument("at this DataRate a report outlasts ns-3's clock, which ends "
                                    "after " +
                                    DescribeClockSpan());
    }
    if (Time::GetResolution() == Time::US && steps != std::round(steps))
    {
        throw std::invalid_argument("ns-3's time resolution is too coarse for a report's airtime, "
                                    "which is no whole number of microseconds; give "
                                    "Time::SetResolution() Time::NS or finer");
    }
}

void
SlottedLink::DoInstall(const NodeContainer& sensors,
                       const Ptr<Node>& baseStation,
                       uint32_t channels)
{
    m_baseStation = baseStation;
    Adjust(channels);
    for (uint32_t sensor = 0; sensor < sensors.GetN(); ++sensor)
    {
        const Ptr<SlottedNetDevice> device = AddDevice(sensors.Get(sensor));
        device->SetProgressCallback(
            [this, sensor](auto progress) { OnProgress(sensor, progress); });
        device->Tune(m_slottedChannels.front());
        m_transmitters.push_back(device);
    }
}

bool
SlottedLink::AdjustsFrames() const
{
    return true;
}

void
SlottedLink::Adjust(uint32_t channels)
{
    while (m_receivers.size() < channels)
    {
        const Ptr<SlottedNetDevice> receiver = m_receivers.emplace_back(AddDevice(m_baseStation));
        receiver->Tune(m_slottedChannels.emplace_back(CreateObject<SlottedChannel>()));
    }
    m_frameErrors = TakeErrorModel();
    m_airtime.reset();
    const auto timer = Create<SlotTimer>(m_airtime.emplace(GetSlotTime()), m_baseStation->GetId());
    for (std::size_t i = 0; i < m_receivers.size(); ++i)
    {
        m_slottedChannels[i]->Setup(m_receivers[i], timer);
    }
    for (const auto* devices : {&m_receivers, &m_transmitters})
    {
        for (const Ptr<SlottedNetDevice>& device : *devices)
        {
            device->SetPacketSize(static_cast<uint16_t>(GetPacketSize()));
            device->SetErrorModel(m_frameErrors);
        }
    }
}

bool
SlottedLink::SetTxPowers(const std::vector<std::optional<double>>& /* dbm */)
{
    return false;
}

const char*
SlottedLink::RefuseSkip(const std::vector<uint32_t>& sensors) const
{
    if (m_frameErrors)
    {
        return "packets may be lost";
    }
    for (std::size_t i = 0; i < sensors.size(); ++i)
    {
        if (m_transmitters[sensors[i]]->IsWatched() ||
            (i < m_receivers.size() && m_receivers[i]->IsWatched()))
        {
            return "a device's packets are traced";
        }
    }
    return nullptr;
}

Ptr<SlottedNetDevice>
SlottedLink::AddDevice(const Ptr<Node>& node)
{
    Ptr<SlottedNetDevice> device = CreateObject<SlottedNetDevice>();
    device->SetErrorModel(m_frameErrors);
    device->SetArrivalCallback(
        [this](const Ptr<Packet>& packet) { NotifyReceived(m_arriving, packet); });
    device->SetPacketSize(static_cast<uint16_t>(GetPacketSize()));
    node->AddDevice(device);
    device->SetReceiveCallback({}); // the node's own would only cost time
    return device;
}

void
SlottedLink::DoSend(uint32_t sensor, uint32_t channel, const Ptr<Packet>& packet)
{
    SlottedNetDevice& device = *m_transmitters[sensor];
    device.Tune(m_slottedChannels[channel]);
    device.Transmit(packet, nullptr);
}

void
SlottedLink::Relay(uint32_t from, uint32_t to, uint32_t channel, const Ptr<Packet>& packet)
{
    SlottedNetDevice& sender = *m_transmitters[from];
    SlottedNetDevice& relay = *m_transmitters[to];
    sender.Tune(m_slottedChannels[channel]);
    relay.Tune(m_slottedChannels[channel]);
    sender.Transmit(packet, &relay);
    relay.Listen();
}

HopRule
SlottedLink::SurveyHops() const
{
    return {};
}

HopTimes
SlottedLink::GetHopTimes() const
{
    const double airtime = GetSlotTime().GetDouble() / Seconds(1).GetDouble();
    return {airtime, 0, airtime, 0};
}

double
SlottedLink::BillByTheBit()
{
    return 8.0 * GetPacketSize() / GetHopTimes().senderTransmits;
}

void
SlottedLink::DoAbort(uint32_t sensor)
{
    m_transmitters[sensor]->Abort();
}

Time
SlottedLink::GetSlotTime() const
{
    return m_airtime
               ? *m_airtime
               : TimeStep(std::llround(std::clamp(GetAirtimeSteps(), 1.0L, MOST_AIRTIME_STEPS)));
}

void
SlottedLink::OnProgress(uint32_t sensor, SlottedNetDevice::Progress progress)
{
    switch (progress)
    {
    case SlottedNetDevice::Progress::STARTED:
        ++Count().framesSent;
        NotifyRadio(sensor, Radio::TRANSMIT);
        break;
    case SlottedNetDevice::Progress::SENT:
        m_arriving = sensor;
        break;
    case SlottedNetDevice::Progress::IDLE:
        NotifyFinished(sensor);
        break;
    case SlottedNetDevice::Progress::LISTENING:
        NotifyRadio(sensor, Radio::RECEIVE);
        break;
    case SlottedNetDevice::Progress::LISTENED:
        NotifyRadio(sensor, Radio::OFF);
        break;
    }
}

} // namespace ns3::wsn
