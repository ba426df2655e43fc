// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NUMBER_STYLE_H
#define WSN_NUMBER_STYLE_H

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace ns3::wsn
{

/** @return whether a cell is a number, with either decimal mark and perhaps a unit */
bool LooksNumeric(std::string_view cell);

/** @return the value of a cell with no unit, taking a comma or a point for the decimal mark */
std::optional<double> ReadPlainNumber(std::string_view cell);

bool IsDigit(char c);

/** @return whether a cell is nothing but digits */
bool IsDigits(std::string_view cell);

bool HasDigit(std::string_view cell);

/**
 * How one table writes its numbers. 1,5 and 1.5 speak for themselves. 1,500 and 1.500 do not, and
 * are read as the table's other numbers show.
 */
class NumberStyle
{
  public:
    /** @param separator of the fields. Semicolons come from locales that have a decimal comma. */
    explicit NumberStyle(char separator);

    /** Every number must pass through here before the first goes to Normalize(). */
    void Observe(std::string_view cell);

    /**
     * @return the cell with a decimal point and nothing between thousands
     * @throws std::invalid_argument if it could be either of two numbers
     */
    std::string Normalize(std::string_view cell) const;

    /** @return whether the user should be told how this cell is read */
    bool IsGuess(std::string_view cell) const;

  private:
    /** What has been seen of the point or the comma. */
    struct Use
    {
        bool decimal{false};
        bool thousands{false};
        bool doubtful{false};
    };

    bool IsDecimal(char mark) const;
    bool IsThousands(char mark) const;

    char m_separator;
    bool m_whole{false}; //!< whether some number has no mark
    std::array<Use, 2> m_uses;
};

} // namespace ns3::wsn

#endif // WSN_NUMBER_STYLE_H
