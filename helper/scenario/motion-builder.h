// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MOTION_BUILDER_H
#define WSN_MOTION_BUILDER_H

#include "model/app/coverage-tracker.h"

#include "ns3/node-container.h"
#include "ns3/wsn-deployment.h"
#include "ns3/wsn-scheduler-application.h"

namespace ns3::wsn
{

/** Sets a network's sensors and targets in motion, and has its coverage follow. */
class MotionBuilder
{
  public:
    /**
     * It changes nothing yet. The arguments must outlive it.
     * @param targets their nodes; or none
     * @param wanted whether a script has asked that coverage follow, whatever the spec says
     * @throws std::invalid_argument if it is to follow, and cannot
     */
    MotionBuilder(const Deployment& deployment,
                  const NodeContainer& sensors,
                  const NodeContainer& targets,
                  bool wanted);

    /** @return null unless coverage follows */
    const std::shared_ptr<MovingDiscs>& GetDiscs() const;

    /**
     * Call it once the sensors are placed.
     * @param start of the run, from which a movement file's times count
     * @return null unless coverage follows
     */
    std::unique_ptr<CoverageTracker> Start(const Time& start, int64_t firstStream) const;

    /**
     * Adds a note if coverage follows, or if it does not and nodes can move. If such nodes have
     * moved when the run ends, says so there too, and on standard error.
     */
    void Explain(SchedulerApplication& scheduler,
                 const std::shared_ptr<std::vector<std::string>>& notes) const;

  private:
    std::vector<Ptr<MobilityModel>> StartTargets(const Time& start, int64_t firstStream) const;

    const Deployment& m_deployment;
    const NodeContainer& m_sensors;
    const NodeContainer& m_targets;
    std::shared_ptr<MovingDiscs> m_discs;
};

} // namespace ns3::wsn

#endif // WSN_MOTION_BUILDER_H
