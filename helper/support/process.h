// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROCESS_H
#define WSN_PROCESS_H

#include <sys/types.h>

#include <string>
#include <vector>

namespace ns3::wsn
{

/** Closes a descriptor, unless it is -1, and makes it -1. */
void CloseFile(int& file);

/** Adds what the pipe has to the text, and closes it at its end. @return how much that was */
std::size_t ReadSome(int& file, std::string& text);

/**
 * Waits for a child process to end. SIGCHLD must not be ignored, or its status is lost.
 * @return its status, as waitpid() gives it
 */
int WaitFor(pid_t process);

/** @return words such as "exited with status 1", for what waitpid() gave */
std::string DescribeExit(int status);

/** How another program ended. */
struct Finished
{
    bool succeeded{};
    std::string out;
    std::string err;
};

/**
 * Runs a program from the PATH, with no shell and no standard input, and waits for it.
 *
 * @param words its name and its arguments
 * @param folder where it runs
 * @throws std::runtime_error if it cannot be started
 */
Finished RunProcess(std::vector<std::string> words, const std::string& folder);

/** @return a command line for bash in which each word stays one word, and plain text */
std::string JoinForShell(const std::vector<std::string>& words);

/** @return the lines that are not blank, on one line; only the last `most` of them */
std::string JoinLastLines(const std::string& text, std::size_t most);

} // namespace ns3::wsn

#endif // WSN_PROCESS_H
