// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/printable.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "map-formats.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @return the words of the first line, in lower case and less the signs that start it */
std::vector<std::string>
ReadBanner(const TextFile& file)
{
    const std::size_t from = std::min(file.text.find_first_not_of(" \t\n"), file.text.size());
    const std::string head = ToLower(std::string_view(file.text).substr(from, 200));
    const std::vector<std::string_view> words =
        SplitWords(std::string_view(head).substr(0, head.find('\n')), "% \t");
    return head.find('%') == 0 ? std::vector<std::string>(words.begin(), words.end())
                               : std::vector<std::string>();
}

class MarketReader
{
  public:
    /** @param anyValue whether each value other than 0 is a link */
    MarketReader(const TextFile& file, bool anyValue)
        : m_file(file),
          m_rest{file.text},
          m_anyValue(anyValue)
    {
        std::vector<std::string> banner = ReadBanner(file);
        banner.resize(5);
        m_array = banner[2] == "array";
        m_pattern = banner[3] == "pattern";
        m_symmetric = banner[4] == "symmetric";
        if (banner[1] != "matrix" || (!m_array && banner[2] != "coordinate") ||
            (m_pattern ? m_array
                       : banner[3] != "integer" && banner[3] != "real" &&
                             banner[3] != "unsigned-integer") ||
            (!m_symmetric && banner[4] != "general"))
        {
            Fail("the first line must go on with matrix; coordinate or array; pattern, integer or "
                 "real; and general or symmetric");
        }
    }

    Grid Read()
    {
        const uint64_t entries = ReadSize();
        uint64_t row = 0; // an array has its columns in turn, from the diagonal down if symmetric
        uint64_t column = 0;
        for (uint64_t entry = 0; entry < entries; ++entry)
        {
            if (!NextLine(m_array ? 1 : m_pattern ? 2 : 3))
            {
                Fail("it ends after " + std::to_string(entry) + " of its " +
                     std::to_string(entries) + " entries; is it cut off?");
            }
            if (!m_array)
            {
                row = ReadCount(0, 1, m_rows) - 1;
                column = ReadCount(1, 1, m_columns) - 1;
            }
            AddEntry(row, column);
            if (m_array && ++row == m_rows)
            {
                ++column;
                row = m_symmetric ? column : 0;
            }
        }
        if (NextLine(0))
        {
            Fail("it goes on after the last of its " + std::to_string(entries) + " entries");
        }
        m_grid.rows = IdList::Number(static_cast<uint32_t>(m_rows));
        m_grid.columns = IdList::Number(static_cast<uint32_t>(m_columns));
        m_grid.notes = m_file.notes;
        if (m_symmetric)
        {
            const auto isOwn = [](const CoverageLink& one) { return one.sensor == one.target; };
            const bool diagonal = std::any_of(m_grid.ones.begin(), m_grid.ones.end(), isOwn);
            m_grid.notes.push_back(Quote(m_file.path) +
                                   " is symmetric, so each entry stands for its mirror image too" +
                                   (diagonal ? ""
                                             : "; its diagonal is empty, so no sensor covers the "
                                               "target of its own number"));
        }
        return std::move(m_grid);
    }

  private:
    [[noreturn]] void Fail(const std::string& why) const
    {
        m_file.Fail(m_line.number, "read as Matrix Market, " + why);
    }

    /** @param width the numbers that it must have; 0 for any. @return false at the end */
    bool NextLine(std::size_t width)
    {
        while (TakeLine(m_rest, m_line))
        {
            m_words = SplitWords(m_line.text);
            if (m_words.empty() || m_words[0][0] == '%')
            {
                continue;
            }
            if (width > 0 && m_words.size() != width)
            {
                Fail("this line should have " + CountOf(width, "number") + ", and has " +
                     std::to_string(m_words.size()));
            }
            return true;
        }
        return false;
    }

