// SPDX-License-Identifier: GPL-2.0-only

#include "options.h"

#include "helper/support/printable.h"
#include "helper/support/quantity.h"
#include "ns3-settings.h"
#include "option-parts.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"
#include "ns3/wsn-battery.h"

#include <algorithm>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

using Text = const std::string&;

void
SetSubsets(Request& request, Text text)
{
    std::string rule = text;
    if (text != "ceil" && text != "floor")
    {
        RequireNumber(text, "ceil, floor or a number");
        rule = std::to_string(ParseCount(text, 1, CoverageMap::MAX_SENSORS));
    }
    request.scenario.SetPartitionerAttribute("Subsets", StringValue(rule));
}

void
SetStop(Request& request, Text text)
{
    TimeValue time(Time(0));
    if (text != "end" && text != "first-death")
    {
        RequireNumber(text, "end, first-death or a time such as 30d");
        time = ParseSpan(text);
    }
    request.scenario.SetSchedulerAttribute("StopTime", time);
    request.scenario.SetSchedulerAttribute("StopAtFirstDeath", BooleanValue(text == "first-death"));
}

Option
MakeCurrentOption(Text name, Text attribute, Text state, Text usual)
{
    return {name,
            Kind::CURRENT,
            Scope::SIMULATION,
            "The whole mote's current " + state,
            usual,
            [attribute](Request& r, Text text) {
                r.scenario.SetMoteAttribute(attribute, DoubleValue(ParseAmperes(text)));
            }};
}

std::vector<Option>
ListNetworkOptions()
{
    return {
        {"partitioner",
         Kind::PARTITIONER,
         Scope::PLANNING,
         "minbreach, relaxation, random, greedy, anneal, exact, disjoint-covers, max-lifetime, "
         "always-on or a TypeId name",
         "minbreach",
         [](Request& r, Text text) { r.scenario.SetPartitioner(text); }},
        {"subsets",
         Kind::NUMBER,
         Scope::PLANNING,
         "K, as ceil or floor of N/W, or a number",
         "ceil",
         SetSubsets},
        {"objective",
         Kind::WORD,
         Scope::PLANNING,
         "What anneal minimizes: total, max-subset or longest",
         "total",
         [](Request& r, Text text) {
             r.scenario.SetPartitionerAttribute(
                 "Objective",
                 StringValue(Choose(text, {"total", "max-subset", "longest"})));
         }},
        {"effort",
         Kind::NUMBER,
         Scope::PLANNING,
         "A multiplier on the budget of a partitioner that searches",
         "1",
         [](Request& r, Text text) {
             r.scenario.SetPartitionerAttribute("Effort",
                                                DoubleValue(ParseNumber(text, 1e-9, 1e9)));
         }},
        {"timeLimit",
         Kind::TIME,
         Scope::PLANNING,
         "A wall-clock cap on each of its searches, or none",
         "none",
         [](Request& r, Text text) {
             r.scenario.SetPartitionerAttribute("TimeLimit", ParseSpanOr("none", text));
         }},
        {"breachLimit",
         Kind::NUMBER,
         Scope::PLANNING,
         "Share of coverable targets that may be breached while still covering",
         "0",
         [](Request& r, Text text) {
             r.scenario.SetSchedulerAttribute("BreachLimit", DoubleValue(ParseNumber(text, 0, 1)));
         }},
        {"cycle",
         Kind::TIME,
         Scope::SIMULATION,
         "The reporting period",
         "60s",
         [](Request& r, Text text) { r.scenario.SetSchedulerAttribute("Cycle", ParseSpan(text)); }},
        {"shift",
         Kind::TIME,
         Scope::SIMULATION,
         "One subset's time awake, a whole number of cycles",
         "1h",
         [](Request& r, Text text) { r.scenario.SetSchedulerAttribute("Shift", ParseSpan(text)); }},
        {"stop",
         Kind::TIME,
         Scope::SIMULATION,
         "end, first-death or a time such as 30d",
         "end",
         SetStop},
        {"onDeath",
         Kind::WORD,
         Scope::SIMULATION,
         "replan at the next cycle, or wait for the end of the rotation",
         "replan",
         [](Request& r, Text text) {
             r.scenario.SetSchedulerAttribute("OnDeath",
                                              StringValue(Choose(text, {"replan", "wait"})));
         }},
        {"voltage", // before battery, whose mAh depend on it
         Kind::VOLTAGE,
         Scope::PLANNING,
         "Supply voltage",
         "3",
         [](Request& r, Text text) {
             r.volts = ParseVolts(text);
             r.scenario.SetBatteryAttribute("Voltage", DoubleValue(r.volts));
         }},
        {"battery",
         Kind::ENERGY,
         Scope::PLANNING,
         "Each sensor's energy, in J, mAh or Wh",
         "18720J",
         [](Request& r, Text text) {
             r.scenario.SetBatteryAttribute("InitialEnergy",
                                            DoubleValue(ParseJoules(text, r.volts)));
         }},
        {"batterySpread",
         Kind::NUMBER,
         Scope::PLANNING,
         "Draws each battery uniformly within this share of its size, either way",
         "0",
         [](Request& r, Text text) { r.scenario.SetBatterySpread(ParseNumber(text, 0, 1)); }},
        MakeCurrentOption("sleepCurrent", "SleepCurrent", "asleep", "5.1uA"),
        MakeCurrentOption("awakeCurrent", "AwakeCurrent", "awake with the radio off", "1.8mA"),
        MakeCurrentOption("txCurrent", "TxCurrent", "while it transmits", "19.5mA"),
        MakeCurrentOption("rxCurrent", "RxCurrent", "while it listens", "21.8mA"),
    };
}

