// SPDX-License-Identifier: GPL-2.0-only

#include "drain-gauge.h"

#include "model/attribute-tools.h"
#include "model/energy/source-units.h"
#include "model/link/link-port.h"
#include "model/link/slotted-link.h"
#include "relay/route-keeper.h"

#include "ns3/double.h"
#include "ns3/energy-harvester-container.h"
#include "ns3/pointer.h"

#include <cmath>

namespace ns3::wsn
{

DrainGauge::DrainGauge(const Ptr<SensorApplication>& sensor, const Time& cycle)
    : m_sensor(sensor),
      m_cycle(cycle.GetSeconds()),
      m_reserve(GetReserve(*sensor->m_mote->m_source)),
      m_recharges(sensor->GetNode()->GetObject<EnergyHarvesterContainer>())
{
}

SensorDrain
DrainGauge::Read() const
{
    const MoteEnergyModel& mote = *m_sensor->m_mote;
    const double volts = mote.m_source->GetSupplyVoltage();
    double seconds = LinkPort(*m_sensor->m_link).GetWindow(1).GetSeconds();
    double joules = seconds * volts * mote.m_txCurrent;
    const auto reports = static_cast<double>(m_sensor->m_reports);
    if (const RouteKeeper* routes = m_sensor->m_routes;
        routes != nullptr && (reports == 0 || routes->GetRouter()))
    {
        const uint32_t index = m_sensor->m_index;
        seconds = routes->GetHopTimes().senderTransmits + routes->GetHopTimes().senderListens;
        joules = routes->ReadCosts(index).send.At(routes->GetHopLength(index));
    }
    else if (reports > 0)
    {
        seconds = static_cast<double>(mote.m_radioSteps) / mote.m_stepsPerSecond / reports;
        joules = mote.GetRadioEnergyConsumption() / reports;
    }
    return {(joules + (m_cycle - seconds) * volts * mote.m_awakeCurrent) / m_cycle,
            volts * mote.m_sleepCurrent,
            m_reserve,
            m_recharges};
}

double
DrainGauge::ReadIdle() const
{
    const MoteEnergyModel& mote = *m_sensor->m_mote;
    return mote.m_source->GetSupplyVoltage() * mote.m_awakeCurrent;
}

double
DrainGauge::ReadWaking() const
{
    return m_sensor->m_awake ? 0 : m_sensor->m_mote->m_wakeEnergy;
}

double
DrainGauge::ReadLimit() const
{
    return m_recharges || !m_sensor->IsAvailable()
               ? HUGE_VAL
               : m_sensor->m_mote->GetRemainingEnergy() - m_reserve;
}

std::optional<double>
DrainGauge::ReadFirstOrderFrame() const
{
    const RouteKeeper* routes = m_sensor->m_routes;
    if (routes == nullptr || m_sensor->m_mote->m_radioEnergy != MoteEnergyModel::FIRST_ORDER)
    {
        return std::nullopt;
    }
    return routes->ReadCosts(m_sensor->m_index).send.At(routes->GetHopLength(m_sensor->m_index));
}

bool
DrainGauge::MayLoseFrames() const
{
    const Link& link = *m_sensor->m_link;
    PointerValue errors;
    link.GetAttribute("ErrorModel", errors);
    return dynamic_cast<const SlottedLink*>(&link) == nullptr || errors.GetObject() ||
           ReadAttribute<DoubleValue>(link, "PacketErrorRate") > 0;
}

Time
DrainGauge::GetLastChange(const SensorApplication& sensor)
{
    return TimeStep(sensor.m_mote->m_enteredAt);
}

} // namespace ns3::wsn
