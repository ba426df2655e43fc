// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/sites/site-file.h"
#include "test/support/encodings.h"
#include "test/support/fixture.h"

namespace ns3::wsn
{
namespace
{

using testing::DoubleNear;
using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using namespace std::string_literals;
using Faults = std::vector<std::pair<std::string, std::string>>;

Sites
LoadSites(const std::string& content)
{
    return ReadSensorFile(DecodeText("in.csv", content), 3);
}

void
ExpectRefusals(const Faults& faults)
{
    for (const auto& fault : faults)
    {
        EXPECT_THAT([&] { LoadSites(fault.first); }, IsRefused(fault.second)) << fault.first;
    }
}

TEST(SiteFile, PositionsReadTheSameInEveryAcceptedForm)
{
    const std::vector<std::string> forms{
        "id,x,y\n007,1.5,-2\nb,3,4\n",
        "id,x,y\r\n007,1.5,-2\r\nb,3,4",
        "id,x,y\r007,1.5,-2\rb,3,4\r",
        "id,x,y\r\n007,1.5,-2\rb,3,4\n\x1A",
        "\xEF\xBB\xBFid;x;y\n007;1.5;-2\nb;3;4\n",
        "sep=;\nid;x;y\n007;1,5;-2\nb;3;4\n",
        "id,x,y\n007,\"1,5\",\u22122\nb\u00A0,3,4 m\n",
        "id\tx\ty\n007\t1.5\t-2\nb\t3\t4\n",
        "id\tx\ty\n007 1,5 -2\nb 3 4\n",
        "moteid x_location y_location\n  007   1.5 -2 \nb\t3 4\n",
        "node X (m) Y (in m)\n007 1.5 -2\nb 3 4\n",
        "# a comment\n\nY (m), X (m) ,note,MAC\n-2,15e-1,\"a,\nb\", 007\n,,,\n# x\n4,+3,,b\n",
        "\"id\",\"x\",\"y\",,\n\"007\",\"1.5\",\"-2\",,\nb,3,4\n",
        "id,x (in m),y_meters,note; more\n007,1.5,-2,\nb,3,4,\n",
        "Knoten,x_m,y_m\n007,1.5,-2\nb,3,4\n",
        "id,\"X\n(cm)\",y [km]\n007,150,-0.002\nb,300,0.004\n",
        "The x and y of our motes\nLab 3,,\n\nid,x,y\n007,1.5,-2\nb,3,4\n",
        "Our lab, March 2004, 54 motes\nid,x,y\n007,1.5,-2\nb,3,4\n",
        "Exported 2024-01-05 12:00\nid x y\n007 1.5 -2\nb 3 4\n",
        "Name,Easting,Northing\n007,1.5,-2\nb,3,4\n",
        "\"x\" \"y\"\n\"007\" 1.5 -2\n\"b\" 3 4\n",
        // The header is a comment.
        "# y x id\n-2 1.5 007\n4 3 b\n",
        "% Columns: y, x, id\n% more\n-2 1.5 007\n4 3 b\n",
        "#,x,y\n007,1.5,-2\nb,3,4\n",
        // There is none.
        "007,1.5,-2\nb,3,4\n",
        "007;1,5;-2\nb;3;4\n",
        "007 1,5 -2\nb 3 4\n",
        "007, 1.5, -2\nb, 3, 4\n",
        "# x and y in meters\nOur lab\n007\t1.5\t-2\tby the door\nb\t3\t4\thall\n",
    };
    for (const std::string& form : forms)
    {
        for (const std::string& content : {form,
                                           ToUtf16("\uFEFF" + form, false),
                                           ToUtf16("\uFEFF" + form, true),
                                           ToUtf16(form, false),
                                           ToUtf16(form, true)})
        {
            SCOPED_TRACE(form);
            const Sites sites = LoadSites(content);
            EXPECT_THAT(sites.ids.GetIds(), ElementsAre("007", "b"));
            EXPECT_THAT(sites.positions, ElementsAre(FieldsAre(1.5, -2, 0), FieldsAre(3, 4, 0)));
        }
    }
}

TEST(SiteFile, IdsAreKeptAsTypedInAnyScript)
{
    const std::string text =
        "id,x,y\nK\u00F6ln \u20AC,0,0\n\u4F20\u611F\u5668,0,0\n\U0001F6F0,0,0\n"
        "1e3,0,0\n\"a \"\"b\"\", c\",0,0\n=A1,0,0\n'-5,0,0\n'a,0,0\n";
    for (const std::string& content : {text, ToUtf16("\uFEFF" + text, false)})
    {
        EXPECT_THAT(LoadSites(content).ids.GetIds(),
                    ElementsAre("K\u00F6ln \u20AC",
                                "\u4F20\u611F\u5668",
                                "\U0001F6F0",
                                "1e3",
                                "a \"b\", c",
                                "=A1",
                                "-5",
                                "'a"));
        EXPECT_THAT(LoadSites(content).notes, IsEmpty());
    }
    const Sites western = LoadSites("id,x,y\nK\xF6ln \x80,0,0\n");
    EXPECT_THAT(western.ids.GetIds(), ElementsAre("K\u00F6ln \u20AC"));
    EXPECT_THAT(western.notes, ElementsAre(HasSubstr("line 2: this is not UTF-8")));
    // Windows-1251, in a column that is not read and in one that is.
    EXPECT_EQ(LoadSites("id,x,y,note\na,0,0,\xE4\xE2\xE5\xF0\xFC\n").ids.GetCount(), 1U);
    ExpectRefusals({{"id,x,y\n\xE4\xE2\xE5\xF0\xFC,0,0\n", "line 2: the id '\\xE4"},
                    {"id,x,y\n\u00E9,0,0\nK\xF6ln,0,0\n", "line 3: the id 'K\\xF6ln'"}});
}

TEST(SiteFile, SensorsMayHaveAHeightABatteryAndARange)
{
    const std::string text = "x,y,z,battery (mAh),range\n1,2,3,1000,5\n1,2,4,7J,0\n";
    const Sites sites = LoadSites(text);
    EXPECT_THAT(sites.ids.GetIds(), ElementsAre("1", "2"));
    EXPECT_EQ(sites.positions[1].z, 4);
    EXPECT_THAT(sites.batteries, ElementsAre(10800, 7));
    EXPECT_THAT(sites.ranges, ElementsAre(5, 0));
    EXPECT_THAT(ReadTargetFile(DecodeText("in.csv", text)).batteries, IsEmpty());
    const TextFile both = DecodeText("in.csv", "sensor_x,sensor_y,target_x,target_y\n1,2,3,4\n");
    const Sites sensors = ReadSensorFile(both, 3);
    EXPECT_THAT(sensors.positions, ElementsAre(FieldsAre(1, 2, 0)));
    EXPECT_THAT(ReadTargetFile(both, &sensors).positions, ElementsAre(FieldsAre(3, 4, 0)));
    EXPECT_THAT(LoadSites("id,battery_mJ\na,500\n").batteries, ElementsAre(0.5));
    EXPECT_THAT(LoadSites("id,battery_joules\na,5\n").batteries, ElementsAre(5));
    EXPECT_THAT(LoadSites("id;Battery capacity (in mAh)\na;2,5\n").batteries, ElementsAre(27));
    EXPECT_THAT(LoadSites("s1,6\ns2,1Wh\n").batteries, ElementsAre(6, 3600));
    EXPECT_THAT(LoadSites("x_m,y_m,Sensing radius (ft)\n0,0,10\n").ranges, ElementsAre(3.048));
}

TEST(SiteFile, AThousandsMarkIsToldFromADecimalOneOrRefused)
{
    const auto read = [](const std::string& content) { return LoadSites(content).batteries; };
    EXPECT_THAT(read("id,battery\na,1.500\nb,2\n"), ElementsAre(1.5, 2));
    EXPECT_THAT(read("id;battery\na;1.500\nb;2.25\n"), ElementsAre(1.5, 2.25));
    EXPECT_THAT(read("id\tbattery\na\t1,500\nb\t0,250\n"), ElementsAre(1.5, 0.25));
    EXPECT_THAT(read("id;battery\na;1.500\nb;2.000,5\nc;1,250\n"), ElementsAre(1500, 2000.5, 1.25));
    EXPECT_THAT(read("id,battery\na,\"1,500\"\nb,\"1,002,000.5\"\n"), ElementsAre(1500, 1002000.5));
    EXPECT_THAT(read("id;battery\na;18\u00A0720,5\nb;1'000\n"), ElementsAre(18720.5, 1000));
    const Sites guessed = LoadSites("id;battery\na;1,500\n");
    EXPECT_THAT(guessed.batteries, ElementsAre(1.5));
    EXPECT_THAT(guessed.notes, ElementsAre(HasSubstr("line 2: '1,500' is read as 1.500")));
    for (const auto& [content, words] : {std::pair("id;battery\na;9,5\nb;1.200\n", "read as 1200"),
                                         {"id,battery\na,9.5\nb,\"1,200\"\n", "read as 1200"},
                                         {"id\tbattery\na\t950\nb\t1.200\n", "read as 1.200"}})
    {
        EXPECT_THAT(LoadSites(content).notes, ElementsAre(HasSubstr(words)));
    }
    ExpectRefusals(
        {{"id,battery\na,\"18,720\"\n", "line 2: battery '18,720' could be 18.720 or 18720"},
         {"id;battery\na;950\nb;1.200\n", "line 3: battery '1.200' could be"},
         {"id;battery\na;9,5\nb;1.200\nc;9.5\n", "line 3: battery '1.200' could be"},
         {"id;x;y\na;21.512.345;1\n", "x '21.512.345' is not a number"},
         {"id;x;y\na;1 2;1\n", "x '1 2' is not a number"}});
}

TEST(SiteFile, WithNoHeaderTheColumnsAreToldByWhatTheyHold)
{
    const auto read = [](const std::string& content) {
        const std::string note = LoadSites(content).notes.back();
        return note.substr(0, note.find("; --sensorColumns"));
    };
    const std::string start = "'in.csv' has no header, so its columns are read as ";
    EXPECT_EQ(read("10 20\n3.5 4\n"), start + "x, y");
    EXPECT_EQ(read("1 10 20\n2 30 40\n4 50 60\n"), start + "id, x, y");
    EXPECT_EQ(read("1.0e+00 2.15e+01 2.3e+01\n2.0e+00 2.45e+01 2.0e+01\n"), start + "id, x, y");
    EXPECT_EQ(read("101 1.5 2.5\n305 3 4\n"), start + "id, x, y");
    EXPECT_EQ(read("1.5 2 0\n3 4 0\n"), start + "x, y, z");
    EXPECT_EQ(read("a 1.5 2 0\nb 3 4 0\n"), start + "id, x, y, z");
    EXPECT_THAT(LoadSites("Our lab\n1 10 20\n").notes[0],
                HasSubstr("line 1: 'Our lab' is skipped"));
    ExpectRefusals(
        {{"10 20 0\n70 40 0\n", "line 1: with no header, it is not clear"},
         {"0 0 0\n1 0 0\n2 0 0\n", "not clear"},
         {"1 5 6\n1 7 8\n", "not clear"},
         {"1.5 2 1\n3 4 2\n5 6 3\n", "not clear"},
         {"1,60\n2,30\n3,70\n", "not clear"},
         {"0,1,2\n1,21.5,23\n2,4,5\n", "line 1: this could be a row, or the column numbers"},
         {",0,1\n0,21.5,23\n1,4,5\n", "the column numbers"},
         {"a,1,2,3,4\n", "these 5 columns"},
         {"east,north\n1.5,2\n", "line 1: a position needs both"},
         {"a,1\nb,3,4\nc,5,6\n", "line 1: a row should have 3 fields"},
         {"a,one,2\nb,3,4\nc,5,6\n", "line 1: x 'one' is not a number"},
         {"#1,1,2\nb,3,4\n", "line 1: this is either a comment or a row"}});
}

TEST(SiteFile, LatitudeAndLongitudeAreReadInTheirUsualSpellings)
{
    for (const char* content : {"id,lat,lon\na,-37.875,-122.2625\n",
                                "Longitude (deg);Latitude (\u00B0N)\n-122,2625;-37,875\n",
                                "name,Lat,Lng\na,37.875 S,W122.2625\n",
                                "lat,long\n37\u00B052'30\"S,122\u00B0 15.75' W\n"})
    {
        EXPECT_THAT(LoadSites(content).locations,
                    ElementsAre(FieldsAre(-37.875, DoubleNear(-122.2625, 1e-13), 0)))
            << content;
    }
    ExpectRefusals({{"lat,lon\n-122.3,37.9\n", "line 2: lat '-122.3' is not an angle from -90"},
                    {"lat,lon\n37.9E,122.3\n", "not an angle"},
                    {"lat,lon\n-37.9S,122.3\n", "not an angle"},
                    {"lat,lon\n37 61,122\n", "not an angle"},
                    {"lat,lon\n3752.50,12215.75\n", "not an angle"},
                    {"lat (rad),lon (rad)\n1,1\n", "must be in degrees"},
                    {"lat,lon (W)\n1,1\n", "must be in degrees"},
                    {"id,X,Y\na,-122.2625,37.875\nb,-122.2631,37.8755\n", "as degrees would"},
                    {"X,Y\n-122.262,37.875\n-122.265,37.879\n", "as degrees would"},
                    {"1,37.8751,-122.2625\n2,37.8755,-122.2631\n", "as degrees would"}});
    EXPECT_EQ(LoadSites("x_m,y_m\n22.2625,37.875\n22.2631,37.8755\n").positions.size(), 2U);
}

TEST(SiteFile, AFaultIsNamedWithItsFileAndLine)
{
    ExpectRefusals({
        {"", "'in.csv' is empty"},
        {"id,x,y\n", "no sensors"},
        {"hello\n", "line 1: expected a header"},
        {"id,x\na,1\n", "both an x and a y"},
        {"id,x,y,X\n", "two columns are called x"},
        {"id,x,y,z (yd)\n", "lengths must be in"},
        {"id,x,y (cm)\n", "give 'x' its unit too"},
        {"id,x_ft,y_ft,range\n", "give 'range' its unit too"},
        {"id,battery (MJ)\n", "mega or milli"},
        {"id,x,y\na,1,2\nGrand Total,1,2\n", "a row of totals"},
        {"id,battery (%)\n", "batteries must be in"},
        {"id,x,y\na,1,2\n\na,3,4\n", "'in.csv', line 4: the id 'a' is used twice, first on line 2"},
        {"id,x,y\n,1,2\n", "line 2: the id is blank"},
        {"id,x,y\na,1\n", "line 2: the header has 3 fields and this row has 2"},
        {"id,x,y,\na,1,5,2\n", "this row has 4; text with a comma, and decimal commas"},
        {"id,x,y\na,,2\n", "line 2: x is blank"},
        {"id,x,y\na,1,nan\n", "y 'nan' is not a finite number"},
        {"id,x,y\na,1,1e999\n", "y '1e999' is not a finite number"},
        {"id,battery\na,-1\n", "battery '-1' is negative"},
        {"id,x,y,n\na,1,2,\"\n\"\n\"b,1,2\n", "line 4: a quote is never closed"},
        {"id,x,y\n\"a\"b,1,2\n", "closing quote"},
        {"id,x,y,n\na,1,2,\"\nb,3,4,\"\n", "line 2: a quoted field seems to swallow"},
        {"id,x,y\na,1,2\nTotal,1,2\n", "line 3: 'Total' looks like"},
        {"id,x,y\n#1,1,2\n", "either a comment or a row"},
        {"a,1,2\nid,x,y\nz,3,4\n", "line 1: this looks like a row, but stands above"},
        {"id,x,y\na,1,2\nid,x,y\n", "line 3: the header appears a second time"},
        {"PK\3\4\0\0"s, "Save As > CSV"},
        {"\xD0\xCF\x11\xE0\0"s, "an Excel workbook"},
        {"MATLAB 5.0 MAT-file", "writematrix"},
        {"<?xml version", "read as XML"},
        {"id,x,y\na,1,2\0\n"s, "line 2: a zero byte"},
        {"\xFF\xFEi\0d"s, "the UTF-16 is damaged"},
    });
    EXPECT_THAT([] { ReadTextFile("none.csv"); }, IsRefused("'none.csv': No such file"));
    EXPECT_THAT([] { ReadTextFile("."); }, IsRefused("Is a directory"));
    EXPECT_THAT([] { ReadTextFile("/dev/zero"); }, IsRefused("binary"));
}

TEST(SiteFile, OneSensorPastTheLimitIsRefused)
{
    std::string content = "x,y\n";
    for (uint32_t row = 0; row <= CoverageMap::MAX_SENSORS; ++row)
    {
        content += "1,2\n";
    }
    EXPECT_THAT([&] { LoadSites(content); }, IsRefused("more than 1000000 sensors"));
}

} // namespace
} // namespace ns3::wsn
