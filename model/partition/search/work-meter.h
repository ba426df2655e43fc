// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WORK_METER_H
#define WSN_WORK_METER_H

#include <cstdint>
#include <utility>

namespace ns3::wsn
{

/** Counts the work of a cover's operations whose cost varies, for the budget. */
class WorkMeter
{
  public:
    /** @return the work since the last call */
    double TakeWork()
    {
        return static_cast<double>(std::exchange(m_steps, 0)) / STEPS_A_UNIT;
    }

  protected:
    static constexpr uint64_t STEPS_A_UNIT = 8;

    void Charge(uint64_t steps) const
    {
        m_steps += steps;
    }

  private:
    mutable uint64_t m_steps{0};
};

} // namespace ns3::wsn

#endif // WSN_WORK_METER_H
