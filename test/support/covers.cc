// SPDX-License-Identifier: GPL-2.0-only

#include "covers.h"

#include "model/partition/common/linear-program.h"
#include "optimum.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

PartitionInput
DrawInput(std::mt19937& random, uint32_t mostSensors)
{
    const uint32_t n = Draw(random, Draw(random, 0, 5) == 0 ? 1 : mostSensors - 2, mostSensors);
    const CoverageMap map = DrawMap(random, n, Draw(random, 1, 14), Draw(random, 2, 6) / 10.0);
    PartitionInput input =
        MakePartitionInput(map, Draw(random, 0, 2) == 0 ? n : Draw(random, 1, 4));
    input.breachLimit = std::vector<double>{0, 0, 0, 0.125, 0.25, 0.5, 1}[Draw(random, 0, 6)];
    const bool equal = Draw(random, 0, 2) == 0;
    input.living.clear();
    for (uint32_t sensor = 0; sensor < n; ++sensor)
    {
        input.energy[sensor] = equal ? 1 : Draw(random, 1, 100) / 7.0;
        if (sensor == 0 || Draw(random, 0, 15) > 0)
        {
            input.living.push_back(sensor);
        }
    }
    return input;
}

PartitionInput
DrawUnequalInput(std::mt19937& random, uint32_t mostSensors)
{
    PartitionInput input = DrawInput(random, mostSensors);
    const uint32_t kind = Draw(random, 0, 4);
    input.map =
        DrawDemand(random, input.map, kind == 0 ? 1 : 5, Draw(random, kind == 0 ? 2 : 1, 3));
    input.bandwidth += input.map.HasNeeds() ? Draw(random, 0, 3) : 0;
    if (kind >= 3)
    {
        std::vector<double> weights(input.map.GetTargetCount());
        for (uint32_t target = 0; target < weights.size(); ++target)
        {
            const double factor = kind == 3                 ? std::sqrt(Draw(random, 2, 1000))
                                  : Draw(random, 0, 2) == 0 ? 1e10
                                                            : 1;
            weights[target] = factor * input.map.GetWeight(target);
        }
        input.map = input.map.WithWeights(weights);
        // No subset may come within a program's tolerance of the limit.
        input.breachLimit *= input.breachLimit < 1 ? 1.0123 : 1;
    }
    return input;
}

bool
KeepsTheLimit(const PartitionInput& input, const std::vector<uint32_t>& sensors)
{
    return !sensors.empty() && CountBreachRate(input.map, sensors) <= input.breachLimit;
}

bool
IsMinimal(const PartitionInput& input, const std::vector<uint32_t>& sensors)
{
    for (const uint32_t spare : sensors)
    {
        std::vector<uint32_t> others = sensors;
        others.erase(std::find(others.begin(), others.end(), spare));
        if (KeepsTheLimit(input, others))
        {
            return false;
        }
    }
    return KeepsTheLimit(input, sensors);
}

Sets
ListCovers(const PartitionInput& input)
{
    Sets covers;
    for (uint32_t set = 1; set < 1U << input.map.GetSensorCount(); ++set)
    {
        const std::vector<uint32_t> sensors = ListBits(set);
        if (sensors.size() <= input.bandwidth &&
            std::includes(input.living.begin(),
                          input.living.end(),
                          sensors.begin(),
                          sensors.end()) &&
            KeepsTheLimit(input, sensors))
        {
            covers.push_back(sensors);
        }
    }
    return covers;
}

double
FindLongestLifetime(const PartitionInput& input)
{
    const Sets covers = ListCovers(input);
    LinearProgram dual;
    for (const double energy : input.energy)
    {
        dual.AddVariable(0, LinearProgram::UNBOUNDED, energy);
    }
    for (const std::vector<uint32_t>& cover : covers)
    {
        dual.AddRow(1, LinearProgram::UNBOUNDED);
        for (const uint32_t sensor : cover)
        {
            dual.AddTerm(sensor, 1);
        }
    }
    return covers.empty() ? 0 : dual.Solve().objective;
}

