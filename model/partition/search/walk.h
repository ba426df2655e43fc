// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WALK_H
#define WSN_WALK_H

#include "best-keeper.h"
#include "model/partition/budget.h"
#include "swap-proposer.h"
#include "thermostat.h"

#include <cmath>

namespace ns3::wsn
{

/** The course of one run from hot to cold. */
struct Cooling
{
    double firstShare; //!< of the uphill moves, accepted at the start
    double lastShare;
    bool tighten;    //!< whether to aim for a lower peak than the best so far, or for less breach
    double moveCost; //!< in the budget's work
};

/**
 * One run of simulated annealing. It minimizes the total breach plus a weight times the excess of
 * the objective's lengths over a limit, because their peak alone would seldom change.
 */
template <typename Cover, Objective OBJECTIVE>
class Walk
{
  public:
    /** @param best the start, which is kept equal to the best placement that the walk has met */
    Walk(Placement& best, Cover& cover, SwapProposer& proposer, Dice& dice)
        : m_now(best, cover),
          m_keeper(best, m_now.GetScore()),
          m_proposer(proposer),
          m_dice(dice)
    {
    }

    /** @return the best score, as soon as it meets the bound or the budget is spent */
    Score Run(const Cooling& cooling, const Score& bound, Budget& budget)
    {
        constexpr double BATCH_WORK = 16384;
        const double batch =
            std::ceil(std::min(BATCH_WORK, budget.GetWorkLeft() / 200) / cooling.moveCost);
        const Score& best = m_keeper.GetScore();
        double weight = 1;
        while (best > bound && !budget.IsSpent())
        {
            const bool tighten = cooling.tighten && best.first > bound.first;
            m_limit = static_cast<uint32_t>(best.first - (tighten ? 1 : 0));
            WithHardwarePopcount([&] { Step(static_cast<uint32_t>(batch)); });
            budget.Spend(batch * cooling.moveCost);

            const double progress = budget.GetProgress();
            m_thermostat.Adjust(cooling.firstShare *
                                std::pow(cooling.lastShare / cooling.firstShare, progress));
            // The weight grows for as long as the limit is broken, under a rising ceiling.
            weight *= m_now.GetScore().first > m_limit ? 1.1 : 0.9;
            weight = std::clamp(weight, 1.0, 2 * std::pow(16, progress));
            m_weight = static_cast<int64_t>(weight);
        }
        return best;
    }

  private:
    void Step(uint32_t moves)
    {
        // Two subsets that trade places take up to 2W swaps, so they do so that much less often.
        const auto tradeOdds =
            static_cast<uint32_t>(0x1p32 / 10 / m_now.GetPlacement().GetCapacity());
        for (uint32_t move = 0; move < moves; ++move)
        {
            const Swap swap = m_proposer.Propose(m_now.GetPlacement(), m_dice);
            const uint64_t bits = m_dice.Roll();
            if (swap.from == swap.to)
            {
                continue;
            }
            if (OBJECTIVE == Objective::LONGEST && bits >> 32 < tradeOdds &&
                swap.to != Placement::UNPLACED)
            {
                if (!m_thermostat.Accepts(TradePlaces(swap.from, swap.to),
                                          static_cast<uint32_t>(bits)))
                {
                    TradePlaces(swap.from, swap.to);
                }
                m_keeper.KeepIfBest(m_now.GetPlacement(), m_now.GetScore());
                continue;
            }
            const BreachChange change = m_now.Evaluate(swap);
            if (m_thermostat.Accepts(GetRise(swap, change), static_cast<uint32_t>(bits)))
            {
                Apply(swap, change);
                m_keeper.KeepIfBest(m_now.GetPlacement(), m_now.GetScore());
            }
        }
    }

    int64_t GetRise(const Swap& swap, const BreachChange& change) const
    {
        return change.from + change.to + m_weight * m_now.EvaluateExcess(swap, change, m_limit);
    }

    /** Exchanges the turns of two subsets. @return the rise */
    int64_t TradePlaces(uint32_t a, uint32_t b)
    {
        const Placement& now = m_now.GetPlacement();
        if (now.GetMembers(a).size() < now.GetMembers(b).size())
        {
            std::swap(a, b);
        }
        const std::vector<uint32_t> going = now.GetMembers(a);
        std::vector<uint32_t> coming = now.GetMembers(b);
        coming.resize(going.size(), now.GetMap().GetSensorCount());
        int64_t rise = 0;
        for (std::size_t i = 0; i < going.size(); ++i)
        {
            const Swap swap{going[i], a, coming[i], b};
            const BreachChange change = m_now.Evaluate(swap);
            rise += GetRise(swap, change);
            Apply(swap, change);
        }
        return rise;
    }

    void Apply(const Swap& swap, const BreachChange& change)
    {
        m_now.Apply(swap, change);
        m_keeper.Note(swap);
    }

    ScoredPlacement<Cover, OBJECTIVE> m_now;
    BestKeeper m_keeper;
    SwapProposer& m_proposer;
    Dice& m_dice;
    Thermostat m_thermostat;
    uint32_t m_limit{0};
    int64_t m_weight{1};
};

} // namespace ns3::wsn

#endif // WSN_WALK_H
