// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-partitioner.h"

#include "partition-checks.h"
#include "subsets-rule.h"

#include "ns3/log.h"
#include "ns3/string.h"

#include <algorithm>
#include <chrono>
#include <numeric>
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
                          MakeStringAccessor(&Partitioner::SetSubsets, &Partitioner::GetSubsets),
                          MakeSubsetsChecker());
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
    m_solveTime = 0;
    if (input.living.empty())
    {
        return {};
    }
    if (CanReuse(input))
    {
        return m_lastSchedule;
    }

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
    if (ReusesSchedule())
    {
        m_lastInput = input;
        m_lastSchedule = schedule;
    }
    return schedule;
}

bool
Partitioner::CanReuse(const PartitionInput& input) const
{
    return m_lastInput && m_lastInput->bandwidth == input.bandwidth &&
           m_lastInput->breachLimit == input.breachLimit && m_lastInput->living == input.living &&
           m_lastInput->map == input.map;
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
    if (const std::optional<uint32_t> count = ParseSubsetCount(m_subsets))
    {
        return *count;
    }
    const uint64_t padding = m_subsets == "ceil" ? input.bandwidth - 1 : 0;
    return static_cast<uint32_t>(
        std::max<uint64_t>(1, (input.living.size() + padding) / input.bandwidth));
}

Ptr<UniformRandomVariable>
Partitioner::GetRandom() const
{
    return m_random;
}

void
Partitioner::ForgetSchedule()
{
    m_lastInput.reset();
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

void
Partitioner::SetSubsets(const std::string& rule)
{
    m_subsets = rule;
    ForgetSchedule();
}

std::string
Partitioner::GetSubsets() const
{
    return m_subsets;
}

} // namespace ns3::wsn
