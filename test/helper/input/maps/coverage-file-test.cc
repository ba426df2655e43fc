// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/maps/coverage-file.h"
#include "test/support/fixture.h"
#include "test/support/maps.h"

#include <random>

namespace ns3::wsn
{
namespace
{

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using Faults = std::vector<std::pair<std::string, std::string>>;

GivenMap
Read(const std::string& content,
     std::optional<CoverageFormat> format = {},
     std::optional<MatrixRows> rows = {})
{
    return ReadCoverageFile(DecodeText("in.csv", content), format, rows);
}

void
ExpectRefusals(std::optional<CoverageFormat> format, const Faults& faults)
{
    for (const auto& fault : faults)
    {
        EXPECT_THAT([&] { Read(fault.first, format); }, IsRefused(fault.second)) << fault.first;
    }
}

TEST(PairFile, IdsAreNumberedByFirstAppearance)
{
    for (const char* content : {"sensor,target\ns9,b\ns7,\n,t3\ns1,b\ns9,s9\ns9,b\n",
                                "Our map\nTarget\tSensor ID\nb\ts9\n\ts7\nt3\t\nb\ts1\ns9\ts9\n",
                                "# to;from\nb;s9\n;s7\nt3;\nb;s1\ns9;s9\n",
                                "s9, b\ns7,\n,t3\ns1, b\ns9, s9\n"})
    {
        SCOPED_TRACE(content);
        const GivenMap given = Read(content);
        EXPECT_EQ(given.format, CoverageFormat::PAIRS);
        EXPECT_THAT(given.sensors.GetIds(), ElementsAre("s9", "s7", "s1"));
        EXPECT_THAT(given.targets.GetIds(), ElementsAre("b", "t3", "s9"));
        EXPECT_TRUE(given.map == MakeMap(3, {{0, 2}, {}, {0}}));
    }
    EXPECT_THAT(Read("s7,\ns1,t1\n").sensors.GetIds(), ElementsAre("s7", "s1"));
    for (const char* content :
         {"Sensor\tZone\nSensor A\tZone North\nCamera B\tZone North\nCamera B\tZone South\n",
          "sensor, target\nsensor 1, target 1\nsensor 2, target 1\nsensor 2, target 2\n",
          "sensor,target,is_covered\na,u,1\na,v,0\nb,u,yes\nb,v,TRUE\n"})
    {
        EXPECT_TRUE(Read(content).map == MakeMap(2, {{0}, {0, 1}})) << content;
    }
    EXPECT_TRUE(Read("1 2\n2 3\n2 2\n").map == MakeMap(2, {{0}, {0, 1}}));
}

TEST(PairFile, IdsThatDifferOnlyByASlipGetANote)
{
    for (const char* rows : {"s1,t\nS1,t\n",
                             "007,t\n7,t\n",
                             "s,1\ns,1.0\n",
                             "\u00E9,t\ne\u0301,t\n",
                             "a b,t\na\u00A0b,t\n",
                             "s,t\ns,t.\n",
                             "s,t\n\uFF53,t\n"})
    {
        EXPECT_THAT(Read(std::string("sensor,target\n") + rows).notes,
                    ElementsAre(testing::AllOf(HasSubstr("line 3: "), HasSubstr("count as two"))));
    }
    EXPECT_THAT(Read("sensor,target\ns1,1\ns10,10\n").notes, testing::IsEmpty());
}

TEST(PairFile, WhatCouldBeMisreadIsRefused)
{
    ExpectRefusals(
        {},
        {{"sensor,target\n\"NA\",b\n\"s7\",NA\n", "line 3: 'NA' looks like"},
         {"sensor,target\na,b # door\n", "or a comment"},
         {"sensor,target,weight\na,b,0.3\n", "line 2: 'weight' is '0.3'"},
         {"sensor,target,in_range\na,b,TRUE\na,c,FALSE\n", "line 1: the column 'in_range' may say"},
         {"sensor,targets\ns1,\"t1, t2\"\n", "line 2: 't1, t2' looks like a list"},
         {"sensor,room\nsensor1,kitchen\nsensor2,hall\n", "line 1: this could be a row"},
         {"1 1 1\n2 1 1\n2 3 1\n", "a sparse matrix"},
         {"# name: A\n 1 0 1\n\n# name: B\n 0 1 1\n", "line 4: a second variable"},
         {"sensor,target\na,b\nsensor,target\n", "line 3: the header"},
         {"sensor,target\na,b\nc\n", "line 3: the header has 2 fields"},
         {"sensor,target\na,\n", "at least one sensor and one target"},
         {"s1,t1\nsensor,target\ns2,t1\n", "line 1: this looks like a row"},
         {"Knoten,Ziel\ns1,t1\ns2,t1\n", "line 1: this could be a row, a title or"},
         {"Var1,Var2\n1,5\n2,5\n", "line 1: this could be"},
         {"1,0\n0,1\n1,1\n", "pairs or a matrix"},
         {"door 1,1,0,x\ndoor 2,0,1,y\n", "give --coverageFormat"},
         {"s1,t1,5\ns2,t1,7\n", "give --coverageFormat"}});
}

TEST(MatrixFile, ReadsTheSameWithAndWithoutLabelsAndEitherWayRound)
{
    const CoverageMap map = MakeMap(3, {{0, 2}, {1}, {}, {0, 1}});
    for (const char* content : {
             "1,0,1\n0,1,0\n0,0,0\n1,1,0\n",
             "% MATLAB\n   1.0000000e+00   0.0000000e+00   1.0e+00\n0 1 0\n0 0 0\n1 1 0\n",
             "Coverage\nTRUE;FALSE;1,0\nfalse;True;0\n0;0;0\n1;1;0\n",
             "1E+00,0E+00,1e0\n0E+00,1E+00,0\n0,0,0\n1,1,0\n",
             "4 3\n1 0 1\n0 1 0\n0 0 0\n1 1 0\n",
             "% sensors x targets\n1,0,1\n0,1,0\n0,0,0\n1,1,0\n",
             "Sensor target matrix\n1 0 1\n0 1 0\n0 0 0\n1 1 0\n",
             "sensor,gate,field,barn\na,1,0,1\nb,0,1,0\nc,0,0,0\nd,1,1,0\n",
             "\tTarget 1\tT 2\tT 3\nS 1\t1\t0\t1\nb\t0\t1\t0\nc\t0\t0\t0\nd\t1\t1\t0\n",
             "# s1,s2,s3,s4\n1 0 0 1\n0 1 0 1\n1 0 0 0\n",
             "a,1,0,1\nb,0,1,0\nc,0,0,0\nd,1,1,0\n",
             "u,v,w\n1,0,1\n0,1,0\n0,0,0\n1,1,0\n",
             ",0,1,2\n0,1,0,1\n1,0,1,0\n2,0,0,0\n3,1,1,0\n",
             "\"u\" \"v\" \"w\"\n\"1\" 1 0 1\n\"2\" 0 1 0\n\"3\" 0 0 0\n\"4\" 1 1 0\n",
             "sensor,u,v,w,\na,1,0,1,\nb,0,1,0,\nc,0,0,0,\nd,1,1,0,\n",
             "\ts1\ts2\ts3\ts4\nt1\t1\t0\t0\t1\nt2\t0\t1\t0\t1\nt3\t1\t0\t0\t0\n",
             "target\\sensor,a,b,c,d\nu,1,0,0,1\nv,0,1,0,1\nw,1,0,0,0\n",
         })
    {
        SCOPED_TRACE(content);
        EXPECT_TRUE(Read(content).map == map);
        EXPECT_TRUE(Read(content, CoverageFormat::MATRIX).map == map);
    }
    const GivenMap turned = Read("a,b,c,d\n1,0,0,1\n0,1,0,1\n1,0,0,0\n", {}, MatrixRows::TARGETS);
    EXPECT_TRUE(turned.map == map);
    EXPECT_THAT(turned.sensors.GetIds(), ElementsAre("a", "b", "c", "d"));
    EXPECT_THAT(turned.targets.GetIds(), ElementsAre("1", "2", "3"));
    EXPECT_THAT(
        turned.notes,
        ElementsAre(HasSubstr("3 rows are targets and whose 4 labeled columns are sensors")));
    EXPECT_THAT(Read("1,0,1\n").notes, Contains(HasSubstr("give --matrixRows=targets")));
}

/** @param labels bit 0 for those of the rows, and bit 1 for those of the columns */
std::string
WriteMatrix(const CoverageMap& map, const std::string& separator, unsigned labels, bool numbers)
{
    const auto name = [&](const char* word, uint32_t i) {
        return (numbers ? "" : word) + std::to_string(i + 1);
    };
    std::string text = labels == 3 ? "id" + separator : "";
    for (uint32_t target = 0; labels >= 2 && target < map.GetTargetCount(); ++target)
    {
        text += name("v", target) + (target + 1 < map.GetTargetCount() ? separator : "\n");
    }
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        text += labels % 2 == 1 ? name("u", sensor) + separator : "";
        std::string bits(map.GetTargetCount(), '0');
        for (const uint32_t target : map.GetTargets(sensor))
        {
            bits[target] = '1';
        }
        for (std::size_t i = 0; i < bits.size(); ++i)
        {
            text += bits[i] + (i + 1 < bits.size() ? separator : "\n");
        }
    }
    return text;
}

CoverageMap
DrawMap(uint32_t sensors, uint32_t targets, std::mt19937& random)
{
    std::vector<CoverageLink> links;
    for (uint32_t pair = 0; pair < sensors * targets; ++pair)
    {
        if (random() % 2 == 0)
        {
            links.push_back({pair / targets, pair % targets});
        }
    }
    return {sensors, targets, links};
}

TEST(MatrixFile, AnyShapeReadsBack)
{
    std::mt19937 random(1);
    for (int round = 0; round < 1500; ++round)
    {
        // One row or column that is labeled 1 cannot be told from one that holds a 1.
        const bool numbers = round % 2 == 0;
        const auto size = [&] { return static_cast<uint32_t>(random() % 5 + (numbers ? 2 : 1)); };
        const uint32_t sensors = size();
        const CoverageMap map = DrawMap(sensors, size(), random);
        const std::string text =
            WriteMatrix(map, std::string(1, ",;\t "[random() % 4]), random() % 4, numbers);
        SCOPED_TRACE(text);
        ASSERT_TRUE(Read(text, CoverageFormat::MATRIX).map == map);
    }
    const CoverageMap wide = DrawMap(3, 20'000, random);
    for (unsigned labels = 0; labels < 4; ++labels)
    {
        EXPECT_TRUE(Read(WriteMatrix(wide, ",", labels, false)).map == wide) << labels;
    }
}

TEST(MatrixFile, ASlipIsNeverTakenForALabel)
{
    ExpectRefusals(CoverageFormat::MATRIX,
                   {{"1,0,2\n0,1,0\n1,1,0\n", "line 1: field 3 is '2'"},
                    {"1,O\n0,1\n1,1\n", "line 1: field 2 is 'O'"},
                    {"1,0,1\nl,1,0\n1,1,0\n", "line 2: field 1 is 'l'"},
                    {"1,0,1\n0,,1\n1,1,0\n", "line 2: field 2 is blank"},
                    {"1,0,1\n0,1\n1,1,0\n", "line 2: a row should have 3 fields"},
                    {"1,0,1\n0,0.5,1\n", "has only 0 and 1"},
                    {"u,v,u\n1,0,1\n", "line 1: the label 'u' is used twice"},
                    {"a,1,0\nb,0,1\na,1,1\n", "line 3: the label 'a' is used twice"},
                    {"sensor,s1,s2\nt1,1,0\n", "the labels disagree"},
                    {"a,b\nc,d\n", "expected a matrix"}});
}

TEST(OrLibraryFile, ColumnsAreSensorsAndLineBreaksMeanNothing)
{
    for (const char* content : {" 3 4 \n 1 1 1 1 \n 2 \n 1 4 \n 3 \n 2 4 4 \n 1 \n 1 \n",
                                "3 4 9 8 7.5 6 2 1 4 2 4 2 1 1",
                                "# a comment\n3\n4\n1\n1\n1\n1\n2\n1\n4\n2\n2\n4\n1\n1\n"})
    {
        SCOPED_TRACE(content);
        const GivenMap given = Read(content);
        EXPECT_EQ(given.format, CoverageFormat::ORLIB);
        EXPECT_TRUE(given.map == MakeMap(3, {{0, 2}, {1}, {}, {0, 1}}));
        EXPECT_THAT(given.sensors.GetIds(), ElementsAre("1", "2", "3", "4"));
    }
    ExpectRefusals({}, {{"1 2e9", "needs 2000000000"}, {"1 2000000000", "needs 2000000000"}});
    ExpectRefusals(
        CoverageFormat::ORLIB,
        {{"1 2e9", "line 1: a coverage map holds at most 1000000 sensors"},
         {"2000000000", "at most 1000000 targets"},
         {"1 1 1 999999999999", "too large"},
         {"1 900000\n", "line 1: read as an OR-Library file, it ends where a column's"},
         {"1 2\n1 1\n1\n3\n", "line 4: read as an OR-Library file, for a column's number"},
         {"1 2\n1 1\n1\n0\n", "'0' is too small"},
         {"2 2\n1 1\n1 2\n", "it ends where a row's count should be"},
         {"1 2\n1 1\n1 2\n\n1 1\n", "line 5: read as an OR-Library file, it goes on"}});
}

} // namespace
} // namespace ns3::wsn