double
CountBreachRate(const CoverageMap& map, const std::vector<uint32_t>& sensors)
{
    double coverable = 0;
    double breached = 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        if (map.GetSensors(target).size() >= map.GetNeed(target))
        {
            coverable += map.GetWeight(target);
            breached += Covers(map, sensors, target) ? 0 : map.GetWeight(target);
        }
    }
    return breached > 0 ? breached / coverable : 0;
}

double
FindLongestMeanLifetime(const PartitionInput& input)
{
    if (input.breachLimit == 0) // the program would let a slight breach pass
    {
        return FindLongestLifetime(input);
    }
    PartitionInput any = input;
    any.breachLimit = 1;
    LinearProgram dual;
    for (const double energy : input.energy)
    {
        dual.AddVariable(0, LinearProgram::UNBOUNDED, energy);
    }
    const uint32_t breachPrice = input.map.GetSensorCount();
    dual.AddVariable(0, LinearProgram::UNBOUNDED, 0);
    for (const std::vector<uint32_t>& subset : ListCovers(any))
    {
        dual.AddRow(1, LinearProgram::UNBOUNDED);
        for (const uint32_t sensor : subset)
        {
            dual.AddTerm(sensor, 1);
        }
        dual.AddTerm(breachPrice, CountBreachRate(input.map, subset) - input.breachLimit);
    }
    const double longest = dual.Solve().objective;
    return longest > 1e-9 ? longest : 0;
}

double
FindLeastMeanBreach(const PartitionInput& input, double lifetime)
{
    PartitionInput any = input;
    any.breachLimit = 1;
    const Sets subsets = ListCovers(any);
    LinearProgram program; // over the subsets' shares
    for (const std::vector<uint32_t>& subset : subsets)
    {
        program.AddVariable(0, 1, CountBreachRate(input.map, subset));
    }
    program.AddRow(1, 1);
    for (uint32_t k = 0; k < subsets.size(); ++k)
    {
        program.AddTerm(k, 1);
    }
    for (const uint32_t sensor : input.living)
    {
        program.AddRow(0, input.energy[sensor] / lifetime);
        for (uint32_t k = 0; k < subsets.size(); ++k)
        {
            if (std::binary_search(subsets[k].begin(), subsets[k].end(), sensor))
            {
                program.AddTerm(k, 1);
            }
        }
    }
    return program.Solve().objective;
}

uint32_t
CountDisjointCovers(const PartitionInput& input)
{
    std::vector<uint32_t> most(1U << input.map.GetSensorCount(), 0);
    for (const std::vector<uint32_t>& cover : ListCovers(input))
    {
        uint32_t used = 0;
        for (const uint32_t sensor : cover)
        {
            used |= 1U << sensor;
        }
        for (uint32_t set = used; set < most.size(); set = (set + 1) | used)
        {
            most[set] = std::max(most[set], 1 + most[set ^ used]);
        }
    }
    return most.back();
}

void
ExpectToLast(const PartitionInput& input, const Schedule& schedule, double lifetime)
{
    std::vector<double> awake(input.energy.size(), 0.0);
    double shares = 0;
    for (const Subset& subset : schedule)
    {
        EXPECT_LE(subset.sensors.size(), input.bandwidth);
        EXPECT_TRUE(KeepsTheLimit(input, subset.sensors));
        EXPECT_GT(subset.share, 0);
        shares += subset.share;
        for (const uint32_t sensor : subset.sensors)
        {
            awake[sensor] += subset.share * lifetime;
        }
    }
    EXPECT_NEAR(shares, lifetime > 0 ? 1 : 0, 1e-9);
    for (uint32_t sensor = 0; sensor < awake.size(); ++sensor)
    {
        const bool living = std::binary_search(input.living.begin(), input.living.end(), sensor);
        EXPECT_LE(awake[sensor], living ? input.energy[sensor] * (1 + 1e-12) : 0) << sensor;
    }
}

} // namespace ns3::wsn
