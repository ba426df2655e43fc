// SPDX-License-Identifier: GPL-2.0-only

#include "thermostat.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr uint32_t ALWAYS = std::numeric_limits<uint32_t>::max();

} // namespace

Thermostat::Thermostat(bool wide)
    : m_wide(wide),
      m_proposed(BINS + 1, 0),
      m_thresholds(BINS + 1, 0),
      m_recent(BINS + 1, 0)
{
    m_thresholds[0] = ALWAYS;
}

void
Thermostat::Adjust(double share)
{
    for (std::size_t bin = 0; bin <= BINS; ++bin)
    {
        m_recent[bin] = 0.8 * m_recent[bin] + std::exchange(m_proposed[bin], 0);
    }
    const double uphill = std::accumulate(m_recent.begin() + 1, m_recent.end(), 0.0);
    if (m_wide)
    {
        AdjustWide(share * uphill);
    }
    else if (m_recent[BINS] > uphill / 2) // most rises are off the scale
    {
        ++m_shift;
        std::fill(m_recent.begin(), m_recent.end(), 0);
        std::fill(m_thresholds.begin() + 1, m_thresholds.end(), 0);
    }
    else
    {
        AdjustSteps(share * uphill);
    }
}

void
Thermostat::AdjustWide(double wanted)
{
    // The temperature is a power of 2, and low enough for every tolerance to fit its type.
    double low = -5;
    double high = 58;
    for (int step = 0; step < 12; ++step)
    {
        const double power = (low + high) / 2;
        const double coldness = std::exp2(-power);
        double accepted = 0;
        for (uint64_t bin = 1; bin < BINS && accepted < wanted; ++bin)
        {
            const uint64_t dropped = std::max<uint64_t>(bin / 4, 1) - 1;
            const auto width = static_cast<double>(uint64_t{1} << dropped);
            const double middle = (static_cast<double>(bin - 4 * dropped) + 0.5) * width - 0.5;
            if (middle * coldness > 24)
            {
                break;
            }
            accepted += m_recent[bin] > 1e-3 ? m_recent[bin] * std::exp(-middle * coldness) : 0;
        }
        (accepted < wanted ? low : high) = power;
    }
    m_temperature = std::exp2(high);
    m_mostTolerance = GetTolerance(0);
}

void
Thermostat::AdjustSteps(double wanted)
{
    std::size_t bins = BINS;
    while (bins > 1 && m_recent[bins - 1] < 1e-3)
    {
        --bins;
    }

    // A rise of r bins is accepted with probability p^r, where p = exp(-1 / temperature).
    double low = 0;
    double high = 1;
    for (int step = 0; step < 16; ++step)
    {
        const double p = (low + high) / 2;
        double accepted = 0;
        for (std::size_t bin = bins - 1; bin > 0; --bin)
        {
            accepted = (accepted + m_recent[bin]) * p;
        }
        (accepted < wanted ? low : high) = p;
    }

    double threshold = ALWAYS;
    for (std::size_t bin = 1; bin < BINS; ++bin)
    {
        threshold = threshold < 1 ? 0 : threshold * high;
        m_thresholds[bin] = static_cast<uint32_t>(threshold);
    }
}

} // namespace ns3::wsn
