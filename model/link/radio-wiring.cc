// SPDX-License-Identifier: GPL-2.0-only

#include "radio-wiring.h"

#include "lr-wpan-frames.h"
#include "model/private-member.h"

#include <algorithm>

namespace ns3::wsn
{

WSN_PRIVATE_MEMBER(PhyTuning, LrWpanPhy::m_phyPIBAttributes);
WSN_PRIVATE_MEMBER(PhyOnData, LrWpanPhy::m_pdDataIndicationCallback);
WSN_PRIVATE_MEMBER(PhyOnSent, LrWpanPhy::m_pdDataConfirmCallback);
WSN_PRIVATE_MEMBER(PhyOnAssessed, LrWpanPhy::m_plmeCcaConfirmCallback);
WSN_PRIVATE_MEMBER(PhyOnState, LrWpanPhy::m_plmeSetTRXStateConfirmCallback);
WSN_PRIVATE_MEMBER(MacOnData, LrWpanMac::m_mcpsDataIndicationCallback);
WSN_PRIVATE_MEMBER(MacOnSent, LrWpanMac::m_mcpsDataConfirmCallback);
WSN_PRIVATE_MEMBER(MacCsma, LrWpanMac::m_csmaCa);
WSN_PRIVATE_MEMBER(MacQueueSize, LrWpanMac::m_maxTxQueueSize);
WSN_PRIVATE_MEMBER(CsmaOnState, LrWpanCsmaCa::m_lrWpanMacStateCallback);
WSN_PRIVATE_MEMBER(DeviceOnData, LrWpanNetDevice::m_receiveCallback);
WSN_PRIVATE_MEMBER(ChannelDelay, SpectrumChannel::m_propagationDelay);

namespace
{

/** What changes a wire, and why it must not. */
struct Wire
{
    const char* setter;
    const char* reason;
};

constexpr const char* OWN_PARTS = "the link works with the parts that it installed; change those";
constexpr const char* OWN_CHANNEL = "the link tunes each radio to the channel of its turn";
constexpr const char* OWN_ADDRESS = "the link knows its radios by their addresses";
constexpr const char* OWN_CALLBACK =
    "reports travel through the callbacks that are there; connect to a trace source instead";
constexpr const char* NO_BEACONS = "the link has no beacons";

constexpr std::array WIRE_NAMES{
    Wire{"SetPhy", OWN_PARTS},
    Wire{"SetMac", OWN_PARTS},
    Wire{"SetCsmaCa", OWN_PARTS},
    Wire{"the MAC's SetPhy", OWN_PARTS},
    Wire{"the MAC's SetCsmaCa", OWN_PARTS},
    Wire{"the CSMA/CA's SetMac", OWN_PARTS},
    Wire{"SetChannel", OWN_CHANNEL},
    Wire{"phyCurrentChannel or phyCurrentPage", OWN_CHANNEL},
    Wire{"SetShortAddress or SetAddress", OWN_ADDRESS},
    Wire{"SetPanId", OWN_ADDRESS},
    Wire{"SetReceiveCallback", OWN_CALLBACK},
    Wire{"SetMcpsDataIndicationCallback", OWN_CALLBACK},
    Wire{"SetMcpsDataConfirmCallback", OWN_CALLBACK},
    Wire{"SetPdDataIndicationCallback", OWN_CALLBACK},
    Wire{"SetPdDataConfirmCallback", OWN_CALLBACK},
    Wire{"SetPlmeCcaConfirmCallback", OWN_CALLBACK},
    Wire{"SetPlmeSetTRXStateConfirmCallback", OWN_CALLBACK},
    Wire{"SetLrWpanMacStateCallback", OWN_CALLBACK},
    Wire{"SetSlottedCsmaCa or SetBatteryLifeExtension", NO_BEACONS},
    Wire{"SetRxOnWhenIdle", "a sensor's radio is off between its reports"},
    Wire{"SetTxQMaxSize", "the MAC needs room for a report"},
    Wire{"its channel's SetPropagationDelayModel", "the slots leave no time for a delay"},
    Wire{"its channel's AddPhasedArraySpectrumPropagationLossModel",
         "ns-3's SingleModelSpectrumChannel does not apply one"}};

template <typename Type>
uintptr_t
Identify(const Ptr<Type>& pointer)
{
    return reinterpret_cast<uintptr_t>(PeekPointer(pointer));
}

uintptr_t
Identify(const CallbackBase& callback)
{
    return Identify(callback.GetImpl());
}

} // namespace

RadioWiring
TraceWires(LrWpanNetDevice& device,
           LrWpanPhy& phy,
           LrWpanMac& mac,
           LrWpanCsmaCa& csma,
           SpectrumChannel* baseChannel)
{
    static_assert(WIRE_NAMES.size() == RadioWiring().size());
    const bool base = baseChannel != nullptr;
    const auto& attributes = phy.*GetMember(PhyTuning());
    const auto flag = [](bool value) { return static_cast<uintptr_t>(value); };
    return {Identify(device.GetPhy()),
            Identify(device.GetMac()),
            Identify(device.GetCsmaCa()),
            Identify(mac.GetPhy()),
            Identify(mac.*GetMember(MacCsma())),
            Identify(csma.GetMac()),
            Identify(phy.GetChannel()),
            uintptr_t{attributes.phyCurrentPage} << 8 | attributes.phyCurrentChannel,
            ieee802154::ToNumber(mac.GetShortAddress()),
            mac.m_macPanId,
            base ? Identify(device.*GetMember(DeviceOnData())) : 0,
            base ? Identify(mac.*GetMember(MacOnData())) : 0,
            base ? 0 : Identify(mac.*GetMember(MacOnSent())),
            Identify(phy.*GetMember(PhyOnData())),
            Identify(phy.*GetMember(PhyOnSent())),
            Identify(phy.*GetMember(PhyOnAssessed())),
            Identify(phy.*GetMember(PhyOnState())),
            Identify(csma.*GetMember(CsmaOnState())),
            flag(csma.IsSlottedCsmaCa() || csma.GetBatteryLifeExtension()),
            flag(!base && mac.m_macRxOnWhenIdle),
            flag(!base && mac.*GetMember(MacQueueSize()) == 0),
            base ? Identify((*baseChannel).*GetMember(ChannelDelay())) : 0,
            base ? Identify(baseChannel->GetPhasedArraySpectrumPropagationLossModel()) : 0};
}

std::string
ExplainRewiring(const RadioWiring& before, const RadioWiring& now)
{
    const Wire& wire = WIRE_NAMES.at(
        std::mismatch(before.begin(), before.end(), now.begin()).first - before.begin());
    return std::string("cannot take ") + wire.setter + ", as " + wire.reason;
}

} // namespace ns3::wsn
