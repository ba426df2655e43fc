// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_DRAFT_H
#define WSN_COVER_DRAFT_H

#include "cover-problem.h"
#include "model/partition/common/popcount.h"
#include "model/partition/search/work-meter.h"

#include <type_traits>
#include <utility>

namespace ns3::wsn
{

/** One subset under construction, which knows what each sensor would add to it or take from it. */
class CoverDraft : public WorkMeter
{
  public:
    /** Starts empty. Its memory is proportional to the links. */
    explicit CoverDraft(const CoverProblem& problem);

    const CoverProblem& GetProblem() const
    {
        return m_problem;
    }

    /** @return the sensors, in no particular order */
    const Sensors& GetMembers() const
    {
        return m_members;
    }

    /** @return the sensors, ascending */
    Sensors ToSensors() const;

    bool Has(uint32_t sensor) const
    {
        return m_seatOf[sensor] != ABSENT;
    }

    /** @return the coverable targets that no member covers, in no particular order */
    const std::vector<uint32_t>& GetOpen() const
    {
        return m_open;
    }

    bool IsOpen(uint32_t target) const
    {
        return m_watch[target].count == 0;
    }

    /** @return how many more targets make it a cover; 0 or less if it is one */
    int64_t GetShortfall() const
    {
        return static_cast<int64_t>(m_open.size()) - m_allowed;
    }

    /** @return how many open targets the sensor covers */
    uint32_t GetGain(uint32_t sensor) const
    {
        uint32_t gain = 0;
        for (std::size_t i = m_firstWord[sensor]; i < m_firstWord[sensor + 1]; ++i)
        {
            gain += CountBits(m_wordBits[i] & m_openBits[m_wordIndex[i]]);
        }
        Charge(2 + m_firstWord[sensor + 1] - m_firstWord[sensor]);
        return gain;
    }

    /** Calls visit(target) for each of those targets, in ascending order. */
    template <typename Visitor>
    void VisitGain(uint32_t sensor, const Visitor& visit) const
    {
        for (std::size_t i = m_firstWord[sensor]; i < m_firstWord[sensor + 1]; ++i)
        {
            for (uint64_t bits = m_wordBits[i] & m_openBits[m_wordIndex[i]]; bits != 0;
                 bits &= bits - 1)
            {
                visit(m_wordIndex[i] * BITS + __builtin_ctzll(bits));
            }
        }
        Charge(2 + m_firstWord[sensor + 1] - m_firstWord[sensor]);
    }

    /** @return how many they are, and the sum of their weights */
    std::pair<int64_t, int64_t> WeighGain(uint32_t sensor) const
    {
        int64_t targets = 0;
        int64_t weight = 0;
        if (m_open.size() >= 4 * m_width)
        {
            VisitGain(sensor, [&](uint32_t target) {
                ++targets;
                weight += m_watch[target].weight;
            });
            return {targets, weight};
        }
        // Testing each of a few targets takes no branch that could be mispredicted.
        const uint64_t* row = &m_wordBits[sensor * m_width];
        for (const uint32_t target : m_open)
        {
            const auto covers = static_cast<int64_t>(row[target / BITS] >> (target % BITS) & 1);
            targets += covers;
            weight += covers * m_watch[target].weight;
        }
        Charge(2 + m_width);
        return {targets, weight};
    }

    /**
     * A test that a sensor passes if it covers more open targets than slope x cost + offset, or if
     * it would finish the cover and costs less than the purse.
     */
    struct Hurdle
    {
        double slope;
        double offset;
        double purse{0};
        double limit{UNAVAILABLE}; //!< but none passes that costs so much
    };

    /**
     * Lists those of so many sensors of the range, from the first on, that pass.
     * @param passed with room for them all
     * @return how many
     */
    std::size_t Screen(const IndexRange& sensors,
                       std::size_t first,
                       std::size_t count,
                       const Costs& costs,
                       Hurdle hurdle,
                       uint32_t* passed) const
    {
        std::size_t cheap = 0;
        for (std::size_t i = first; i < first + count; ++i)
        {
            passed[cheap] = sensors[i];
            cheap += costs[sensors[i]] < hurdle.limit ? 1 : 0;
        }
        Charge(count);
        const auto screen = [&](const auto& getGain) {
            std::size_t kept = 0;
            const auto plenty = static_cast<double>(GetShortfall());
            for (std::size_t i = 0; i < cheap; ++i)
            {
                const uint32_t sensor = passed[i];
                passed[kept] = sensor;
                const double gain = getGain(sensor);
                const double cost = costs[sensor];
                // Branches would be slower.
                kept += static_cast<int>(gain > hurdle.slope * cost + hurdle.offset) |
                        (static_cast<int>(gain >= plenty) & static_cast<int>(cost < hurdle.purse));
            }
            return kept;
        };
        // A width that the compiler knows makes this twice as quick.
        const auto screenRows = [&](auto width) {
            Charge(cheap * (2 + width) / 2);
            return screen([&, rows = m_wordBits.data(), open = m_openBits.data()](std::size_t row) {
                int32_t gain = 0;
                for (std::size_t word = 0; word < width; ++word)
                {
                    gain += CountBits(rows[row * width + word] & open[word]);
                }
                return gain;
            });
        };
        switch (m_width)
        {
        case 0:
            return screen([this](uint32_t sensor) { return GetGain(sensor); });
        case 1:
            return screenRows(std::integral_constant<std::size_t, 1>());
        case 2:
            return screenRows(std::integral_constant<std::size_t, 2>());
        case 4:
            return screenRows(std::integral_constant<std::size_t, 4>());
        case 8:
            return screenRows(std::integral_constant<std::size_t, 8>());
        default:
            return screenRows(m_width);
        }
    }

