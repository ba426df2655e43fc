// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_FIXTURE_H
#define WSN_TEST_FIXTURE_H

#include "helper/support/temporary-folder.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** Matches a callable that throws std::invalid_argument with the given words. */
inline auto
IsRefused(const std::string& words)
{
    return testing::ThrowsMessage<std::invalid_argument>(testing::HasSubstr(words));
}

/** Runs a test in an empty folder of its own, and resets ns-3 afterwards. */
class Sandbox : public testing::Test
{
  protected:
    using CsvRow = std::map<std::string, std::string>;

    void SetUp() override;
    void TearDown() override;

    /** @return the name */
    static std::string WriteFile(const std::string& name, const std::string& content);
    static std::string ReadFile(const std::string& name);

    /** Reads a CSV file that has no line break within a field. */
    static std::vector<CsvRow> ReadCsv(const std::string& name);

  private:
    std::filesystem::path m_home;
    TemporaryFolder m_folder;
};

/** @return the path of a file under WSN_DATA_DIR; empty if that is not set */
std::string FindData(const std::string& name);

} // namespace ns3::wsn

#endif // WSN_TEST_FIXTURE_H
