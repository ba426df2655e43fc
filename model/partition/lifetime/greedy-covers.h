// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GREEDY_COVERS_H
#define WSN_GREEDY_COVERS_H

#include "cover-draft.h"
#include "model/partition/common/budget.h"
#include "model/partition/search/dice.h"

#include <optional>

namespace ns3::wsn
{

/** Takes disjoint minimal covers out of a stock of sensors, one after another. */
class GreedyCovers
{
  public:
    /**
     * @param draft the scratch space, which must outlive this
     * @param budget likewise. It never cuts a cover short: with little of it left, each choice is
     *        made among fewer candidates.
     */
    GreedyCovers(CoverDraft& draft, const Sensors& stock, Dice& dice, Budget& budget);

    /**
     * Serves the open target that has the fewest sensors in stock for its need, until there is a
     * cover.
     *
     * @param start sensors to build on, which are not in stock. Those that are not used join it.
     * @return the cover, ascending; nothing if the stock has none, or none of at most W was found
     */
    std::optional<Sensors> Take(const Sensors& start = {});

  private:
    /** What a target adds to the score of a sensor, and what it takes from it in any case. */
    struct Merit
    {
        double ifOpen{0};
        double waste{0};
    };

    void SetInStock(uint32_t sensor, bool inStock);

    /** @return the work of looking at a sensor that has these targets */
    double GetWork(const IndexRange& targets) const;

    void SortTargets();
    uint32_t ChooseSensor(uint32_t target, std::size_t candidates);

    CoverDraft& m_draft;
    CoverageMap m_map;
    const Demand& m_demand;
    Dice& m_dice;
    Budget& m_budget;
    Costs m_costs;                  //!< 1 for a sensor in stock
    double m_stockWork{0};          //!< of looking at each of them once
    std::vector<uint32_t> m_supply; //!< by target, its sensors in stock
    std::vector<uint32_t> m_order;  //!< the coverable targets, in the order of service
    std::vector<Merit> m_merits;    //!< by target
    double m_nextSort{0};           //!< the work spent at which these two are out of date
};

} // namespace ns3::wsn

#endif // WSN_GREEDY_COVERS_H
