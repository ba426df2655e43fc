// SPDX-License-Identifier: GPL-2.0-only

// A link of your own, with all the options and outputs of `wsn run`:
//
//     ./wsn own-link --SlowLink::Airtime=1s

#include "ns3/core-module.h"
#include "ns3/wsn-coverage-module.h"

#include <vector>

using namespace ns3;

/** A long-range radio with eight channels, on which every report takes the same long time. */
class SlowLink : public wsn::Link
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid = TypeId("SlowLink")
                                      .SetParent<wsn::Link>()
                                      .AddConstructor<SlowLink>()
                                      .AddAttribute("Airtime",
                                                    "How long a report is on the air",
                                                    TimeValue(MilliSeconds(400)),
                                                    MakeTimeAccessor(&SlowLink::m_airtime),
                                                    MakeTimeChecker(NanoSeconds(1)));
        return tid;
    }

  private:
    uint32_t GetMostChannels() const override
    {
        return 8;
    }

    Time GetSlotTime() const override
    {
        return m_airtime;
    }

    void DoInstall(const NodeContainer& sensors,
                   const Ptr<Node>& /* baseStation */,
                   uint32_t /* channels */) override
    {
        m_ends.resize(sensors.GetN()); // a fuller model would add NetDevices to the nodes here
    }

    void DoSend(uint32_t sensor, uint32_t /* channel */, const Ptr<Packet>& packet) override
    {
        ++Count().framesSent;
        m_ends[sensor] = Simulator::Schedule(m_airtime, &SlowLink::End, this, sensor, packet);
        NotifyRadio(sensor, Radio::TRANSMIT); // last: an empty battery calls DoAbort()
    }

    void End(uint32_t sensor, const Ptr<Packet>& packet)
    {
        NotifyReceived(sensor, packet);
        NotifyFinished(sensor);
    }

    void DoAbort(uint32_t sensor) override
    {
        m_ends[sensor].Cancel();
    }

    Time m_airtime;
    std::vector<EventId> m_ends; //!< by sensor
};

NS_OBJECT_ENSURE_REGISTERED(SlowLink);

int
main(int argc, char* argv[])
{
    std::vector<const char*> arguments(argv, argv + argc);
    arguments.insert(arguments.begin() + 1, "--link=SlowLink");
    return wsn::RunProgram(static_cast<int>(arguments.size()), arguments.data());
}
