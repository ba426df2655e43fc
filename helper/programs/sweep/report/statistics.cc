// SPDX-License-Identifier: GPL-2.0-only

#include "statistics.h"

#include <boost/math/distributions/students_t.hpp>

#include <cmath>

namespace ns3::wsn
{

void
Sample::Add(double value)
{
    // Welford's update, which keeps a small spread around a large mean.
    const long double distance = value - m_mean;
    m_mean += distance / static_cast<double>(++m_count);
    m_squares += distance * (value - m_mean);
}

Sample
Sample::Over(double unit) const
{
    Sample scaled = *this;
    scaled.m_mean /= unit;
    scaled.m_squares /= unit * unit;
    return scaled;
}

uint64_t
Sample::GetCount() const
{
    return m_count;
}

std::optional<double>
Sample::GetMean() const
{
    return m_count > 0 ? std::optional(static_cast<double>(m_mean)) : std::nullopt;
}

std::optional<double>
Sample::GetDeviation() const
{
    if (m_count < 2)
    {
        return std::nullopt;
    }
    return static_cast<double>(std::sqrt(m_squares / static_cast<double>(m_count - 1)));
}

std::optional<double>
Sample::GetMargin() const
{
    const std::optional<double> deviation = GetDeviation();
    if (!deviation)
    {
        return std::nullopt;
    }
    const auto count = static_cast<double>(m_count);
    return boost::math::quantile(boost::math::students_t(count - 1), 0.975) * *deviation /
           std::sqrt(count);
}

} // namespace ns3::wsn
