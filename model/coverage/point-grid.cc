// SPDX-License-Identifier: GPL-2.0-only

#include "point-grid.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

PointGrid::PointGrid(const std::vector<Point>& points, double reach)
    : m_points(points),
      m_cellsPerMeter(1 / std::max(1.01 * reach, 1e-100)), // the margin is for rounding
      m_places(points.size())
{
    while (m_mask < 4 * points.size())
    {
        m_mask = 2 * m_mask + 1;
    }
    // It is odd, so that a column of cells goes through all buckets. The nine differ.
    m_stride = static_cast<std::size_t>(std::sqrt(static_cast<double>(m_mask))) | 1;
    const std::size_t left = m_mask;
    const std::size_t down = m_mask + 1 - m_stride;
    m_neighbors =
        {0, 1, left, m_stride, down, m_stride + 1, m_stride + left, down + 1, down + left};
    m_buckets.resize(m_mask + 1);
    for (uint32_t index = 0; index < points.size(); ++index)
    {
        File(index, Locate(points[index]));
    }
}

std::size_t
PointGrid::Locate(const Point& at) const
{
    const auto findCell = [this](double meters) {
        constexpr double EDGE = 1e12; // beyond it, a double no longer tells cells apart well
        return static_cast<std::size_t>(std::clamp(meters * m_cellsPerMeter, -EDGE, EDGE) + EDGE);
    };
    return (findCell(at.x) + findCell(at.y) * m_stride) & m_mask;
}

void
PointGrid::File(uint32_t index, std::size_t bucket)
{
    m_places[index] = {bucket, m_buckets[bucket].size()};
    m_buckets[bucket].push_back(index);
}

void
PointGrid::Move(uint32_t index, const Point& to)
{
    m_points[index] = to;
    const auto [before, place] = m_places[index];
    if (const std::size_t bucket = Locate(to); bucket != before)
    {
        std::vector<uint32_t>& left = m_buckets[before];
        left[place] = left.back();
        m_places[left.back()].second = place;
        left.pop_back();
        File(index, bucket);
    }
}

} // namespace ns3::wsn
