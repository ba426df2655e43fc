// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/fixture.h"
#include "test/support/maps.h"
#include "test/support/scripted-partitioner.h"

#include "ns3/string.h"
#include "ns3/wsn-random-partitioner.h"

#include <cmath>

namespace ns3::wsn
{
namespace
{

class UserPartitioner : public testing::Test
{
  protected:
    /** @return a call with sensor 2 dead and W = 2, in which the partitioner gives this answer */
    auto Answering(const Schedule& schedule)
    {
        partitioner->answer = [schedule](const PartitionInput&) { return schedule; };
        input.living = {0, 1, 3, 4, 5};
        return [this] { return partitioner->Partition(input); };
    }

    Ptr<ScriptedPartitioner> partitioner = CreateObject<ScriptedPartitioner>();
    PartitionInput input = MakePartitionInput(MakePaperExample(), 2);
};

TEST_F(UserPartitioner, IsToldWhatIsWrongWithItsSchedule)
{
    EXPECT_THAT(Answering({{{0}, 0.5}, {{6}, 0.5}}),
                IsRefused("Scripted returned an invalid schedule: subset 1 holds sensor 6, but "
                          "the indices end at 5"));
    EXPECT_THAT(Answering({{{2}, 1}}), IsRefused("sensor 2, which is not alive"));
    EXPECT_THAT(Answering({{{3, 3}, 1}}), IsRefused("sensor 3 twice"));
    EXPECT_THAT(Answering({{{0, 1, 3}, 1}}), IsRefused("3 sensors, more than the bandwidth of 2"));
    EXPECT_THAT(Answering({{{0}, 0.5}, {{1}, 0.4}}), IsRefused("sum to 0.9"));
    EXPECT_THAT(Answering({{{0}, 1.5}, {{1}, -0.5}}), IsRefused("share -0.5"));
    EXPECT_THAT(Answering({{{0}, NAN}}), IsRefused("share nan"));
}

TEST_F(UserPartitioner, MayOverlapSubsetsAndDeclareThatItIgnoresW)
{
    EXPECT_EQ(Answering({{{0, 1}, 0.3}, {{1, 3}, 0.7}})().size(), 2U);
    partitioner->ignoresBandwidth = true;
    EXPECT_EQ(GetSets(Answering({{{0, 1, 3}, 1}})()), (Sets{{0, 1, 3}}));
}

TEST_F(UserPartitioner, EndsTheNetworksLifeByWakingNoOne)
{
    EXPECT_TRUE(Answering({})().empty());
    EXPECT_TRUE(Answering({{{}, 1}, {{0}, 0}})().empty());
}

TEST_F(UserPartitioner, IsAskedEveryTimeThatASensorLives)
{
    int calls = 0;
    partitioner->answer = [&](const PartitionInput&) {
        ++calls;
        return MakeEqualShares({{0}});
    };
    partitioner->Partition(input);
    partitioner->Partition(input);
    input.living.clear();
    EXPECT_TRUE(partitioner->Partition(input).empty());
    EXPECT_EQ(calls, 2);
}

TEST_F(UserPartitioner, NeverSeesAnInconsistentInput)
{
    const auto call = [this] { partitioner->Partition(input); };
    input.living = {1, 0};
    EXPECT_THAT(call, IsRefused("ascending"));
    input.living = {6};
    EXPECT_THAT(call, IsRefused("ascending"));
    for (const double joules : {-1.0, 1e308, std::nan("")})
    {
        input.energy[0] = input.energy[1] = joules;
        EXPECT_THAT(call, IsRefused("0 or more, and have a finite sum"));
    }
    input.energy.clear();
    EXPECT_THAT(call, IsRefused("energy of every sensor"));
    input.bandwidth = 0;
    EXPECT_THAT(call, IsRefused("at least 1"));
}

TEST_F(UserPartitioner, MayProveABoundThatItsScheduleDoesNotRefute)
{
    uint64_t bound = 1;
    partitioner->answer = [&](const PartitionInput&) {
        partitioner->SetProvedBounds({bound, {}, {}});
        return MakeEqualShares({{0}}); // covers four targets of five
    };
    partitioner->Partition(input);
    EXPECT_EQ(partitioner->GetProvedBounds().breach, 1U);
    bound = 2;
    EXPECT_THAT([this] { partitioner->Partition(input); }, IsRefused("below the bound of 2"));
    Answering({{{0}, 1}})();
    EXPECT_EQ(partitioner->GetProvedBounds().breach, std::nullopt);
}

TEST_F(UserPartitioner, MayProveBoundsOnLifetimeAndCoversLikewise)
{
    ProvedBounds bounds{{}, 2.0, 2};
    partitioner->answer = [&](const PartitionInput&) {
        partitioner->SetProvedBounds(bounds);
        return MakeEqualShares({{0}, {1}});
    };
    const auto call = [this] { partitioner->Partition(input); };
    call();
    EXPECT_EQ(partitioner->GetProvedBounds().lifetime, 2);
    bounds.covers = 1;
    EXPECT_THAT(call, IsRefused("covers of 2 is above the bound of 1"));
    bounds.lifetime = 1.99;
    EXPECT_THAT(call, IsRefused("lifetime of 2 is above the bound of 1.99"));
}

TEST_F(UserPartitioner, LosesItsLifetimeBoundWhenItsScheduleIsReusedOnOtherEnergies)
{
    const auto reused = CreateObject<ScriptedPartitioner>();
    reused->reusesSchedule = true;
    reused->answer = [own = PeekPointer(reused)](const PartitionInput&) {
        own->SetProvedBounds({0, 1.0, {}});
        return MakeEqualShares({{0}});
    };
    PartitionInput one = MakePartitionInput(CoverageMap(1, 1, {{0, 0}}), 1);
    reused->Partition(one);
    reused->Partition(one);
    EXPECT_EQ(reused->GetProvedBounds().lifetime, 1);
    one.energy = {2};
    reused->Partition(one);
    EXPECT_EQ(reused->GetProvedBounds().lifetime, std::nullopt);
    EXPECT_EQ(reused->GetProvedBounds().breach, 0);
}

TEST_F(UserPartitioner, SeesItsLastScheduleUntilTheProblemChanges)
{
    Sets seen;
    partitioner->answer = [&](const PartitionInput&) {
        seen = GetSets(partitioner->GetLastSchedule());
        return MakeEqualShares({{0}});
    };
    const auto call = [&] {
        partitioner->Partition(input);
        return seen;
    };
    EXPECT_EQ(call(), Sets());
    input.living.pop_back();
    EXPECT_EQ(call(), Sets{{0}});
    input.bandwidth = 1;
    EXPECT_EQ(call(), Sets());
    partitioner->SetAttribute("Effort", StringValue("2"));
    EXPECT_EQ(call(), Sets());
}

TEST_F(UserPartitioner, IsNotRunForAnObjectiveThatItDoesNotSupport)
{
    partitioner->SetAttribute("Objective", StringValue("longest"));
    EXPECT_THAT(Answering({{{0}, 1}}),
                IsRefused("Scripted does not support the objective longest"));
}

TEST(BuiltInPartitioner, KeepsItsAnswerUntilSomethingOtherThanEnergyChanges)
{
    const auto partitioner = CreateObject<RandomPartitioner>();
    PartitionInput input = MakePartitionInput(CoverageMap(30, 1, {}), 10);
    const Sets first = GetSets(partitioner->Partition(input));
    input.energy[0] = 0.5;
    EXPECT_EQ(GetSets(partitioner->Partition(input)), first);
    input.bandwidth = 7;
    EXPECT_EQ(partitioner->Partition(input).size(), 5U);
    partitioner->SetAttribute("Subsets", StringValue("floor"));
    EXPECT_EQ(partitioner->Partition(input).size(), 4U);
    input.living.resize(14);
    const Sets last = GetSets(partitioner->Partition(input));
    EXPECT_EQ(last.size(), 2U);
    input.map = CoverageMap(30, 2, {});
    EXPECT_NE(GetSets(partitioner->Partition(input)), last);
}

TEST(BuiltInPartitioner, RefusesAnUnknownRuleForK)
{
    const auto partitioner = CreateObject<RandomPartitioner>();
    for (const char* rule : {"round", "0", "-1", "3x", "", "99999999999"})
    {
        EXPECT_FALSE(partitioner->SetAttributeFailSafe("Subsets", StringValue(rule))) << rule;
    }
}

} // namespace
} // namespace ns3::wsn
