// SPDX-License-Identifier: GPL-2.0-only

#include "sample-tally.h"

#include <algorithm>

namespace ns3::wsn
{

std::size_t
SampleTally::Split(int64_t time)
{
    auto step = std::partition_point(m_steps.begin(), m_steps.end(), [time](const Step& earlier) {
        return earlier.from < time;
    });
    if (step == m_steps.end() || step->from != time)
    {
        step = m_steps.insert(step, {time, step == m_steps.begin() ? 0 : (step - 1)->count});
    }
    return static_cast<std::size_t>(step - m_steps.begin());
}

void
SampleTally::ForgetBefore(int64_t time)
{
    const auto kept = static_cast<std::ptrdiff_t>(Split(time));
    m_steps.erase(m_steps.begin(), m_steps.begin() + kept);
}

void
SampleTally::Delay(int64_t delay)
{
    for (Step& step : m_steps)
    {
        step.from += delay;
    }
}

bool
SampleTally::operator==(const SampleTally& other) const
{
    const auto isSame = [](const Step& a, const Step& b) {
        return a.from == b.from && a.count == b.count;
    };
    return std::equal(m_steps.begin(),
                      m_steps.end(),
                      other.m_steps.begin(),
                      other.m_steps.end(),
                      isSame);
}

} // namespace ns3::wsn
