// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROGRESS_LINE_H
#define WSN_PROGRESS_LINE_H

#include "trace-connection.h"

#include "ns3/wsn-network.h"

#include <chrono>
#include <ostream>

namespace ns3::wsn
{

/** One line on a terminal that follows a run, and is wiped when this object goes. */
class ProgressLine
{
  public:
    /** @param interval the wall-clock time before the first update, and between updates */
    ProgressLine(const Network& network,
                 std::ostream& terminal,
                 std::chrono::milliseconds interval);
    ~ProgressLine();

  private:
    void OnEpoch(const Epoch& epoch);
    void OnCycle();
    void Update();

    Network m_network;
    std::ostream& m_terminal;
    std::chrono::milliseconds m_interval;
    std::chrono::steady_clock::time_point m_due;
    std::size_t m_living{0};
    std::size_t m_unrouted{0}; //!< of those
    uint64_t m_cycles{0};
    bool m_shown{false};
    TraceConnection m_onEpoch;
    TraceConnection m_onCycle;
};

} // namespace ns3::wsn

#endif // WSN_PROGRESS_LINE_H
