// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_REPORT_TAPE_H
#define WSN_REPORT_TAPE_H

#include "model/steady-part.h"

#include "ns3/wsn-coverage-map.h"

#include <functional>
#include <vector>

namespace ns3::wsn
{

/**
 * Delivered samples that can detect events. Either they are a sensor's report, which serves its
 * targets that need one sensor, or they are joint: those of a target that needs more, from cycles
 * for which a report has just completed that many. Times are in ns-3 time steps.
 */
struct Delivery
{
    uint32_t subject; //!< the sensor; or the target, if they are joint
    bool joint;
    int64_t cycleStart;
    int64_t oldestHeld;   //!< of the samples that any sensor held as the cycle started
    int64_t oldestSample; //!< of these
    int64_t newestSample; //!< likewise
    int64_t arrival;
};

/** The reports of a period, from which those of any of its repeats can be looked up by target. */
class ReportTape
{
  public:
    /** A period that came so many more times. */
    struct Loop
    {
        int64_t GetEnd() const
        {
            return period.start + period.Times(times + 1);
        }

        Period period;
        uint64_t times;
    };

    /** The reports on one target. */
    class Track
    {
      public:
        /**
         * Plays those of its first cycle that starts at `from` or later, within the loop.
         * @return the start of that cycle; or the end of the loop, if there is none
         */
        int64_t Play(const Loop& loop,
                     int64_t from,
                     const std::function<void(const Delivery&)>& play) const;

      private:
        friend class ReportTape;

        /** A target, and the index of a report on it. */
        using Entry = std::pair<uint32_t, uint32_t>;
        using Iterator = std::vector<Entry>::const_iterator;

        /** A report on the tape, so much later. */
        struct Hit
        {
            Iterator entry;
            int64_t delay;
        };

        Track(const ReportTape& tape, Iterator first, Iterator last);

        int64_t GetCycle(const Hit& hit) const;
        Hit FindRecorded(int64_t from) const;
        Hit FindInPeriod(int64_t from) const;
        Hit FindInLoop(const Loop& loop, int64_t from, Hit (Track::*find)(int64_t) const) const;

        const ReportTape& m_tape;
        Iterator m_first;
        Iterator m_last;
    };

    void Clear();
    void Add(const Delivery& report);

    /** The reports from the period's start on came so many more times. */
    void Add(const Loop& loop);

    /** @return false if there were too many reports to keep */
    bool IsWhole() const;

    /** Visits each wanted target that has a report. */
    void VisitTracks(const CoverageMap& map,
                     const std::function<bool(uint32_t target)>& isWanted,
                     const std::function<void(uint32_t target, const Track& track)>& visit) const;

  private:
    std::vector<Delivery> m_reports;
    std::vector<Loop> m_loops;
};

} // namespace ns3::wsn

#endif // WSN_REPORT_TAPE_H
