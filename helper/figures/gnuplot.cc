// SPDX-License-Identifier: GPL-2.0-only

#include "gnuplot.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

namespace fs = std::filesystem;

class TemporaryFolder
{
  public:
    TemporaryFolder()
        : m_path((fs::temp_directory_path() / "wsn-figure-XXXXXX").string())
    {
        if (mkdtemp(m_path.data()) == nullptr)
        {
            throw std::runtime_error(std::string("cannot create a temporary folder: ") +
                                     std::strerror(errno));
        }
    }

    ~TemporaryFolder()
    {
        std::error_code ignored;
        fs::remove_all(m_path, ignored);
    }

    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;

    fs::path GetPath() const
    {
        return m_path;
    }

  private:
    std::string m_path;
};

/** @return whether gnuplot succeeded. All that it prints goes to the log, in the folder. */
bool
Spawn(const fs::path& folder, std::string script, const char* log)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log, O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    std::string program = "gnuplot";
    std::string defaults = "--default-settings";
    const std::array<char*, 4> arguments{program.data(), defaults.data(), script.data(), nullptr};
    pid_t child = 0;
    const int error =
        posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0)
    {
        throw std::runtime_error(std::string("cannot start gnuplot: ") + std::strerror(error));
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    {
    }
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

std::string
ReadLastLine(const fs::path& path)
{
    std::ifstream file(path);
    std::string last;
    for (std::string line; std::getline(file, line);)
    {
        last = line.empty() ? last : line;
    }
    return last;
}

} // namespace

std::string
QuoteForGnuplot(const std::string& text)
{
    // Single quotes keep backquotes, backslashes and @ as they are, but cannot hold a line break.
    std::string quoted = "'";
    for (const char character : text)
    {
        const bool control = static_cast<unsigned char>(character) < ' ';
        quoted.append(character == '\'' ? 2 : 1, control ? ' ' : character);
    }
    return quoted + "'";
}

std::string
RunGnuplot(const std::map<std::string, std::string>& files,
           const std::string& script,
           const std::string& output)
{
    const TemporaryFolder folder;
    for (const auto& [name, content] : files)
    {
        std::ofstream file(folder.GetPath() / name, std::ios::binary);
        if (!(file << content).flush())
        {
            throw std::runtime_error("cannot write in the temporary folder");
        }
    }
    constexpr const char* LOG = "gnuplot.log";
    std::ostringstream figure;
    if (!Spawn(folder.GetPath(), script, LOG) ||
        !(figure << std::ifstream(folder.GetPath() / output, std::ios::binary).rdbuf()))
    {
        throw std::runtime_error("gnuplot failed: " + ReadLastLine(folder.GetPath() / LOG));
    }
    return figure.str();
}

} // namespace ns3::wsn
