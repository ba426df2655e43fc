// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-mote-energy-model.h"

#include "exact-sum.h"
#include "model/guarded-attribute.h"
#include "model/logs.h"
#include "source-units.h"
#include "wsn-battery.h"

#include "ns3/double.h"
#include "ns3/enum.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(MoteEnergyModel);

TypeId
MoteEnergyModel::GetTypeId()
{
    const auto current = [](double MoteEnergyModel::*member) {
        return MakeGuardedAccessor<DoubleValue>(Settable::ALWAYS,
                                                member,
                                                &MoteEnergyModel::AcceptLoad);
    };
    const auto isNew = [](const MoteEnergyModel& mote) { return !mote.m_source; };
    static const TypeId tid =
        TypeId("ns3::wsn::MoteEnergyModel")
            .SetParent<DeviceEnergyModel>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<MoteEnergyModel>()
            .AddAttribute("SleepCurrent",
                          "The amperes that the whole mote draws while asleep.",
                          DoubleValue(5.1e-6),
                          current(&MoteEnergyModel::m_sleepCurrent),
                          MakeExactDoubleChecker(0))
            .AddAttribute("AwakeCurrent",
                          "The amperes that the whole mote draws while awake with its radio off.",
                          DoubleValue(1.8e-3),
                          current(&MoteEnergyModel::m_awakeCurrent),
                          MakeExactDoubleChecker(0))
            .AddAttribute("TxCurrent",
                          "The amperes that the whole mote draws while it transmits.",
                          DoubleValue(19.5e-3),
                          current(&MoteEnergyModel::m_txCurrent),
                          MakeExactDoubleChecker(0))
            .AddAttribute("RxCurrent",
                          "The amperes that the whole mote draws while it listens.",
                          DoubleValue(21.8e-3),
                          current(&MoteEnergyModel::m_rxCurrent),
                          MakeExactDoubleChecker(0))
            .AddAttribute(
                "RadioEnergy",
                "Whether the radio draws TxCurrent and RxCurrent (currents), or pays for each bit "
                "by the next four attributes (first-order).",
                EnumValue(CURRENTS),
                MakeGuardedAccessor<decltype(EnumValue(CURRENTS))>(Settable::BEFORE_INSTALL,
                                                                   &MoteEnergyModel::m_radioEnergy,
                                                                   isNew),
                MakeEnumChecker(CURRENTS, "currents", FIRST_ORDER, "first-order"))
            .AddAttribute("TxElectronics",
                          "The joules that it takes to send a bit, before the amplifier's.",
                          DoubleValue(50e-9),
                          current(&MoteEnergyModel::m_txElectronics),
                          MakeExactDoubleChecker(0))
            .AddAttribute("RxElectronics",
                          "The joules that it takes to receive a bit.",
                          DoubleValue(50e-9),
                          current(&MoteEnergyModel::m_rxElectronics),
                          MakeExactDoubleChecker(0))
            .AddAttribute("FreeSpaceAmplifier",
                          "The amplifier's joules for a bit and a square meter.",
                          DoubleValue(10e-12),
                          current(&MoteEnergyModel::m_freeSpace),
                          MakeExactDoubleChecker(0))
            .AddAttribute("MultipathAmplifier",
                          "Its joules for a bit and a meter to the fourth power, which count "
                          "instead where they come to more.",
                          DoubleValue(0.0013e-12),
                          current(&MoteEnergyModel::m_multipath),
                          MakeExactDoubleChecker(0))
            .AddAttribute(
                "WakeEnergy",
                "The joules that it takes to wake for a shift. It needs the ideal battery.",
                DoubleValue(0),
                MakeGuardedAccessor<DoubleValue>(Settable::ALWAYS,
                                                 &MoteEnergyModel::m_wakeEnergy,
                                                 &MoteEnergyModel::AcceptWakeEnergy),
                MakeExactDoubleChecker(0))
            .AddTraceSource("State",
                            "The mote changed its state.",
                            MakeTraceSourceAccessor(&MoteEnergyModel::m_stateTrace),
                            "ns3::wsn::MoteEnergyModel::StateCallback")
            .AddTraceSource("TotalEnergyConsumption",
                            "The joules spent, at each change of state or current.",
                            MakeTraceSourceAccessor(&MoteEnergyModel::m_consumptionTrace),
                            "ns3::TracedValueCallback::Double")
            .AddTraceSource("Depleted",
                            "The energy source is empty, and the mote is off for good.",
                            MakeTraceSourceAccessor(&MoteEnergyModel::m_depletedTrace),
                            "ns3::TracedValueCallback::Void");
    return tid;
}

