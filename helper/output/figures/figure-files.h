// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FIGURE_FILES_H
#define WSN_FIGURE_FILES_H

#include "helper/output/output-folder.h"

#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** What became of a figure. */
struct Drawing
{
    std::string path;    //!< of its files, less their endings
    std::string svg{};   //!< empty if gnuplot could not draw it
    std::string fault{}; //!< why not; or, if there is an SVG, why there is no PDF

    /** @return a sentence for a caption, which names the files that were drawn */
    std::string NameFiles() const;
};

/** @return a note on the figures that lack their SVG, and one on those that lack only their PDF */
std::vector<std::string> DescribeFaults(const std::vector<Drawing>& drawings);

/** A figure NAME.svg in an output folder, beside the script NAME.gp and the data that draw it. */
class FigureFiles
{
  public:
    /**
     * Opens the script and the data. The folder must outlive this.
     * @param path NAME, which may start with a sub-folder
     */
    FigureFiles(OutputFolder& folder,
                const std::string& path,
                const std::vector<std::string>& dataFiles = {});

    std::ostream& GetData(const std::string& file);

    /**
     * Writes the files.
     * @param withPdf a script that also draws NAME.pdf, to be tried first
     */
    Drawing Draw(const std::string& script, const std::string& withPdf = "");

    /**
     * Does the same for a script that lacks its first lines, and notes a fault on standard error.
     * @param footer the script's variable of that name
     */
    void DrawWithFooter(const std::string& script, const std::string& footer);

  private:
    struct File
    {
        std::ostream* onDisk;
        std::ostringstream content;
    };

    OutputFolder& m_folder;
    std::string m_path;
    std::string m_name;
    std::ostream& m_script;
    std::map<std::string, File> m_data;
};

} // namespace ns3::wsn

#endif // WSN_FIGURE_FILES_H
