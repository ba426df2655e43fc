// SPDX-License-Identifier: GPL-2.0-only

#include "budget.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

/** The pace in this share of the time is not judged, so that a distant deadline changes nothing. */
constexpr double GRACE = 0.1;

} // namespace

Budget::Budget(double work, double seconds)
    : m_work(work),
      m_start(std::chrono::steady_clock::now())
{
    if (seconds > 0)
    {
        m_seconds = seconds;
    }
}

Budget
Budget::Split(double work, double timeShare)
{
    Budget part(std::min(work, GetWorkLeft()));
    part.m_parent = this;
    if (const std::optional<double> left = GetSecondsLeft())
    {
        part.m_seconds = timeShare * *left;
    }
    return part;
}

Budget
Budget::SplitShare(double share)
{
    return Split(share * GetWorkLeft(), share);
}

void
Budget::Spend(double work)
{
    for (Budget* budget = this; budget != nullptr; budget = budget->m_parent)
    {
        budget->m_spent += work;
    }
}

bool
Budget::IsSpent() const
{
    return m_spent >= m_work || (m_seconds && GetElapsed() >= *m_seconds);
}

double
Budget::GetProgress() const
{
    if (IsSpent())
    {
        return 1;
    }
    const double late = m_seconds ? (GetElapsed() / *m_seconds - GRACE) / (1 - GRACE) : 0;
    return std::min(1.0, std::max(m_spent / m_work, late));
}

double
Budget::GetSpent() const
{
    return m_spent;
}

double
Budget::GetWorkLeft() const
{
    return std::max(0.0, m_work - m_spent);
}

double
Budget::EstimateWorkLeft() const
{
    if (!m_seconds)
    {
        return GetWorkLeft();
    }
    constexpr double BRISK_PACE = 3e8;
    const double elapsed = GetElapsed();
    const double pace = elapsed > GRACE * *m_seconds ? 0.9 * m_spent / elapsed : BRISK_PACE;
    return std::clamp(pace * (*m_seconds - elapsed), 0.0, GetWorkLeft());
}

std::optional<double>
Budget::GetSecondsLeft() const
{
    if (!m_seconds)
    {
        return std::nullopt;
    }
    return std::max(0.0, *m_seconds - GetElapsed());
}

double
Budget::GetElapsed() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

} // namespace ns3::wsn
