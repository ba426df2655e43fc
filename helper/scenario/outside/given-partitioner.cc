// SPDX-License-Identifier: GPL-2.0-only

#include "given-partitioner.h"

#include "helper/input/schedule-file.h"
#include "helper/scenario/deployment-builder.h"
#include "helper/support/quantity.h"
#include "model/guarded-attribute.h"

#include "ns3/string.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(GivenPartitioner);

TypeId
GivenPartitioner::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::GivenPartitioner")
            .SetParent<Partitioner>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<GivenPartitioner>()
            .AddAttribute("ScheduleFile",
                          "The path of a table with the columns subset, share and sensor.",
                          StringValue(""),
                          MakeGuardedAccessor<StringValue>(Settable::BEFORE_INSTALL,
                                                           &GivenPartitioner::m_path,
                                                           &GivenPartitioner::IsNew),
                          MakeStringChecker());
    return tid;
}

PartitionerTraits
GivenPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.searches = false;
    traits.choosesSubsetCount = true;
    return traits;
}

bool
GivenPartitioner::IgnoresBandwidth() const
{
    return m_largest > m_bandwidth;
}

std::vector<std::string>
GivenPartitioner::DoIntroduce(const Deployment& deployment, uint32_t bandwidth)
{
    RefuseIf(m_path.empty(),
             "the partitioner given needs --scheduleFile, or its attribute ScheduleFile");
    GivenSchedule given = ReadScheduleFile(ReadTextFile(m_path), deployment.sensorIds);
    m_schedule = std::move(given.schedule);
    m_sensors = deployment.map.GetSensorCount();
    m_bandwidth = bandwidth;
    for (const Subset& subset : m_schedule)
    {
        m_largest = std::max(m_largest, subset.sensors.size());
    }
    if (IgnoresBandwidth())
    {
        given.notes.push_back(Quote(m_path) + " has a subset of " + std::to_string(m_largest) +
                              " sensors, more than W = " + std::to_string(bandwidth) +
                              "; the planned breach counts them all, and in a run they take turns");
    }
    return given.notes;
}

const std::string&
GivenPartitioner::GetPath() const
{
    return m_path;
}

Schedule
GivenPartitioner::DoPartition(const PartitionInput& input)
{
    if (!m_sensors) // a script has made it without a ScenarioHelper
    {
        DoIntroduce(MakeDeployment(input.map, {}), input.bandwidth);
    }
    RefuseIf(m_sensors != input.map.GetSensorCount(),
             "the schedule file was read for another number of sensors");
    m_bandwidth = input.bandwidth;
    const auto isAbsent = [&](uint32_t sensor) {
        return !std::binary_search(input.living.begin(), input.living.end(), sensor);
    };
    Schedule schedule = m_schedule;
    for (Subset& subset : schedule)
    {
        std::vector<uint32_t>& sensors = subset.sensors;
        sensors.erase(std::remove_if(sensors.begin(), sensors.end(), isAbsent), sensors.end());
    }
    return schedule;
}

bool
GivenPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
