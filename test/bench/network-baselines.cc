// SPDX-License-Identifier: GPL-2.0-only

#include "network-baselines.h"

#include "ns3/basic-energy-source.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/lr-wpan-net-device.h"
#include "ns3/lr-wpan-spectrum-value-helper.h"
#include "ns3/node.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/simple-channel.h"
#include "ns3/simple-device-energy-model.h"
#include "ns3/simple-net-device.h"
#include "ns3/simulator.h"
#include "ns3/single-model-spectrum-channel.h"
#include "ns3/wsn-ns3-compat.h"

#include <functional>
#include <vector>

namespace ns3::wsn
{

namespace
{

constexpr uint32_t REPORT_BYTES = 32;
constexpr uint64_t CYCLES_A_SHIFT = 60;

/** Calls a function at the start of each cycle, with its number. */
class CycleLoop
{
  public:
    explicit CycleLoop(std::function<void(uint64_t)> act)
        : m_act(std::move(act))
    {
    }

    void RunUntil(const Time& stop)
    {
        Simulator::Stop(stop);
        Simulator::ScheduleNow(&CycleLoop::Tick, this);
        Simulator::Run();
    }

  private:
    void Tick()
    {
        m_act(m_cycles++);
        Simulator::Schedule(m_cycle, &CycleLoop::Tick, this);
    }

    std::function<void(uint64_t)> m_act;
    Time m_cycle{Minutes(1)};
    uint64_t m_cycles{0};
};

/** A base station with a SimpleNetDevice on each of its channels. */
class SimpleSink
{
  public:
    explicit SimpleSink(uint32_t channels)
    {
        const auto node = CreateObject<Node>();
        for (uint32_t i = 0; i < channels; ++i)
        {
            m_channels.push_back(CreateObject<SimpleChannel>());
            const Ptr<SimpleNetDevice> receiver = Attach(node, i);
            receiver->SetReceiveCallback(MakeCallback(&SimpleSink::Receive, this));
            m_addresses.push_back(receiver->GetAddress());
        }
    }

    Ptr<SimpleNetDevice> Attach(const Ptr<Node>& node, uint32_t channel) const
    {
        auto device = CreateObject<SimpleNetDevice>();
        device->SetAddress(Mac48Address::Allocate());
        device->SetChannel(m_channels[channel]);
        node->AddDevice(device);
        return device;
    }

    void Report(SimpleNetDevice& sender, uint32_t channel) const
    {
        sender.Send(Create<Packet>(REPORT_BYTES), m_addresses[channel], 0);
    }

    uint64_t CountReports() const
    {
        return m_reports;
    }

  private:
    bool Receive(Ptr<NetDevice> /* device */,
                 Ptr<const Packet> /* packet */,
                 uint16_t /* protocol */,
                 const Address& /* from */)
    {
        ++m_reports;
        return true;
    }

