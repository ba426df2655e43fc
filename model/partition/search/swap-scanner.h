// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SWAP_SCANNER_H
#define WSN_SWAP_SCANNER_H

#include "dense-cover.h"
#include "dice.h"

#include <optional>
#include <vector>

namespace ns3::wsn
{

/**
 * Looks through the partners of one sensor for a swap that adds little enough to the total breach.
 *
 * Annealing turns down nearly every swap, and this does so with two popcounts for every 64 targets,
 * for many partners side by side. It keeps each sensor's gap: the targets that its subset would
 * be one sensor short of without it. A subset's free room counts as one more partner, which covers
 * nothing.
 */
class SwapScanner
{
  public:
    static constexpr std::size_t MOST_WORDS = 4; //!< of a set of targets
    static constexpr std::size_t REACH = 128;    //!< the most partners that one scan looks at

    /**
     * The placement and the cover must outlive it, and the first leave no room that it could fill.
     * @param vectors whether to use AVX-512 where the processor has it, which changes no answer
     */
    SwapScanner(const Placement& now, const DenseCover& cover, bool vectors = true);

    /** Must be told of every swap, once the placement and the cover have been. */
    void Note(const Swap& swap);

    /**
     * Scans from a random partner on, for a random sensor.
     * @return the first swap that adds at most the tolerance
     */
    std::optional<Swap> Find(int64_t tolerance, Dice& dice);

    /** @return the work since the last call, in the units of a Budget */
    double TakeWork();

  private:
    /** @return by how much the swap lowers the breach, were the sensor's own loss for free */
    template <std::size_t WORDS>
    int64_t GetGain(uint32_t sensor, std::size_t partner) const;

    /** @tparam WORDS m_words, so that the inner loop unrolls */
    template <std::size_t WORDS>
    std::optional<Swap> Scan(int64_t tolerance, uint64_t bits);

    Swap MakeSwap(uint32_t sensor, uint32_t partner) const;
    void Refresh(uint32_t subset);
    void SetGap(uint32_t partner, uint32_t subset);

    const Placement& m_now;
    const DenseCover& m_cover;
    uint32_t m_sensors;
    bool m_room; //!< whether the subsets follow the sensors as partners
    std::size_t m_words;
    std::size_t m_blocks;
    std::size_t m_partners; //!< in whole blocks
    bool m_vectors;
    std::vector<uint64_t> m_targets; //!< by word, then partner
    std::vector<uint64_t> m_gaps;    //!< likewise
    std::vector<int64_t> m_sole;     //!< by partner: the targets that its subset would lose with it
    uint64_t m_scans{0};
    uint64_t m_scanned{0};
    uint64_t m_refreshed{0};
};

} // namespace ns3::wsn

#endif // WSN_SWAP_SCANNER_H
