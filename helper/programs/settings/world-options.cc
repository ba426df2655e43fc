// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/quantity.h"
#include "option-parts.h"

#include "ns3/string.h"

namespace ns3::wsn
{

namespace
{

using Text = const std::string&;

void
SetHarvestPower(Request& request, Text text)
{
    const double watts = ParseWatts(text);
    if (watts > 0)
    {
        // The power never changes, so the harvester need hardly look.
        request.scenario.SetHarvester(
            "basic",
            "HarvestablePower",
            StringValue("ns3::ConstantRandomVariable[Constant=" + FormatNumber(watts) + "]"),
            "PeriodicHarvestedPowerUpdateInterval",
            TimeValue(Days(1)));
    }
}

} // namespace

std::vector<Option>
ListWorldOptions()
{
    return {
        {"eventInterval",
         Kind::TIME,
         Scope::SIMULATION,
         "Mean time between events at each target, or none",
         "none",
         [](Request& r, Text text) {
             r.scenario.SetMonitorAttribute("EventInterval", ParseSpanOr("none", text));
         }},
        {"eventDuration",
         Kind::TIME,
         Scope::SIMULATION,
         "How long an event stays visible; unlimited is until it is detected",
         "unlimited",
         [](Request& r, Text text) {
             r.scenario.SetMonitorAttribute("EventDuration", ParseSpanOr("unlimited", text));
         }},
        {"failureMtbf",
         Kind::TIME,
         Scope::SIMULATION,
         "Mean time to a sensor's random failure, or none",
         "none",
         [](Request& r, Text text) {
             r.scenario.SetSensorAttribute("FailureMtbf", ParseSpanOr("none", text));
         }},
        {"energySource",
         Kind::ENERGY_SOURCE,
         Scope::SIMULATION,
         "ideal; or one of ns-3's, as basic, rv or a TypeId name",
         "ideal",
         [](Request& r, Text text) { r.scenario.SetEnergySource(text); }},
        {"harvestPower",
         Kind::POWER,
         Scope::SIMULATION,
         "What each sensor harvests, such as 0.5mW; it needs a time to stop at",
         "0W",
         SetHarvestPower},
    };
}

} // namespace ns3::wsn
