// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROMISE_KEEPER_H
#define WSN_PROMISE_KEEPER_H

#include "drain-gauge.h"
#include "model/coverage/breach-counter.h"
#include "stake-time.h"

namespace ns3::wsn
{

/** Keeps the scheduler's account of time and breach, and holds a run to its RunPromise. */
class PromiseKeeper
{
  public:
    /** The run starts now. */
    PromiseKeeper(const RunPromise& promise,
                  const PartitionInput& input,
                  const std::vector<Ptr<SensorApplication>>& sensors,
                  const Time& cycle);

    /** Things have moved. The promise must not be of a mean breach. */
    void SetMap(const CoverageMap& map);

    /** @param joining the sensors that are still to */
    RunState GetState(std::size_t joining) const;

    /** @return the most cycles that a rotation should have, to be over before its plan is; 1 or
     * more */
    double GetHorizon(const PartitionInput& input, const Schedule& schedule) const;

    /** @return by sensor */
    const std::vector<DrainGauge>& GetGauges() const
    {
        return m_gauges;
    }

    /** @return the cycles that are left until the promised lifetime; infinite if there is none */
    double GetCyclesLeft() const;

    /** @return how many of so many cycles the subset's available sensors may have, from now on */
    uint64_t Grant(const std::vector<uint32_t>& subset, uint64_t cycles);

    /** Likewise, for cycles that come whatever their breach. */
    uint64_t Impose(const std::vector<uint32_t>& subset, uint64_t cycles);

    /** So many cycles of the last of those start. */
    void CountCycles(uint64_t cycles);

  private:
    std::vector<Ptr<SensorApplication>> m_sensors;
    std::vector<DrainGauge> m_gauges;
    BreachCounter m_counter;
    Time m_cycle;
    Stake m_coverable;
    std::optional<uint64_t> m_lastCycle; //!< the count of cycles at which the run ends
    std::optional<double> m_allowed;     //!< the coverable stakes that may be breached, on average

    Stake m_breach{0}; //!< of the last Grant()
    uint64_t m_cycles{0};
    StakeTime m_watchedCycles{0};  //!< summed over the coverable stakes
    StakeTime m_breachedCycles{0}; //!< likewise
};

} // namespace ns3::wsn

#endif // WSN_PROMISE_KEEPER_H
