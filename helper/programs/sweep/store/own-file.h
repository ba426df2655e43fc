// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OWN_FILE_H
#define WSN_OWN_FILE_H

#include <filesystem>
#include <string>
#include <string_view>

namespace ns3::wsn
{

/** The end of a message about a write that failed. */
constexpr const char* NOTHING_LOST =
    "; what it holds is safe, and the same command goes on from there";

/**
 * A new file, whose name no other process on any machine will choose. Names sort by age.
 * What fails throws std::runtime_error.
 */
class OwnFile
{
  public:
    /** Creates STEM.TIME-RANDOM.EXTENSION, and its folder if need be. */
    OwnFile(const std::filesystem::path& stem, const std::string& extension);
    ~OwnFile();
    OwnFile(const OwnFile&) = delete;
    OwnFile& operator=(const OwnFile&) = delete;

    /** @return the name that it was given */
    const std::filesystem::path& GetPath() const;

    /** @return whether the path leads to this very file */
    bool IsAt(const std::filesystem::path& path) const;

    void Append(std::string_view text) const;

    /** Appends all that another holds, even if that has lost its name. */
    void Append(const OwnFile& other) const;

    /** Waits until the content is on the disk. */
    void Sync() const;

  private:
    [[noreturn]] void Fail() const;

    std::filesystem::path m_path;
    int m_descriptor{-1};
};

/** Waits until the names in a folder are on the disk, where the file system can do that. */
void SyncFolder(const std::filesystem::path& folder);

} // namespace ns3::wsn

#endif // WSN_OWN_FILE_H