    std::vector<Ptr<SimpleChannel>> m_channels;
    std::vector<Address> m_addresses;
    uint64_t m_reports{0};
};

Ptr<LrWpanMac>
AddBareRadio(const Ptr<Node>& node,
             const Ptr<SpectrumChannel>& channel,
             uint8_t number,
             const Mac16Address& address,
             const Vector& position)
{
    const auto mobility = CreateObject<ConstantPositionMobilityModel>();
    mobility->SetPosition(position);
    const auto device = CreateObject<LrWpanNetDevice>();
    device->SetChannel(channel);
    node->AddDevice(device);
    const Ptr<LrWpanPhy> phy = device->GetPhy();
    phy->SetMobility(mobility);
    internal::SetPhyChannel(*phy, &LrWpanPhy::PlmeSetAttributeRequest, number);
    phy->SetTxPowerSpectralDensity(
        LrWpanSpectrumValueHelper().CreateTxPowerSpectralDensity(0, number));
    device->GetMac()->SetPanId(1);
    device->GetMac()->SetShortAddress(address);
    return device->GetMac();
}

void
CountFrame(uint64_t* frames,
           McpsDataIndicationParams /* params */, // NOLINT(performance-unnecessary-value-param)
           Ptr<Packet> /* packet */)
{
    ++*frames;
}

} // namespace

uint64_t
RunBareDevices(const Traffic& traffic)
{
    SimpleSink sink(traffic.bandwidth);
    std::vector<Ptr<SimpleNetDevice>> senders;
    for (uint32_t i = 0; i < traffic.bandwidth; ++i)
    {
        senders.push_back(sink.Attach(CreateObject<Node>(), i));
    }
    CycleLoop([&](uint64_t /* cycle */) {
        for (uint32_t i = 0; i < traffic.bandwidth; ++i)
        {
            sink.Report(*senders[i], i);
        }
    }).RunUntil(traffic.stop);
    Simulator::Destroy();
    return sink.CountReports();
}

uint64_t
RunBareLrWpan(const Traffic& traffic, bool listening)
{
    McpsDataRequestParams request;
    request.m_srcAddrMode = SHORT_ADDR;
    request.m_dstAddrMode = SHORT_ADDR;
    request.m_dstPanId = 1;
    request.m_dstAddr = Mac16Address("00:01");
    request.m_txOptions = TX_OPTION_NONE;

    uint64_t frames = 0;
    const auto sink = CreateObject<Node>();
    std::vector<Ptr<LrWpanMac>> senders;
    for (uint32_t i = 0; i < traffic.bandwidth; ++i)
    {
        const auto number = static_cast<uint8_t>(11 + i);
        const auto channel = CreateObject<SingleModelSpectrumChannel>();
        channel->AddPropagationLossModel(CreateObject<LogDistancePropagationLossModel>());
        AddBareRadio(sink, channel, number, request.m_dstAddr, {})
            ->SetMcpsDataIndicationCallback(MakeBoundCallback(&CountFrame, &frames));
        senders.push_back(
            AddBareRadio(CreateObject<Node>(), channel, number, Mac16Address("00:02"), {20, 0, 0}));
        senders.back()->SetRxOnWhenIdle(listening);
    }
    CycleLoop([&](uint64_t /* cycle */) {
        for (const Ptr<LrWpanMac>& sender : senders)
        {
            sender->McpsDataRequest(request, Create<Packet>(REPORT_BYTES));
        }
    }).RunUntil(traffic.stop);
    Simulator::Destroy();
    return frames;
}

StockResult
RunStockParts(uint32_t sensors, const Traffic& traffic, const std::optional<Time>& updateInterval)
{
    constexpr double ASLEEP_AMPERES = 5.1e-6;
    constexpr double AWAKE_AMPERES = 1.8e-3;
    constexpr double TRANSMIT_AMPERES = 19.5e-3;
    const Time airtime = MicroSeconds(1024);

    SimpleSink sink(traffic.bandwidth);
    std::vector<Ptr<SimpleNetDevice>> devices;
    std::vector<Ptr<SimpleDeviceEnergyModel>> loads;
    for (uint32_t i = 0; i < sensors; ++i)
    {
        const auto node = CreateObject<Node>();
        devices.push_back(sink.Attach(node, i % traffic.bandwidth));
        const auto source = CreateObject<BasicEnergySource>();
        source->SetInitialEnergy(18720);
        source->SetEnergyUpdateInterval(updateInterval.value_or(source->GetEnergyUpdateInterval()));
        source->SetNode(node);
        node->AggregateObject(source);
        loads.push_back(CreateObject<SimpleDeviceEnergyModel>());
        loads[i]->SetNode(node);
        loads[i]->SetEnergySource(source);
        source->AppendDeviceEnergyModel(loads[i]);
        loads[i]->SetCurrentA(ASLEEP_AMPERES);
    }

    uint32_t first = 0; // of the subset that is awake
    CycleLoop([&](uint64_t cycle) {
        const bool nextShift = cycle > 0 && cycle % CYCLES_A_SHIFT == 0;
        for (uint32_t i = 0; nextShift && i < traffic.bandwidth; ++i)
        {
            loads[first + i]->SetCurrentA(ASLEEP_AMPERES);
        }
        first = nextShift ? (first + traffic.bandwidth) % sensors : first;
        for (uint32_t i = 0; i < traffic.bandwidth; ++i)
        {
            const Ptr<SimpleDeviceEnergyModel>& load = loads[first + i];
            load->SetCurrentA(TRANSMIT_AMPERES);
            sink.Report(*devices[first + i], i);
            Simulator::Schedule(airtime,
                                &SimpleDeviceEnergyModel::SetCurrentA,
                                load,
                                AWAKE_AMPERES);
        }
    }).RunUntil(traffic.stop);

    StockResult result{sink.CountReports(), 0};
    for (const Ptr<SimpleDeviceEnergyModel>& load : loads)
    {
        load->SetCurrentA(0);
        result.joules += load->GetTotalEnergyConsumption();
    }
    Simulator::Destroy();
    return result;
}

} // namespace ns3::wsn
