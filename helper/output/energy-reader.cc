// SPDX-License-Identifier: GPL-2.0-only

#include "energy-reader.h"

#include "helper/scenario/energy-builder.h"
#include "helper/support/refusal.h"
#include "model/energy/source-units.h"

#include "ns3/wsn-battery.h"

#include <algorithm>

namespace ns3::wsn
{

EnergyReader::EnergyReader(const Network& network, uint32_t sensor)
    : m_mote(network.GetSensor(sensor)->GetEnergyModel()),
      m_recharges(FindHarvester(network.GetSensorNodes().Get(sensor))),
      m_left(GetCapacity(*network.GetBattery(sensor)))
{
    const Ptr<EnergySource> source = network.GetBattery(sensor);
    if (DynamicCast<Battery>(source))
    {
        return;
    }
    const TypeId type = source->GetInstanceTypeId();
    const std::string trace = IsRvBattery(type) ? "RvBatteryModelBatteryLevel" : "RemainingEnergy";
    RefuseIf(!type.LookupTraceSourceByName(trace),
             "a series follows the trace source " + trace + ", which " + type.GetName() + " lacks");
    m_unit = IsRvBattery(type) ? m_left : 1;
    m_onUpdate.emplace(source, trace, MakeCallback(&EnergyReader::OnUpdate, this));
}

double
EnergyReader::Read() const
{
    if (!m_onUpdate)
    {
        return m_mote->GetRemainingEnergy();
    }
    return std::max(0.0,
                    m_left - (m_recharges ? 0 : m_mote->GetTotalEnergyConsumption() - m_spent));
}

void
EnergyReader::OnUpdate(double /* before */, double now)
{
    m_left = now * m_unit;
    m_spent = m_mote->GetTotalEnergyConsumption();
}

} // namespace ns3::wsn
