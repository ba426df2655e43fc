// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-run-log.h"

#include "helper/output/run-files.h"
#include "helper/programs/settings/provenance.h"
#include "helper/scenario/outside/outside-partitioner.h"
#include "helper/support/refusal.h"

#include <stdexcept>

namespace ns3::wsn
{

struct RunLog::Writer
{
    Writer(const Network& installed, const std::string& path)
        : network(installed),
          folder(path,
                 network.GetDeployment().spec,
                 OutsidePartitioner::ListFiles(*network.GetPartitioner())),
          files(installed, folder),
          onEpoch(network, &RunTaps::epoch, MakeCallback(&Writer::OnStart<const Epoch&>, this)),
          onEnd(network.GetScheduler(), "End", MakeCallback(&Writer::OnStart<StopReason>, this))
    {
    }

    /** The settings are noted as the run starts, when a script has made its last changes. */
    const Json& GetSettings()
    {
        if (settings.is_null())
        {
            settings = DescribeSettings(Subject(network));
        }
        return settings;
    }

    /** At the first epoch, or at the end of a run that had none. */
    template <typename Traced>
    void OnStart(Traced /* traced */)
    {
        GetSettings();
    }

    Network network;
    OutputFolder folder;
    RunFiles files;
    Json settings;
    TraceConnection onEpoch;
    TraceConnection onEnd;
};

RunLog::RunLog(const Network& network, const std::string& folder)
{
    RefuseIf(network.GetMonitor()->GetRunMeasures().epochs > 0,
             "create the RunLog before the run starts, or it misses epochs");
    m_writer = std::make_unique<Writer>(network, folder);
}

RunLog::~RunLog() = default;

RunLog::Writer&
RunLog::GetWriter() const
{
    if (!m_writer)
    {
        throw std::invalid_argument("this log has already been written");
    }
    return *m_writer;
}

void
RunLog::EnablePacketLog()
{
    GetWriter().files.EnablePacketLog();
}

void
RunLog::EnablePcap()
{
    GetWriter().files.EnablePcap();
}

void
RunLog::EnablePicture()
{
    GetWriter().files.EnablePicture();
}

void
RunLog::EnableSeries(const Time& step)
{
    RefuseIf(!GetWriter().settings.is_null(), "enable a series before the run starts");
    GetWriter().files.EnableSeries(step);
}

std::vector<std::string>
RunLog::Write()
{
    GetWriter().files.Finish(GetWriter().GetSettings());
    std::vector<std::string> paths = m_writer->folder.Commit();
    m_writer.reset();
    return paths;
}

} // namespace ns3::wsn
