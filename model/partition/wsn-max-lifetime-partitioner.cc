// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-max-lifetime-partitioner.h"

#include "lifetime/disjoint-covers.h"
#include "lifetime/lifetime-search.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(MaxLifetimePartitioner);

namespace
{

/** If every target may be breached, one sensor awake is enough. */
TimePlan
PlanOneByOne(const std::vector<double>& energy)
{
    TimePlan plan;
    for (uint32_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        if (energy[sensor] > 0)
        {
            plan.Add({sensor}, energy[sensor]);
        }
    }
    return plan;
}

bool
HasEqualBatteries(const PartitionInput& input)
{
    return std::all_of(input.living.begin(), input.living.end(), [&](uint32_t sensor) {
        return input.energy[sensor] == input.energy[input.living.front()];
    });
}

/** @return those of the disjoint covers that fit in W, each for the life of a battery */
TimePlan
PlanDisjointly(const PartitionInput& input, double effort, Dice& dice, Budget budget)
{
    TimePlan plan;
    for (const Sensors& cover : FindDisjointCovers(input, {}, effort, dice, budget).covers)
    {
        if (cover.size() <= input.bandwidth)
        {
            plan.Add(cover, input.energy[cover.front()]);
        }
    }
    return plan;
}

} // namespace

TypeId
MaxLifetimePartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::MaxLifetimePartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<MaxLifetimePartitioner>();
    return tid;
}

MaxLifetimePartitioner::MaxLifetimePartitioner() = default;

MaxLifetimePartitioner::~MaxLifetimePartitioner() = default;

PartitionerTraits
MaxLifetimePartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.choosesSubsetCount = true;
    traits.plansCovers = true;
    return traits;
}

Schedule
MaxLifetimePartitioner::DoPartition(const PartitionInput& input)
{
    constexpr double LIFETIME_WORK = 8e8;
    Budget budget(Budget::ANY_WORK, GetTimeLimit().GetSeconds());
    std::vector<double> energy(input.energy.size(), 0.0);
    for (const uint32_t sensor : input.living)
    {
        energy[sensor] = input.energy[sensor];
    }

    Schedule schedule;
    std::optional<double> bound; // unless the plan meets it
    if (const CoverProblem problem = MakeCoverProblem(input); problem.need == 0)
    {
        schedule = PlanOneByOne(energy).ToSchedule();
    }
    else
    {
        const bool first = GetLastSchedule().empty();
        if (first)
        {
            m_search = std::make_unique<LifetimeSearch>(problem);
        }
        const bool backUp = first && HasEqualBatteries(input);
        Dice dice(*GetRandom());
        Dice sameDice = dice;
        m_search->Run(energy, dice, budget.Split(GetEffort() * LIFETIME_WORK, backUp ? 0.7 : 1));
        if (backUp && !m_search->IsProved())
        {
            // On a large network with equal batteries, disjoint covers are hard to beat.
            m_search->Suggest(PlanDisjointly(input, GetEffort(), sameDice, budget.SplitShare(1)));
        }
        schedule = m_search->GetPlan().ToSchedule();
        bound = m_search->IsProved() ? std::nullopt : std::optional(m_search->GetBound());
    }

    ProvedBounds proved;
    proved.lifetime = bound.value_or(GetPlannedLifetime(schedule, energy));
    SetProvedBounds(proved);
    return schedule;
}

} // namespace ns3::wsn
