// SPDX-License-Identifier: GPL-2.0-only

#include "stamina.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

double
GetUsableEnergy(const PartitionInput& input, const RunState& run, uint32_t sensor)
{
    return std::max(0.0, input.energy[sensor] - run.drains[sensor].reserve);
}

double
GetEndurance(const PartitionInput& input, const RunState& run, uint32_t sensor, double share)
{
    const SensorDrain& drain = run.drains[sensor];
    const double joules = GetUsableEnergy(input, run, sensor);
    const double watts = share * drain.awake + (1 - share) * drain.asleep;
    return joules == 0 ? 0 : watts > 0 ? joules / watts : HUGE_VAL;
}

std::vector<double>
GetStamina(const PartitionInput& input, const RunState& run, double seconds)
{
    std::vector<double> stamina(input.energy.size(), 0.0);
    for (const uint32_t sensor : input.living)
    {
        const SensorDrain& drain = run.drains[sensor];
        const double joules = GetUsableEnergy(input, run, sensor);
        if (joules >= drain.awake * seconds)
        {
            stamina[sensor] = seconds;
        }
        else if (joules > drain.asleep * seconds)
        {
            stamina[sensor] = (joules - drain.asleep * seconds) / (drain.awake - drain.asleep);
        }
    }
    return stamina;
}

double
GetRotationLife(const PartitionInput& input, const RunState& run, const TimePlan& plan)
{
    const std::vector<double> loads = plan.GetLoads(input.energy.size());
    double life = plan.covers.empty() ? 0 : HUGE_VAL;
    for (const uint32_t sensor : input.living)
    {
        if (loads[sensor] > 0)
        {
            life = std::min(life, GetEndurance(input, run, sensor, loads[sensor] / plan.lifetime));
        }
    }
    return life;
}

} // namespace ns3::wsn
