// SPDX-License-Identifier: GPL-2.0-only

#include "scoreboard.h"

#include "helper/support/prose.h"

#include <cmath>
#include <iomanip>

namespace ns3::wsn
{

Scoreboard::Scoreboard(std::ostream& os)
    : m_os(os)
{
}

void
Scoreboard::Show(const std::string& label, double value)
{
    m_os << "  " << std::left << std::setw(66) << label << std::right << std::setw(9)
         << FormatFigure(value) << '\n';
}

void
Scoreboard::ShowRow(const std::string& label, const std::vector<std::string>& cells)
{
    m_os << "  " << std::left << std::setw(31) << label << std::right;
    for (const std::string& cell : cells)
    {
        m_os << ' ' << std::setw(10) << cell;
    }
    m_os << '\n';
}

void
Scoreboard::WantAtLeast(const std::string& label, double value, double least)
{
    Judge(label, value, ">= " + FormatRounded(least, 6), value >= least);
}

void
Scoreboard::WantAtMost(const std::string& label, double value, double most)
{
    Judge(label, value, "<= " + FormatRounded(most, 6), value <= most);
}

void
Scoreboard::Judge(const std::string& label, double value, const std::string& target, bool met)
{
    m_misses += met ? 0 : 1;
    m_os << "  " << std::left << std::setw(66) << label << std::right << std::setw(9)
         << FormatFigure(value) << "  " << std::left << std::setw(9) << target
         << (met ? "met" : "MISSED") << '\n';
}

uint32_t
Scoreboard::CountMisses() const
{
    return m_misses;
}

std::string
FormatFigure(double value)
{
    if (!std::isfinite(value))
    {
        return "none";
    }
    const bool whole = std::abs(value) >= 100 || value == std::round(value);
    return FormatFixed(value,
                       whole ? 0 : 2 - static_cast<int>(std::floor(std::log10(std::abs(value)))));
}

double
GetGeometricMean(const std::vector<double>& values)
{
    double sum = 0;
    for (const double value : values)
    {
        sum += std::log(value);
    }
    return values.empty() ? std::nan("") : std::exp(sum / static_cast<double>(values.size()));
}

} // namespace ns3::wsn
