// SPDX-License-Identifier: GPL-2.0-only

#include "notes.h"

#include "helper/output/route-view.h"
#include "helper/scenario/deployment-origin.h"
#include "helper/scenario/energy-builder.h"
#include "helper/scenario/outside/given-partitioner.h"
#include "helper/scenario/route-builder.h"
#include "helper/scenario/sensor-settings.h"
#include "helper/scenario/type-names.h"
#include "helper/support/prose.h"
#include "helper/support/refusal.h"
#include "model/attribute-tools.h"
#include "model/coverage/breach-counter.h"
#include "model/link/link-port.h"
#include "ns3-settings.h"
#include "parts.h"
#include "radio-use.h"
#include "relay-notes.h"

#include "ns3/double.h"
#include "ns3/string.h"

#include <iostream>

namespace ns3::wsn
{

namespace
{

constexpr const char* UNSIMULATED = "a partition simulates nothing";

/**
 * @param unrouted whether it was not offered some living sensors, for want of a route
 * @return what a search that returned no cover has shown; nothing if it was no such search
 */
std::optional<std::string>
ExplainNoCover(const ProvedBounds& proved,
               uint32_t bandwidth,
               uint32_t sensors,
               bool unrouted = false)
{
    if (!proved.lifetime && !proved.covers)
    {
        return std::nullopt;
    }
    const bool limited = proved.lifetime && bandwidth < sensors;
    const std::string subset =
        (limited ? "subset of at most W = " + std::to_string(bandwidth) + " sensors"
                 : "subset of the living sensors") +
        (unrouted ? " with a route" : "");
    if (proved.lifetime.value_or(0) > 0)
    {
        return "the search found no " + subset +
               " that meets the breach limit, but could not rule one "
               "out, so the lifetime may be too short; raise --effort or --timeLimit";
    }
    const char* range = limited ? "--radioRange, " : "--radioRange or ";
    return "no " + subset + " can meet the breach limit, so the lifetime is 0; raise " +
           (unrouted ? range : "") + (limited ? "--bandwidth or " : "") + "--breachLimit";
}

void
NoteIdle(const std::string& setting, const std::string& why, const std::string& effect = "no")
{
    if (!why.empty())
    {
        std::cerr << "note: --" << setting << " has " << effect << " effect, as " << why << '\n';
    }
}

/** @return the option, if the text differs from its default */
const Option*
FindChosen(const std::string& name, const std::string& text, bool partition)
{
    const Option* option = FindOption(name);
    return option && !IsRespelling(text, option->GetUsual(partition)) ? option : nullptr;
}

/** @return why that attribute of a link, a router or the motes has no effect on a network */
std::string
ExplainIdleAttribute(const Subject& subject, const TypeId& owner, const std::string& name)
{
    if (owner == MoteEnergyModel::GetTypeId())
    {
        return ExplainIdleRadioCost(subject, name.substr(name.rfind(':') + 1));
    }
    if (owner == Router::GetTypeId())
    {
        return FindOption("radioRange")->ExplainNull(subject);
    }
    std::string why = ExplainOtherClass(subject, owner);
    // A higher minimum may need a higher maximum.
    if (why.empty() && name == "ns3::wsn::LrWpanLink::MaxBackoffExponent" &&
        !IsDefaultChanged("ns3::wsn::LrWpanLink::MinBackoffExponent") &&
        !LinkPort(*subject.network->GetLink()).Contends())
    {
        why = "a channel is never busy without --access=contention";
    }
    return why;
}

void
NoteIdleAttributes(const Subject& subject)
{
    for (const auto& entry : ListChangedNs3Defaults())
    {
        const std::string& name = entry.first;
        const std::optional<TypeId> owner = LookUpType(name.substr(0, name.rfind("::")));
        if (owner &&
            (owner->IsChildOf(Link::GetTypeId()) || *owner == Router::GetTypeId() ||
             owner->IsChildOf(Router::GetTypeId()) || *owner == MoteEnergyModel::GetTypeId()))
        {
            NoteIdle(name,
                     subject.network ? ExplainIdleAttribute(subject, *owner, name) : UNSIMULATED);
        }
    }
}

/** Such a run is no measure of what a limit costs, though it is the first that people try. */
void
NoteOneSubset(const Subject& subject)
{
    const uint32_t bandwidth = subject.network ? subject.network->GetLink()->GetBandwidth()
                                               : subject.partition->input.bandwidth;
    const std::string subsets = ReadAttribute<StringValue>(*subject.partitioner, "Subsets");
    if (bandwidth == UNLIMITED_BANDWIDTH && !subject.partitioner->GetTraits().choosesSubsetCount &&
        (subsets == "ceil" || subsets == "floor"))
    {
        std::cerr << "note: at unlimited bandwidth, K = N/W is one subset, so every sensor stays "
                     "awake; for a fair comparison with a limit, use compare (sweep "
                     "--mode=compare), or --partitioner=max-lifetime --breachRule=mean with the "
                     "same --breachLimit on both sides\n";
    }
}

/** @return where a run fell short of what its partitioner promised, and why */
std::vector<std::string>
ListShortfalls(const Network& network, const Summary& summary)
{
    std::vector<std::string> notes;
    const RunPromise promise = network.GetPartitioner()->GetPromise();
    const double limit = ReadAttribute<DoubleValue>(*network.GetScheduler(), "BreachLimit");
    if (const double rate = summary.coverableBreachRate.value_or(0);
        promise.meanBreach && rate > limit + 1e-6)
    {
        const double sensing = Demand::Of(network.GetDeployment().map)
                                   .ToCoverableRate(summary.sensingWeightedBreachRate.value_or(
                                       summary.sensingBreachRate.value_or(0)));
        notes.push_back(std::string("the awake sensors kept within --breachLimit, but ") +
                        (sensing > limit + 1e-6 ? "the wait for sensors that joined late"
                                                : "reports that did not arrive") +
                        " raised the coverable breach rate to " + FormatRounded(rate, 6));
    }
    if (promise.lifetime && summary.lifetime && *summary.lifetime < *promise.lifetime)
    {
        notes.push_back(
            std::string("--lifetimeGoal was missed: the last sensor ") +
            (ListUnroutedSensors(network).empty() ? "died" : "died or lost its route") + " after " +
            DescribeDuration(*summary.lifetime) +
            (summary.failures > 0 ? ", as failures took energy that the plan needed" : ""));
    }
    if (promise.lifetime && FindHarvester(network.GetSensorNodes().Get(0)))
    {
        notes.emplace_back(
            "each plan counts the energy in the batteries, and no harvest to come, so "
            "a schedule with less breach may last until --lifetimeGoal");
    }
    const OwnSettings& own = GetOrigin(network.GetDeployment()).own;
    if (promise.lifetime && !(own[JOIN_TIME].empty() && own[FAIL_TIME].empty()))
    {
        notes.emplace_back(
            "each plan counts on the sensors that are living, and foresees no join_s or fail_s, so "
            "a schedule with less breach may last until --lifetimeGoal");
    }
    return notes;
}

} // namespace

void
RefuseEndlessRun(const Network& network)
{
    uint32_t immortal = 0;
    const uint32_t sensors = network.GetSensorNodes().GetN();
    const bool listens = network.GetLink()->GetTraits().listens;
    const RouteKeeper* byTheBit =
        IsFirstOrder(network) ? RouteBuilder::FindKeeper(*network.GetScheduler()) : nullptr;
    for (uint32_t i = 0; i < sensors; ++i)
    {
        const SensorApplication& sensor = *network.GetSensor(i);
        const auto isFree = [&](const char* current) {
            return ReadAttribute<DoubleValue>(*sensor.GetEnergyModel(), current) == 0;
        };
        const auto isNever = [&](const char* time) {
            return ReadAttribute<TimeValue>(sensor, time).IsZero();
        };
        const bool sendsFree = byTheBit != nullptr
                                   ? byTheBit->ReadCosts(i).send.At(byTheBit->GetHopLength(i)) == 0
                                   : isFree("TxCurrent") && (!listens || isFree("RxCurrent"));
        immortal +=
            isFree("AwakeCurrent") && sendsFree && isNever("FailureMtbf") && isNever("StopTime")
                ? 1
                : 0;
    }
    // Covers may need mortal sensors too, and end with them.
    const Partitioner& partitioner = *network.GetPartitioner();
    RefuseIf(immortal >= (partitioner.GetTraits().plansCovers ? sensors : 1) &&
                 ReadAttribute<TimeValue>(*network.GetScheduler(), "StopTime").IsZero() &&
                 !partitioner.GetPromise().lifetime,
             std::string("with --awakeCurrent and ") +
                 (byTheBit != nullptr ? "the cost of sending a bit" : "--txCurrent") +
                 " both 0 an awake sensor never dies; give --stop a time");
}

void
PrintNotes(const OptionValues& values, const Subject& subject)
{
    for (const auto& note :
         subject.network ? subject.network->GetNotes() : subject.deployment.notes)
    {
        std::cerr << "note: " << note << '\n';
    }
    for (const auto& [name, text] : values)
    {
        const Option* option = FindChosen(name, text, subject.network == nullptr);
        if (option && option->scope <= subject.scope)
        {
            const std::string why = option->ExplainNull(subject);
            NoteIdle(name, why);
            if (why.empty() && option->whyIdle)
            {
                NoteIdle(option->kind == Kind::WORD ? option->name + "=" + text : name,
                         option->whyIdle(subject),
                         option->idleEffect);
            }
        }
    }
    NoteIdleAttributes(subject);
    for (const auto& note : subject.network ? ListCostNotes(subject) : std::vector<std::string>())
    {
        std::cerr << "note: " << note << '\n';
    }
    NoteOneSubset(subject);
    if (const PartitionResult* result = subject.partition)
    {
        NoteUnsimulated(values);
        if (GetOrigin(subject.deployment).own != OwnSettings())
        {
            std::cerr
                << "note: the sensor file's times, currents and transmit powers have no effect, as "
                << UNSIMULATED << '\n';
        }
        const std::optional<std::string> why =
            ExplainNoCover(result->partitioner->GetProvedBounds(),
                           result->input.bandwidth,
                           result->input.map.GetSensorCount());
        if (result->schedule.empty() && why)
        {
            std::cerr << "note: " << *why << '\n';
        }
    }
}

void
NoteUnsimulated(const OptionValues& values)
{
    for (const auto& [name, text] : values)
    {
        const Option* option = FindChosen(name, text, true);
        NoteIdle(name,
                 option && (option->scope == Scope::SIMULATION || option->scope == Scope::METHOD)
                     ? UNSIMULATED
                     : "");
    }
}

void
NoteDoubtfulLifetime(const Network& network, const std::string& regime)
{
    const std::string start = "note: " + (regime.empty() ? "" : regime + ": ");
    const Summary summary = network.GetSummary();
    const ProvedBounds& proved = network.GetPartitioner()->GetProvedBounds();
    const std::optional<std::string> why = ExplainNoCover(proved,
                                                          network.GetLink()->GetBandwidth(),
                                                          network.GetSensorNodes().GetN(),
                                                          !ListUnroutedSensors(network).empty());
    if (summary.stopReason == StopReason::END && why && !WasNeverRouted(network) &&
        (summary.epochs == 0 || proved.lifetime.value_or(0) > 0))
    {
        std::cerr << start << *why << '\n';
    }

    if (const std::string note = ExplainCutOff(network); !note.empty())
    {
        std::cerr << start << note << '\n';
    }

    for (const std::string& note : ListShortfalls(network, summary))
    {
        std::cerr << start << note << '\n';
    }

    Time lastJoin;
    for (uint32_t sensor = 0; sensor < network.GetSensorNodes().GetN(); ++sensor)
    {
        lastJoin = Max(lastJoin, GetJoinTime(network, sensor));
    }
    if (summary.lifetime && lastJoin.IsStrictlyPositive() &&
        summary.coverageLifetime < *summary.lifetime)
    {
        std::cerr
            << start << "a run goes on while a sensor is still to join, here until "
            << DescribeDuration(lastJoin)
            << "; the lifetime includes any wait for that, and the coverage lifetime does not\n";
    }

    if (DynamicCast<GivenPartitioner>(network.GetPartitioner()) && summary.firstDeath &&
        summary.simulated.GetSeconds() > 1.1 * summary.firstDeath->GetSeconds())
    {
        std::cerr << start
                  << "given does not plan anew after a death, so the lifetime and the breach rate "
                     "include the turns of subsets that have lost some or all of their sensors; "
                     "--stop=first-death leaves those out\n";
    }

    if (network.GetPartitioner()->GetTraits().plansCovers &&
        ReadAttribute<StringValue>(*network.GetScheduler(), "OnDeath") == "wait" &&
        summary.firstDeath && summary.coverageLifetime < summary.simulated)
    {
        std::cerr << start
                  << "with --onDeath=wait, covers that have lost a sensor finish their rotation; "
                     "the lifetime includes that time, and the coverage lifetime does not\n";
    }
}

} // namespace ns3::wsn
