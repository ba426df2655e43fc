// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/quantity.h"
#include "map-formats.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** The numbers of a file in which line breaks mean nothing. */
class Tokens
{
  public:
    explicit Tokens(const TextFile& file)
        : m_path(file.path),
          m_rest(file.GetChosenLines().text),
          m_breaks(file.GetChosenLines().number - 1),
          m_line(m_breaks + 1)
    {
    }

    bool AtEnd()
    {
        while (!m_rest.empty() && std::string_view(" \t\n#%").find(m_rest[0]) != std::string::npos)
        {
            const bool comment = m_rest[0] == '#' || m_rest[0] == '%';
            m_breaks += m_rest[0] == '\n' ? 1 : 0;
            m_rest.remove_prefix(comment ? std::min(m_rest.find('\n'), m_rest.size()) : 1);
        }
        m_line = m_rest.empty() ? m_line : m_breaks + 1;
        return m_rest.empty();
    }

    /** @param what names the number in a message. @return parse(token) */
    template <typename Parser>
    auto Read(const char* what, const Parser& parse)
    {
        if (AtEnd())
        {
            Fail(std::string("it ends where ") + what + " should be");
        }
        const std::string_view token = m_rest.substr(0, m_rest.find_first_of(" \t\n"));
        m_rest.remove_prefix(token.size());
        try
        {
            return parse(token);
        }
        catch (const std::invalid_argument& error)
        {
            Fail(std::string("for ") + what + ", " + error.what());
        }
    }

    uint64_t ReadCount(const char* what, uint64_t least, uint64_t most)
    {
        return Read(what, [&](std::string_view token) { return ParseCount(token, least, most); });
    }

    /** Checks a size before anything is allocated for it. */
    void CheckSize(uint64_t sensors, uint64_t targets, uint64_t links) const
    {
        CheckSizeAt(m_path, m_line, sensors, targets, links);
    }

    [[noreturn]] void Fail(const std::string& why) const
    {
        throw std::invalid_argument(AtLine(m_path, m_line, "read as an OR-Library file, " + why));
    }

  private:
    const std::string& m_path;
    std::string_view m_rest;
    std::size_t m_breaks;
    std::size_t m_line;
};

} // namespace

GivenMap
ReadOrLibrary(const TextFile& file)
{
    constexpr uint64_t ANY = std::numeric_limits<uint64_t>::max();
    Tokens tokens(file);
    const uint64_t rows = tokens.ReadCount("the number of rows", 1, ANY);
    tokens.CheckSize(0, rows, 0);
    const uint64_t columns = tokens.ReadCount("the number of columns", 1, ANY);
    tokens.CheckSize(columns, rows, 0);
    for (uint64_t column = 0; column < columns; ++column)
    {
        tokens.Read("a column's cost", [](std::string_view token) { return ParseNumber(token); });
    }
    std::vector<CoverageLink> links;
    for (uint32_t row = 0; row < rows; ++row)
    {
        const uint64_t count = tokens.ReadCount("a row's count", 0, CoverageMap::MAX_LINKS);
        tokens.CheckSize(columns, rows, links.size() + count);
        for (uint64_t i = 0; i < count; ++i)
        {
            const uint64_t column = tokens.ReadCount("a column's number", 1, columns);
            links.push_back({static_cast<uint32_t>(column - 1), row});
        }
    }
    if (!tokens.AtEnd())
    {
        tokens.Fail("it goes on after the last of its " + std::to_string(rows) + " rows");
    }

    GivenMap given;
    given.format = CoverageFormat::ORLIB;
    given.sensors = IdList::Number(static_cast<uint32_t>(columns));
    given.targets = IdList::Number(static_cast<uint32_t>(rows));
    given.map = CoverageMap(given.sensors.GetCount(), given.targets.GetCount(), std::move(links));
    given.notes = {Quote(file.path) + " is read as an OR-Library file: its " +
                   std::to_string(columns) + " columns are sensors, its " + std::to_string(rows) +
                   " rows are targets, and its costs are ignored"};
    return given;
}

} // namespace ns3::wsn
