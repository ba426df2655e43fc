// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CANDIDATE_SIEVE_H
#define WSN_CANDIDATE_SIEVE_H

#include "cover-draft.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

/**
 * Where a breach has a price, drops each candidate that another could replace at no loss, whatever
 * else is taken. At the program's prices very many subsets tie, and a proof must else try them all.
 */
class CandidateSieve
{
  public:
    /** @return the work that it took */
    double Sift(Sensors& candidates, const CoverDraft& draft, const Costs& costs, double penalty)
    {
        if (candidates.size() > MOST)
        {
            return 0;
        }
        m_ranked.clear();
        for (const uint32_t sensor : candidates)
        {
            m_ranked.emplace_back(costs[sensor] - penalty * draft.GetProspect(sensor).second,
                                  sensor);
        }
        std::sort(m_ranked.begin(), m_ranked.end());

        const std::size_t words = draft.GetProblem().map.GetTargetCount() / 64 + 1;
        const bool even = !Demand::Of(draft.GetProblem().map).HasStakes();
        double work = 0;
        candidates.clear();
        m_gains.clear();
        for (const auto& ranked : m_ranked)
        {
            const uint32_t sensor = ranked.second;
            const std::size_t own = m_gains.size();
            m_gains.resize(own + words, 0);
            m_open.assign(words, 0);
            // Both may be taken, so the other stands in only where it is enough alone.
            draft.VisitOpen(sensor, [&](uint32_t target) {
                const uint64_t bit = uint64_t{1} << (target % 64);
                m_open[target / 64] |= bit;
                m_gains[own + target / 64] |= draft.GetLack(target) == 1 ? bit : 0;
            });
            bool outdone = false;
            for (std::size_t j = 0; j < candidates.size() && !outdone; ++j)
            {
                const auto isAffordable = [&](double lost) {
                    return costs[candidates[j]] + penalty * lost <= costs[sensor] * (1 + 1e-13);
                };
                const uint64_t* other = &m_gains[j * words];
                outdone = isAffordable(even ? CountLost(other)
                                            : WeighLost(other, draft, isAffordable, work));
            }
            work += 5 + 0.1 * static_cast<double>(own + words);
            if (outdone)
            {
                m_gains.resize(own);
                continue;
            }
            candidates.push_back(sensor);
        }
        return work;
    }

  private:
    static constexpr std::size_t MOST = 500; //!< candidates, as it compares every pair

    /** @return how many of m_open are not among the other's gains */
    double CountLost(const uint64_t* other) const
    {
        int32_t lost = 0;
        for (std::size_t w = 0; w < m_open.size(); ++w)
        {
            lost += CountBits(m_open[w] & ~other[w]);
        }
        return lost;
    }

    /** @return their stakes, or as many of those as fail the test */
    template <typename Test>
    double WeighLost(const uint64_t* other,
                     const CoverDraft& draft,
                     const Test& test,
                     double& work) const
    {
        double lost = 0;
        for (uint32_t w = 0; w < m_open.size() && test(lost); ++w)
        {
            for (uint64_t bits = m_open[w] & ~other[w]; bits != 0; bits &= bits - 1)
            {
                lost += static_cast<double>(draft.GetStake(64 * w + __builtin_ctzll(bits)));
                work += 0.2;
            }
        }
        return lost;
    }

    std::vector<std::pair<double, uint32_t>> m_ranked; //!< by what each saves, the most first
    std::vector<uint64_t> m_open;  //!< a row of bits: the open targets of the one that is tested
    std::vector<uint64_t> m_gains; //!< a row for each that is kept: the targets that it would cover
};

} // namespace ns3::wsn

#endif // WSN_CANDIDATE_SIEVE_H
