// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CLAIMS_H
#define WSN_CLAIMS_H

#include "paper-figures.h"

#include <array>
#include <string>
#include <vector>

namespace ns3::wsn
{

enum class Verdict
{
    HOLDS,
    UNDECIDED,
    FAILS,
};

std::string ToString(Verdict verdict);

/** The difference of two breach rates, taken run by run. */
struct Contrast
{
    std::string where;
    double mean{};
    double margin{}; //!< half the width of its 95% interval
    Verdict verdict{};
};

/** A claim, as it bears on one partitioner or pair of them. */
struct Finding
{
    std::string subject;
    std::vector<Contrast> contrasts;

    /** @return the worst of the contrasts' */
    Verdict GetVerdict() const;

    std::size_t Count(Verdict verdict) const;
};

struct Claim
{
    std::string statement;
    std::string test; //!< what is compared, and what counts as holding
    std::vector<Finding> findings;
};

/**
 * Tests the four claims of the paper's section V.
 * @param figures as GetPaperFigures() lists them, each with two or more runs at a point
 */
std::vector<Claim> TestClaims(const std::array<FigureData, 3>& figures);

} // namespace ns3::wsn

#endif // WSN_CLAIMS_H
