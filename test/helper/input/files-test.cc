// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/pair-file.h"
#include "helper/input/site-file.h"
#include "test/support/fixture.h"
#include "test/support/maps.h"

namespace ns3::wsn
{
namespace
{

using testing::ElementsAre;
using namespace std::string_literals;

class Files : public Sandbox
{
  protected:
    static Sites ReadSensors(const std::string& content)
    {
        return ReadSensorFile(WriteFile("in.csv", content), 3);
    }
};

TEST_F(Files, PositionsReadTheSameInEveryAcceptedForm)
{
    for (const std::string content : {
             "id,x,y\n007,1.5,-2\nb,3,4\n",
             "id,x,y\r\n007,1.5,-2\r\nb,3,4",
             "id,x,y\r007,1.5,-2\rb,3,4\r",
             "\xEF\xBB\xBFid;x;y\n007;1.5;-2\nb;3;4\n",
             "id\tx\ty\n007\t1.5\t-2\nb\t3\t4\n",
             "moteid x_location y_location\n  007   1.5 -2 \nb\t3 4\n",
             "# a comment\n\nY (m), X (m) ,note,MAC\n-2,15e-1,\"a,\nb\", 007\n,,,\n# x\n4,+3,,b\n",
             "\"id\",\"x\",\"y\",,\n\"007\",\"1.5\",\"-2\",,\nb,3,4\n",
             "id,x (in m),y_meters,note; more\n007,1.5,-2,\nb,3,4,\n",
             "Knoten,x_m,y_m\n007,1.5,-2\nb,3,4\n",
         })
    {
        SCOPED_TRACE(content);
        const Sites sites = ReadSensors(content);
        EXPECT_THAT(sites.ids, ElementsAre("007", "b"));
        EXPECT_THAT(sites.positions,
                    ElementsAre(testing::FieldsAre(1.5, -2, 0), testing::FieldsAre(3, 4, 0)));
    }
}

TEST_F(Files, SensorsMayHaveAHeightABatteryAndARange)
{
    const Sites sites = ReadSensors("x,y,z,battery (mAh),range\n1,2,3,1000,5\n1,2,4,7J,0\n");
    EXPECT_THAT(sites.ids, ElementsAre("1", "2"));
    EXPECT_EQ(sites.positions[1].z, 4);
    EXPECT_THAT(sites.batteries, ElementsAre(10800, 7));
    EXPECT_THAT(sites.ranges, ElementsAre(5, 0));
    EXPECT_TRUE(ReadTargetFile("in.csv").batteries.empty());
    EXPECT_THAT(ReadSensors("id,battery_mJ\na,500\n").batteries, ElementsAre(0.5));
    EXPECT_THAT(ReadSensors("id,battery_joules\na,5\n").batteries, ElementsAre(5));
    EXPECT_THAT(ReadSensors("id,Battery capacity (in mAh)\na,5\n").batteries, ElementsAre(54));
}

TEST_F(Files, AFaultIsNamedWithItsFileAndLine)
{
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "'in.csv' is empty"},
        {"id,x,y\n", "no sensors"},
        {"1,2,3\n", "line 1: expected a header"},
        {"id,x\na,1\n", "both an x and a y"},
        {"id,x,y,X\n", "two columns are called x"},
        {"id,x,y,z (ft)\n", "must be in meters"},
        {"id,battery (%)\n", "batteries must be in"},
        {"id,x,y\na,1,2\n\na,3,4\n", "'in.csv', line 4: the id 'a' is used twice"},
        {"id,x,y\n,1,2\n", "line 2: the id is blank"},
        {"id,x,y\na,1\n", "line 2: the header has 3 fields and this row has 2"},
        {"id,x,y,\na,1,5,2\n", "this row has 4"},
        {"id,x,y\na,,2\n", "line 2: x is blank"},
        {"id,x,y\na,1,nan\n", "y 'nan' is not a finite number"},
        {"id;x;y\na;1,5;2\n", "write decimals with a point"},
        {"id,battery\na,-1\n", "battery '-1' is negative"},
        {"id,x,y,n\na,1,2,\"\n\"\n\"b,1,2\n", "line 4: a quote is never closed"},
        {"id,x,y\n\"a\"b,1,2\n", "closing quote"},
        {"id,x,y,n\na,1,2,\"\nb,3,4,\"\n", "line 2: a quoted field seems to swallow"},
        {"id,x,y\na,1,2\nTotal,1,2\n", "line 3: 'Total' looks like"},
        {"id,x,y,z_feet\n", "must be in meters"},
        {"id,x,y\n#1,1,2\n", "either a comment or a row"},
        {"id,x,y\nK\xF6ln,1,2\n", "UTF-8"},
        {"\xFF\xFEi\0d\0"s, "UTF-16"},
    };
    for (const auto& fault : cases)
    {
        EXPECT_THAT([&] { ReadSensors(fault.first); }, IsRefused(fault.second)) << fault.first;
    }
    EXPECT_THAT([] { ReadTargetFile("none.csv"); }, IsRefused("'none.csv': No such file"));
    EXPECT_THAT([] { ReadTargetFile("."); }, IsRefused("Is a directory"));
}

TEST_F(Files, PairsAreNumberedByFirstAppearance)
{
    const Deployment deployment =
        ReadPairFile(WriteFile("in.csv", "sensor,target\ns9,b\ns7,\n,t3\ns1,b\ns9,s9\ns9,b\n"));
    EXPECT_THAT(deployment.sensorIds, ElementsAre("s9", "s7", "s1"));
    EXPECT_THAT(deployment.targetIds, ElementsAre("b", "t3", "s9"));
    EXPECT_TRUE(deployment.map == MakeMap(3, {{0, 2}, {}, {0}}));
    EXPECT_THAT(ReadPairFile(WriteFile("in.csv", "Target\tSensor\nt\ts\n\tu\n")).sensorIds,
                ElementsAre("s", "u"));
}

TEST_F(Files, PairsThatCouldBeMisreadAreRefused)
{
    const auto reading = [](const std::string& content) {
        return [content] { ReadPairFile(WriteFile("in.csv", content)); };
    };
    EXPECT_THAT(reading("sensor,target\n\"NA\",b\n\"s7\",NA\n"),
                IsRefused("line 3: 'NA' looks like"));
    EXPECT_THAT(reading("sensor,target\na,b # door\n"), IsRefused("or a comment"));
    EXPECT_THAT(reading("sensor,target,covers\na,b,0\n"), IsRefused("every row of a pair list"));
    EXPECT_THAT(reading("s1,t1\n"), IsRefused("expected the header sensor,target"));
    EXPECT_THAT(reading("sensor,target\na,b\nsensor,target\n"), IsRefused("line 3: the header"));
    EXPECT_THAT(reading("sensor,target\na,\n"), IsRefused("at least one sensor and one target"));
}

} // namespace
} // namespace ns3::wsn
