// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/process.h"

#include <gmock/gmock.h>
#include <unistd.h>

#include <cstdlib>
#include <stdexcept>

namespace ns3::wsn
{
namespace
{

TEST(Process, RunsInTheFolderWithNoInput)
{
    const Finished shell = RunProcess({"sh", "-c", "cat; pwd -P; echo \"$0\" >&2", "a $b"}, "/");
    EXPECT_TRUE(shell.succeeded);
    EXPECT_EQ(shell.out, "/\n");
    EXPECT_EQ(shell.err, "a $b\n");
}

TEST(Process, TellsAProgramThatFailsFromOneThatCannotStart)
{
    EXPECT_FALSE(RunProcess({"sh", "-c", "exit 127"}, ".").succeeded);
    const auto cannotStart = testing::ThrowsMessage<std::runtime_error>(
        testing::ContainsRegex("^cannot start .*: No such file"));
    EXPECT_THAT([] { RunProcess({"wsn-no-such-program"}, "."); }, cannotStart);
    EXPECT_THAT([] { RunProcess({"true"}, "no/such/folder"); }, cannotStart);
}

[[noreturn]] void
RunWithClosedStreams()
{
    close(STDIN_FILENO);
    close(STDOUT_FILENO);
    close(STDERR_FILENO);
    const Finished shell = RunProcess({"sh", "-c", "echo a; echo b >&2"}, ".");
    _exit(shell.out == "a\n" && shell.err == "b\n" ? EXIT_SUCCESS : EXIT_FAILURE);
}

TEST(Process, CapturesThoughTheCallerHasClosedItsStreams)
{
    EXPECT_EXIT(RunWithClosedStreams(), testing::ExitedWithCode(EXIT_SUCCESS), "");
}

} // namespace
} // namespace ns3::wsn
