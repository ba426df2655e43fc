// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SIMULATE_H
#define WSN_SIMULATE_H

#include "ns3/wsn-network.h"

namespace ns3::wsn
{

/** @throws std::invalid_argument if the network's settings would keep it running for ever */
void RefuseEndlessRun(const Network& network);

/** Runs the simulator, with a progress line if standard error is a terminal. */
void Simulate(const Network& network);

} // namespace ns3::wsn

#endif // WSN_SIMULATE_H
