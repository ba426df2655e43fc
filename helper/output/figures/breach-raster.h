// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BREACH_RASTER_H
#define WSN_BREACH_RASTER_H

#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/**
 * How long each target was breached in each of a bounded number of stretches of time, which
 * widen as time goes on. Times are in ns-3 time steps from the start of the run.
 */
class BreachRaster
{
  public:
    static constexpr int64_t MOST_COLUMNS = 256;
    static constexpr uint32_t MOST_ROWS = 200;

    /** Neighboring stretches in which a row's targets were breached for the same share of time. */
    struct Cell
    {
        uint32_t firstTarget;
        uint32_t lastTarget;
        int64_t start;
        int64_t end;
        double share;
    };

    /**
     * @param width of a stretch at first
     * @param periods in widths, each a multiple of the one before. Stretches widen to these where
     *        they can, so that they do not beat against a schedule that repeats.
     */
    BreachRaster(uint32_t targets, int64_t width, std::vector<int64_t> periods);

    void Add(uint32_t target, int64_t from, int64_t to);

    /** @return the cells that are not free of breach, if the picture ends at that time */
    std::vector<Cell> ListCells(int64_t end);

    int64_t GetWidth() const;
    uint32_t GetTargetsPerRow() const;

  private:
    void WidenFor(int64_t end);

    uint32_t m_targets;
    uint32_t m_targetsPerRow;
    int64_t m_firstWidth;
    int64_t m_width;
    std::vector<int64_t> m_periods;
    std::vector<std::vector<double>> m_rows;
};

} // namespace ns3::wsn

#endif // WSN_BREACH_RASTER_H
