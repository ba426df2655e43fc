// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVERAGE_TRACKER_H
#define WSN_COVERAGE_TRACKER_H

#include "model/coverage/moving-discs.h"

#include "ns3/mobility-model.h"

#include <memory>

namespace ns3::wsn
{

/** Keeps disc coverage true to ns-3's mobility models. It asks only those that may have moved. */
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
    ~CoverageTracker();
    CoverageTracker(const CoverageTracker&) = delete;
    CoverageTracker& operator=(const CoverageTracker&) = delete;

    /** Takes in the present positions. @return whether any has changed */
    bool Update();

    /** @return whether nothing will move before an event says so */
    bool IsAtRest() const;

    /** @return the coverage at the last Update() */
    const CoverageMap& GetMap() const;

  private:
    struct Mover
    {
        void Wake(Ptr<const MobilityModel> changed);

        CoverageTracker* tracker;
        Ptr<MobilityModel> model;
        uint32_t index;
        bool isSensor;
        bool announces; //!< with no velocity, it stays until its CourseChange fires
        bool listed{true};
    };

    std::shared_ptr<MovingDiscs> m_discs;
    std::vector<Mover> m_movers;
    std::vector<Mover*> m_restless;
};

} // namespace ns3::wsn

#endif // WSN_COVERAGE_TRACKER_H
