// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RELAY_NOTES_H
#define WSN_RELAY_NOTES_H

#include "options.h"

// The notes on routes, and on what radios and waking cost. They hold no figure of the run, so that
// a sweep counts each as one note.

namespace ns3::wsn
{

/** @return those on a network that is yet to run: idle columns, and costs that a plan leaves out */
std::vector<std::string> ListCostNotes(const Subject& subject);

/** @return whether the run ended at its start, with living sensors of which none had a route */
bool WasNeverRouted(const Network& network);

/**
 * Ask after the run, and before Simulator::Destroy().
 * @return what lost routes did to the lifetime; empty if that is little
 */
std::string ExplainCutOff(const Network& network);

} // namespace ns3::wsn

#endif // WSN_RELAY_NOTES_H
