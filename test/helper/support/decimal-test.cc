// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/decimal.h"

#include <gtest/gtest.h>

#include <array>
#include <charconv>
#include <cmath>
#include <cstring>
#include <random>

namespace ns3::wsn
{
namespace
{

TEST(Decimal, WritesTheShortestForm)
{
    EXPECT_EQ(FormatNumber(0), "0");
    EXPECT_EQ(FormatNumber(-0.0), "-0");
    EXPECT_EQ(FormatNumber(18720), "18720");
    EXPECT_EQ(FormatNumber(0.1 + 0.2), "0.30000000000000004");
    EXPECT_EQ(FormatNumber(1e-6), "0.000001");
    EXPECT_EQ(FormatNumber(-1.5e-7), "-1.5e-07");
    EXPECT_EQ(FormatNumber(1e16 - 2), "9999999999999998");
    EXPECT_EQ(FormatNumber(1e16), "1e+16");
    EXPECT_EQ(FormatNumber(1e23), "1e+23");
    EXPECT_EQ(FormatNumber(0x1p-44), "5.684341886080802e-14"); // not the nearest of 16 digits
    EXPECT_EQ(FormatNumber(0x1p-1074), "5e-324");
    EXPECT_EQ(FormatNumber(-HUGE_VAL), "-inf");
}

TEST(Decimal, ReadsWhatLeadsAText)
{
    EXPECT_EQ(ReadLeadingNumber("-.5e1kg").value, -5);
    EXPECT_EQ(ReadLeadingNumber("-.5e1kg").size, 5U);
    EXPECT_EQ(ReadLeadingNumber("5e+").size, 1U);
    EXPECT_EQ(ReadLeadingNumber("0x10").size, 1U);
    EXPECT_EQ(ReadLeadingNumber("9007199254740993").value, 0x1p53); // a tie goes to the even one
    EXPECT_EQ(ReadLeadingNumber("9007199254740993.0000000000000000001").value, 0x1p53 + 2);
    EXPECT_EQ(ReadLeadingNumber("0e99999999999999999999").value, 0);
    for (const char* text : {"", "-", ".", "+1", " 1", "e5", ".inf"})
    {
        EXPECT_EQ(ReadLeadingNumber(text).size, 0U) << text;
    }
    for (const char* text : {"1e309", "2e-324", "-Inf", "nan", "1e99999999999999999999"})
    {
        EXPECT_FALSE(std::isfinite(ReadLeadingNumber(text).value)) << text;
    }
}

// Stored sweeps have keys that were spelled by these functions of the standard library.
#ifdef __cpp_lib_to_chars

void
ExpectStandardWriting(double value)
{
    const double size = std::abs(value);
    const bool plain = size == 0 || (size >= 1e-6 && size < 1e16);
    std::array<char, 64> text{};
    std::to_chars(text.data(),
                  text.data() + text.size(),
                  value,
                  plain ? std::chars_format::fixed : std::chars_format::scientific);
    ASSERT_EQ(FormatNumber(value), text.data());
    if (std::isfinite(value))
    {
        ASSERT_EQ(ReadLeadingNumber(text.data()).value, value);
    }
}

TEST(Decimal, WritesAsTheStandardLibraryDoes)
{
    for (int power = -1074; power <= 1023; ++power)
    {
        for (const double base : {std::ldexp(1, power), std::pow(10, power / 3)})
        {
            ExpectStandardWriting(base);
            ExpectStandardWriting(std::nextafter(base, 0));
            ExpectStandardWriting(std::nextafter(base, HUGE_VAL));
        }
    }
    std::mt19937_64 random(1);
    for (int i = 0; i < 20000 && !HasFailure(); ++i)
    {
        const uint64_t bits = random();
        double any = 0;
        std::memcpy(&any, &bits, sizeof(any));
        ExpectStandardWriting(any);
        const auto whole = static_cast<double>(bits >> (random() % 64));
        ExpectStandardWriting(whole / std::pow(10, random() % 20));
        ExpectStandardWriting(std::ldexp(whole, -static_cast<int>(random() % 60)));
    }
}

TEST(Decimal, ReadsAsTheStandardLibraryDoes)
{
    const std::array pieces{"0",
                            "1",
                            "5",
                            "9",
                            "00",
                            "17976931348623158",
                            "24703282292062327",
                            ".",
                            ".",
                            "-",
                            "+",
                            "e",
                            "E",
                            "e-",
                            "e292",
                            "e-340",
                            "e-320",
                            "inf",
                            "NaN",
                            "x",
                            " ",
                            ","};
    std::mt19937 random(1);
    for (int i = 0; i < 100000; ++i)
    {
        std::string text;
        for (auto count = random() % 7; count > 0; --count)
        {
            text += pieces[random() % pieces.size()];
        }
        double value = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        const LeadingNumber number = ReadLeadingNumber(text);
        ASSERT_EQ(number.size, static_cast<std::size_t>(end - text.data())) << text;
        const bool fits = error != std::errc::result_out_of_range && std::isfinite(value);
        ASSERT_EQ(std::isfinite(number.value), fits) << text;
        ASSERT_TRUE(!fits ||
                    (number.value == value && std::signbit(number.value) == std::signbit(value)))
            << text;
    }
}

#endif

} // namespace
} // namespace ns3::wsn
