// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEMPORARY_FOLDER_H
#define WSN_TEMPORARY_FOLDER_H

#include <filesystem>

namespace ns3::wsn
{

/** A new, empty folder that goes with this object, whatever is in it by then. */
class TemporaryFolder
{
  public:
    /** @throws std::runtime_error if it cannot be created */
    TemporaryFolder();
    ~TemporaryFolder();

    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    const std::filesystem::path& GetPath() const;

  private:
    std::filesystem::path m_path;
};

} // namespace ns3::wsn

#endif // WSN_TEMPORARY_FOLDER_H
