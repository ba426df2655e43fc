// SPDX-License-Identifier: GPL-2.0-only

#include "model/link/link-port.h"
#include "model/link/slotted-link.h"
#include "test/support/simulation.h"

#include <utility>

namespace ns3::wsn
{
namespace
{

using testing::ElementsAre;
using testing::Pair;

class Slotted : public Sandbox
{
  protected:
    void Build(uint32_t bandwidth, uint32_t channels)
    {
        sensors.Create(8);
        link = CreateObjectWithAttributes<SlottedLink>("Bandwidth",
                                                       UintegerValue(bandwidth),
                                                       "Channels",
                                                       UintegerValue(channels));
        LinkPort(*link).Install(sensors, base, 0);
        for (uint32_t channel = 0; channel < base->GetNDevices(); ++channel)
        {
            Listen<Ptr<const Packet>>(base->GetDevice(channel),
                                      "PhyRxEnd",
                                      [this, channel](const Ptr<const Packet>&) {
                                          EXPECT_EQ(Simulator::GetContext(), base->GetId());
                                          arrivals.emplace_back(channel, Now().GetMicroSeconds());
                                      });
        }
    }

    void SendInTurn(uint32_t turns)
    {
        for (uint32_t turn = 0; turn < turns; ++turn)
        {
            LinkPort(*link).Send(turn, turn, Create<Packet>(32));
        }
    }

    NodeContainer sensors;
    Ptr<Node> base = CreateObject<Node>();
    Ptr<Link> link;
    std::vector<std::pair<uint32_t, int64_t>> arrivals; //!< channel, and time in microseconds
};

TEST_F(Slotted, HasWChannelsInParallelByDefault)
{
    Build(3, 0);
    SendInTurn(3);
    Simulator::Run();
    EXPECT_THAT(arrivals, ElementsAre(Pair(0, 1024), Pair(1, 1024), Pair(2, 1024)));
    EXPECT_EQ(LinkPort(*link).GetWindow(3), MicroSeconds(1024));
}

TEST_F(Slotted, UsesBackToBackSlotsOnFewerChannels)
{
    Build(5, 2);
    SendInTurn(5);
    Simulator::Run();
    EXPECT_THAT(
        arrivals,
        ElementsAre(Pair(0, 1024), Pair(1, 1024), Pair(0, 2048), Pair(1, 2048), Pair(0, 3072)));
    EXPECT_EQ(LinkPort(*link).GetWindow(5), MicroSeconds(3072));
}

TEST_F(Slotted, ASlotCostsOneEventHoweverManyChannelsItFills)
{
    Build(8, 0);
    Simulator::Run();
    const uint64_t before = Simulator::GetEventCount();
    SendInTurn(8);
    Simulator::Run();
    EXPECT_EQ(arrivals.size(), 8U);
    EXPECT_EQ(Simulator::GetEventCount() - before, 1U);
}

TEST_F(Slotted, TransmissionsThatOverlapEachTakeTheirOwnAirtime)
{
    Build(2, 0);
    SendInTurn(1);
    Simulator::Schedule(MicroSeconds(1),
                        [this] { LinkPort(*link).Send(1, 1, Create<Packet>(32)); });
    Simulator::Run();
    EXPECT_THAT(arrivals, ElementsAre(Pair(0, 1024), Pair(1, 1025)));
}

TEST_F(Slotted, NeedsNoMoreChannelsThanSensors)
{
    Build(UNLIMITED_BANDWIDTH, 0);
    EXPECT_EQ(base->GetNDevices(), 8U);
}

TEST_F(Slotted, KeepsTheRadioOnForTheAirtimeOnly)
{
    Build(2, 1);
    std::vector<std::pair<Link::Radio, int64_t>> changes;
    const auto onRadio = Callback<void, Link::Radio>(
        [&](Link::Radio radio) { changes.emplace_back(radio, Now().GetMicroSeconds()); });
    LinkPort(*link).Listen(1, onRadio, {});
    SendInTurn(2);
    Simulator::Run();
    EXPECT_THAT(changes,
                ElementsAre(Pair(Link::Radio::TRANSMIT, 1024), Pair(Link::Radio::OFF, 2048)));
}

TEST_F(Slotted, DeliversNothingThatWasAborted)
{
    Build(3, 1);
    SendInTurn(3);
    Simulator::Schedule(MicroSeconds(500), [this] {
        LinkPort(*link).Abort(0); // on the air
        LinkPort(*link).Abort(1); // waiting for its slot
    });
    Simulator::Run();
    EXPECT_THAT(arrivals, ElementsAre(Pair(0, 3072)));
}

TEST_F(Slotted, RefusesMoreThanItsBandwidth)
{
    Build(2, 0);
    EXPECT_THAT([this] { SendInTurn(3); }, IsRefused("W turns"));
}

} // namespace
} // namespace ns3::wsn
