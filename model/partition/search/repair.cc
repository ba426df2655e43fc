// SPDX-License-Identifier: GPL-2.0-only

#include "repair.h"

#include "best-keeper.h"

#include <cmath>
#include <limits>
#include <optional>
#include <utility>

namespace ns3::wsn
{

namespace
{
template <typename Cover>
class RepairSearch
{
  public:
    RepairSearch(Placement& best, Cover& cover, Dice& dice, double swapCost)
        : m_map(best.GetMap()),
          m_demand(Demand::Of(m_map)),
          m_meanStake(
              std::max<Stake>(1, m_demand.GetTotal() / std::max(1U, m_map.GetTargetCount()))),
          m_cover(cover),
          m_now(best, cover),
          m_keeper(best, m_now.GetScore()),
          m_dice(dice),
          m_swapCost(swapCost),
          m_shortfalls(m_map.GetTargetCount(), 0),
          m_placeInList(m_map.GetTargetCount(), 0),
          m_counts(best.GetSubsetCount(), 0)
    {
        for (uint32_t target = 0; target < m_map.GetTargetCount(); ++target)
        {
            const IndexRange sensors = m_map.GetSensors(target);
            const uint32_t need = m_demand.GetNeed(target);
            const std::size_t turns = need <= best.GetCapacity() ? sensors.size() / need : 0;
            const std::size_t covering = ListSpares(sensors, need);
            ChangeShortfall(target,
                            static_cast<int32_t>(std::min(m_counts.size(), turns) - covering));
            m_baseUrgencies.push_back(ChooseBaseUrgency(target));
            ClearCounts(sensors);
        }
        m_urgencies = m_baseUrgencies;
    }

    uint64_t Run(uint64_t bound, Budget& budget)
    {
        m_cover.TakeWork();
        const auto isOver = [&] { return m_keeper.GetScore().second <= bound || m_short.empty(); };
        while (!isOver() && !budget.IsSpent())
        {
            WithHardwarePopcount([&] {
                for (m_work = 0; m_work < 4096 && !isOver();)
                {
                    const double before = m_work;
                    Step();
                    m_work = std::max(m_work, before + m_cover.TakeWork());
                }
            });
            budget.Spend(m_work);
        }
        return m_keeper.GetScore().second;
    }

  private:
    struct Choice
    {
        Swap swap{};
        int64_t rise{std::numeric_limits<int64_t>::max()};
        uint32_t ties{0};
    };

    void Step()
    {
        const uint32_t target = m_dice.Pick(m_short);
        const IndexRange sensors = m_map.GetSensors(target);
        ListSpares(sensors, m_demand.GetNeed(target));
        ListLacking(m_demand.GetNeed(target));
        ClearCounts(sensors);
        m_work += 10 + 0.3 * static_cast<double>(sensors.size() + m_counts.size());
        KeepSome(m_spares, 8);
        KeepSome(m_lacking, 8);

        Choice best;
        for (const uint32_t subset : m_lacking)
        {
            for (const uint32_t spare : m_spares)
            {
                if (m_now.GetPlacement().GetSubset(spare) != subset)
                {
                    TrySwaps(spare, subset, best);
                }
            }
        }
        m_last = {};
        if (best.rise <= 0)
        {
            Apply(best.swap);
        }
        if (best.rise >= 0)
        {
            AddUrgency(target);
        }
    }

    /**
     * Finds the sensors of a target that are unplaced, or that would leave it as it is in their
     * subset.
     * @return how many subsets cover the target
     */
    std::size_t ListSpares(const IndexRange& sensors, uint32_t need)
    {
        const Placement& now = m_now.GetPlacement();
        m_spares.clear();
        std::size_t covering = 0;
        for (const uint32_t sensor : sensors)
        {
            const uint32_t subset = now.GetSubset(sensor);
            covering += subset != Placement::UNPLACED && ++m_counts[subset] == need ? 1 : 0;
        }
        for (const uint32_t sensor : sensors)
        {
            if (now.GetSubset(sensor) == Placement::UNPLACED ||
                m_counts[now.GetSubset(sensor)] != need)
            {
                m_spares.push_back(sensor);
            }
        }
        return covering;
    }

    /** Finds the subsets that come nearest to the need, among those that fall short. */
    void ListLacking(uint32_t need)
    {
        m_lacking.clear();
        uint32_t most = 0;
        for (uint32_t subset = 0; subset < m_counts.size(); ++subset)
        {
            if (m_counts[subset] < need && m_counts[subset] >= most)
            {
                if (std::exchange(most, m_counts[subset]) < m_counts[subset])
                {
                    m_lacking.clear();
                }
                m_lacking.push_back(subset);
            }
        }
    }

    void ClearCounts(const IndexRange& sensors)
    {
        for (const uint32_t sensor : sensors)
        {
            if (const uint32_t subset = m_now.GetPlacement().GetSubset(sensor);
                subset != Placement::UNPLACED)
            {
                m_counts[subset] = 0;
            }
        }
    }

    /** Cuts the items down to a random sample. */
    void KeepSome(std::vector<uint32_t>& items, std::size_t most)
    {
        if (items.size() > most)
        {
            for (std::size_t i = 0; i < most; ++i)
            {
                std::swap(items[i], items[i + Dice::Scale(m_dice.Roll(), items.size() - i)]);
            }
            items.resize(most);
        }
    }

