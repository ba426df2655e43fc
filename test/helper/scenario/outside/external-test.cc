// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/coprocess.h"
#include "test/support/same-results.h"
#include "test/support/sweeps.h"

#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/wsn-scenario-helper.h"

#include <algorithm>
#include <csignal>
#include <fstream>

namespace ns3::wsn
{
namespace
{

using testing::HasSubstr;

class External : public Sweeps
{
  protected:
    static std::string WriteProgram(const std::string& body,
                                    const std::string& name = "p",
                                    const std::string& start = "#!/bin/sh\n")
    {
        WriteFile(name, start + body + "\n");
        std::filesystem::permissions(name, std::filesystem::perms::owner_all);
        return name;
    }

    /** Writes one that keeps its lines in the file `asked`, and always gives this answer. */
    static void WriteParrot(const std::string& answer, const std::string& name = "p")
    {
        WriteProgram(R"(while read -r line; do echo "$line" >>asked; echo ')" + answer + "'; done",
                     name);
    }

    static std::vector<Json> ReadAsked()
    {
        std::vector<Json> lines;
        std::ifstream file("asked");
        for (std::string line; std::getline(file, line);)
        {
            lines.push_back(Json::parse(line));
        }
        std::filesystem::remove("asked");
        return lines;
    }

    static Arguments Asking(Arguments arguments = {})
    {
        arguments.insert(arguments.begin(), {"--partitioner=external", "--program=p"});
        return OnPairs(arguments);
    }

    static ScenarioHelper MakeScenario()
    {
        ScenarioHelper scenario;
        scenario.SetPartitioner("external", "Program", StringValue("p"));
        return scenario;
    }

    /** The start of a program with a child, and another that leaves its process group. */
    static std::string Breed()
    {
        return "sleep 99 & echo $! $$ >new; setsid sleep 99 & echo $! >>new; mv new pids; ";
    }

