// SPDX-License-Identifier: GPL-2.0-only

#include "thrifty-covers.h"

#include "cover-search.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ns3::wsn
{

namespace
{

/** What the greedy choice of one cover takes, for each link and each sensor that it looks at. */
constexpr double LINK_WORK = 0.12;
constexpr double SENSOR_WORK = 1.2;

/** Some of the free sensors, as a map of their own. Its scans meet few sensors that are taken. */
class Shelf
{
  public:
    Shelf(const CoverProblem& problem, const Sensors& sensors)
        : m_draft(problem.Restrict(sensors)),
          m_map(m_draft.GetProblem().map),
          m_costs(sensors.size(), 1),
          m_scarcity(m_map.GetTargetCount(), 0),
          m_linkCost(1.5 * m_map.GetSensorCount() /
                     std::max(1.0, static_cast<double>(m_map.GetLinkCount()))),
          m_fresh((sensors.size() / BLOCK + 1) * BLOCK, TAKEN)
    {
        for (uint32_t sensor = 0; sensor < sensors.size(); ++sensor)
        {
            const IndexRange own = m_map.GetTargets(sensor);
            const auto add = [this](double sum, uint32_t target) {
                return sum + m_draft.GetWorth(target);
            };
            const double size = m_draft.IsPlain()
                                    ? static_cast<double>(own.size())
                                    : std::accumulate(own.begin(), own.end(), 0.0, add);
            m_costs[sensor] += m_linkCost * size;
            m_fresh[sensor] = static_cast<float>((1 - 0.12) * size);
        }
    }

    /** Has a link to the target cost 1 + so many times as much as others. @return the work */
    double SetScarcity(uint32_t target, double scarcity)
    {
        const double change = scarcity - m_scarcity[target];
        if (std::abs(change) < 0.05 * (1 + scarcity))
        {
            return 1;
        }
        m_scarcity[target] = scarcity;
        const IndexRange sensors = m_map.GetSensors(target);
        const double rise = m_linkCost * change * m_draft.GetWorth(target);
        for (const uint32_t sensor : sensors)
        {
            m_costs[sensor] += rise;
        }
        return 1 + LINK_WORK * static_cast<double>(sensors.size());
    }

    /** @return a cover, which leaves the shelf; empty if there is none */
    Sensors Take(Dice& dice, Budget budget)
    {
        if (m_draft.GetProblem().GetAllowed() < 0)
        {
            return {};
        }
        m_draft.Assign({});
        BuildGreedily();
        budget.Spend(LINK_WORK * static_cast<double>(m_map.GetLinkCount()) +
                     SENSOR_WORK * m_map.GetSensorCount());
        if (m_draft.GetShortfall() > 0)
        {
            return {};
        }
        Sensors cover = SeekCheaperCover(m_draft, {m_costs}, dice, budget.SplitShare(1));
        for (const uint32_t sensor : cover)
        {
            m_costs[sensor] = UNAVAILABLE;
            m_fresh[sensor] = TAKEN;
        }
        return cover;
    }

  private:
    static constexpr std::size_t BLOCK = 32;
    static constexpr float TAKEN = -1e30F;

    /** Each pass takes the sensors whose merit is within a little of the best of the last. */
    void BuildGreedily()
    {
        m_merits = m_fresh;
        for (float bar = -TAKEN; m_draft.GetShortfall() > 0 && bar > TAKEN;)
        {
            float best = TAKEN;
            for (std::size_t first = 0; first < m_merits.size(); first += BLOCK)
            {
                int better = 0; // the compiler looks at several at once
                for (std::size_t i = first; i < first + BLOCK; ++i)
                {
                    better |= m_merits[i] > best ? 1 : 0;
                }
                for (std::size_t i = first; better != 0 && i < first + BLOCK; ++i)
                {
                    if (m_merits[i] >= bar)
                    {
                        Add(static_cast<uint32_t>(i));
                    }
                    best = std::max(best, m_merits[i]);
                }
            }
            bar = best - std::max(0.2F, 0.01F * best);
        }
    }

    /** Adds the sensor if it is of use. One more on a target that it covers is then a waste. */
    void Add(uint32_t sensor)
    {
        m_merits[sensor] = TAKEN;
        if (m_draft.GetShortfall() <= 0 || m_draft.CountOpen(sensor) == 0)
        {
            return;
        }
        m_draft.VisitOpen(sensor, [this](uint32_t target) {
            if (m_draft.GetLack(target) > 1)
            {
                return;
            }
            const auto loss =
                static_cast<float>(m_draft.GetWorth(target) * (1 + 0.1 * m_scarcity[target]));
            for (const uint32_t other : m_map.GetSensors(target))
            {
                m_merits[other] -= loss;
            }
        });
        m_draft.Add(sensor);
    }

    CoverDraft m_draft;
    CoverageMap m_map;
    Costs m_costs;
    std::vector<double> m_scarcity; //!< by target
    double m_linkCost;              //!< where a seat costs 1
    std::vector<float> m_fresh;     //!< by sensor, its merit for an empty cover
    std::vector<float> m_merits;    //!< and for the draft
};

class ThriftySearch
{
  public:
    ThriftySearch(const CoverProblem& problem, double size, Dice& dice)
        : m_problem(problem),
          m_dice(dice),
          m_size(size),
          m_stock(problem.map.GetSensorCount()),
          m_free(m_stock.size()),
          m_taken(m_stock.size(), false)
    {
        std::iota(m_stock.begin(), m_stock.end(), 0);
        for (uint32_t target = 0; target < problem.map.GetTargetCount(); ++target)
        {
            m_supply.push_back(static_cast<double>(problem.map.GetSensors(target).size()));
            m_turns.push_back(m_supply.back() / problem.map.GetNeed(target));
        }
    }

    std::vector<Sensors> Run(Budget& budget)
    {
        const double lookWork =
            SENSOR_WORK + LINK_WORK * static_cast<double>(m_problem.map.GetLinkCount()) /
                              m_problem.map.GetSensorCount();
        for (double least = 20 * m_size; !budget.IsSpent() && CountCoversLeft() > 0;)
        {
            // A shelf is as large as leaves some of each cover's budget for its search.
            const double affordable =
                0.7 * budget.EstimateWorkLeft() / CountCoversLeft() / lookWork;
            const auto count = static_cast<std::size_t>(
                std::min(std::max(least, affordable), static_cast<double>(m_stock.size())));
            const bool whole = count == m_stock.size();
            if (!UseShelf(count, budget))
            {
                if (whole)
                {
                    break;
                }
                least = 2.0 * static_cast<double>(count);
            }
        }
        return std::move(m_covers);
    }

  private:
    /** @return about how many more covers there will be; 0 only if none */
    double CountCoversLeft() const
    {
        std::vector<uint32_t> targets(m_supply.size());
        std::iota(targets.begin(), targets.end(), 0);
        const auto isRicher = [this](uint32_t a, uint32_t b) { return m_turns[a] > m_turns[b]; };
        const auto last = SelectQuota(targets.begin(),
                                      targets.end(),
                                      m_problem.quota,
                                      Demand::Of(m_problem.map),
                                      isRicher)
                              .first;
        const uint32_t poorest = *std::max_element(targets.begin(), last, isRicher);
        return std::min(m_turns[poorest], std::max(1.0, static_cast<double>(m_free) / m_size));
    }

    /** Takes covers from so many random sensors, until a third are gone. @return false if sooner */
    bool UseShelf(std::size_t count, Budget& budget)
    {
        for (std::size_t i = 0; i < count; ++i)
        {
            std::swap(m_stock[i], m_stock[i + Dice::Scale(m_dice.Roll(), m_stock.size() - i)]);
        }
        const Sensors sensors(m_stock.begin(),
                              m_stock.begin() + static_cast<std::ptrdiff_t>(count));
        Shelf shelf(m_problem, sensors);
        budget.Spend(3.0 * static_cast<double>(count * m_problem.map.GetLinkCount()) /
                     m_problem.map.GetSensorCount());
        bool found = true;
        while (found && 3 * (m_stock.size() - m_free) < count && !budget.IsSpent())
        {
            const double covers = std::max(1.0, CountCoversLeft());
            Budget part = budget.SplitShare(1 / (covers + 1));
            for (uint32_t target = 0; target < m_supply.size(); ++target)
            {
                // How many sensors it can waste, for each cover to come.
                const double spare = (1 + std::max(0.0, m_turns[target] - covers)) / covers;
                part.Spend(shelf.SetScarcity(target, 0.3 / (spare * spare)));
            }
            Sensors cover = shelf.Take(m_dice, part.SplitShare(1));
            found = !cover.empty();
            for (uint32_t& sensor : cover)
            {
                sensor = sensors[sensor];
            }
            Keep(std::move(cover));
        }
        m_stock.erase(std::remove_if(m_stock.begin(),
                                     m_stock.end(),
                                     [this](uint32_t sensor) { return m_taken[sensor]; }),
                      m_stock.end());
        return found;
    }

    void Keep(Sensors cover)
    {
        if (cover.empty())
        {
            return;
        }
        const Demand& demand = Demand::Of(m_problem.map);
        for (const uint32_t sensor : cover)
        {
            m_taken[sensor] = true;
            for (const uint32_t target : m_problem.map.GetTargets(sensor))
            {
                m_turns[target] = --m_supply[target] / demand.GetNeed(target);
            }
        }
        m_free -= cover.size();
        m_size += 0.2 * (static_cast<double>(cover.size()) - m_size);
        std::sort(cover.begin(), cover.end());
        m_covers.push_back(std::move(cover));
    }

    const CoverProblem& m_problem;
    Dice& m_dice;
    double m_size;   //!< of the latest covers
    Sensors m_stock; //!< the sensors that were free before this shelf
    std::size_t m_free;
    std::vector<bool> m_taken;
    std::vector<double> m_supply; //!< by target, its free sensors
    std::vector<double> m_turns;  //!< and those, over its need
    std::vector<Sensors> m_covers;
};

} // namespace

std::vector<Sensors>
TakeThriftyCovers(const CoverProblem& problem, double size, Dice& dice, Budget budget)
{
    return ThriftySearch(problem, size, dice).Run(budget);
}

} // namespace ns3::wsn
