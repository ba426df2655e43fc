// SPDX-License-Identifier: GPL-2.0-only

#include "moving-discs.h"

#include "disc.h"

#include <algorithm>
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
      m_wards(sensors.size()),
      m_places(targets.size(), NOWHERE),
      m_map(demand.Impose(MakeDiscCoverage(sensors, ranges, targets)))
{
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
    const auto isIt = [sensor](const Tie& witness) { return witness.other == sensor; };
    return std::any_of(m_witnesses[target].begin(), m_witnesses[target].end(), isIt);
}

bool
MovingDiscs::AddWitness(uint32_t sensor, uint32_t target)
{
    std::vector<Tie>& witnesses = m_witnesses[target];
    witnesses.push_back({sensor, static_cast<uint32_t>(m_wards[sensor].size())});
    m_wards[sensor].push_back({target, static_cast<uint32_t>(witnesses.size() - 1)});
    return witnesses.size() == m_demand.GetNeed(target);
}

void
MovingDiscs::Review(uint32_t target)
{
    for (const auto& [sensor, place] : m_witnesses[target])
    {
        const Tie moved = m_wards[sensor][place] = m_wards[sensor].back();
        m_witnesses[moved.other][moved.place].place = place;
        m_wards[sensor].pop_back();
    }
    m_witnesses[target].clear();
    const auto completes = [&](uint32_t sensor) {
        return Covers(sensor, target) && AddWitness(sensor, target);
    };
    SetCoverable(target, m_sensors.Find(m_targets.GetPoints()[target], completes));
}

void
MovingDiscs::SetCoverable(uint32_t target, bool coverable)
{
    const uint32_t place = m_places[target];
    if (coverable && place != NOWHERE)
    {
        m_uncoverable[place] = m_uncoverable.back();
        m_places[m_uncoverable.back()] = place;
        m_uncoverable.pop_back();
        m_places[target] = NOWHERE;
    }
    else if (!coverable && place == NOWHERE)
    {
        m_places[target] = static_cast<uint32_t>(m_uncoverable.size());
        m_uncoverable.push_back(target);
    }
}

void
MovingDiscs::MoveSensor(uint32_t sensor, const Point& to)
{
    if (!MovePoint(m_sensors, sensor, to))
    {
        return;
    }
    ++m_version;
    // From the back, as the last ward takes the place of one that goes.
    for (std::size_t i = m_wards[sensor].size(); i > 0; --i)
    {
        if (const uint32_t target = m_wards[sensor][i - 1].other; !Covers(sensor, target))
        {
            Review(target);
        }
    }
    m_targets.Find(to, [&](uint32_t target) {
        if (m_places[target] != NOWHERE && Covers(sensor, target) && !IsWitness(sensor, target))
        {
            SetCoverable(target, AddWitness(sensor, target));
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
    const std::vector<Tie>& witnesses = m_witnesses[target];
    const auto covers = [&](const Tie& witness) { return Covers(witness.other, target); };
    if (m_places[target] != NOWHERE || !std::all_of(witnesses.begin(), witnesses.end(), covers))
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
