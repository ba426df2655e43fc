// SPDX-License-Identifier: GPL-2.0-only

#include "result-json.h"

#include "helper/scenario/deployment-builder.h"
#include "helper/scenario/type-names.h"
#include "helper/support/quantity.h"
#include "model/attribute-tools.h"

#include "ns3/wsn-relaxation-partitioner.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

Json
InSeconds(const std::optional<Time>& time)
{
    return time ? Json(ToSeconds(*time)) : Json();
}

/** The keys that both kinds of result start with. */
Json
DescribeNetwork(const Deployment& deployment, const Json& settings)
{
    const CoverageMap& map = deployment.map;
    return {
        {"sensors", map.GetSensorCount()},
        {"targets", map.GetTargetCount()},
        {"links", map.GetLinkCount()},
        {"uncoverable_targets", map.GetTargetCount() - map.GetCoverableCount()},
        {"covered_fields", deployment.targetAreas.empty() ? Json() : Json(map.GetCoverableCount())},
        {"covered_area_share", OrNull(FindCoveredShare(deployment))},
        {"bandwidth", settings["options"]["bandwidth"]},
        {"partitioner", settings["options"]["partitioner"]}};
}

Json
DescribeSchedule(const PartitionResult& result)
{
    Json schedule = Json::array();
    for (std::size_t k = 0; k < result.schedule.size(); ++k)
    {
        Json ids = Json::array();
        for (const uint32_t sensor : result.schedule[k].sensors)
        {
            ids.push_back(result.deployment.sensorIds[sensor]);
        }
        schedule.push_back({{"sensors", ids},
                            {"share", result.schedule[k].share},
                            {"breach", result.measures.subsetBreach[k]}});
        if (!result.areaBreach.empty())
        {
            schedule.back()["area_breach"] = result.areaBreach[k];
        }
    }
    return schedule;
}

} // namespace

Json
ToJson(const Network& network, const Json& settings)
{
    const Summary summary = network.GetSummary();
    Json json = DescribeNetwork(network.GetDeployment(), settings);
    json["simulated_s"] = InSeconds(summary.simulated);
    json["stop_reason"] = ToString(summary.stopReason);
    json["epochs"] = summary.epochs;
    json["lifetime_s"] = InSeconds(summary.lifetime);
    json["first_death_s"] = InSeconds(summary.firstDeath);
    json["half_dead_s"] = InSeconds(summary.halfDead);
    json["coverage_lifetime_s"] = InSeconds(summary.coverageLifetime);
    json["planned_breach_rate"] = OrNull(summary.plannedBreachRate);
    json["sensing_breach_rate"] = OrNull(summary.sensingBreachRate);
    json["breach_rate"] = OrNull(summary.breachRate);
    json["planned_area_breach_rate"] = OrNull(summary.plannedAreaBreachRate);
    json["sensing_area_breach_rate"] = OrNull(summary.sensingAreaBreachRate);
    json["area_breach_rate"] = OrNull(summary.areaBreachRate);
    json["longest_breach_s"] = InSeconds(summary.longestBreach);
    json["latency_mean_s"] = InSeconds(summary.latencyMean);
    json["latency_p95_s"] = InSeconds(summary.latencyP95);
    json["latency_max_s"] = InSeconds(summary.latencyMax);
    json["reports_sent"] = summary.reportsSent;
    json["reports_delivered"] = summary.reportsDelivered;
    json["samples_lost"] = summary.samplesLost;
    json["frames_sent"] = summary.link.framesSent;
    json["acks_sent"] = summary.link.acksSent;
    json["collisions"] = summary.link.collisions;
    json["access_failures"] = summary.link.accessFailures;
    json["unreachable_sensors"] = summary.unreachableSensors;
    json["failures"] = summary.failures;
    const std::optional<EventMeasures>& events = summary.events;
    json["events"] = events ? Json(events->count) : Json();
    json["events_missed"] = events ? Json(events->missed) : Json();
    json["events_pending"] = events ? Json(events->pending) : Json();
    json["detection_latency_mean_s"] = events ? InSeconds(events->latencyMean) : Json();
    json["detection_latency_p95_s"] = InSeconds(summary.detectionLatencyP95);
    json["detection_latency_max_s"] = InSeconds(summary.detectionLatencyMax);
    json["energy_used_j"] = summary.energyUsed;
    json["radio_energy_j"] = summary.radioEnergy;
    json["wasted_energy_j"] = summary.wastedEnergy;
    json["solve_time_s"] = summary.solveTime;
    json.update(settings);
    if (summary.stopReason == StopReason::TIME) // a script may have asked for first-death too
    {
        json["options"]["stop"] =
            FormatTime(ReadAttribute<TimeValue>(*network.GetScheduler(), "StopTime"));
    }
    return json;
}

Json
ToJson(const PartitionResult& result, const Json& settings)
{
    const BreachMeasures& measures = result.measures;
    Json json = DescribeNetwork(result.deployment, settings);
    json["schedule"] = DescribeSchedule(result);
    json["breach"] = measures.breach;
    json["breach_rate"] = measures.breachRate;
    json["area_breach_rate"] = OrNull(result.areaBreachRate);
    json["max_subset_breach"] = measures.maxSubsetBreach;
    const double longest = measures.longestBreachShifts;
    json["longest_breach_shifts"] =
        longest == std::floor(longest) ? Json(static_cast<uint64_t>(longest)) : Json(longest);
    json["lower_bound"] = result.lowerBound;
    json["gap"] = measures.breach - result.lowerBound;
    json["objective_bound"] = OrNull(result.objectiveBound);
    if (result.schedule.empty()) // a 0 here would pass for a perfect score
    {
        for (const char* key : {"breach",
                                "breach_rate",
                                "max_subset_breach",
                                "longest_breach_shifts",
                                "lower_bound",
                                "gap"})
        {
            json[key] = nullptr;
        }
    }
    json["optimal"] = result.optimal;
    const auto relaxation = DynamicCast<RelaxationPartitioner>(result.partitioner);
    json["lp_breach"] = relaxation ? OrNull(relaxation->GetLpBreach()) : Json();
    json["planned_lifetime"] = result.plannedLifetime;
    json["lifetime_bound"] = OrNull(result.lifetimeBound);
    json["covers_bound"] = OrNull(result.partitioner->GetProvedBounds().covers);
    json["solve_time_s"] = result.solveTime;
    json.update(settings);
    return json;
}

} // namespace ns3::wsn
