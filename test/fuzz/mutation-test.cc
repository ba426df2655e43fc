// SPDX-License-Identifier: GPL-2.0-only

#include "fuzz-targets.h"

#include <gtest/gtest.h>

#include <random>
#include <vector>

namespace ns3::wsn
{
namespace
{

TEST(Fuzz, SeededMutationsOfGoodInputAreReadOrRefused)
{
    const std::vector<std::string> seeds{
        "Lab\nid;x (m);y;battery\n\"a\";1,5;2;3mAh\nb;1.000,5;4;5\n",
        "lat lon\n37\u00B052'N -122.5\n",
        "1 2.5 3\n2 4 5\n",
        "sensor,target\na,b\n,c\n",
        ",t1,t2\ns1,1,0\ns2,0,1\n",
        "2 2\n1 1\n1 1\n2 1 2\n",
        "\00220\n\006120\n\007500x50\n\011true\n"};
    const std::string pieces = "\n\r\t ,;\"#%'.-0129ex(\xC2\xFF";
    std::mt19937 random(1);
    for (int round = 0; round < 1500; ++round)
    {
        std::string bytes = seeds[round % seeds.size()];
        for (uint32_t edits = 1 + random() % 3; edits > 0; --edits)
        {
            const std::size_t at = random() % (bytes.size() + 1);
            const std::size_t removed = random() % 3;
            const std::size_t added = random() % 2;
            bytes.replace(at, removed, added, pieces[random() % pieces.size()]);
        }
        SCOPED_TRACE(bytes);
        EXPECT_NO_THROW(FuzzSites(bytes));
        EXPECT_NO_THROW(FuzzCoverage(bytes));
        EXPECT_NO_THROW(FuzzOptions(bytes));
    }
}

} // namespace
} // namespace ns3::wsn
