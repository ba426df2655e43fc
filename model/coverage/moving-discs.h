// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MOVING_DISCS_H
#define WSN_MOVING_DISCS_H

#include "demand.h"
#include "point-grid.h"

namespace ns3::wsn
{

/**
 * Disc coverage of sensors and targets that move. A move costs what it takes to know which targets
 * are coverable. Links are worked out only for those who ask.
 */
class MovingDiscs
{
  public:
    /**
     * Takes what MakeDiscCoverage() does, and always agrees with it.
     * @param demand the targets' weights and needs, which go with them
     */
    MovingDiscs(const std::vector<Point>& sensors,
                const std::vector<double>& ranges,
                const std::vector<Point>& targets,
                const Demand& demand = {});

    // These throw std::invalid_argument if the place is not finite.
    void MoveSensor(uint32_t sensor, const Point& to);
    void MoveTarget(uint32_t target, const Point& to);

    /** @return a number that grows whenever something changes its place */
    uint64_t GetVersion() const;

    /** @return the targets that the sensor covers now, in no order */
    const std::vector<uint32_t>& GetTargets(uint32_t sensor);

    /** @return the targets that fewer sensors cover now than they need, in no order */
    const std::vector<uint32_t>& GetUncoverable() const;

    /** @return all links as they are now */
    const CoverageMap& GetMap();

  private:
    struct View
    {
        uint64_t version{0};
        std::vector<uint32_t> targets;
    };

    bool Covers(uint32_t sensor, uint32_t target) const;

    bool IsWitness(uint32_t sensor, uint32_t target) const;
    bool IsCoverable(uint32_t target) const;

    /** Finds the target's witnesses anew. */
    void Review(uint32_t target);

    /** Keeps the list of the uncoverable true, after a change of the target's witnesses. */
    void Relist(uint32_t target, bool wasCoverable);

    Demand m_demand;
    std::vector<double> m_ranges;
    PointGrid m_sensors;
    PointGrid m_targets;
    uint64_t m_version{1};
    std::vector<View> m_views; //!< by sensor

    /** By target, as many sensors that cover it as it needs; or else all that do. */
    std::vector<std::vector<uint32_t>> m_witnesses;
    std::vector<uint32_t> m_uncoverable;
    std::vector<uint32_t> m_places; //!< by target, in that list
    CoverageMap m_map;
    uint64_t m_mapVersion{1};
};

} // namespace ns3::wsn

#endif // WSN_MOVING_DISCS_H
