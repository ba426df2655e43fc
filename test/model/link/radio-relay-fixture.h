// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_RADIO_RELAY_FIXTURE_H
#define WSN_TEST_RADIO_RELAY_FIXTURE_H

#include "radio-fixture.h"
#include "test/support/relays.h"

#include "ns3/lr-wpan-spectrum-value-helper.h"
#include "ns3/spectrum-value.h"

namespace ns3::wsn
{

/** Relays on IEEE 802.15.4. */
class RadioRelays : public Relays
{
  protected:
    void SetUp() override
    {
        Relays::SetUp();
        scenario.SetLink("lr-wpan");
        SetCycles(10);
    }

    void SetCycles(double cycles)
    {
        scenario.SetSchedulerAttribute("StopTime", TimeValue(Seconds(cycles * CYCLE)));
    }

    /** @param meters 0 to leave it to the link */
    void SetRange(double meters)
    {
        scenario.SetRouterAttribute("RadioRange", DoubleValue(meters));
    }

    /** Only the last of the sensors is awake. */
    Network InstallForTheLast(const std::vector<Point>& places)
    {
        scenario.SetPartitioner("Scripted");
        Network network = InstallAt(places);
        Follow(network, {{{static_cast<uint32_t>(places.size() - 1)}, 1}});
        return network;
    }

    static void SetPower(const Ptr<LrWpanNetDevice>& radio, double dbm)
    {
        radio->GetPhy()->SetTxPowerSpectralDensity(
            LrWpanSpectrumValueHelper().CreateTxPowerSpectralDensity(dbm, 11));
    }
};

} // namespace ns3::wsn

#endif // WSN_TEST_RADIO_RELAY_FIXTURE_H
