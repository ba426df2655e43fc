// SPDX-License-Identifier: GPL-2.0-only

#include "helper/programs/commands/commands.h"
#include "test/support/programs.h"
#include "test/support/reference-tables.h"
#include "test/support/test-files.h"

#include <cstdlib>
#include <set>

namespace ns3::wsn
{
namespace
{

/** Holds the manual's reference pages against what the code has. */
class ManualReference : public Programs
{
  protected:
    static std::string LocatePage(const std::string& name)
    {
        return FindTestFile("../doc/wsn-" + name + ".rst");
    }

    static std::string ReadPage(const std::string& name)
    {
        return ReadFile(LocatePage(name));
    }

    /** @return the section of the page that has this title; empty if there is none */
    static std::string ReadSection(const std::string& page, const std::string& title)
    {
        const std::string text = ReadPage(page);
        const std::size_t start = text.find("\n" + title + "\n---");
        const std::size_t body = std::min(text.find("\n\n", start), text.size());
        return text.substr(body, text.find("\n---", body) - body);
    }

    static void ExpectNamed(const std::string& text, const std::string& name)
    {
        EXPECT_NE(text.find("``" + name + "``"), std::string::npos) << name << " is not described";
    }

    static void ExpectKeys(const std::string& text, const Json& object)
    {
        for (const auto& entry : object.items())
        {
            ExpectNamed(text, entry.key());
        }
    }

    static void ExpectColumns(const std::string& text, const std::string& file)
    {
        const std::vector<CsvRow> rows = ReadCsv(file);
        for (const auto& column : rows.at(0))
        {
            ExpectNamed(text, column.first);
        }
    }
};

TEST_F(ManualReference, HasTheTablesThatTheDeclarationsGive)
{
    const std::map<std::string, std::string> pages{{"options", TabulateOptions()},
                                                   {"keys", TabulateKeys()},
                                                   {"attributes", TabulateAttributes()}};
    for (const auto& [name, tables] : pages)
    {
        const std::string begin = ".. generated: begin\n\n";
        std::string page = ReadPage(name);
        ASSERT_THAT(page, testing::HasSubstr(begin)) << name;
        const std::size_t start = page.find(begin) + begin.size();
        const std::size_t length = page.find(".. generated: end\n", start) - start;
        if (std::getenv("WSN_WRITE_MANUAL") != nullptr)
        {
            WriteFile(LocatePage(name), page.replace(start, length, tables));
            continue;
        }
        EXPECT_EQ(page.substr(start, length), tables)
            << "renew the page: WSN_WRITE_MANUAL=1 ./wsn test -R ManualReference";
    }
}

TEST_F(ManualReference, NamesNoOptionThatIsNone)
{
    const std::string page = ReadPage("options");
    std::set<std::string> known{"name", "help", "version", "RngRun", "RngSeed", "PrintAttributes"};
    for (const HelpEntry& option : ListEntries(DescribeSweepCommand()))
    {
        known.insert(option.name);
    }
    for (std::size_t at = page.find("``--"); at != std::string::npos;
         at = page.find("``--", at + 1))
    {
        const std::string name = page.substr(at + 4, page.find_first_of("`=", at + 4) - at - 4);
        EXPECT_TRUE(name.empty() || known.count(name) > 0 || FindOption(name) != nullptr ||
                    name.rfind("ns3::", 0) == 0)
            << name;
    }
}

TEST_F(ManualReference, HasEveryTraceSourceUnderItsClass)
{
    const std::string prefix = "ns3::wsn::";
    std::size_t seen = 0;
    for (uint16_t registered = 0; registered < TypeId::GetRegisteredN(); ++registered)
    {
        const TypeId type = TypeId::GetRegistered(registered);
        if (type.GetName().rfind(prefix, 0) != 0)
        {
            continue;
        }
        const std::string name = type.GetName().substr(prefix.size());
        SCOPED_TRACE(name);
        for (std::size_t i = 0; i < type.GetTraceSourceN(); ++i, ++seen)
        {
            ExpectNamed(ReadSection("classes", name), type.GetTraceSource(i).name);
        }
    }
    EXPECT_GT(seen, 0);
}

TEST_F(ManualReference, HasEveryOutputKeyAndColumn)
{
    const std::string results = ReadPage("keys") + ReadPage("output-files") + ReadPage("design");
    Arguments arguments{"--fields", "--range=200", "--sensors=4", "--stop=1h", "--out=o"};
    const Json partition = CallForJson("partition", arguments);
    ExpectKeys(results, partition);
    ExpectKeys(results, partition["schedule"][0]);
    ExpectColumns(results, "o/schedule.csv");

    ExpectKeys(results, CallForJson("sweep", arguments));
    CallForJson("compare", arguments);
    ExpectColumns(results, "o/frontier.csv");
    ExpectColumns(results, "o/compare-living.csv");
    ExpectColumns(results, "o/compare-coverage.csv");

    arguments.insert(arguments.end(), {"--packetLog", "--series=1h"});
    ExpectKeys(results, CallForJson("run", arguments));
    for (const std::string series : {"series", "sensor-series", "series-figure"})
    {
        ExpectColumns(results, "o/" + series + ".csv");
    }
    for (const std::string log : {"epoch", "sensor", "target", "packet"})
    {
        ExpectColumns(results, "o/" + log + "-log.csv");
    }
}

} // namespace
} // namespace ns3::wsn
