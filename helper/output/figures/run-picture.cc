// SPDX-License-Identifier: GPL-2.0-only

#include "run-picture.h"

#include "coverage-graph.h"
#include "helper/output/route-view.h"
#include "helper/output/tables.h"
#include "helper/support/refusal.h"

namespace ns3::wsn
{

namespace
{

constexpr const char* FOLDER = "picture/";
constexpr const char* GRAPH = "coverage.dot";

Network
CheckSize(const Network& network)
{
    constexpr uint32_t MOST_SITES = 10'000;
    constexpr uint64_t MOST_LINKS = 1'000'000;
    const Deployment& deployment = network.GetDeployment();
    const CoverageMap& map = deployment.map;
    RefuseIf(std::max(map.GetSensorCount(), map.GetTargetCount()) > MOST_SITES ||
                 (deployment.sensorRanges.empty() && map.GetLinkCount() > MOST_LINKS),
             "--picture draws up to 10,000 sensors, 10,000 targets and a "
             "million links; the logs have the figures of a larger network");
    return network;
}

FirstShift
LookAtShift(const Network& network, const Schedule& schedule)
{
    return {schedule, network.GetRoutes(), ListUnroutedSensors(network), FindHeededBase(network)};
}

} // namespace

RunPicture::RunPicture(const Network& network, OutputFolder& folder, const std::string& prefix)
    : m_network(CheckSize(network)),
      m_breach(network, folder, prefix + FOLDER),
      m_onEpoch(network, &RunTaps::epoch, MakeCallback(&RunPicture::OnEpoch, this)),
      m_onEnd(network.GetScheduler(), "End", MakeCallback(&RunPicture::OnEnd, this))
{
    const Deployment& deployment = network.GetDeployment();
    if (deployment.sensorPositions.empty() || deployment.targetPositions.empty())
    {
        m_graph = &folder.Open(prefix + FOLDER + GRAPH);
    }
    else
    {
        m_map.emplace(folder, prefix + FOLDER + MAP_NAME, std::vector<std::string>{MAP_DATA});
    }
}

void
RunPicture::OnEpoch(const Epoch& epoch)
{
    if (epoch.index == 0)
    {
        m_first = LookAtShift(m_network, epoch.schedule);
        m_breach.Start(epoch.schedule.size());
    }
}

void
RunPicture::OnEnd(StopReason /* reason */)
{
    if (!m_first) // nothing was ever scheduled, and the routes may be why
    {
        m_first = LookAtShift(m_network, {});
    }
}

void
RunPicture::Finish(const Json& settings)
{
    const FirstShift first = m_first ? *m_first : LookAtShift(m_network, {});
    const std::string footer = DescribeVersions(settings) + "; the options are in summary.json";
    if (m_map)
    {
        DrawMapFigure(*m_map, m_network, first, footer);
    }
    else
    {
        WriteCoverageGraph(*m_graph, m_network.GetDeployment(), first.schedule, footer);
    }
    m_breach.Draw(footer);
}

void
RunPicture::Retire(OutputFolder& folder, const std::string& prefix)
{
    folder.Retire(prefix + FOLDER + GRAPH);
    for (const char* name : {BreachFigure::NAME, MAP_NAME})
    {
        for (const char* ending : {".svg", ".gp", ".csv"})
        {
            folder.Retire(prefix + FOLDER + name + ending);
        }
    }
}

} // namespace ns3::wsn
