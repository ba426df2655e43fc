// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RUN_SERIES_H
#define WSN_RUN_SERIES_H

#include "csv.h"
#include "energy-reader.h"
#include "helper/output/figures/series-figure.h"
#include "helper/support/json.h"

#include <deque>

namespace ns3::wsn
{

/**
 * Writes series.csv, sensor-series.csv and their figure. A row shows the network after all that
 * happens at its instant. Its events keep steady cycles from being skipped across it.
 */
class RunSeries
{
  public:
    /**
     * Create it before the run starts. The folder must outlive it.
     * @param prefix of the run's files
     * @throws std::invalid_argument if the step is not above 0, or would give too many rows
     */
    RunSeries(const Network& network,
              const Time& step,
              OutputFolder& folder,
              const std::string& prefix);
    ~RunSeries();
    RunSeries(const RunSeries&) = delete;
    RunSeries& operator=(const RunSeries&) = delete;

    void Finish(const Json& settings);

    /** Has the folder remove an earlier run's series. */
    static void Retire(OutputFolder& folder, const std::string& prefix);

  private:
    struct Sample
    {
        SeriesRow row;
        std::vector<double> energies;
        std::optional<RunTaps::BreachSums> breach{}; //!< until then, once its cycle is judged
    };

    void OnStart();
    void OnEnd(StopReason reason);

    /** Lets so many rounds of this instant's events go first, and then takes a sample. */
    void Await(int rounds);

    /** Notes the sensors whose motes are on. */
    void NoteJoiners();

    /** Adds the sample of this instant, in place of any that it has. */
    void TakeSample();

    /** Gives the samples their breach, as far as cycles have been judged. */
    void Judge();

    /** Writes the first of the waiting samples. */
    void WriteSample();

    Network m_network;
    Time m_step;
    std::deque<EnergyReader> m_readers;
    std::vector<bool> m_joined;
    CsvTable m_table;
    CsvTable m_sensorTable;
    SeriesFigure m_figure;

    std::optional<Time> m_start;
    bool m_ended{false};
    std::deque<Sample> m_waiting;
    RunTaps::BreachSums m_judged{};  //!< at the last look
    RunTaps::BreachSums m_written{}; //!< until the last row
    uint64_t m_rows{0};              //!< in both files
    EventId m_nextSample;
    EventId m_nextVerdict;
    TraceConnection m_onStart;
    TraceConnection m_onEnd;
};

} // namespace ns3::wsn

#endif // WSN_RUN_SERIES_H
