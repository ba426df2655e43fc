// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RUN_LOG_H
#define WSN_RUN_LOG_H

#include "ns3/wsn-network.h"

#include <memory>
#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * Writes a run's summary.json, epoch-log.csv, sensor-log.csv and target-log.csv.
 *
 * Create it before Simulator::Run() and call Write() after. Rows go to disk as the run goes,
 * but no file appears or changes until Write().
 */
class RunLog
{
  public:
    /** @throws std::invalid_argument if the folder is unwritable or an input file is in the way */
    RunLog(const Network& network, const std::string& folder);
    ~RunLog();
    RunLog(const RunLog&) = delete;
    RunLog& operator=(const RunLog&) = delete;

    /** Adds packet-log.csv, with a row for each delivered report. */
    void EnablePacketLog();

    /**
     * Adds radio.pcap, with every frame on every channel.
     * @throws std::invalid_argument unless the link is lr-wpan
     */
    void EnablePcap();

    /**
     * Adds breach.svg, and map.svg or, for a map without positions, coverage.dot. If gnuplot
     * cannot draw them, Write() says so on standard error, and leaves their scripts and data.
     * @throws std::invalid_argument if the network is too large to draw
     */
    void EnablePicture();

    /**
     * Adds series.csv and sensor-series.csv, with rows at each step from the scheduler's start and
     * at the end, and series.svg. Call it once, before the run starts.
     * @throws std::invalid_argument if the step is not above 0, or would give too many rows
     */
    void EnableSeries(const Time& step);

    /**
     * Puts the files in place, once, replacing those of an earlier run.
     * @return their paths
     */
    std::vector<std::string> Write();

  private:
    struct Writer;

    Writer& GetWriter() const;

    std::unique_ptr<Writer> m_writer;
};

} // namespace ns3::wsn

#endif // WSN_RUN_LOG_H
