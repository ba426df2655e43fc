// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/programs.h"

#include "ns3/simulator.h"
#include "ns3/wsn-link.h"
#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{
namespace
{

using testing::HasSubstr;
using testing::Not;

/** A user's partitioner, which wakes the first living sensor. */
class Declaring : public Partitioner
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("Declaring").SetParent<Partitioner>().AddConstructor<Declaring>();
        return tid;
    }

    PartitionerTraits GetTraits() const override
    {
        return said.value_or(Partitioner::GetTraits());
    }

    static inline std::optional<PartitionerTraits> said;

  private:
    Schedule DoPartition(const PartitionInput& input) override
    {
        return MakeEqualShares({{input.living.front()}});
    }
};

/** A user's link with two channels, on which a report takes a second and is lost. */
class DeclaringLink : public Link
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("DeclaringLink").SetParent<Link>().AddConstructor<DeclaringLink>();
        return tid;
    }

    LinkTraits GetTraits() const override
    {
        return said.value_or(Link::GetTraits());
    }

    std::optional<Reach> GetReach(uint32_t /* sensor */) const override
    {
        return reach;
    }

    static inline std::optional<LinkTraits> said;
    static inline std::optional<Reach> reach;

  private:
    void DoInstall(const NodeContainer& /* sensors */,
                   const Ptr<Node>& /* baseStation */,
                   uint32_t /* channels */) override
    {
    }

    void DoSend(uint32_t sensor, uint32_t /* channel */, const Ptr<Packet>& /* packet */) override
    {
        Simulator::Schedule(Seconds(1), [this, sensor] { NotifyFinished(sensor); });
        NotifyRadio(sensor, Radio::RECEIVE);
    }

    void DoAbort(uint32_t /* sensor */) override
    {
    }

    Time GetSlotTime() const override
    {
        return Seconds(1);
    }

    uint32_t GetMostChannels() const override
    {
        return 2;
    }
};

class Traits : public Programs
{
  protected:
    Traits()
    {
        Declaring::GetTypeId();
        DeclaringLink::GetTypeId();
        Declaring::said.reset();
        DeclaringLink::said.emplace();
        DeclaringLink::reach.reset();
    }
};

TEST_F(Traits, APartitionerThatDoesNotSearchGetsTheNoteOnEffort)
{
    const Arguments arguments{"--partitioner=Declaring", "--effort=3", "--subsets=2"};
    EXPECT_EQ(Call("partition", arguments).err, "") << "one that says nothing may heed them";
    Declaring::said.emplace().searches = false;
    EXPECT_EQ(Call("partition", arguments).err,
              "note: --effort has no effect, as Declaring does not search\n");
    EXPECT_EQ(Call("run", {"--partitioner=Declaring", "--timeLimit=1s", "--stop=1min"}).err,
              "note: --timeLimit has no effect, as Declaring does not search\n");
    Declaring::said.emplace().choosesSubsetCount = true;
    EXPECT_EQ(Call("partition", arguments).err,
              "note: --subsets has no effect, as Declaring chooses their number itself\n");
}

TEST_F(Traits, OnlyAPartitionerThatKeepsToWIsToldThatNothingContends)
{
    Arguments arguments{"--link=lr-wpan", "--access=contention", "--stop=1s", "--sensors=12"};
    arguments.emplace_back("--partitioner=Declaring");
    EXPECT_THAT(Call("run", arguments).err, HasSubstr("--access=contention has no effect"));
    arguments.back() = "--partitioner=always-on";
    EXPECT_EQ(Call("run", arguments).err, "");
}

TEST_F(Traits, APartitionerOfCoversIsToldThatBrokenOnesWait)
{
    const Arguments arguments{"--partitioner=Declaring", "--onDeath=wait", "--battery=1"};
    EXPECT_EQ(Call("run", arguments).err, "");
    Declaring::said.emplace().plansCovers = true;
    EXPECT_THAT(Call("run", arguments).err, HasSubstr("finish their rotation"));
}

