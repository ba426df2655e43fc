// SPDX-License-Identifier: GPL-2.0-only

#include "declaration.h"
#include "helper/scenario/sensor-settings.h"
#include "helper/scenario/type-names.h"
#include "model/link/link-port.h"
#include "model/link/lr-wpan-link.h"
#include "model/link/propagation.h"

#include "ns3/pointer.h"

#include <limits>

namespace ns3::wsn
{

namespace
{

Link&
GetLinkOf(const Subject& subject)
{
    return *subject.network->GetLink();
}

void
CheckAccess(const Request& request, Text text)
{
    RefuseIf(text == "contention" &&
                 request.parts.at(Link::GetTypeId()).GetTypeId() != LrWpanLink::GetTypeId(),
             "--access=contention needs --link=lr-wpan, which has CSMA/CA");
}

Json
ReadAccess(const Subject& s)
{
    const bool radio = ExplainOtherClass(s, LrWpanLink::GetTypeId()).empty();
    return radio ? ReadAttribute<StringValue>(GetLinkOf(s), "Access") : "turns";
}

std::string
ExplainNoContention(const Subject& s)
{
    const bool crowded = s.partitioner->IgnoresBandwidth() ||
                         GetLinkOf(s).GetBandwidth() > LinkPort(GetLinkOf(s)).GetChannels();
    return crowded ? ""
                   : "the partitioner wakes no more sensors than there are channels; lower "
                     "--channels, or use always-on";
}

void
DeclareRadioOptions(OptionList& list)
{
    using Radio = LrWpanLink;
    list.StartGroup("The lr-wpan link", Scope::SIMULATION);
    list.Add("access", "turns", "turns, or contention among all awake sensors through CSMA/CA")
        .Called("channel access")
        .Over<Radio>("Access", OneOf({"turns", "contention"}))
        .With(&Option::check, CheckAccess)
        .With(&Option::whyNull, {})
        .Reads(ReadAccess)
        .IdleIf(ExplainNoContention);
    list.Add("acks", "false", "Acknowledge each frame, and repeat it if need be")
        .Called("acknowledgments")
        .Over<Radio>("Acks", Switch());
    list.Add("retries", "3", "How often at most a frame is repeated, from 0 to 7")
        .Over<Radio>("Retries", CountFrom(0, 7))
        .NullIf([](const Subject& s) {
            return ReadAttribute<BooleanValue>(GetLinkOf(s), "Acks") ? "" : "--acks is off";
        });
    list.Add("txPower", "0", "The transmit power in dBm; the current does not follow it")
        .Over<Radio>("TxPower", LevelFrom(-50, 50))
        .IdleIf([](const Subject& s) {
            const bool acks =
                ReadAttribute<BooleanValue>(GetLinkOf(s), "Acks"); // the base station's
            return acks ? "" : ExplainOwnColumn(s.deployment, TX_POWER);
        });
    list.Add("rxSensitivity",
             "-106.58",
             "The dBm at which a radio loses 1% of short frames; the default is an ideal radio's")
        .Over<Radio>("RxSensitivity", LevelFrom(Radio::LEAST_SENSITIVITY, Radio::MOST_SENSITIVITY))
        .IdleIf(
            [](const Subject& s) {
                return !s.deployment.sensorPositions.empty() || LinkPort(GetLinkOf(s)).Contends()
                           ? ""
                           : "the sensors have no positions, and stand where the signal is strong";
            },
            "little");
    list.Add("propagation",
             "log-distance",
             "log-distance (with ns-3's loss at 1 m, which is for 5.15 GHz), log-distance-2.4ghz, "
             "friis or a TypeId name; append +nakagami for fading")
        .Over<Radio>("Propagation",
                     Form<std::string>{Kind::PROPAGATION, SpellPropagation, SpellPropagation})
        .NullIf([](const Subject& s) {
            PointerValue model;
            GetLinkOf(s).GetAttribute("LossModel", model);
            return model.GetObject() ? "the link has a LossModel" : "";
        });
}

} // namespace

void
DeclareLinkOptions(OptionList& list)
{
    list.StartGroup("The link", Scope::SIMULATION);
    list.Add("link", "slotted", "slotted, lr-wpan (IEEE 802.15.4) or a TypeId name")
        .Applies(Kind::LINK,
                 [](Request& r, Text text) {
                     r.scenario.SetLink(text);
                     ChoosePart(r, Link::GetTypeId(), text);
                 })
        .Reads([](const Subject& s) { return GetShortName(GetLinkOf(s).GetInstanceTypeId()); });
    list.Add("channels",
             "auto",
             "Parallel channels; auto is W, or all that the link has. Fewer than W make slots")
        .Over<Link>("Channels", CountOr("auto", 0, std::numeric_limits<uint32_t>::max()));
    list.Add("packetSize", "32", "The bytes in a report")
        .Called("packet size", "", "bytes")
        .Over<Link>("PacketSize", CountFrom(1, std::numeric_limits<uint16_t>::max()));
    list.Add("packetErrorRate",
             "0",
             "The probability that the base station or a relay loses a frame")
        .Over<Link>("PacketErrorRate", NumberFrom(0, 1));
    DeclareRadioOptions(list);
}

} // namespace ns3::wsn
