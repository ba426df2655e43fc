// SPDX-License-Identifier: GPL-2.0-only
//
// What a cluster or a container gives a sweep: quotas, task lists, and a lesser gnuplot.

#include "helper/programs/sweep/workers/host-program.h"
#include "helper/programs/sweep/workers/slurm.h"
#include "helper/support/process.h"
#include "helper/support/processors.h"
#include "test/support/sweeps.h"

#include <cstdlib>

namespace ns3::wsn
{

namespace
{

namespace fs = std::filesystem;
using testing::HasSubstr;

class Quota : public Sandbox
{
  protected:
    static void Put(const std::string& path, const std::string& line)
    {
        fs::create_directories(fs::path(path).parent_path());
        WriteFile(path, line + "\n");
    }
};

TEST_F(Quota, UnderVersion2IsTheLeastOfAGroupAndThoseAboveIt)
{
    EXPECT_EQ(FindProcessorQuota("."), std::nullopt);
    Put("proc/self/cgroup", "0::/jobs/a:b");
    Put("proc/self/mountinfo", R"(30 23 0:26 / /c\040g rw shared:4 - cgroup2 cgroup2 rw)");
    Put("c g/jobs/a:b/cpu.max", "max 100000");
    Put("c g/jobs/other/cpu.max", "100000 100000");
    EXPECT_EQ(FindProcessorQuota("."), std::nullopt);
    Put("c g/jobs/a:b/cpu.max", "400000 50000");
    EXPECT_EQ(FindProcessorQuota("."), 8U);
    Put("c g/jobs/cpu.max", "250000 100000");
    EXPECT_EQ(FindProcessorQuota("."), 3U);
    Put("c g/cpu.max", "1000 100000");
    EXPECT_EQ(CountProcessors("."), 1U);
}

TEST_F(Quota, UnderVersion1IsFoundWhereAContainerMountsItsGroup)
{
    Put("proc/self/cgroup", "5:cpuset:/\n4:cpu,cpuacct:/docker/abc\n0::/");
    Put("proc/self/mountinfo",
        "31 30 0:27 / /cg/cpuset ro - cgroup cgroup rw,cpuset\n"
        "32 30 0:28 /docker/abc /cg/cpu,cpuacct ro master:9 - cgroup cgroup rw,cpu,cpuacct");
    Put("cg/cpu,cpuacct/cpu.cfs_period_us", "100000");
    Put("cg/cpu,cpuacct/cpu.cfs_quota_us", "-1");
    EXPECT_EQ(FindProcessorQuota("."), std::nullopt);
    Put("cg/cpu,cpuacct/cpu.cfs_quota_us", "200000");
    EXPECT_EQ(FindProcessorQuota("."), 2U);
    Put("cg/cpu,cpuacct/cpu.cfs_quota_us", "99900000000");
    EXPECT_EQ(CountProcessors("."), CountProcessors("nowhere"));
}

using WithoutProc = Sandbox;

TEST_F(WithoutProc, AProgramFindsItselfAsItsShellDid)
{
    fs::create_directory("bin");
    fs::permissions(WriteFile("bin/mine", ""), fs::perms::owner_all);
    const char* const usual = std::getenv("PATH");
    const std::string path = usual != nullptr ? usual : "";
    setenv("PATH", "/nowhere:bin", 1);
    for (const char* name : {"mine", "bin/mine"})
    {
        EXPECT_EQ(HostProgram::FindRunning(name, "absent").GetPath(),
                  fs::canonical("bin/mine").string());
    }
    setenv("PATH", path.c_str(), 1);
}

TEST(TaskLists, AreTakenOutOfSbatchsOptionsInEachSpelling)
{
    const auto take = [](std::vector<std::string> options) {
        options.insert(options.begin(), "--account=a");
        const std::string list = TakeTaskList(options, 10).Describe();
        EXPECT_THAT(options, testing::ElementsAre("--account=a"));
        return list;
    };
    EXPECT_EQ(take({"--array=0-9%2"}), "0-9%2");
    EXPECT_EQ(take({"--array", "7,1-3"}), "1-3,7");
    EXPECT_EQ(take({"-a", "0-9:4"}), "0,4,8");
    EXPECT_EQ(take({"-a1", "--arr=9-10"}), "0,9");
    for (const char* bad : {"--array=11", "--array=3-2", "--array=x", "--array"})
    {
        EXPECT_THAT([&] { take({bad}); }, IsRefused("--array"));
    }
}

using WithoutCairo = Sweeps;

TEST_F(WithoutCairo, EveryCommandStillDrawsItsSvgFigures)
{
    // The real gnuplot, which is asked for a terminal that it lacks.
    const char* const usual = std::getenv("PATH");
    const std::string path = usual != nullptr ? usual : "";
    fs::create_directory("bin");
    WriteFile(
        "bin/gnuplot",
        "#!/bin/bash\nPATH=" + JoinForShell({path}) +
            "\nexec gnuplot <(sed -E 's/terminal +[a-z]*cairo/terminal absent/' \"${!#}\")\n");
    fs::permissions("bin/gnuplot", fs::perms::owner_all);
    CountRan({"--sensors=4,6"});
    setenv("PATH", fs::absolute("bin").c_str(), 1);
    const Outcome sweep = Sweep({"--sensors=4,6"});
    const Outcome paper = Call("paper", {"--runs=2", "--out=paper"});
    Call("run", {"--sensors=4", "--range=200", "--battery=1", "--picture", "--out=run"});
    Call("compare", {"--sensors=4", "--bandwidth=2", "--battery=1", "--out=compare"});
    setenv("PATH", path.c_str(), 1);

    for (const Outcome& outcome : {sweep, paper})
    {
        EXPECT_EQ(outcome.status, 0);
        EXPECT_THAT(outcome.err, HasSubstr("no PDF: that takes a gnuplot with cairo"));
    }
    for (const char* file : {"results/figures/breach.svg",
                             "results/report.html",
                             "paper/figure-4.svg",
                             "paper/paper.html",
                             "run/picture/map.svg",
                             "run/picture/breach.svg",
                             "compare/compare.svg"})
    {
        EXPECT_THAT(ReadFile(file),
                    testing::AllOf(HasSubstr("svg"), testing::Not(HasSubstr(".pdf"))))
            << file;
    }
    EXPECT_THAT(ReadFile("results/report.html"), HasSubstr("For print: figures/breach.svg."));
    EXPECT_FALSE(fs::exists("results/figures/breach.pdf"));
}

} // namespace

} // namespace ns3::wsn