    /** @return how much a search cares for the target; 0 unless it has said */
    int32_t GetWeight(uint32_t target) const
    {
        return m_watch[target].weight;
    }

    void SetWeight(uint32_t target, int32_t weight);

    /** @return how many targets the member alone covers */
    uint32_t GetLoss(uint32_t sensor) const
    {
        return m_loss[sensor].targets;
    }

    /** @return the sum of their weights */
    int32_t GetWeightLoss(uint32_t sensor) const
    {
        return m_loss[sensor].weight;
    }

    void Add(uint32_t sensor);
    void Remove(uint32_t sensor);
    void Assign(const Sensors& sensors);

    /** @return what the members cost, and the open targets too if they have a price */
    double GetPrice(const Costs& costs, Penalty penalty) const
    {
        return GetCost(m_members, costs) + penalty.value_or(0) * static_cast<double>(m_open.size());
    }

    /** @return whether the member costs no less than the penalty for the targets that it alone has
     */
    bool IsDear(uint32_t sensor, const Costs& costs, double penalty) const
    {
        return m_members.size() > 1 && costs[sensor] >= penalty * GetLoss(sensor);
    }

    /** Removes the members that a cover can do without, or that are dear, the costliest first. */
    void Prune(const Costs& costs, Penalty penalty = {});

    /** Starts to record changes, for Undo(). */
    void Mark();

    /** Goes back to the members of the last Mark(). */
    void Undo();

  private:
    static constexpr uint32_t BITS = 64;
    static constexpr uint32_t ABSENT = std::numeric_limits<uint32_t>::max();

    /** The members that cover a target. */
    struct Watch
    {
        uint32_t count{0};
        uint32_t mix{0};  //!< their indices, XORed: the member itself, if there is one
        uint32_t seat{0}; //!< where the target stands in m_open, if there is none
        int32_t weight{0};
    };

    /** The targets that a member alone covers. */
    struct Loss
    {
        void Change(const Watch& watch, int32_t sign)
        {
            targets += sign;
            weight += sign * watch.weight;
        }

        uint32_t targets{0};
        int32_t weight{0};
    };

    static uint64_t GetBit(uint32_t target)
    {
        return uint64_t{1} << (target % BITS);
    }

    void ListWords();
    void Toggle(uint32_t sensor);

    /**
     * Counts the sensor in or out at its targets, and lists those that have no other member and
     * those that have one. On a dense map, a branch for each target would take most of a search.
     *
     * @return how many are in m_unshared and in m_shared
     */
    std::pair<std::size_t, std::size_t> Recount(uint32_t sensor, bool enters);

    void Enter(uint32_t sensor);
    void Leave(uint32_t sensor);

    CoverProblem m_problem;
    int64_t m_allowed;

    // Each sensor's targets as a bitset, of which only the words that are not 0 are kept, unless
    // that is most of them.
    std::size_t m_width{0}; //!< the words of every sensor, if all are kept
    std::vector<std::size_t> m_firstWord{0};
    std::vector<uint32_t> m_wordIndex;
    std::vector<uint64_t> m_wordBits;

    Sensors m_members;
    std::vector<uint32_t> m_seatOf;
    std::vector<Loss> m_loss; //!< by sensor
    std::vector<Watch> m_watch;
    std::vector<uint32_t> m_open;
    std::vector<uint64_t> m_openBits;
    std::vector<uint32_t> m_unshared;
    std::vector<uint32_t> m_shared;
    Sensors m_changed; //!< since Mark(), the sensors that came or went
    Sensors m_spare;
};

} // namespace ns3::wsn

#endif // WSN_COVER_DRAFT_H
