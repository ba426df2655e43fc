// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-fixed-lifetime-partitioner.h"

#include "lifetime/relayed-life.h"
#include "lifetime/stamina.h"
#include "model/guarded-attribute.h"
#include "search/planner.h"

#include "ns3/double.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <sstream>
#include <stdexcept>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(FixedLifetimePartitioner);

namespace
{

/** A goal that passes the longest life by no more than this share is taken to be it. */
constexpr double GOAL_ROUNDING = 1e-11;

[[noreturn]] void
RefuseNoGoal()
{
    throw std::invalid_argument(
        "fixed-lifetime needs a goal: give --lifetimeGoal or, in a script, the attribute Lifetime "
        "for a run and PlannedLifetime for a partition");
}

/**
 * Names the longest life, rounded down so that it can be given as the goal.
 * @param proved whether it is known to be the longest
 */
[[noreturn]] void
RefuseGoal(double longest, bool seconds, bool proved = true)
{
    const auto roundDown = [](double value, int digits) {
        const double unit = std::pow(10, std::floor(std::log10(value)) + 1 - digits);
        return value > 0 ? std::floor(value / unit * (1 + GOAL_ROUNDING / 2)) * unit : 0;
    };
    std::ostringstream message;
    message.imbue(std::locale::classic());
    message.precision(12);
    message
        << "--lifetimeGoal cannot be met: the longest life, with one sensor awake at a time, is "
        << (proved ? "" : "at most ") << roundDown(longest, 9) << (seconds ? " s" : "");
    if (constexpr double DAY = 86400; seconds && longest >= DAY)
    {
        message << " (" << roundDown(longest / DAY, 4) << " d)";
    }
    throw std::invalid_argument(message.str());
}

/** Life is longest with one sensor awake at a time, the weakest first, as the dead pay for no
 * sleep. */
struct Procession
{
    Procession(const PartitionInput& input, const RunState& run)
        : order(input.living)
    {
        const auto getLife = [&](uint32_t sensor, double start) {
            const SensorDrain& drain = run.drains[sensor];
            const double joules = GetUsableEnergy(input, run, sensor) - drain.asleep * start;
            return joules > 0 ? joules / drain.awake : 0;
        };
        std::stable_sort(order.begin(), order.end(), [&](uint32_t a, uint32_t b) {
            return getLife(a, 0) < getLife(b, 0);
        });
        for (const uint32_t sensor : order)
        {
            seconds += getLife(sensor, seconds);
        }
    }

    Sensors order;
    double seconds{0};
};

/** @return whether the run starts now, and no energy is still to come */
bool
IsForeseeable(const RunState& run)
{
    return run.elapsed.IsZero() && run.joining == 0 &&
           std::none_of(run.drains.begin(), run.drains.end(), [](const SensorDrain& drain) {
               return drain.recharges;
           });
}

/** @return the state with the least that each mote can draw, if it relays for nobody */
RunState
LeaveOutRelays(RunState run, const Relaying& relaying)
{
    for (std::size_t sensor = 0; sensor < run.drains.size(); ++sensor)
    {
        const Relaying::Mote& mote = relaying.motes[sensor];
        run.drains[sensor].asleep = mote.leastAsleep;
        run.drains[sensor].awake = mote.leastAsleep + mote.leastShare * mote.reporting;
    }
    return run;
}

/** @return what `anneal` finds, with as few subsets as last until the goal on the mean stamina */
TimePlan
PlanInTurns(const PartitionInput& input,
            const std::vector<double>& stamina,
            double goal,
            double effort,
            Dice& dice,
            Budget budget)
{
    const auto living = static_cast<double>(input.living.size());
    const double total = std::accumulate(stamina.begin(), stamina.end(), 0.0);
    const double turns = std::clamp(std::ceil(goal / total * living - 1e-9), 1.0, living);
    const SearchRequest request{static_cast<uint32_t>(turns), Objective::TOTAL, effort};
    TimePlan plan;
    for (const Subset& subset :
         PlanBySearch(input, request, {}, dice, budget).ToSchedule(input.living))
    {
        if (!subset.sensors.empty())
        {
            plan.Add(subset.sensors, goal / turns);
        }
    }
    return plan;
}

} // namespace

TypeId
FixedLifetimePartitioner::GetTypeId()
{
    const auto isFree = [](const Partitioner& partitioner) { return !partitioner.m_promised; };
    using Self = FixedLifetimePartitioner;
    static const TypeId tid =
        TypeId("ns3::wsn::FixedLifetimePartitioner")
            .SetParent<Partitioner>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<Self>()
            .AddAttribute(
                "Lifetime",
                "The goal in a run, from the scheduler's start; 0 for none.",
                TimeValue(Time(0)),
                MakeGuardedAccessor<TimeValue>(Settable::BEFORE_RUN, &Self::m_lifetime, isFree),
                MakeExactTimeChecker(Time(0)))
            .AddAttribute("PlannedLifetime",
                          "The goal outside a run, in the unit of the batteries; 0 for none.",
                          DoubleValue(0),
                          MakeDoubleAccessor(&Self::m_plannedLifetime),
                          MakeExactDoubleChecker(0));
    return tid;
}

