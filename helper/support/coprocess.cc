// SPDX-License-Identifier: GPL-2.0-only

#include "coprocess.h"

#include "keeper.h"
#include "process.h"
#include "quantity.h"
#include "signals.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cmath>
#include <cstring>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t LONGEST_ANSWER_MIB = 64;
constexpr std::size_t ERRORS_KEPT = 4096;

/** @return a function that gives the wall-clock seconds since this call */
auto
StartClock()
{
    using Clock = std::chrono::steady_clock;
    return [start = Clock::now()] {
        return std::chrono::duration<double>(Clock::now() - start).count();
    };
}

/** Makes a pipe or a pair of sockets, on none of the numbers that a keeper uses. */
bool
Connect(int& reader, int& writer, bool socket = false)
{
    std::array<int, 2> ends{};
    if ((socket ? socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) : pipe(ends.data())) != 0)
    {
        return false;
    }
    reader = fcntl(ends[0], F_DUPFD_CLOEXEC, 4);
    writer = fcntl(ends[1], F_DUPFD_CLOEXEC, 4);
    close(ends[0]);
    close(ends[1]);
    return reader >= 0 && writer >= 0;
}

std::string
ExplainNoStart(int error)
{
    const char* const hint =
        error == ENOEXEC ? "; a script needs a first line such as #!/usr/bin/env python3"
        : error == ENOENT
            ? "; check the interpreter on its first line, and that it has no Windows line ends"
            : "";
    return std::string("cannot be started: ") + std::strerror(error) + hint;
}

} // namespace

Coprocess::Coprocess(const std::string& path, Listener onErrors)
    : m_onErrors(std::move(onErrors)),
      m_owner(getpid())
{
    std::array<int, 4> theirs{-1, -1, -1, -1};
    if (Connect(theirs[0], m_input) && Connect(m_output, theirs[1]) &&
        Connect(m_errors, theirs[2]) && Connect(m_lifeline, theirs[3], true))
    {
        m_keeper = fork();
    }
    if (m_keeper == 0)
    {
        BecomeKeeper(path.c_str(), theirs);
    }
    const int error = errno;
    std::for_each(theirs.begin(), theirs.end(), CloseFile);
    if (m_keeper < 0)
    {
        Stop(0);
        throw std::runtime_error("cannot start " + Quote(path) + ": " + std::strerror(error));
    }
    for (const int file : {m_input, m_output, m_errors})
    {
        fcntl(file, F_SETFL, O_NONBLOCK);
    }
}

Coprocess::~Coprocess()
{
    Stop(0);
}

std::string
Coprocess::Exchange(std::string line, Limits limits)
{
    if (!m_line.empty())
    {
        CheckTurn();
    }
    m_line = std::move(line);
    m_line += '\n';
    m_sent = 0;
    const auto getSeconds = StartClock();
    for (double wait = 0;;)
    {
        // The clock is read first, so that an answer counts though we were kept from looking.
        const double seconds = getSeconds();
        Pump(wait);
        CheckAlive();
        if (HasAnswer())
        {
            break;
        }
        RefuseIf(m_printed.size() > LONGEST_ANSWER_MIB << 20,
                 "printed " + std::to_string(LONGEST_ANSWER_MIB) + " MiB with no end of line");
        const bool deaf = CountUnread() == m_line.size();
        const double limit = limits.answer == 0 && deaf ? limits.reading : limits.answer;
        if (limit > 0 && seconds >= limit)
        {
            throw std::invalid_argument((deaf ? "did not read its input" : "gave no answer") +
                                        (" within " + FormatNumber(limit)) +
                                        " s; raise --timeLimit" +
                                        (deaf ? "" : ", or check that it flushes a whole line"));
        }
        if (limits.onLate && seconds >= limits.patience)
        {
            std::exchange(limits.onLate, nullptr)();
        }
        wait = limit > 0 ? std::clamp(limit - getSeconds(), 0.0, 1.0) : 1;
    }
    std::string answer = m_printed.substr(0, m_lineEnd);
    m_printed.erase(0, m_lineEnd + 1);
    m_lineEnd = m_printed.find('\n');
    return answer;
}

void
Coprocess::CheckTurn()
{
    // A reader of JSON may stop at the closing brace.
    RefuseIf(CountUnread() > 1, "answered before it had read its input");
    Receive();
    if (!m_printed.empty())
    {
        throw std::invalid_argument("printed more than one line, " +
                                    Quote(m_printed.substr(0, m_lineEnd)) +
                                    "; all but its answers must go to standard error");
    }
}