    static bool IsAnyLeft()
    {
        std::ifstream file("pids");
        const std::vector<pid_t> pids{std::istream_iterator<pid_t>(file), {}};
        EXPECT_EQ(pids.size(), 3);
        return std::any_of(pids.begin(), pids.end(), [](pid_t pid) { return kill(pid, 0) == 0; });
    }
};

TEST_F(External, IsSentWeightsAndNeedsWithTheCovers)
{
    WriteParrot(R"({"subsets": [[0, 1]]})");
    WriteFile("t.csv", "id,weight\nx,0.5\ny,3\n");
    CallForJson("run", Asking({"--targetFile=t.csv", "--weights=column", "--need=2", "--stop=2h"}));
    const std::vector<Json> asked = ReadAsked();
    ASSERT_EQ(asked.size(), 2U);
    EXPECT_EQ(asked[0]["weights"], Json({0.5, 3}));
    EXPECT_EQ(asked[0]["needs"], Json({2, 2}));
    EXPECT_FALSE(asked[1].contains("weights") || asked[1].contains("needs"));
}

TEST_F(External, IsToldOfEachEpoch)
{
    WriteParrot(R"({"subsets": [[0, 2], [1.0]], "shares": [0.75, 0.25]})");
    const Arguments arguments = Asking(
        WithTwoDayLives({"--cycle=30min", "--bandwidth=2", "--breachLimit=0.5", "--stop=4h"}));
    EXPECT_EQ(CallForJson("run", arguments)["breach_rate"], 0.125);
    std::vector<Json> asked = ReadAsked();
    ASSERT_EQ(asked.size(), 2);
    const Json seed = asked[0]["seed"];
    EXPECT_NE(asked[1]["seed"], seed);
    asked[0].erase("seed");
    EXPECT_EQ(asked[0], Json::parse(R"({"protocol": 1, "epoch": 0, "living": [0, 1, 2, 3],
        "energy": [864, 864, 864, 864], "bandwidth": 2, "subsets": 2, "breach_limit": 0.5,
        "targets": 2, "covers": [[0], [0], [1], [1]]})"));
    EXPECT_EQ(asked[1]["epoch"], 1);
    EXPECT_FALSE(asked[1].contains("covers"));
    EXPECT_NEAR(asked[1]["energy"][0], 864 - 0.005 * 5400, 1e-9);
    EXPECT_NEAR(asked[1]["energy"][1], 864 - 0.005 * 1800, 1e-9);

    CallForJson("partition", Asking({"--bandwidth=unlimited"}));
    CallForJson("partition", Asking({"--RngRun=2"}));
    asked = ReadAsked();
    EXPECT_EQ(asked.at(0)["bandwidth"], nullptr);
    EXPECT_EQ(asked.at(0)["seed"], seed);
    EXPECT_NE(asked.at(1)["seed"], seed);
}

TEST_F(External, WithReuseIsAskedOnlyAfterADeathAndLetsRotationsBeSkipped)
{
    WriteProgram(R"(for sensor in 0 1 2 3; do read -r line; echo "$line" >>asked
                    echo "{\"subsets\": [[$sensor]], \"reuse\": true}"; done)");
    for (const std::string skip : {"auto", "off"})
    {
        const Json run = CallForJson(
            "run",
            Asking(WithTwoDayLives({"--cycle=10min", "--skip=" + skip, "--out=" + skip})));
        EXPECT_EQ(run["lifetime_s"], 8 * 86400);
        EXPECT_EQ(run["skipped_cycles"] > 1000, skip == "auto");
        const std::vector<Json> asked = ReadAsked();
        ASSERT_EQ(asked.size(), 4);
        EXPECT_EQ(asked[3]["epoch"], 3 * 48);
        EXPECT_EQ(asked[3]["living"], Json({3}));
    }
    EXPECT_EQ(FindDifference("off", "auto"), "");
}

TEST_F(External, HearsOfASensorThatJoinsAndOfANewMap)
{
    WriteParrot(R"({"subsets": [[0]], "reuse": true})");
    const auto partitioner = MakeScenario().Partition().partitioner;
    PartitionInput input = MakePartitionInput(CoverageMap(2, 1, {{0, 0}}), 1);
    input.living = {0};
    partitioner->Partition(input);
    partitioner->Partition(input);
    input.living = {0, 1};
    partitioner->Partition(input);
    input.map = CoverageMap(2, 1, {{1, 0}});
    partitioner->Partition(input);
    const std::vector<Json> asked = ReadAsked();
    ASSERT_EQ(asked.size(), 4);
    EXPECT_EQ(asked[1]["covers"].dump(), "[[0],[]]");
    EXPECT_EQ(asked[2]["living"].dump(), "[0,1]");
    EXPECT_FALSE(asked[2].contains("covers"));
    EXPECT_EQ(asked[3]["covers"].dump(), "[[],[0]]");
}

TEST_F(External, EachFaultGivesOneMessageAndLeavesNothing)
{
    const auto say = [](const std::string& text) {
        return "read -r l; printf '" + text + "\\n'; sleep 99";
    };
    const std::map<std::string, std::string> faults{
        {"exit 3", "exited with status 3 before it had answered"},
        {"read -r l; kill -TERM $$", "ended on signal 15"},
        {R"(read -r l; printf '{"subsets": []}')", "before it had ended its line"},
        {R"(read -r l; echo '{"subsets": [[0]]}')", "in epoch 1, the program 'p' exited"},
        {"yes", "printed 'y', which is no JSON object"},
        {"cat /dev/zero", "printed 64 MiB with no end of line"},
        {R"(echo '{"subsets": [[0]]}'; sleep 99)", "answered before it had read its input"},
        {say(R"({"subsets": [[0]]}\ndone)"), "printed more than one line, 'done'"},
        {say(R"({"subsets": [0, 1]})"), "subsets must be a list of lists"},
        {say(R"({"subsets": [[-1]]})"), "subsets must be a list of lists"},
        {say(R"({"subsets": [[0]], "share": [1]})"), "whose key 'share' is none of"},
        {say(R"({"subsets": [[0]], "shares": []})"), "shares must be a list of 1 number"},
        {say(R"({"subsets": [[0]], "reuse": 1})"), "reuse must be true or false"},
        {say(R"({"subsets": [[0]], "shares": [0.9]})"), "the shares sum to 0.9"},
        {say(R"({"subsets": [[4]]})"), "holds sensor 4, but the indices end at 3"},
        {say(R"({"subsets": [[0, 1, 2]]})"), "more than the bandwidth of 2; its"}};
    for (const auto& [body, words] : faults)
    {
        WriteProgram(Breed() + "echo alas >&2; " + body);
        const Outcome outcome = Call("run", Asking({"--bandwidth=2"}));
        EXPECT_EQ(outcome.status, 2) << body;
        EXPECT_THAT(outcome.err, HasSubstr(words));
        EXPECT_THAT(outcome.err, HasSubstr("; its standard error ends: alas"));
        EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1) << outcome.err;
        EXPECT_FALSE(std::filesystem::exists("results") || IsAnyLeft()) << body;
    }
}

TEST_F(External, OneThatCannotStartIsExplained)
{
    const auto refusal = [] { return Call("partition", Asking()).err; };
    EXPECT_THAT(Call("run", {"--partitioner=external"}).err, HasSubstr("needs --program"));
    EXPECT_THAT(refusal(), HasSubstr("'p' cannot be found"));
    WriteFile("p", "");
    EXPECT_THAT(refusal(), HasSubstr("is not executable; try chmod +x p"));
    WriteProgram("touch started", "p", "");
    EXPECT_THAT(refusal(), HasSubstr("a script needs a first line"));
    WriteProgram("touch started", "p", "#!/bin/sh\r\n");
    EXPECT_THAT(refusal(), HasSubstr("Windows line ends"));
    EXPECT_FALSE(std::filesystem::exists("started"));
}

TEST_F(External, TheTimeLimitHoldsAndTheEffortGetsANote)
{
    WriteProgram("yes >&2");
    const Outcome outcome = Call("run", Asking({"--timeLimit=50ms", "--effort=2"}));
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("did not read its input within 0.05 s"));
    EXPECT_THAT(outcome.err, HasSubstr("--effort has no effect"));
    EXPECT_THAT(outcome.err, testing::Not(HasSubstr("--timeLimit has no effect")));

