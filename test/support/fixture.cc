// SPDX-License-Identifier: GPL-2.0-only

#include "fixture.h"

#include "ns3/config.h"
#include "ns3/simulator.h"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace ns3::wsn
{

namespace fs = std::filesystem;

void
Sandbox::SetUp()
{
    m_home = fs::current_path();
    std::string folder = (fs::temp_directory_path() / "wsn-test-XXXXXX").string();
    ASSERT_NE(mkdtemp(folder.data()), nullptr);
    m_folder = folder;
    fs::current_path(m_folder);
}

void
Sandbox::TearDown()
{
    Simulator::Destroy();
    Config::Reset();
    fs::current_path(m_home);
    fs::remove_all(m_folder);
}

std::string
Sandbox::WriteFile(const std::string& name, const std::string& content)
{
    std::ofstream(name, std::ios::binary) << content;
    return name;
}

std::string
Sandbox::ReadFile(const std::string& name)
{
    const std::ifstream file(name, std::ios::binary);
    EXPECT_TRUE(file) << "cannot read " << name;
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

std::vector<Sandbox::CsvRow>
Sandbox::ReadCsv(const std::string& name)
{
    std::istringstream file(ReadFile(name));
    std::string header;
    std::getline(file, header);
    std::vector<CsvRow> rows;
    for (std::string line; std::getline(file, line);)
    {
        EXPECT_EQ(std::count(line.begin(), line.end(), ','),
                  std::count(header.begin(), header.end(), ','));
        std::istringstream names(header);
        std::istringstream values(line);
        CsvRow& row = rows.emplace_back();
        for (std::string column; std::getline(names, column, ',');)
        {
            std::getline(values, row[column], ',');
        }
    }
    return rows;
}

std::string
FindData(const std::string& name)
{
    const char* folder = std::getenv("WSN_DATA_DIR");
    return folder == nullptr || *folder == '\0' ? "" : (fs::path(folder) / name).string();
}

} // namespace ns3::wsn