    void TrySwaps(uint32_t spare, uint32_t subset, Choice& best)
    {
        constexpr std::size_t MOST_PARTNERS = 32;
        const Placement& now = m_now.GetPlacement();
        const std::vector<uint32_t>& members = now.GetMembers(subset);
        if (now.HasRoom(subset))
        {
            Try({spare, now.GetSubset(spare), m_map.GetSensorCount(), subset}, best);
        }
        const std::size_t count = std::min(members.size(), MOST_PARTNERS);
        for (std::size_t i = 0; i < count; ++i)
        {
            const std::size_t seat =
                count == members.size() ? i : Dice::Scale(m_dice.Roll(), members.size());
            Try({members[seat], subset, spare, now.GetSubset(spare)}, best);
        }
    }

    void Try(const Swap& swap, Choice& best)
    {
        // A swap that loses more than so many mean targets is seldom made up for by urgencies.
        constexpr int32_t MOST_LOSS = 3;
        m_work += 0.5 * m_swapCost;
        const BreachChange change = m_now.Evaluate(swap);
        if (change.from + change.to > MOST_LOSS * m_meanStake || WasJustMoved(swap.sensor) ||
            WasJustMoved(swap.other))
        {
            return;
        }
        int64_t rise = 0;
        m_work += 2 + m_swapCost;
        m_cover.VisitChanges(swap, [&](uint32_t target, uint32_t lostIn, uint32_t gainedIn) {
            rise += m_urgencies[target] * GetLoss(lostIn, gainedIn);
        });
        best.ties = rise < best.rise ? 0 : best.ties;
        if (rise <= best.rise && Dice::Scale(m_dice.Roll(), ++best.ties) == 0)
        {
            best.swap = swap;
            best.rise = rise;
        }
    }

    bool WasJustMoved(uint32_t sensor) const
    {
        return m_last && sensor < m_map.GetSensorCount() &&
               (sensor == m_last->sensor || sensor == m_last->other);
    }

    static int32_t GetLoss(uint32_t lostIn, uint32_t gainedIn)
    {
        return (lostIn != Placement::UNPLACED ? 1 : 0) - (gainedIn != Placement::UNPLACED ? 1 : 0);
    }

    void Apply(const Swap& swap)
    {
        m_cover.VisitChanges(swap, [&](uint32_t target, uint32_t lostIn, uint32_t gainedIn) {
            ChangeShortfall(target, GetLoss(lostIn, gainedIn));
        });
        m_now.Apply(swap, m_now.Evaluate(swap));
        m_keeper.Note(swap);
        m_keeper.KeepIfBest(m_now.GetPlacement(), m_now.GetScore());
        m_last = swap;
        m_work += 10 + 5 * m_swapCost;
    }

    void ChangeShortfall(uint32_t target, int32_t change)
    {
        if (m_demand.GetStake(target) == 0)
        {
            return;
        }
        const bool wasShort = m_shortfalls[target] > 0;
        m_shortfalls[target] += change;
        if (!wasShort && change > 0)
        {
            m_placeInList[target] = static_cast<uint32_t>(m_short.size());
            m_short.push_back(target);
        }
        else if (wasShort && m_shortfalls[target] == 0)
        {
            m_placeInList[m_short.back()] = m_placeInList[target];
            m_short[m_placeInList[target]] = m_short.back();
            m_short.pop_back();
        }
    }

    /** Between the target's stake and the mean, so that light targets get their turn too. */
    int64_t ChooseBaseUrgency(uint32_t target) const
    {
        const auto stake = static_cast<double>(m_demand.GetStake(target));
        return static_cast<int64_t>(5 * std::sqrt(stake * static_cast<double>(m_meanStake)));
    }

    /** Each time that M units of urgency have been given out, half of all extran urgency fades. */
    void AddUrgency(uint32_t target)
    {
        m_urgencies[target] += m_meanStake;
        if (++m_urgencyGiven >= m_urgencies.size())
        {
            m_urgencyGiven = 0;
            for (uint32_t other = 0; other < m_urgencies.size(); ++other)
            {
                m_urgencies[other] = (m_urgencies[other] + m_baseUrgencies[other]) / 2;
            }
        }
    }

    CoverageMap m_map;
    Demand m_demand;
    Stake m_meanStake;
    Cover& m_cover;
    ScoredPlacement<Cover, Objective::TOTAL> m_now;
    BestKeeper m_keeper;
    Dice& m_dice;
    double m_swapCost;
    double m_work{0};
    std::optional<Swap> m_last; //!< the swap of the step before, which this step may not undo

    std::vector<int64_t> m_baseUrgencies;
    std::vector<int64_t> m_urgencies;
    std::size_t m_urgencyGiven{0};
    std::vector<int32_t> m_shortfalls; //!< how many more subsets could cover each target
    std::vector<uint32_t> m_short;     //!< the targets that have a shortfall
    std::vector<uint32_t> m_placeInList;

    // Of the target at hand.
    std::vector<uint32_t> m_counts; //!< its sensors in each subset
    std::vector<uint32_t> m_spares;
    std::vector<uint32_t> m_lacking;
};

} // namespace

uint64_t
Repair(Placement& placement, uint64_t bound, Dice& dice, Budget budget)
{
    uint64_t breach = 0;
    const CoverChoice choice = ChooseCover(placement);
    WithCover(placement, choice, [&](auto& cover) {
        breach = RepairSearch(placement, cover, dice, choice.cost).Run(bound, budget);
    });
    return breach;
}

} // namespace ns3::wsn
