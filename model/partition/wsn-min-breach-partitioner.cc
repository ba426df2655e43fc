// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-min-breach-partitioner.h"

#include "model/partition/common/partition-checks.h"
#include "model/partition/common/placement.h"
#include "model/partition/paper/memberships.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <queue>
#include <tuple>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(MinBreachPartitioner);

namespace
{

/** Keeps the tables below under a gigabyte. */
constexpr uint64_t MAX_VARIABLES = 100'000'000;

/** With K far above N, a deletion looks through most subsets. This many can take hours. */
constexpr uint64_t MAX_STEPS = 1'000'000'000'000;

/**
 * Makes MINBREACH's deletions. A pair's rank almost never improves, so neither of the two searches
 * looks at every pair again: each goes on from where it was, and checks what it had put aside.
 */
class Reduction
{
  public:
    Reduction(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth)
        : m_left(map, subsets),
          m_subsets(subsets),
          m_bandwidth(bandwidth),
          m_potential(subsets - 1 + GetExcess(map.GetSensorCount())),
          m_violations((subsets > 1 ? map.GetSensorCount() : 0) +
                       (map.GetSensorCount() > bandwidth ? uint64_t{subsets} : 0))
    {
        for (uint32_t k = 0; k < subsets && (subsets == 2 || IsOverByOne(k)); ++k)
        {
            OfferMembers(k);
        }
    }

    /** Deletes until no sensor is in two subsets and no subset is over W. */
    void Run(Placement& placement)
    {
        while (m_violations > 0)
        {
            const std::optional<Pair> contributing = TakeByContribution();
            Delete(contributing ? *contributing : FindByPotential());
        }
        for (uint32_t k = 0; k < m_subsets; ++k)
        {
            m_left.VisitMembers(k, [&](uint32_t sensor) {
                placement.Place(sensor, k);
                return true;
            });
        }
    }

  private:
    struct Pair
    {
        uint32_t sole;
        uint32_t subset;
        uint32_t sensor;
    };

    /** Minus the contribution, sole, the subset and the sensor. The least goes first. */
    using Rank = std::tuple<int64_t, uint32_t, uint32_t, uint32_t>;

    template <typename Item>
    using LeastFirst = std::priority_queue<Item, std::vector<Item>, std::greater<>>;

    int64_t GetExcess(uint32_t size) const
    {
        return std::max<int64_t>(0, size - m_bandwidth);
    }

    bool IsOverByOne(uint32_t subset) const
    {
        return m_left.GetSize(subset) == m_bandwidth + 1;
    }

    Rank GetRank(uint32_t subset, uint32_t sensor) const
    {
        const uint32_t sole = m_left.GetSole(subset, sensor);
        const int64_t gain =
            (m_left.GetCopies(sensor) == 2 ? 1 : 0) + (IsOverByOne(subset) ? 1 : 0);
        return {sole - gain, sole, subset, sensor};
    }

    /** Must be called for a pair whose contribution rises. */
    void Offer(uint32_t subset, uint32_t sensor)
    {
        if (m_left.Holds(subset, sensor) && std::get<0>(GetRank(subset, sensor)) < 0)
        {
            m_offers.push(GetRank(subset, sensor));
        }
    }

    void OfferMembers(uint32_t subset)
    {
        m_left.VisitMembers(subset, [&](uint32_t sensor) {
            Offer(subset, sensor);
            return true;
        });
    }

    /** @return the pair with the largest positive [copies = 2] + [over = 1] - sole */
    std::optional<Pair> TakeByContribution()
    {
        while (!m_offers.empty())
        {
            const Rank offered = m_offers.top();
            m_offers.pop();
            const auto& [loss, sole, subset, sensor] = offered;
            if (m_left.Holds(subset, sensor) && GetRank(subset, sensor) == offered)
            {
                return Pair{sole, subset, sensor};
            }
            Offer(subset, sensor);
        }
        return std::nullopt;
    }

    /** @return the pair with the largest (copies - 1) + max(0, over) */
    Pair FindByPotential()
    {
        for (;; --m_potential, m_next = 0)
        {
            for (; m_next < m_subsets; ++m_next)
            {
                if (const std::optional<Pair> pair = FindOrPutAside(m_next, 0))
                {
                    return *pair;
                }
            }
            while (!m_aside.empty())
            {
                const auto [sole, subset] = m_aside.top();
                if (const std::optional<Pair> pair = FindOrPutAside(subset, sole))
                {
                    return *pair;
                }
                m_aside.pop();
            }
        }
    }

    /**
     * @param sole the least that a pair of the subset can have at the present potential
     * @return the first pair that has it. If there are only pairs with more, the subset is put
     * aside.
     */
    std::optional<Pair> FindOrPutAside(uint32_t subset, uint32_t sole)
    {
        constexpr uint32_t NONE = std::numeric_limits<uint32_t>::max();
        Pair best{NONE, subset, 0};
        m_left.VisitMembers(subset,
                            m_potential + 1 - GetExcess(m_left.GetSize(subset)),
                            [&](uint32_t sensor) {
                                if (const uint32_t own = m_left.GetSole(subset, sensor);
                                    own < best.sole)
                                {
                                    best = {own, subset, sensor};
                                }
                                return best.sole > sole;
                            });
        if (best.sole == sole)
        {
            return best;
        }
        if (best.sole != NONE)
        {
            m_aside.emplace(best.sole, subset);
        }
        return std::nullopt;
    }

    void Delete(const Pair& pair)
    {
        m_left.Delete(pair.subset, pair.sensor);
        const uint32_t copies = m_left.GetCopies(pair.sensor);
        m_violations -=
            (copies == 1 ? 1 : 0) + (m_left.GetSize(pair.subset) == m_bandwidth ? 1 : 0);
        for (uint32_t k = 0; k < m_subsets && copies == 2; ++k)
        {
            Offer(k, pair.sensor);
        }
        if (IsOverByOne(pair.subset))
        {
            OfferMembers(pair.subset);
        }
    }

    Memberships m_left;
    uint32_t m_subsets;
    int64_t m_bandwidth;
    int64_t m_potential;   //!< no pair has more
    uint64_t m_violations; //!< the sensors in several subsets, and the subsets over W
    uint32_t m_next{0};    //!< the subsets before it have no pair of that potential with sole 0
    LeastFirst<std::pair<uint32_t, uint32_t>> m_aside; //!< those with any: the least sole, and k
    LeastFirst<Rank> m_offers; //!< each pair that contributes, at its rank or a better one
};

} // namespace

TypeId
MinBreachPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::MinBreachPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<MinBreachPartitioner>();
    return tid;
}

PartitionerTraits
MinBreachPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.searches = false;
    return traits;
}

Schedule
MinBreachPartitioner::DoPartition(const PartitionInput& input)
{
    const CoverageMap map = input.map.Restrict(input.living);
    const uint32_t subsets = GetSubsetCount(input);
    Placement placement(map, subsets, input.bandwidth);
    Reduction(map, subsets, input.bandwidth).Run(placement);
    placement.Complete();
    return placement.ToSchedule(input.living);
}

void
MinBreachPartitioner::DoCheckSize(const ProblemSize& size) const
{
    const double k = size.subsets;
    CheckWork("MINBREACH", "K x (N + M)", k * size.sensors + k * size.targets, MAX_VARIABLES);
    CheckWork("MINBREACH", "K x K x N", k * k * size.sensors, MAX_STEPS);
}

bool
MinBreachPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
