// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MAP_FIGURE_H
#define WSN_MAP_FIGURE_H

#include "figure-files.h"

#include "ns3/wsn-network.h"

namespace ns3::wsn
{

constexpr const char* MAP_NAME = "map";
constexpr const char* MAP_DATA = "map.csv";

/**
 * Draws a deployment from above: everything, and then each subset with what it leaves breached.
 * The network's sensors and targets must have positions.
 */
void DrawMapFigure(FigureFiles& files,
                   const Network& network,
                   const Schedule& schedule,
                   const std::string& footer);

} // namespace ns3::wsn

#endif // WSN_MAP_FIGURE_H
