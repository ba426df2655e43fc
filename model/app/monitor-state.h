// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MONITOR_STATE_H
#define WSN_MONITOR_STATE_H

#include "breach-meter.h"
#include "event-meter.h"
#include "latency-histogram.h"
#include "run-taps.h"

#include "ns3/wsn-breach.h"
#include "ns3/wsn-monitor.h"

namespace ns3::wsn
{

/** What a monitor has been told since a mark, as far as it is needed to tell of its repeats. */
struct MonitorTape
{
    struct Change
    {
        uint32_t target;
        bool breached;
        int64_t since;
    };

    /** @return false if there was too much to keep */
    bool IsWhole() const
    {
        constexpr std::size_t MOST = std::size_t{1} << 21;
        return reports.IsWhole() && changes.size() < MOST &&
               (energies.size() < 3 || energies.size() * energies.front().size() < MOST);
    }

    ReportTape reports;                        //!< if there are events
    std::vector<Change> changes;               //!< if the tap is in use
    std::vector<EpochSummary> epochs;          //!< that have ended; likewise
    std::vector<std::vector<double>> energies; //!< as each of those started, and the open one
};

struct Monitor::State
{
    State(const CoverageMap& coverage,
          const std::shared_ptr<MovingDiscs>& moving,
          BreachMeter::Observer observer);

    /** @return the time since the scheduler's start, or 0 for a time before it */
    Time SinceStart(const Time& time) const;

    /** @param area the meter's totals, weighed by the targets' areas */
    std::optional<EpochSummary> SummarizeEpoch(const Time& now,
                                               const BreachMeter::AreaSums& area) const;

    /** @return the share of so many stakes over time; nothing unless the targets have weights */
    std::optional<double> GetWeightedRate(const StakeTime& part, const StakeTime& whole) const;

    /** Fills in the figures that follow from the meter. */
    void ScoreBreach(RunMeasures& summary, const std::vector<double>& areas) const;

    /** Passes it to the tap and the tapes. */
    void Tell(const MonitorTape::Change& change);

    CoverageMap map;                    //!< at deployment
    std::shared_ptr<MovingDiscs> discs; //!< null unless things may move
    uint32_t node{0};                   //!< the base station's
    int64_t eventStreams{0};
    BreachMeter meter;
    LatencyHistogram latencies;
    std::optional<EventMeter> events;
    std::vector<SensorSummary> sensors; //!< with times that are absolute
    std::vector<Time> deaths;           //!< likewise, in order
    std::optional<Time> start;
    std::optional<Time> end;
    RunMeasures run; //!< the figures that are set as they happen
    std::optional<EpochSummary> epoch;
    BreachMeasures planned; //!< of its schedule
    BreachMeter::Totals beforeEpoch;
    BreachMeter::AreaSums areaBeforeEpoch;
    long double epochLatency{0};

    RunTaps taps;
    std::vector<MonitorTape*> tapes; //!< of the periods that are being recorded
    uint64_t changes{0};             //!< of targets, in cycles that were not skipped
    const BaseStationApplication* baseStation{nullptr}; //!< valid until the end of the run
    const char* whyNoSkip{"skipping is off"};
};

/** @return nothing if the whole is 0 */
inline std::optional<double>
GetRate(long double part, long double whole)
{
    return whole > 0 ? std::optional(static_cast<double>(part / whole)) : std::nullopt;
}

/** Fills in the figures of an epoch that follow from the energies at its start. */
void ScoreEnergy(EpochSummary& epoch, const Schedule& schedule, const std::vector<double>& energy);

} // namespace ns3::wsn

#endif // WSN_MONITOR_STATE_H
