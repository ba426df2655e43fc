// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEMAND_H
#define WSN_DEMAND_H

#include "stakes.h"

#include "ns3/wsn-coverage-map.h"

#include <memory>
#include <vector>

namespace ns3::wsn
{

/**
 * What the targets of a map ask for: their weights, as stakes, and their needs. All that judges a
 * subset goes by this. A copy is cheap.
 */
class Demand
{
  public:
    /** The most that the weights may add up to. */
    static constexpr double MOST_WEIGHT = 1e300;

    /** @return the map's, valid while a copy of it lives */
    static const Demand& Of(const CoverageMap& map)
    {
        return *map.m_demand;
    }

    static const Demand& Of(const CoverageMap&& map) = delete;

    // These throw std::invalid_argument, as CoverageMap's do. The result is only for Impose().
    Demand WithWeights(const std::vector<double>& weights) const;
    Demand WithNeeds(const std::vector<uint32_t>& needs) const;

    /** @return the map with these weights and needs in place of its own */
    CoverageMap Impose(CoverageMap map) const;

    bool AsksTheSame(const Demand& other) const;

    /** @return whether some stake is not 1 */
    bool HasStakes() const
    {
        return m_stakes != nullptr;
    }

    /** @return whether some need is not 1 */
    bool HasNeeds() const
    {
        return m_needs != nullptr;
    }

    /** @return whether it is enough to count the targets that have a sensor */
    bool IsPlain() const
    {
        return !HasStakes() && !HasNeeds();
    }

    Stake GetStake(uint32_t target) const
    {
        return HasStakes() ? (*m_stakes)[target] : 1;
    }

    uint32_t GetNeed(uint32_t target) const
    {
        return HasNeeds() ? (*m_needs)[target] : 1;
    }

    /** @return the weights as they were given; or none */
    const std::vector<double>& GetWeights() const;

    /** @return the stakes of all targets */
    Stake GetTotal() const
    {
        return m_total;
    }

    /** @return those of the coverable ones */
    Stake GetCoverable() const
    {
        return m_coverable;
    }

    uint32_t GetCoverableCount() const
    {
        return m_coverableCount;
    }

    /** @return what so many stakes weigh. More never weigh less. */
    double ToWeight(Stake stakes) const
    {
        return static_cast<double>(m_unit * static_cast<long double>(stakes));
    }

    /** @return the stakes that a limit lets each subset breach, of the coverable ones */
    Stake GetAllowance(double breachLimit) const;

    /** @return likewise, on average, for a limit on the mean */
    double GetMeanAllowance(double breachLimit) const;

    /**
     * @return the breached share of the coverable stakes, given that of all stakes. Beside a heavy
     *         uncoverable target, that keeps few digits.
     */
    double ToCoverableRate(double weightedBreachRate) const;

  private:
    std::shared_ptr<const std::vector<double>> m_weights;
    std::shared_ptr<const std::vector<Stake>> m_stakes;
    std::shared_ptr<const std::vector<uint32_t>> m_needs;
    long double m_unit{1};
    uint32_t m_targets{0};
    Stake m_total{0};
    Stake m_coverable{0};
    uint32_t m_coverableCount{0};
};

/** @return how many of so many coverable stakes a limit lets be breached */
Stake GetAllowance(Stake coverable, double breachLimit);

} // namespace ns3::wsn

#endif // WSN_DEMAND_H
