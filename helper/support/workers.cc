// SPDX-License-Identifier: GPL-2.0-only

#include "workers.h"

#include "process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <iostream>
#include <new>

namespace ns3::wsn
{

namespace
{

// The last byte of an answer, which also shows that it is whole.
constexpr char RETURNED = '\1';
constexpr char THREW = '\2';

constexpr std::size_t MOST_BYTES = 2000; //!< of a job's notes, and of its other messages

std::string
Attempt(const std::function<std::string()>& job)
{
    try
    {
        return job() + RETURNED;
    }
    catch (const std::bad_alloc&)
    {
        return std::string("out of memory; try fewer --jobs or a smaller network") + THREW;
    }
    catch (const std::exception& error)
    {
        return std::string(error.what()) + THREW;
    }
    catch (...) // unwinding further would run the parent's destructors
    {
        return std::string("it threw something that is no std::exception") + THREW;
    }
}

[[noreturn]] void
Work(const std::function<std::string()>& job, pid_t parent, int answerPipe, int errorPipe)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent)
    {
        _exit(1);
    }
    // A terminal sends these to all, and the parent decides.
    std::signal(SIGINT, SIG_IGN);
    std::signal(SIGHUP, SIG_IGN);
    std::signal(SIGTERM, SIG_DFL);
    const rlimit noCoreFile{0, 0};
    setrlimit(RLIMIT_CORE, &noCoreFile);
    fcntl(answerPipe, F_SETFD, FD_CLOEXEC); // a program that the job starts may outlive it
    dup2(errorPipe, STDERR_FILENO);
    if (const int nowhere = open("/dev/null", O_WRONLY); nowhere >= 0)
    {
        dup2(nowhere, STDOUT_FILENO);
    }

    const std::string answer = Attempt(job);
    for (std::size_t sent = 0; sent < answer.size();)
    {
        const ssize_t size = write(answerPipe, &answer[sent], answer.size() - sent);
        if (size < 0 && errno != EINTR)
        {
            _exit(1);
        }
        sent += std::max<ssize_t>(size, 0);
    }
    _exit(0);
}

/** Takes what a pipe holds by now, and does not wait for its end. */
void
DrainAndClose(int& pipe, std::string& text)
{
    constexpr int ENOUGH = 64;
    pollfd polled{pipe, POLLIN, 0};
    for (int reads = 0; reads < ENOUGH && pipe >= 0 && poll(&polled, 1, 0) > 0; ++reads)
    {
        ReadSome(pipe, text);
    }
    CloseFile(pipe);
}

std::string
DescribeCrash(int status)
{
    const char* const more = !WIFSIGNALED(status)          ? " and no result"
                             : WTERMSIG(status) == SIGKILL ? ", perhaps for lack of memory"
                                                           : "";
    return "it " + DescribeExit(status) + more;
}

} // namespace

Workers::Workers()
    : m_childEnds(SIGCHLD, SIG_DFL)
{
}

Workers::~Workers()
{
    for (Worker& worker : m_workers)
    {
        kill(worker.process, SIGKILL);
        WaitFor(worker.process);
        CloseFile(worker.answerPipe);
        CloseFile(worker.errorPipe);
    }
}

bool
Workers::Start(uint64_t tag, const std::function<std::string()>& job)
{
    // A job that calls exit() would write out whatever is still buffered a second time.
    std::cout.flush();
    std::fflush(nullptr);
    std::array<int, 2> answer{-1, -1};
    std::array<int, 2> errors{-1, -1};
    const pid_t parent = getpid();
    const pid_t process = pipe(answer.data()) == 0 && pipe(errors.data()) == 0 ? fork() : -1;
    if (process == 0)
    {
        close(answer[0]);
        close(errors[0]);
        for (Worker& other : m_workers)
        {
            CloseFile(other.answerPipe);
            CloseFile(other.errorPipe);
        }
        Work(job, parent, answer[1], errors[1]);
    }
    const int error = errno;
    CloseFile(answer[1]);
    CloseFile(errors[1]);
    if (process > 0)
    {
        m_workers.push_back({tag, process, answer[0], errors[0]});
        return true;
    }
    CloseFile(answer[0]);
    CloseFile(errors[0]);
    if (m_workers.empty())
    {
        throw std::runtime_error(std::string("cannot start a worker: ") + std::strerror(error));
    }
    return false;
}

std::size_t
Workers::CountBusy() const
{
    return m_workers.size();
}

std::vector<Workers::Outcome>
Workers::Wait(std::chrono::milliseconds longest)
{
    std::vector<pollfd> pipes;
    for (const Worker& worker : m_workers)
    {
        pipes.push_back({worker.answerPipe, POLLIN, 0});
        pipes.push_back({worker.errorPipe, POLLIN, 0});
    }
    std::vector<Outcome> outcomes;
    if (poll(pipes.data(), pipes.size(), static_cast<int>(longest.count())) <= 0)
    {
        return outcomes;
    }
    auto polled = pipes.begin();
    for (auto worker = m_workers.begin(); worker != m_workers.end(); polled += 2)
    {
        if (polled[0].revents != 0)
        {
            ReadSome(worker->answerPipe, worker->answer);
        }
        if (polled[1].revents != 0)
        {
            ReadSome(worker->errorPipe, worker->errors);
        }
        if (worker->answerPipe < 0)
        {
            DrainAndClose(worker->errorPipe, worker->errors);
        }
        KeepNotes(*worker);
        if (worker->answerPipe >= 0)
        {
            ++worker;
            continue;
        }
        outcomes.push_back(Reap(*worker));
        worker = m_workers.erase(worker);
    }
    return outcomes;
}

Workers::Outcome
Workers::RunAlone(const std::function<std::string()>& job)
{
    Workers workers;
    workers.Start(0, job);
    std::vector<Outcome> outcomes;
    while (outcomes.empty())
    {
        outcomes = workers.Wait(std::chrono::seconds(1));
    }
    return outcomes.front();
}

void
Workers::KeepNotes(Worker& worker)
{
    const std::string mark = "note: ";
    std::string& text = worker.errors;
    std::size_t& start = worker.scanned;
    for (std::size_t end = 0; (end = text.find('\n', start)) != std::string::npos;)
    {
        if (text.compare(start, mark.size(), mark) != 0)
        {
            start = end + 1;
            continue;
        }
        if (worker.notes.size() < MOST_BYTES)
        {
            const std::size_t from = start + mark.size();
            worker.notes += JoinLastLines(text.substr(from, end - from), 1) + '\n';
        }
        text.erase(start, end + 1 - start);
    }
    const std::size_t excess = text.size() - std::min(text.size(), MOST_BYTES);
    text.erase(0, excess);
    start -= std::min(start, excess);
}

Workers::Outcome
Workers::Reap(const Worker& worker)
{
    const int status = WaitFor(worker.process);
    const char verdict = status == 0 && !worker.answer.empty() ? worker.answer.back() : '\0';
    Outcome outcome{worker.tag,
                    verdict == RETURNED,
                    worker.answer.substr(0, worker.answer.size() - 1),
                    worker.notes};
    if (verdict == THREW)
    {
        const std::string message = JoinLastLines(outcome.answer, 10);
        outcome.answer = message.empty() ? "it threw an exception with no message" : message;
    }
    else if (verdict != RETURNED)
    {
        const std::string said = JoinLastLines(worker.errors, 3);
        outcome.answer = DescribeCrash(status) + (said.empty() ? "" : ": " + said);
    }
    return outcome;
}

} // namespace ns3::wsn
