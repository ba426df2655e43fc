// SPDX-License-Identifier: GPL-2.0-only

#include "greedy-fill.h"

#include "covers.h"
#include "credit-cover.h"
#include "gap-scanner.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <type_traits>
#include <utility>

namespace ns3::wsn
{

namespace
{

template <typename Cover>
class GreedyFill
{
  public:
    GreedyFill(Placement& placement, Cover& cover, Budget& budget, double cost)
        : m_placement(placement),
          m_cover(cover),
          m_budget(budget),
          m_cost(cost),
          m_positions(placement.GetMap().GetSensorCount())
    {
        const CoverageMap& map = placement.GetMap();
        for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
        {
            m_sizes.push_back(Demand::Of(map).IsPlain()
                                  ? static_cast<double>(map.GetTargets(sensor).size())
                                  : GetGain(sensor, 0));
        }
        for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
        {
            if (placement.GetSubset(sensor) == Placement::UNPLACED)
            {
                m_positions[sensor] = static_cast<uint32_t>(m_waiting.size());
                m_waiting.push_back(sensor);
            }
            else
            {
                cover.Apply(MakeEntry(placement, sensor));
            }
        }
        for (uint32_t subset = 0; subset < placement.GetSubsetCount(); ++subset)
        {
            if (placement.HasRoom(subset))
            {
                m_open.push_back(subset);
                m_room += placement.GetCapacity() - placement.GetMembers(subset).size();
            }
        }
        // Sensors that are alike go to subsets that are close in this list. Ordered by multiples
        // of the golden ratio, those lie evenly round the rotation, which keeps breaches short.
        std::sort(m_open.begin(), m_open.end(), [](uint32_t a, uint32_t b) {
            return a * 0x9e3779b9U < b * 0x9e3779b9U;
        });
        m_choices = static_cast<double>(std::min<uint64_t>(m_room, m_waiting.size()));
    }

    void Run()
    {
        if constexpr (!GATHERS)
        {
            if (m_room >= m_waiting.size())
            {
                SortWaiting();
                WithHardwarePopcount([&] { LetSensorsChoose(); });
                return;
            }
        }
        WithHardwarePopcount([&] { LetSubsetsChoose(); });
    }

  private:
    /** Under needs, sensors that chose for themselves would scatter before their partners came. */
    static constexpr bool GATHERS = std::is_same_v<Cover, CreditCover>;

    /** The largest sensors go first, each to the subset where it newly covers the most. */
    void LetSensorsChoose()
    {
        if constexpr (std::is_same_v<Cover, DenseCover>)
        {
            if (std::min(m_open.size(), m_waiting.size()) >= BitRows::BITS) // or it would not pay
            {
                m_scanner.emplace(m_cover, m_open.size());
                for (std::size_t position = 0; position < m_open.size(); ++position)
                {
                    m_scanner->Set(position, m_open[position]);
                }
            }
        }
        // Each search starts after the last choice, so that ties spread the sensors out.
        std::size_t next = 0;
        for (const uint32_t sensor : m_waiting)
        {
            next = Place(sensor, ChooseSubset(sensor, next % m_open.size()));
        }
    }

    /** Puts the largest sensors first, and otherwise keeps their order. */
    void SortWaiting()
    {
        if (!Demand::Of(m_placement.GetMap()).IsPlain())
        {
            std::sort(m_waiting.begin(), m_waiting.end(), [&](uint32_t a, uint32_t b) {
                return std::pair(m_sizes[b], a) < std::pair(m_sizes[a], b);
            });
            return;
        }
        const auto getSize = [&](uint32_t sensor) {
            return static_cast<std::size_t>(m_sizes[sensor]);
        };
        std::vector<std::size_t> ends;
        for (const uint32_t sensor : m_waiting)
        {
            ends.resize(std::max(ends.size(), getSize(sensor) + 1));
            ++ends[getSize(sensor)];
        }
        std::partial_sum(ends.rbegin(), ends.rend(), ends.rbegin());
        const std::vector<uint32_t> backward(m_waiting.rbegin(), m_waiting.rend());
        for (const uint32_t sensor : backward)
        {
            m_waiting[--ends[getSize(sensor)]] = sensor;
        }
    }

    /** @return the position of the open subset that Choose() gives, found faster if it can be */
    std::size_t ChooseSubset(uint32_t sensor, std::size_t first)
    {
        const auto score = [&](uint32_t subset) { return GetGain(sensor, subset); };
        const IndexRange targets = m_placement.GetMap().GetTargets(sensor);
        const std::size_t open = m_open.size();
        const std::size_t stride = TakeStride(open);
        if (!m_scanner || stride > 1 || targets.size() > GapScanner::MOST_TARGETS)
        {
            return Choose(m_open, first, stride, m_sizes[sensor], score);
        }
        const std::size_t best = m_scanner->Find(targets, first, open);
        const bool ideal = score(m_open[best]) == m_sizes[sensor];
        m_budget.Spend(static_cast<double>(ideal ? (best + open - first) % open + 1 : open) *
                       m_cost);
        return best;
    }

