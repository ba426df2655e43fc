// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_EVENT_METER_H
#define WSN_EVENT_METER_H

#include "latency-histogram.h"
#include "model/coverage/moving-discs.h"
#include "report-tape.h"
#include "sample-tally.h"
#include "stake-time.h"

#include "ns3/rng-stream.h"
#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-summary.h"

#include <functional>
#include <map>
#include <vector>

namespace ns3::wsn
{

/**
 * Draws events at the targets, and finds the report that detects each: the first with which as
 * many sensors as the target needs have delivered samples of one cycle in which it was visible.
 *
 * Each target has a Poisson process on a stream of its own, so the events are the same whatever
 * the network does. They are drawn only when a report could have seen them, which costs no
 * simulator events, and no memory for a target that nobody watches. Times are in ns-3 time steps.
 */
class EventMeter
{
  public:
    using Observer = std::function<void(uint32_t target, int64_t occurred)>;
    using Recorder = std::function<void(const Delivery& delivery)>;

    /** By target, a tally that a held sample may yet add to, with times that count from now. */
    using OpenTallies = std::map<uint32_t, SampleTally>;

    struct Outcome
    {
        EventMeasures events;
        StakeTime missedStakes{0};
        StakeTime settledStakes{0}; //!< of the missed events and the detected ones
    };

    /**
     * @param discs if not null, each cycle's coverage is theirs; they must outlive this
     * @param duration 0 for events that stay visible until they are detected
     */
    EventMeter(const CoverageMap& map,
               MovingDiscs* discs,
               const Time& interval,
               const Time& duration,
               int64_t firstStream,
               Observer observer);

    void StartCycle(int64_t now, int64_t length, const std::vector<uint32_t>& awake);

    /** @param record hears what a tape has to keep of it */
    void AddReport(const Report& report, int64_t now, const Recorder& record);

    /**
     * A period can repeat only if it leaves these as it found them.
     * @param sensors all that may hold samples
     */
    OpenTallies ListOpenTallies(const std::vector<uint32_t>& sensors, int64_t now) const;

    /**
     * Settles the events of the loop's repeats, at a cost for each event and not for each report.
     * The observer hears nothing of them.
     * @param sensors all that may hold samples
     */
    void Repeat(const ReportTape& tape,
                const ReportTape::Loop& loop,
                const std::vector<uint32_t>& sensors);

    /** @return whether something has moved since a sample that may yet arrive. Then none repeat. */
    bool HoldsSamplesOfEarlierPlaces() const;

    /** The sensor has lost all the samples that it held. */
    void DropSamples(uint32_t sensor);

    /** Nothing will ever be reported again. */
    void GiveUp();

    /** @return the events before now at the targets from first up to last. It changes nothing. */
    Outcome Measure(uint32_t first, uint32_t last, int64_t now) const;

    const LatencyHistogram& GetLatencies() const;

  private:
    struct Source
    {
        /** Moves on to the following event. */
        void Draw(double interval);

        RngStream random;
        int64_t next;
    };

    struct Target
    {
        Source source;
        std::vector<int64_t> unseen{}; //!< by the reports so far, but perhaps not by one that waits
        uint64_t detected{0};
        uint64_t missed{0};
        long double latency{0}; //!< summed
    };

    /** A target that was in view when a sample was taken. */
    struct Sighting
    {
        uint32_t target;
        int64_t time;
    };

    /** The starts of the first and the last of some cycles in a row. */
    struct Cycles
    {
        int64_t first;
        int64_t last;
    };

    /** @return the coverage at present */
    const CoverageMap& GetMap() const;

    /** @return by target from first up to last, the cycles of each sensor's held samples of it */
    std::vector<std::vector<Cycles>> ListHeld(uint32_t first, uint32_t last) const;

    /** @return the cycles of which the target would come to have enough, if those arrived */
    std::vector<Cycles> FindProspects(uint32_t target, const std::vector<Cycles>& held) const;

    /** @return by target that needs several sensors, the oldest sample of it that those hold */
    std::map<uint32_t, int64_t> ListAwaited(const std::vector<uint32_t>& sensors) const;

    /** @return whether a sample of some cycle from the one `since` to the `last` saw the event */
    bool WasSeen(int64_t event, int64_t since, int64_t last) const;

    /** Settles the target's events by a report on it. @param detected hears of those it saw */
    template <typename Detected>
    void Settle(Target& target, const Delivery& report, const Detected& detected);

    CoverageMap m_map;
    Demand m_demand;
    double m_interval;
    int64_t m_duration;
    Observer m_observer;
    std::vector<Target> m_targets;
    std::vector<SampleTally> m_tallies; //!< by target, if some need several sensors
    LatencyHistogram m_latencies;
    bool m_started{false};
    int64_t m_cycleStart{0};
    int64_t m_cycle{1};
    std::vector<int64_t> m_holdsSince; //!< by sensor: its oldest sample that may yet arrive
    int64_t m_oldestSample{0};         //!< of those, at the start of the cycle
    bool m_givenUp{false};

    // Only where things move.
    MovingDiscs* m_discs;
    uint64_t m_version{0};  //!< of those, in this cycle
    int64_t m_restSince{0}; //!< the first cycle that had it
    std::vector<uint32_t> m_awake;
    std::vector<std::vector<Sighting>> m_sightings; //!< by sensor, of the samples that it holds
};

} // namespace ns3::wsn

#endif // WSN_EVENT_METER_H
