// SPDX-License-Identifier: GPL-2.0-only

#include "claims.h"

#include "helper/programs/sweep/report/statistics.h"
#include "helper/support/decimal.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t PARTITIONERS = PAPER_CURVES.size() - 1;

/** The paper says "very similar" and "no obvious trend", so these two are our choice. */
constexpr double CLOSE = 0.05;
constexpr double FLAT = 0.02;

using Judge = Verdict (*)(double low, double high);

Verdict
Choose(bool fails, bool holds)
{
    if (fails)
    {
        return Verdict::FAILS;
    }
    return holds ? Verdict::HOLDS : Verdict::UNDECIDED;
}

Verdict
JudgeClose(double low, double high)
{
    return Choose(low > CLOSE || high < -CLOSE, low >= -CLOSE && high <= CLOSE);
}

Verdict
JudgeAbove(double low, double high)
{
    return Choose(0 > high, low > 0);
}

Verdict
JudgeBelow(double low, double high)
{
    return JudgeAbove(-high, -low);
}

Verdict
JudgeNoFall(double low, double high)
{
    return Choose(high < 0, low >= -FLAT);
}

/** Adds the contrast of a less b. */
void
Compare(Finding& finding,
        const std::string& where,
        const FigureData::Runs& a,
        const FigureData::Runs& b,
        Judge judge)
{
    Sample sample;
    for (std::size_t run = 0; run < a.size(); ++run)
    {
        sample.Add(a[run] - b[run]);
    }
    const double mean = sample.GetMean().value_or(0);
    const double margin = sample.GetMargin().value_or(1);
    finding.contrasts.push_back({where, mean, margin, judge(mean - margin, mean + margin)});
}

std::string
Name(const char* symbol, double value)
{
    return symbol + (" = " + FormatNumber(value));
}

std::string
NameStep(const char* symbol, double from, double to)
{
    return Name(symbol, from) + " to " + FormatNumber(to);
}

Claim
TestCloseness(const FigureData& figure4)
{
    Finding finding{"both", {}};
    for (std::size_t p = 0; p < figure4.panels.size(); ++p)
    {
        for (std::size_t x = 0; x < figure4.xs.size(); ++x)
        {
            Compare(finding,
                    Name("f", figure4.panelValues[p]) + ", " + Name("N", figure4.xs[x]),
                    figure4.panels[p][0][x],
                    figure4.panels[p][1][x],
                    JudgeClose);
        }
    }
    return {"The two heuristics are close",
            "RELAXATION less MINBREACH, at each point of Figure 4. It holds within " +
                FormatNumber(CLOSE) + " either way.",
            {finding}};
}

Claim
TestBreachFactor(const FigureData& figure4)
{
    Claim claim{"f = 8 lies above f = 4",
                "f = 8 less f = 4, at each N of Figure 4. It holds above 0.",
                {}};
    for (std::size_t c = 0; c < PARTITIONERS; ++c)
    {
        Finding& finding = claim.findings.emplace_back(Finding{PAPER_CURVES[c], {}});
        for (std::size_t x = 0; x < figure4.xs.size(); ++x)
        {
            Compare(finding,
                    Name("N", figure4.xs[x]),
                    figure4.panels.back()[c][x],
                    figure4.panels.front()[c][x],
                    JudgeAbove);
        }
    }
    return claim;
}

Claim
TestBandwidth(const FigureData& figure5a, const FigureData& figure5b)
{
    Claim claim{"The breach rate falls with W",
                "Each W less the one before, in Figures 5(a) and 5(b). It holds below 0.",
                {}};
    for (std::size_t c = 0; c < PARTITIONERS; ++c)
    {
        Finding& finding = claim.findings.emplace_back(Finding{PAPER_CURVES[c], {}});
        for (std::size_t x = 0; x < figure5a.xs.size(); ++x)
        {
            for (std::size_t p = 1; p < figure5a.panels.size(); ++p)
            {
                Compare(finding,
                        "5(a), " + Name("N", figure5a.xs[x]) + ", " +
                            NameStep("W", figure5a.panelValues[p - 1], figure5a.panelValues[p]),
                        figure5a.panels[p][c][x],
                        figure5a.panels[p - 1][c][x],
                        JudgeBelow);
            }
        }
        for (std::size_t p = 0; p < figure5b.panels.size(); ++p)
        {
            for (std::size_t x = 1; x < figure5b.xs.size(); ++x)
            {
                Compare(finding,
                        "5(b), " + Name("f", figure5b.panelValues[p]) + ", " +
                            NameStep("W", figure5b.xs[x - 1], figure5b.xs[x]),
                        figure5b.panels[p][c][x],
                        figure5b.panels[p][c][x - 1],
                        JudgeBelow);
            }
        }
    }
    return claim;
}

Claim
TestSensors(const FigureData& figure5a)
{
    Claim claim{"It does not fall with N at a fixed W",
                "The largest N less the smallest, at each W of Figure 5(a). It fails below 0, and "
                "otherwise holds above -" +
                    FormatNumber(FLAT) + ".",
                {}};
    for (std::size_t c = 0; c < PARTITIONERS; ++c)
    {
        Finding& finding = claim.findings.emplace_back(Finding{PAPER_CURVES[c], {}});
        for (std::size_t p = 0; p < figure5a.panels.size(); ++p)
        {
            Compare(finding,
                    Name("W", figure5a.panelValues[p]) + ", " +
                        NameStep("N", figure5a.xs.front(), figure5a.xs.back()),
                    figure5a.panels[p][c].back(),
                    figure5a.panels[p][c].front(),
                    JudgeNoFall);
        }
    }
    return claim;
}

} // namespace

std::string
ToString(Verdict verdict)
{
    constexpr std::array<const char*, 3> WORDS{"holds", "undecided", "fails"};
    return WORDS.at(static_cast<std::size_t>(verdict));
}

Verdict
Finding::GetVerdict() const
{
    return Choose(Count(Verdict::FAILS) > 0, Count(Verdict::UNDECIDED) == 0);
}

std::size_t
Finding::Count(Verdict verdict) const
{
    return std::count_if(contrasts.begin(), contrasts.end(), [&](const Contrast& contrast) {
        return contrast.verdict == verdict;
    });
}

std::vector<Claim>
TestClaims(const std::array<FigureData, 3>& figures)
{
    return {TestCloseness(figures[0]),
            TestBreachFactor(figures[0]),
            TestBandwidth(figures[1], figures[2]),
            TestSensors(figures[1])};
}

} // namespace ns3::wsn
