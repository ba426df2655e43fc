// SPDX-License-Identifier: GPL-2.0-only

#include "measures.h"

#include "helper/scenario/deployment-builder.h"
#include "measure-sheet.h"
#include "model/attribute-tools.h"

#include "ns3/wsn-relaxation-partitioner.h"

#include <cmath>
#include <map>

namespace ns3::wsn
{

namespace
{

using Figure = Measure::Figure;

constexpr const char* BY_AREA = "The breach rate with each field counted by its area, and not as "
                                "one. The part that no sensor covers counts too.";

constexpr const char* COVERABLE = "The breach rate over the coverable targets alone, which is what "
                                  "--breachRule=mean limits; 0 if there are none.";

bool
Differ(double rate, double other)
{
    return std::abs(rate - other) > 1e-12;
}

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
        .Means("Targets that no sensor covers.");
    sheet.Add("covered_fields", "covered fields", coverable)
        .Means("The fields that some sensor covers. It is null for point targets.")
        .OnlyIf(!deployment.targetAreas.empty());
    sheet.AddShare("covered_area_share", "area covered", FindCoveredShare(deployment))
        .Means("The share of the area that all the sensors together cover. It is null for point "
               "targets, as are the other figures by area.");
    sheet.Add("bandwidth", "bandwidth", options.value("bandwidth", Json()))
        .Means("W, or \"unlimited\".");
    sheet.Add("partitioner", "partitioner", options.value("partitioner", Json()))
        .Means("The partitioner's short name, or else its TypeId name.");
}

void
DeclareLifetimes(MeasureSheet& sheet, const Summary& run)
{
    std::map<StopReason, std::string> endings{
        {StopReason::END, "until nothing was left to schedule"},
        {StopReason::FIRST_DEATH, "until the first death"},
        {StopReason::TIME, "until the stop time"}};
    endings.emplace(run.stopReason, "with the network still running"); // if it is none of those
    sheet.AddTime("simulated_s", "simulated", run.simulated)
        .Means("How long the run lasted.")
        .Uncompared();
    sheet.Add("stop_reason", "stop reason", ToString(run.stopReason))
        .Means("Why the run ended: \"end\", \"first-death\" or \"time\". A script that stops the "
               "simulator itself gets \"running\", and after Simulator::Destroy(), "
               "\"interrupted\".")
        .InRow("simulated", endings[run.stopReason])
        .Uncompared();
    sheet.Add("epochs", "epochs", run.epochs).Means("The number of epochs.").Uncompared();
    sheet.AddTime("lifetime_s", "lifetime", run.lifetime)
        .Means("When nothing was left to schedule, unless --stop came first. It says nothing of "
               "how well the last sensors covered, so read it with the breach rate and the "
               "coverage lifetime.")
        .Censored()
        .DrawnWithBreach({3, "lifetime", "lifetime"});
    sheet.AddTime("first_death_s", "first death", run.firstDeath)
        .Means("When the first sensor died. One with an empty battery dies at 0.")
        .Censored()
        .DrawnWithBreach({4, "first-death", "first death", Figure::STAND_IN});
    sheet.AddTime("half_dead_s", "half dead", run.halfDead)
        .Means("The time of the death that left at least half of the sensors dead.")
        .Censored()
        .Uncompared();
    sheet.AddTime("coverage_lifetime_s", "coverage lifetime", run.coverageLifetime)
        .Means("The total time in cycles whose breach of coverable targets was within "
               "--breachLimit, up to the end of the run. It is 0 if no subset covered well enough.")
        .DrawnWithBreach({5, "coverage-lifetime", "coverage lifetime"});
}

void
DeclareBreach(MeasureSheet& sheet, const Summary& run)
{
    const bool areas = run.plannedAreaBreachRate.has_value();
    sheet.AddShare("planned_breach_rate", "breach rate, planned", run.plannedBreachRate)
        .Means("The breach rate of the first epoch's schedule. Uncoverable targets count too.")
        .Uncompared();
    sheet.AddShare("sensing_breach_rate", "breach rate, sensing", run.sensingBreachRate)
        .Means("The share of target-cycles that started with no covering sensor awake. Uncoverable "
               "targets count too.");
    sheet.AddShare("breach_rate", "breach rate, delivered", run.breachRate)
        .Means("The share of target-cycles in which no report on the target reached the base "
               "station, over the whole run. Targets that no sensor covers count too.")
        .Drawn({1, "breach", "breach rate"});
    sheet.AddShare("coverable_breach_rate", "breach rate, coverable", run.coverableBreachRate)
        .Means(COVERABLE)
        .ShownIf(run.coverableBreachRate &&
                 Differ(*run.coverableBreachRate, run.breachRate.value_or(0)));
    sheet.AddShare("planned_area_breach_rate", "by area, planned", run.plannedAreaBreachRate)
        .Means("The planned breach rate, with each field counted by its area.")
        .ShownIf(areas)
        .InRow("breach rate by area", "planned %")
        .Uncompared();
    sheet.AddShare("sensing_area_breach_rate", "by area, sensing", run.sensingAreaBreachRate)
        .Means("The sensing breach rate, with each field counted by its area.")
        .ShownIf(areas)
        .InRow("breach rate by area", "sensing %")
        .Uncompared();
    sheet.AddShare("area_breach_rate", "breach rate by area", run.areaBreachRate)
        .Means(BY_AREA)
        .ShownIf(areas)
        .InRow("breach rate by area", "delivered %")
        .Drawn({2, "area-breach", "breach rate by area", Figure::IF_ANY});
    sheet.AddTime("longest_breach_s", "longest breach", run.longestBreach)
        .Means("The longest unbroken breach of a coverable target.");
}

void
DeclareReports(MeasureSheet& sheet, const Summary& run)
{
    sheet.AddTime("latency_mean_s", "latency, mean", run.latencyMean)
        .Means("The mean time from a report's oldest sample to its arrival, over the delivered "
               "reports of a run.")
        .InRow("latency", "mean %")
        .Drawn({6, "latency", "mean latency"});
    sheet.AddTime("latency_p95_s", "latency, p95", run.latencyP95)
        .Means("The 95th percentile of the latency, by nearest rank. It is exact up to 16,384 "
               "distinct latencies, and beyond that less than 0.4% too high.")
        .InRow("latency", "p95 %");
    sheet.AddTime("latency_max_s", "latency, max", run.latencyMax)
        .Means("The longest latency of a delivered report.")
        .InRow("latency", "max %");
    sheet.Add("reports_sent", "reports sent", run.reportsSent)
        .Means("Reports that a radio started on. A repeated or relayed one counts once.")
        .InRow("reports", "% sent")
        .Uncompared();
    sheet.Add("reports_delivered", "reports delivered", run.reportsDelivered)
        .Means("Reports that arrived. A repeated one counts once.")
        .InRow("reports", "% delivered")
        .Uncompared();
    const auto sent = static_cast<double>(run.reportsSent);
    sheet
        .AddShare("delivery_ratio",
                  "delivery ratio",
                  static_cast<double>(run.reportsDelivered) / sent)
        .Means("The reports delivered, over those sent; null if none was sent. Samples that never "
               "had a turn to be sent are not in it, so read it with the samples lost.")
        .OnlyIf(sent > 0)
        .ShownIf(run.reportsDelivered < run.reportsSent);
    sheet.Add("samples_lost", "samples lost", run.samplesLost)
        .Means("Samples that will never arrive: their sensor slept or died with them, or the link "
               "or a relay lost their report. Those that still wait when the run stops are not "
               "counted.");
}

void
DeclareRoutes(MeasureSheet& sheet, const Summary& run)
{
    const bool relayed = run.hopsMax.value_or(0) > 1;
    sheet.Add("hops_mean", "hops, mean", OrNull(run.hopsMean), "", 4)
        .Means("The mean number of hops that the delivered reports of a run took; null if none was "
               "delivered. Sensors without a route are not in it, so read it with their number.")
        .ShownIf(relayed)
        .InRow("hops", "mean %")
        .Drawn({10, "hops", "mean hops", Figure::IF_ANY, 1});
    sheet.Add("hops_max", "hops, max", OrNull(run.hopsMax))
        .Means("The most hops that a delivered report took; null if none was delivered.")
        .ShownIf(relayed)
        .InRow("hops", "max %");
    sheet.AddIfAny("unrouted_sensors", "sensors without a route", run.unroutedSensors)
        .Means("Sensors that were alive without a route at some time, from the start or after they "
               "lost a relay. It is 0 under --routing=none, where nobody checks.")
        .Drawn({11, "unrouted", "sensors without a route", Figure::IF_ANY});
}

/** These say nothing of a run in the paper's perfect world. */
void
DeclareMishaps(MeasureSheet& sheet, const Summary& run)
{
    sheet.Add("frames_sent", "frames sent", run.link.framesSent)
        .Means("The frames that sensors put on the air, repeats and relayed ones included.")
        .ShownIf(run.link.framesSent != run.reportsSent);
    sheet.AddIfAny("acks_sent", "acknowledgments", run.link.acksSent)
        .Means("The acknowledgments that the base station and relays put on the air.");
    sheet.AddIfAny("collisions", "collisions", run.link.collisions)
        .Means("Sensors' frames that were lost while another frame was on their channel, over the "
               "whole run. Those of unreachable sensors do not count.")
        .Drawn({9, "collisions", "collisions", Figure::IF_ANY});
    sheet.AddIfAny("access_failures", "access failures", run.link.accessFailures)
        .Means("Reports that the MAC gave up because the channel stayed busy. An earlier frame of "
               "one may have arrived, if only its acknowledgment was lost.");
    sheet.AddIfAny("unreachable_sensors", "unreachable sensors", run.unreachableSensors)
        .Means("Sensors of whose frames the base station would hear under 1%. With --routing, "
               "those whose first route has a hop with so low a chance.");
    sheet.AddIfAny("failures", "sensor failures", run.failures)
        .Means("Sensors that failed with energy left. They count as deaths too.");
}

void
DeclareEvents(MeasureSheet& sheet, const Summary& run)
{
    const bool on = run.events.has_value();
    const EventMeasures events = run.events.value_or(EventMeasures());
    sheet.Add("events", "events", events.count)
        .Means("All events; those neither missed nor pending were detected. It is null unless "
               "events are on, as are the other figures of events and detection.")
        .OnlyIf(on);
    sheet.Add("events_missed", "events missed", events.missed)
        .Means("The events that no report will tell of. A longer run has more events.")
        .OnlyIf(on)
        .Drawn({8, "events-missed", "events missed", Figure::IF_ANY});
    sheet.AddIfAny("events_pending", "events pending", events.pending)
        .Means("The events that were neither detected nor missed when the run stopped.")
        .OnlyIf(on);
    sheet.AddTime("detection_latency_mean_s", "detection latency, mean", events.latencyMean)
        .Means("The mean time from an event to the first delivered report of a sample that saw it, "
               "over the detected events of a run. Missed events are not in it, so read it with "
               "their number.")
        .OnlyIf(on)
        .Drawn({7, "detection-latency", "mean detection latency", Figure::IF_ANY});
    sheet.AddTime("detection_latency_p95_s", "detection latency, p95", run.detectionLatencyP95)
        .Means("The 95th percentile of the detection latency, as exact as that of the latency.")
        .OnlyIf(on);
    sheet.AddTime("detection_latency_max_s", "detection latency, max", run.detectionLatencyMax)
        .Means("The longest detection latency of a detected event.")
        .ShownIf(false);
}

void
DeclareEnergy(MeasureSheet& sheet, const Summary& run)
{
    sheet.Add("energy_used_j", "energy used", run.energyUsed, "J", 9)
        .Means("The energy that all sensors used.")
        .Before("frames_sent")
        .Uncompared();
    sheet.Add("radio_energy_j", "energy used by radios", run.radioEnergy, "J", 6)
        .Means("The part of the energy that they used while they transmitted or listened.")
        .ShownIf(run.wastedEnergy > 0)
        .Before("frames_sent");
    sheet.Add("wasted_energy_j", "energy on lost reports", run.wastedEnergy, "J", 6)
        .Means("The part of the radios' energy that went on reports which never arrived.")
        .ShownIf(run.wastedEnergy > 0)
        .Before("frames_sent");
}

void
DeclareSkipping(MeasureSheet& sheet, const Summary& run)
{
    sheet.Add("skipped_cycles", "cycles skipped", run.skippedCycles)
        .Means("The cycles that only repeated earlier ones, and were added up and not simulated. "
               "It is the only figure that --skip changes.")
        .ShownIf(run.cycles > 0)
        .Remark(run.skippedCycles > 0 ? " of " + std::to_string(run.cycles)
                                      : ", as " + run.whyNoneSkipped);
}

MeasureSheet&
DeclareSolveTime(MeasureSheet& sheet, double seconds)
{
    return sheet.Add("solve_time_s", "solve time", seconds, Measure::SECONDS, 3)
        .Means("Wall-clock time in the partitioner. It is the only figure that differs between "
               "repeats, unless a --timeLimit cuts a search short.");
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

/** @return the verdict on a search for the least breach, if it is about this objective's measure */
std::string
JudgeBreach(const PartitionResult& result, const ProvedBounds& proved, Objective own)
{
    if (!result.partitioner || own != result.partitioner->GetObjective() || proved.lifetime ||
        proved.covers || proved.breachRate)
    {
        return "";
    }
    if (result.optimal)
    {
        return ", optimal";
    }
    return own != Objective::TOTAL && result.objectiveBound
               ? ", lower bound " + std::to_string(*result.objectiveBound)
               : "";
}

void
DeclareScores(MeasureSheet& sheet, const PartitionResult& result, const ProvedBounds& proved)
{
    const BreachMeasures& scores = result.measures;
    const bool any = !result.schedule.empty(); // or a 0 would pass for a perfect score
    const double longest = scores.longestBreachShifts;
    sheet.Add("breach", "breach", scores.breach)
        .Means("The sum of the subsets' breach. If nothing is scheduled it is null, as are the "
               "other figures of breach.")
        .OnlyIf(any)
        .Remark(JudgeBreach(result, proved, Objective::TOTAL));
    sheet.AddShare("breach_rate", "breach rate", scores.breachRate)
        .Means("The share of targets that the awake subset leaves uncovered, weighted by the "
               "subsets' shares. Targets that no sensor covers count too.")
        .OnlyIf(any)
        .Drawn({1, "breach", "breach rate"});
    sheet.AddShare("coverable_breach_rate", "breach rate, coverable", result.coverableBreachRate)
        .Means(COVERABLE)
        .ShownIf(proved.breachRate || Differ(result.coverableBreachRate, scores.breachRate))
        .OnlyIf(any)
        .Remark(proved.breachRate && result.optimal ? ", optimal" : "");
    sheet.AddShare("coverable_breach_bound", "bound on that rate", proved.breachRate)
        .Means(
            "From fixed-lifetime: a lower bound on the coverable breach rate of any subsets of at "
            "most W that last until --lifetimeGoal. Otherwise it is null.")
        .ShownIf(proved.breachRate && !result.optimal)
        .InRow("breach rate, coverable", "lower bound %");
    sheet.AddShare("area_breach_rate", "breach rate by area", result.areaBreachRate)
        .Means(BY_AREA)
        .ShownIf(result.areaBreachRate.has_value())
        .Drawn({2, "area-breach", "breach rate by area", Figure::IF_ANY});
    sheet.Add("max_subset_breach", "largest subset breach", scores.maxSubsetBreach)
        .Means("The largest breach of any subset.")
        .OnlyIf(any)
        .Remark(JudgeBreach(result, proved, Objective::MAX_SUBSET));
    const Json shifts =
        longest == std::floor(longest) ? Json(std::llround(longest)) : Json(longest);
    sheet.Add("longest_breach_shifts", "longest breach", shifts, "shifts", 6)
        .Means("The longest breach of a coverable target, around the rotation. One that no subset "
               "covers counts as K.")
        .OnlyIf(any)
        .Remark(JudgeBreach(result, proved, Objective::LONGEST));
    sheet.Add("lower_bound", "lower bound", result.lowerBound)
        .Means("A bound on the breach of any K disjoint subsets of at most W: a closed form, or "
               "what the exact partitioner proved. If the schedule's subsets overlap, it is K "
               "times the targets that no living sensor covers.")
        .OnlyIf(any)
        .Before("breach_rate");
    sheet.Add("gap", "gap", scores.breach - result.lowerBound)
        .Means("The breach minus its lower bound: the most that a better partition could save.")
        .OnlyIf(any)
        .Before("breach_rate");
    sheet.Add("objective_bound", "objective bound", OrNull(result.objectiveBound))
        .Means("A lower bound on the measure that --objective names. It is null if the closed form "
               "does not apply to the schedule.")
        .ShownIf(false);
    sheet.Add("optimal", "optimal", result.optimal)
        .Means("Whether the schedule meets both lower bounds, so that none is better under the "
               "objective or in the total that breaks its ties; under max-lifetime, whether it "
               "meets lifetime_bound, under fixed-lifetime, coverable_breach_bound, and under "
               "disjoint-covers, covers_bound. False means only "
               "that this is not proved.")
        .ShownIf(false);
    const auto relaxation = DynamicCast<RelaxationPartitioner>(result.partitioner);
    const Json optimum = relaxation ? OrNull(relaxation->GetLpBreach()) : Json();
    sheet.Add("lp_breach", "LP optimum", optimum, "", 9)
        .Means("The optimum of the relaxation partitioner's linear program. Otherwise it is null.")
        .ShownIf(any && !optimum.is_null())
        .Before("breach_rate");
}

void
DeclarePlan(MeasureSheet& sheet, const PartitionResult& result, const ProvedBounds& proved)
{
    const std::size_t covers = result.schedule.size();
    const char* verdict = proved.covers == covers ? ", optimal" : ", upper bound %";
    const Json bound = OrNull(result.lifetimeBound);
    sheet.Add("planned_lifetime", "planned lifetime", result.plannedLifetime, Measure::BATTERY, 9)
        .Means("How long the schedule can rotate if sleep is free: the largest T for which T times "
               "each sensor's total share is within its battery. With batteries of 1 it is a "
               "multiple of one sensor's life awake, and it says nothing of how well the subsets "
               "cover.")
        .Remark(proved.lifetime && result.optimal ? ", optimal" : "")
        .DrawnWithBreach({3, "lifetime", "planned lifetime"});
    sheet.Add("lifetime_bound", "lifetime bound", bound, Measure::BATTERY, 9)
        .Means("An upper bound on the planned lifetime of any schedule whose subsets keep within "
               "--breachLimit; null if this schedule does not, or if the limit is 1. max-lifetime "
               "always gives one, which holds for subsets of at most W under its --breachRule.")
        .ShownIf(result.lifetimeBound.has_value());
    sheet.Add("covers_bound", "bound on disjoint covers", OrNull(proved.covers))
        .Means("From disjoint-covers: an upper bound on the number of disjoint subsets that keep "
               "within --breachLimit. Otherwise it is null.")
        .ShownIf(proved.covers.has_value())
        .InRow("disjoint covers", std::to_string(covers) + verdict)
        .Before("planned_lifetime");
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

std::vector<Measure>
TakeMeasures(const Summary& summary)
{
    MeasureSheet sheet;
    DeclareLifetimes(sheet, summary);
    DeclareBreach(sheet, summary);
    DeclareReports(sheet, summary);
    DeclareRoutes(sheet, summary);
    DeclareMishaps(sheet, summary);
    DeclareEvents(sheet, summary);
    DeclareEnergy(sheet, summary);
    DeclareSolveTime(sheet, summary.solveTime).ShownIf(false);
    DeclareSkipping(sheet, summary);
    return std::move(sheet.measures);
}

std::vector<Measure>
TakeMeasures(const PartitionResult& result)
{
    const ProvedBounds proved =
        result.partitioner ? result.partitioner->GetProvedBounds() : ProvedBounds();
    MeasureSheet sheet;
    sheet.Add("schedule", "schedule", DescribeSchedule(result))
        .Means("The subsets in order, each with its sensors (by id), share and breach. "
               "With fields, each also has area_breach, the share of the area that it leaves "
               "uncovered.")
        .ShownIf(false);
    DeclareScores(sheet, result, proved);
    DeclarePlan(sheet, result, proved);
    DeclareSolveTime(sheet, result.solveTime);
    return std::move(sheet.measures);
}

std::vector<Measure>
ListMeasures(const std::string& mode)
{
    return AfterNetwork(Deployment(),
                        Json::object(),
                        mode == "run" ? TakeMeasures(Summary()) : TakeMeasures(PartitionResult()));
}

Json
ToJson(const Network& network, const Json& settings)
{
    const Summary summary = network.GetSummary();
    Json json = MakeResult(network.GetDeployment(), settings, TakeMeasures(summary));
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
    return MakeResult(result.deployment, settings, TakeMeasures(result));
}

} // namespace ns3::wsn
