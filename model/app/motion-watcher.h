// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MOTION_WATCHER_H
#define WSN_MOTION_WATCHER_H

#include "ns3/mobility-model.h"
#include "ns3/wsn-geometry.h"

#include <functional>
#include <vector>

namespace ns3::wsn
{

/** Follows ns-3's mobility models. It asks only those that may have moved. */
class MotionWatcher
{
  public:
    /** @param models null for a thing that stays */
    explicit MotionWatcher(const std::vector<Ptr<MobilityModel>>& models);
    ~MotionWatcher();
    MotionWatcher(const MotionWatcher&) = delete;
    MotionWatcher& operator=(const MotionWatcher&) = delete;

    /** Tells where each thing is that may have moved; the first time, of all that have a model. */
    void Update(const std::function<void(uint32_t index, const Point& at)>& tell);

    /** @return whether nothing will move before an event says so */
    bool IsAtRest() const;

  private:
    struct Mover
    {
        void Wake(Ptr<const MobilityModel> changed);

        MotionWatcher* watcher;
        Ptr<MobilityModel> model;
        uint32_t index;
        bool announces; //!< with no velocity, it stays until its CourseChange fires
        bool listed{true};
    };

    std::vector<Mover> m_movers;
    std::vector<Mover*> m_restless;
};

} // namespace ns3::wsn

#endif // WSN_MOTION_WATCHER_H
