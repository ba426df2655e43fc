// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FIXED_LIFETIME_PARTITIONER_H
#define WSN_FIXED_LIFETIME_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

#include <memory>

namespace ns3::wsn
{

class LastingRelayedLife;
class LifetimeSearch;

/**
 * Finds the overlapping subsets of at most W, and their shares, that last until a goal with the
 * least mean breach. If its budget runs out first, it returns its best schedule that lasts, and
 * GetProvedBounds() says how far that can be from the least. doc/wsn-partitioners.rst has the
 * details.
 */
class FixedLifetimePartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();
    FixedLifetimePartitioner();
    ~FixedLifetimePartitioner() override;

    PartitionerTraits GetTraits() const override;
    RunPromise GetPromise() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    void DoCheckSize(const ProblemSize& size) const override;

    /** @param stamina by sensor, its time awake; their sum is at least the goal */
    Schedule Search(const PartitionInput& input, const std::vector<double>& stamina, double goal);

    /** @param goal the seconds that are left */
    Schedule SearchWithRelays(const PartitionInput& input, const RunState& run, double goal);

    Time m_lifetime;
    double m_plannedLifetime{0};
    std::unique_ptr<LifetimeSearch> m_search;      //!< what the epochs before have found
    std::unique_ptr<LastingRelayedLife> m_relayed; //!< likewise, if reports take relays
};

} // namespace ns3::wsn

#endif // WSN_FIXED_LIFETIME_PARTITIONER_H
