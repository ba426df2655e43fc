// SPDX-License-Identifier: GPL-2.0-only

#include "measures.h"

#include "helper/scenario/deployment-builder.h"
#include "measure-sheet.h"
#include "model/attribute-tools.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

/** The keys that both kinds of result start with. PrintSetting() words them for a table. */
void
DeclareNetwork(MeasureSheet& sheet, const Deployment& deployment, const Json& options)
{
    const CoverageMap& map = deployment.map;
    const uint32_t coverable = map.GetCoverableCount();
    sheet.Add("sensors", "sensors", map.GetSensorCount()).Means("The number of sensors, N.");
    sheet.Add("targets", "targets", map.GetTargetCount()).Means("The number of targets, M.");
    sheet.Add("links", "links", map.GetLinkCount())
        .Means("The pairs of a sensor and a target that it covers.");
    sheet.Add("uncoverable_targets", "uncoverable targets", map.GetTargetCount() - coverable)
        .Means("Targets that no sensor covers, or fewer than they need.");
    sheet.Add("covered_fields", "covered fields", coverable)
        .Means("The coverable fields. It is null for point targets.")
        .OnlyIf(!deployment.targetAreas.empty());
    sheet.AddShare("covered_area_share", "area covered", FindCoveredShare(deployment))
        .Means("The share of the area that all the sensors together cover, with as many as it "
               "needs. It is null for point targets, as are the other figures by area.");
    sheet.Add("bandwidth", "bandwidth", options.value("bandwidth", Json()))
        .Means("W, or \"unlimited\".");
    sheet.Add("partitioner", "partitioner", options.value("partitioner", Json()))
        .Means("The partitioner's short name, or else its TypeId name.");
}

/** @return the measures of the map and the settings, and then a result's own */
std::vector<Measure>
AfterNetwork(const Deployment& deployment, const Json& options, std::vector<Measure> own)
{
    MeasureSheet sheet;
    DeclareNetwork(sheet, deployment, options);
    own.insert(own.begin(), sheet.measures.begin(), sheet.measures.end());
    return own;
}

Json
MakeResult(const Deployment& deployment, const Json& settings, std::vector<Measure> own)
{
    Json json;
    for (Measure& measure : AfterNetwork(deployment, settings["options"], std::move(own)))
    {
        json[measure.key] = std::move(measure.value);
    }
    json.update(settings);
    return json;
}

} // namespace

bool
Differ(double rate, double other)
{
    return std::abs(rate - other) > 1e-12;
}

MeasureSheet&
DeclareCoverableRate(MeasureSheet& sheet, std::optional<double> rate, bool weights)
{
    const char* label = weights ? "by coverable weight" : "breach rate, coverable";
    return sheet.AddShare("coverable_breach_rate", label, rate)
        .Means("The breach rate over the coverable targets alone, by weight if there are weights. "
               "It is what --breachRule=mean limits; 0 if there are none.");
}

MeasureSheet&
DeclareAreaRate(MeasureSheet& sheet, std::optional<double> rate)
{
    return sheet.AddShare("area_breach_rate", "breach rate by area", rate)
        .Means("The breach rate with each field counted by its area, and not as one. The "
               "uncoverable part counts too.")
        .ShownIf(rate.has_value())
        .Drawn({2, "area-breach", "breach rate by area", Measure::Figure::IF_ANY});
}

MeasureSheet&
DeclareWeightedRate(MeasureSheet& sheet, std::optional<double> rate)
{
    return sheet.AddShare("weighted_breach_rate", "breach rate by weight", rate)
        .Means("The breach rate with each target counted by its weight, the uncoverable ones too. "
               "It is null without weights.")
        .ShownIf(rate.has_value())
        .Drawn({3, "weighted-breach", "breach rate by weight", Measure::Figure::IF_ANY});
}

MeasureSheet&
DeclareSolveTime(MeasureSheet& sheet, double seconds)
{
    return sheet.Add("solve_time_s", "solve time", seconds, Measure::SECONDS, 3)
        .Means("Wall-clock time in the partitioner. It is the only figure that differs between "
               "repeats, unless a --timeLimit cuts a search short.");
}

std::vector<Measure>
ListMeasures(const std::string& mode)
{
    return AfterNetwork(Deployment(),
                        Json::object(),
                        mode == "run" ? TakeRunMeasures(Summary())
                                      : TakePartitionMeasures(PartitionResult()));
}

Json
ToJson(const Network& network, const Json& settings)
{
    const Summary summary = network.GetSummary();
    Json json = MakeResult(network.GetDeployment(), settings, TakeRunMeasures(summary));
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
    return MakeResult(result.deployment, settings, TakePartitionMeasures(result));
}

} // namespace ns3::wsn
