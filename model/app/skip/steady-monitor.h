// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STEADY_MONITOR_H
#define WSN_STEADY_MONITOR_H

#include "model/app/monitor-state.h"
#include "model/energy/steady-motes.h"

namespace ns3::wsn
{

/** The monitor, as it skips. It finds the events that it passes, and keeps its taps told. */
class SteadyMonitor : public SteadyPart
{
  public:
    /**
     * All must outlive this.
     * @param epoch the scheduler's own, which is always the present one
     * @param motes they must Repeat() first
     */
    SteadyMonitor(Monitor& monitor, const Epoch& epoch, const SteadyMotes& motes);
    ~SteadyMonitor() override;

    const char* Refuse(const Stretch& stretch) const override;
    void Mark(const Stretch& stretch) override;
    void Unmark() final;
    uint64_t CountRepeats(const Period& period, uint64_t most) override;
    void Repeat(const Period& period, uint64_t times) override;

  private:
    /** @return the targets whose state the stretch may change */
    std::vector<uint32_t> ListTargets(const Stretch& stretch) const;

    EventMeter::OpenTallies ListOpenTallies() const;
    void RepeatCounts(uint64_t times);
    void RepeatEpochs(const Period& period, uint64_t times);

    Monitor& m_monitor;
    Monitor::State& m_state;
    const Epoch& m_epoch;
    const SteadyMotes& m_motes;

    MonitorTape m_tape;
    const std::vector<uint32_t>* m_sensors{nullptr};
    std::vector<SensorSummary> m_counts; //!< of those
    BreachMeter::Mark m_breach;
    EventMeter::OpenTallies m_tallies;
    LatencyHistogram m_latencies;
    EpochSummary m_open;
    long double m_epochLatency{0};
    uint64_t m_changes{0};
};

} // namespace ns3::wsn

#endif // WSN_STEADY_MONITOR_H
