// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_DRAFT_H
#define WSN_COVER_DRAFT_H

#include "cover-problem.h"
#include "model/partition/common/popcount.h"
#include "model/partition/search/work-meter.h"
#include "rosters.h"

#include <type_traits>
#include <utility>

namespace ns3::wsn
{

/**
 * One subset under construction, which knows what each sensor would add to it or take from it.
 *
 * A target that lacks several sensors gains nothing from one, so a sensor's gain can rise as others
 * join. Bounds go by its claim instead: its part of each open target's stake, in as many parts as
 * the target lacks. No sensors gain more together than the sum of their claims.
 */
class CoverDraft : public WorkMeter
{
  public:
    /** A target's pull before it has any urgency. Small urgencies beside it suit dense maps. */
    static constexpr int32_t BASE_PULL = 64;

    /** Starts empty. Its memory is proportional to the links. */
    explicit CoverDraft(const CoverProblem& problem);

    /** @return simplified */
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

    /** @return the coverable targets that have fewer members than they need, in no order */
    const std::vector<uint32_t>& GetOpen() const
    {
        return m_open;
    }

    bool IsOpen(uint32_t target) const
    {
        return m_watch[target].lack > 0;
    }

    /** @return how many more members the open target needs */
    uint32_t GetLack(uint32_t target) const
    {
        return m_watch[target].lack;
    }

    Stake GetStake(uint32_t target) const
    {
        return m_values[target].stake;
    }

    /** @return whether each stake and each need is 1 */
    bool IsPlain() const
    {
        return m_plain;
    }

    /** @return the stakes of the open targets */
    Stake GetBreach() const
    {
        return m_breach;
    }

    /** @return how many more stakes make it a cover; 0 or less if it is one */
    Stake GetShortfall() const
    {
        return m_breach - m_allowed;
    }

    /** @return the most sensors that a minimal cover can have beyond the members */
    int64_t GetMostToAdd() const
    {
        return m_rosters ? m_lacking : std::min(m_lacking, GetShortfall());
    }

    /** @return the stakes that the sensor would cover. Like the next few, not for a member. */
    Stake GetGain(uint32_t sensor) const
    {
        return m_plain ? CountOpen(sensor) : SumOpen<Stake>(sensor, [this](uint32_t target) {
            return GetLack(target) == 1 ? GetStake(target) : 0;
        });
    }

    /** @return its claim, and the most that it can come to gain as others join, in stakes */
    std::pair<double, double> GetProspect(uint32_t sensor) const
    {
        if (m_plain)
        {
            const double gain = CountOpen(sensor);
            return {gain, gain};
        }
        double claim = 0;
        const auto most = SumOpen<double>(sensor, [&](uint32_t target) {
            const auto stake = static_cast<double>(GetStake(target));
            claim += m_rosters ? stake / GetLack(target) : stake;
            return stake;
        });
        return {claim, most};
    }

    /** @return its claim; where no target may be left, as a count of the open ones that it has */
    double GetClaim(uint32_t sensor) const
    {
        return m_strict ? CountOpen(sensor) : GetProspect(sensor).first;
    }

    /** @return what the claims of the sensors that make it a cover must add up to */
    double GetClaimsDue() const
    {
        return static_cast<double>(m_strict ? m_lacking : GetShortfall());
    }

    /** @return how many open targets the sensor covers */
    uint32_t CountOpen(uint32_t sensor) const
    {
        uint32_t count = 0;
        for (std::size_t i = m_firstWord[sensor]; i < m_firstWord[sensor + 1]; ++i)
        {
            count += CountBits(m_wordBits[i] & m_openBits[m_wordIndex[i]]);
        }
        Charge(2 + m_firstWord[sensor + 1] - m_firstWord[sensor]);
        return count;
    }

    /** Calls visit(target) for each of those targets, in ascending order. */
    template <typename Visitor>
    void VisitOpen(uint32_t sensor, const Visitor& visit) const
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

    /** @return how many they are, and the sum of their pulls */
    std::pair<int64_t, double> SumPulls(uint32_t sensor) const
    {
        int64_t targets = 0;
        double pull = 0;
        if (m_open.size() >= 4 * m_width)
        {
            VisitOpen(sensor, [&](uint32_t target) {
                ++targets;
                pull += GetPull(target);
            });
            return {targets, pull};
        }
        // Testing each of a few targets takes no branch that could be mispredicted.
        const uint64_t* row = &m_wordBits[sensor * m_width];
        for (const uint32_t target : m_open)
        {
            const auto covers = static_cast<int64_t>(row[target / BITS] >> (target % BITS) & 1);
            targets += covers;
            pull += static_cast<double>(covers) * GetPull(target);
        }
        Charge(2 + m_width);
        return {targets, pull};
    }

