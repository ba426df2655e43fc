// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SCOREBOARD_H
#define WSN_SCOREBOARD_H

#include <ostream>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** Prints figures, and holds some of them against their targets. */
class Scoreboard
{
  public:
    explicit Scoreboard(std::ostream& os);

    void Show(const std::string& label, double value);

    /** Prints a row of a table, whose first row is its heading. */
    void ShowRow(const std::string& label, const std::vector<std::string>& cells);

    // A value that is no number misses either target.
    void WantAtLeast(const std::string& label, double value, double least);
    void WantAtMost(const std::string& label, double value, double most);

    uint32_t CountMisses() const;

  private:
    void Judge(const std::string& label, double value, const std::string& target, bool met);

    std::ostream& m_os;
    uint32_t m_misses{0};
};

/** @return the value to three significant digits, or to a whole number, with no exponent */
std::string FormatFigure(double value);

/** @return NaN if there are no values */
double GetGeometricMean(const std::vector<double>& values);

} // namespace ns3::wsn

#endif // WSN_SCOREBOARD_H
