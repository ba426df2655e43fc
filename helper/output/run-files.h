// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RUN_FILES_H
#define WSN_RUN_FILES_H

#include "csv.h"
#include "frame-capture.h"
#include "helper/output/figures/run-picture.h"
#include "helper/support/json.h"
#include "output-folder.h"
#include "run-series.h"
#include "trace-connection.h"

#include "ns3/wsn-network.h"

namespace ns3::wsn
{

/** Writes one run's summary and logs into a folder that someone else commits. */
class RunFiles
{
  public:
    /**
     * Create it before the run starts. The folder must outlive it.
     * @param prefix of each file's name, such as "limited/"
     */
    RunFiles(const Network& network, OutputFolder& folder, std::string prefix = "");

    void EnablePacketLog();
    void EnablePcap();
    void EnablePicture();
    void EnableSeries(const Time& step);

    /** Writes what is left to write, once. @return the summary, which ends with the settings */
    Json Finish(const Json& settings);

  private:
    void WriteEpoch(const EpochSummary& epoch);
    void WritePacket(const Report& report);

    Network m_network;
    OutputFolder& m_folder;
    std::string m_prefix;
    std::ostream& m_summary;
    CsvTable m_epochs;
    CsvTable m_sensors;
    CsvTable m_targets;
    std::optional<CsvTable> m_packets;
    TraceConnection m_onEpochEnd;
    std::optional<TraceConnection> m_onReport;
    std::optional<FrameCapture> m_capture;
    std::optional<RunPicture> m_picture;
    std::optional<RunSeries> m_series;
};

} // namespace ns3::wsn

#endif // WSN_RUN_FILES_H
