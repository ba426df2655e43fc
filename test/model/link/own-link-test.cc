// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/simulation.h"

namespace ns3::wsn
{
namespace
{

using testing::HasSubstr;
using testing::ThrowsMessage;

/** A user's link with the slotted link's airtime, which can break each rule of a subclass. */
class OwnLink : public Link
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid = TypeId("test::OwnLink")
                                      .SetParent<Link>()
                                      .AddConstructor<OwnLink>()
                                      .AddAttribute("Fault",
                                                    "The rule to break",
                                                    StringValue(""),
                                                    MakeStringAccessor(&OwnLink::m_fault),
                                                    MakeStringChecker());
        return tid;
    }

  private:
    Time GetSlotTime() const override
    {
        return MicroSeconds(m_fault == "no slot" ? 0 : m_fault == "late" ? 1000 : 1024);
    }

    void DoInstall(const NodeContainer& sensors,
                   const Ptr<Node>& /* baseStation */,
                   uint32_t /* channels */) override
    {
        m_ends.resize(sensors.GetN());
    }

    void DoSend(uint32_t sensor, uint32_t /* channel */, const Ptr<Packet>& packet) override
    {
        m_ends[sensor] = Simulator::Schedule(MicroSeconds(1024), [this, sensor, packet] {
            if (m_fault == "finished first")
            {
                NotifyFinished(sensor);
            }
            if (m_fault == "no tag")
            {
                packet->RemoveAllPacketTags();
            }
            NotifyReceived(sensor, m_fault == "other packet" ? Create<Packet>(32) : packet);
            if (m_fault != "no finish")
            {
                NotifyFinished(sensor);
            }
        });
        if (m_fault != "no radio")
        {
            NotifyRadio(sensor, Radio::TRANSMIT);
        }
    }

    void DoAbort(uint32_t sensor) override
    {
        m_ends[sensor].Cancel();
    }

    std::string m_fault;
    std::vector<EventId> m_ends;
};

NS_OBJECT_ENSURE_REGISTERED(OwnLink);

using UsersLink = Simulation;

TEST_F(UsersLink, GetsSlotsEnergyAndErrorsFromTheBaseClass)
{
    SetBattery(50);
    SetOnLink("Channels", "3");
    SetOnLink("PacketErrorRate", "0.25");
    const Summary slotted = Simulate();
    scenario.SetLink("test::OwnLink");
    Set("SkipSteadyCycles", "true");
    const Summary own = Simulate();
    EXPECT_EQ(own.whyNoneSkipped, "the link cannot skip");
    EXPECT_EQ(own.latencyMax, MicroSeconds(4096)); // ten turns on three channels take four slots
    EXPECT_THAT(Divide(own.reportsDelivered, own.reportsSent),
                IsShare(0.75, static_cast<double>(own.reportsSent)));
    EXPECT_EQ(own.reportsSent, slotted.reportsSent);
    EXPECT_EQ(own.samplesLost, slotted.samplesLost);
    EXPECT_EQ(own.lifetime, slotted.lifetime);
    EXPECT_EQ(own.radioEnergy, slotted.radioEnergy);
}

TEST_F(UsersLink, TakesRoutesOfOneHopOnly)
{
    scenario.SetDiscCoverage(40, 50, 120, {500, 500});
    SetBattery(50);
    scenario.SetRouter("direct", "RadioRange", DoubleValue(200));
    const Summary slotted = Simulate();
    scenario.SetLink("test::OwnLink");
    const Summary own = Simulate();
    EXPECT_GT(own.unroutedSensors, 0);
    EXPECT_EQ(own.reportsDelivered, slotted.reportsDelivered);
    EXPECT_EQ(own.lifetime, slotted.lifetime);

    scenario.SetRouter("hops");
    EXPECT_EQ(Simulate().hopsMax, 1);
    scenario.SetRouterAttribute("RadioRange", DoubleValue(200));
    EXPECT_THAT([this] { Simulate(); },
                IsRefused("more than one hop, but test::OwnLink sends only to the base station"));
    scenario.SetMoteAttribute("RadioEnergy", StringValue("first-order"));
    EXPECT_THAT([this] { Simulate(); }, IsRefused("does not tell its bit rate"));
}

TEST_F(UsersLink, IsToldWhichRuleItBroke)
{
    const std::map<std::string, std::string> messages{{"no slot", "a slot time above 0"},
                                                      {"late", "after the last slot"},
                                                      {"finished first", "is not sending"},
                                                      {"other packet", "is not sending"},
                                                      {"no tag", "without the tag"},
                                                      {"no finish", "not called NotifyFinished()"},
                                                      {"no radio", "not called NotifyRadio()"}};
    Set("StopTime", "5min");
    for (const auto& [fault, message] : messages)
    {
        scenario.SetLink("test::OwnLink", "Fault", StringValue(fault));
        EXPECT_THAT([this] { Simulate(); }, ThrowsMessage<std::logic_error>(HasSubstr(message)));
        Simulator::Destroy();
    }
}

} // namespace
} // namespace ns3::wsn
