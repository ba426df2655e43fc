// SPDX-License-Identifier: GPL-2.0-only

#include "fuzz-targets.h"
#include "test/support/test-files.h"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <random>
#include <vector>

namespace ns3::wsn
{
namespace
{

std::string
Mutate(std::string bytes, std::mt19937& random)
{
    const std::string pieces = "\n\r\t ,;\"#%'.-0129ex(<[\xC2\xFF";
    for (uint32_t edits = 1 + random() % 3; edits > 0; --edits)
    {
        const std::size_t at = random() % (bytes.size() + 1);
        const std::size_t removed = random() % 3;
        const std::size_t added = random() % 2;
        bytes.replace(at, removed, added, pieces[random() % pieces.size()]);
    }
    return bytes;
}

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
    std::mt19937 random(1);
    for (int round = 0; round < 1500; ++round)
    {
        const std::string bytes = Mutate(seeds[round % seeds.size()], random);
        for (const char* target : {"sites", "coverage", "options"})
        {
            EXPECT_NO_THROW(GetFuzzTargets().at(target)(bytes)) << bytes;
        }
    }
}

TEST(Fuzz, SoAreThoseOfEachSample)
{
    std::size_t samples = 0;
    for (const auto& [name, target] : GetFuzzTargets())
    {
        std::error_code none;
        for (const auto& entry :
             std::filesystem::directory_iterator(FindTestFile("samples/" + name), none))
        {
            std::ifstream file(entry.path());
            const std::string seed(std::istreambuf_iterator<char>(file), {});
            std::mt19937 random(1);
            for (int round = 0; round < 100; ++round)
            {
                const std::string bytes = Mutate(seed, random);
                EXPECT_NO_THROW(target(bytes)) << bytes;
            }
            ++samples;
        }
    }
    EXPECT_GT(samples, 20);
}

} // namespace
} // namespace ns3::wsn
