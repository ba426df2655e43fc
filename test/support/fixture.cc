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

namespace
{

std::vector<std::string>
SplitCsvLine(const std::string& line)
{
    std::vector<std::string> fields(1);
    bool quoted = false;
    for (std::size_t i = 0; i < line.size(); ++i)
    {
        if (line[i] == ',' && !quoted)
        {
            fields.emplace_back();
        }
        else if (line[i] != '"' || (quoted && line[i + 1] == '"'))
        {
            fields.back() += line[i];
            i += line[i] == '"' ? 1 : 0;
        }
        else
        {
            quoted = !quoted;
        }
    }
    return fields;
}

} // namespace

void
Sandbox::SetUp()
{
    m_home = fs::current_path();
    fs::current_path(m_folder.GetPath());
}

void
Sandbox::TearDown()
{
    Simulator::Destroy();
    Config::Reset();
    fs::current_path(m_home);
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
    std::string line;
    std::getline(file, line);
    const std::vector<std::string> header = SplitCsvLine(line);
    std::vector<CsvRow> rows;
    while (std::getline(file, line))
    {
        const std::vector<std::string> fields = SplitCsvLine(line);
        EXPECT_EQ(fields.size(), header.size()) << line;
        CsvRow& row = rows.emplace_back();
        for (std::size_t i = 0; i < std::min(fields.size(), header.size()); ++i)
        {
            EXPECT_TRUE(row.emplace(header[i], fields[i]).second) << header[i] << " is there twice";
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
