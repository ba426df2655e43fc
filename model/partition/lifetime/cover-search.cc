// SPDX-License-Identifier: GPL-2.0-only

#include "cover-search.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr uint32_t NOBODY = std::numeric_limits<uint32_t>::max();

/** The urgency that targets have gained by staying open. The draft holds it, until this ends. */
class Urgencies
{
  public:
    /** @param partial whether a cover may leave targets. Those must not become very urgent. */
    Urgencies(CoverDraft& draft, bool partial)
        : m_draft(draft),
          m_gain(partial ? 1 : 2),
          m_most((partial ? 3 : 600) * int64_t{draft.GetProblem().map.GetCoverableCount()})
    {
    }

    Urgencies(const Urgencies&) = delete;
    Urgencies& operator=(const Urgencies&) = delete;

    ~Urgencies()
    {
        for (const uint32_t target : m_urgent)
        {
            m_draft.SetUrgency(target, 0);
        }
    }

    /** Adds to the open targets, and halves all once they are too much. @return the work */
    double Raise()
    {
        const std::vector<uint32_t>& open = m_draft.GetOpen();
        for (const uint32_t target : open)
        {
            const int32_t urgency = m_draft.GetUrgency(target);
            if (urgency == 0)
            {
                m_urgent.push_back(target);
            }
            m_draft.SetUrgency(target, urgency + m_gain);
        }
        m_total += m_gain * static_cast<int64_t>(open.size());
        return 0.3 * static_cast<double>(open.size() + (m_total > m_most ? Halve() : 0));
    }

  private:
    /** @return how many had any */
    std::size_t Halve()
    {
        const std::size_t count = m_urgent.size();
        std::size_t kept = 0;
        m_total = 0;
        for (const uint32_t target : m_urgent)
        {
            const int32_t urgency = m_draft.GetUrgency(target) / 2;
            m_draft.SetUrgency(target, urgency);
            m_total += urgency;
            m_urgent[kept] = target;
            kept += urgency > 0 ? 1 : 0;
        }
        m_urgent.resize(kept);
        return count;
    }

    CoverDraft& m_draft;
    int32_t m_gain;
    int64_t m_most;
    int64_t m_total{0};
    std::vector<uint32_t> m_urgent;
};

class CheaperCoverSearch
{
  public:
    CheaperCoverSearch(CoverDraft& draft, const CoverAim& aim, Dice& dice)
        : m_draft(draft),
          m_problem(draft.GetProblem()),
          m_members(draft.GetMembers()),
          m_costs(aim.costs),
          m_penalty(aim.penalty),
          m_rate(CoverDraft::BASE_PULL /
                 std::max(m_penalty.value_or(0) * draft.GetWorthUnit(), 1e-30)),
          m_dice(dice),
          m_urgencies(draft, m_penalty || m_problem.GetAllowed() > 0)
    {
    }

    Sensors Run(double enough, Budget& budget)
    {
        Record();
        budget.Spend(30 + m_draft.TakeWork());
        while (m_score > Score(0, enough) && !budget.IsSpent())
        {
            WithHardwarePopcount([this] { Step(); });
            m_draft.Mark();
            budget.Spend(std::exchange(m_work, 0) + m_draft.TakeWork());
        }
        return m_best;
    }

  private:
    /** The sensors beyond W, and the cost. */
    using Score = std::pair<std::size_t, double>;

    /** Prunes the draft, which is a cover, and keeps it if it is the best. */
    void Record()
    {
        m_draft.Prune(m_costs, m_penalty);
        m_cost = GetCost(m_members, m_costs);
        const std::size_t size = m_members.size();
        const Score score{size - std::min<std::size_t>(size, m_problem.bandwidth),
                          m_draft.GetPrice(m_costs, m_penalty)};
        if (score < m_score)
        {
            m_score = {score.first, score.second * (1 - 1e-12)}; // the running sum rounds
            m_best = m_draft.ToSensors();
            m_typical = std::max(m_cost, 1e-9) / static_cast<double>(size);
            m_unevenness = 0;
            for (const uint32_t sensor : m_members)
            {
                const double excess = m_costs[sensor] / m_typical - 1;
                m_unevenness += excess * excess / static_cast<double>(size);
            }
            m_unevenness = std::min(m_unevenness, 1.0);
            m_seats = score.first > 0 ? size - 1 : m_problem.bandwidth;
            m_ceiling = score.first > 0 || m_penalty ? UNAVAILABLE : m_score.second;
        }
    }

