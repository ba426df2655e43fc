// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STEADY_APPLICATIONS_H
#define WSN_STEADY_APPLICATIONS_H

#include "model/app/epoch-planner.h"
#include "model/steady-part.h"

#include "ns3/wsn-scheduler-application.h"

namespace ns3::wsn
{

/** The sensors' applications, as they skip. */
class SteadySensors : public SteadyPart
{
  public:
    /** @param sensors they must outlive this */
    explicit SteadySensors(const std::vector<Ptr<SensorApplication>>& sensors);

    const char* Refuse(const Stretch& stretch) const override;
    void Mark(const Stretch& stretch) override;
    uint64_t CountRepeats(const Period& period, uint64_t most) override;
    void Repeat(const Period& period, uint64_t times) override;

  private:
    struct State
    {
        SensorApplication* sensor;
        uint32_t waiting;
        uint64_t reports;
    };

    const std::vector<Ptr<SensorApplication>>& m_sensors;
    std::vector<State> m_marks;
};

/** The scheduler, as it skips: the queue of turns, the shift and the remainders carried. */
class SteadyScheduler : public SteadyPart
{
  public:
    /** @param scheduler it must outlive this */
    explicit SteadyScheduler(SchedulerApplication& scheduler);

    const char* Refuse(const Stretch& stretch) const override;
    void Mark(const Stretch& stretch) override;
    uint64_t CountRepeats(const Period& period, uint64_t most) override;
    void Repeat(const Period& period, uint64_t times) override;

  private:
    /** @return whether the sensors stand in the order in which they last had turns as before */
    bool KeepsTurns() const;

    /**
     * Carries the remainders on through periods in which each shift is as long as it was recorded.
     * @return how many periods that is, up to `most`
     */
    uint64_t CarryRemainders(std::vector<double>& owed, uint64_t most) const;

    SchedulerApplication& m_scheduler;
    EpochPlanner& m_planner;
    std::vector<uint32_t> m_awake;
    std::vector<std::pair<uint32_t, uint64_t>> m_lastTurns; //!< each sensor, and its last
    std::vector<double> m_owed;                             //!< for whole rotations only
    uint64_t m_turnCount{0};
    uint64_t m_cyclesLeft{0};
    uint64_t m_epoch{0};
    std::size_t m_nextSubset{0};
};

} // namespace ns3::wsn

#endif // WSN_STEADY_APPLICATIONS_H
