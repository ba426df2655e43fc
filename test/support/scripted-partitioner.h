// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_SCRIPTED_PARTITIONER_H
#define WSN_TEST_SCRIPTED_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

#include <functional>

namespace ns3::wsn
{

/** A user's partitioner, named "Scripted", whose answers the test supplies. */
class ScriptedPartitioner : public Partitioner
{
  public:
    static TypeId GetTypeId();

    /** Answers with this schedule, less the sensors that have died. */
    void Follow(const Schedule& schedule);

    using Partitioner::GetLastSchedule;
    using Partitioner::SetProvedBounds;

    std::function<Schedule(const PartitionInput&)> answer;
    bool ignoresBandwidth{false};
    bool reusesSchedule{false};

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    bool IgnoresBandwidth() const override;
    bool ReusesSchedule() const override;
};

} // namespace ns3::wsn

#endif // WSN_TEST_SCRIPTED_PARTITIONER_H
