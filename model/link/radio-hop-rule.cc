// SPDX-License-Identifier: GPL-2.0-only

#include "radio-hop-rule.h"

#include <algorithm>
#include <memory>
#include <set>
#include <utility>

namespace ns3::wsn
{

namespace
{

/**
 * Judges hops whose loss has to be sampled. That is slow to start, so it is done for all senders of
 * a receiver at once. A verdict stands until one of its ends moves.
 */
class HopVerdicts
{
  public:
    HopVerdicts(HopSurvey survey, double range)
        : m_survey(std::move(survey)),
          m_range(range),
          m_nodes(m_survey.GetBaseStation() + 1)
    {
    }

    bool Get(uint32_t from, uint32_t to)
    {
        if (IsStale(from, to))
        {
            Renew(to);
        }
        return m_nodes[to].heard.count(from) > 0;
    }

  private:
    struct Entry
    {
        Vector place;
        uint64_t movedAt{0};  //!< by m_moves; 0 until it has been located
        uint64_t judgedAt{0}; //!< likewise
        std::set<uint32_t> heard;
    };

    /** @return when the node was first found where it is now */
    uint64_t Locate(uint32_t node)
    {
        Entry& entry = m_nodes.at(node);
        if (const Vector place = m_survey.Locate(node); entry.movedAt == 0 || place != entry.place)
        {
            entry.place = place;
            entry.movedAt = ++m_moves;
        }
        return entry.movedAt;
    }

    bool IsStale(uint32_t from, uint32_t to)
    {
        return std::max(Locate(from), Locate(to)) > m_nodes[to].judgedAt;
    }

    void Renew(uint32_t to)
    {
        Entry& receiver = m_nodes[to];
        std::vector<HopSurvey::Hop> hops;
        for (uint32_t from = 0; from < m_survey.GetBaseStation(); ++from)
        {
            if (from != to && IsStale(from, to))
            {
                receiver.heard.erase(from);
                if (CalculateDistance(m_nodes[from].place, receiver.place) <= m_range)
                {
                    hops.push_back({from, to});
                }
            }
        }
        const std::vector<bool> verdicts = m_survey.Judge(hops, HopRule::LEAST_CHANCE);
        for (std::size_t i = 0; i < hops.size(); ++i)
        {
            if (verdicts[i])
            {
                receiver.heard.insert(hops[i].from);
            }
        }
        receiver.judgedAt = m_moves;
    }

    HopSurvey m_survey;
    double m_range;
    std::vector<Entry> m_nodes;
    uint64_t m_moves{0};
};

} // namespace

HopRule
MakeHopRule(HopSurvey survey)
{
    const HopSurvey::Range range = survey.FindRange(HopRule::LEAST_CHANCE);
    const uint32_t base = survey.GetBaseStation();
    if (range.decides)
    {
        return {range.meters};
    }
    if (survey.IsSteady())
    {
        const auto shared = std::make_shared<const HopSurvey>(std::move(survey));
        return {range.meters, [shared, base](uint32_t from, std::optional<uint32_t> to) {
                    return shared->Judge({from, to.value_or(base)}, HopRule::LEAST_CHANCE);
                }};
    }
    const auto verdicts = std::make_shared<HopVerdicts>(std::move(survey), range.meters);
    return {range.meters, [verdicts, base](uint32_t from, std::optional<uint32_t> to) {
                return verdicts->Get(from, to.value_or(base));
            }};
}

} // namespace ns3::wsn
