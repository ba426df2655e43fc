// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MAP_FIGURE_H
#define WSN_MAP_FIGURE_H

#include "figure-files.h"

#include "ns3/wsn-network.h"

namespace ns3::wsn
{

constexpr const char* MAP_NAME = "map";
constexpr const char* MAP_DATA = "map.csv";

/** What a map shows of the start of a run. */
struct FirstShift
{
    Schedule schedule;              //!< of its epoch
    Routes routes;                  //!< empty without a router
    std::vector<uint32_t> unrouted; //!< the living sensors that have none, ascending
    std::optional<Point> base;      //!< if it matters where that stands
};

/**
 * Draws a deployment from above: everything, and then each subset with what it leaves breached.
 * The network's sensors and targets must have positions.
 */
void DrawMapFigure(FigureFiles& files,
                   const Network& network,
                   const FirstShift& first,
                   const std::string& footer);

} // namespace ns3::wsn

#endif // WSN_MAP_FIGURE_H
