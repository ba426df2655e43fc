// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COMPARE_FIGURE_H
#define WSN_COMPARE_FIGURE_H

#include "helper/output/json.h"
#include "helper/output/output-folder.h"
#include "timeline.h"

#include <sstream>

namespace ns3::wsn
{

/** Living sensors and coverage against time, for the four regimes of a comparison. */
class CompareFigure
{
  public:
    /** Opens compare.gp and its data in the folder, which must outlive this. */
    explicit CompareFigure(OutputFolder& folder);

    void Add(const std::string& regime, const Timeline& timeline);

    /**
     * Writes the script and the data, and compare.svg if gnuplot can draw it.
     * @param regimes each one's summary, by name
     * @return why it cannot; nothing if it can
     */
    std::optional<std::string> Finish(const Json& regimes);

  private:
    OutputFolder& m_folder;
    std::ostream& m_scriptFile;
    std::ostream& m_livingFile;
    std::ostream& m_coverageFile;
    std::ostringstream m_living;
    std::ostringstream m_coverage;
};

} // namespace ns3::wsn

#endif // WSN_COMPARE_FIGURE_H
