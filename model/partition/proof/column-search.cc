// SPDX-License-Identifier: GPL-2.0-only

#include "column-search.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

/**
 * Walks the columns of a least profit. At a node, each sensor claims an equal share of each of its
 * targets' stakes with the others that the target lacks. No set of them adds more than its claims,
 * so the best gains at a node bound all that lies beneath it.
 */
class ColumnSearch
{
  public:
    /**
     * @param withLosses whether a column may hold sensors that do not pay their price. Under needs
     *        it always may, as the best column can depend on them.
     */
    ColumnSearch(const Problem& problem, const Prices& prices, int64_t least, bool withLosses)
        : m_problem(problem),
          m_prices(prices),
          m_least(least),
          m_withLosses(withLosses || problem.HasNeeds()),
          m_levels(problem.bandwidth + 1)
    {
        std::vector<Candidate> everyone;
        everyone.reserve(prices.size());
        for (uint32_t sensor = 0; sensor < prices.size(); ++sensor)
        {
            everyone.push_back({0, sensor});
        }
        m_levels[0].tally.Count(problem, {});
        Rank(everyone, 0);
    }

    /** @return the next column; nothing at the end, or once the budget is spent */
    std::optional<Column> FindNext(Budget& budget)
    {
        while (!m_complete && !budget.IsSpent())
        {
            const bool found = WithHardwarePopcount([this] { return Advance(); });
            budget.Spend(m_steps * (0.8 + 0.05 * m_problem.GetRowWork() * m_problem.mostNeed));
            if (found)
            {
                Column column{m_chosen, m_levels[m_chosen.size()].tally.GetCovered()};
                std::sort(column.sensors.begin(), column.sensors.end());
                return column;
            }
        }
        return std::nullopt;
    }

    void RaiseLeast(int64_t least)
    {
        m_least = least;
    }

    bool IsComplete() const
    {
        return m_complete;
    }

  private:
    struct Candidate
    {
        int64_t gain;
        uint32_t sensor;

        bool operator<(const Candidate& other) const
        {
            return gain != other.gain ? gain > other.gain : sensor < other.sensor;
        }
    };

    /** The node at which as many sensors are chosen as the level's index. */
    struct Level
    {
        int64_t profit{0};
        int64_t cost{0};
        Tally tally;
        std::vector<Candidate> candidates; //!< best first; a child takes only later ones
        std::size_t next{0};
    };

    std::size_t GetRoom() const
    {
        return m_levels.size() - 1 - m_chosen.size();
    }

    /** @return the sum of the positive gains of `count` candidates from `first` on */
    static int64_t SumGains(const std::vector<Candidate>& candidates,
                            std::size_t first,
                            std::size_t count)
    {
        int64_t sum = 0;
        for (std::size_t i = first; i < std::min(candidates.size(), first + count); ++i)
        {
            sum += std::max<int64_t>(0, candidates[i].gain);
        }
        return sum;
    }

    /** @return in parts, rounded up, of the targets that lack no more than so many sensors */
    int64_t Claim(uint32_t sensor, const Tally& tally, int64_t mostLack) const
    {
        int64_t claim = m_problem.parts * m_problem.Weigh(sensor, tally.GetShortBy(1));
        for (int64_t lack = 2; lack <= mostLack; ++lack)
        {
            claim +=
                (m_problem.parts * m_problem.Weigh(sensor, tally.GetShortBy(lack)) + lack - 1) /
                lack;
        }
        return claim;
    }