FixedLifetimePartitioner::FixedLifetimePartitioner() = default;

FixedLifetimePartitioner::~FixedLifetimePartitioner() = default;

PartitionerTraits
FixedLifetimePartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.choosesSubsetCount = true;
    traits.heedsWeights = true;
    traits.heedsNeeds = true;
    return traits;
}

RunPromise
FixedLifetimePartitioner::GetPromise() const
{
    return {m_lifetime, false};
}

void
FixedLifetimePartitioner::DoCheckSize(const ProblemSize& /* size */) const
{
    if (m_lifetime.IsZero() && m_plannedLifetime == 0)
    {
        RefuseNoGoal();
    }
}

Schedule
FixedLifetimePartitioner::DoPartition(const PartitionInput& input)
{
    if (input.run ? m_lifetime.IsZero() : m_plannedLifetime == 0)
    {
        RefuseNoGoal();
    }
    const double goal =
        input.run ? Max(m_lifetime - input.run->elapsed, Time(0)).GetSeconds() : m_plannedLifetime;
    if (goal <= 0)
    {
        return {};
    }
    if (input.run && input.relaying)
    {
        return SearchWithRelays(input, *input.run, goal);
    }
    m_relayed.reset();
    const std::vector<double> stamina =
        input.run ? GetStamina(input, *input.run, goal) : GetLivingEnergy(input);
    const double total = std::accumulate(stamina.begin(), stamina.end(), 0.0);
    if (goal <= (1 + GOAL_ROUNDING) * total)
    {
        return Search(input, stamina, std::min(goal, total));
    }
    if (!input.run)
    {
        RefuseGoal(total, false);
    }

    // No rotation lasts. After a mishap, this at least comes as near as can be.
    const RunState& run = *input.run;
    const Procession procession(input, run);
    if (IsForeseeable(run) && goal > (1 + GOAL_ROUNDING) * procession.seconds)
    {
        RefuseGoal(procession.seconds, true);
    }
    m_search.reset();
    return {{{procession.order.front()}, 1}};
}

Schedule
FixedLifetimePartitioner::SearchWithRelays(const PartitionInput& input,
                                           const RunState& run,
                                           double goal)
{
    m_search.reset();
    if (!m_relayed || GetLastSchedule().empty())
    {
        m_relayed = std::make_unique<LastingRelayedLife>();
    }
    Dice dice(*GetRandom());
    const Budget budget(Budget::ANY_WORK, GetTimeLimit().GetSeconds());
    const double cycle = run.cycle.GetSeconds();
    const double whole = std::ceil(goal / cycle - 1e-9) * cycle; // the last one's frames come first
    LifeAnswer answer = m_relayed->Plan(input, run, whole, GetEffort(), dice, budget);
    ProvedBounds& proved = answer.proved;
    if (proved.seconds && IsForeseeable(run))
    {
        const Procession procession(input, LeaveOutRelays(run, *input.relaying));
        const double bound = std::min(*proved.seconds, procession.seconds);
        const double longest = proved.plannedSeconds.value_or(0);
        if (goal > (1 + GOAL_ROUNDING) * bound)
        {
            const bool exact = Settle(longest, bound) == longest;
            RefuseGoal(exact ? longest : bound, true, exact);
        }
    }
    proved.plannedSeconds = proved.seconds = std::nullopt;
    SetProvedBounds(proved);
    m_plannedHops = std::move(answer.hops);
    return std::move(answer.schedule);
}

Schedule
FixedLifetimePartitioner::Search(const PartitionInput& input,
                                 const std::vector<double>& stamina,
                                 double goal)
{
    const LifetimeGoal lasting = LifetimeGoal::Lasting(input.map, input.bandwidth, goal);
    const bool first = !m_search || GetLastSchedule().empty();
    if (first)
    {
        m_search = std::make_unique<LifetimeSearch>(lasting);
    }
    m_search->SetGoal(lasting);
    Dice dice(*GetRandom());
    Budget budget(Budget::ANY_WORK, GetTimeLimit().GetSeconds());
    m_search->Run(stamina, dice, budget.Split(GetEffort() * LifetimeSearch::WORK, first ? 0.7 : 1));
    if (first && !m_search->IsProved())
    {
        // On a large network, equal turns of disjoint subsets are hard to beat.
        m_search->Suggest(
            PlanInTurns(input, stamina, goal, GetEffort(), dice, budget.SplitShare(1)));
    }

    Schedule schedule = m_search->GetPlan().ToSchedule();
    ProvedBounds proved;
    proved.breachRate = lasting.BoundRate(schedule, m_search->GetBound(), m_search->IsProved());
    SetProvedBounds(proved);
    return schedule;
}

} // namespace ns3::wsn
