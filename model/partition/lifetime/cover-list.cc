// SPDX-License-Identifier: GPL-2.0-only

#include "cover-list.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t MOST_COVERS = 20'000;

/** The candidates that all nodes of a path may hold together: 80 MB. */
constexpr std::size_t MOST_HELD = 10'000'000;

/** A claim and a sensor. */
using Candidates = std::vector<std::pair<float, uint32_t>>;

/** More than a float loses of a claim, and less than one target of the most that there can be. */
constexpr double CLAIM_ROUNDING = 2e-7;

/**
 * A node takes in turn each candidate that could have the greatest claim in the rest of a cover,
 * and shuts it out of the later turns.
 */
struct ListNode
{
    Candidates candidates; //!< with the next turn last
    std::size_t turns{0};
};

/** Makes the node of the draft, from the candidates of its parent. @return the work */
double
OpenNode(const CoverDraft& draft, const Candidates& inherited, ListNode& node)
{
    const double due = (1 - CLAIM_ROUNDING) * draft.GetClaimsDue();
    const auto seats = static_cast<double>(std::min(
        draft.GetMostToAdd(),
        int64_t{draft.GetProblem().bandwidth} - static_cast<int64_t>(draft.GetMembers().size())));
    Candidates& candidates = node.candidates;
    candidates.clear();
    node.turns = 0;
    float most = 0;
    for (const auto& candidate : inherited)
    {
        const auto claim = static_cast<float>(draft.GetClaim(candidate.second));
        candidates.emplace_back(claim, candidate.second);
        most = std::max(most, claim);
    }
    if (most * seats < due)
    {
        return 10;
    }
    const double least = std::max(1e-30, due - most * (seats - 1));
    candidates.erase(std::remove_if(candidates.begin(),
                                    candidates.end(),
                                    [&](const auto& item) { return item.first < least; }),
                     candidates.end());
    const auto turns = std::partition(candidates.begin(), candidates.end(), [&](const auto& item) {
        return item.first * seats < due;
    });
    std::sort(turns, candidates.end());
    node.turns = candidates.end() - turns;
    return 10 + 0.5 * static_cast<double>(inherited.size() + 8 * node.turns);
}

bool
IsMinimalCover(const CoverDraft& draft)
{
    return std::all_of(draft.GetMembers().begin(), draft.GetMembers().end(), [&](uint32_t sensor) {
        return draft.GetLoss(sensor) > -draft.GetShortfall();
    });
}

} // namespace

std::optional<CoverList>
CoverList::Make(CoverDraft& draft, const Sensors& sensors, Budget budget)
{
    CoverList list;
    list.m_sensors = sensors;
    Candidates all;
    all.reserve(sensors.size());
    for (const uint32_t sensor : sensors)
    {
        all.emplace_back(0, sensor);
    }
    draft.Assign({});
    std::vector<ListNode> path(1); // its nodes past the draft's size are kept for their memory
    OpenNode(draft, all, path[0]);
    for (Sensors taken; !taken.empty() || path[0].turns > 0;)
    {
        const std::size_t depth = taken.size();
        if (path[depth].turns == 0)
        {
            draft.Remove(taken.back());
            taken.pop_back();
            continue;
        }
        if (budget.IsSpent() || list.m_covers.size() > MOST_COVERS ||
            depth * sensors.size() > MOST_HELD)
        {
            return std::nullopt;
        }
        path.resize(std::max(path.size(), depth + 2));
        ListNode& node = path[depth];
        taken.push_back(node.candidates.back().second);
        node.candidates.pop_back();
        --node.turns;
        draft.Add(taken.back());
        draft.Mark();
        double work = 10;
        if (draft.GetShortfall() > 0)
        {
            WithHardwarePopcount([&] { work = OpenNode(draft, node.candidates, path[depth + 1]); });
        }
        else if (IsMinimalCover(draft))
        {
            list.m_covers.push_back(draft.ToSensors());
        }
        budget.Spend(work + draft.TakeWork());
    }
    return list;
}

bool
CoverList::Spans(const Sensors& sensors) const
{
    return std::includes(m_sensors.begin(), m_sensors.end(), sensors.begin(), sensors.end());
}

const std::vector<Sensors>&
CoverList::GetCovers() const
{
    return m_covers;
}

CheapCovers
CoverList::FindCheapest(const Costs& costs, double cutoff) const
{
    CheapCovers cheap{{}, cutoff, true};
    for (const Sensors& cover : m_covers)
    {
        if (const double cost = GetCost(cover, costs); cost < cheap.bound)
        {
            cheap.covers.push_back(cover);
            cheap.bound = cost;
        }
    }
    return cheap;
}

} // namespace ns3::wsn
