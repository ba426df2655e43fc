// SPDX-License-Identifier: GPL-2.0-only

#include "moving-discs.h"

#include "disc.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

namespace
{

double
FindLongestReach(const std::vector<Point>& sensors,
                 const std::vector<double>& ranges,
                 const std::vector<Point>& targets)
{
    CheckDiscs(sensors, ranges);
    CheckFinite(targets);
    return ranges.empty() ? 0 : GetReach(*std::max_element(ranges.begin(), ranges.end()));
}

/** @return whether that is another place than the point had */
bool
MovePoint(PointGrid& grid, uint32_t index, const Point& to)
{
    const Point& from = grid.GetPoints()[index];
    if (from.x == to.x && from.y == to.y && from.z == to.z)
    {
        return false;
    }
    CheckFinite(to);
    grid.Move(index, to);
    return true;
}

} // namespace

MovingDiscs::MovingDiscs(const std::vector<Point>& sensors,
                         const std::vector<double>& ranges,
                         const std::vector<Point>& targets,
                         const Demand& demand)
    : m_demand(demand),
      m_ranges(ranges),
      m_sensors(sensors, FindLongestReach(sensors, ranges, targets)),
      m_targets(targets, FindLongestReach(sensors, ranges, targets)),
      m_views(sensors.size()),
      m_witnesses(targets.size()),
      m_uncoverable(targets.size()),
      m_map(demand.Impose(MakeDiscCoverage(sensors, ranges, targets)))
{
    std::iota(m_uncoverable.begin(), m_uncoverable.end(), 0);
    m_places = m_uncoverable;
    for (uint32_t target = 0; target < targets.size(); ++target)
    {
        Review(target);
    }
}

bool
MovingDiscs::Covers(uint32_t sensor, uint32_t target) const
{
    return IsWithin(m_sensors.GetPoints()[sensor],
                    GetReach(m_ranges[sensor]),
                    m_targets.GetPoints()[target]);
}

bool
MovingDiscs::IsWitness(uint32_t sensor, uint32_t target) const
{
    const std::vector<uint32_t>& witnesses = m_witnesses[target];
    return std::count(witnesses.begin(), witnesses.end(), sensor) > 0;
}

bool
MovingDiscs::IsCoverable(uint32_t target) const
{
    return m_witnesses[target].size() == m_demand.GetNeed(target);
}

void
MovingDiscs::Review(uint32_t target)
{
    const bool wasCoverable = IsCoverable(target);
    m_witnesses[target].clear();
    m_sensors.Find(m_targets.GetPoints()[target], [&](uint32_t sensor) {
        if (!Covers(sensor, target))
        {
            return false;
        }
        m_witnesses[target].push_back(sensor);
        return IsCoverable(target);
    });
    Relist(target, wasCoverable);
}

void
MovingDiscs::Relist(uint32_t target, bool wasCoverable)
{
    if (IsCoverable(target) == wasCoverable)
    {
        return;
    }
    if (wasCoverable)
    {
        m_places[target] = static_cast<uint32_t>(m_uncoverable.size());
        m_uncoverable.push_back(target);
        return;
    }
    m_uncoverable[m_places[target]] = m_uncoverable.back();
    m_places[m_uncoverable.back()] = m_places[target];
    m_uncoverable.pop_back();
}

void
MovingDiscs::MoveSensor(uint32_t sensor, const Point& to)
{
    const Point from = m_sensors.GetPoints()[sensor];
    if (!MovePoint(m_sensors, sensor, to))
    {
        return;
    }
    ++m_version;
    m_targets.Find(from, [&](uint32_t target) {
        if (IsWitness(sensor, target) && !Covers(sensor, target))
        {
            Review(target);
        }
        return false;
    });
    m_targets.Find(to, [&](uint32_t target) {
        if (!IsCoverable(target) && Covers(sensor, target) && !IsWitness(sensor, target))
        {
            m_witnesses[target].push_back(sensor);
            Relist(target, false);
        }
        return m_uncoverable.empty();
    });
}

void
MovingDiscs::MoveTarget(uint32_t target, const Point& to)
{
    if (!MovePoint(m_targets, target, to))
    {
        return;
    }
    ++m_version;
    const std::vector<uint32_t>& witnesses = m_witnesses[target];
    const auto covers = [&](uint32_t sensor) { return Covers(sensor, target); };
    if (!IsCoverable(target) || !std::all_of(witnesses.begin(), witnesses.end(), covers))
    {
        Review(target);
    }
}

uint64_t
MovingDiscs::GetVersion() const
{
    return m_version;
}

const std::vector<uint32_t>&
MovingDiscs::GetTargets(uint32_t sensor)
{
    View& view = m_views[sensor];
    if (std::exchange(view.version, m_version) != m_version)
    {
        view.targets.clear();
        m_targets.Find(m_sensors.GetPoints()[sensor], [&](uint32_t target) {
            if (Covers(sensor, target))
            {
                view.targets.push_back(target);
            }
            return false;
        });
    }
    return view.targets;
}

const std::vector<uint32_t>&
MovingDiscs::GetUncoverable() const
{
    return m_uncoverable;
}

const CoverageMap&
MovingDiscs::GetMap()
{
    if (std::exchange(m_mapVersion, m_version) != m_version)
    {
        m_map = m_demand.Impose(
            MakeDiscCoverage(m_sensors.GetPoints(), m_ranges, m_targets.GetPoints()));
    }
    return m_map;
}

} // namespace ns3::wsn
