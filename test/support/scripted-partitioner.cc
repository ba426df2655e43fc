// SPDX-License-Identifier: GPL-2.0-only

#include "scripted-partitioner.h"

#include <algorithm>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(ScriptedPartitioner);

TypeId
ScriptedPartitioner::GetTypeId()
{
    static const TypeId tid =
        TypeId("Scripted").SetParent<Partitioner>().AddConstructor<ScriptedPartitioner>();
    return tid;
}

void
ScriptedPartitioner::Follow(const Schedule& schedule)
{
    answer = [schedule](const PartitionInput& input) {
        const auto isDead = [&](uint32_t sensor) {
            return !std::binary_search(input.living.begin(), input.living.end(), sensor);
        };
        Schedule living = schedule;
        for (Subset& subset : living)
        {
            std::vector<uint32_t>& sensors = subset.sensors;
            sensors.erase(std::remove_if(sensors.begin(), sensors.end(), isDead), sensors.end());
        }
        return living;
    };
}

Schedule
ScriptedPartitioner::DoPartition(const PartitionInput& input)
{
    // With no script it makes a beginner's mistake: everyone at once, whatever W is.
    return answer ? answer(input) : MakeEqualShares({input.living});
}

bool
ScriptedPartitioner::IgnoresBandwidth() const
{
    return ignoresBandwidth;
}

bool
ScriptedPartitioner::ReusesSchedule() const
{
    return reusesSchedule;
}

} // namespace ns3::wsn