std::vector<Option>
ListOutputOptions()
{
    return {
        {"out",
         Kind::WORD,
         Scope::OUTPUT,
         "The output folder",
         USUAL_OUT,
         [](Request& r, Text text) { r.out = ParsePath(text); }},
        {"json",
         Kind::FLAG,
         Scope::OUTPUT,
         "Print one JSON object in place of the table",
         "false",
         [](Request& r, Text text) { r.json = ParseFlag(text); }},
        {"packetLog",
         Kind::FLAG,
         Scope::OUTPUT,
         "Also write packet-log.csv, a row for each delivered report",
         "false",
         [](Request& r, Text text) { r.extras.packetLog = ParseFlag(text); }},
        {"pcap",
         Kind::FLAG,
         Scope::OUTPUT,
         "On lr-wpan, also write radio.pcap, with every frame",
         "false",
         [](Request& r, Text text) { r.extras.pcap = ParseFlag(text); }},
        {"picture",
         Kind::FLAG,
         Scope::OUTPUT,
         "Also draw the map with its subsets, and which targets were breached when",
         "false",
         [](Request& r, Text text) { r.extras.picture = ParseFlag(text); }},
        {"saveDeployment",
         Kind::WORD,
         Scope::OUTPUT,
         "A folder for the sensors, targets and coverage map, as files that read back",
         "",
         [](Request& r, Text text) { r.deploymentFolder = ParsePath(text); }},
    };
}

std::vector<Option>
ListOptions()
{
    std::vector<Option> options;
    for (const auto list : {ListDeploymentOptions,
                            ListNetworkOptions,
                            ListLinkOptions,
                            ListWorldOptions,
                            ListOutputOptions})
    {
        const std::vector<Option> more = list();
        options.insert(options.end(), more.begin(), more.end());
    }
    return options;
}

} // namespace

const std::vector<Option>&
GetOptions()
{
    static const std::vector<Option> options = ListOptions();
    return options;
}

const Option*
FindOption(const std::string& name)
{
    const std::vector<Option>& options = GetOptions();
    const auto found = std::find_if(options.begin(), options.end(), [&](const Option& option) {
        return option.name == name;
    });
    return found != options.end() ? &*found : nullptr;
}

bool
IsRespelling(const std::string& text, const std::string& shown)
{
    const bool flag = text == "True" || text == "False";
    return (flag ? ToLower(text) : text) == shown || text == shown + ".0";
}

Request
MakeRequest(const OptionValues& values)
{
    Request request;
    request.volts = CreateObject<Battery>()->GetSupplyVoltage();
    for (const Option& option : GetOptions())
    {
        const auto given = values.find(option.name);
        if (given != values.end())
        {
            ForOption(option.name, [&] { option.apply(request, given->second); });
        }
    }
    if (request.contention && !request.radio)
    {
        throw std::invalid_argument("--access=contention needs --link=lr-wpan, which has CSMA/CA");
    }
    request.scenario.SetDeployment(request.deployment);
    return request;
}

Request
MakePartitionRequest(OptionValues values)
{
    if (!IsDefaultChanged("ns3::wsn::Battery::InitialEnergy"))
    {
        values.emplace("battery", PARTITION_BATTERY);
    }
    return MakeRequest(values);
}

Request
MakeOutputRequest(const OptionValues& values)
{
    OptionValues output{{"out", USUAL_OUT}};
    for (const char* name : {"out", "json"})
    {
        if (values.count(name) > 0)
        {
            output[name] = values.at(name);
        }
    }
    return MakeRequest(output);
}

} // namespace ns3::wsn
