// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVERAGE_TRACKER_H
#define WSN_COVERAGE_TRACKER_H

#include "model/coverage/moving-discs.h"
#include "motion-watcher.h"

#include <memory>

namespace ns3::wsn
{

/** Keeps disc coverage true to ns-3's mobility models. */
class CoverageTracker
{
  public:
    /**
     * @param sensors by sensor, its model
     * @param targets by target, its model, or null if it stays; or none at all
     */
    CoverageTracker(std::shared_ptr<MovingDiscs> discs,
                    const std::vector<Ptr<MobilityModel>>& sensors,
                    const std::vector<Ptr<MobilityModel>>& targets);

    /** Takes in the present positions. @return whether any has changed */
    bool Update();

    /** @return whether nothing will move before an event says so */
    bool IsAtRest() const;

    /** @return the coverage at the last Update() */
    const CoverageMap& GetMap() const;

  private:
    std::shared_ptr<MovingDiscs> m_discs;
    uint32_t m_sensors;
    MotionWatcher m_watcher; //!< of the sensors, and then the targets
};

} // namespace ns3::wsn

#endif // WSN_COVERAGE_TRACKER_H