    /**
     * A test that a sensor passes if it covers more open targets than slope x cost + offset, or if
     * it might finish the cover and costs less than the purse.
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
            const auto plenty = GetClaimsDue() / m_greatestStake;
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
            return screen([this](uint32_t sensor) { return CountOpen(sensor); });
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

    /** @return what a search earns by the target's last member. A mean stake earns 1 in all. */
    double GetWorth(uint32_t target) const
    {
        return m_worths[target];
    }

    /** @return that mean stake */
    double GetWorthUnit() const
    {
        return m_worthUnit;
    }

    /** @return what one more member earns from the open target, as a share of its worth */
    double GetPortion(uint32_t target) const
    {
        return m_rosters ? m_portions[m_watch[target].lack] : 1;
    }

    /** @return how much more a search cares for the target than at first; 0 unless it has said */
    int32_t GetUrgency(uint32_t target) const
    {
        return m_watch[target].urgency;
    }

    void SetUrgency(uint32_t target, int32_t urgency);

    /** @return what it earns, times the sum of BASE_PULL and its urgency */
    double GetPull(uint32_t target) const
    {
        return m_values[target].pull * GetPortion(target);
    }

    /** @return the stakes that would be breached without the member, and are not with it */
    Stake GetLoss(uint32_t sensor) const
    {
        return m_loss[sensor].stakes;
    }

    /** @return the most that this can come to as others join */
    Stake GetMostLoss(uint32_t sensor) const
    {
        const auto getStake = [this](uint32_t target) { return GetStake(target); };
        return GetLoss(sensor) + (m_rosters ? SumOpen<Stake>(sensor, getStake) : 0);
    }

    /** @return the sum of pulls that the member would have if it left */
    double GetPullLoss(uint32_t sensor) const
    {
        return m_loss[sensor].pull;
    }

    void Add(uint32_t sensor);
    void Remove(uint32_t sensor);
    void Assign(const Sensors& sensors);

    /** @return what the members cost, and the breach too if it has a price */
    double GetPrice(const Costs& costs, Penalty penalty) const
    {
        return GetCost(m_members, costs) + penalty.value_or(0) * static_cast<double>(m_breach);
    }

    /** @return whether there are other members, and this costs no less than such a loss would */
    bool IsDear(uint32_t sensor, Stake loss, const Costs& costs, double penalty) const
    {
        return m_members.size() > 1 && costs[sensor] >= penalty * static_cast<double>(loss);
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
        int32_t lack{0};  //!< its need, less their number
        uint32_t mix{0};  //!< their indices, XORed: the member itself, if there is one
        uint32_t seat{0}; //!< where the target stands in m_open, if it is open
        int32_t urgency{0};
    };

    struct Value
    {
        Stake stake{0};
        double pull{0}; //!< on the last member that it lacks
    };

    struct Loss
    {
        void Change(const Value& value, int32_t sign)
        {
            stakes += sign * value.stake;
            pull += sign * value.pull;
        }

        Stake stakes{0};
        double pull{0};
    };

    static uint64_t GetBit(uint32_t target)
    {
        return uint64_t{1} << (target % BITS);
    }

    template <typename Sum, typename Term>
    Sum SumOpen(uint32_t sensor, const Term& getTerm) const
    {
        Sum sum = 0;
        uint64_t count = 0;
        VisitOpen(sensor, [&](uint32_t target) {
            sum += getTerm(target);
            ++count;
        });
        Charge(2 * count);
        return sum;
    }

    void ListWords();
    void Appraise();
    void Toggle(uint32_t sensor);

    /**
     * Counts the sensor in or out at its targets, and lists those that are open without it and
     * those that have just enough. On a dense map, a branch for each would take most of a search.
     *
     * @return how many are in m_wanting and in m_tight
     */
    std::pair<std::size_t, std::size_t> Recount(uint32_t sensor, bool enters);

    /**
     * Where there are needs, changes the other members' losses for the lists of a Recount().
     * @param sign 1 if the sensor enters, and -1 if it leaves
     * @return how many of m_wanting it covers, which are now the first
     */
    std::size_t ShareLosses(Rosters& rosters,
                            uint32_t sensor,
                            std::size_t wanting,
                            std::size_t tight,
                            int32_t sign);

    void Enter(uint32_t sensor);
    void Leave(uint32_t sensor);

    CoverProblem m_problem;
    Stake m_allowed;
    bool m_plain;
    bool m_strict; //!< whether every target must be covered, so that all lacks count alike

    std::vector<Value> m_values;    //!< by target
    std::vector<double> m_worths;   //!< by target
    std::vector<double> m_portions; //!< by lack
    double m_worthUnit{1};
    double m_greatestStake{1};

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
    Stake m_breach{0};
    int64_t m_lacking{0};             //!< the sum of the open targets' lacks
    std::optional<Rosters> m_rosters; //!< if there are needs
    std::vector<uint32_t> m_wanting;
    std::vector<uint32_t> m_tight;
    Sensors m_changed; //!< since Mark(), the sensors that came or went
    Sensors m_spare;
};

} // namespace ns3::wsn

#endif // WSN_COVER_DRAFT_H