    bool IsWorthRecording() const
    {
        const auto breach = static_cast<double>(m_draft.GetBreach());
        return m_penalty ? !m_members.empty() && m_cost + *m_penalty * breach < m_score.second
                         : m_draft.GetShortfall() <= 0;
    }

    void Step()
    {
        // Where costs differ, a cheap cover has cheaper ones nearby.
        if (m_dice.Fraction() < 0.02 * std::min(1.0, 20 * m_unevenness))
        {
            m_draft.Assign(m_best);
            m_cost = GetCost(m_members, m_costs);
            Remove(m_dice.Pick(m_members));
        }
        // A seat has a price too: where they are scarce, and lest cheap sensors crowd out dear ones
        // that do more.
        m_seatCost =
            m_typical * (m_members.size() >= m_seats ? 2 * m_dice.Fraction()
                                                     : 0.02 + 8 * m_unevenness * m_dice.Fraction());
        m_work += 10;
        for (bool first = true; !m_members.empty(); first = false)
        {
            if (!first && m_members.size() < m_seats && m_cost < m_ceiling)
            {
                break;
            }
            Drop();
        }
        for (bool first = true; !IsWorthRecording(); first = false)
        {
            if (m_members.size() >= m_seats || m_draft.GetOpen().empty() || !Buy(first))
            {
                m_work += m_urgencies.Raise();
                return;
            }
        }
        Record();
    }

    /** Removes the member that does least for its cost, other than the latest. */
    void Drop()
    {
        constexpr std::size_t MOST_SAMPLED = 128;
        constexpr double RANDOM = 0.02; // where urgencies stay small, they cannot end a cycle
        std::size_t position = Dice::Scale(m_dice.Roll(), m_members.size());
        uint32_t worst = m_members[position];
        const bool random = (m_penalty || m_problem.GetAllowed() > 0) && m_dice.Fraction() < RANDOM;
        const std::size_t count = random ? 0 : std::min(m_members.size(), MOST_SAMPLED);
        double least = UNAVAILABLE;
        for (std::size_t i = 0; i < count; ++i)
        {
            position = position + 1 < m_members.size() ? position + 1 : 0;
            const uint32_t sensor = m_members[position];
            const double loss = m_draft.GetPullLoss(sensor);
            const double merit =
                m_penalty ? loss - m_rate * m_costs[sensor] : loss / (m_costs[sensor] + m_seatCost);
            if (merit < least && sensor != m_added)
            {
                least = merit;
                worst = sensor;
            }
        }
        m_work += 0.4 * static_cast<double>(count);
        Remove(worst);
    }

    void Remove(uint32_t sensor)
    {
        m_draft.Remove(sensor);
        m_cost -= m_costs[sensor];
        m_dropped = {sensor, m_dropped[0]};
    }

    /** Adds the best buy of an open target. @return false if there is none */
    bool Buy(bool first)
    {
        const double purse = m_ceiling - m_cost;
        m_smallChange *= 0.98;
        if (!first && purse <= m_smallChange)
        {
            return false;
        }
        // Waiting for the best buy of all is the only way to a sensor that costs as much as
        // several.
        const bool patient = !m_penalty && m_dice.Fraction() < 0.35;
        const bool forced = first && (m_members.empty() || m_dice.Fraction() < 0.5);
        const uint32_t sensor = Choose(patient ? UNAVAILABLE : purse, forced);
        if (first)
        {
            m_added = NOBODY;
        }
        if (sensor == NOBODY || m_costs[sensor] >= purse)
        {
            m_smallChange = sensor == NOBODY && !m_penalty && !first ? std::min(purse, m_typical)
                                                                     : m_smallChange;
            m_dropped = m_members.empty() ? std::array{NOBODY, NOBODY} : m_dropped;
            return false;
        }
        m_draft.Add(sensor);
        m_cost += m_costs[sensor];
        m_added = sensor;
        return true;
    }

