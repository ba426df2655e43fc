// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WALK_H
#define WSN_WALK_H

#include "best-keeper.h"
#include "model/partition/common/budget.h"
#include "stake-scanner.h"
#include "swap-proposer.h"
#include "swap-scanner.h"
#include "thermostat.h"

#include <cmath>
#include <optional>
#include <type_traits>

namespace ns3::wsn
{

/** How a run weighs the objective's peak against the total breach. */
enum class Aim
{
    PEAK,      //!< a lower peak than the best so far, guided by the breach
    PEAK_ONLY, //!< a lower peak, at any price in breach
    BREACH,    //!< less breach under the best peak so far, which may be passed on the way
    HOLD,      //!< less breach, without passing the peak
};

/** The course of one run from hot to cold. */
struct Cooling
{
    double firstShare; //!< of the uphill moves, accepted at the start
    double lastShare;
    Aim aim;         //!< once the peak is at its bound, the first two are as BREACH
    double moveCost; //!< the least work that a move counts for
    uint32_t scans;  //!< before each move; see CountScans()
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
        : m_cover(cover),
          m_now(best, cover),
          m_keeper(best, m_now.GetScore()),
          m_proposer(proposer),
          m_dice(dice),
          m_thermostat(Demand::Of(best.GetMap()).HasStakes())
    {
    }

    /** @return the best score, as soon as it meets the bound or the budget is spent */
    Score Run(const Cooling& cooling, const Score& bound, Budget& budget)
    {
        constexpr double BATCH_WORK = 16384;
        const double batchWork = std::min(BATCH_WORK, budget.GetWorkLeft() / 200);
        double batch = 1;
        m_cover.TakeWork();
        if constexpr (CAN_SCAN)
        {
            if (cooling.scans > 0)
            {
                m_scanner.emplace(m_now.GetPlacement(), m_cover);
            }
        }
        const Score& best = m_keeper.GetScore();
        while (best > bound && !budget.IsSpent())
        {
            const double progress = budget.GetProgress();
            const bool atBound = best.first == bound.first && cooling.aim != Aim::HOLD;
            Weigh(atBound ? Aim::BREACH : cooling.aim, progress);
            WithHardwarePopcount([&] { Step(static_cast<uint32_t>(batch), cooling.scans); });
            const double work = std::max(batch * cooling.moveCost, m_cover.TakeWork()) +
                                (m_scanner ? m_scanner->TakeWork() : 0);
            budget.Spend(work);
            batch = std::min(4 * batch, std::ceil(batch * batchWork / work));
            m_thermostat.Adjust(cooling.firstShare *
                                std::pow(cooling.lastShare / cooling.firstShare, progress));
        }
        return best;
    }

  private:
    static constexpr bool CAN_SCAN =
        OBJECTIVE == Objective::TOTAL && std::is_base_of_v<DenseCover, Cover>;

    using Scanner =
        std::conditional_t<std::is_same_v<Cover, WeighedCover>, StakeScanner, SwapScanner>;

    /** The weight of excess grows for as long as the limit is broken, under a rising ceiling. */
    void Weigh(Aim aim, double progress)
    {
        const Placement& now = m_now.GetPlacement();
        const auto stakes = static_cast<double>(Demand::Of(now.GetMap()).GetTotal());
        const double targets = now.GetMap().GetTargetCount();
        const double overwhelming = 32 + 4 * targets;
        // Excess is in stakes or in shifts. A shift counts as a mean target, and no rise overflows.
        const bool shifts = OBJECTIVE == Objective::LONGEST;
        const double unit = shifts ? std::max(1.0, stakes / std::max(1.0, targets)) : 1;
        const double most =
            0x1p61 / std::max(1.0, shifts ? targets * now.GetSubsetCount() : stakes);

        const bool lower = aim == Aim::PEAK || aim == Aim::PEAK_ONLY;
        m_limit = static_cast<int64_t>(m_keeper.GetScore().first) - (lower ? 1 : 0);
        m_pressure *= static_cast<int64_t>(m_now.GetScore().first) > m_limit ? 1.1 : 0.9;
        m_pressure = std::clamp(m_pressure, 1.0, 2 * std::pow(lower ? 16 : overwhelming, progress));
        const double weight = std::min(most, unit * (aim == Aim::HOLD ? overwhelming : m_pressure));
        m_breachWeight = aim == Aim::PEAK_ONLY ? 0 : 1;
        m_excessWeight = aim == Aim::PEAK_ONLY ? 1 : static_cast<int64_t>(weight);
    }

    void Step(uint32_t moves, uint32_t scans)
    {
        // Two subsets that trade places take up to 2W swaps, so they do so that much less often.
        const auto tradeOdds =
            static_cast<uint32_t>(0x1p32 / 10 / m_now.GetPlacement().GetCapacity());
        for (uint32_t move = 0; move < moves; ++move)
        {
            for (uint32_t scan = 0; CAN_SCAN && m_scanner && scan < scans; ++scan)
            {
                Scan(*m_scanner);
            }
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

    /** Tries many swaps at the temperature that the single moves have set. */
    void Scan(Scanner& scanner)
    {
        const int64_t tolerance = m_thermostat.GetTolerance(static_cast<uint32_t>(m_dice.Roll()));
        if (const std::optional<Swap> swap = scanner.Find(tolerance, m_dice))
        {
            Apply(*swap, m_now.Evaluate(*swap));
            m_keeper.KeepIfBest(m_now.GetPlacement(), m_now.GetScore());
        }
    }

    int64_t GetRise(const Swap& swap, const BreachChange& change) const
    {
        return m_breachWeight * (change.from + change.to) +
               m_excessWeight * m_now.EvaluateExcess(swap, change, m_limit);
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
        if (CAN_SCAN && m_scanner)
        {
            m_scanner->Note(swap);
        }
    }

    Cover& m_cover;
    ScoredPlacement<Cover, OBJECTIVE> m_now;
    BestKeeper m_keeper;
    SwapProposer& m_proposer;
    Dice& m_dice;
    Thermostat m_thermostat;
    std::optional<Scanner> m_scanner;
    int64_t m_limit{0};
    double m_pressure{1};
    int64_t m_breachWeight{1};
    int64_t m_excessWeight{1};
};

} // namespace ns3::wsn

#endif // WSN_WALK_H
