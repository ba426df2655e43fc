// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RUN_FILES_H
#define WSN_RUN_FILES_H

#include "helper/figures/run-picture.h"
#include "helper/output/frame-capture.h"
#include "helper/output/json.h"
#include "helper/output/output-folder.h"
#include "helper/output/trace-connection.h"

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

    /** Writes what is left to write, once. @return the summary */
    Json Finish();

  private:
    /** Notes the settings as the run starts, when a script has made its last changes. */
    void ReadSettings();

    void OnEpoch(const Epoch& epoch);
    void OnEnd(StopReason reason);
    void WriteEpoch(const EpochSummary& epoch);
    void WritePacket(const Report& report);

    Network m_network;
    OutputFolder& m_folder;
    std::string m_prefix;
    std::ostream& m_summary;
    std::ostream& m_epochs;
    std::ostream& m_sensors;
    std::ostream& m_targets;
    std::ostream* m_packets{nullptr};
    Json m_settings;
    TraceConnection m_onEpoch;
    TraceConnection m_onEnd;
    TraceConnection m_onEpochEnd;
    std::optional<TraceConnection> m_onReport;
    std::optional<FrameCapture> m_capture;
    std::optional<RunPicture> m_picture;
};

} // namespace ns3::wsn

#endif // WSN_RUN_FILES_H
