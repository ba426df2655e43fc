// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STAMINA_H
#define WSN_STAMINA_H

#include "time-plan.h"

// The sensors' energy as time, at their drains in a run and with no harvest. All is in seconds.

namespace ns3::wsn
{

/** @return the joules above the sensor's reserve */
double GetUsableEnergy(const PartitionInput& input, const RunState& run, uint32_t sensor);

/** @return how long the sensor lasts if it is awake for that share of the time; perhaps for ever */
double GetEndurance(const PartitionInput& input,
                    const RunState& run,
                    uint32_t sensor,
                    double share);

/** @return by sensor, for how much of so long it can be awake, and still sleep through the rest */
std::vector<double> GetStamina(const PartitionInput& input, const RunState& run, double seconds);

/** @return how long the plan's subsets can rotate before a sensor gives out; 0 if it has none */
double GetRotationLife(const PartitionInput& input, const RunState& run, const TimePlan& plan);

} // namespace ns3::wsn

#endif // WSN_STAMINA_H
