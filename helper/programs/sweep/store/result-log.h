// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RESULT_LOG_H
#define WSN_RESULT_LOG_H

#include "own-file.h"
#include "store.h"

#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

namespace ns3::wsn
{

/**
 * The file in which one process stores its runs. It only grows, and each line has a checksum, so
 * others can read it at any moment with no lock, and after a crash with no repair.
 */
class ResultLog
{
  public:
    static constexpr const char* EXTENSION = ".runs";

    /** Starts a new one with the study that its runs belong to. @param stem see OwnFile */
    ResultLog(std::filesystem::path stem, const StudyRecord& study);

    const std::filesystem::path& GetPath() const;

    /** Returns when the runs are on the disk. If the file has been removed, it is written anew. */
    void Add(const std::vector<RunRecord>& runs);

    enum class Part
    {
        STUDY,
        ALL,
    };

    /**
     * @return what the whole lines of any process's log hold; nothing if the file is gone
     * @throws std::invalid_argument if it is of a newer format
     */
    static std::optional<Store> Read(const std::filesystem::path& path, Part part);

  private:
    std::filesystem::path m_stem;
    std::unique_ptr<OwnFile> m_file;
};

} // namespace ns3::wsn

#endif // WSN_RESULT_LOG_H
