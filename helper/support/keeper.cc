// SPDX-License-Identifier: GPL-2.0-only

// The process that forks may have threads, so nothing here allocates or takes a lock.

#include "keeper.h"

#include <fcntl.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

#include <cerrno>
#include <csignal>
#include <cstdlib>

namespace ns3::wsn
{

namespace
{

constexpr int LIFELINE = 3;

void
TellCaller(int word)
{
    [[maybe_unused]] const ssize_t written = write(LIFELINE, &word, sizeof(word));
}

void
SetDisposition(int signal, void (*handler)(int))
{
    struct sigaction action = {};
    action.sa_handler = handler;
    sigaction(signal, &action, nullptr);
}

/** Any other file may be a lock, or a pipe whose end somebody waits for. */
void
CloseOtherFiles()
{
#ifdef SYS_close_range
    if (syscall(SYS_close_range, LIFELINE + 1, ~0U, 0) == 0)
    {
        return;
    }
#endif
    constexpr long MOST = 1 << 16;
    const long limit = sysconf(_SC_OPEN_MAX);
    for (int file = LIFELINE + 1; file < (limit > 0 && limit < MOST ? limit : MOST); ++file)
    {
        close(file);
    }
}

[[noreturn]] void
BecomeKeptProgram(const char* path)
{
    setpgid(0, 0);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    for (int signal = 1; signal < NSIG; ++signal) // a sweep's worker ignores some
    {
        SetDisposition(signal, SIG_DFL);
    }
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    execl(path, path, static_cast<char*>(nullptr));
    TellCaller(-errno);
    _exit(EXIT_FAILURE);
}

/** Returns once the program has ended, or the caller has gone. */
void
WatchOver(pid_t program)
{
    sigset_t allButChildren;
    sigfillset(&allButChildren);
    sigdelset(&allButChildren, SIGCHLD);
    fd_set lifeline;
    do
    {
        int status = 0;
        for (pid_t ended = 0; (ended = waitpid(-1, &status, WNOHANG)) > 0;)
        {
            if (ended == program)
            {
                TellCaller(status);
                return;
            }
        }
        FD_ZERO(&lifeline);
        FD_SET(LIFELINE, &lifeline);
    } while (pselect(LIFELINE + 1, &lifeline, nullptr, nullptr, nullptr, &allButChildren) < 0 &&
             errno == EINTR);
}

/** @return false if it is no child, or cannot be killed */
bool
KillChild(pid_t child)
{
    const pid_t ended = waitpid(child, nullptr, WNOHANG);
    return ended > 0 || (ended == 0 && kill(child, SIGKILL) == 0 && waitpid(child, nullptr, 0) > 0);
}

/**
 * Finds those that have left the program's group, as `timeout` and `setsid` do. Linux hands their
 * children to the keeper in turn.
 *
 * @return whether it killed any
 */
bool
KillOrphans()
{
    bool any = false;
#ifdef __linux__
    std::array<char, 4096> list{};
    const int file = open("/proc/thread-self/children", O_RDONLY);
    if (file < 0)
    {
        return false;
    }
    const ssize_t size = read(file, list.data(), list.size());
    close(file);
    pid_t child = 0;
    for (ssize_t i = 0; i < size; ++i)
    {
        const bool ends = list[i] == ' ';
        any = (ends && KillChild(child)) || any;
        child = ends ? 0 : 10 * child + (list[i] - '0');
    }
#endif
    return any;
}

} // namespace

void
BecomeKeeper(const char* path, const std::array<int, 4>& files)
{
    // What is sent to the caller, to its group or to its name must leave the keeper to do its job.
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, nullptr);
    setsid();
#ifdef __linux__
    prctl(PR_SET_NAME, "wsn-keeper");
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    SetDisposition(SIGCHLD, [](int /* signal */) {});
    for (int file = 0; file <= LIFELINE; ++file)
    {
        dup2(files[file], file);
    }
    fcntl(LIFELINE, F_SETFD, FD_CLOEXEC);
    CloseOtherFiles();

    const pid_t program = fork();
    if (program == 0)
    {
        BecomeKeptProgram(path);
    }
    if (program < 0)
    {
        TellCaller(-errno);
        _exit(EXIT_FAILURE);
    }
    setpgid(program, program); // whichever of the two comes first
    for (int file = 0; file < LIFELINE; ++file)
    {
        close(file);
    }
    WatchOver(program);
    kill(-program, SIGKILL);
    KillChild(program);
    while (KillOrphans())
    {
    }
    _exit(EXIT_SUCCESS);
}

} // namespace ns3::wsn
