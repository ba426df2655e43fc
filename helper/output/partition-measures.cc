// SPDX-License-Identifier: GPL-2.0-only

// The keys of a partition's result, for measures.h.

#include "measure-sheet.h"

#include "ns3/wsn-relaxation-partitioner.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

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
        if (result.input.map.HasWeights())
        {
            schedule.back()["weighted_breach"] = result.measures.subsetWeightedBreach[k];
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
    return own != Objective::TOTAL && result.weightedObjectiveBound
               ? ", lower bound " + FormatRounded(*result.weightedObjectiveBound, 9)
               : "";
}

void
DeclareScores(MeasureSheet& sheet, const PartitionResult& result, const ProvedBounds& proved)
{
    const BreachMeasures& scores = result.measures;
    const bool any = !result.schedule.empty(); // or a 0 would pass for a perfect score
    const bool weights = result.input.map.HasWeights();
    const double longest = scores.longestBreachShifts;
    sheet.Add("breach", "breach", scores.breach)
        .Means("The sum of the subsets' breach. If nothing is scheduled it is null, as are the "
               "other figures of breach.")
        .OnlyIf(any)
        .Remark(weights ? "" : JudgeBreach(result, proved, Objective::TOTAL));
    sheet.AddShare("breach_rate", "breach rate", scores.breachRate)
        .Means("The share of targets that the awake subset leaves uncovered, weighted by the "
               "subsets' shares. Uncoverable targets count too.")
        .OnlyIf(any)
        .Drawn({1, "breach", "breach rate"});
    const std::string coverable =
        DeclareCoverableRate(sheet, result.coverableBreachRate, weights).measures.back().label;
    sheet
        .ShownIf(proved.breachRate || Differ(result.coverableBreachRate, scores.weightedBreachRate))
        .OnlyIf(any)
        .Remark(proved.breachRate && result.optimal ? ", optimal" : "");
    sheet.AddShare("coverable_breach_bound", "bound on that rate", proved.breachRate)
        .Means(
            "From fixed-lifetime: a lower bound on the coverable breach rate of any subsets of at "
            "most W that last until --lifetimeGoal. Otherwise it is null.")
        .ShownIf(proved.breachRate && !result.optimal)
        .InRow(coverable, "lower bound %");
    DeclareAreaRate(sheet, result.areaBreachRate);
    sheet.Add("max_subset_breach", "largest subset breach", scores.maxSubsetBreach)
        .Means("The largest breach of any subset.")
        .OnlyIf(any)
        .Remark(weights ? "" : JudgeBreach(result, proved, Objective::MAX_SUBSET));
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
               "times the targets that the living sensors cannot cover.")
        .ShownIf(!weights)
        .OnlyIf(any)
        .Before("breach_rate");
    sheet.Add("gap", "gap", scores.breach - result.lowerBound)
        .Means("The breach minus its lower bound: the most that a better partition could save.")
        .ShownIf(!weights)
        .OnlyIf(any)
        .Before("breach_rate");
    sheet
        .Add("objective_bound",
             "objective bound",
             weights ? OrNull(result.weightedObjectiveBound) : OrNull(result.objectiveBound))
        .Means("A lower bound on the measure that --objective names, which is the weighted one if "
               "there are weights. It is null if the closed form does not apply to the schedule.")
        .ShownIf(false);
    sheet.Add("optimal", "optimal", result.optimal)
        .Means("Whether the schedule meets both lower bounds, so that none is better under the "
               "objective or in the total that breaks its ties, both by weight if there are "
               "weights; under max-lifetime, whether it meets lifetime_bound, under "
               "fixed-lifetime, coverable_breach_bound, and under disjoint-covers, covers_bound. "
               "False means only that this is not proved.")
        .ShownIf(false);
    const auto relaxation = DynamicCast<RelaxationPartitioner>(result.partitioner);
    const Json optimum = relaxation ? OrNull(relaxation->GetLpBreach()) : Json();
    sheet.Add("lp_breach", "LP optimum", optimum, "", 9)
        .Means("The optimum of the relaxation partitioner's linear program, which knows no weights "
               "or needs. Otherwise it is null.")
        .ShownIf(any && !optimum.is_null())
        .Before("breach_rate");
}

void
DeclareWeightedScores(MeasureSheet& sheet,
                      const PartitionResult& result,
                      const ProvedBounds& proved)
{
    const BreachMeasures& scores = result.measures;
    const bool any = !result.schedule.empty() && result.input.map.HasWeights();
    sheet.Add("weighted_breach", "breach by weight", scores.weightedBreach, "", 9)
        .Means("The weight that the subsets leave uncovered, summed. It is what the partitioners "
               "minimize. Without weights it is null, as are the other weighted figures.")
        .OnlyIf(any)
        .Remark(JudgeBreach(result, proved, Objective::TOTAL));
    sheet.Add("weighted_lower_bound", "bound on that", result.weightedLowerBound, "", 9)
        .Means("A bound on the weighted breach, as lower_bound is on the breach.")
        .ShownIf(result.weightedLowerBound < scores.weightedBreach)
        .OnlyIf(any)
        .InRow("breach by weight", "lower bound %");
    DeclareWeightedRate(sheet, scores.weightedBreachRate).OnlyIf(any);
    sheet
        .Add("max_subset_weighted_breach",
             "largest by weight",
             scores.maxSubsetWeightedBreach,
             "",
             9)
        .Means("The largest weighted breach of any subset.")
        .OnlyIf(any)
        .Remark(JudgeBreach(result, proved, Objective::MAX_SUBSET));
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
        .DrawnWithBreach({4, "lifetime", "planned lifetime"});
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

} // namespace

std::vector<Measure>
TakePartitionMeasures(const PartitionResult& result)
{
    const ProvedBounds proved =
        result.partitioner ? result.partitioner->GetProvedBounds() : ProvedBounds();
    MeasureSheet sheet;
    sheet.Add("schedule", "schedule", DescribeSchedule(result))
        .Means("The subsets in order, each with its sensors (by id), share and breach. "
               "With fields, each also has area_breach, the share of the area that it leaves "
               "uncovered, and with weights, weighted_breach.")
        .ShownIf(false);
    DeclareScores(sheet, result, proved);
    DeclareWeightedScores(sheet, result, proved);
    DeclarePlan(sheet, result, proved);
    DeclareSolveTime(sheet, result.solveTime);
    return std::move(sheet.measures);
}

} // namespace ns3::wsn
