// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FIGURE_FILES_H
#define WSN_FIGURE_FILES_H

#include "helper/output/output-folder.h"

#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** A figure NAME.svg in an output folder, beside the script NAME.gp and the data that draw it. */
class FigureFiles
{
  public:
    /**
     * Opens the script and the data. The folder must outlive this.
     * @param prefix of each file's name, such as "picture/"
     */
    FigureFiles(OutputFolder& folder,
                std::string prefix,
                std::string name,
                const std::vector<std::string>& dataFiles);

    std::ostream& GetData(const std::string& file);

    /** Writes the files. If gnuplot cannot draw the figure, a note on standard error says why. */
    void Draw(const std::string& script);

  private:
    struct File
    {
        std::ostream* onDisk;
        std::ostringstream content;
    };

    OutputFolder& m_folder;
    std::string m_prefix;
    std::string m_name;
    std::map<std::string, File> m_files;
};

} // namespace ns3::wsn

#endif // WSN_FIGURE_FILES_H
