// SPDX-License-Identifier: GPL-2.0-only

#include "slotted-link.h"

#include "model/attribute-tools.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(SlottedLink);

TypeId
SlottedLink::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::SlottedLink")
            .SetParent<Link>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<SlottedLink>()
            .AddAttribute("DataRate",
                          "The rate of each channel. A slot is PacketSize bytes long.",
                          FIXED,
                          DataRateValue(DataRate(250'000)),
                          MakeDataRateAccessor(&SlottedLink::m_dataRate),
                          MakeDataRateChecker());
    return tid;
}

void
SlottedLink::NotifyConstructionCompleted()
{
    // DataRate's own airtime is rounded differently from one ns-3 release to the next.
    const long double steps =
        8.0L * GetPacketSize() * Seconds(1).GetTimeStep() /
        static_cast<long double>(std::max<uint64_t>(1, m_dataRate.GetBitRate()));
    m_airtime = TimeStep(std::max(1LL, std::llround(steps)));
    Link::NotifyConstructionCompleted();
}

void
SlottedLink::DoDispose()
{
    m_transmitters.clear();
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
}

void
SlottedLink::DoInstall(const NodeContainer& sensors,
                       const Ptr<Node>& baseStation,
                       uint32_t channels)
{
    const Ptr<ErrorModel> errors = TakeErrorModel();
    const auto timer = Create<SlotTimer>(m_airtime, baseStation->GetId());
    const NetDevice::ReceiveCallback onReceive(
        [this](const auto& /* device */, const Ptr<const Packet>& packet, auto&&... /* rest */) {
            NotifyReceived(m_arriving, packet);
            return true;
        });
    for (uint32_t i = 0; i < channels; ++i)
    {
        const Ptr<SlottedNetDevice> receiver = AddDevice(baseStation);
        const Ptr<SlottedChannel> channel = CreateObject<SlottedChannel>();
        channel->Setup(receiver, timer);
        receiver->Tune(channel);
        receiver->SetErrorModel(errors);
        receiver->SetReceiveCallback(onReceive);
        m_slottedChannels.push_back(channel);
        m_receiverAddresses.push_back(receiver->GetAddress());
    }
    for (uint32_t sensor = 0; sensor < sensors.GetN(); ++sensor)
    {
        const Ptr<SlottedNetDevice> device = AddDevice(sensors.Get(sensor));
        device->SetProgressCallback(
            [this, sensor](auto progress) { OnProgress(sensor, progress); });
        device->Tune(m_slottedChannels.front());
        m_transmitters.push_back(device);
    }
}

Ptr<SlottedNetDevice>
SlottedLink::AddDevice(const Ptr<Node>& node) const
{
    Ptr<SlottedNetDevice> device = CreateObject<SlottedNetDevice>();
    device->SetMtu(static_cast<uint16_t>(GetPacketSize()));
    node->AddDevice(device);
    return device;
}

void
SlottedLink::DoSend(uint32_t sensor, uint32_t channel, const Ptr<Packet>& packet)
{
    SlottedNetDevice& device = *m_transmitters[sensor];
    device.Tune(m_slottedChannels[channel]);
    device.Send(packet, m_receiverAddresses[channel], 0);
}

void
SlottedLink::DoAbort(uint32_t sensor)
{
    m_transmitters[sensor]->Abort();
}

Time
SlottedLink::GetSlotTime() const
{
    return m_airtime;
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
    }
}

} // namespace ns3::wsn
