// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/sites/degrees.h"
#include "helper/scenario/type-names.h"
#include "helper/support/quantity.h"
#include "model/link/lr-wpan-link.h"
#include "model/link/propagation.h"
#include "option-parts.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <limits>

namespace ns3::wsn
{

namespace
{

using Text = const std::string&;

void
SetChannels(Request& request, Text text)
{
    uint64_t channels = 0;
    if (text != "auto")
    {
        RequireNumber(text, "a number, or auto");
        channels = ParseCount(text, 1, std::numeric_limits<uint32_t>::max());
    }
    request.scenario.SetLinkAttribute("Channels", UintegerValue(channels));
}

/** Another link lets the option pass, so that one sweep can hold both. */
void
SetOnRadio(Request& request, Text attribute, const AttributeValue& value)
{
    if (request.radio)
    {
        request.scenario.SetLinkAttribute(attribute, value);
    }
}

} // namespace

std::vector<Option>
ListLinkOptions()
{
    return {
        {"link",
         Kind::LINK,
         Scope::SIMULATION,
         "slotted, lr-wpan (IEEE 802.15.4) or a TypeId name",
         "slotted",
         [](Request& r, Text text) {
             r.scenario.SetLink(text);
             r.radio = FindType(text, Link::GetTypeId()) == LrWpanLink::GetTypeId();
         }},
        {"channels",
         Kind::NUMBER,
         Scope::SIMULATION,
         "Parallel channels, up to 16 on lr-wpan; with fewer than W a cycle has slots",
         "auto",
         SetChannels},
        {"packetSize",
         Kind::NUMBER,
         Scope::SIMULATION,
         "Bytes in a report",
         "32",
         [](Request& r, Text text) {
             const uint64_t bytes = ParseCount(text, 1, std::numeric_limits<uint16_t>::max());
             r.scenario.SetLinkAttribute("PacketSize", UintegerValue(bytes));
         }},
        {"packetErrorRate",
         Kind::NUMBER,
         Scope::SIMULATION,
         "The probability that the base station loses a frame",
         "0",
         [](Request& r, Text text) {
             r.scenario.SetLinkAttribute("PacketErrorRate", DoubleValue(ParseNumber(text, 0, 1)));
         }},
        {"access",
         Kind::WORD,
         Scope::SIMULATION,
         "turns; or, on lr-wpan, contention among all awake sensors through CSMA/CA",
         "turns",
         [](Request& r, Text text) {
             r.contention = Choose(text, {"turns", "contention"}) == "contention";
             SetOnRadio(r, "Access", StringValue(text));
         }},
        {"acks",
         Kind::FLAG,
         Scope::SIMULATION,
         "On lr-wpan, acknowledge each frame, and repeat it if need be",
         "false",
         [](Request& r, Text text) { SetOnRadio(r, "Acks", BooleanValue(ParseFlag(text))); }},
        {"retries",
         Kind::NUMBER,
         Scope::SIMULATION,
         "How often at most, from 0 to 7",
         "3",
         [](Request& r, Text text) {
             SetOnRadio(r, "Retries", UintegerValue(ParseCount(text, 0, 7)));
         }},
        {"txPower",
         Kind::LEVEL,
         Scope::SIMULATION,
         "On lr-wpan, the transmit power in dBm; the current does not follow it",
         "0",
         [](Request& r, Text text) {
             SetOnRadio(r, "TxPower", DoubleValue(ParseDbm(text, -50, 50)));
         }},
        {"rxSensitivity",
         Kind::LEVEL,
         Scope::SIMULATION,
         "On lr-wpan, the dBm at which a radio loses 1% of short frames; the default is ideal",
         "-106.58",
         [](Request& r, Text text) {
             const double dbm =
                 ParseDbm(text, LrWpanLink::LEAST_SENSITIVITY, LrWpanLink::MOST_SENSITIVITY);
             SetOnRadio(r, "RxSensitivity", DoubleValue(dbm));
         }},
        {"propagation",
         Kind::PROPAGATION,
         Scope::SIMULATION,
         "On lr-wpan, log-distance (with ns-3's loss at 1 m, which is for 5 GHz), "
         "log-distance-2.4ghz, friis or a TypeId name; append +nakagami for fading",
         "log-distance",
         [](Request& r, Text text) {
             SetOnRadio(r, "Propagation", StringValue(SpellPropagation(text)));
         }},
        {"baseStation",
         Kind::POSITION,
         Scope::SIMULATION,
         "Its position, such as 20x15, 20x15x3 or 37.87Nx122.27W; auto is amid the sensors",
         "auto",
         [](Request& r, Text text) {
             r.baseLocation = ParseLocation(text);
             if (r.baseLocation)
             {
                 r.scenario.SetBaseStationLocation(*r.baseLocation);
             }
             else if (text != "auto")
             {
                 r.scenario.SetBaseStationPosition(r.basePosition.emplace(ParsePosition(text)));
             }
         }},
    };
}

} // namespace ns3::wsn
