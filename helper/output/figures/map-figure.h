// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MAP_FIGURE_H
#define WSN_MAP_FIGURE_H

#include "figure-files.h"

#include "ns3/wsn-network.h"

namespace ns3::wsn
{

/** Draws a deployment from above: everything, and then each subset with what it leaves breached. */
class MapFigure
{
  public:
    static constexpr const char* NAME = "map";
    static constexpr const char* DATA = "map.csv";

    /** The network's sensors and targets must have positions. */
    MapFigure(Network network, OutputFolder& folder, const std::string& prefix);

    void Draw(const Schedule& schedule, const std::string& footer);

  private:
    /** Writes a row of the data. Panel 0 is the large one. */
    void Put(uint32_t panel, const char* kind, const Point& at, const Point& extent = {});

    /** Writes a sensor's mark. @return whether the base station hears it */
    bool PutSensor(uint32_t panel, uint32_t sensor);

    /** Writes a sensor's disc or, if it has no range, its links. */
    void PutCoverage(uint32_t panel, uint32_t sensor);

    /** @return the panel's title */
    std::string PutSubset(uint32_t panel, const Subset& subset);

    Network m_network;
    FigureFiles m_files;
};

} // namespace ns3::wsn

#endif // WSN_MAP_FIGURE_H