void
Coprocess::CheckAlive()
{
    const bool deaf = m_inputClosed && CountUnread() > 1;
    if (HasAnswer() || !(m_status || deaf || m_output < 0))
    {
        return;
    }
    AwaitEnd(1); // its streams close just before its status comes
    while (!HasAnswer() && m_printed.size() <= LONGEST_ANSWER_MIB << 20 && m_status && Pump(0))
    {
    }
    if (HasAnswer())
    {
        return;
    }
    if (!m_status)
    {
        throw std::invalid_argument(deaf ? "closed its input unread"
                                         : "closed its output with no answer");
    }
    throw std::invalid_argument(*m_status < 0
                                    ? ExplainNoStart(-*m_status)
                                    : DescribeExit(*m_status) + " before it had " +
                                          (m_printed.empty() ? "answered" : "ended its line"));
}

bool
Coprocess::Pump(double seconds)
{
    const bool sending = m_sent < m_line.size();
    std::array<pollfd, 4> files{
        {{m_inputClosed ? -1 : m_input, static_cast<short>(sending ? POLLOUT : 0), 0},
         {HasAnswer() ? -1 : m_output, POLLIN, 0},
         {m_errors, POLLIN, 0},
         {m_status ? -1 : m_lifeline, POLLIN, 0}}};
    if (poll(files.data(), files.size(), static_cast<int>(std::ceil(seconds * 1000))) <= 0)
    {
        return false;
    }
    if ((files[0].revents & ~POLLOUT) != 0)
    {
        m_inputClosed = true;
    }
    else if (files[0].revents != 0)
    {
        Send();
    }
    if (files[1].revents != 0)
    {
        Receive();
    }
    if (files[2].revents != 0)
    {
        const std::size_t size = ReadSome(m_errors, m_said);
        if (size > 0 && m_onErrors)
        {
            m_onErrors(std::string_view(m_said).substr(m_said.size() - size));
        }
        m_said.erase(0, m_said.size() - std::min(m_said.size(), ERRORS_KEPT));
    }
    if (files[3].revents != 0)
    {
        // If the keeper has been killed, so has the program.
        int status = 0;
        m_status = read(m_lifeline, &status, sizeof(status)) == sizeof(status) ? status : SIGKILL;
    }
    return true;
}

void
Coprocess::Send()
{
    const ScopedSignal onClosedPipe(SIGPIPE, SIG_IGN);
    m_sent += std::max<ssize_t>(write(m_input, &m_line[m_sent], m_line.size() - m_sent), 0);
}

void
Coprocess::Receive()
{
    const std::size_t size = ReadSome(m_output, m_printed);
    m_lineEnd = HasAnswer() ? m_lineEnd : m_printed.find('\n', m_printed.size() - size);
}

bool
Coprocess::HasAnswer() const
{
    return m_lineEnd != std::string::npos;
}

std::size_t
Coprocess::CountUnread() const
{
    int waiting = 0; // stays 0 where the system tells only the reader
    ioctl(m_input, FIONREAD, &waiting);
    return m_line.size() - m_sent + waiting;
}

void
Coprocess::AwaitEnd(double seconds)
{
    const auto getSeconds = StartClock();
    while (!m_status && getSeconds() < seconds && m_printed.size() <= LONGEST_ANSWER_MIB << 20)
    {
        Pump(std::max(seconds - getSeconds(), 0.0));
    }
}

void
Coprocess::Stop(double seconds)
{
    if (m_keeper > 0 && getpid() == m_owner)
    {
        // With no time given, the end of its input would only add a complaint to its errors.
        if (seconds > 0)
        {
            CloseFile(m_input);
            AwaitEnd(seconds);
        }
        shutdown(m_lifeline, SHUT_WR); // unlike close(), this works though a fork has a copy
        WaitFor(m_keeper);
        constexpr int ENOUGH = 100; // for a full pipe
        for (int reads = 0; reads < ENOUGH && Pump(0); ++reads)
        {
        }
    }
    m_keeper = -1;
    for (int* file : {&m_input, &m_output, &m_errors, &m_lifeline})
    {
        CloseFile(*file);
    }
}

const std::string&
Coprocess::GetErrors() const
{
    return m_said;
}

} // namespace ns3::wsn
