// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-battery.h"

#include "battery-alarm.h"
#include "exact-sum.h"
#include "model/guarded-attribute.h"
#include "model/logs.h"

#include "ns3/double.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(Battery);

TypeId
Battery::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::Battery")
            .SetParent<EnergySource>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<Battery>()
            .AddAttribute("InitialEnergy",
                          "The joules that the battery starts with. The default is two AA cells.",
                          DoubleValue(18720),
                          Create<GuardedAccessor>(Settable::BEFORE_RUN,
                                                  MakeDoubleAccessor(&Battery::SetInitialEnergy,
                                                                     &Battery::GetInitialEnergy)),
                          MakeExactDoubleChecker(0))
            .AddAttribute("Voltage",
                          "The supply voltage, in volts.",
                          DoubleValue(3),
                          MakeGuardedAccessor<DoubleValue>(Settable::ALWAYS,
                                                           &Battery::m_voltage,
                                                           &Battery::AcceptVoltage),
                          MakeExactDoubleChecker(std::numeric_limits<double>::min()))
            .AddTraceSource("RemainingEnergy",
                            "The joules left, at each change of load and when it is empty.",
                            MakeTraceSourceAccessor(&Battery::m_remainingTrace),
                            "ns3::TracedValueCallback::Double")
            .AddTraceSource("Depleted",
                            "The battery is empty.",
                            MakeTraceSourceAccessor(&Battery::m_depletedTrace),
                            "ns3::TracedValueCallback::Void");
    return tid;
}

Battery::Battery()
    : m_stepsPerSecond(static_cast<double>(Seconds(1).GetTimeStep()))
{
}

void
Battery::DoInitialize()
{
    InitializeDeviceModels();
    EnergySource::DoInitialize();
}

void
Battery::DoDispose()
{
    m_remainingTrace = {}; // a probe may be gone by now
    DisposeDeviceModels();
    for (const EventId& alarm : m_alarms)
    {
        Simulator::Cancel(alarm);
    }
    Simulator::Cancel(m_reread);
    m_emptyAt = NEVER;
    if (m_power != 0) // what is left stays readable after Simulator::Destroy()
    {
        m_remaining = {GetRemainingEnergy(), 0};
        m_power = 0;
    }
    BreakDeviceEnergyModelRefCycle();
}

void
Battery::SetInitialEnergy(double joules)
{
    if (joules == m_initialEnergy)
    {
        return;
    }
    if (m_empty || m_power != 0 || m_remaining[0] != m_initialEnergy)
    {
        throw std::invalid_argument("a battery's InitialEnergy cannot change once it is in use");
    }
    m_initialEnergy = joules;
    m_remaining = {joules, 0};
}

bool
Battery::AcceptVoltage()
{
    if (IsInitialized() || m_power != 0)
    {
        NotifyEnergyChanged();
        ReadLoad();
    }
    return true;
}

double
Battery::GetSupplyVoltage() const
{
    return m_voltage;
}

double
Battery::GetInitialEnergy() const
{
    return m_initialEnergy;
}

double
Battery::GetRemainingEnergy()
{
    const int64_t now = Simulator::Now().GetTimeStep();
    if (CheckEmpty(now))
    {
        return 0;
    }
    return std::clamp(m_remaining[0] - GetUnbilledEnergy(now), 0.0, m_initialEnergy);
}

double
Battery::GetUnbilledEnergy(int64_t now) const
{
    return m_power * static_cast<double>(now - m_billedAt) / m_stepsPerSecond;
}

double
Battery::GetEnergyFraction()
{
    return m_initialEnergy > 0 ? GetRemainingEnergy() / m_initialEnergy : 0;
}

void
Battery::UpdateEnergySource()
{
    // ns-3's device models disagree on whether they call before or after the change, so look
    // again when the caller has finished.
    ReadLoad();
    if (!m_empty && m_reread.IsExpired())
    {
        m_reread = Simulator::ScheduleNow(&Battery::ReadLoad, this);
    }
}

void
Battery::ReadLoad()
{
    const int64_t now = Simulator::Now().GetTimeStep();
    if (CheckEmpty(now))
    {
        return;
    }

    const double before = m_remaining[0];
    const double drawn = GetUnbilledEnergy(now);
    AddExactly(m_remaining, -drawn);
    if (drawn < 0)
    {
        AddExactly(m_gained, -drawn);
        if (m_remaining > ExactSum{m_initialEnergy, 0})
        {
            m_remaining = {m_initialEnergy, 0};
            ++m_spills;
        }
    }
    m_billedAt = now;
    const double power = std::exchange(m_power, CalculateTotalCurrent() * m_voltage);
    Forecast();
    WSN_LOG(battery, LOG_DEBUG, this, m_remaining[0] << " J left, at " << m_power << " W");
    // Where a load sets in, the curve has a corner too.
    if (m_remaining[0] != before || (power == 0 && m_power != 0))
    {
        FireAt(this, m_remainingTrace, before, double{std::max(0.0, m_remaining[0])});
    }
    if (!CheckEmpty(now))
    {
        Watch(now);
    }
}

double
Battery::Take(double joules)
{
    const double before = m_remaining[0];
    const double taken = std::clamp(before, 0.0, joules);
    AddExactly(m_remaining, -taken);
    m_remaining = taken < before ? m_remaining : ExactSum{};
    FireAt(this, m_remainingTrace, before, double{m_remaining[0]});
    return taken;
}

void
Battery::Forecast()
{
    const double joules = m_remaining[0];
    m_emptyAt = joules > 0 ? NEVER : m_billedAt;
    if (joules > 0 && m_power > 0)
    {
        const double steps = joules / m_power * m_stepsPerSecond;
        if (steps < static_cast<double>(NEVER - m_billedAt))
        {
            m_emptyAt = m_billedAt + std::llrint(steps);
        }
    }
}

void
Battery::Watch(int64_t now)
{
    // Alarms are never moved: that would cost more than the report that changed the load, and
    // Simulator::Remove() corrupts ns-3's HeapScheduler. One that is early just sets the next.
    // Each delay is a power of two, and so at most half of any that is pending, which keeps
    // the pending alarms below 64 however the load changes.
    const int64_t next = m_alarms.empty() ? NEVER : static_cast<int64_t>(m_alarms.back().GetTs());
    if (m_emptyAt < next)
    {
        const auto left = static_cast<uint64_t>(m_emptyAt - now);
        const Time delay = TimeStep(uint64_t{1} << (63 - __builtin_clzll(left)));
        m_alarms.push_back(Simulator::Schedule(delay, Ptr<EventImpl>(Create<BatteryAlarm>(*this))));
    }
}

void
Battery::Ring()
{
    const int64_t now = Simulator::Now().GetTimeStep();
    m_alarms.pop_back();
    if (!CheckEmpty(now))
    {
        Watch(now);
    }
}

bool
Battery::CheckEmpty(int64_t now)
{
    if (!m_empty && now >= m_emptyAt)
    {
        m_empty = true;
        WSN_LOG(battery, LOG_INFO, this, "empty");
        NotifyEnergyDrained();
        if (const double before = m_remaining[0]; before > 0)
        {
            FireAt(this, m_remainingTrace, before, 0.0);
        }
        FireAt(this, m_depletedTrace);
    }
    return m_empty;
}

} // namespace ns3::wsn