TEST_F(Traits, ABuiltInPartitionerIsUnmovedByWhatItIsSaidToIgnore)
{
    const std::map<std::string, std::string> ignored{{"minbreach", "effort"},
                                                     {"relaxation", "effort"},
                                                     {"random", "effort"},
                                                     {"greedy", ""},
                                                     {"anneal", ""},
                                                     {"exact", ""},
                                                     {"disjoint-covers", "subsets"},
                                                     {"max-lifetime", "subsets"},
                                                     {"always-on", "effort subsets"}};
    for (const auto& [name, options] : ignored)
    {
        Arguments arguments{"--sensors=12", "--targets=9", "--bandwidth=4", "--breachFactor=2"};
        arguments.push_back("--partitioner=" + name);
        const Json usual = CallForJson("partition", arguments)["schedule"];
        arguments.insert(arguments.end(), {"--json", ""});
        for (const std::string option : {"effort", "subsets"})
        {
            arguments.back() = "--" + option + "=2";
            const Outcome outcome = Call("partition", arguments);
            const bool idle = options.find(option) != std::string::npos;
            EXPECT_EQ(outcome.err.empty(), !idle) << name << ' ' << option;
            EXPECT_TRUE(!idle || Json::parse(outcome.out)["schedule"] == usual) << name;
        }
    }
}

TEST_F(Traits, ALinkThatUsesPositionsHasItsBaseStationRecorded)
{
    const Arguments arguments{"--link=DeclaringLink",
                              "--range=99",
                              "--baseStation=3x4",
                              "--stop=1s"};
    EXPECT_THAT(Call("run", arguments).err, HasSubstr("--baseStation has no effect"));
    EXPECT_EQ(CallForJson("run", arguments)["options"]["baseStation"], nullptr);
    DeclaringLink::said->usesPositions = true;
    EXPECT_EQ(Call("run", arguments).err, "");
    EXPECT_EQ(CallForJson("run", arguments)["options"]["baseStation"], "3x4");
}

TEST_F(Traits, ALinkWordsItsOwnAdviceOnReach)
{
    const Arguments arguments{"--link=DeclaringLink",
                              "--range=99",
                              "--baseStation=3x4",
                              "--stop=1s"};
    DeclaringLink::reach = Reach{900, -120, 0};
    const std::string usual = Call("run", arguments).err;
    EXPECT_THAT(usual, HasSubstr("counts as breach; move --baseStation\n"));
    EXPECT_THAT(usual, Not(HasSubstr("no effect")));
    DeclaringLink::said->goodSignal = -110;
    DeclaringLink::said->reachAdvice = "raise the mast";
    EXPECT_THAT(Call("run", arguments).err,
                testing::ContainsRegex("a good one is -110 dBm.*; raise the mast\n"));
}

TEST_F(Traits, ListeningAloneEndsARunOnALinkThatListens)
{
    const Arguments arguments{"--link=DeclaringLink",
                              "--sensors=1",
                              "--battery=1",
                              "--sleepCurrent=0",
                              "--awakeCurrent=0",
                              "--txCurrent=0",
                              "--rxCurrent=0.1A"};
    EXPECT_THAT(Call("run", arguments).err, HasSubstr("never dies"));
    DeclaringLink::said->listens = true;
    // Each cycle's second of listening takes 0.3 J, so the fourth is cut short after a third.
    EXPECT_NEAR(CallForJson("run", arguments)["first_death_s"].get<double>(), 180 + 1.0 / 3, 1e-6);
}

TEST_F(Traits, CompareChecksFirstThatAnyLinkCanCarryEverySensor)
{
    const Outcome outcome = Call("compare", {"--link=DeclaringLink", "--sensors=130", "--stop=1s"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err,
                HasSubstr("with no limit on bandwidth, the cycle (60 s) must be longer "
                          "than the 65 s"));
}

} // namespace
} // namespace ns3::wsn
