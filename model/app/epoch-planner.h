// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_EPOCH_PLANNER_H
#define WSN_EPOCH_PLANNER_H

#include "coverage-tracker.h"
#include "promise-keeper.h"
#include "relay/carrier-guard.h"

#include "ns3/wsn-scheduler-application.h"

namespace ns3::wsn
{

/** Says which subset comes next, and for how many cycles. It calls the partitioner as need be. */
class EpochPlanner
{
  public:
    /**
     * The run starts now.
     * @param input with every sensor living
     * @param sensors they must outlive this, as must the tracker
     * @param tracker null if nothing moves
     * @param routes null if the network keeps none; they must outlive this too
     */
    EpochPlanner(const Ptr<Partitioner>& partitioner,
                 PartitionInput input,
                 const std::vector<Ptr<SensorApplication>>& sensors,
                 const CoverageTracker* tracker,
                 RouteKeeper* routes,
                 const Time& cycle,
                 const Time& shift);
    ~EpochPlanner();
    EpochPlanner(const EpochPlanner&) = delete;
    EpochPlanner& operator=(const EpochPlanner&) = delete;

    /**
     * Goes on to the next subset that gets a cycle. While there is none, and some sensor is still
     * to join or may move to where it has a route, the schedule is one empty subset.
     * @param cutShort whether the epoch is over, whatever is left of it
     * @return false if the network's life is over
     */
    bool StartShift(bool cutShort);

    /** Some of the shift's sensors have died or lost their routes, and these are left. */
    void Reconsider(const std::vector<uint32_t>& awake);

    /** So many of the shift's cycles start. */
    void CountCycles(uint64_t cycles);

    uint64_t GetCyclesLeft() const
    {
        return m_cyclesLeft;
    }

    /** @return the present one; its index is the caller's to count */
    Epoch& GetEpoch()
    {
        return m_epoch;
    }

    /** @return the place of the shift's subset in the epoch's schedule */
    std::size_t GetPlace() const
    {
        return m_nextSubset - 1;
    }

    /** @return the hops that were planned for that subset's reports; or none */
    const PlannedHops& GetPlannedHops() const;

    /** @return whether the present shift is its epoch's first */
    bool HasNewEpoch() const
    {
        return m_plans > 0;
    }

    /** @return whether that epoch's schedule may differ from the one before */
    bool HasNewPlan() const
    {
        return m_replanned;
    }

    /** @return the most cycles that a rotation of this epoch's schedule can have */
    double GetLongestRotation() const;

    bool IsAnyScheduledSensorAlive() const;

    /** @return whether all sleep until a sensor has a route, and nothing moves any more */
    bool WaitsInVain() const;

  private:
    friend class SteadyScheduler;

    /** Calls the partitioner. @return false if there is nothing to schedule */
    bool Plan();

    /** Starts an epoch in which all sleep. @return false if there is nobody to wait for */
    bool Wait();

    /** Brings the input's sensors and their energy up to date. @return whether some came or went */
    bool PollSensors();

    /** Likewise, and offers the partitioner only those that have a route. */
    bool PollRoutedSensors();

    /** @return the cycles that the subset gets in this epoch */
    uint64_t TakeCycles(std::size_t subset);

    /** @return how many of so many cycles the present subset's senders and relays can spare */
    uint64_t Spare(uint64_t cycles);

    /**
     * @return the whole cycles in what the subset is owed, with this epoch's; the rest stays owed
     */
    uint64_t Carry(std::size_t subset, double& owed) const;

    Ptr<Partitioner> m_partitioner;
    const std::vector<Ptr<SensorApplication>>& m_sensors;
    const CoverageTracker* m_tracker;
    RouteKeeper* m_routes;
    std::optional<PromiseKeeper> m_keeper; //!< if the partitioner makes a promise
    std::optional<CarrierGuard> m_guard;   //!< if the network keeps routes as well
    std::vector<uint32_t> m_joining;       //!< the sensors that had not started at the last poll
    double m_usualCyclesPerShift;

    Epoch m_epoch;
    int m_plans{0}; //!< made in the last StartShift()
    bool m_replanned{false};
    bool m_waits{false};
    double m_cyclesPerShift{0}; //!< in this epoch
    std::size_t m_nextSubset{0};
    std::vector<double> m_cyclesOwed; //!< by place in the schedule: the remainders carried
    uint64_t m_cyclesLeft{0};         //!< in this shift
};

} // namespace ns3::wsn

#endif // WSN_EPOCH_PLANNER_H