    /**
     * @param forced whether to take a sensor that does not pay its way, where breach has a price
     * @return of a random open target's sensors, the cheapest that makes a better cover than any so
     *         far, or else the best buy, or NOBODY
     */
    uint32_t Choose(double purse, bool forced)
    {
        constexpr std::size_t MOST_SAMPLED = 512;
        const std::vector<uint32_t>& open = m_draft.GetOpen();
        double strongest = 0;
        for (const uint32_t target : open)
        {
            strongest = std::max(strongest, m_draft.GetPull(target));
        }
        m_work += 10 + 0.1 * static_cast<double>(open.size());
        const IndexRange sensors = m_problem.map.GetSensors(PickOpen());
        const double scale = 1 / strongest;

        // A better buy has more pull than this. Counting its targets rules out most.
        CoverDraft::Hurdle bar{m_penalty ? m_rate : 0, m_penalty && forced ? -1e300 : 0};
        uint32_t best = NOBODY;
        uint32_t finisher = NOBODY;
        bar.purse = m_penalty ? 0 : m_ceiling - m_cost;
        std::array<uint32_t, 64> passed{};
        std::size_t position = Dice::Scale(m_dice.Roll(), sensors.size());
        for (std::size_t left = std::min(sensors.size(), MOST_SAMPLED), batch = 4; left > 0;
             batch = std::min(2 * batch, passed.size()))
        {
            const std::size_t count = std::min({batch, left, sensors.size() - position});
            const double affordable =
                (static_cast<double>(open.size()) / scale - bar.offset) / (bar.slope + 1e-100);
            const double limit = std::max(bar.purse, std::min(purse, affordable));
            const std::size_t kept =
                m_draft.Screen(sensors,
                               position,
                               count,
                               m_costs,
                               {bar.slope * scale, bar.offset * scale, bar.purse, limit},
                               passed.data());
            for (std::size_t i = 0; i < kept; ++i)
            {
                const uint32_t sensor = passed[i];
                if (m_draft.Has(sensor))
                {
                    continue;
                }
                if (m_costs[sensor] < bar.purse &&
                    m_draft.GetGain(sensor) >= m_draft.GetShortfall())
                {
                    finisher = sensor;
                    bar.purse = m_costs[sensor];
                }
                best = m_costs[sensor] < purse && Raise(bar, sensor) ? sensor : best;
            }
            left -= count;
            position = (position + count) % sensors.size();
            m_work += 2;
        }
        return finisher != NOBODY ? finisher : best;
    }

    /** @return a random open target; where they differ, the one of two that pulls harder */
    uint32_t PickOpen()
    {
        const uint32_t one = m_dice.Pick(m_draft.GetOpen());
        const uint32_t other = m_draft.IsPlain() ? one : m_dice.Pick(m_draft.GetOpen());
        return m_draft.GetPull(other) > m_draft.GetPull(one) ? other : one;
    }

    /** Raises the bar to the sensor, if it passes and was not just dropped. @return whether */
    bool Raise(CoverDraft::Hurdle& bar, uint32_t sensor)
    {
        const auto [targets, gain] = m_draft.SumPulls(sensor);
        m_work += 3 + 0.1 * static_cast<double>(targets);
        const double cost = m_costs[sensor];
        if (gain <= bar.slope * cost + bar.offset || sensor == m_dropped[0] ||
            sensor == m_dropped[1])
        {
            return false;
        }
        bar.slope = m_penalty ? m_rate : gain / (cost + m_seatCost);
        bar.offset = m_penalty ? gain - m_rate * cost : bar.slope * m_seatCost;
        return true;
    }

    CoverDraft& m_draft;
    const CoverProblem& m_problem;
    const Sensors& m_members;
    const Costs& m_costs;
    Penalty m_penalty;
    double m_rate; //!< the pull that a unit of cost is worth, where breach has a price
    Dice& m_dice;
    Urgencies m_urgencies;

    Sensors m_best;
    Score m_score{NOBODY, 0}; //!< to beat
    double m_typical{0};      //!< the mean cost of its members
    double m_unevenness{0};   //!< and their variance, as a share of its square
    std::size_t m_seats{0};   //!< the most members that the draft may have
    double m_ceiling{0};      //!< and what they must cost less than

    double m_cost{0}; //!< of the members
    double m_seatCost{0};
    double m_smallChange{0}; //!< a purse that has lately bought nothing
    uint32_t m_added{NOBODY};
    std::array<uint32_t, 2> m_dropped{NOBODY, NOBODY};
    double m_work{0};
};

} // namespace

Sensors
SeekCheaperCover(CoverDraft& draft, const CoverAim& aim, Dice& dice, Budget budget)
{
    return CheaperCoverSearch(draft, aim, dice).Run(aim.enough, budget);
}

} // namespace ns3::wsn
