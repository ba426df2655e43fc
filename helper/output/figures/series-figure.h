// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SERIES_FIGURE_H
#define WSN_SERIES_FIGURE_H

#include "figure-files.h"

#include "ns3/nstime.h"

#include <optional>

namespace ns3::wsn
{

/** A row of series.csv. */
struct SeriesRow
{
    Time time;
    uint32_t living{0};
    double energy{0};                     //!< in joules, of the living
    std::optional<double> breachRate{};   //!< since the row before
    uint32_t unrouted{0};                 //!< of the living
    std::optional<double> weightedRate{}; //!< of breach, if there are weights
};

/** Living sensors, energy and coverage against time. Its memory does not grow with the rows. */
class SeriesFigure
{
  public:
    /** Opens series.gp and its data in the folder, which must outlive this. */
    SeriesFigure(OutputFolder& folder, const std::string& prefix);

    void Add(const SeriesRow& row);

    /** Writes the script and the data, and series.svg if gnuplot can draw it. */
    void Draw(const Deployment& deployment, const std::string& footer);

    static void Retire(OutputFolder& folder, const std::string& prefix);

  private:
    /** The last of some rows, with the breach of them all. */
    struct Stretch
    {
        SeriesRow last;
        uint64_t rows;
        double watched;  //!< in seconds
        double breached; //!< likewise, for the mean target
    };

    void Append(const Stretch& stretch);

    FigureFiles m_files;
    std::vector<Stretch> m_stretches;
    uint64_t m_stride{1}; //!< the rows in a stretch, but for the first and the last
};

} // namespace ns3::wsn

#endif // WSN_SERIES_FIGURE_H
