// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BREACH_FIGURE_H
#define WSN_BREACH_FIGURE_H

#include "breach-raster.h"
#include "figure-files.h"
#include "helper/output/trace-connection.h"

#include "ns3/wsn-network.h"

#include <optional>

namespace ns3::wsn
{

/** Follows a run, and draws which targets were breached when: at first, and throughout. */
class BreachFigure
{
  public:
    static constexpr const char* NAME = "breach";
    static constexpr const char* DATA = "breach.csv";

    /** Create it before the run starts. */
    BreachFigure(const Network& network, OutputFolder& folder, const std::string& prefix);

    /** The first epoch starts now, with so many subsets. */
    void Start(std::size_t subsets);

    void Draw(const std::string& footer);

  private:
    struct Panel
    {
        const char* name;
        int64_t limit; //!< the time past which it shows nothing
        BreachRaster raster;
    };

    void OnBreach(uint32_t target, bool breached, Time since);
    void CloseBreach(uint32_t target, int64_t end);

    /** Writes the panel's data. @return its settings, as lines of the script */
    std::string Write(Panel& panel, int64_t end);

    Network m_network;
    FigureFiles m_files;
    Time m_start;
    std::vector<Panel> m_panels;
    std::vector<std::optional<int64_t>> m_breachedSince;
    TraceConnection m_onBreach;
};

} // namespace ns3::wsn

#endif // WSN_BREACH_FIGURE_H
