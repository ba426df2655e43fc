// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STATISTICS_H
#define WSN_STATISTICS_H

#include <cstdint>
#include <optional>

namespace ns3::wsn
{

/** The mean and the spread of independent values, taken one at a time. */
class Sample
{
  public:
    void Add(double value);

    /** @return the sample of the same values, each divided by the size of a unit */
    Sample Over(double unit) const;

    uint64_t GetCount() const;

    /** @return nothing without a value */
    std::optional<double> GetMean() const;

    /** @return the standard deviation, over n - 1; nothing with fewer than two values */
    std::optional<double> GetDeviation() const;

    /** @return half the width of Student's 95% interval for the mean; likewise */
    std::optional<double> GetMargin() const;

  private:
    uint64_t m_count{0};
    // The spare digits keep rounding from showing, as in a mean of 8.499999999999998.
    long double m_mean{0};
    long double m_squares{0}; //!< the sum of squared distances from the mean
};

} // namespace ns3::wsn

#endif // WSN_STATISTICS_H