    /**
     * The subsets take turns, each picking the sensor that adds the most. One that has only
     * prepared to cover a target picks again.
     */
    void LetSubsetsChoose()
    {
        // A sensor's overlap counts against it as far as other subsets will need that sensor.
        const double demand =
            m_choices / static_cast<double>(std::max<std::size_t>(1, m_waiting.size()));
        const double weight = 0.5 * demand * demand;
        // Credit grows as a subset fills, so that no score is known to be the best.
        const double ideal =
            GATHERS ? HUGE_VAL : (1 - weight) * *std::max_element(m_sizes.begin(), m_sizes.end());
        for (std::size_t turn = 0, first = 0; !m_open.empty() && !m_waiting.empty(); ++first)
        {
            turn %= m_open.size();
            const uint32_t subset = m_open[turn];
            const auto score = [&](uint32_t sensor) {
                return GetGain(sensor, subset) - weight * m_sizes[sensor];
            };
            const std::size_t stride = TakeStride(m_waiting.size());
            std::size_t best = Choose(m_waiting, first, stride, ideal, score);
            bool again = false;
            if constexpr (GATHERS)
            {
                best = stride > 1 ? ChooseNeighbor(subset, best, m_waiting.size() / stride, score)
                                  : best;
                again = m_cover.OnlyPrepares(m_waiting[best], subset);
            }
            const std::size_t next = Place(m_waiting[best], turn);
            turn = again ? turn : next;
            m_waiting[best] = m_waiting.back();
            m_positions[m_waiting[best]] = static_cast<uint32_t>(best);
            m_waiting.pop_back();
        }
    }

    /**
     * A sample seldom has the sensors that a subset's targets lack, so this tries about as many of
     * those.
     * @return the position of the best waiting sensor, among them and the best so far
     */
    template <typename Score>
    std::size_t ChooseNeighbor(uint32_t subset,
                               std::size_t best,
                               std::size_t sample,
                               const Score& score)
    {
        const CoverageMap& map = m_placement.GetMap();
        const std::vector<uint32_t>& members = m_placement.GetMembers(subset);
        double bestScore = score(m_waiting[best]);
        std::size_t left = std::max<std::size_t>(64, 2 * sample);
        double tried = 0;
        const auto trySensors = [&](const IndexRange& sensors) {
            for (std::size_t i = 0; i < sensors.size() && left > 0; ++i, --left)
            {
                if (m_placement.GetSubset(sensors[i]) == Placement::UNPLACED)
                {
                    const double own = score(sensors[i]);
                    best = own > bestScore ? m_positions[sensors[i]] : best;
                    bestScore = std::max(own, bestScore);
                    ++tried;
                }
            }
        };
        for (auto member = members.rbegin(); member != members.rend() && left > 0; ++member)
        {
            --left;
            for (const uint32_t target : map.GetTargets(*member))
            {
                trySensors(map.GetSensors(target));
            }
        }
        m_budget.Spend(tried * m_cost);
        return best;
    }

    double GetGain(uint32_t sensor, uint32_t subset) const
    {
        return static_cast<double>(m_cover.CountNew(sensor, subset));
    }

    /** @return how far apart the candidates of the next choice must be, among so many */
    std::size_t TakeStride(std::size_t items)
    {
        const double affordable = m_budget.EstimateWorkLeft() / (m_cost * m_choices--);
        const double candidates = std::clamp(affordable, 4.0, GATHERS ? 500 : HUGE_VAL);
        return static_cast<std::size_t>(std::ceil(static_cast<double>(items) / candidates));
    }

    /** @return the position of the best of evenly spaced candidates, or of the first ideal one */
    template <typename Score>
    std::size_t Choose(const std::vector<uint32_t>& items,
                       std::size_t first,
                       std::size_t stride,
                       double ideal,
                       const Score& score)
    {
        std::size_t position = first % items.size();
        std::size_t best = position;
        double bestScore = score(items[best]);
        double tried = 1;
        for (std::size_t step = stride; step < items.size() && bestScore < ideal; step += stride)
        {
            position += position + stride < items.size() ? stride : stride - items.size();
            if (const double own = score(items[position]); own > bestScore)
            {
                best = position;
                bestScore = own;
            }
            ++tried;
        }
        m_budget.Spend(tried * m_cost);
        return best;
    }

    /** Puts the sensor in the open subset at the position. @return the position of the next */
    std::size_t Place(uint32_t sensor, std::size_t position)
    {
        const uint32_t subset = m_open[position];
        m_placement.Place(sensor, subset);
        m_cover.Apply(MakeEntry(m_placement, sensor));
        if (m_placement.HasRoom(subset))
        {
            SetOpen(position, subset);
            return position + 1;
        }
        SetOpen(position, m_open.back());
        SetOpen(m_open.size() - 1, Placement::UNPLACED);
        m_open.pop_back();
        return position;
    }

    void SetOpen(std::size_t position, uint32_t subset)
    {
        m_open[position] = subset;
        if (m_scanner)
        {
            m_scanner->Set(position, subset);
        }
    }

    Placement& m_placement;
    Cover& m_cover;
    Budget& m_budget;
    double m_cost;
    std::vector<double> m_sizes; //!< what each sensor would add to an empty subset
    std::vector<uint32_t> m_waiting;
    std::vector<uint32_t> m_positions;   //!< of each sensor among those, while the subsets choose
    std::vector<uint32_t> m_open;        //!< the subsets that have room
    std::optional<GapScanner> m_scanner; //!< of those
    uint64_t m_room{0};                  //!< in all of them, at the start
    double m_choices;                    //!< still to be made
};

} // namespace

void
FillGreedily(Placement& placement, Budget budget)
{
    if (placement.GetMap().HasNeeds())
    {
        CreditCover cover(placement);
        GreedyFill(placement, cover, budget, GetSparseCost(placement.GetMap())).Run();
        return;
    }
    const CoverChoice choice = ChooseCover(placement);
    WithCover(placement, choice, [&](auto& cover) {
        GreedyFill(placement, cover, budget, choice.cost).Run();
    });
}

} // namespace ns3::wsn
