// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OUTPUT_FOLDER_H
#define WSN_OUTPUT_FOLDER_H

#include "ns3/wsn-deployment.h"

#include <filesystem>
#include <fstream>
#include <list>
#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * A set of result files that appear together, and only when complete.
 *
 * Until Commit() they are nameless, so a run that fails or is killed leaves an earlier run's
 * files as they were, and nothing of its own.
 */
class OutputFolder
{
  public:
    /**
     * Creates the folder if need be.
     * @param inputs names the files that must never be overwritten
     * @throws std::invalid_argument if the folder cannot be created
     */
    OutputFolder(const std::string& path, std::vector<std::string> inputs);
    OutputFolder(const std::string& path,
                 const DeploymentSpec& inputs,
                 const std::vector<std::string>& otherInputs = {});
    ~OutputFolder();
    OutputFolder(const OutputFolder&) = delete;
    OutputFolder& operator=(const OutputFolder&) = delete;

    /**
     * @param name which may start with a sub-folder
     * @throws std::invalid_argument if the file could not, or must not, be written
     */
    std::ostream& Open(const std::string& name);

    /** Has Commit() remove an earlier run's file, lest it pass for this run's if that has none. */
    void Retire(const std::string& name);

    /**
     * @return the paths written
     * @throws std::runtime_error if the disk refuses, in which case no file has changed
     */
    std::vector<std::string> Commit();

  private:
    struct File
    {
        std::filesystem::path path;
        std::filesystem::path temporary;
        std::fstream content;
    };

    void Create(const std::filesystem::path& path);
    bool IsInput(const std::filesystem::path& path) const;

    std::filesystem::path m_path;
    std::vector<std::filesystem::path> m_created; //!< folders, innermost first
    std::vector<std::string> m_inputs;
    std::vector<std::filesystem::path> m_retired;
    std::list<File> m_files;
};

} // namespace ns3::wsn

#endif // WSN_OUTPUT_FOLDER_H
