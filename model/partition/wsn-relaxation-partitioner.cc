// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-relaxation-partitioner.h"

#include "model/partition/common/partition-checks.h"
#include "model/partition/common/placement.h"
#include "model/partition/paper/relaxation-steps.h"

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(RelaxationPartitioner);

namespace
{

/** Far past what the simplex method solves in useful time. */
constexpr uint64_t MAX_LP_VARIABLES = 1'000'000;

/** Keeps the program within a few gigabytes. */
constexpr uint64_t MAX_TERMS = 20'000'000;

} // namespace

TypeId
RelaxationPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::RelaxationPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<RelaxationPartitioner>();
    return tid;
}

std::optional<double>
RelaxationPartitioner::GetLpBreach() const
{
    return m_lpBreach;
}

PartitionerTraits
RelaxationPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.searches = false;
    return traits;
}

Schedule
RelaxationPartitioner::DoPartition(const PartitionInput& input)
{
    const CoverageMap map = input.map.Restrict(input.living);
    const ProgramVariables variables{map.GetSensorCount(),
                                     map.GetTargetCount(),
                                     GetSubsetCount(input)};
    CheckWork("RELAXATION",
              "K x links",
              static_cast<double>(variables.subsets * map.GetLinkCount()),
              MAX_TERMS);

    const std::vector<double> values = SolveRelaxation(map, variables, input.bandwidth);
    m_lpBreach = GetRelaxedBreach(variables, values);

    Placement placement(map, variables.subsets, input.bandwidth);
    RoundRelaxation(map, variables, values, placement);
    placement.Complete();
    return placement.ToSchedule(input.living);
}

void
RelaxationPartitioner::DoCheckSize(const ProblemSize& size) const
{
    const double k = size.subsets;
    CheckWork("RELAXATION", "K x (N + M)", k * size.sensors + k * size.targets, MAX_LP_VARIABLES);
}

bool
RelaxationPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
