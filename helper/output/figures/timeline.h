// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TIMELINE_H
#define WSN_TIMELINE_H

#include "helper/output/trace-connection.h"

#include "ns3/wsn-network.h"

#include <utility>
#include <vector>

namespace ns3::wsn
{

/** Follows a run, for curves against time. Its memory does not grow with simulated time. */
class Timeline
{
  public:
    /** Each value holds from its time until the next. The last is at the end of the run. */
    using Steps = std::vector<std::pair<Time, double>>;

    /** Create it before the run starts, and read it after the end. */
    explicit Timeline(const Network& network);

    Steps GetLivingSensors() const;

    /**
     * @return the share of all targets, by weight, that are reported on, as a mean over each epoch,
     *         or over several if there are many. It ends at 0 if nothing was left to schedule.
     */
    Steps GetCoverage() const;

  private:
    /** Whole epochs, one after another. */
    struct Span
    {
        Time start;
        Time duration;
        double coverage;
    };

    void OnEpochEnd(const EpochSummary& epoch);
    void Append(const Span& span);

    Network m_network;
    std::vector<Span> m_spans;
    int64_t m_width{1}; //!< epochs that start in the same stretch of so many time steps are merged
    TraceConnection m_onEpochEnd;
};

} // namespace ns3::wsn

#endif // WSN_TIMELINE_H
