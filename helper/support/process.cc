// SPDX-License-Identifier: GPL-2.0-only

#include "process.h"

#include "printable.h"
#include "signals.h"

#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** A nameless file that takes what a program prints. */
class Capture
{
  public:
    Capture()
        : m_file(std::tmpfile(), [](std::FILE* file) { std::fclose(file); })
    {
        if (!m_file)
        {
            throw std::runtime_error(std::string("cannot create a temporary file: ") +
                                     std::strerror(errno));
        }
    }

    int GetDescriptor() const
    {
        return fileno(m_file.get());
    }

    std::string Read() const
    {
        std::string text;
        std::array<char, 4096> chunk{};
        for (;;)
        {
            const ssize_t size =
                pread(GetDescriptor(), chunk.data(), chunk.size(), static_cast<off_t>(text.size()));
            if (size <= 0)
            {
                return text;
            }
            text.append(chunk.data(), size);
        }
    }

  private:
    std::unique_ptr<std::FILE, void (*)(std::FILE*)> m_file;
};

std::string
QuoteForShell(const std::string& word)
{
    constexpr const char* PLAIN =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=,.:/";
    if (!word.empty() && word.find_first_not_of(PLAIN) == std::string::npos)
    {
        return word;
    }
    if (IsPrintableUtf8(word))
    {
        return "'" + boost::replace_all_copy(word, "'", R"('\'')") + "'";
    }
    // Escapes keep the command on one line, and valid wherever it is shown.
    std::string quoted = "$'";
    for (const char character : word)
    {
        std::array<char, 5> escape{character};
        if (std::strchr(PLAIN, character) == nullptr)
        {
            std::snprintf(escape.data(), escape.size(), R"(\%03o)", character & 0xFF);
        }
        quoted += escape.data();
    }
    return quoted + "'";
}

/**
 * Turns a forked child into the program. posix_spawn() cannot change folder before glibc 2.29.
 * @param errorFile takes the errno, if it fails
 */
[[noreturn]] void
BecomeProgram(char* const* arguments, const char* folder, int out, int err, int errorFile)
{
    // Where the caller has closed a standard stream, one of these has its number.
    const auto moveUp = [](int file) { return fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1); };
    fcntl(errorFile, F_SETFD, FD_CLOEXEC);
    errorFile = moveUp(errorFile);
    const std::array streams{moveUp(open("/dev/null", O_RDONLY | O_CLOEXEC)),
                             moveUp(out),
                             moveUp(err)};
    if (dup2(streams[0], STDIN_FILENO) >= 0 && dup2(streams[1], STDOUT_FILENO) >= 0 &&
        dup2(streams[2], STDERR_FILENO) >= 0 && chdir(folder) == 0)
    {
        execvp(arguments[0], arguments);
    }
    const int error = errno;
    [[maybe_unused]] const ssize_t written = write(errorFile, &error, sizeof(error));
    _exit(EXIT_FAILURE);
}

} // namespace

void
CloseFile(int& file)
{
    if (file >= 0)
    {
        close(std::exchange(file, -1));
    }
}

std::size_t
ReadSome(int& file, std::string& text)
{
    std::array<char, 1 << 14> chunk{};
    const ssize_t size = file >= 0 ? read(file, chunk.data(), chunk.size()) : 0;
    if (size > 0)
    {
        text.append(chunk.data(), size);
        return size;
    }
    if (size == 0 || (errno != EINTR && errno != EAGAIN))
    {
        CloseFile(file);
    }
    return 0;
}

int
WaitFor(pid_t process)
{
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR)
    {
    }
    return status;
}

std::string
DescribeExit(int status)
{
    if (!WIFSIGNALED(status))
    {
        return "exited with status " + std::to_string(WEXITSTATUS(status));
    }
    const int signal = WTERMSIG(status);
    return "ended on signal " + std::to_string(signal) + " (" + strsignal(signal) + ")";
}

Finished
RunProcess(std::vector<std::string> words, const std::string& folder)
{
    std::vector<char*> arguments(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i)
    {
        arguments[i] = words[i].data();
    }
    const ScopedSignal childEnds(SIGCHLD, SIG_DFL);
    const Capture out;
    const Capture err;
    const Capture failure;
    const pid_t child = fork();
    if (child == 0)
    {
        BecomeProgram(arguments.data(),
                      folder.c_str(),
                      out.GetDescriptor(),
                      err.GetDescriptor(),
                      failure.GetDescriptor());
    }
    int error = child < 0 ? errno : 0;
    const int status = child < 0 ? 0 : WaitFor(child);
    if (const std::string bytes = failure.Read(); bytes.size() == sizeof(error))
    {
        std::memcpy(&error, bytes.data(), sizeof(error));
    }
    if (error != 0)
    {
        throw std::runtime_error("cannot start " + words[0] + ": " + std::strerror(error));
    }
    return {WIFEXITED(status) && WEXITSTATUS(status) == 0, out.Read(), err.Read()};
}

std::string
JoinForShell(const std::vector<std::string>& words)
{
    std::string line;
    for (const std::string& word : words)
    {
        line.append(line.empty() ? "" : " ").append(QuoteForShell(word));
    }
    return line;
}

std::string
JoinLastLines(const std::string& text, std::size_t most)
{
    std::istringstream stream(text);
    std::deque<std::string> lines;
    for (std::string line; std::getline(stream, line);)
    {
        boost::trim(line, std::locale::classic());
        if (!line.empty())
        {
            lines.push_back(MakePrintable(line));
        }
        if (lines.size() > most)
        {
            lines.pop_front();
        }
    }
    return boost::join(lines, "; ");
}

} // namespace ns3::wsn
