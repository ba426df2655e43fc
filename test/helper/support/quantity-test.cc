// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "test/support/fixture.h"

namespace ns3::wsn
{
namespace
{

TEST(Quantity, ReadsUnits)
{
    EXPECT_EQ(ParseJoules("18720J", 3), 18720);
    EXPECT_EQ(ParseJoules("2000mAh", 3), 21600);
    EXPECT_EQ(ParseJoules("2000 mAh", 1.5), 10800);
    EXPECT_EQ(ParseJoules("5Wh", 3), 18000);
    EXPECT_EQ(ParseJoules("1", 3), 1);
    EXPECT_EQ(ParseAmperes("5.1uA"), 5.1e-6);
    EXPECT_EQ(ParseAmperes("19.5mA"), 0.0195);
    EXPECT_EQ(ParseMeters("0.25km"), 250);
    EXPECT_EQ(ParseVolts("3.3V"), 3.3);
    EXPECT_EQ(ParseTime("0.1s"), MilliSeconds(100));
    EXPECT_EQ(ParseTime("1.1h"), Minutes(66));
    EXPECT_EQ(ParseTime("+30d"), Hours(720));
    EXPECT_EQ(ParseTime("90"), Seconds(90));
    EXPECT_EQ(ParseArea("500x20.5").y, 20.5);
    EXPECT_EQ(ParseArea("1x2x3").z, 3);
}

TEST(Quantity, ReadsLongTimesToTheNanosecond)
{
    // No double is within a nanosecond of these.
    EXPECT_EQ(ParseTime("1000.1d"), Hours(24000) + Minutes(144));
    EXPECT_EQ(ParseTime("100.1y"), Hours(876876));
}

TEST(Quantity, ReadsWholeNumbersInAnySpelling)
{
    EXPECT_EQ(ParseCount("100.0", 1, 1000), 100U);
    EXPECT_EQ(ParseCount("1e3", 1, 1000), 1000U);
    EXPECT_EQ(ParseCount("18446744073709551615", 0, UINT64_MAX), UINT64_MAX);
    for (const char* text : {"", "1e3x", "1.5", "-1", "0", "1001", "nan", "0x10", "1 ", "+-1"})
    {
        EXPECT_THAT([&] { ParseCount(text, 1, 1000); }, IsRefused(Quote(text)));
    }
}

TEST(Quantity, RefusesWhatItWouldHaveToGuess)
{
    EXPECT_THAT([] { ParseTime("5m"); }, IsRefused("ns, us, ms, s, min, h, d, y"));
    EXPECT_THAT([] { ParseTime("300y"); }, IsRefused("292 years"));
    EXPECT_THAT([] { ParseJoules("-5J", 3); }, IsRefused("negative"));
    EXPECT_THAT([] { ParseJoules("1e308Wh", 3); }, IsRefused("too large"));
    EXPECT_THAT([] { ParseAmperes("infA"); }, IsRefused("finite"));
    EXPECT_THAT([] { ParseVolts("0"); }, IsRefused("above 0"));
    EXPECT_THAT([] { ParseNumber("1,5"); }, IsRefused("with a point"));
    EXPECT_THAT([] { ParseFlag("maybe"); }, IsRefused("neither"));
    for (const char* text : {"500", "500x", "0x5", "1x2x3x4", "-1x2"})
    {
        EXPECT_THAT([&] { ParseArea(text); }, IsRefused(Quote(text) + " is not an area"));
    }
}

TEST(Quantity, WritesWhatItReads)
{
    EXPECT_EQ(FormatNumber(100000), "100000");
    EXPECT_EQ(FormatNumber(ToSeconds(MicroSeconds(1024))), "0.001024");
    for (const char* text : {"5.1uA", "1.8mA", "0A", "2A", "0.123456789mA"})
    {
        EXPECT_EQ(ParseAmperes(FormatAmperes(ParseAmperes(text))), ParseAmperes(text));
    }
    for (const Time& time :
         {Hours(5), Seconds(60), NanoSeconds(1), Hours(87600) + MilliSeconds(100)})
    {
        EXPECT_EQ(ParseTime(FormatTime(time)), time);
    }
}

TEST(Prose, NamesTheFirstFiveAndCountsTheRest)
{
    const auto name = [](std::size_t i) { return std::to_string(i); };
    EXPECT_EQ(ListFirstFew(5, name), "0, 1, 2, 3, 4");
    EXPECT_EQ(ListFirstFew(7, name), "0, 1, 2, 3, 4 and 2 more");
}

TEST(Prose, GivesAWaitInWholeUnits)
{
    EXPECT_EQ(DescribeWait(0.2), "1 s");
    EXPECT_EQ(DescribeWait(99.7), "100 s");
    EXPECT_EQ(DescribeWait(100), "2 min");
    EXPECT_EQ(DescribeWait(20'000), "6 h");
}

} // namespace
} // namespace ns3::wsn
