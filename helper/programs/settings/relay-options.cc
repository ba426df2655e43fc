// SPDX-License-Identifier: GPL-2.0-only

#include "declaration.h"
#include "helper/input/sites/degrees.h"
#include "helper/output/route-view.h"
#include "helper/scenario/node-placement.h"
#include "helper/scenario/type-names.h"
#include "radio-use.h"

#include <boost/algorithm/string/replace.hpp>

#include <limits>

namespace ns3::wsn
{

namespace
{

constexpr double UNLIMITED_RANGE = std::numeric_limits<double>::max();

void
SetBaseStation(Request& request, Text text)
{
    request.baseLocation = ParseLocation(text);
    if (request.baseLocation)
    {
        request.scenario.SetBaseStationLocation(*request.baseLocation);
    }
    else if (text != "auto")
    {
        request.scenario.SetBaseStationPosition(request.basePosition.emplace(ParsePosition(text)));
    }
}

std::string
ExplainNoDistances(const Subject& s)
{
    const Link& link = *s.network->GetLink();
    return link.GetTraits().usesPositions || link.GetReach(0) || FindHeededBase(*s.network)
               ? ""
               : "the link is not lr-wpan, nor another that uses positions, and neither --routing "
                 "nor --radioEnergy=first-order is given";
}

void
SetRouting(Request& request, Text text)
{
    Rewording(
        [&] { request.scenario.SetRouter(text); },
        [](Text why) {
            return boost::replace_last_copy(why, "valid names are ", "valid names are none, ");
        });
    if (request.partition) // which has no link to route over; a note says so
    {
        request.scenario.SetRouter("none");
    }
}

double
ParseRadioRange(Text text)
{
    if (text == "auto" || text == "unlimited")
    {
        return text == "auto" ? 0 : UNLIMITED_RANGE;
    }
    RequireNumber(text, "a length, unlimited or auto");
    RefuseIf(ParseMeters(text) == 0, Quote(text) + " is not above 0");
    return ParseMeters(text);
}

Json
SpellRadioRange(double meters)
{
    if (meters == 0 || meters == UNLIMITED_RANGE)
    {
        return meters == 0 ? "auto" : "unlimited";
    }
    return meters;
}

} // namespace

void
DeclareRelayOptions(OptionList& list)
{
    list.StartGroup("The base station and relays", Scope::SIMULATION);
    list.Add("baseStation",
             "auto",
             "The base station's position, such as 20x15, 20x15x3 or 37.87Nx122.27W; auto is the "
             "middle of the area, or of the sensors that a file places")
        .Applies(Kind::POSITION, SetBaseStation)
        .Reads([](const Subject& s) {
            return FormatPoint(FindPosition(s.network->GetBaseStationNode()).value_or(Point()));
        })
        .NullIf(ExplainNoDistances)
        .IdleIf([](const Subject& s) {
            return s.deployment.sensorPositions.empty()
                       ? "the sensors have no positions, and stand around it wherever it is"
                       : "";
        });
    list.Add("routing",
             "none",
             "none for one hop that nobody checks, direct for one hop, hops for the fewest, energy "
             "to spare weak batteries, or a TypeId name")
        .Applies(Kind::ROUTER, SetRouting)
        .Reads([](const Subject& s) {
            const Ptr<Router> router = s.network->GetRouter();
            return router ? GetShortName(router->GetInstanceTypeId()) : "none";
        })
        .IdleIf([](const Subject& s) {
            return IsRouterIdle(*s.network) ? "every sensor reaches the base station in one hop; "
                                              "give --radioRange a length"
                                            : "";
        });
    list.Add("radioRange",
             "auto",
             "The longest hop of a route, or unlimited; auto is unlimited on slotted, and on "
             "lr-wpan wherever a frame has a 90% chance")
        .Over<Router>("RadioRange", Form<double>{Kind::LENGTH, ParseRadioRange, SpellRadioRange})
        .NullIf([](const Subject& s) {
            return s.network->GetRouter() ? "" : "nobody checks a hop's length without --routing";
        });
}

} // namespace ns3::wsn
