// SPDX-License-Identifier: GPL-2.0-only

#include "deployment-demand.h"

#include "deployment-motion.h"
#include "helper/support/prose.h"
#include "helper/support/refusal.h"
#include "model/coverage/demand.h"
#include "type-names.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

CoverageMap
WithOneNeed(const CoverageMap& map, uint32_t need)
{
    return map.WithNeeds(std::vector<uint32_t>(map.GetTargetCount(), need));
}

/** @return the targets that pass the test, such as "3 targets"; empty if none does */
template <typename Test>
std::string
CountTargets(const CoverageMap& map, const Test& test)
{
    uint32_t count = 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        count += test(target) ? 1 : 0;
    }
    return count > 0 ? CountOf(count, "target") : "";
}

void
ExplainNeeds(const Deployment& deployment, uint32_t bandwidth, std::vector<std::string>& notes)
{
    const CoverageMap& map = deployment.map;
    const auto isShort = [&](uint32_t target) {
        return !map.GetSensors(target).empty() && !map.IsCoverable(target);
    };
    // So a higher need can make for a longer life.
    if (const std::string some = CountTargets(map, isShort); !some.empty())
    {
        notes.push_back("the sensors are too few for the need of " + some +
                        (HasMotion(deployment.spec) ? " at the start" : "") +
                        "; such a target is breached, but is uncoverable, so the breach limit and "
                        "the coverage lifetime leave it out");
    }
    const auto isWide = [&](uint32_t target) {
        return map.IsCoverable(target) && map.GetNeed(target) > bandwidth;
    };
    if (const std::string some = CountTargets(map, isWide); !some.empty())
    {
        notes.push_back("the need of " + some + " is more than the W = " +
                        std::to_string(bandwidth) + " reports of a cycle can meet");
    }
}

void
ExplainWeights(const Deployment& deployment, Objective objective, std::vector<std::string>& notes)
{
    const CoverageMap& map = deployment.map;
    const Demand& demand = Demand::Of(map);
    if (demand.GetCoverable() == 0 && map.GetCoverableCount() > 0 && !HasMotion(deployment.spec))
    {
        notes.emplace_back("every coverable target has the weight 0, so any subset keeps the "
                           "breach limit, and the coverage lifetime means nothing");
    }
    const auto isRounded = [&](uint32_t target) {
        const double weight = map.GetWeight(target);
        return std::abs(demand.ToWeight(demand.GetStake(target)) - weight) > 0.01 * weight;
    };
    if (const std::string some = CountTargets(map, isRounded); !some.empty())
    {
        notes.push_back("weights are held to a trillionth of their sum, which changes that of " +
                        some + " by more than 1%");
    }
    if (objective == Objective::LONGEST)
    {
        notes.emplace_back("the longest breach is that of any coverable target, whatever it "
                           "weighs; under that objective, the weights only break ties");
    }
}

} // namespace

void
CheckDemand(const DeploymentSpec& spec)
{
    const bool noFile = spec.targetFile.empty();
    const std::string other = spec.fields ? "; fields have none" : "";
    RefuseIf(spec.weights == TargetWeights::COLUMN && noFile,
             "--weights=column needs a --targetFile with a weight column" + other);
    RefuseIf(spec.needColumn && noFile,
             "--need=column needs a --targetFile with a need column" + other);
    RefuseIf(spec.needColumn && spec.need, "a deployment takes a need or needColumn, not both");
}

void
SetDemand(Deployment& deployment,
          const std::vector<double>& weights,
          const std::vector<uint32_t>& needs)
{
    const DeploymentSpec& spec = deployment.spec;
    const bool byArea = spec.weights == TargetWeights::AREA;
    RefuseIf(byArea && deployment.targetAreas.empty(),
             "--weights=area needs --fields, or a --targetFile with an area_m2 column");
    const CoverageMap map = deployment.map.WithWeights(byArea ? deployment.targetAreas : weights);
    deployment.map = spec.need ? WithOneNeed(map, *spec.need) : map.WithNeeds(needs);
}

void
SetOwnDemand(Deployment& deployment,
             const std::vector<double>& weights,
             const std::vector<uint32_t>& needs)
{
    DeploymentSpec& spec = deployment.spec;
    CoverageMap& map = deployment.map;
    if (!weights.empty())
    {
        RefuseIf(spec.weights.value_or(TargetWeights::NONE) != TargetWeights::NONE,
                 "SetWeights() cannot go with a deployment's own weights");
        map = map.WithWeights(weights);
    }
    if (!needs.empty())
    {
        RefuseIf(spec.need.value_or(1) != 1 || spec.needColumn,
                 "SetNeeds() cannot go with a deployment's own needs");
        spec.need = needs.size() == 1 ? std::optional(needs.front()) : std::nullopt;
        map = spec.need ? WithOneNeed(map, *spec.need) : map.WithNeeds(needs);
    }
}

std::vector<std::string>
ExplainDemand(const Deployment& deployment, const Partitioner& partitioner, uint32_t bandwidth)
{
    const Demand& demand = Demand::Of(deployment.map);
    const PartitionerTraits traits = partitioner.GetTraits();
    std::vector<std::string> notes;
    std::string unheeded;
    if (demand.HasStakes())
    {
        ExplainWeights(deployment, partitioner.GetObjective(), notes);
        unheeded = traits.heedsWeights ? "" : "weights";
    }
    if (demand.HasNeeds())
    {
        ExplainNeeds(deployment, bandwidth, notes);
        unheeded += traits.heedsNeeds ? "" : unheeded.empty() ? "needs" : " or needs";
    }
    if (!unheeded.empty())
    {
        const TypeId type = partitioner.GetInstanceTypeId();
        const std::string name = GetShortName(type);
        notes.push_back(name + " does not " +
                        (name == type.GetName() ? "say that it plans" : "plan") +
                        " for the targets' " + unheeded +
                        ", but is measured by them; greedy and anneal plan for them");
    }
    return notes;
}

} // namespace ns3::wsn
