// SPDX-License-Identifier: GPL-2.0-only

#include "frontier-planner.h"

#include "helper/scenario/deployment-motion.h"
#include "helper/scenario/route-builder.h"
#include "helper/support/quantity.h"
#include "model/app/relay/relay-terms.h"
#include "model/attribute-tools.h"
#include "model/partition/lifetime/relaying.h"

#include "ns3/double.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

/** @return what relays cost over any routes, with sleep left out; null if there are no relays */
std::shared_ptr<const Relaying>
SurveyRelays(const Network& network)
{
    const RouteKeeper* keeper = RouteBuilder::FindKeeper(*network.GetScheduler());
    if (keeper == nullptr)
    {
        return nullptr;
    }
    const Time cycle = ReadAttribute<TimeValue>(*network.GetScheduler(), "Cycle");
    std::vector<DrainGauge> gauges;
    gauges.reserve(network.GetSensorNodes().GetN());
    for (uint32_t sensor = 0; sensor < network.GetSensorNodes().GetN(); ++sensor)
    {
        gauges.emplace_back(network.GetSensor(sensor), cycle);
    }
    const std::shared_ptr<Relaying> relaying = DescribeRelaying(*keeper, gauges, {cycle, 1, false});
    if (relaying)
    {
        relaying->plansRoutes = true;
        keeper->GetInput().graph.GetSenders(BASE_STATION); // lists the hops while there is a link
    }
    return relaying;
}

} // namespace

FrontierPlanner::FrontierPlanner(const Network& limited)
    : m_input{limited.GetDeployment().map, {}, limited.GetLink()->GetBandwidth(), {}},
      m_breachLimit(ReadAttribute<DoubleValue>(*limited.GetScheduler(), "BreachLimit"))
{
    m_input.limits = {0,
                      0.01,
                      0.02,
                      0.05,
                      0.1,
                      0.15,
                      0.2,
                      0.25,
                      0.3,
                      0.35,
                      0.4,
                      0.45,
                      0.5,
                      0.6,
                      0.7,
                      0.8,
                      0.9,
                      1,
                      m_breachLimit};
    m_input.effort = ReadAttribute<DoubleValue>(*limited.GetPartitioner(), "Effort");
    m_input.seconds = ToSeconds(ReadAttribute<TimeValue>(*limited.GetPartitioner(), "TimeLimit"));
    m_input.relaying = SurveyRelays(limited);
}

std::string
FrontierPlanner::Measure(const Network& network, const RegimeRecord& record)
{
    if (HasMotion(network.GetDeployment().spec))
    {
        return "it plans on one map, and sensors or targets move";
    }
    const Time cycle = ReadAttribute<TimeValue>(*network.GetScheduler(), "Cycle");
    std::vector<double> stamina(m_input.map.GetSensorCount(), 0.0);
    std::vector<double> joules = stamina;
    const std::vector<uint32_t>& living = record.first.input.living;
    const std::vector<uint32_t>& unrouted = record.first.unrouted;
    if (record.summary.epochs == 0 && record.summary.unroutedSensors > 0)
    {
        return "no sensor has a route";
    }
    for (uint32_t sensor = 0; sensor < stamina.size(); ++sensor)
    {
        const SensorSummary life = network.GetMonitor()->GetSensorSummary(sensor);
        if (life.death == Time(0) || std::binary_search(unrouted.begin(), unrouted.end(), sensor))
        {
            continue;
        }
        if (!std::binary_search(living.begin(), living.end(), sensor))
        {
            return "it plans on the sensors of the start, and some join later";
        }
        const SensorDrain drain = DrainGauge(network.GetSensor(sensor), cycle).Read();
        if (drain.recharges)
        {
            return "it plans on the batteries alone, and these recharge";
        }
        joules[sensor] = std::max(0.0, record.first.input.energy[sensor] - drain.reserve);
        // A death tells it best, as some batteries lose voltage or charge on the way.
        const double seconds = m_input.relaying
                                   ? joules[sensor] / m_input.relaying->motes[sensor].reporting
                               : life.death && !life.failed ? ToSeconds(*life.death)
                                                            : joules[sensor] / drain.awake;
        if (!(seconds < 1e100))
        {
            return "an awake sensor never runs out";
        }
        // A sensor counts for the whole of the cycle in which it dies.
        stamina[sensor] = std::ceil(seconds / ToSeconds(cycle)) * ToSeconds(cycle);
        if (m_input.relaying && joules[sensor] > 0)
        {
            joules[sensor] += m_input.relaying->motes[sensor].sensing * ToSeconds(cycle);
        }
    }
    m_input.stamina = std::move(stamina);
    m_input.joules = std::move(joules);
    return "";
}

Frontier
FrontierPlanner::Plan(const RegimeRecords& regimes) const
{
    if (m_input.stamina.empty())
    {
        return {};
    }
    FrontierInput input = m_input;
    for (const RegimeRecord& regime : regimes)
    {
        input.limits.push_back(regime.summary.coverableBreachRate.value_or(0));
        input.known.push_back(regime.first.schedule);
    }
    return FindFrontier(input);
}

double
FrontierPlanner::GetBreachLimit() const
{
    return m_breachLimit;
}

Json
DescribeFrontier(const Frontier& frontier)
{
    const auto list = [](const std::vector<FrontierPoint>& side) {
        Json points = Json::array();
        for (const FrontierPoint& point : side)
        {
            points.push_back({{"breach_limit", point.limit},
                              {"lifetime_s", point.lifetime},
                              {"lifetime_bound_s", point.bound}});
        }
        return points;
    };
    return {{"limited", list(frontier.limited)}, {"unlimited", list(frontier.unlimited)}};
}

} // namespace ns3::wsn
