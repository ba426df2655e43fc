// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CSV_H
#define WSN_CSV_H

#include "ns3/nstime.h"

#include <optional>
#include <ostream>
#include <string>
#include <type_traits>

namespace ns3::wsn
{

/**
 * Quotes a user's text as CSV needs. Text that a spreadsheet would run as a formula gets a
 * leading apostrophe.
 */
std::string ToCsv(const std::string& text);

std::string ToCsv(double value);

template <typename Count, typename = std::enable_if_t<std::is_unsigned_v<Count>>>
std::string
ToCsv(Count count)
{
    return std::to_string(count);
}

/** In seconds. */
std::string ToCsv(const Time& time);

/** A value that was never reached is an empty field. */
template <typename T>
std::string
ToCsv(const std::optional<T>& value)
{
    return value ? ToCsv(*value) : "";
}

template <typename First, typename... Rest>
void
WriteCsvRow(std::ostream& os, const First& first, const Rest&... rest)
{
    os << ToCsv(first);
    ((os << ',' << ToCsv(rest)), ...);
    os << '\n';
}

/** A table whose columns are named where their values are given. Its first row gives the header. */
class CsvTable
{
  public:
    explicit CsvTable(std::ostream& os)
        : m_os(os)
    {
    }

    template <typename T>
    CsvTable& Put(const char* column, const T& value)
    {
        return PutCell(column, ToCsv(value));
    }

    /** @param cell CSV already */
    CsvTable& PutCell(const char* column, const std::string& cell)
    {
        if (!m_started)
        {
            m_os << (m_row.empty() ? "" : ",") << column;
        }
        m_row.append(cell) += ',';
        return *this;
    }

    /** @param kept false for a blank first row, in a table that may get no other */
    void EndRow(bool kept = true)
    {
        m_row.back() = '\n';
        m_os << (m_started ? "" : "\n") << (kept ? std::string_view(m_row) : "");
        m_row.clear();
        m_started = true;
    }

  private:
    std::ostream& m_os;
    std::string m_row;
    bool m_started{false};
};

} // namespace ns3::wsn

#endif // WSN_CSV_H
