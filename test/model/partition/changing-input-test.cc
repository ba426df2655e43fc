// SPDX-License-Identifier: GPL-2.0-only

// What the searches plan and prove when sensors drain unequally, join and die.

#include "model/coverage/breach-counter.h"
#include "test/support/covers.h"
#include "test/support/optimum.h"
#include "test/support/same-results.h"

#include "ns3/double.h"
#include "ns3/object-factory.h"
#include "ns3/string.h"
#include "ns3/wsn-anneal-partitioner.h"
#include "ns3/wsn-bounds.h"
#include "ns3/wsn-disjoint-covers-partitioner.h"
#include "ns3/wsn-exact-partitioner.h"
#include "ns3/wsn-fixed-lifetime-partitioner.h"
#include "ns3/wsn-max-lifetime-partitioner.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace ns3::wsn
{
namespace
{

/** Lets about one sensor in three join, and one in eight die. */
void
Churn(std::mt19937& random, PartitionInput& input)
{
    std::vector<uint32_t> living;
    for (uint32_t sensor = 0; sensor < input.map.GetSensorCount(); ++sensor)
    {
        const bool was = std::binary_search(input.living.begin(), input.living.end(), sensor);
        if (sensor == 0 || (was ? Draw(random, 0, 7) > 0 : Draw(random, 0, 2) == 0))
        {
            living.push_back(sensor);
        }
    }
    input.living = living;
}

Ptr<Partitioner>
MakeUnderRule(bool mean)
{
    return CreateObjectWithAttributes<MaxLifetimePartitioner>(
        "BreachRule",
        StringValue(mean ? "mean" : "subset"));
}

double
FindLongest(const PartitionInput& input, bool mean)
{
    return mean ? FindLongestMeanLifetime(input) : FindLongestLifetime(input);
}

/** @return the seconds until the schedule, rotating, has emptied one of its sensors */
double
FindFirstDeath(const PartitionInput& input, const RunState& run, const Schedule& schedule)
{
    std::map<uint32_t, double> shares;
    for (const Subset& subset : schedule)
    {
        for (const uint32_t sensor : subset.sensors)
        {
            shares[sensor] += subset.share;
        }
    }
    double seconds = shares.empty() ? 0 : HUGE_VAL;
    for (const auto& [sensor, share] : shares)
    {
        const SensorDrain& drain = run.drains[sensor];
        const double watts = share * drain.awake + (1 - share) * drain.asleep;
        seconds = std::min(seconds, (input.energy[sensor] - drain.reserve) / watts);
    }
    return seconds;
}

/** @return whether some schedule can rotate for so long, where all draw more awake than asleep */
bool
CanRotate(const PartitionInput& input, const RunState& run, bool mean, double seconds)
{
    PartitionInput awake = input;
    for (const uint32_t sensor : input.living)
    {
        const SensorDrain& drain = run.drains[sensor];
        const double spare = input.energy[sensor] - drain.reserve - drain.asleep * seconds;
        awake.energy[sensor] = std::max(0.0, spare / (drain.awake - drain.asleep));
    }
    return FindLongest(awake, mean) >= seconds;
}

TEST(ChangingInput, TheSearchesStayOptimalAndTheirBoundsTrueAsSensorsJoin)
{
    std::mt19937 random(1);
    for (uint32_t trial = 0; trial < CountScenarios(40) && !HasFailure(); ++trial)
    {
        PartitionInput input = DrawInput(random, 9);
        const double goal = input.energy[0];
        const std::array longest{MakeUnderRule(false), MakeUnderRule(true)};
        const auto fixed = CreateObjectWithAttributes<FixedLifetimePartitioner>("PlannedLifetime",
                                                                                DoubleValue(goal));
        const auto disjoint = CreateObject<DisjointCoversPartitioner>();
        const auto anneal = CreateObject<AnnealPartitioner>();
        const auto exact = CreateObject<ExactPartitioner>();
        input.living = {0};
        for (int epoch = 0; epoch < 6; ++epoch)
        {
            SCOPED_TRACE(testing::Message() << "trial " << trial << ", epoch " << epoch);
            Churn(random, input);
            for (const bool mean : {false, true})
            {
                const Ptr<Partitioner>& partitioner = longest.at(mean ? 1 : 0);
                const double best = FindLongest(input, mean);
                const Schedule schedule = partitioner->Partition(input);
                EXPECT_NEAR(GetPlannedLifetime(schedule, input.energy), best, 2e-4 * best);
                EXPECT_GE(partitioner->GetProvedBounds().lifetime.value(), best * (1 - 1e-6));
            }

            const double least = FindLeastMeanBreach(input, goal);
            const double rate = MeasureBreach(input.map, fixed->Partition(input)).breachRate;
            EXPECT_NEAR(Demand::Of(input.map).ToCoverableRate(rate), least, 5e-4);
            EXPECT_LE(fixed->GetProvedBounds().breachRate.value(), least + 1e-6);

            PartitionInput unlimited = input;
            unlimited.bandwidth = UNLIMITED_BANDWIDTH;
            const uint32_t covers = CountDisjointCovers(unlimited);
            EXPECT_EQ(disjoint->Partition(unlimited).size(), covers);
            EXPECT_GE(disjoint->GetProvedBounds().covers.value(), covers);

            const Schedule proved = exact->Partition(input);
            const uint64_t breach =
                FindLeastBreach(input.map.Restrict(input.living), proved.size(), input.bandwidth);
            EXPECT_EQ(CountBreach(input.map, GetSets(proved)), breach);
            EXPECT_EQ(exact->GetProvedBounds().breach, breach);
            EXPECT_EQ(CountBreach(input.map, GetSets(anneal->Partition(input))), breach);
        }
    }
}

TEST(ChangingInput, MaxLifetimePlansTheLongestRotationAtEachSensorsOwnDrain)
{
    std::mt19937 random(2);
    for (uint32_t trial = 0; trial < CountScenarios(120) && !HasFailure(); ++trial)
    {
        PartitionInput input = DrawInput(random, 8);
        const bool mean = trial % 2 == 1;
        const bool dearSleep = trial % 3 == 2; // so that some sensors cannot sleep until the end
        const Ptr<Partitioner> partitioner = MakeUnderRule(mean);
        for (int epoch = 0; epoch < 3; ++epoch, Churn(random, input))
        {
            SCOPED_TRACE(testing::Message() << "trial " << trial << ", epoch " << epoch);
            RunState run{Time(0), NanoSeconds(1), 0, {}};
            for (const double joules : input.energy)
            {
                run.drains.push_back({Draw(random, 1, 8) * 1e-3,
                                      Draw(random, 0, 9) * (dearSleep ? 1e-4 : 5e-6) * joules / 15,
                                      Draw(random, 0, 1) * joules / 10});
            }
            input.run = run;
            const Schedule schedule = partitioner->Partition(input);
            const ProvedBounds& proved = partitioner->GetProvedBounds();
            const double planned = proved.plannedSeconds.value();
            EXPECT_NEAR(planned, FindFirstDeath(input, run, schedule), 1e-9 * planned);
            EXPECT_FALSE(CanRotate(input, run, mean, proved.seconds.value() * (1 + 1e-6) + 1e-3));
            EXPECT_GE(proved.lifetime.value(), FindLongest(input, mean) * (1 - 1e-6));
            EXPECT_EQ(schedule.empty(), FindLongest(input, mean) == 0);
            if (!dearSleep)
            {
                EXPECT_NEAR(planned, proved.seconds.value(), epoch == 0 ? 0 : 2e-3 * planned);
            }
        }
    }
}

TEST(ChangingInput, MaxLifetimeTakesNoTurnsWhereSleepSavesNothing)
{
    // Any one of three sensors with 1, 3 and 2 J is a cover.
    PartitionInput input = MakePartitionInput(MakeMap(1, {{0}, {0}, {0}}), 1);
    input.energy = {1, 3, 2};
    for (const auto& [awake, asleep, seconds] : {std::tuple(1.0, 0.0, 6.0),
                                                 std::tuple(1.0, 1.0, 3.0),
                                                 std::tuple(0.5, 2.0, 6.0),
                                                 std::tuple(0.0, 1.0, HUGE_VAL),
                                                 std::tuple(0.0, 0.0, HUGE_VAL)})
    {
        for (const bool mean : {false, true})
        {
            input.run = RunState{Time(0), Seconds(1), 0, {3, {awake, asleep}}};
            const Ptr<Partitioner> partitioner = MakeUnderRule(mean);
            EXPECT_EQ(partitioner->Partition(input).size(), awake > asleep ? 3 : 1);
            EXPECT_DOUBLE_EQ(partitioner->GetProvedBounds().plannedSeconds.value(), seconds);
            EXPECT_GE(partitioner->GetProvedBounds().seconds.value(), seconds * (1 - 1e-12));
        }
    }
}

} // namespace
} // namespace ns3::wsn
