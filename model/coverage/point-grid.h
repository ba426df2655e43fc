// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_POINT_GRID_H
#define WSN_POINT_GRID_H

#include "ns3/wsn-geometry.h"

#include <array>
#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/**
 * Points that move, filed by the square cell that they are in. A move takes constant time, and a
 * small part of what an R-tree takes. Cells far apart share a bucket, so the plane has no edge.
 */
class PointGrid
{
  public:
    /** @param reach the greatest distance at which Find() has to find a point */
    PointGrid(const std::vector<Point>& points, double reach);

    const std::vector<Point>& GetPoints() const
    {
        return m_points;
    }

    void Move(uint32_t index, const Point& to);

    /**
     * Calls test(index) on each point within reach and on some others, near ones first.
     * @return whether it has returned true, which ends the search
     */
    template <typename Test>
    bool Find(const Point& at, const Test& test) const
    {
        const std::size_t middle = Locate(at);
        for (const std::size_t offset : m_neighbors)
        {
            for (const uint32_t index : m_buckets[(middle + offset) & m_mask])
            {
                if (test(index))
                {
                    return true;
                }
            }
        }
        return false;
    }

  private:
    std::size_t Locate(const Point& at) const;
    void File(uint32_t index, std::size_t bucket);

    std::vector<Point> m_points;
    double m_cellsPerMeter;
    std::size_t m_mask{15};
    std::size_t m_stride{0}; //!< from a bucket to that of the next row's cell
    std::array<std::size_t, 9>
        m_neighbors{}; //!< likewise, to those of its own and the eight around
    std::vector<std::vector<uint32_t>> m_buckets;
    std::vector<std::pair<std::size_t, std::size_t>>
        m_places; //!< by point: bucket, and place there
};

} // namespace ns3::wsn

#endif // WSN_POINT_GRID_H