    template <typename Parser>
    auto Parse(std::size_t word, const Parser& parse) const
    {
        try
        {
            return parse(m_words[word]);
        }
        catch (const std::invalid_argument& error)
        {
            Fail(error.what());
        }
    }

    uint64_t ReadCount(std::size_t word, uint64_t least, uint64_t most) const
    {
        return Parse(word, [&](std::string_view text) { return ParseCount(text, least, most); });
    }

    /** @return the number of entries */
    uint64_t ReadSize()
    {
        constexpr uint64_t ANY = std::numeric_limits<uint64_t>::max();
        if (!NextLine(m_array ? 2 : 3))
        {
            Fail("it ends where its size should be");
        }
        m_grid.firstLine = m_line.number;
        m_rows = ReadCount(0, 1, ANY);
        m_columns = ReadCount(1, 1, ANY);
        CheckSizeAt(m_file.path, m_line.number, m_rows, m_columns, 0);
        if (m_symmetric && m_rows != m_columns)
        {
            Fail("a symmetric matrix must be square");
        }
        return !m_array      ? ReadCount(2, 0, ANY)
               : m_symmetric ? m_rows * (m_rows + 1) / 2
                             : m_rows * m_columns;
    }

    void AddEntry(uint64_t row, uint64_t column)
    {
        const auto parse = [](std::string_view text) { return ParseNumber(text); };
        const double value = m_pattern ? 1 : Parse(m_words.size() - 1, parse);
        if (value != 0 && value != 1 && !m_anyValue)
        {
            Fail("this value is " + Quote(m_words.back()) +
                 ", and a coverage matrix has only 0 and 1; if any but 0 is a link, give " +
                 m_file.SpellColumns({"sensor", "target"}) +
                 ", or target,sensor if the rows are targets");
        }
        if (value == 0)
        {
            return;
        }
        const CoverageLink one{static_cast<uint32_t>(row), static_cast<uint32_t>(column)};
        m_grid.ones.push_back(one);
        if (m_symmetric && row != column)
        {
            m_grid.ones.push_back({one.target, one.sensor});
        }
        CheckSizeAt(m_file.path, m_line.number, m_rows, m_columns, m_grid.ones.size());
    }

    const TextFile& m_file;
    TextLine m_rest;
    TextLine m_line;
    std::vector<std::string_view> m_words;
    bool m_anyValue;
    bool m_array;
    bool m_pattern;
    bool m_symmetric;
    uint64_t m_rows{};
    uint64_t m_columns{};
    Grid m_grid;
};

} // namespace

bool
IsMatrixMarket(const TextFile& file)
{
    const std::vector<std::string> banner = ReadBanner(file);
    return !banner.empty() && banner[0] == "matrixmarket";
}

GivenMap
ReadMatrixMarket(const TextFile& file,
                 std::optional<CoverageFormat> format,
                 std::optional<MatrixRows> rows)
{
    const auto refuseIf = [&](bool fault, const std::string& why) {
        file.RefuseIf(fault, "is a Matrix Market file, " + why);
    };
    refuseIf(format.value_or(CoverageFormat::MATRIX) != CoverageFormat::MATRIX,
             "so leave out --coverageFormat");
    refuseIf(file.options.lines.has_value(), "which is read whole; leave out " + file.SpellLines());
    std::vector<std::string> names = file.options.columns;
    if (!names.empty())
    {
        names.resize(names.size() - (names.back() == SKIPPED_COLUMN ? 1 : 0));
        const std::string order = ToLower(FormatColumns(names));
        refuseIf(order != "sensor,target" && order != "target,sensor",
                 "for which " + file.SpellColumns() + " is sensor,target or target,sensor");
        const MatrixRows named =
            order == "sensor,target" ? MatrixRows::SENSORS : MatrixRows::TARGETS;
        refuseIf(rows.value_or(named) != named,
                 "and --matrixRows contradicts " + file.SpellColumns());
        rows = named;
    }
    return OrientGrid(file.path, MarketReader(file, !names.empty()).Read(), rows);
}

} // namespace ns3::wsn
