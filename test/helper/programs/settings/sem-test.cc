// SPDX-License-Identifier: GPL-2.0-only

#include "helper/programs/settings/options.h"
#include "test/support/programs.h"

#include <algorithm>
#include <filesystem>
#include <sstream>

namespace ns3::wsn
{
namespace
{

using Parameters = std::map<std::string, std::string>;

/** Drives the programs as the campaign manager SEM does. */
class Sem : public Programs
{
  protected:
    /** @return each option of the help, with its default as Python would print it */
    static Parameters Scrape(const std::string& command, const Arguments& arguments = {})
    {
        const std::string help = ReadHelp(command, arguments);
        const std::size_t start = help.find("Program Options:");
        std::istringstream lines(help.substr(start, help.find("General Arguments:") - start));
        Parameters parameters;
        for (std::string line; std::getline(lines, line);)
        {
            // The last name that is followed by a separator, and the last brackets.
            const std::size_t name = line.rfind("--", line.find_last_of("?:|="));
            const std::size_t open = line.rfind('[');
            if (name != std::string::npos)
            {
                parameters[line.substr(name + 2, line.find_first_of("?:|=", name) - name - 2)] =
                    open == std::string::npos
                        ? "None"
                        : Respell(line.substr(open + 1, line.find(']', open) - open - 1));
            }
        }
        return parameters;
    }

    static std::string Respell(const std::string& text)
    {
        const bool whole =
            !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
        return text == "false" ? "False" : text == "true" ? "True" : whole ? text + ".0" : text;
    }

    /** Expects the same of the given options alone, and with the defaults of all others. */
    static void ExpectSameResult(const std::string& command, const Arguments& given)
    {
        Arguments filled = given;
        for (const auto& entry : Scrape(command))
        {
            const std::string start = "--" + entry.first + "=";
            const auto names = [&](const std::string& word) { return word.rfind(start, 0) == 0; };
            if (std::none_of(given.begin(), given.end(), names))
            {
                filled.push_back(start + entry.second);
            }
        }
        ASSERT_GT(filled.size(), given.size());
        const Outcome plain = Call(command, given);
        std::filesystem::remove_all("results");
        const Outcome driven = Call(command, filled);
        std::filesystem::remove_all("results");
        EXPECT_EQ(plain.status, 0) << plain.err;
        EXPECT_EQ(driven.status, 0);
        EXPECT_EQ(driven.err, plain.err);
        EXPECT_EQ(WithoutTimes(driven.out), WithoutTimes(plain.out));
    }

    static std::string WithoutTimes(const std::string& text)
    {
        std::istringstream lines(text);
        std::string kept;
        for (std::string line; std::getline(lines, line);)
        {
            kept += line.find("solve_time_s") == std::string::npos ? line + '\n' : "";
        }
        return kept;
    }
};

TEST_F(Sem, DefaultsThatArePassedBackChangeNothing)
{
    WriteFile("pairs.csv", "sensor,target\na,x\na,y\nb,y\nc,x\n");
    WriteFile("sites.csv", "id,x,y,battery\na,0,0,3\nb,8,1,4\nc,3,9,5\n");
    const std::vector<Arguments> cases{
        {"--RngRun=0"},
        {"--sensors=12.0", "--bandwidth=3.0", "--breachFactor=4.0", "--partitioner=anneal"},
        {"--sensors=12", "--range=120.0", "--link=lr-wpan", "--acks=True"},
        {"--coverageFile=pairs.csv", "--partitioner=max-lifetime"},
        {"--sensorFile=sites.csv", "--targetFile=sites.csv", "--range=9"},
        {"--sensorFile=sites.csv", "--fields=True", "--range=5"}};
    for (Arguments given : cases)
    {
        given.insert(given.end(), {"--stop=10min", "--json=True"});
        for (const char* command : {"run", "partition", "compare", "sweep"})
        {
            SCOPED_TRACE(command + (" " + given[0]));
            ExpectSameResult(command, given);
        }
    }
}

TEST_F(Sem, FindsEveryOptionUnderItsOwnName)
{
    const Parameters run = Scrape("run");
    EXPECT_EQ(run.size(), GetOptions().size());
    for (const Option& option : GetOptions())
    {
        EXPECT_EQ(run.count(option.name), 1) << option.name;
    }
    EXPECT_EQ(
        Scrape("paper"),
        (Parameters{{"runs", "30.0"}, {"jobs", "None"}, {"out", "results"}, {"json", "False"}}));
}

TEST_F(Sem, FindsTheDefaultThatAScriptPutsBeforeTheArguments)
{
    Arguments arguments{"--link=lr-wpan", "--acks", "--sensors=12", "--stop=1min"};
    for (const auto& [name, text] : Scrape("run", arguments))
    {
        arguments.push_back(std::string("--").append(name).append("=").append(text));
    }
    const Outcome outcome = Call("run", arguments);
    EXPECT_EQ(outcome.err, "");
    EXPECT_THAT(outcome.out, testing::ContainsRegex("sensors=12 .*link=lr-wpan.*acks=true"));
}

TEST_F(Sem, NoneIsNoValueWhereThereIsADefault)
{
    const Outcome outcome = Call("run", {"--bandwidth=None"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::HasSubstr("--bandwidth: 'None' is unknown"));
}

TEST_F(Sem, TheLogsCanGoBesideItsOwnFiles)
{
    WriteFile("stdout", "kept");
    EXPECT_EQ(Call("run", {"--stop=1h", "--out=."}).status, 0);
    EXPECT_EQ(ReadCsv("sensor-log.csv").size(), 40);
    EXPECT_EQ(ReadFile("stdout"), "kept");
}

} // namespace
} // namespace ns3::wsn
