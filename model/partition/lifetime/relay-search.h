// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RELAY_SEARCH_H
#define WSN_RELAY_SEARCH_H

#include "flow-program.h"
#include "lifetime-search.h"
#include "relay-quote.h"

namespace ns3::wsn
{

/**
 * Does what LifetimeSearch does, where reports take relays. A sensor's price gains that of its
 * cheapest path, so the searches for covers are the same. Times are in seconds, and a supply is by
 * sensor, in joules beyond those of sleep: finite, and 0 for one that cannot be used.
 */
class RelaySearch
{
  public:
    explicit RelaySearch(const LifetimeGoal& goal);
    RelaySearch(const RelaySearch&) = delete;
    RelaySearch& operator=(const RelaySearch&) = delete;

    /**
     * Takes a new state, and what still holds of the plan and the bound. Call it first.
     * @param goal it may differ from the last only in its capacity
     */
    void Update(const LifetimeGoal& goal,
                std::shared_ptr<const Relaying> relaying,
                const std::vector<double>& supply);

    /** Learns the covers of a plan that suits the goal, for the next Run(). */
    void Suggest(const TimePlan& plan);

    /** @param budget for a start from cold. A later call takes a part, by how much has changed. */
    void Run(Dice& dice, Budget budget);

    /** Goes on to a proof, after an Update() that has changed little. */
    void Resume(Dice& dice, Budget budget);

    /** @return the best plan, which overdraws no sensor */
    const RoutedPlan& GetPlan() const;

    /** @return false if the goal is a lifetime that the plan falls short of */
    bool Lasts() const;

    /** @return the goal's; but only the lifetime, which is less, for a plan that does not last */
    double GetScore() const;

    /** @return a score that no plan can pass; over the router's routes, if it cannot choose them */
    double GetBound() const;

    /** @return the same for another supply, from what it has proved and with no search */
    double GetBoundFor(const std::vector<double>& supply) const;

    /** @return one that holds for any routes, and even if relaying is free */
    double GetRelayFreeBound(const std::vector<double>& supply) const;

    bool IsProved() const;

  private:
    /** @return the prices of the program, with a trifle more to keep paths short among the free */
    RelayQuote AskProgram(Budget& budget);

    /** Keeps the subsets whose trees still hold, and gives the others the plain paths. */
    void MendPlan();

    /** Proves what it can of the last proof, at the present costs of the paths. */
    void MendProof();

    bool IsDone() const;
    bool IsShort(double lifetime) const;

    /** @return what GetScore() would, for that plan */
    double Rate(const TimePlan& plan) const;

    /** @return by sensor, its seconds awake if it relayed nothing; 0 for one without a path */
    std::vector<double> GetUsableStamina() const;

    /**
     * Plans from cold as if relaying were free, and suggests that.
     * @param work what it may take of the budget, unless it needs more for a first cover
     */
    void Seed(double work, Dice& dice, Budget& budget);

    void StartCold(Dice& dice, Budget& budget);

    /** Makes it the plan, unless it is worse. */
    void Offer(RoutedPlan plan);

    /** Has the program know of the plan, the suggestions and the supply. */
    void PrepareProgram(Budget& budget);

    /** Solves and prices in turn, until there is a proof or the budget is spent. */
    void Generate(Dice& dice, Budget budget);

    /** Adds columns that would improve the optimum. @return false if there are none */
    bool Price(const TimePlan& optimum, double programWork, Dice& dice, Budget& budget);

    CheapCovers PriceExactly(const Prices& prices, double cutoff, bool hasty, Budget budget);

    /** Gets what bound it can out of prices that need not be optimal. */
    void TightenBound(const Prices& joules, Budget budget);

    /** Lowers the bound if it can, given that no cover costs less than `least`. */
    void NoteBound(const RelayQuote& quote, double least);

    LifetimeGoal m_goal;
    CoverDraft m_draft;
    LocalPricing m_pricing;
    std::shared_ptr<const Relaying> m_relaying;
    std::vector<double> m_supply;
    std::vector<double> m_fullSupply; //!< the most that each sensor has had
    Relaying::Paths m_paths;          //!< the plain ones, which take the least shares of supplies
    std::unique_ptr<LifetimeSearch> m_seed;
    std::vector<TimePlan> m_suggested;
    std::unique_ptr<FlowProgram> m_program;
    std::optional<CoverList> m_list; //!< which makes exact pricing quick
    RoutedPlan m_plan;
    double m_score{0};
    double m_bound{0};
    std::optional<RelayQuote> m_proof;           //!< at which no cover costs less than the cutoff
    Prices m_latest;                             //!< of joules, at the program's last optimum
    Prices m_steady;                             //!< a moving mean of those
    bool m_first{true};                          //!< until it has run
    double m_goodGap{LifetimeSearch::TOLERANCE}; //!< by which this Run() may fall short
    double m_best{0};                            //!< of the goal's scores for the earlier plans
    double m_credit{0};          //!< earned by changes and not yet spent, as a share of a budget
    double m_entryWork{0};       //!< that the program last took to reach a first optimum
    std::size_t m_mostCovers{0}; //!< of a plan, beyond which the program gets them in bundles
};

} // namespace ns3::wsn

#endif // WSN_RELAY_SEARCH_H
