// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-partitioner.h"

#include "model/guarded-attribute.h"
#include "model/partition/common/partition-attributes.h"
#include "model/partition/common/partition-checks.h"

#include "ns3/double.h"
#include "ns3/log.h"
#include "ns3/string.h"

#include <algorithm>
#include <chrono>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

NS_LOG_COMPONENT_DEFINE("WsnPartitioner");
NS_OBJECT_ENSURE_REGISTERED(Partitioner);

PartitionInput
MakePartitionInput(const CoverageMap& map, uint32_t bandwidth)
{
    PartitionInput input;
    input.map = map;
    input.living.resize(map.GetSensorCount());
    std::iota(input.living.begin(), input.living.end(), 0);
    input.energy.assign(map.GetSensorCount(), 1.0);
    input.bandwidth = bandwidth;
    return input;
}

TypeId
Partitioner::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::Partitioner")
            .SetParent<Object>()
            .SetGroupName("WsnCoverage")
            .AddAttribute("Subsets",
                          "K, for N living sensors: ceil for ceil(N/W), floor for floor(N/W) "
                          "but at least 1, or a number.",
                          StringValue("ceil"),
                          MakeStringAccessor(&Partitioner::m_subsets),
                          MakeSubsetsChecker())
            .AddAttribute("Objective",
                          "What to minimize: the breach (total), the largest breach of a subset "
                          "(max-subset), or the longest breach of a target (longest).",
                          StringValue("total"),
                          MakeStringAccessor(&Partitioner::m_objective),
                          MakeObjectiveChecker())
            .AddAttribute("Effort",
                          "A multiplier on the budget of a partitioner that searches.",
                          DoubleValue(1),
                          MakeDoubleAccessor(&Partitioner::m_effort),
                          MakeExactDoubleChecker(1e-9, 1e9))
            .AddAttribute("TimeLimit",
                          "The wall-clock time that a search may take each epoch; 0 for no limit. "
                          "A result that it cuts short need not repeat.",
                          TimeValue(Time(0)),
                          MakeTimeAccessor(&Partitioner::m_timeLimit),
                          MakeExactTimeChecker(Time(0)));
    return tid;
}

Partitioner::Partitioner()
    : m_random(CreateObject<UniformRandomVariable>())
{
}

Schedule
Partitioner::Partition(const PartitionInput& input)
{
    CheckInput(input);
    GetObjective(); // refuses one that is not supported
    m_solveTime = 0;
    m_reused = false;
    if (input.living.empty() || !IsSameProblem(input))
    {
        ForgetSchedule();
    }
    else if (ReusesSchedule() && m_lastInput && m_lastInput->living == input.living)
    {
        if (m_provedBounds.lifetime && m_lastInput->energy != input.energy)
        {
            m_provedBounds.lifetime.reset();
        }
        m_reused = true;
        return m_lastSchedule;
    }
    m_provedBounds = {};
    m_plannedHops.clear();
    if (input.living.empty())
    {
        return {};
    }

    CheckSize(input.living.size(), input.map.GetTargetCount(), input.bandwidth);
    const auto start = std::chrono::steady_clock::now();
    Schedule schedule = DoPartition(input);
    m_solveTime = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    const std::string name = GetInstanceTypeId().GetName();
    NS_LOG_INFO(name << " put " << input.living.size() << " sensors in " << schedule.size()
                     << " subsets in " << m_solveTime << " s");

    CheckSchedule(schedule, input, IgnoresBandwidth(), name);
    const auto wakesSensors = [](const Subset& subset) {
        return subset.share > 0 && !subset.sensors.empty();
    };
    if (std::none_of(schedule.begin(), schedule.end(), wakesSensors))
    {
        schedule.clear();
    }
    CheckBounds(m_provedBounds, schedule, input, name);
    m_lastInput = input;
    m_lastSettings = {m_subsets, m_objective, m_effort, m_timeLimit};
    m_lastSchedule = schedule;
    return schedule;
}

void
Partitioner::CheckSize(uint32_t sensors, uint32_t targets, uint32_t bandwidth) const
{
    DoCheckSize({sensors, targets, bandwidth, CountSubsets(sensors, std::max(bandwidth, 1U))});
}

void
Partitioner::DoCheckSize(const ProblemSize& /* size */) const
{
}

bool
Partitioner::IsSameProblem(const PartitionInput& input) const
{
    return m_lastInput && m_lastInput->bandwidth == input.bandwidth &&
           m_lastInput->breachLimit == input.breachLimit && m_lastInput->map == input.map &&
           m_lastSettings == std::tuple(m_subsets, m_objective, m_effort, m_timeLimit);
}

const ProvedBounds&
Partitioner::GetProvedBounds() const
{
    return m_provedBounds;
}

Objective
Partitioner::GetObjective() const
{
    const Objective objective = ParseObjective(m_objective).value_or(Objective::TOTAL);
    if (!SupportsObjective(objective))
    {
        throw std::invalid_argument(GetInstanceTypeId().GetName() +
                                    " does not support the objective " + m_objective +
                                    "; the partitioner anneal supports them all");
    }
    return objective;
}

double
Partitioner::GetSolveTime() const
{
    return m_solveTime;
}

int64_t
Partitioner::AssignStreams(int64_t stream)
{
    ForgetSchedule();
    m_random->SetStream(stream);
    return 1 + DoAssignStreams(stream + 1);
}

uint32_t
Partitioner::GetSubsetCount(const PartitionInput& input) const
{
    return CountSubsets(input.living.size(), input.bandwidth);
}

uint32_t
Partitioner::CountSubsets(uint64_t sensors, uint32_t bandwidth) const
{
    if (const std::optional<uint32_t> count = ParseSubsetCount(m_subsets))
    {
        return *count;
    }
    const uint64_t padding = m_subsets == "ceil" ? bandwidth - 1 : 0;
    return static_cast<uint32_t>(std::max<uint64_t>(1, (sensors + padding) / bandwidth));
}

Ptr<UniformRandomVariable>
Partitioner::GetRandom() const
{
    return m_random;
}

double
Partitioner::GetEffort() const
{
    return m_effort;
}

Time
Partitioner::GetTimeLimit() const
{
    return m_timeLimit;
}

const Schedule&
Partitioner::GetLastSchedule() const
{
    return m_lastSchedule;
}

void
Partitioner::SetProvedBounds(const ProvedBounds& bounds)
{
    m_provedBounds = bounds;
}

void
Partitioner::ForgetSchedule()
{
    m_lastInput.reset();
    m_lastSchedule.clear();
}

bool
Partitioner::SupportsObjective(Objective objective) const
{
    return objective == Objective::TOTAL;
}

PartitionerTraits
Partitioner::GetTraits() const
{
    return {};
}

RunPromise
Partitioner::GetPromise() const
{
    return {};
}

bool
Partitioner::IgnoresBandwidth() const
{
    return false;
}

bool
Partitioner::ReusesSchedule() const
{
    return false;
}

int64_t
Partitioner::DoAssignStreams(int64_t /* stream */)
{
    return 0;
}

} // namespace ns3::wsn
