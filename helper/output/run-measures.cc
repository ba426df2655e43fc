// SPDX-License-Identifier: GPL-2.0-only

// The keys of a run's result, for measures.h.

#include "measure-sheet.h"

#include <map>

namespace ns3::wsn
{

namespace
{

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
        .DrawnWithBreach({4, "lifetime", "lifetime"});
    sheet.AddTime("first_death_s", "first death", run.firstDeath)
        .Means("When the first sensor died. One with an empty battery dies at 0.")
        .Censored()
        .DrawnWithBreach({5, "first-death", "first death", Measure::Figure::STAND_IN});
    sheet.AddTime("half_dead_s", "half dead", run.halfDead)
        .Means("The time of the death that left at least half of the sensors dead.")
        .Censored()
        .Uncompared();
    sheet.AddTime("coverage_lifetime_s", "coverage lifetime", run.coverageLifetime)
        .Means("The total time in cycles whose breach of coverable targets was within "
               "--breachLimit, up to the end of the run. It is 0 if no subset covered well enough.")
        .DrawnWithBreach({6, "coverage-lifetime", "coverage lifetime"});
}

void
DeclareBreach(MeasureSheet& sheet, const Summary& run)
{
    const bool areas = run.plannedAreaBreachRate.has_value();
    const double whole = run.weightedBreachRate.value_or(run.breachRate.value_or(0));
    sheet.AddShare("planned_breach_rate", "breach rate, planned", run.plannedBreachRate)
        .Means("The breach rate of the first epoch's schedule. Uncoverable targets count too.")
        .Uncompared();
    sheet.AddShare("sensing_breach_rate", "breach rate, sensing", run.sensingBreachRate)
        .Means("The share of target-cycles that started with no covering sensor awake, or fewer "
               "than the target needs. Uncoverable targets count too.");
    sheet.AddShare("breach_rate", "breach rate, delivered", run.breachRate)
        .Means(
            "The share of target-cycles in which no report on the target reached the base "
            "station, or fewer than it needs, over the whole run. Uncoverable targets count too.")
        .Drawn({1, "breach", "breach rate"});
    DeclareCoverableRate(sheet, run.coverableBreachRate, run.weightedBreachRate.has_value())
        .ShownIf(run.coverableBreachRate && Differ(*run.coverableBreachRate, whole));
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
    DeclareAreaRate(sheet, run.areaBreachRate)
        .ShownIf(areas)
        .InRow("breach rate by area", "delivered %");
    const bool weights = run.plannedWeightedBreachRate.has_value();
    sheet
        .AddShare("planned_weighted_breach_rate",
                  "by weight, planned",
                  run.plannedWeightedBreachRate)
        .Means("The planned breach rate, with each target counted by its weight.")
        .ShownIf(weights)
        .InRow("breach rate by weight", "planned %")
        .Uncompared();
    sheet
        .AddShare("sensing_weighted_breach_rate",
                  "by weight, sensing",
                  run.sensingWeightedBreachRate)
        .Means("The sensing breach rate, with each target counted by its weight.")
        .ShownIf(weights)
        .InRow("breach rate by weight", "sensing %")
        .Uncompared();
    DeclareWeightedRate(sheet, run.weightedBreachRate)
        .InRow("breach rate by weight", "delivered %");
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
        .Drawn({7, "latency", "mean latency"});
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
        .Drawn({11, "hops", "mean hops", Measure::Figure::IF_ANY, 1});
    sheet.Add("hops_max", "hops, max", OrNull(run.hopsMax))
        .Means("The most hops that a delivered report took; null if none was delivered.")
        .ShownIf(relayed)
        .InRow("hops", "max %");
    sheet.AddIfAny("unrouted_sensors", "sensors without a route", run.unroutedSensors)
        .Means("Sensors that were alive without a route at some time, from the start or after they "
               "lost a relay. It is 0 under --routing=none, where nobody checks.")
        .Drawn({12, "unrouted", "sensors without a route", Measure::Figure::IF_ANY});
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
        .Drawn({10, "collisions", "collisions", Measure::Figure::IF_ANY});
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
        .Drawn({9, "events-missed", "events missed", Measure::Figure::IF_ANY});
    sheet.AddShare("weighted_miss_rate", "missed, by weight", run.weightedMissRate)
        .Means("The share of the detected and missed events that were missed, each counted by its "
               "target's weight. It is null without weights.")
        .ShownIf(run.weightedMissRate.has_value());
    sheet.AddIfAny("events_pending", "events pending", events.pending)
        .Means("The events that were neither detected nor missed when the run stopped.")
        .OnlyIf(on);
    sheet.AddTime("detection_latency_mean_s", "detection latency, mean", events.latencyMean)
        .Means("The mean time from an event to the first delivered report of a sample that saw it, "
               "or the last that its target needs, over the detected events of a run. Missed "
               "events are not in it, so read it with their number.")
        .OnlyIf(on)
        .Drawn({8, "detection-latency", "mean detection latency", Measure::Figure::IF_ANY});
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

} // namespace

std::vector<Measure>
TakeRunMeasures(const Summary& summary)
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

} // namespace ns3::wsn
