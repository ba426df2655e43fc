// SPDX-License-Identifier: GPL-2.0-only

#include "measures.h"

namespace ns3::wsn
{

const std::vector<Measure>&
GetMeasures(const std::string& mode)
{
    static const Measure area{
        "area_breach_rate",
        "area-breach",
        "breach rate by area",
        Measure::Unit::SHARE,
        "The breach rate with each field counted by its area, and not as one. The part that no "
        "sensor covers counts too.",
        true};
    static const std::vector<Measure> run{
        {"breach_rate",
         "breach",
         "breach rate",
         Measure::Unit::SHARE,
         "The share of target-cycles in which no report on the target reached the base station, "
         "over the whole run. Targets that no sensor covers count too."},
        area,
        {"latency_mean_s",
         "latency",
         "mean latency",
         Measure::Unit::SECONDS,
         "From a report's oldest sample to its arrival, over the delivered reports of a run."},
        {"lifetime_s",
         "lifetime",
         "lifetime",
         Measure::Unit::SECONDS,
         "The time at which nothing was left to schedule. It says nothing of how well the last "
         "sensors covered, so read it with the breach rate and the coverage lifetime."},
        {"first_death_s",
         "first-death",
         "first death",
         Measure::Unit::SECONDS,
         "The time at which the first sensor died."},
        {"coverage_lifetime_s",
         "coverage-lifetime",
         "coverage lifetime",
         Measure::Unit::SECONDS,
         "The total time in cycles whose breach of coverable targets was within --breachLimit, "
         "up to the end of the run."},
        {"detection_latency_mean_s",
         "detection-latency",
         "mean detection latency",
         Measure::Unit::SECONDS,
         "From an event to the first delivered report of a sample that saw it, over the detected "
         "events of a run. Missed events are not in it, so read it with their number.",
         true},
        {"events_missed",
         "events-missed",
         "events missed",
         Measure::Unit::COUNT,
         "The events that no delivered sample saw. A longer run has more events.",
         true},
        {"collisions",
         "collisions",
         "collisions",
         Measure::Unit::COUNT,
         "The frames that were lost while another was on their channel, over the whole run.",
         true}};
    static const std::vector<Measure> partition{
        {"breach_rate",
         "breach",
         "breach rate",
         Measure::Unit::SHARE,
         "The share of targets that the awake subset leaves uncovered, over one rotation. Targets "
         "that no sensor covers count too."},
        area,
        {"planned_lifetime",
         "lifetime",
         "planned lifetime",
         Measure::Unit::BATTERY,
         "How long the schedule can rotate until a battery is empty, if sleep is free. It says "
         "nothing of how well the subsets cover."}};
    return mode == "run" ? run : partition;
}

bool
IsCensored(const std::string& key)
{
    return key == "lifetime_s" || key == "first_death_s" || key == "half_dead_s";
}

} // namespace ns3::wsn
