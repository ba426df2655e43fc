// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROGRESS_BAR_H
#define WSN_PROGRESS_BAR_H

#include <chrono>
#include <cstdint>
#include <ostream>
#include <string>

namespace ns3::wsn
{

/**
 * Follows a sweep: as a bar on a terminal, which is wiped at the end, or else as lines of a log.
 */
class ProgressBar
{
  public:
    /** @param done how many of the total were done before, and so say nothing of the pace */
    ProgressBar(std::ostream& os, bool terminal, uint64_t total, uint64_t done);
    ~ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    /**
     * @param ended the runs that have ended since the start, those that failed too
     * @param elapsed the time since the start
     */
    void Update(uint64_t ended, uint64_t failed, std::chrono::duration<double> elapsed);

  private:
    std::ostream& m_os;
    bool m_terminal;
    uint64_t m_total;
    uint64_t m_done;
    std::chrono::duration<double> m_shown{0}; //!< when it was last
};

} // namespace ns3::wsn

#endif // WSN_PROGRESS_BAR_H
