// SPDX-License-Identifier: GPL-2.0-only

#include "declaration.h"
#include "helper/scenario/outside/external-partitioner.h"
#include "helper/scenario/outside/given-partitioner.h"
#include "helper/scenario/type-names.h"
#include "helper/support/refusal.h"

#include "ns3/wsn-fixed-lifetime-partitioner.h"
#include "ns3/wsn-max-lifetime-partitioner.h"

namespace ns3::wsn
{

namespace
{

using Lasting = FixedLifetimePartitioner;
using Scheduling = SchedulerApplication;

std::string
NamePartitioner(const Subject& subject)
{
    return GetShortName(subject.partitioner->GetInstanceTypeId());
}

std::string
ExplainNoSearch(const Subject& s)
{
    return s.partitioner->GetTraits().searches ? "" : NamePartitioner(s) + " does not search";
}

bool
IsExternal(const Subject& subject)
{
    return ExplainOtherClass(subject, ExternalPartitioner::GetTypeId()).empty();
}

std::string
ParseSubsets(Text text)
{
    if (text == "ceil" || text == "floor")
    {
        return text;
    }
    RequireNumber(text, "ceil, floor or a number");
    return std::to_string(ParseCount(text, 1, CoverageMap::MAX_SENSORS));
}

void
SetStop(Request& request, Text text)
{
    Time time;
    if (text != "end" && text != "first-death")
    {
        RequireNumber(text, "end, first-death or a time such as 30d");
        time = Span().parse(text);
    }
    request.scenario.SetSchedulerAttribute("StopTime", TimeValue(time));
    request.scenario.SetSchedulerAttribute("StopAtFirstDeath", BooleanValue(text == "first-death"));
}

Json
ReadStop(const Subject& subject)
{
    const Scheduling& scheduler = *subject.network->GetScheduler();
    return ReadAttribute<BooleanValue>(scheduler, "StopAtFirstDeath")
               ? "first-death"
               : Span("end").spell(ReadAttribute<TimeValue>(scheduler, "StopTime"));
}

void
SetGoal(Request& request, Text text)
{
    if (!request.partition)
    {
        SetOnPart(request, Lasting::GetTypeId(), "Lifetime", TimeValue(Span("none").parse(text)));
        return;
    }
    const double goal = Rewording(
        [&] { return text == "none" ? 0 : NumberFrom(1e-300, 1e300).parse(text); },
        [](Text why) {
            return why + "; in a partition, the goal is a planned lifetime and has no unit";
        });
    SetOnPart(request, Lasting::GetTypeId(), "PlannedLifetime", DoubleValue(goal));
}

Json
ReadGoal(const Subject& subject)
{
    return subject.network
               ? Span("none").spell(ReadAttribute<TimeValue>(*subject.partitioner, "Lifetime"))
               : Json(ReadAttribute<DoubleValue>(*subject.partitioner, "PlannedLifetime"));
}

} // namespace

void
DeclareScheduleOptions(OptionList& list)
{
    list.StartGroup("The partitioner", Scope::PLANNING);
    list.Add("partitioner",
             "minbreach",
             "minbreach, relaxation, random, greedy, anneal, exact, disjoint-covers, max-lifetime, "
             "fixed-lifetime, always-on, given, external or a TypeId name")
        .Applies(Kind::PARTITIONER,
                 [](Request& r, Text text) {
                     r.scenario.SetPartitioner(text);
                     ChoosePart(r, Partitioner::GetTypeId(), text);
                 })
        .Reads(NamePartitioner)
        .Common();
    list.Add("subsets", "ceil", "K: ceil or floor of N/W, or a number up to a million")
        .Called("subsets", "K")
        .Over<Partitioner>("Subsets", Plain<std::string>(Kind::NUMBER, ParseSubsets))
        .IdleIf([](const Subject& s) {
            const bool own = s.partitioner->GetTraits().choosesSubsetCount;
            return own ? NamePartitioner(s) + " chooses their number itself" : "";
        });
    list.Add("objective",
             "total",
             "The breach to minimize: total or, under anneal, max-subset or longest")
        .Over<Partitioner>("Objective", OneOf({"total", "max-subset", "longest"}));
    list.Add("effort", "1", "A multiplier on the budget of a partitioner that searches")
        .Called("search effort")
        .Over<Partitioner>("Effort", NumberFrom(1e-9, 1e9))
        .IdleIf([](const Subject& s) {
            return IsExternal(s) ? "the program of external is not told it" : ExplainNoSearch(s);
        });
    list.Add("timeLimit", "none", "A wall-clock cap on each of its searches, or none")
        .Over<Partitioner>("TimeLimit", Span("none"))
        .IdleIf([](const Subject& s) { return IsExternal(s) ? "" : ExplainNoSearch(s); });
    list.Add("breachLimit",
             "0",
             "The share of coverable targets, or of their weight, that may be breached while the "
             "network counts as covering; rounded down, except as a mean")
        .Over<Scheduling>("BreachLimit", NumberFrom(0, 1))
        .Reads([](const Subject& s) {
            return s.network ? ReadAttribute<DoubleValue>(*s.network->GetScheduler(), "BreachLimit")
                             : s.partition->input.breachLimit;
        });
    list.Add("breachRule",
             "subset",
             "Under max-lifetime, what that limit holds for: each subset, or the mean over the "
             "whole life")
        .Over<MaxLifetimePartitioner>("BreachRule", OneOf({"subset", "mean"}));
    list.Add("lifetimeGoal",
             "none",
             "How long fixed-lifetime must last: a time or, in partition, a planned lifetime")
        .Over<Lasting>("Lifetime", Span("none"))
        .Applies(Kind::TIME, SetGoal)
        .Reads(ReadGoal)
        .With(&Option::attributes,
              {"ns3::wsn::FixedLifetimePartitioner::Lifetime",
               "ns3::wsn::FixedLifetimePartitioner::PlannedLifetime"});
    list.Add("scheduleFile", "", "The schedule that given replays: subset, share and sensor")
        .Over<GivenPartitioner>("ScheduleFile", PathOf(Kind::INPUT_FILE));
    list.Add("program", "", "The executable that external asks for each schedule")
        .Over<ExternalPartitioner>("Program", PathOf(Kind::INPUT_FILE))
        .With(&Option::executed, true);

    list.StartGroup("Time", Scope::SIMULATION);
    list.Add("cycle", "60s", "The reporting period").Over<Scheduling>("Cycle", Span());
    list.Add("shift", "1h", "One subset's time awake, a whole number of cycles")
        .Over<Scheduling>("Shift", Span());
    list.Add("stop", "end", "When the run stops: end, first-death or a time such as 30d")
        .Applies(Kind::TIME, SetStop)
        .Called("stop time")
        .Reads(ReadStop)
        .With(&Option::attributes,
              {"ns3::Application::StopTime", "ns3::wsn::SchedulerApplication::StopAtFirstDeath"})
        .Common();
    list.Add("onDeath",
             "replan",
             "When a sensor dies, joins, or loses or gains its route: replan at the next cycle, or "
             "wait for the end of the rotation")
        .Called("response to a death")
        .Over<Scheduling>("OnDeath", OneOf({"replan", "wait"}));

    list.StartGroup("Time", Scope::METHOD);
    list.Add("skip",
             "auto",
             "auto to skip cycles that only repeat, which changes no result, or off")
        .Applies(Kind::WORD,
                 [](Request& r, Text text) {
                     const bool skips = OneOf({"auto", "off"}).parse(text) == "auto";
                     r.scenario.SetSchedulerAttribute("SkipSteadyCycles", BooleanValue(skips));
                 })
        .With(&Option::attributes, {"ns3::wsn::SchedulerApplication::SkipSteadyCycles"});
}

void
DeclareEventOptions(OptionList& list)
{
    list.StartGroup("Events and failures", Scope::SIMULATION);
    list.Add("eventInterval", "none", "The mean time between events at each target, or none")
        .Called("mean time between events")
        .Over<Monitor>("EventInterval", Span("none"));
    list.Add("eventDuration",
             "unlimited",
             "How long an event stays visible; unlimited is until it is detected")
        .Over<Monitor>("EventDuration", Span("unlimited"))
        .NullIf([](const Subject& s) {
            const Time mean = ReadAttribute<TimeValue>(*s.network->GetMonitor(), "EventInterval");
            return mean.IsZero() ? "there are no events without --eventInterval" : "";
        });
    list.Add("failureMtbf", "none", "The mean time to a sensor's random failure, or none")
        .Called("mean time to failure")
        .Over<SensorApplication>("FailureMtbf", Span("none"));
}

} // namespace ns3::wsn
