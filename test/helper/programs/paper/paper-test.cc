// SPDX-License-Identifier: GPL-2.0-only

#include "helper/programs/paper/claims.h"
#include "helper/support/quantity.h"
#include "test/support/sweeps.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

using testing::HasSubstr;

/** The breach rate of a curve in a run, at N, W and f. */
using Law = std::function<double(std::size_t curve, double n, double w, double f, int run)>;

/** @return the first finding's verdict on each claim, for figures that follow the law */
std::string
Judge(const Law& law)
{
    std::array<FigureData, 3> figures{
        {{{10, 20, 30}, {4, 8}, {}}, {{20, 100}, {2, 4}, {}}, {{2, 4, 8}, {4, 8}, {}}}};
    for (std::size_t i = 0; i < figures.size(); ++i)
    {
        for (const double panel : figures[i].panelValues)
        {
            auto& curves = figures[i].panels.emplace_back();
            for (std::size_t c = 0; c < curves.size(); ++c)
            {
                for (const double x : figures[i].xs)
                {
                    const std::array<std::array<double, 3>, 3> at{
                        {{x, x / 5, panel}, {x, panel, 8}, {40, x, panel}}};
                    const auto [n, w, f] = at[i];
                    curves[c].push_back(
                        {law(c, n, w, f, 0), law(c, n, w, f, 1), law(c, n, w, f, 2)});
                }
            }
        }
    }
    std::string verdicts;
    for (const Claim& claim : TestClaims(figures))
    {
        verdicts += ToString(claim.findings[0].GetVerdict()) + " ";
    }
    return verdicts;
}

TEST(Claims, EachFailsOnDataThatContradictIt)
{
    const auto chance = [](double w, double f) { return std::pow(1 - 1 / f, w); };
    // A shift that all curves share in a run cancels, as runs are paired.
    EXPECT_EQ(Judge([&](auto, auto, auto w, auto f, int run) { return chance(w, f) + run; }),
              "holds holds holds holds ");
    EXPECT_EQ(Judge([&](std::size_t c, auto, auto w, auto f, auto) {
                  return chance(w, f) + (c == 1 ? 0.06 : 0);
              }),
              "fails holds holds holds ");
    EXPECT_EQ(Judge([&](auto, auto, auto w, auto f, auto) { return chance(w, 12 - f); }),
              "holds fails holds holds ");
    EXPECT_EQ(Judge([&](auto, auto, auto w, auto f, auto) { return chance(10 - w, f); }),
              "holds holds fails holds ");
    EXPECT_EQ(Judge([&](auto, auto n, auto w, auto f, auto) { return chance(w, f) - n / 1e4; }),
              "holds holds holds fails ");
    EXPECT_EQ(Judge([&](std::size_t c, auto n, auto w, auto f, int run) {
                  return chance(w, f) + (run - 1) * (static_cast<double>(c) + n + w + f);
              }),
              "undecided undecided undecided undecided ");
}

using Paper = Sweeps;

TEST_F(Paper, DrawsItsFiguresFromThePapersSettings)
{
    const Json json = CallForJson("paper", {"--runs=3"});
    ASSERT_EQ(json["claims"].size(), 4U);
    const Json& anneal = json["claims"][3]["findings"][2];
    EXPECT_EQ(anneal["partitioner"], "anneal");
    EXPECT_EQ(anneal["verdict"], "fails");

    const std::vector<CsvRow> points = ReadCsv("results/figure-4/summary.csv");
    ASSERT_EQ(points.size(), 60U);
    for (const CsvRow& point : points)
    {
        EXPECT_EQ(point.at("targets"), point.at("sensors"));
        EXPECT_EQ(5 * ParseNumber(point.at("bandwidth")), ParseNumber(point.at("sensors")));
    }

    // The second point of the second panel of Figure 5(b), from single commands.
    std::array<double, 2> means{};
    for (const char* run : {"--RngRun=1", "--RngRun=2", "--RngRun=3"})
    {
        const Json alone = CallForJson("partition", {"--bandwidth=4", run});
        means[0] += alone["breach_rate"].get<double>() / 3;
        means[1] += alone["lower_bound"].get<double>() / (10 * 50) / 3;
    }
    const std::string script = ReadFile("results/figure-5b.gp");
    const auto readMean = [&](const char* block) {
        return std::stod(script.substr(script.find("\n4 ", script.find(block)) + 3));
    };
    EXPECT_NEAR(readMean("$panel2_curve2 <<"), means[0], 1e-12);
    EXPECT_NEAR(readMean("$panel2_curve4 <<"), means[1], 1e-12);

    for (const std::string name : {"4", "5a", "5b"})
    {
        EXPECT_THAT(ReadFile("results/figure-" + name + ".svg"), HasSubstr(">lower bound<"));
        EXPECT_THAT(ReadFile("results/figure-" + name + ".pdf"), testing::StartsWith("%PDF"));
    }
    EXPECT_THAT(ReadFile("results/paper.html"), HasSubstr("not its plotted values"));
    EXPECT_EQ(Call("paper", {"--ns3::wsn::Partitioner::Subsets=2"}).status, 2);
    EXPECT_EQ(Call("paper", {"--runs=1"}).status, 2);
    EXPECT_EQ(Call("paper", {"--sensors=10"}).status, 2);
}

} // namespace

} // namespace ns3::wsn
