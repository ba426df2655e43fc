// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-run-log.h"

#include "run-files.h"

#include <stdexcept>

namespace ns3::wsn
{

struct RunLog::Writer
{
    Writer(const Network& network, const std::string& path)
        : folder(path, network.GetDeployment().spec),
          files(network, folder)
    {
    }

    OutputFolder folder;
    RunFiles files;
};

RunLog::RunLog(const Network& network, const std::string& folder)
{
    if (network.GetMonitor()->GetRunMeasures().epochs > 0)
    {
        throw std::invalid_argument("create the RunLog before the run starts, or it misses epochs");
    }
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

std::vector<std::string>
RunLog::Write()
{
    GetWriter().files.Finish();
    std::vector<std::string> paths = m_writer->folder.Commit();
    m_writer.reset();
    return paths;
}

} // namespace ns3::wsn
