// SPDX-License-Identifier: GPL-2.0-only

#include "progress-bar.h"

#include "helper/output/tables.h"
#include "helper/support/prose.h"

namespace ns3::wsn
{

namespace
{

constexpr std::size_t WIDTH = 20;
constexpr std::chrono::milliseconds TERMINAL_INTERVAL(200);
constexpr std::chrono::milliseconds LOG_INTERVAL(30'000);

} // namespace

ProgressBar::ProgressBar(std::ostream& os, bool terminal, uint64_t total, uint64_t done)
    : m_os(os),
      m_terminal(terminal),
      m_total(total),
      m_done(done)
{
}

ProgressBar::~ProgressBar()
{
    if (m_terminal && m_shown.count() > 0)
    {
        m_os << WIPE_LINE << std::flush;
    }
}

void
ProgressBar::Update(uint64_t ended, uint64_t failed, std::chrono::duration<double> elapsed)
{
    if (elapsed < m_shown + (m_terminal ? TERMINAL_INTERVAL : LOG_INTERVAL))
    {
        return;
    }
    m_shown = elapsed;
    const uint64_t done = m_done + ended;
    std::string line(WIDTH * done / m_total, '#');
    line.resize(WIDTH, '.');
    line = "[" + line + "] " + std::to_string(done) + " of " + std::to_string(m_total) + " runs";
    if (failed > 0)
    {
        line += ", " + std::to_string(failed) + " failed";
    }
    if (ended > 0)
    {
        const double pace = elapsed.count() / static_cast<double>(ended);
        line += ", " + DescribeWait(pace * static_cast<double>(m_total - done)) + " left";
    }
    m_os << (m_terminal ? WIPE_LINE + line : line + "\n") << std::flush;
}

} // namespace ns3::wsn
