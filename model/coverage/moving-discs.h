// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MOVING_DISCS_H
#define WSN_MOVING_DISCS_H

#include "point-grid.h"

#include "ns3/wsn-coverage-map.h"

#include <limits>

namespace ns3::wsn
{

/**
 * Disc coverage of sensors and targets that move. A move costs what it takes to know which targets
 * are coverable. Links are worked out only for those who ask.
 */
class MovingDiscs
{
  public:
    /** Takes what MakeDiscCoverage() does, and always agrees with it. */
    MovingDiscs(const std::vector<Point>& sensors,
                const std::vector<double>& ranges,
                const std::vector<Point>& targets);

    // These throw std::invalid_argument if the place is not finite.
    void MoveSensor(uint32_t sensor, const Point& to);
    void MoveTarget(uint32_t target, const Point& to);

    /** @return a number that grows whenever something changes its place */
    uint64_t GetVersion() const;

    /** @return the targets that the sensor covers now, in no order */
    const std::vector<uint32_t>& GetTargets(uint32_t sensor);

    /** @return the targets that no sensor covers now, in no order */
    const std::vector<uint32_t>& GetUncoverable() const;

    /** @return all links as they are now */
    const CoverageMap& GetMap();

  private:
    static constexpr uint32_t NOBODY = std::numeric_limits<uint32_t>::max();

    struct View
    {
        uint64_t version{0};
        std::vector<uint32_t> targets;
    };

    bool Covers(uint32_t sensor, uint32_t target) const;

    /** Keeps the target's witness, or finds it another if there is one. */
    void Review(uint32_t target);
    void SetWitness(uint32_t target, uint32_t sensor);

    std::vector<double> m_ranges;
    PointGrid m_sensors;
    PointGrid m_targets;
    uint64_t m_version{1};
    std::vector<View> m_views;         //!< by sensor
    std::vector<uint32_t> m_witnesses; //!< by target, a sensor that covers it
    std::vector<uint32_t> m_uncoverable;
    std::vector<uint32_t> m_places; //!< by target, in that list
    CoverageMap m_map;
    uint64_t m_mapVersion{0};
};

} // namespace ns3::wsn

#endif // WSN_MOVING_DISCS_H
