// SPDX-License-Identifier: GPL-2.0-only

#include "cheapest-cover.h"

#include "candidate-sieve.h"
#include "cover-relaxation.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace ns3::wsn
{

namespace
{

/** The candidates that all nodes of a path may hold together: 200 MB. */
constexpr std::size_t MOST_CANDIDATES = 50'000'000;

/** More than the share by which a sum of claims rounds. */
constexpr double SUM_ROUNDING = 1e-12;

class CheapestCoverSearch
{
  public:
    CheapestCoverSearch(CoverDraft& draft,
                        const Costs& costs,
                        Penalty penalty,
                        double cutoff,
                        Budget& budget)
        : m_draft(draft),
          m_problem(draft.GetProblem()),
          m_costs(costs),
          m_penalty(penalty),
          m_cutoff(cutoff),
          m_budget(budget),
          m_rest(m_problem.map.GetTargetCount()),
          m_relaxation(draft, costs, penalty)
    {
    }

    CheapCovers Run(bool hasty)
    {
        EnterRoot();
        double stopAt = Budget::ANY_WORK;
        while (!m_path.empty() && m_held <= MOST_CANDIDATES && m_budget.GetSpent() < stopAt &&
               !m_budget.IsSpent())
        {
            WithHardwarePopcount([this] { Step(); });
            m_budget.Spend(20 + std::exchange(m_work, 0) + m_draft.TakeWork() +
                           m_relaxation.TakeWork());
            if (hasty && !m_result.covers.empty())
            {
                stopAt = std::min(stopAt, 2 * m_budget.GetSpent() + 1e5);
            }
        }
        m_result.complete = m_path.empty();
        m_result.bound = m_result.complete ? m_cutoff : std::min(m_cutoff, m_rootBound);
        return m_result;
    }

  private:
    /**
     * A node takes each sensor of one open target in turn, and shuts it out of the later turns.
     * Once too few of them are left, it goes on without that target.
     */
    struct Node
    {
        Sensors candidates; //!< the target's sensors are at the back, with the next turn last
        double cost{};      //!< of the draft
        std::size_t turns{};
        bool judged{false}; //!< whether `turns` has been set for these candidates
    };

    void EnterRoot()
    {
        if (m_penalty)
        {
            TryEachAlone();
        }
        Sensors free;
        Node root;
        for (uint32_t sensor = 0; sensor < m_costs.size(); ++sensor)
        {
            if (m_costs[sensor] < m_cutoff)
            {
                (m_costs[sensor] == 0 ? free : root.candidates).push_back(sensor);
            }
        }
        // Sensors that cost nothing can all be taken, if no minimal cover can pass W.
        const std::size_t largest = m_penalty ? m_problem.CountSeats() : m_problem.GetLargest();
        m_roomy = m_problem.bandwidth >= std::min(largest, free.size() + root.candidates.size());
        if (!m_roomy)
        {
            root.candidates.insert(root.candidates.end(), free.begin(), free.end());
            free.clear();
        }
        m_draft.Assign(free);
        if (Record())
        {
            return;
        }
        m_held = root.candidates.size();
        m_path.push_back(std::move(root));
    }

    void Step()
    {
        Node& node = m_path.back();
        if (!node.judged)
        {
            m_held -= node.candidates.size();
            if (!Judge(node))
            {
                m_path.pop_back();
                if (!m_path.empty())
                {
                    m_draft.Remove(m_taken.back());
                    m_taken.pop_back();
                }
                return;
            }
            m_held += node.candidates.size();
            node.judged = true;
        }

        const uint32_t sensor = node.candidates.back();
        node.candidates.pop_back();
        --m_held;
        node.judged = --node.turns > 0;
        const double cost = node.cost + m_costs[sensor];
        if (cost >= m_cutoff)
        {
            return;
        }
        m_draft.Add(sensor);
        if (HasDearMember() || Record())
        {
            m_draft.Remove(sensor);
            return;
        }
        m_taken.push_back(sensor);
        m_held += node.candidates.size();
        m_path.push_back({node.candidates, cost});
    }

    /** Only a sensor that is alone can be the best choice without paying its way. */
    void TryEachAlone()
    {
        std::optional<uint32_t> best;
        double least = m_cutoff;
        const Demand& demand = Demand::Of(m_problem.map);
        const auto add = [&](Stake sum, uint32_t target) {
            return sum + (demand.GetNeed(target) == 1 ? demand.GetStake(target) : 0);
        };
        for (uint32_t sensor = 0; sensor < m_costs.size(); ++sensor)
        {
            const IndexRange own = m_problem.map.GetTargets(sensor);
            const Stake gain = demand.IsPlain()
                                   ? static_cast<Stake>(own.size())
                                   : std::accumulate(own.begin(), own.end(), Stake{0}, add);
            if (const double cost = m_costs[sensor] + GetPenalty(demand.GetCoverable() - gain);
                cost < least)
            {
                least = cost;
                best = sensor;
            }
        }
        if (best)
        {
            m_draft.Assign({*best});
            Record();
        }
    }

    /** @return whether the draft, and all that can grow from it, is no worse without some member */
    bool HasDearMember() const
    {
        return m_penalty && std::any_of(m_taken.begin(), m_taken.end(), [this](uint32_t sensor) {
                   return m_draft.IsDear(sensor, m_draft.GetMostLoss(sensor), m_costs, *m_penalty);
               });
    }

    /** Keeps the draft if it is the cheapest cover yet. @return whether it can gain no more */
    bool Record()
    {
        const bool whole = m_penalty ? m_draft.GetOpen().empty() : m_draft.GetShortfall() <= 0;
        if (m_penalty
                ? !m_draft.GetMembers().empty() && m_draft.GetPrice(m_costs, m_penalty) < m_cutoff
                : whole)
        {
            m_draft.Mark();
            m_draft.Prune(m_costs, m_penalty);
            m_result.covers.push_back(m_draft.ToSensors());
            m_cutoff = GetCost(m_result.covers.back(), m_costs) + GetPenalty(m_draft.GetBreach());
            m_draft.Undo();
        }
        return whole;
    }

    double GetPenalty(Stake stakes) const
    {
        return m_penalty.value_or(0) * static_cast<double>(stakes);
    }

    /** Drops the candidates that are of no use, and branches. @return false if none can finish */
    bool Judge(Node& node)
    {
        double purse = m_cutoff - node.cost;
        if (!(m_penalty ? ScreenAtPenalty(node.candidates, purse) : Screen(node.candidates, purse)))
        {
            return false;
        }
        m_work += m_rest.List(m_draft, node.candidates);
        m_rest.spare = m_penalty ? 0 : m_rest.stakes - m_draft.GetShortfall();
        if (m_rest.spare < 0 || m_rest.reachable.empty())
        {
            return false;
        }
        const double lost = GetPenalty(m_draft.GetBreach() - m_rest.stakes);
        purse -= lost;
        const double bound = Relax(purse);
        if (m_path.size() == 1)
        {
            // Later judgments of the root leave out the turns that are done, which hold no cover
            // below the cutoff.
            m_rootBound = std::max(m_rootBound, bound + lost);
        }
        return bound < purse && Branch(node, purse - bound);
    }

    /** @return a bound on what m_rest costs, which need be no better than the purse */
    double Relax(double purse)
    {
        const bool first = !std::exchange(m_started, true);
        const bool root = m_path.size() == 1;
        // Needs make covers large, so the search is deep and good bounds pay.
        const bool deep = m_problem.map.HasNeeds();
        const bool warm = m_penalty || deep;
        double bound = 0;
        if (warm && !first)
        {
            m_relaxation.Resume(m_rest);
        }
        else
        {
            bound = m_relaxation.Start(m_rest);
        }
        // Near the leaves, trying the candidates is quicker than bounding them well.
        if (root || warm || m_draft.GetClaimsDue() > 3 * m_claims.front())
        {
            const double affordable =
                m_budget.EstimateWorkLeft() / static_cast<double>(m_rest.links.size());
            bound = m_relaxation.Tighten(
                m_rest,
                purse,
                static_cast<int>(std::clamp(affordable, warm ? 1.0 : 0.0, root ? 200.0 : 20.0)));
        }
        return first && deep && !m_penalty && bound < purse
                   ? m_relaxation.Solve(m_rest, purse, m_budget)
                   : bound;
    }

    /** Applies the tests that need only each candidate's claim, and sets m_rest.seats. */
    bool Screen(Sensors& candidates, double purse)
    {
        const double due = m_draft.GetClaimsDue();
        m_claims.clear();
        m_prices.clear();
        std::size_t kept = 0;
        double leastRatio = UNAVAILABLE;
        for (const uint32_t sensor : candidates)
        {
            const double claim =
                m_costs[sensor] < purse ? std::min(due, m_draft.GetClaim(sensor)) : 0;
            if (claim > 0)
            {
                candidates[kept++] = sensor;
                m_claims.push_back(claim);
                m_prices.push_back(m_costs[sensor]);
                leastRatio = std::min(leastRatio, m_costs[sensor] / claim);
            }
        }
        m_work += 0.3 * static_cast<double>(candidates.size()) + 2 * static_cast<double>(kept);
        candidates.resize(kept);
        if (leastRatio * due >= purse)
        {
            return false;
        }

        // No more candidates can be taken than the cheapest that the purse pays for.
        const auto most = static_cast<std::size_t>(m_draft.GetMostToAdd());
        const std::size_t room =
            m_roomy ? most : std::min(most, m_problem.bandwidth - m_taken.size());
        std::size_t seats = 0;
        std::make_heap(m_prices.begin(), m_prices.end(), std::greater<>());
        for (; seats < std::min(room, kept) && m_prices.front() < purse; ++seats)
        {
            purse -= m_prices.front();
            std::pop_heap(m_prices.begin(), m_prices.end(), std::greater<>());
            m_prices.pop_back();
        }
        const auto last = m_claims.begin() + static_cast<std::ptrdiff_t>(seats);
        std::partial_sort(m_claims.begin(), last, m_claims.end(), std::greater<>());
        m_work += 5 * static_cast<double>(seats);
        m_rest.seats = seats;
        return std::accumulate(m_claims.begin(), last, 0.0) >= (1 - SUM_ROUNDING) * due;
    }

    /** The same where targets have a price: a candidate must be able to save more than it costs. */
    bool ScreenAtPenalty(Sensors& candidates, double purse)
    {
        const double penalty = GetPenalty(1);
        m_prices.clear();
        std::size_t kept = 0;
        for (const uint32_t sensor : candidates)
        {
            const auto [claim, most] = m_draft.GetProspect(sensor);
            if (m_costs[sensor] < std::min(purse, penalty * most))
            {
                candidates[kept++] = sensor;
                m_prices.push_back(std::min(0.0, m_costs[sensor] - penalty * claim));
            }
        }
        m_work += 0.3 * static_cast<double>(candidates.size()) + static_cast<double>(kept);
        candidates.resize(kept);
        m_rest.seats = m_roomy ? kept : std::min(kept, m_problem.bandwidth - m_taken.size());
        const auto last = m_prices.begin() + static_cast<std::ptrdiff_t>(m_rest.seats);
        std::nth_element(m_prices.begin(), last, m_prices.end());
        // Beside one huge stake, rounding could hide all the costs.
        const double share = Demand::Of(m_problem.map).HasStakes() ? 1 - SUM_ROUNDING : 1;
        if (m_rest.seats == 0 ||
            std::accumulate(m_prices.begin(), last, share * GetPenalty(m_draft.GetBreach())) >=
                purse)
        {
            return false;
        }
        m_work += m_sieve.Sift(candidates, m_draft, m_costs, penalty);
        return true;
    }

    /** @return how many of the target's candidates can be shut out before it is out of reach */
    int64_t CountTurns(uint32_t target) const
    {
        return int64_t{m_rest.degrees[target]} + 1 - m_draft.GetLack(target);
    }

    /**
     * Chooses the open target with the fewest turns for its worth.
     * @param slack how far the bound is from the cutoff
     */
    bool Branch(Node& node, double slack)
    {
        m_order.clear();
        for (uint32_t i = 0; i < m_rest.sensors.size(); ++i)
        {
            if (m_relaxation.GetPremium(i) < slack)
            {
                m_order.push_back(i);
                continue;
            }
            const auto [first, last] = m_rest.GetLinks(i);
            std::for_each(first, last, [this](uint32_t target) { --m_rest.degrees[target]; });
        }
        Stake reachable = 0;
        uint32_t scarcest = 0;
        double fewest = UNAVAILABLE;
        for (const uint32_t target : m_rest.reachable)
        {
            if (const auto turns = static_cast<double>(CountTurns(target)); turns > 0)
            {
                reachable += m_draft.GetStake(target);
                if (turns < fewest * m_draft.GetWorth(target))
                {
                    fewest = turns / m_draft.GetWorth(target);
                    scarcest = target;
                }
            }
        }
        if (reachable < (m_penalty ? 1 : m_draft.GetShortfall()))
        {
            return false;
        }

        const auto turns = std::partition(m_order.begin(), m_order.end(), [&](uint32_t i) {
            const auto [first, last] = m_rest.GetLinks(i);
            return !std::binary_search(first, last, scarcest);
        });
        const auto getRank = [this](uint32_t i) {
            const auto gain = static_cast<double>(m_rest.first[i + 1] - m_rest.first[i]);
            return std::tuple(m_relaxation.GetPremium(i),
                              m_costs[m_rest.sensors[i]] / gain,
                              -gain,
                              i);
        };
        std::sort(turns, m_order.end(), [&](uint32_t a, uint32_t b) {
            return getRank(a) > getRank(b);
        });
        node.turns = CountTurns(scarcest);
        node.candidates.clear();
        for (const uint32_t i : m_order)
        {
            node.candidates.push_back(m_rest.sensors[i]);
        }
        m_work += 2 * static_cast<double>(m_rest.sensors.size() + 3 * node.turns);
        return true;
    }

    CoverDraft& m_draft;
    const CoverProblem& m_problem;
    const Costs& m_costs;
    Penalty m_penalty;
    double m_cutoff;
    Budget& m_budget;
    double m_work{0};
    bool m_roomy{false};
    bool m_started{false};
    CheapCovers m_result;
    double m_rootBound{0};

    std::vector<Node> m_path;
    Sensors m_taken;       //!< on the way down the path
    std::size_t m_held{0}; //!< the candidates of all its nodes

    // Of the node that is being judged.
    CoverRest m_rest;
    CoverRelaxation m_relaxation;
    CandidateSieve m_sieve;
    std::vector<double> m_claims;
    std::vector<double> m_prices;
    std::vector<uint32_t> m_order;
};

} // namespace

CheapCovers
FindCheapestCover(CoverDraft& draft,
                  const Costs& costs,
                  double cutoff,
                  bool hasty,
                  Budget budget,
                  Penalty penalty)
{
    return CheapestCoverSearch(draft, costs, penalty, cutoff, budget).Run(hasty);
}

} // namespace ns3::wsn
