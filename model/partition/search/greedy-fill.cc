// SPDX-License-Identifier: GPL-2.0-only

#include "greedy-fill.h"

#include "covers.h"

#include <algorithm>
#include <cmath>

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
          m_cost(cost)
    {
        const CoverageMap& map = placement.GetMap();
        for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
        {
            m_sizes.push_back(static_cast<int32_t>(map.GetTargets(sensor).size()));
            if (placement.GetSubset(sensor) == Placement::UNPLACED)
            {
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
        if (m_room >= m_waiting.size())
        {
            LetSensorsChoose();
        }
        else
        {
            LetSubsetsChoose();
        }
    }

  private:
    /** The largest sensors go first, each to the subset where it newly covers the most. */
    void LetSensorsChoose()
    {
        std::stable_sort(m_waiting.begin(), m_waiting.end(), [&](uint32_t a, uint32_t b) {
            return m_sizes[a] > m_sizes[b];
        });
        // Each search starts after the last choice, so that ties spread the sensors out.
        std::size_t next = 0;
        for (const uint32_t sensor : m_waiting)
        {
            const std::size_t best = Choose(m_open, next, m_sizes[sensor], [&](uint32_t subset) {
                return m_cover.CountNew(sensor, subset);
            });
            next = Place(sensor, best);
        }
    }

    /** The subsets take turns, each picking the sensor that adds the most. */
    void LetSubsetsChoose()
    {
        // A sensor's overlap counts against it as far as other subsets will need that sensor.
        const double demand = static_cast<double>(m_room) / static_cast<double>(m_waiting.size());
        const double weight = 0.5 * demand * demand;
        const double ideal = (1 - weight) * *std::max_element(m_sizes.begin(), m_sizes.end());
        for (std::size_t turn = 0, first = 0; !m_open.empty(); ++first)
        {
            turn %= m_open.size();
            const std::size_t best = Choose(m_waiting, first, ideal, [&](uint32_t sensor) {
                return m_cover.CountNew(sensor, m_open[turn]) - weight * m_sizes[sensor];
            });
            turn = Place(m_waiting[best], turn);
            m_waiting[best] = m_waiting.back();
            m_waiting.pop_back();
        }
    }

    /** @return the position of the best of evenly spaced candidates, or of the first ideal one */
    template <typename Score>
    std::size_t Choose(const std::vector<uint32_t>& items,
                       std::size_t first,
                       double ideal,
                       const Score& score)
    {
        const double candidates =
            std::max(4.0, m_budget.EstimateWorkLeft() / (m_cost * m_choices--));
        const auto stride =
            static_cast<std::size_t>(std::ceil(static_cast<double>(items.size()) / candidates));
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
            return position + 1;
        }
        m_open[position] = m_open.back();
        m_open.pop_back();
        return position;
    }

    Placement& m_placement;
    Cover& m_cover;
    Budget& m_budget;
    double m_cost;
    std::vector<int32_t> m_sizes;
    std::vector<uint32_t> m_waiting;
    std::vector<uint32_t> m_open; //!< the subsets that have room
    uint64_t m_room{0};           //!< in all of them, at the start
    double m_choices;             //!< still to be made
};

} // namespace

void
FillGreedily(Placement& placement, Budget budget)
{
    const CoverChoice choice = ChooseCover(placement);
    WithCover(placement, choice.dense, [&](auto& cover) {
        GreedyFill fill(placement, cover, budget, choice.cost);
        WithHardwarePopcount([&] { fill.Run(); });
    });
}

} // namespace ns3::wsn