    const auto ask = [](const Coprocess::Limits& limits) { Coprocess("p").Exchange("?", limits); };
    EXPECT_THAT([&] { ask({0, 0.05}); }, IsRefused("did not read its input"));
    WriteProgram("cat >/dev/null");
    EXPECT_THAT([&] { ask({0.05}); }, IsRefused(" within 0.05 s"));
}

TEST_F(External, LongLinesAndChatterBlockNobody)
{
    const std::string line(1 << 20, 'x');
    Coprocess echo(WriteProgram("head -c 1000000 /dev/zero >&2; exec tee /dev/stderr"));
    for (int turn = 0; turn < 2; ++turn)
    {
        EXPECT_TRUE(echo.Exchange(line, {}) == line);
    }
    EXPECT_THAT([&] { Coprocess(WriteProgram("exit 0", "q")).Exchange(line, {}); },
                IsRefused("exited with status 0")); // and no SIGPIPE
}

TEST_F(External, EndsWithTheSimulatorAndMayTidyUp)
{
    WriteProgram(Breed() + R"(while read -r l; do echo '{"subsets": [[0]]}'; done; touch tidied)");
    const Network network = MakeScenario().Install();
    Simulator::Stop(Minutes(1));
    Simulator::Run();
    EXPECT_TRUE(IsAnyLeft());
    Simulator::Destroy();
    EXPECT_FALSE(IsAnyLeft());
    EXPECT_TRUE(std::filesystem::exists("tidied"));
}

TEST_F(External, DoesNotOutliveACommandThatIsKilled)
{
    WriteProgram("trap '' INT TERM HUP; " + Breed() + "wait");
    for (const std::string command : {"run", "sweep"})
    {
        for (const int signal : {SIGINT, SIGKILL})
        {
            std::filesystem::remove("pids");
            const Arguments arguments = Asking();
            const pid_t process = Start([&] { return Programs::Start(command, arguments); });
            Await([] { return std::filesystem::exists("pids"); });
            kill(process, signal);
            Finish(process);
            Await([] { return !IsAnyLeft(); });
        }
    }
}

TEST_F(External, ASweepTellsProgramsApartAndNoticesAChange)
{
    WriteParrot(R"({"subsets": [[0]]})");
    WriteParrot(R"({"subsets": [[0]]})", "twin");
    const Arguments both = OnPairs({"--partitioner=external", "--program=p,twin"});
    EXPECT_EQ(CountRan(Asking()), 1);
    EXPECT_EQ(CountRan(both), 1);
    EXPECT_EQ(CountRan(both), 0);
    WriteParrot(R"({"subsets": [[1]]})");
    ExpectRefusal(both, "'p' has changed");
    EXPECT_EQ(ReadAsked().size(), 2);
}

TEST_F(External, AStoredSweepStartsNoProgram)
{
    WriteParrot(R"({"subsets": [[0, 2]], "reuse": true})");
    const Arguments arguments = Asking({"--mode=compare", "--stop=2h", "--runs=2", "--shard=1/2"});
    EXPECT_EQ(Sweep(arguments).status, 0);
    EXPECT_EQ(ReadAsked().size(), 1); // the baselines do without it
    EXPECT_THAT(Call("sweep", {"--merge"}).err, HasSubstr("missing 4 of 8 runs"));
    EXPECT_EQ(ReadRuns().at(3).at("program"), "p");
    EXPECT_EQ(Call("sweep", {}).status, 2);
    ExpectRefusal(OnPairs({"--mode=compare", "--stop=2h", "--runs=2", "--partitioner=external"}),
                  "needs --program");
    EXPECT_EQ(ReadAsked().size(), 0);
}

} // namespace
} // namespace ns3::wsn
