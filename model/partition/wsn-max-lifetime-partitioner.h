// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MAX_LIFETIME_PARTITIONER_H
#define WSN_MAX_LIFETIME_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

#include <memory>

namespace ns3::wsn
{

class LongestLife;

/**
 * Finds the overlapping subsets of at most W, and their shares, that keep within the breach limit
 * for longest, each or on average, on the energy that is left. In a run it goes by each sensor's
 * own drain, awake and asleep. If its budget runs out first, it returns its best schedule, and
 * GetProvedBounds() says how far that can be from the longest. doc/wsn-partitioners.rst has the
 * details.
 */
class MaxLifetimePartitioner final : public Partitioner
{
  public:
    /** What the breach limit holds for. */
    enum BreachRule
    {
        SUBSET, //!< each subset
        MEAN,   //!< the mean over the whole life
    };

    static TypeId GetTypeId();
    MaxLifetimePartitioner();
    ~MaxLifetimePartitioner() override;

    PartitionerTraits GetTraits() const override;
    RunPromise GetPromise() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;

    BreachRule m_rule{SUBSET};
    std::unique_ptr<LongestLife> m_planner; //!< with what the epochs before have found
};

} // namespace ns3::wsn

#endif // WSN_MAX_LIFETIME_PARTITIONER_H
