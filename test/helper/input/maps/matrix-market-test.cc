// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/maps/coverage-file.h"
#include "test/support/encodings.h"
#include "test/support/fixture.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <random>

namespace ns3::wsn
{
namespace
{

using Bits = std::vector<std::vector<bool>>;

Bits
ReadMarket(const std::string& text,
           std::optional<MatrixRows> rows = {},
           const FileOptions& options = {})
{
    const CoverageMap map = ReadCoverageFile(DecodeText("in", text), {}, rows, options).map;
    Bits bits(map.GetSensorCount(), std::vector<bool>(map.GetTargetCount()));
    for (uint32_t sensor = 0; sensor < bits.size(); ++sensor)
    {
        for (const uint32_t target : map.GetTargets(sensor))
        {
            bits[sensor][target] = true;
        }
    }
    return bits;
}

/** @return the matrix as an array, and by coordinates in a random order */
std::vector<std::string>
WriteMarket(const Bits& bits, bool symmetric, std::mt19937& random)
{
    const std::string rest = std::string(symmetric ? " symmetric" : " general") + "\n% 門\n" +
                             std::to_string(bits.size()) + " " + std::to_string(bits[0].size());
    std::string array = "%%MatrixMarket matrix array real" + rest + "\n";
    std::vector<std::string> entries;
    for (std::size_t column = 0; column < bits[0].size(); ++column)
    {
        for (std::size_t row = symmetric ? column : 0; row < bits.size(); ++row)
        {
            array += bits[row][column] ? "1.0e+00\n" : "0\n";
            if (bits[row][column])
            {
                entries.push_back(std::to_string(row + 1) + "\t" + std::to_string(column + 1) +
                                  "\n");
            }
        }
    }
    std::shuffle(entries.begin(), entries.end(), random);
    std::string pattern = "%%matrixmarket MATRIX coordinate pattern" + rest + " " +
                          std::to_string(entries.size()) + "\n";
    for (const std::string& entry : entries)
    {
        pattern += entry;
    }
    return {array,
            pattern,
            boost::replace_all_copy(pattern, "\n", " \r\n\r\n"),
            ToUtf16("\uFEFF" + array, false)};
}

TEST(MatrixMarket, RandomMatricesReadBack)
{
    std::mt19937 random(1);
    for (int round = 0; round < 60; ++round)
    {
        const bool symmetric = round % 2 == 0;
        const std::size_t rows = 1 + random() % 6;
        Bits bits(rows, std::vector<bool>(symmetric ? rows : 1 + random() % 6));
        Bits turned(bits[0].size(), std::vector<bool>(rows));
        for (std::size_t row = 0; row < rows; ++row)
        {
            for (std::size_t column = 0; column < turned.size(); ++column)
            {
                const bool bit =
                    symmetric && column < row ? turned[row][column] : random() % 3 == 0;
                bits[row][column] = bit;
                turned[column][row] = bit;
            }
        }
        for (const std::string& text : WriteMarket(bits, symmetric, random))
        {
            EXPECT_EQ(ReadMarket(text), bits) << text;
            EXPECT_EQ(ReadMarket(text, MatrixRows::TARGETS), turned) << text;
        }
    }
}

TEST(MatrixMarket, OtherValuesAreLinksOnlyIfTheUserSaysSo)
{
    const std::string text =
        "%%MatrixMarket matrix coordinate real general\n1 2 2\n1 1 0\n1 2 -0.3\n";
    EXPECT_THAT([&] { ReadMarket(text); }, IsRefused("give --coverageColumns=sensor,target"));
    EXPECT_EQ(ReadMarket(text, {}, {{"sensor", "target"}, {}}), (Bits{{false, true}}));
    EXPECT_EQ(ReadMarket(text, {}, {{"target", "sensor", "-"}, {}}), (Bits{{false}, {true}}));
    EXPECT_THAT(
        [&] {
            ReadMarket(text, MatrixRows::TARGETS, {{"sensor", "target"}, {}});
        },
        IsRefused("contradicts"));
    EXPECT_THAT([&] { ReadMarket(text, {}, {{}, LineRange{2, {}}}); }, IsRefused("read whole"));
}

TEST(MatrixMarket, AFaultIsNamed)
{
    const std::vector<std::pair<std::string, std::string>> faults{
        {"coordinate complex general\n1 1 0\n", "line 1: "},
        {"coordinate real skew-symmetric\n1 1 0\n", "general or symmetric"},
        {"coordinate pattern general\n", "where its size should be"},
        {"coordinate pattern symmetric\n2 3 0\n", "square"},
        {"coordinate pattern general\n2 2 2\n1 1\n", "after 1 of its 2 entries"},
        {"coordinate pattern general\n2 2 1\n1 1\n2 2\n",
         "line 4: read as Matrix Market, it goes on"},
        {"coordinate pattern general\n2 2 1\n0 1\n", "line 3: "},
        {"coordinate pattern general\n2 2 1\n1 3\n", "line 3: "},
        {"coordinate integer general\n2 2 1\n1 2\n", "should have 3 numbers"},
        {"array real general\n4000000000 4000000000\n", "line 2: "}};
    for (const auto& fault : faults)
    {
        EXPECT_THAT([&] { ReadMarket("%%MatrixMarket matrix " + fault.first); },
                    IsRefused(fault.second))
            << fault.first;
    }
}

} // namespace
} // namespace ns3::wsn
