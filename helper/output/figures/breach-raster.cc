// SPDX-License-Identifier: GPL-2.0-only

#include "breach-raster.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

BreachRaster::BreachRaster(uint32_t targets, int64_t width, std::vector<int64_t> periods)
    : m_targets(targets),
      m_targetsPerRow((targets + MOST_ROWS - 1) / MOST_ROWS),
      m_firstWidth(width),
      m_width(width),
      m_periods(std::move(periods)),
      m_rows((targets + m_targetsPerRow - 1) / m_targetsPerRow, std::vector<double>(MOST_COLUMNS))
{
}

void
BreachRaster::WidenFor(int64_t end)
{
    while ((end - 1) / m_width >= MOST_COLUMNS)
    {
        const int64_t widths = m_width / m_firstWidth;
        const auto period = std::upper_bound(m_periods.begin(), m_periods.end(), widths);
        int64_t factor = 2;
        for (const int64_t prime : {13, 11, 7, 5, 3, 2})
        {
            if (period != m_periods.end() && *period % (widths * prime) == 0)
            {
                factor = prime;
            }
        }
        for (std::vector<double>& row : m_rows)
        {
            for (int64_t column = 1; column < MOST_COLUMNS; ++column)
            {
                row[column / factor] += std::exchange(row[column], 0);
            }
        }
        m_width *= factor;
    }
}

void
BreachRaster::Add(uint32_t target, int64_t from, int64_t to)
{
    WidenFor(to);
    std::vector<double>& row = m_rows[target / m_targetsPerRow];
    while (from < to)
    {
        const int64_t length = std::min(to - from, m_width - from % m_width);
        row[from / m_width] += static_cast<double>(length);
        from += length;
    }
}

std::vector<BreachRaster::Cell>
BreachRaster::ListCells(int64_t end)
{
    WidenFor(end);
    std::vector<Cell> cells;
    for (uint32_t first = 0; first < m_targets; first += m_targetsPerRow)
    {
        const uint32_t count = std::min(m_targetsPerRow, m_targets - first);
        for (int64_t start = 0; start < end; start += std::min(m_width, end - start))
        {
            const int64_t length = std::min(m_width, end - start);
            const double exact = m_rows[first / m_targetsPerRow][start / m_width] /
                                 static_cast<double>(length) / count;
            const double share = std::round(exact * 1e9) / 1e9;
            if (!cells.empty() && cells.back().firstTarget == first && cells.back().end == start &&
                cells.back().share == share)
            {
                cells.back().end += length;
            }
            else if (share > 0)
            {
                cells.push_back({first, first + count - 1, start, start + length, share});
            }
        }
    }
    return cells;
}

int64_t
BreachRaster::GetWidth() const
{
    return m_width;
}

uint32_t
BreachRaster::GetTargetsPerRow() const
{
    return m_targetsPerRow;
}

} // namespace ns3::wsn
