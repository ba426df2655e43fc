// SPDX-License-Identifier: GPL-2.0-only

#include "promise-keeper.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace ns3::wsn
{

PromiseKeeper::PromiseKeeper(const RunPromise& promise,
                             const PartitionInput& input,
                             const std::vector<Ptr<SensorApplication>>& sensors,
                             const Time& cycle)
    : m_sensors(sensors),
      m_counter(input.map),
      m_cycle(cycle),
      m_coverable(Demand::Of(input.map).GetCoverable())
{
    for (const Ptr<SensorApplication>& sensor : sensors)
    {
        m_gauges.emplace_back(sensor, cycle);
    }
    if (promise.lifetime)
    {
        const int64_t steps = promise.lifetime->GetTimeStep();
        m_lastCycle = steps > 0 ? 1 + (steps - 1) / cycle.GetTimeStep() : 0;
    }
    if (promise.meanBreach)
    {
        m_allowed = Demand::Of(input.map).GetMeanAllowance(input.breachLimit);
    }
}

void
PromiseKeeper::SetMap(const CoverageMap& map)
{
    m_counter = BreachCounter(map);
    m_coverable = Demand::Of(map).GetCoverable();
}

RunState
PromiseKeeper::GetState(std::size_t joining) const
{
    const auto watched = static_cast<double>(m_watchedCycles);
    RunState state{TimeStep(m_cycles * m_cycle.GetTimeStep()),
                   m_cycle,
                   watched > 0 ? static_cast<double>(m_breachedCycles) / watched : 0,
                   {},
                   static_cast<uint32_t>(joining)};
    for (const DrainGauge& gauge : m_gauges)
    {
        state.drains.push_back(gauge.Read());
    }
    return state;
}

double
PromiseKeeper::GetHorizon(const PartitionInput& input, const Schedule& schedule) const
{
    std::vector<double> shares(m_sensors.size(), 0.0);
    for (const Subset& subset : schedule)
    {
        for (const uint32_t sensor : subset.sensors)
        {
            shares[sensor] += subset.share;
        }
    }
    double cycles = GetCyclesLeft();
    for (const uint32_t sensor : input.living)
    {
        if (const double share = shares[sensor]; share > 0)
        {
            const SensorDrain drain = m_gauges[sensor].Read();
            const double joules =
                (share * drain.awake + (1 - share) * drain.asleep) * m_cycle.GetSeconds();
            cycles =
                std::min(cycles,
                         joules > 0 ? (input.energy[sensor] - drain.reserve) / joules : HUGE_VAL);
        }
    }
    return std::max(1.0, cycles);
}

double
PromiseKeeper::GetCyclesLeft() const
{
    return m_lastCycle ? static_cast<double>(*m_lastCycle - m_cycles) : HUGE_VAL;
}

uint64_t
PromiseKeeper::Impose(const std::vector<uint32_t>& subset, uint64_t cycles)
{
    std::vector<uint32_t> living;
    std::copy_if(subset.begin(), subset.end(), std::back_inserter(living), [this](uint32_t sensor) {
        return m_sensors[sensor]->IsAvailable();
    });
    m_breach = m_counter.Count(living);
    return m_lastCycle ? std::min(cycles, *m_lastCycle - m_cycles) : cycles;
}

uint64_t
PromiseKeeper::Grant(const std::vector<uint32_t>& subset, uint64_t cycles)
{
    cycles = Impose(subset, cycles);
    if (const auto breach = static_cast<double>(m_breach); m_allowed && breach > *m_allowed)
    {
        const double saved =
            *m_allowed * static_cast<double>(m_cycles) - static_cast<double>(m_breachedCycles);
        const double affordable = std::max(0.0, saved / (breach - *m_allowed));
        cycles =
            affordable < static_cast<double>(cycles) ? static_cast<uint64_t>(affordable) : cycles;
    }
    return cycles;
}

void
PromiseKeeper::CountCycles(uint64_t cycles)
{
    m_cycles += cycles;
    m_watchedCycles += StakeTime{m_coverable} * cycles;
    m_breachedCycles += StakeTime{m_breach} * cycles;
}

} // namespace ns3::wsn
