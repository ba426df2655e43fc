// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RUN_TAPS_H
#define WSN_RUN_TAPS_H

#include "ns3/wsn-monitor.h"

namespace ns3::wsn
{

/**
 * What the module's own outputs listen to, in place of trace sources that would keep the run from
 * skipping. The clock may be behind what they tell of.
 */
struct RunTaps
{
    /** @return those of the monitor's run, which last as long as it does */
    static RunTaps& Of(Monitor& monitor);

    /** In ns-3's time steps, summed over the targets. */
    struct BreachSums
    {
        long double watched;  //!< from the start until now, less a cycle that awaits its reports
        long double breached; //!< of that, with too few delivered reports
        long double weighted; //!< likewise, with each target counted by its weight over the mean
    };

    /** It changes no result. The clock must not be behind, as it is in some taps. */
    static BreachSums SumBreach(const Monitor& monitor);

    TracedCallback<> start;             //!< at the instant from which the run's times count
    TracedCallback<const Epoch&> epoch; //!< but for skipped ones, which repeat the last one's plan
    TracedCallback<> cycle;             //!< but for skipped ones
    TracedCallback<const EpochSummary&> epochEnd;
    TracedCallback<uint32_t, bool, Time> breach;
};

} // namespace ns3::wsn

#endif // WSN_RUN_TAPS_H
