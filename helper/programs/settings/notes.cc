// SPDX-License-Identifier: GPL-2.0-only

#include "notes.h"

#include "model/link/lr-wpan-frames.h"
#include "ns3-settings.h"
#include "provenance.h"

#include <algorithm>
#include <iostream>
#include <map>
#include <set>

namespace ns3::wsn
{

namespace
{

/** @return what a search that returned no cover has shown; nothing if it was no such search */
std::optional<std::string>
ExplainNoCover(const ProvedBounds& proved, uint32_t bandwidth, uint32_t sensors)
{
    if (!proved.lifetime && !proved.covers)
    {
        return std::nullopt;
    }
    const bool limited = proved.lifetime && bandwidth < sensors;
    const std::string subset =
        limited ? "subset of at most W = " + std::to_string(bandwidth) + " sensors"
                : "subset of the living sensors";
    if (proved.lifetime.value_or(0) > 0)
    {
        return "the search found no " + subset +
               " that meets the breach limit, but could not rule one "
               "out, so the lifetime may be too short; raise --effort or --timeLimit";
    }
    return "no " + subset + " can meet the breach limit, so the lifetime is 0; raise " +
           (limited ? "--bandwidth or " : "") + "--breachLimit";
}

/** @return why an option that was given is recorded as null; nothing if another note tells */
std::optional<std::string>
ExplainIdleOption(const std::string& name, const Json& options)
{
    const bool radio =
        std::find(RADIO_OPTIONS.begin(), RADIO_OPTIONS.end(), name) != RADIO_OPTIONS.end();
    if (radio && options["link"] != "lr-wpan")
    {
        return "the link is not lr-wpan";
    }
    if (name == "range" || (name == "battery" && options["voltage"].is_number()))
    {
        return "the sensor file has a " + name + " column";
    }
    static const std::map<std::string, std::string> reasons{
        {"retries", "--acks is off"},
        {"eventDuration", "there are no events without --eventInterval"}};
    const auto reason = reasons.find(name);
    return reason != reasons.end() ? std::optional(reason->second) : std::nullopt;
}

void
NoteNoEffect(const std::string& option, const std::string& why)
{
    std::cerr << "note: --" << option << " has no effect, as " << why << '\n';
}

/** @return the options that differ from their defaults */
std::set<std::string>
ListChosen(const OptionValues& values, bool partition)
{
    std::set<std::string> names;
    for (const auto& [name, text] : values)
    {
        const Option* option = FindOption(name);
        if (option == nullptr)
        {
            continue;
        }
        const std::string usual =
            name == "battery" && partition ? PARTITION_BATTERY : option->usual;
        if (!IsRespelling(text, usual))
        {
            names.insert(name);
        }
    }
    return names;
}

bool
NeverContends(const Json& options)
{
    static const std::set<std::string>
        keepToW{"minbreach", "relaxation", "random", "greedy", "anneal", "exact", "max-lifetime"};
    if (options.value("access", "") != "contention" || keepToW.count(options["partitioner"]) == 0)
    {
        return false;
    }
    const Json channels =
        options["channels"] == "auto" ? Json(ieee802154::CHANNELS) : options["channels"];
    return options["bandwidth"].is_number() && options["bandwidth"] <= channels;
}

void
NoteIdleRadioSettings(const std::set<std::string>& chosen, const Json& options)
{
    const std::string owner = "ns3::wsn::LrWpanLink::";
    const std::map<std::string, std::string> defaults = ListChangedNs3Defaults();
    if (options.value("link", "") != "lr-wpan")
    {
        for (const auto& entry : defaults)
        {
            if (entry.first.rfind(owner, 0) == 0)
            {
                NoteNoEffect(entry.first, "the link is not lr-wpan");
            }
        }
        return;
    }
    const bool turns = options["access"] == "turns";
    // A higher minimum may need a higher maximum.
    if (turns && defaults.count(owner + "MaxBackoffExponent") > 0 &&
        defaults.count(owner + "MinBackoffExponent") == 0)
    {
        NoteNoEffect(owner + "MaxBackoffExponent",
                     "a channel is never busy without --access=contention");
    }
    const bool placed = !options["range"].is_null() || !options["sensorFile"].is_null();
    if (!placed && chosen.count("baseStation") > 0)
    {
        NoteNoEffect("baseStation",
                     "the sensors have no positions, and stand around it wherever it is");
    }
    if (!placed && turns && chosen.count("rxSensitivity") > 0)
    {
        std::cerr << "note: --rxSensitivity has little effect, as the sensors have no positions, "
                     "and stand where the signal is strong\n";
    }
    if (NeverContends(options))
    {
        NoteNoEffect("access=contention",
                     "the partitioner wakes no more sensors than there are channels; lower "
                     "--channels, or use always-on");
    }
}

} // namespace

void
PrintNotes(const OptionValues& values, const std::vector<std::string>& notes, const Json& settings)
{
    for (const std::string& note : notes)
    {
        std::cerr << "note: " << note << '\n';
    }
    const Json& options = settings["options"];
    const std::set<std::string> chosen = ListChosen(values, settings.contains("schedule"));
    for (const std::string& name : chosen)
    {
        if (options.contains(name) && options[name].is_null())
        {
            if (const std::optional<std::string> why = ExplainIdleOption(name, options))
            {
                NoteNoEffect(name, *why);
            }
        }
    }
    NoteIdleRadioSettings(chosen, options);
    const std::string partitioner = options["partitioner"];
    const auto noteIdle =
        [&](const char* name, const std::set<std::string>& idle, const char* why) {
            if (chosen.count(name) > 0 && idle.count(partitioner) > 0)
            {
                NoteNoEffect(name, partitioner + why);
            }
        };
    for (const char* name : {"effort", "timeLimit"})
    {
        noteIdle(name, {"minbreach", "relaxation", "random", "always-on"}, " does not search");
    }
    noteIdle("subsets",
             {"disjoint-covers", "max-lifetime", "always-on"},
             " chooses their number itself");
}

void
NoteEmptySchedule(const PartitionResult& result)
{
    const std::optional<std::string> why = ExplainNoCover(result.partitioner->GetProvedBounds(),
                                                          result.input.bandwidth,
                                                          result.input.map.GetSensorCount());
    if (result.schedule.empty() && why)
    {
        std::cerr << "note: " << *why << '\n';
    }
}

void
NoteDoubtfulLifetime(const Network& network, const Json& options, const std::string& regime)
{
    const std::string start = "note: " + (regime.empty() ? "" : regime + ": ");
    const Summary summary = network.GetSummary();
    const ProvedBounds& proved = network.GetPartitioner()->GetProvedBounds();
    const std::optional<std::string> why =
        ExplainNoCover(proved, network.GetLink()->GetBandwidth(), network.GetSensorNodes().GetN());
    if (summary.stopReason == StopReason::END && why &&
        (summary.epochs == 0 || proved.lifetime.value_or(0) > 0))
    {
        std::cerr << start << *why << '\n';
    }

    const Json& partitioner = options["partitioner"];
    if ((partitioner == "max-lifetime" || partitioner == "disjoint-covers") &&
        options["onDeath"] == "wait" && summary.firstDeath &&
        summary.coverageLifetime < summary.simulated)
    {
        std::cerr << start
                  << "with --onDeath=wait, covers that have lost a sensor finish their rotation; "
                     "the lifetime includes that time, and the coverage lifetime does not\n";
    }
}

} // namespace ns3::wsn