MoteEnergyModel::MoteEnergyModel()
    : m_stepsPerSecond(static_cast<double>(Seconds(1).GetTimeStep()))
{
}

MoteEnergyModel::~MoteEnergyModel() = default;

void
MoteEnergyModel::DoDispose()
{
    // The totals stay readable after Simulator::Destroy(), which sets the clock back.
    m_depleted = true;
    m_consumptionTrace = {}; // a probe may be gone by now
    m_leftAtDisposal = GetRemainingEnergy();
    Simulator::Cancel(m_inspection);
    if (m_state != OFF)
    {
        Enter(OFF);
    }
    m_source = nullptr;
    m_battery = nullptr;
    DeviceEnergyModel::DoDispose();
}

void
MoteEnergyModel::SetEnergySource(Ptr<EnergySource> source)
{
    m_source = source;
    m_battery = DynamicCast<Battery>(source);
    if (!AcceptWakeEnergy())
    {
        throw std::invalid_argument("a mote with a WakeEnergy needs the ideal battery");
    }
}

void
MoteEnergyModel::ChangeState(int newState)
{
    if (newState < ASLEEP || newState > OFF || (!m_source && !m_depleted))
    {
        throw std::invalid_argument("a mote needs an energy source, and one of its five states");
    }
    if (newState != m_state)
    {
        Draw(static_cast<State>(newState));
    }
}

bool
MoteEnergyModel::AcceptLoad()
{
    if (m_state != OFF && (GetCurrent(m_state) != m_current ||
                           (m_battery && m_current * m_battery->m_voltage != m_power)))
    {
        Draw(m_state);
    }
    return true;
}

void
MoteEnergyModel::Draw(State state)
{
    if (!m_battery && !m_depleted)
    {
        // ns-3's sources bill the time since their last update at the current that they find.
        m_source->UpdateEnergySource();
    }
    if (m_depleted)
    {
        return;
    }
    Enter(state);
    if (m_battery)
    {
        m_battery->ReadLoad();
    }
    else
    {
        Guard();
    }
}

void
MoteEnergyModel::Guard()
{
    // ns-3's sources notice their end only at an update, and BasicEnergySource asserts that it has
    // not been overdrawn by then.
    if (m_state == OFF)
    {
        Simulator::Cancel(m_inspection);
        return;
    }
    const double joules = m_inspectAt - GetTotalEnergyConsumption();
    const double steps = joules > 0 ? joules / m_power * m_stepsPerSecond : 0;
    const Time latest = m_inspection.IsExpired() ? Time::Max() - Simulator::Now()
                                                 : Simulator::GetDelayLeft(m_inspection);
    if (steps >= 0 && steps < latest.GetDouble())
    {
        Simulator::Cancel(m_inspection);
        m_inspection = Simulator::Schedule(TimeStep(static_cast<uint64_t>(steps)),
                                           &MoteEnergyModel::Inspect,
                                           this);
    }
}

void
MoteEnergyModel::Inspect()
{
    // BasicEnergySource counts in whole nanojoules, and the clock in whole steps.
    const double joules = GetRemainingEnergy();
    if (joules <= std::max(1e-8, 4 * m_power / m_stepsPerSecond))
    {
        HandleEnergyDepletion();
    }
    m_inspectAt = GetTotalEnergyConsumption() + joules / 2;
    Guard();
}

void
MoteEnergyModel::Prefetch() const
{
    if (const Battery* battery = PeekPointer(m_battery))
    {
        __builtin_prefetch(battery);
        __builtin_prefetch(&battery->m_initialEnergy);
        __builtin_prefetch(&battery->m_empty);
    }
}

double
MoteEnergyModel::GetRemainingEnergy() const
{
    if (m_battery)
    {
        return m_battery->GetRemainingEnergy();
    }
    if (!m_source)
    {
        return m_leftAtDisposal;
    }
    const double joules = m_source->GetRemainingEnergy() * GetJoulesPerUnit(*m_source);
    return joules > 0 ? joules : 0; // and 0 for the NaN of an RvBatteryModel with no capacity
}

double
MoteEnergyModel::GetCurrent(State state) const
{
    if (m_radioEnergy == CURRENTS || (state != TRANSMIT && state != RECEIVE))
    {
        return std::array{m_sleepCurrent, m_awakeCurrent, m_txCurrent, m_rxCurrent, 0.0}[state];
    }
    const RadioPower watts = GetRadioPower();
    const double square = m_hopLength * m_hopLength;
    const double amplifier = square * std::max(watts.perSquare, watts.perFourth * square);
    const double volts = m_source->GetSupplyVoltage();
    constexpr double MOST_WATTS = 1e100; // which empty any battery at once, and leave sums finite
    const double power =
        std::min(MOST_WATTS, state == TRANSMIT ? watts.transmit + amplifier : watts.receive);
    return volts > 0 ? power / volts : 0;
}

