// SPDX-License-Identifier: GPL-2.0-only

#include "budget.h"

#include <algorithm>

namespace ns3::wsn
{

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
    // The first tenth of the time is not counted, so that a generous deadline changes nothing.
    const double late = m_seconds ? (GetElapsed() / *m_seconds - 0.1) / 0.9 : 0;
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
