// SPDX-License-Identifier: GPL-2.0-only

#include "source-units.h"

#include "ns3/rv-battery-model.h"

#include <cmath>

namespace ns3::wsn
{

bool
IsRvBattery(const TypeId& source)
{
    return source == RvBatteryModel::GetTypeId() || source.IsChildOf(RvBatteryModel::GetTypeId());
}

double
GetJoulesPerUnit(const EnergySource& source)
{
    // RvBatteryModel's "joules" are milliampere-minutes times volts.
    return IsRvBattery(source.GetInstanceTypeId()) ? 0.06 : 1;
}

double
GetCapacity(const EnergySource& source)
{
    const double unit = GetJoulesPerUnit(source);
    const double joules = source.GetInitialEnergy() * unit;
    // The way through a charge costs the last digits.
    return unit == 1 ? joules : std::round(joules * 1e9) / 1e9;
}

} // namespace ns3::wsn
