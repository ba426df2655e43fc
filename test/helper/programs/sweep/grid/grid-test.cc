// SPDX-License-Identifier: GPL-2.0-only

#include "helper/programs/sweep/grid/study-reader.h"
#include "helper/programs/sweep/grid/value-list.h"
#include "helper/programs/sweep/report/statistics.h"
#include "helper/programs/sweep/workers/progress-bar.h"
#include "helper/support/fingerprint.h"
#include "helper/support/quantity.h"
#include "test/support/sweeps.h"

#include "ns3/config.h"
#include "ns3/global-value.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <random>
#include <sstream>

namespace ns3::wsn
{

namespace
{

using testing::ElementsAre;

std::vector<std::string>
Expand(const std::string& text)
{
    return ValueList(text).Expand();
}

std::string
KeyOf(const OptionValues& values)
{
    return ReadStudy(values, {}).GetKey(0);
}

using Grid = Sweeps;

TEST_F(Grid, ListsAndRanges)
{
    EXPECT_THAT(Expand("20:100:20"), ElementsAre("20", "40", "60", "80", "100"));
    EXPECT_THAT(Expand("20:100:30"), ElementsAre("20", "50", "80"));
    EXPECT_THAT(Expand("0:0.3:0.1"), ElementsAre("0", "0.1", "0.2", "0.3"));
    EXPECT_THAT(Expand("2, 4:6,unlimited"), ElementsAre("2", "4", "5", "6", "unlimited"));
    EXPECT_THAT(Expand("0:1.5kJ:.75kJ"), ElementsAre("0kJ", "0.75kJ", "1.5kJ"));
    EXPECT_THAT(Expand("-1e-2:1e-2:1e-2"), ElementsAre("-0.01", "0", "0.01"));
    EXPECT_THAT(Expand("1e3:2E+3:1e3"), ElementsAre("1000", "2000"));
    EXPECT_THAT(Expand(R"(ns3::A,b\,c)"), ElementsAre("ns3::A", "b,c"));
    EXPECT_THAT(ValueList("1:2.csv, b.csv", Kind::INPUT_FILE).Expand(),
                ElementsAre("1:2.csv", " b.csv"));
    EXPECT_THAT(ValueList(WriteFile("a,b.csv", ""), Kind::INPUT_FILE).Expand(),
                ElementsAre("a,b.csv"));
    EXPECT_THAT(ValueList("20:20:100").GetNotes(), testing::SizeIs(1)); // MATLAB's order
}

TEST_F(Grid, ARangeInHundredthsHitsEachOfThem)
{
    std::mt19937 random(1);
    for (int trial = 0; trial < 300; ++trial)
    {
        const unsigned first = random() % 500;
        const unsigned last = first + random() % 500;
        const unsigned step = 1 + random() % 60;
        std::vector<std::string> expected;
        for (unsigned value = first; value <= last; value += step)
        {
            expected.push_back(FormatNumber(value / 100.0));
        }
        EXPECT_EQ(Expand(FormatNumber(first / 100.0) + ":" + FormatNumber(last / 100.0) + ":" +
                         FormatNumber(step / 100.0)),
                  expected);
    }
}

TEST_F(Grid, BadInputIsRefusedBeforeAnyWork)
{
    WriteFile("bad.csv", "sensor,target\na\n");
    const std::vector<std::pair<Arguments, std::string>> cases{
        {{"--sensors=100:20:20"}, "--sensors: the range '100:20:20' runs backwards"},
        {{"--sensors=20:100:0"}, "its step must be above 0"},
        {{"--sensors=20:100:-20"}, "its step must be above 0"},
        {{"--sensors=20:"}, "lacks a number"},
        {{"--sensors=:"}, "lacks a number"},
        {{"--sensors="}, "--sensors: '' is not a number"},
        {{"--sensors=20,,40"}, "has an empty item"},
        {{"--sensors=1:2:0.5"}, "'1.5' is not a whole number"},
        {{"--sensors=1:1e30"}, "more than 18 digits"},
        {{"--battery=1J:2kJ:1J"}, "mixes units"},
        {{"--bandwidth=2,0"}, "--bandwidth: '0' is too small"},
        {{"--partitioner=minbreach,best"}, "'best' is unknown"},
        {{"--ns3::wsn::Link::Bandwidth=2,x"}, "Bandwidth: 'x' is not a number"},
        {{"--sensors=10,20", "--targets=1:3", "--zip=sensors,targets"}, "differ in length"},
        {{"--sensors=10,20", "--zip=sensors,targets"}, "--zip: 'targets' is not among"},
        {{"--sensors=1", "--targets=1", "--range=1", "--zip=sensors,range", "--zip=range,targets"},
         "is in two groups"},
        {{"--sensors=1:1000", "--targets=1:1000", "--runs=11"}, "11000000 runs"},
        {{"--effort=1:1e15", "--range=1:1e15"}, "the most is ten million"},
        {{"--runs=10000001"}, "the most is ten million"},
        {{"--sensors=1:200000"}, "the most for one option"},
        {{"--runs=0"}, "--runs: '0' is too small"},
        {{"--runs=2", "--RngRun=1,2"}, "--runs cannot go with a list"},
        {{"--mode=both"}, "--mode: 'both' is unknown"},
        {{"--cycle=1s,2s"}, "no effect on a partition"},
        {{"--jobs=0"}, "--jobs: '0' is too small"},
        {{"--shard=4/3"}, "--shard: '4' is too large"},
        {{"--shard=1"}, "is not I/N"},
        {{"--shard=1/2", "--slurm=2"}, "--shard cannot go with --slurm"},
        {{"--slurm=0"}, "--slurm: '0' is too small"},
        {{"--", "--time=5"}, "needs --slurm"},
        {{"--once", "--runs=2"}, "--once makes one run"},
        {{"--merge"}, "there is no sweep in 'results'"},
        {{"--sensors=10,20", "--plot=targets"}, "--plot: 'targets' is not swept"},
        {{"--subsets=ceil", "--ns3::wsn::Partitioner::Subsets=2,5"}, "--subsets takes precedence"},
        {{"--packetLog"}, "is no option"},
        {{"--sensorFile=none.csv"}, "cannot read 'none.csv'"},
        {{"--sensorFile=/dev/null"}, "is a pipe or a device"},
        {{"--coverageFile=bad.csv", "--bandwidth=1:3"}, "line 2"},
        {{"--range=1,2", "--breachFactor=4,8"}, "cannot go with a range"},
        {{"--objective=longest", "--bandwidth=1:3"}, "longest"},
        {{"--mode=run", "--cycle=7s,11s"}, "whole number of cycles"},
    };
    for (const auto& [arguments, words] : cases)
    {
        ExpectRefusal(arguments, words);
        EXPECT_FALSE(std::filesystem::exists("results")) << words;
    }
}

TEST_F(Grid, ZippedOptionsMoveTogetherAndRepeatsCountOnce)
{
    const Study study = ReadStudy({{"targets", "5,5,7,5"},
                                   {"sensors", "10,20,20,1e1"},
                                   {"cycle", "60s,1min,2min"},
                                   {"RngRun", "7,3:4,3"}},
                                  {"targets,sensors"});
    std::vector<std::string> points;
    for (uint64_t point = 0; point < study.CountPoints(); ++point)
    {
        points.push_back(study.Describe(point));
    }
    EXPECT_THAT(points,
                ElementsAre("sensors=10 targets=5 cycle=60s",
                            "sensors=10 targets=5 cycle=120s",
                            "sensors=20 targets=5 cycle=60s",
                            "sensors=20 targets=5 cycle=120s",
                            "sensors=20 targets=7 cycle=60s",
                            "sensors=20 targets=7 cycle=120s"));
    EXPECT_THAT(study.rngRuns, ElementsAre(3, 4, 7));
    EXPECT_THAT(ReadStudy({{"RngRun", "5"}, {"runs", "2"}}, {}).rngRuns, ElementsAre(5, 6));
}

// Users' databases hold these keys.
TEST_F(Grid, KeysAreSpelledAsFormat1Has)
{
    EXPECT_EQ(KeyOf({{"sensors", "6e1"},
                     {"bandwidth", "unlimited"},
                     {"range", "0.1km"},
                     {"area", "1kmx50"},
                     {"partitioner", "ns3::wsn::GreedyPartitioner"},
                     {"cycle", "0.5min"},
                     {"stop", "2d"},
                     {"battery", "2Ah"},
                     {"voltage", "3300mV"},
                     {"sleepCurrent", "0.001mA"},
                     {"RngSeed", "2"},
                     {"ns3::wsn::SlottedLink::DataRate", "1Mbps"}}),
              R"({"RngSeed":"2","area":"1000x50","bandwidth":"unlimited","battery":"2000mAh",)"
              R"("cycle":"30s","mode":"run","ns3::wsn::SlottedLink::DataRate":"1000000bps",)"
              R"("partitioner":"greedy","range":"100","sensors":"60","sleepCurrent":"1uA",)"
              R"("stop":"48h","voltage":"3.3"})");
    // The published check value of CRC-64/XZ.
    EXPECT_EQ(TakeFingerprint(WriteFile("check", "123456789")),
              "9 bytes, CRC " + std::to_string(0x995DC9BBDF1939FA));
}

TEST_F(Grid, ADefaultIsTheSameAsNoOptionAndGivesTheSameResult)
{
    for (const std::string mode : {"run", "partition"})
    {
        OptionValues values{{"mode", mode}};
        Arguments arguments{"--stop=2h"};
        for (const Option& option : GetOptions())
        {
            if (option.scope < Scope::OUTPUT && !option.usual.empty() && option.name != "area")
            {
                values[option.name] = option.GetUsual(mode == "partition");
                arguments.insert(arguments.begin(), "--" + option.name + "=" + values[option.name]);
            }
        }
        EXPECT_EQ(KeyOf(values), KeyOf({{"mode", mode}}));
        EXPECT_EQ(CallForJson(mode, arguments)["options"],
                  CallForJson(mode, {"--stop=2h"})["options"]);
    }
}

TEST_F(Grid, ADefaultCountsWhereLeavingItOutWouldDiffer)
{
    const std::string attribute = "ns3::wsn::Link::Bandwidth";
    const std::string file = WriteFile("map.csv", "sensor,target\na,x\n");
    EXPECT_NE(KeyOf({{"coverageFile", file}, {"sensors", "40"}}), KeyOf({{"coverageFile", file}}));
    EXPECT_NE(KeyOf({{"mode", "partition"}, {"battery", "18720J"}}),
              KeyOf({{"mode", "partition"}}));
    EXPECT_NE(KeyOf({{"ns3::FriisPropagationLossModel::Frequency", "5.15e9"}}), KeyOf({}));
    EXPECT_NE(KeyOf({{"ns3::BasicEnergySource::BasicEnergySourceInitialEnergyJ", "10"}}),
              KeyOf({}));

    const std::string plain = KeyOf({});
    const std::string given = KeyOf({{attribute, "5"}});
    Config::SetDefault(attribute, UintegerValue(5));
    EXPECT_NE(KeyOf({}), plain);
    EXPECT_EQ(KeyOf({}), given);
    EXPECT_NE(KeyOf({{"bandwidth", "10"}}), given);
    EXPECT_EQ(KeyOf({{"effort", "1"}}), given);
    EXPECT_EQ(KeyOf({{attribute, "10"}}), plain);
    EXPECT_EQ(KeyOf({{"sensorFile", file}, {"targets", "50"}}), KeyOf({{"sensorFile", file}}));
}

TEST_F(Grid, WhatTheProgramOrItsEnvironmentSetsIsASettingToo)
{
    const pid_t child = Start([] {
        const GlobalValue own("Own", "", UintegerValue(1), MakeUintegerChecker<uint32_t>());
        const std::string before = KeyOf({});
        Config::SetGlobal("Own", UintegerValue(2));
        return KeyOf({}) != before && KeyOf({{"Own", "1"}}) == before ? 0 : 1;
    });
    EXPECT_EQ(Finish(child), 0); // a global value cannot be taken back, hence the other process

    const std::string plain = KeyOf({});
    setenv("NS_ATTRIBUTE_DEFAULT", "ns3::wsn::Partitioner::Effort=2", 1);
    EXPECT_NE(KeyOf({}), plain);
    EXPECT_NE(KeyOf({{"effort", "1"}}), KeyOf({}));
    ExpectRefusal({"--ns3::wsn::Partitioner::Effort=1,3"}, "NS_ATTRIBUTE_DEFAULT takes precedence");
    unsetenv("NS_ATTRIBUTE_DEFAULT");

    Config::SetDefault("Moody::Dice", StringValue("ns3::UniformRandomVariable"));
    ExpectRefusal({}, "every run would get the same random numbers");
}

TEST(Statistics, MatchPublishedValuesOfStudentsT)
{
    for (const auto& [count, t] : {std::pair(2, 12.7062), {5, 2.7764}, {30, 2.0452}, {121, 1.9799}})
    {
        // The numbers 1 to n have the variance n (n + 1) / 12, wherever they start.
        Sample sample;
        for (int i = 1; i <= count; ++i)
        {
            sample.Add(1e9 + i);
        }
        const double deviation = std::sqrt(count * (count + 1) / 12.0);
        EXPECT_EQ(sample.GetMean(), 1e9 + (count + 1) / 2.0);
        EXPECT_NEAR(sample.GetDeviation().value(), deviation, 1e-9);
        EXPECT_NEAR(sample.GetMargin().value() * std::sqrt(count) / deviation, t, 1e-4);
        EXPECT_NEAR(sample.Over(60).GetMargin().value(), *sample.GetMargin() / 60, 1e-12);
    }
    Sample sample;
    EXPECT_FALSE(sample.GetMean());
    sample.Add(0.1);
    EXPECT_EQ(sample.GetMean(), 0.1);
    EXPECT_FALSE(sample.GetMargin());
}

TEST(ProgressBar, TakesThePaceFromThisSweepAlone)
{
    using std::chrono::seconds;
    std::ostringstream log;
    ProgressBar bar(log, false, 100, 40);
    bar.Update(1, 0, seconds(1));
    bar.Update(10, 2, seconds(60));
    EXPECT_EQ(log.str(), "[##########..........] 50 of 100 runs, 2 failed, 5 min left\n");

    std::ostringstream terminal;
    ProgressBar(terminal, true, 4, 0).Update(1, 0, seconds(1));
    EXPECT_EQ(terminal.str(), "\r\033[K[#####...............] 1 of 4 runs, 3 s left\r\033[K");
}

} // namespace

} // namespace ns3::wsn
