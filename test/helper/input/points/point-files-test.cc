// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/sites/site-file.h"
#include "test/support/encodings.h"
#include "test/support/fixture.h"
#include "test/support/test-files.h"

#include <boost/algorithm/string/replace.hpp>

namespace ns3::wsn
{
namespace
{

using boost::replace_all_copy;
using testing::Contains;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;

std::string
GetSample(const std::string& name)
{
    return ReadTextFile(FindTestFile("samples/" + name)).text;
}

Sites
LoadPoints(const std::string& content,
           const std::string& columns = "",
           const std::string& lines = "")
{
    return ReadSensorFile(DecodeText("in", content),
                          3,
                          {columns.empty() ? std::vector<std::string>() : ParseColumns(columns),
                           lines.empty() ? std::nullopt : std::optional(ParseLines(lines))});
}

/** @return the text as various programs save it */
std::vector<std::string>
SaveEveryWay(const std::string& text)
{
    return {text,
            "\uFEFF" + text,
            "\n\n" + text.substr(0, text.size() - 1),
            replace_all_copy(text, "\n", "\r\n"),
            replace_all_copy(text, "\n", "\r"),
            replace_all_copy(text, "\n", " \t\n\n"),
            ToUtf16("\uFEFF" + text, false),
            ToUtf16(text, true)};
}

std::string
MakeFeature(const std::string& properties, const std::string& coordinates)
{
    return R"({"type":"Feature","properties":{)" + properties +
           R"(},"geometry":{"type":"Point","coordinates":[)" + coordinates + "]}}";
}

std::string
Repeat(const std::string& text, int times)
{
    std::string all;
    for (int i = 0; i < times; ++i)
    {
        all += text;
    }
    return all;
}

TEST(PointFiles, MapsGiveTheSameSitesHoweverTheyAreSaved)
{
    for (const char* name : {"geojson/sites.geojson", "gpx/sites.gpx", "kml/sites.kml"})
    {
        for (const char* id : {"door", "Tür 1", "門", "дверь, 'новая'", "باب"})
        {
            for (const std::string& bytes :
                 SaveEveryWay(replace_all_copy(GetSample(name), "door", id)))
            {
                SCOPED_TRACE(bytes);
                const Sites sites = LoadPoints(bytes);
                EXPECT_THAT(sites.ids.GetIds(), ElementsAre(id, "hall", "yard"));
                EXPECT_THAT(sites.locations,
                            ElementsAre(FieldsAre(37.875, -122.25, 0),
                                        FieldsAre(37.8755, -122.2505, 0),
                                        FieldsAre(37.876, -122.251, 0)));
                EXPECT_THAT(sites.batteries, ElementsAre(7200, 90, 0));
                EXPECT_THAT(sites.ranges, ElementsAre(30, 40.5, 5));
                EXPECT_THAT(
                    sites.notes,
                    ElementsAre(HasSubstr("leaves out 1"), HasSubstr("ignored: 'altitude'")));
            }
        }
        EXPECT_EQ(LoadPoints(replace_all_copy(GetSample(name), "door", "T\xFCr")).ids.GetIds()[0],
                  "Tür");
    }
}

TEST(PointFiles, SoDoOtherSimulatorsFiles)
{
    for (const char* name :
         {"cooja/beside-types.csc", "cooja/within-types.csc", "ns2/moving.tcl", "tsplib/solid.vrp"})
    {
        for (const std::string& bytes : SaveEveryWay(GetSample(name)))
        {
            SCOPED_TRACE(bytes);
            const Sites sites = LoadPoints(bytes);
            EXPECT_THAT(sites.ids.GetIds(), ElementsAre("1", "2", "10"));
            EXPECT_THAT(
                sites.positions,
                ElementsAre(FieldsAre(1.5, -2, 0), FieldsAre(30, 40, 3), FieldsAre(0.125, 7, 0)));
        }
    }
    EXPECT_THAT(LoadPoints(GetSample("ns2/moving.tcl")).notes, Contains(HasSubstr("2 movements")));
    EXPECT_THAT(LoadPoints(GetSample("cooja/within-types.csc")).notes,
                Contains(HasSubstr("points 1:1 under 'Sink', then 2:3")));
    EXPECT_EQ(LoadPoints("$a\u00A0set X_\u00A01\n$a set\u00A0Y_ 2\n").positions.at(0).y, 2);
    EXPECT_THAT(LoadPoints("$門 set X_ 1\n$門 set Y_ 2\n").ids.GetIds(), ElementsAre("門"));
}

TEST(PointFiles, TheDecimalsOfTsplibsGeoAreMinutes)
{
    EXPECT_THAT(LoadPoints(GetSample("tsplib/minutes.tsp")).locations,
                ElementsAre(FieldsAre(DoubleNear(52.5, 1e-9), DoubleNear(-13.25, 1e-9), 0),
                            FieldsAre(DoubleNear(52.75, 1e-9), DoubleNear(-13.1, 1e-9), 0)));
    EXPECT_EQ(LoadPoints(replace_all_copy(GetSample("tsplib/minutes.tsp"), "GEO", "GEOM"))
                  .locations[0]
                  .latitude,
              52.3);
}

TEST(PointFiles, GeoJsonIsInDegreesUnlessItOrTheUserSaysOtherwise)
{
    const auto inSystem = [](const std::string& name) {
        return R"({"crs":{"properties":{"name":")" + name + R"("}},"features":[)" +
               MakeFeature(R"("range":5)", "1113194.9,8399737.9") + "]}";
    };
    EXPECT_THAT(LoadPoints(inSystem("urn:ogc:def:crs:EPSG::3857")).locations,
                ElementsAre(FieldsAre(DoubleNear(60, 1e-6), DoubleNear(10, 1e-6), 0)));
    EXPECT_THAT([&] { LoadPoints(inSystem("EPSG:32632")); },
                IsRefused("'EPSG:32632'; give --sensorColumns=id,x_m,y_m,-,range if"));
    EXPECT_THAT([&] { LoadPoints(inSystem("")); }, IsRefused("--sensorColumns=id,x_m,y_m"));
    const Sites sites = LoadPoints(inSystem("EPSG:32632"), "id,x_m,y_m,-,range");
    EXPECT_THAT(sites.positions, ElementsAre(FieldsAre(1113194.9, 8399737.9, 0)));
    EXPECT_THAT(sites.ranges, ElementsAre(5));
    EXPECT_THAT([] { LoadPoints(MakeFeature("", "37.5,-122")); }, IsRefused("lat,lon"));
    EXPECT_THAT(LoadPoints(MakeFeature("", "37.5,-122,9"), "id,lat,lon,z").locations,
                ElementsAre(FieldsAre(37.5, -122, 9)));
}

TEST(PointFiles, IdsComeFromWhatTellsThePointsApart)
{
    const auto getIds = [](const std::string& first, const std::string& second) {
        return LoadPoints("[" + MakeFeature(first, "1,2") + "," + MakeFeature(second, "1,2") + "]")
            .ids.GetIds();
    };
    EXPECT_THAT(getIds(R"("name":"a","ID":7)", R"("name":"b","ID":8)"), ElementsAre("7", "8"));
    EXPECT_THAT(getIds(R"("name":"NA","id":7)", R"("name":"#\"\u95e8","id":7)"),
                ElementsAre("NA", "#\"门"));
    EXPECT_THAT(getIds(R"("name":"a")", R"("name":"a ")"), ElementsAre("1", "2"));
    EXPECT_THAT(getIds(R"("name":"a")", R"("name":null)"), ElementsAre("1", "2"));
    EXPECT_THAT(getIds(R"("name":"a")", R"("name":"b\n  c")"), ElementsAre("a", "b c"));
    EXPECT_THAT(
        LoadPoints(R"({"type":"MultiPoint","id":"m","coordinates":[[1,2],[1,3]]})").ids.GetIds(),
        ElementsAre("m-1", "m-2"));
    EXPECT_THAT(
        LoadPoints("<gpx><rte><rtept lat='1' lon='2'><name>a&amp;b</name></rtept></rte></gpx>")
            .ids.GetIds(),
        ElementsAre("a&b"));
    EXPECT_THAT(LoadPoints("{1F},1.5,2\n[a],3,4\n").ids.GetIds(), ElementsAre("{1F}", "[a]"));
    EXPECT_THAT(LoadPoints("<a>,1.5,2\n").ids.GetIds(), ElementsAre("<a>"));
}

TEST(PointFiles, TheLinesOfADocumentAreItsPoints)
{
    const auto folder = [](const std::string& name, const std::string& y) {
        std::string text = "<k:Folder><k:name>" + name + "</k:name>";
        for (const std::string x : {"1", "2"})
        {
            text.append("<k:Placemark><k:name>p")
                .append(x)
                .append("</k:name><k:Point><k:coordinates>")
                .append(x)
                .append(",")
                .append(y)
                .append("</k:coordinates></k:Point></k:Placemark>");
        }
        return text + "</k:Folder>";
    };
    const std::string kml =
        "<k:kml>" + folder("Targets", "5") + folder("Sensors", "6") + "</k:kml>";
    EXPECT_THAT([&] { LoadPoints(kml); }, IsRefused("choose the sensors with --sensorLines=3:4"));
    const Sites sites = LoadPoints(kml, "", "3:4");
    EXPECT_THAT(sites.ids.GetIds(), ElementsAre("p1", "p2"));
    EXPECT_THAT(sites.locations, ElementsAre(FieldsAre(6, 1, 0), FieldsAre(6, 2, 0)));
    EXPECT_THAT([&] { LoadPoints(kml, "", "3:5"); }, IsRefused("which has 4 points"));
    EXPECT_THAT([&] { LoadPoints(kml, "", "5:"); }, IsRefused("which has 4 points"));
    EXPECT_THAT([&] { LoadPoints(kml, "id,lon,lat,z,range"); }, IsRefused("names more"));

    EXPECT_THAT(LoadPoints(GetSample("tsplib/demo.tsp"), "", "7:8").ids.GetIds(),
                ElementsAre("2", "3"));
    EXPECT_THAT(LoadPoints(GetSample("ns2/two.tcl"), "", "4:").ids.GetIds(), ElementsAre("1"));
}

TEST(PointFiles, NothingOutsideTheFileIsReadAndNestingIsLimited)
{
    const std::string gpx = "<gpx><wpt lat='1' lon='2'><name>&x;</name></wpt></gpx>";
    EXPECT_THAT([&] { LoadPoints("<!DOCTYPE gpx [<!ENTITY x SYSTEM 'secret.txt'>]>" + gpx); },
                IsRefused("declares entities"));
    EXPECT_THAT(LoadPoints("<!DOCTYPE gpx SYSTEM 'gpx.dtd'>" + gpx).ids.GetIds(),
                ElementsAre("&x;"));
    constexpr int DEEP = 200'000;
    EXPECT_THAT([] { LoadPoints(Repeat("[", DEEP)); }, IsRefused("nested more than 64 deep"));
    EXPECT_THAT([] { LoadPoints(Repeat(R"({"]\"}":)", DEEP)); }, IsRefused("nested more"));
    // Each of these opens an element in Boost's eyes.
    for (const char* tag :
         {"<a>", "<a b='/>'>", R"(<a b"="x">"/>)", R"(<a="x>"/>)", "<a><!--></a>-->"})
    {
        EXPECT_THAT([&] { LoadPoints("<kml>" + Repeat(tag, DEEP)); }, IsRefused("line 1: ")) << tag;
    }
}

TEST(PointFiles, AFaultIsNamed)
{
    const std::string tsp = GetSample("tsplib/demo.tsp");
    const std::vector<std::pair<std::string, std::string>> faults{
        {GetSample("geojson/sites.geojson").substr(0, 300), "ends too early"},
        {"{\"a\":\n,}", "line 2: the JSON is not valid"},
        {R"({"a":1e999})", "too large"},
        {R"({"sensors":[1,2]})", "no feature or geometry of GeoJSON"},
        {"[[1,2],[3,4]]", "no feature or geometry"},
        {R"({"type":"Polygon","coordinates":[]})", "no points; this leaves out 1 shape"},
        {MakeFeature("", "1"), "point 1: '[1]' is no pair"},
        {MakeFeature("", "1,null"), "point 1: lat is blank"},
        {MakeFeature(R"("range":"far")", "1,2"), "point 1: range"},
        {GetSample("gpx/sites.gpx").substr(0, 400), "cut off"},
        {"<gpx>\n<wpt></trk></gpx>", "line 2: read as XML, the end of 'trk'"},
        {"<gpx></gpx><gpx></gpx>", "more than one document"},
        {"<gpx><trk/></gpx>", "only tracks"},
        {"<gpx><wpt lat='91' lon='0'/></gpx>", "point 1: lat"},
        {"<kml><Placemark><Point><coordinates>9,1,48,7</coordinates></Point></Placemark></kml>",
         "decimal points"},
        {"<kml><Document><NetworkLink/></Document></kml>", "1 link to other files"},
        {"<simconf><simulation><mote/></simulation></simconf>", "no position"},
        {"<?xml version='1.0'?><Workbook/>", "export the table as CSV"},
        {"$n(0) set X_ 1\n", "line 1: 'n(0)' is not given both"},
        {"$n(0) set X_ 1\n$n(0) set Y_ 1\n$ns at 1 \"$n(1) setdest 1 2 3\"\n", "line 3: 'n(1)'"},
        {"for {set i 0} {$i < 9} {incr i} {\n$n($i) set X_ 0\n}\n",
         "line 2: this position is no plain"},
        {"$n([expr $i + 1]) set X_ 2\n", "Tcl is not run"},
        {"<gpx><wpt lat='1' lon='2'><name>\xC4\xE2\xE5\xF0\xFC</name></wpt></gpx>",
         "save the file as UTF-8"},
        {"$n(0) set X_ [expr 2*3]\n", "Tcl is not run"},
        {replace_all_copy(tsp, "4 70 60\n", ""), "has 3 nodes, and its DIMENSION is '4'"},
        {replace_all_copy(tsp, "35 40", "35,5 40"), "line 7: read as TSPLIB"},
        {tsp + tsp, "a second TSPLIB instance"},
        {replace_all_copy(tsp, "NODE_COORD", "EDGE_WEIGHT"), "no NODE_COORD_SECTION"},
        {GetSample("matrix-market/pattern.mtx"), "give it as --coverageFile"}};
    for (const auto& fault : faults)
    {
        EXPECT_THAT([&] { LoadPoints(fault.first); }, IsRefused(fault.second)) << fault.first;
    }
}

} // namespace
} // namespace ns3::wsn
