// SPDX-License-Identifier: GPL-2.0-only

#include "run-taps.h"

#include "monitor-state.h"

namespace ns3::wsn
{

RunTaps::BreachSums
RunTaps::SumBreach(const Monitor& monitor)
{
    monitor.Measure();
    const CoverageMap& map = monitor.m_state->map;
    const BreachMeter::Totals& totals = monitor.m_state->meter.GetTotals();
    return {totals.targets.targetTime,
            totals.targets.breach,
            static_cast<long double>(totals.stakes.breach) * map.GetTargetCount() /
                Demand::Of(map).GetTotal()};
}

} // namespace ns3::wsn
