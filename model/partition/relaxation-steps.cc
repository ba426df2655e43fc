// SPDX-License-Identifier: GPL-2.0-only

#include "relaxation-steps.h"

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

} // namespace

LinearProgram
BuildRelaxation(const CoverageMap& map, const ProgramVariables& v, uint32_t bandwidth)
{
    LinearProgram program;
    for (uint32_t variable = 0; variable < v.Y(v.subsets, 0); ++variable)
    {
        program.AddVariable(0, 1, variable < v.Y(0, 0) ? 0 : -1);
    }
    for (uint32_t k = 0; k < v.subsets; ++k)
    {
        for (uint32_t target = 0; target < v.targets; ++target)
        {
            program.AddRow(0, LinearProgram::UNBOUNDED);
            program.AddTerm(v.Y(k, target), -1);
            for (const uint32_t sensor : map.GetSensors(target))
            {
                program.AddTerm(v.X(k, sensor), 1);
            }
        }
    }

    const uint64_t places = uint64_t{v.subsets} * bandwidth;
    for (uint32_t sensor = 0; sensor < v.sensors; ++sensor)
    {
        program.AddRow(places >= v.sensors ? 1 : -LinearProgram::UNBOUNDED, 1);
        for (uint32_t k = 0; k < v.subsets; ++k)
        {
            program.AddTerm(v.X(k, sensor), 1);
        }
    }
    for (uint32_t k = 0; k < v.subsets; ++k)
    {
        program.AddRow(places <= v.sensors ? bandwidth : -LinearProgram::UNBOUNDED, bandwidth);
        for (uint32_t sensor = 0; sensor < v.sensors; ++sensor)
        {
            program.AddTerm(v.X(k, sensor), 1);
        }
    }
    return program;
}

double
GetRelaxedBreach(const ProgramVariables& v, const LinearProgram::Solution& solution)
{
    return std::max(0.0, Denoise(static_cast<double>(v.subsets) * v.targets + solution.objective));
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
