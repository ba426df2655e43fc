// SPDX-License-Identifier: GPL-2.0-only

#include "steady-motes.h"

#include "wsn-battery.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <typeinfo>
#include <utility>

namespace ns3::wsn
{

SteadyMotes::SteadyMotes(std::vector<MoteEnergyModel*> motes)
    : m_motes(std::move(motes))
{
    for (const MoteEnergyModel* mote : m_motes)
    {
        Battery* battery = PeekPointer(mote->m_battery);
        if (battery == nullptr || typeid(*battery) != typeid(Battery))
        {
            m_ownBatteries = false;
            return;
        }
        battery->m_powersSensor = true;
    }
}

const char*
SteadyMotes::Refuse(const Stretch& stretch) const
{
    if (!m_ownBatteries)
    {
        return "the energy source cannot skip";
    }
    for (const uint32_t sensor : stretch.sensors)
    {
        const MoteEnergyModel& mote = *m_motes[sensor];
        if (!mote.m_stateTrace.IsEmpty())
        {
            return "a mote's State is traced";
        }
        if (!mote.m_consumptionTrace.IsEmpty() || !mote.m_battery->m_remainingTrace.IsEmpty())
        {
            return "RemainingEnergy or TotalEnergyConsumption is traced";
        }
    }
    return nullptr;
}

void
SteadyMotes::Mark(const Stretch& stretch)
{
    m_marks.clear();
    for (const uint32_t sensor : stretch.sensors)
    {
        MoteEnergyModel& mote = *m_motes[sensor];
        const Battery& battery = *mote.m_battery;
        m_marks.push_back({&mote,
                           mote.m_state,
                           mote.m_power,
                           mote.m_enteredAt,
                           mote.m_radioSteps,
                           {mote.m_joules[0], mote.m_joules[1], mote.m_joules[2], mote.m_joules[3]},
                           battery.m_remaining,
                           battery.m_power,
                           battery.m_billedAt,
                           battery.m_gained[0],
                           battery.m_spills,
                           0});
    }
}

uint64_t
SteadyMotes::CountRepeats(const Period& period, uint64_t most)
{
    for (auto mark = m_marks.begin(); mark != m_marks.end() && most > 0; ++mark)
    {
        most = CountRepeats(*mark, period, most);
    }
    return most;
}

uint64_t
SteadyMotes::CountRepeats(const State& before, const Period& period, uint64_t most)
{
    const MoteEnergyModel& mote = *before.mote;
    const Battery& battery = *mote.m_battery;
    if (mote.m_state != before.state || mote.m_power != before.power ||
        battery.m_power != before.load || !period.Keeps(before.enteredAt, mote.m_enteredAt) ||
        !period.Keeps(before.billedAt, battery.m_billedAt))
    {
        return 0;
    }
    // One that was not billed keeps its alarm. One that is back where it was will be so again.
    const double change = SubtractExactly(battery.m_remaining, before.remaining)[0];
    if (change == 0)
    {
        return most;
    }
    if (battery.m_spills != before.spills)
    {
        return 0;
    }

    // Within a period it rises by no more than all that it gains, and falls likewise. It must
    // stay clear of both its ends in each repeat, and in the period that is then under way.
    const double doubt = 1e-12 * (battery.m_initialEnergy + battery.m_gained[0]);
    const double gain = battery.m_gained[0] - before.gained;
    const double below = battery.m_remaining[0] - (gain - change) - doubt;
    const double above = battery.m_initialEnergy - battery.m_remaining[0] - gain - doubt;
    if (below <= 0 || (gain > 0 && above <= 0))
    {
        return 0;
    }
    const double repeats = change < 0 ? below / -change : above / change;
    return repeats < static_cast<double>(most) ? static_cast<uint64_t>(repeats) : most;
}

void
SteadyMotes::Repeat(const Period& period, uint64_t times)
{
    for (State& before : m_marks)
    {
        MoteEnergyModel& mote = *before.mote;
        Extrapolate(mote.m_enteredAt, before.enteredAt, times);
        Extrapolate(mote.m_radioSteps, before.radioSteps, times);
        for (std::size_t state = 0; state < before.joules.size(); ++state)
        {
            ExtrapolateExactly(mote.m_joules[state], before.joules[state], times);
        }

        Battery& battery = *mote.m_battery;
        if (battery.m_billedAt == before.billedAt)
        {
            before.slope = -battery.GetUnbilledEnergy(battery.m_billedAt + period.length);
            continue;
        }
        before.slope = SubtractExactly(battery.m_remaining, before.remaining)[0];
        ExtrapolateExactly(battery.m_remaining, before.remaining, times);
        Extrapolate(battery.m_billedAt, before.billedAt, times);
        Extrapolate(battery.m_spills, before.spills, times);
        AddExactly(battery.m_gained,
                   (battery.m_gained[0] - before.gained) * static_cast<double>(times));
        battery.Forecast();
        battery.Watch(period.GetEnd());
    }
}

std::vector<double>
SteadyMotes::Project(std::vector<double> energy, uint64_t periods) const
{
    for (std::size_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        const State& mark = m_marks[sensor];
        if (energy[sensor] > 0)
        {
            energy[sensor] = std::clamp(energy[sensor] + mark.slope * static_cast<double>(periods),
                                        0.0,
                                        mark.mote->m_battery->m_initialEnergy);
        }
    }
    return energy;
}

} // namespace ns3::wsn
