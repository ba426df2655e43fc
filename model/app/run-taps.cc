// SPDX-License-Identifier: GPL-2.0-only

#include "run-taps.h"

#include "monitor-state.h"

namespace ns3::wsn
{

RunTaps::BreachSums
RunTaps::SumBreach(const Monitor& monitor)
{
    monitor.Measure();
    const auto& totals = monitor.m_state->meter.GetTotals().targets;
    return {totals.targetTime, totals.breach};
}

} // namespace ns3::wsn
