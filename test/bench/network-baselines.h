// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NETWORK_BASELINES_H
#define WSN_NETWORK_BASELINES_H

#include "ns3/nstime.h"

#include <optional>

// What the module's simulations are held against. None uses any of its models. Each builds its
// nodes, runs the simulator and destroys it, with the module's defaults for all that is not given.

namespace ns3::wsn
{

/** What a baseline is to send: W reports each cycle, from the start until just before the stop. */
struct Traffic
{
    uint32_t bandwidth;
    Time stop;
};

/**
 * SimpleNetDevices, one sender and one receiver on each of W channels.
 * @return the reports delivered
 */
uint64_t RunBareDevices(const Traffic& traffic);

/**
 * The same with lr-wpan's devices, for W of up to 16. Nobody is ever attached, detached or retuned.
 * @param listening whether the senders keep their receivers on between reports
 */
uint64_t RunBareLrWpan(const Traffic& traffic, bool listening);

struct StockResult
{
    uint64_t reports; //!< delivered
    double joules;    //!< spent, by the device models' count
};

/**
 * Each sensor has a BasicEnergySource, a SimpleDeviceEnergyModel and a SimpleNetDevice on one of W
 * SimpleChannels. Subsets of W take turns, in the order of their numbers.
 *
 * @param sensors a multiple of W
 * @param updateInterval of the sources, in place of their default
 */
StockResult RunStockParts(uint32_t sensors,
                          const Traffic& traffic,
                          const std::optional<Time>& updateInterval = {});

} // namespace ns3::wsn

#endif // WSN_NETWORK_BASELINES_H