MoteEnergyModel::RadioPower
MoteEnergyModel::GetRadioPower() const
{
    if (m_radioEnergy == FIRST_ORDER)
    {
        return {m_bitRate * m_txElectronics,
                m_bitRate * m_freeSpace,
                m_bitRate * m_multipath,
                m_bitRate * m_rxElectronics};
    }
    const double volts = m_source->GetSupplyVoltage();
    return {volts * m_txCurrent, 0, 0, volts * m_rxCurrent};
}

bool
MoteEnergyModel::AcceptWakeEnergy() const
{
    return m_wakeEnergy == 0 || m_battery || !m_source;
}

void
MoteEnergyModel::PayForWaking()
{
    if (m_wakeEnergy > 0 && !m_depleted)
    {
        const double before = GetTotalEnergyConsumption();
        AddExactly(m_joules[AWAKE], m_battery->Take(m_wakeEnergy));
        FireAt(PeekPointer(m_source), m_consumptionTrace, before, GetTotalEnergyConsumption());
        m_battery->ReadLoad();
    }
}

void
MoteEnergyModel::Enter(State state)
{
    constexpr std::array NAMES{"asleep", "awake", "transmitting", "receiving", "off"};
    const auto sumBills = [this] {
        return m_joules[ASLEEP][0] + m_joules[AWAKE][0] + m_joules[TRANSMIT][0] +
               m_joules[RECEIVE][0];
    };
    const int64_t now = Simulator::Now().GetTimeStep();
    const double spentBefore = sumBills();
    AddExactly(m_joules[m_state], GetUnbilledEnergy(now));
    m_radioSteps += m_state == TRANSMIT || m_state == RECEIVE ? now - m_enteredAt : 0;
    m_enteredAt = now;
    m_current = GetCurrent(state);
    m_power = m_current * m_source->GetSupplyVoltage();
    const State before = std::exchange(m_state, state);

    const EnergySource* source = PeekPointer(m_source);
    WSN_LOG(mote, LOG_DEBUG, source, NAMES[state] << ", at " << m_current << " A");
    if (state != before)
    {
        FireAt(source, m_stateTrace, before, state);
    }
    if (const double spent = sumBills(); spent != spentBefore)
    {
        FireAt(source, m_consumptionTrace, spentBefore, spent);
    }
}

MoteEnergyModel::State
MoteEnergyModel::GetState() const
{
    return m_state;
}

double
MoteEnergyModel::GetUnbilledEnergy(int64_t now) const
{
    return m_power * static_cast<double>(now - m_enteredAt) / m_stepsPerSecond;
}

double
MoteEnergyModel::GetEnergyConsumption(State state) const
{
    ExactSum joules = m_joules.at(state);
    if (state == m_state && state != OFF)
    {
        AddExactly(joules, GetUnbilledEnergy(Simulator::Now().GetTimeStep()));
    }
    return joules[0];
}

double
MoteEnergyModel::GetTotalEnergyConsumption() const
{
    return GetEnergyConsumption(ASLEEP) + GetEnergyConsumption(AWAKE) +
           GetEnergyConsumption(TRANSMIT) + GetEnergyConsumption(RECEIVE);
}

double
MoteEnergyModel::GetRadioEnergyConsumption() const
{
    return GetEnergyConsumption(TRANSMIT) + GetEnergyConsumption(RECEIVE);
}

double
MoteEnergyModel::DoGetCurrentA() const
{
    return m_current;
}

void
MoteEnergyModel::HandleEnergyDepletion()
{
    if (!std::exchange(m_depleted, true))
    {
        if (m_state == TRANSMIT && m_radioEnergy == FIRST_ORDER && m_battery && m_battery->m_empty)
        {
            // Over a long hop, the clock's step in which the battery empties is worth many joules.
            AddExactly(m_joules[TRANSMIT],
                       m_battery->m_remaining[0] -
                           m_battery->GetUnbilledEnergy(Simulator::Now().GetTimeStep()));
        }
        if (m_state != OFF)
        {
            Enter(OFF);
        }
        WSN_LOG(mote, LOG_INFO, PeekPointer(m_source), "its source is empty");
        FireAt(PeekPointer(m_source), m_depletedTrace);
    }
}

void
MoteEnergyModel::HandleEnergyRecharged()
{
    // Death is final.
}

void
MoteEnergyModel::HandleEnergyChanged()
{
    // The current does not depend on the energy left, but our battery tells so of a new voltage.
    if (m_battery)
    {
        AcceptLoad();
    }
}

} // namespace ns3::wsn
