// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DECIMAL_H
#define WSN_DECIMAL_H

// Correctly rounded conversion between decimal text and binary, in any locale. It does what
// std::from_chars and std::to_chars do for a double, which libc++ and GCC before 11 lack.

#include <cstddef>
#include <string>
#include <string_view>

namespace ns3::wsn
{

/** The number with which a text starts. */
struct LeadingNumber
{
    std::size_t size{0}; //!< its length in the text; 0 if there is none
    double value{0};     //!< not finite for inf, nan, and what is too large or small for a double
};

/** Reads the likes of 5, -.5 and 5.e+3. A leading space or plus makes it no number. */
LeadingNumber ReadLeadingNumber(std::string_view text);

/**
 * @return the fewest digits that read back as the value, and of those the nearest; written like
 *         1.5e-07, but with no exponent for 0 and for sizes from 1e-6 to below 1e16
 */
std::string FormatNumber(double value);

/**
 * Moves the point in a finite value's shortest decimal form. 5.1 / 1e6 is not the double nearest
 * to 5.1e-6, and 1000.1 days in binary is off by nanoseconds; the decimal form is exact.
 *
 * @tparam Real double or long double
 */
template <typename Real>
Real MovePoint(double value, int places);

} // namespace ns3::wsn

#endif // WSN_DECIMAL_H
