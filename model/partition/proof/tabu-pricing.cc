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
        : m_problem(problem),
          m_prices(prices),
          m_now(start),
          m_open(problem.targets.GetWidth()),
          m_freeFrom(prices.size(), 0)
    {
        for (const uint32_t sensor : start.sensors)
        {
            m_freeFrom[sensor] = NONE;
        }
        m_tally.Count(m_problem, start.sensors);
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
        if (m_now.sensors.size() < m_problem.bandwidth)
        {
            TryEntries(m_tally.GetShortBy(1), {0, NONE, NONE}, best);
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
        m_tally.Count(m_problem, sensors);
        m_now.covered = m_tally.GetCovered();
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
        const uint64_t* bare = m_tally.GetShortBy(0);
        const Move exit{m_prices[sensor] - m_problem.parts * m_problem.Weigh(sensor, bare),
                        sensor,
                        NONE};
        best = exit.gain >= best.gain ? exit : best;
        const uint64_t* own = m_problem.targets.GetRow(sensor);
        for (std::size_t word = 0; word < m_open.size(); ++word)
        {
            m_open[word] = (m_tally.GetShortBy(1)[word] & ~own[word]) | (bare[word] & own[word]);
        }
        TryEntries(m_open.data(), exit, best);
    }

    /** @param open the targets that lack one sensor */
    void TryEntries(const uint64_t* open, const Move& exit, Move& best) const
    {
        for (uint32_t sensor = 0; sensor < m_prices.size(); ++sensor)
        {
            const Stake fresh = m_problem.Weigh(sensor, open);
            const int64_t gain = exit.gain + m_problem.parts * fresh - m_prices[sensor];
            if (gain > best.gain && fresh > 0 && m_freeFrom[sensor] <= m_step)
            {
                best = {gain, exit.leaving, sensor};
            }
        }
    }

    const Problem& m_problem;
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
                 (static_cast<double>(prices.size()) * (problem.GetRowWork() + 2));
    for (uint32_t step = 0; step < 2 * problem.bandwidth + 4 && !budget.IsSpent(); ++step)
    {
        budget.Spend(stepWork);
        if (!WithHardwarePopcount([&] { return search.Step(); }))
        {
            break;
        }
        if (GetProfit(problem, search.GetColumn(), prices) > GetProfit(problem, best, prices))
        {
            best = search.GetColumn();
        }
    }
    return best;
}

} // namespace ns3::wsn
