// SPDX-License-Identifier: GPL-2.0-only

#include "relaxation-steps.h"

#include "model/partition/common/linear-program.h"

#include <boost/range/irange.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

namespace ns3::wsn
{

namespace
{

/** Drops the solver's noise, which would otherwise decide between equal values. */
double
Denoise(double value)
{
    return std::round(value * 1e6) / 1e6;
}

/** @return how much of each sensor all subsets together hold, at a vertex of the optima */
std::vector<double>
ChooseSupply(const CoverageMap& map, const ProgramVariables& v, uint32_t bandwidth)
{
    std::vector<double> supply(v.sensors, 1);
    const double places = static_cast<double>(v.subsets) * bandwidth;
    if (places >= v.sensors)
    {
        return supply;
    }

    // The paper's program, summed over the subsets.
    LinearProgram program;
    program.AddRow(places, places);
    for (uint32_t sensor = 0; sensor < v.sensors; ++sensor)
    {
        program.AddVariable(0, 1, 0);
        program.AddTerm(sensor, 1);
    }
    for (uint32_t target = 0; target < v.targets; ++target)
    {
        program.AddVariable(0, v.subsets, -1);
        program.AddRow(0, LinearProgram::UNBOUNDED);
        program.AddTerm(v.sensors + target, -1);
        for (const uint32_t sensor : map.GetSensors(target))
        {
            program.AddTerm(sensor, 1);
        }
    }
    const double most = -program.Solve().objective;

    // An optimum that only just reaches K at each target leaves the rounding no slack, so take the
    // one with the most links.
    program.AddRow(most, LinearProgram::UNBOUNDED);
    for (uint32_t target = 0; target < v.targets; ++target)
    {
        program.AddTerm(v.sensors + target, 1);
    }
    for (uint32_t sensor = 0; sensor < v.sensors; ++sensor)
    {
        program.SetCost(sensor, -static_cast<double>(map.GetTargets(sensor).size()));
    }
    supply = program.Solve().values;
    supply.resize(v.sensors);
    return supply;
}

/**
 * Finds the x of one subset: a vertex of those that leave an optimum within reach of the others.
 *
 * No cover is wasted if each target has at least 1 in every subset, or else at most 1 in every one.
 * As the later subsets can share the rest evenly, that takes only one range for each target.
 *
 * @param supply how much of each sensor is left
 * @param later how many subsets are still to come
 */
std::vector<double>
TakeSubset(const CoverageMap& map,
           const std::vector<double>& supply,
           uint32_t later,
           uint32_t bandwidth)
{
    LinearProgram program;
    for (const double left : supply)
    {
        program.AddVariable(0, std::max(0.0, left), 0);
    }
    const auto addRange = [&](const auto& sensors, double each) {
        double spare = -each * later;
        for (const uint32_t sensor : sensors)
        {
            spare += supply[sensor];
        }
        program.AddRow(std::min(each, spare), std::max(each, spare));
        for (const uint32_t sensor : sensors)
        {
            if (supply[sensor] > 0)
            {
                program.AddTerm(sensor, 1);
            }
        }
    };
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        addRange(map.GetSensors(target), 1);
    }
    addRange(boost::irange(map.GetSensorCount()), std::min(bandwidth, map.GetSensorCount()));
    return program.Solve().values;
}

} // namespace

std::vector<double>
SolveRelaxation(const CoverageMap& map, const ProgramVariables& v, uint32_t bandwidth)
{
    std::vector<double> values(v.Y(v.subsets, 0), 0);
    std::vector<double> supply = ChooseSupply(map, v, bandwidth);
    for (uint32_t k = 0; k < v.subsets; ++k)
    {
        const uint32_t later = v.subsets - 1 - k;
        const std::vector<double> x =
            later > 0 ? TakeSubset(map, supply, later, bandwidth) : supply;
        for (uint32_t sensor = 0; sensor < v.sensors; ++sensor)
        {
            constexpr double DUST = 1e-12;
            const double taken = std::max(0.0, std::min(x[sensor], supply[sensor]));
            supply[sensor] = supply[sensor] - taken > DUST ? supply[sensor] - taken : 0;
            values[v.X(k, sensor)] = taken;
            for (const uint32_t target : map.GetTargets(sensor))
            {
                values[v.Y(k, target)] = std::min(1.0, values[v.Y(k, target)] + taken);
            }
        }
    }
    return values;
}

double
GetRelaxedBreach(const ProgramVariables& v, const std::vector<double>& values)
{
    return Denoise(
        std::accumulate(values.begin() + v.Y(0, 0), values.end(), 0.0, [](double breach, double y) {
            return breach + (1 - y);
        }));
}

void
RoundRelaxation(const CoverageMap& map,
                const ProgramVariables& v,
                std::vector<double> values,
                Placement& placement)
{
    std::transform(values.begin(), values.end(), values.begin(), Denoise);
    std::vector<uint32_t> order(std::size_t{v.subsets} * v.targets);
    std::iota(order.begin(), order.end(), 0);
    const auto y = [&](uint32_t pair) { return values[v.Y(pair % v.subsets, pair / v.subsets)]; };
    std::stable_sort(order.begin(), order.end(), [&](uint32_t a, uint32_t b) {
        return y(a) > y(b);
    });

    for (const uint32_t pair : order)
    {
        const uint32_t k = pair % v.subsets;
        std::optional<uint32_t> first;
        for (const uint32_t sensor : map.GetSensors(pair / v.subsets))
        {
            const uint32_t home = placement.GetSubset(sensor);
            const bool passes = home == k || (home == Placement::UNPLACED && placement.HasRoom(k));
            if (passes && (!first || values[v.X(k, sensor)] > values[v.X(k, *first)]))
            {
                first = sensor;
            }
        }
        if (first && placement.GetSubset(*first) != k)
        {
            placement.Place(*first, k);
        }
    }
}

} // namespace ns3::wsn
