// SPDX-License-Identifier: GPL-2.0-only

#include "report-tape.h"

#include <algorithm>
#include <limits>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t MOST_TAPED = std::size_t{1} << 20;

} // namespace

void
ReportTape::Clear()
{
    m_reports.clear();
    m_loops.clear();
}

void
ReportTape::Add(const Delivery& report)
{
    if (IsWhole())
    {
        m_reports.push_back(report);
    }
}

void
ReportTape::Add(const Loop& loop)
{
    if (IsWhole())
    {
        m_loops.push_back(loop);
    }
}

bool
ReportTape::IsWhole() const
{
    return m_reports.size() + m_loops.size() < MOST_TAPED;
}

void
ReportTape::VisitTracks(const CoverageMap& map,
                        const std::function<bool(uint32_t)>& isWanted,
                        const std::function<void(uint32_t, const Track&)>& visit) const
{
    std::vector<Track::Entry> entries;
    for (uint32_t report = 0; report < m_reports.size(); ++report)
    {
        const Delivery& taped = m_reports[report];
        if (taped.joint)
        {
            entries.insert(entries.end(), isWanted(taped.subject) ? 1 : 0, {taped.subject, report});
            continue;
        }
        for (const uint32_t target : map.GetTargets(taped.subject))
        {
            if (isWanted(target) && map.GetNeed(target) == 1)
            {
                entries.emplace_back(target, report);
            }
        }
    }
    std::sort(entries.begin(), entries.end());
    for (auto first = entries.cbegin(); first != entries.cend();)
    {
        const auto last =
            std::lower_bound(first, entries.cend(), Track::Entry(first->first + 1, 0));
        visit(first->first, Track(*this, first, last));
        first = last;
    }
}

ReportTape::Track::Track(const ReportTape& tape, Iterator first, Iterator last)
    : m_tape(tape),
      m_first(first),
      m_last(last)
{
}

int64_t
ReportTape::Track::GetCycle(const Hit& hit) const
{
    return hit.entry != m_last ? m_tape.m_reports[hit.entry->second].cycleStart + hit.delay
                               : std::numeric_limits<int64_t>::max();
}

ReportTape::Track::Hit
ReportTape::Track::FindRecorded(int64_t from) const
{
    const auto isEarlier = [&](const Entry& entry) {
        return m_tape.m_reports[entry.second].cycleStart < from;
    };
    return {std::partition_point(m_first, m_last, isEarlier), 0};
}

ReportTape::Track::Hit
ReportTape::Track::FindInPeriod(int64_t from) const
{
    const std::vector<Loop>& loops = m_tape.m_loops;
    const auto loop = std::partition_point(loops.begin(), loops.end(), [&](const Loop& earlier) {
        return earlier.GetEnd() <= from;
    });
    return loop != loops.end() && loop->period.start <= from
               ? FindInLoop(*loop, from, &Track::FindRecorded)
               : FindRecorded(from);
}

ReportTape::Track::Hit
ReportTape::Track::FindInLoop(const Loop& loop,
                              int64_t from,
                              Hit (Track::*find)(int64_t) const) const
{
    const Period& period = loop.period;
    auto repeat = static_cast<uint64_t>((from - period.start) / period.length);
    Hit hit = (this->*find)(from - period.Times(repeat));
    if (GetCycle(hit) >= period.GetEnd() && repeat < loop.times)
    {
        hit = (this->*find)(period.start);
        ++repeat;
    }
    // Otherwise it lies past the loop, and has its own time.
    hit.delay += GetCycle(hit) < period.GetEnd() ? period.Times(repeat) : 0;
    return hit;
}

int64_t
ReportTape::Track::Play(const Loop& loop,
                        int64_t from,
                        const std::function<void(const Delivery&)>& play) const
{
    Hit hit = FindInLoop(loop, from, &Track::FindInPeriod);
    const int64_t cycle = std::min(GetCycle(hit), loop.GetEnd());
    for (; GetCycle(hit) == cycle; ++hit.entry)
    {
        const Delivery& taped = m_tape.m_reports[hit.entry->second];
        play({taped.subject,
              taped.joint,
              cycle,
              taped.oldestHeld + hit.delay,
              taped.oldestSample + hit.delay,
              taped.newestSample + hit.delay,
              taped.arrival + hit.delay});
    }
    return cycle;
}

} // namespace ns3::wsn
