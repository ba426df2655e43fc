// SPDX-License-Identifier: GPL-2.0-only

#include "tabu-pricing.h"

#include <algorithm>
#include <limits>

namespace ns3::wsn
{

namespace
{

constexpr uint32_t NONE = std::numeric_limits<uint32_t>::max();

class TabuSearch
{
  public:
    TabuSearch(const Problem& problem, const Prices& prices, const Column& start)
        : m_targets(problem.targets),
          m_bandwidth(problem.bandwidth),
          m_prices(prices),
          m_now(start),
          m_freeFrom(prices.size(), 0)
    {
        for (const uint32_t sensor : start.sensors)
        {
            m_freeFrom[sensor] = NONE;
        }
        m_tally.Count(m_targets, start.sensors);
    }

    const Column& GetColumn() const
    {
        return m_now;
    }

    /** Adds, drops or replaces a sensor, whichever pays best. @return false if none can be */
    bool Step()
    {
        constexpr uint32_t BAN_STEPS = 6;
        Move best;
        if (m_now.sensors.size() < m_bandwidth)
        {
            TryEntries(m_tally.never, {0, NONE, NONE}, best);
        }
        for (const uint32_t sensor : m_now.sensors)
        {
            if (sensor != m_newest)
            {
                TryExit(sensor, best);
            }
        }

        std::vector<uint32_t>& sensors = m_now.sensors;
        if (best.leaving != NONE)
        {
            sensors.erase(std::find(sensors.begin(), sensors.end(), best.leaving));
            m_freeFrom[best.leaving] = m_step + BAN_STEPS;
        }
        if (best.joining != NONE)
        {
            sensors.insert(std::lower_bound(sensors.begin(), sensors.end(), best.joining),
                           best.joining);
            m_freeFrom[best.joining] = NONE;
        }
        m_newest = best.joining;
        ++m_step;
        m_tally.Count(m_targets, sensors);
        m_now.covered = m_tally.covered;
        return best.leaving != NONE || best.joining != NONE;
    }

  private:
    struct Move
    {
        int64_t gain{std::numeric_limits<int64_t>::min()};
        uint32_t leaving{NONE};
        uint32_t joining{NONE};
    };

    void TryExit(uint32_t sensor, Move& best)
    {
        const Move exit{m_prices[sensor] - PARTS * CountCommon(m_targets, sensor, m_tally.once),
                        sensor,
                        NONE};
        best = exit.gain >= best.gain ? exit : best;
        m_open = m_tally.never;
        for (std::size_t word = 0; word < m_open.size(); ++word)
        {
            m_open[word] |= m_targets.GetRow(sensor)[word] & m_tally.once[word];
        }
        TryEntries(m_open, exit, best);
    }

    void TryEntries(const std::vector<uint64_t>& open, const Move& exit, Move& best) const
    {
        for (uint32_t sensor = 0; sensor < m_prices.size(); ++sensor)
        {
            const int64_t fresh = CountCommon(m_targets, sensor, open);
            const int64_t gain = exit.gain + PARTS * fresh - m_prices[sensor];
            if (gain > best.gain && fresh > 0 && m_freeFrom[sensor] <= m_step)
            {
                best = {gain, exit.leaving, sensor};
            }
        }
    }

    const BitRows& m_targets;
    uint32_t m_bandwidth;
    const Prices& m_prices;
    Column m_now;
    Tally m_tally;
    std::vector<uint64_t> m_open;
    std::vector<uint32_t> m_freeFrom; //!< the step from which each sensor may join
    uint32_t m_newest{NONE};          //!< may not leave at once
    uint32_t m_step{0};
};

} // namespace

Column
ImproveColumn(const Problem& problem, const Prices& prices, const Column& start, Budget& budget)
{
    TabuSearch search(problem, prices, start);
    Column best = start;
    const double stepWork =
        20 + 0.04 * problem.bandwidth *
                 static_cast<double>(prices.size() * (problem.targets.GetWidth() + 2));
    for (uint32_t step = 0; step < 2 * problem.bandwidth + 4 && !budget.IsSpent(); ++step)
    {
        budget.Spend(stepWork);
        if (!WithHardwarePopcount([&] { return search.Step(); }))
        {
            break;
        }
        if (GetProfit(search.GetColumn(), prices) > GetProfit(best, prices))
        {
            best = search.GetColumn();
        }
    }
    return best;
}

} // namespace ns3::wsn
