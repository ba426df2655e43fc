// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-max-lifetime-partitioner.h"

#include "lifetime/longest-life.h"
#include "model/guarded-attribute.h"

#include "ns3/enum.h"
#include "ns3/wsn-ns3-compat.h"

#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(MaxLifetimePartitioner);

TypeId
MaxLifetimePartitioner::GetTypeId()
{
    const auto isFree = [](const Partitioner& partitioner) { return !partitioner.m_promised; };
    static const TypeId tid =
        TypeId("ns3::wsn::MaxLifetimePartitioner")
            .SetParent<Partitioner>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<MaxLifetimePartitioner>()
            .AddAttribute(
                "BreachRule",
                "Whether the breach limit holds for each subset (subset), or for the "
                "mean over the whole life, with no rounding (mean).",
                EnumValue(SUBSET),
                MakeGuardedAccessor<decltype(EnumValue(SUBSET))>(Settable::BEFORE_RUN,
                                                                 &MaxLifetimePartitioner::m_rule,
                                                                 isFree),
                MakeEnumChecker(SUBSET, "subset", MEAN, "mean"));
    return tid;
}

MaxLifetimePartitioner::MaxLifetimePartitioner() = default;

MaxLifetimePartitioner::~MaxLifetimePartitioner() = default;

PartitionerTraits
MaxLifetimePartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.choosesSubsetCount = true;
    traits.plansCovers = m_rule == SUBSET;
    traits.heedsWeights = true;
    traits.heedsNeeds = true;
    return traits;
}

RunPromise
MaxLifetimePartitioner::GetPromise() const
{
    return {std::nullopt, m_rule == MEAN, true};
}

Schedule
MaxLifetimePartitioner::DoPartition(const PartitionInput& input)
{
    const Budget budget(Budget::ANY_WORK, GetTimeLimit().GetSeconds());
    if (GetLastSchedule().empty() || !m_planner->Suits(input, m_rule == MEAN))
    {
        m_planner = std::make_unique<LongestLife>(input, m_rule == MEAN);
    }
    Dice dice(*GetRandom());
    LifeAnswer answer = m_planner->Plan(input, GetEffort(), dice, budget);
    SetProvedBounds(answer.proved);
    m_plannedHops = std::move(answer.hops);
    return std::move(answer.schedule);
}

} // namespace ns3::wsn
