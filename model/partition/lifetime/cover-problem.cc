// SPDX-License-Identifier: GPL-2.0-only

#include "cover-problem.h"

namespace ns3::wsn
{

double
CoverProblem::GetSize(uint32_t sensor) const
{
    const Demand& demand = Demand::Of(map);
    const IndexRange targets = map.GetTargets(sensor);
    if (demand.IsPlain())
    {
        return static_cast<double>(targets.size());
    }
    double size = 0;
    for (const uint32_t target : targets)
    {
        size += static_cast<double>(demand.GetStake(target)) / demand.GetNeed(target);
    }
    return size;
}

std::size_t
CoverProblem::CountSeats() const
{
    if (!map.HasNeeds())
    {
        return map.GetCoverableCount();
    }
    std::size_t seats = 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        seats += map.IsCoverable(target) ? map.GetNeed(target) : 0;
    }
    return seats;
}

std::size_t
CoverProblem::GetLargest() const
{
    return map.HasNeeds() ? CountSeats() : std::min<std::size_t>(CountSeats(), quota);
}

CoverProblem
CoverProblem::Simplify() const
{
    const Demand& demand = Demand::Of(map);
    if (demand.IsPlain())
    {
        return *this;
    }
    const auto counts = [&](uint32_t target) {
        return map.IsCoverable(target) && demand.GetStake(target) > 0;
    };
    bool idle = false;
    bool strict = !priced && quota > 0 && GetAllowed() >= 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        idle = idle || (!counts(target) && !map.GetSensors(target).empty());
        strict = strict && (!counts(target) || demand.GetStake(target) > GetAllowed());
    }

    CoverProblem simple = *this;
    if (idle)
    {
        std::vector<CoverageLink> links;
        for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
        {
            for (const uint32_t target : map.GetTargets(sensor))
            {
                if (counts(target))
                {
                    links.push_back({sensor, target});
                }
            }
        }
        simple.map = demand.Impose({map.GetSensorCount(), map.GetTargetCount(), std::move(links)});
    }
    if (strict)
    {
        simple.map = simple.map.WithWeights({});
        simple.quota = simple.map.GetCoverableCount();
    }
    return simple;
}

CoverProblem
CoverProblem::Restrict(const Sensors& sensors) const
{
    return CoverProblem{map.Restrict(sensors), quota, bandwidth, priced}.Simplify();
}

CoverProblem
MakeCoverProblem(const PartitionInput& input)
{
    const Demand& demand = Demand::Of(input.map);
    const bool anyWillDo = IsCover(input.map, {}, input.breachLimit); // it checks the limit too
    return {input.map,
            anyWillDo ? 0 : demand.GetCoverable() - demand.GetAllowance(input.breachLimit),
            input.bandwidth};
}

} // namespace ns3::wsn
