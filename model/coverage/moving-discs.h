// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MOVING_DISCS_H
#define WSN_MOVING_DISCS_H

#include "demand.h"
#include "point-grid.h"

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
    static constexpr uint32_t NOWHERE = std::numeric_limits<uint32_t>::max();

    struct View
    {
        uint64_t version{0};
        std::vector<uint32_t> targets;
    };

    /** One end of the tie between a target and a witness. */
    struct Tie
    {
        uint32_t other; //!< the sensor, or the target
        uint32_t place; //!< of the other end, in that one's list
    };

    bool Covers(uint32_t sensor, uint32_t target) const;

    bool IsWitness(uint32_t sensor, uint32_t target) const;

    /** @return whether the target has as many as it needs now */
    bool AddWitness(uint32_t sensor, uint32_t target);

    /** Finds the target's witnesses anew. */
    void Review(uint32_t target);
    void SetCoverable(uint32_t target, bool coverable);

    Demand m_demand;
    std::vector<double> m_ranges;
    PointGrid m_sensors;
    PointGrid m_targets;
    uint64_t m_version{1};
    std::vector<View> m_views; //!< by sensor

    /** By target, as many sensors that cover it as it needs; or else all that do. */
    std::vector<std::vector<Tie>> m_witnesses;
    std::vector<std::vector<Tie>> m_wards; //!< by sensor, the targets whose witness it is
    std::vector<uint32_t> m_uncoverable;
    std::vector<uint32_t> m_places; //!< by target, in that list; or NOWHERE
    CoverageMap m_map;
    uint64_t m_mapVersion{1};
};

} // namespace ns3::wsn

#endif // WSN_MOVING_DISCS_H