    /**
     * Gives the current level those of the parent's candidates, from `first` on, that can serve.
     */
    void Rank(const std::vector<Candidate>& parents, std::size_t first)
    {
        Level& level = m_levels[m_chosen.size()];
        std::vector<Candidate>& candidates = level.candidates;
        const std::size_t room = GetRoom();
        level.next = 0;
        candidates.resize(room > 0 ? parents.size() - first : 0);
        m_steps += 4 + candidates.size();
        const auto mostLack = static_cast<int64_t>(std::min<std::size_t>(room, m_problem.mostNeed));
        std::size_t kept = 0;
        for (std::size_t i = 0; i < candidates.size(); ++i)
        {
            const uint32_t sensor = parents[first + i].sensor;
            const int64_t claim = Claim(sensor, level.tally, mostLack);
            const int64_t gain = claim - m_prices[sensor];
            candidates[kept] = {gain, sensor};
            kept += (m_withLosses ? claim : gain) > 0 ? 1 : 0;
        }
        candidates.resize(kept);
        if (kept == 0)
        {
            return;
        }

        const auto rest = candidates.begin() + static_cast<std::ptrdiff_t>(std::min(room, kept));
        std::partial_sort(candidates.begin(), rest, candidates.end());
        const int64_t needed = m_least - level.profit - SumGains(candidates, 0, room - 1);
        const auto isUseless = [&](const Candidate& candidate) { return candidate.gain < needed; };
        const auto last = std::remove_if(rest, candidates.end(), isUseless);
        std::sort(rest, last);
        candidates.erase(last, candidates.end());
    }

    /** Searches for a while. @return whether it stopped at a column */
    bool Advance()
    {
        for (m_steps = 0; m_steps < 20'000;)
        {
            Level& level = m_levels[m_chosen.size()];
            const std::vector<Candidate>& candidates = level.candidates;
            if (level.next == candidates.size() ||
                level.profit + candidates[level.next].gain +
                        SumGains(candidates, level.next + 1, GetRoom() - 1) <
                    m_least)
            {
                m_complete = m_chosen.empty();
                if (m_complete)
                {
                    break;
                }
                m_chosen.pop_back();
                continue;
            }

            const Candidate& pick = candidates[level.next++];
            m_chosen.push_back(pick.sensor);
            Level& child = m_levels[m_chosen.size()];
            child.tally.Extend(m_problem, level.tally, pick.sensor);
            child.cost = level.cost + m_prices[pick.sensor];
            child.profit = m_problem.parts * child.tally.GetCovered() - child.cost;
            Rank(candidates, level.next);
            if (child.profit >= m_least && IsLean())
            {
                return true;
            }
        }
        return false;
    }

    /** @return whether each chosen sensor is needed by some target */
    bool IsLean()
    {
        m_steps += 2 * m_chosen.size();
        const uint64_t* bare = m_levels[m_chosen.size()].tally.GetShortBy(0);
        return std::all_of(m_chosen.begin(), m_chosen.end(), [&](uint32_t sensor) {
            return m_problem.Weigh(sensor, bare) > 0;
        });
    }

    const Problem& m_problem;
    const Prices& m_prices;
    int64_t m_least;
    bool m_withLosses;
    std::vector<Level> m_levels;
    std::vector<uint32_t> m_chosen;
    uint32_t m_steps{0};
    bool m_complete{false};
};

} // namespace

std::vector<Column>
FindBestColumns(const Problem& problem,
                const Prices& prices,
                int64_t toBeat,
                Budget& budget,
                bool& complete)
{
    ColumnSearch search(problem, prices, toBeat + 1, false);
    std::vector<Column> columns;
    while (std::optional<Column> column = search.FindNext(budget))
    {
        search.RaiseLeast(GetProfit(problem, *column, prices) + 1);
        columns.push_back(std::move(*column));
    }
    complete = search.IsComplete();
    return columns;
}

std::optional<ColumnPool>
ListColumns(const Problem& problem, const Prices& prices, int64_t leastProfit, Budget& budget)
{
    ColumnSearch search(problem, prices, leastProfit, true);
    ColumnPool pool(problem);
    while (std::optional<Column> column = search.FindNext(budget))
    {
        if (!pool.Add(column->sensors, column->covered))
        {
            return std::nullopt;
        }
    }
    return search.IsComplete() ? std::optional(std::move(pool)) : std::nullopt;
}

} // namespace ns3::wsn
