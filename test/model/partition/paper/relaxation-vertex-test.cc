// SPDX-License-Identifier: GPL-2.0-only

#include "model/partition/common/linear-program.h"
#include "model/partition/paper/relaxation-steps.h"
#include "test/support/fixture.h"
#include "test/support/maps.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ns3::wsn
{
namespace
{

/** lower <= the sum of the variables times their coefficients <= upper */
struct Constraint
{
    double lower;
    double upper;
    std::vector<double> coefficients;
};

/** @return the paper's constraints (2), (3), (4), (5') and (6') */
std::vector<Constraint>
ListConstraints(const CoverageMap& map, const ProgramVariables& v, uint32_t bandwidth)
{
    const uint32_t variables = v.Y(v.subsets, 0);
    std::vector<Constraint> constraints;
    const auto add = [&](double lower, double upper) -> std::vector<double>& {
        constraints.push_back({lower, upper, std::vector<double>(variables, 0)});
        return constraints.back().coefficients;
    };
    for (uint32_t variable = 0; variable < variables; ++variable)
    {
        add(0, 1)[variable] = 1;
    }
    const uint32_t places = v.subsets * bandwidth;
    for (uint32_t k = 0; k < v.subsets; ++k)
    {
        std::fill_n(&add(places <= v.sensors ? bandwidth : 0, bandwidth)[v.X(k, 0)], v.sensors, 1);
        for (uint32_t target = 0; target < v.targets; ++target)
        {
            std::vector<double>& row = add(0, LinearProgram::UNBOUNDED);
            row[v.Y(k, target)] = -1;
            for (const uint32_t sensor : map.GetSensors(target))
            {
                row[v.X(k, sensor)] = 1;
            }
        }
    }
    for (uint32_t sensor = 0; sensor < v.sensors; ++sensor)
    {
        std::vector<double>& row = add(places >= v.sensors ? 1 : 0, 1);
        for (uint32_t k = 0; k < v.subsets; ++k)
        {
            row[v.X(k, sensor)] = 1;
        }
    }
    return constraints;
}

/** @return the least breach of the whole program, solved in one piece */
double
SolveWhole(const std::vector<Constraint>& constraints, const ProgramVariables& v)
{
    LinearProgram program;
    for (uint32_t variable = 0; variable < v.Y(v.subsets, 0); ++variable)
    {
        program.AddVariable(0, 1, variable < v.Y(0, 0) ? 0 : -1);
    }
    for (const Constraint& constraint : constraints)
    {
        program.AddRow(constraint.lower, constraint.upper);
        for (uint32_t variable = 0; variable < constraint.coefficients.size(); ++variable)
        {
            if (constraint.coefficients[variable] != 0)
            {
                program.AddTerm(variable, constraint.coefficients[variable]);
            }
        }
    }
    return v.subsets * v.targets + program.Solve().objective;
}

/** @return the rank, by Gaussian elimination */
std::size_t
GetMatrixRank(std::vector<std::vector<double>> rows)
{
    std::size_t rank = 0;
    for (std::vector<double>& pivot : rows)
    {
        const auto largest = std::max_element(pivot.begin(), pivot.end(), [](double a, double b) {
            return std::abs(a) < std::abs(b);
        });
        if (std::abs(*largest) < 1e-7)
        {
            continue;
        }
        ++rank;
        for (std::vector<double>* row = &pivot + 1; row != rows.data() + rows.size(); ++row)
        {
            const double factor = (*row)[largest - pivot.begin()] / *largest;
            for (std::size_t i = 0; factor != 0 && i < pivot.size(); ++i)
            {
                (*row)[i] -= factor * pivot[i];
            }
        }
    }
    return rank;
}

TEST(RelaxationVertex, IsAnOptimalVertexOfThePapersWholeProgram)
{
    std::mt19937 random(91);
    int fractional = 0;
    for (int trial = 0; trial < 150; ++trial)
    {
        const CoverageMap map =
            DrawMap(random, Draw(random, 1, 20), Draw(random, 1, 12), Draw(random, 1, 5) / 10.0);
        const uint32_t n = map.GetSensorCount();
        const uint32_t w = Draw(random, 2, 6);
        const uint32_t k = trial % 2 == 0 ? (n + w - 1) / w : Draw(random, 1, 6);
        const ProgramVariables v{n, map.GetTargetCount(), k};
        const std::vector<double> values = SolveRelaxation(map, v, w);
        const std::vector<Constraint> constraints = ListConstraints(map, v, w);
        SCOPED_TRACE(trial);

        std::vector<std::vector<double>> tight;
        for (const auto& [lower, upper, coefficients] : constraints)
        {
            const double sum =
                std::inner_product(values.begin(), values.end(), coefficients.begin(), 0.0);
            const double slack = std::min(sum - lower, upper - sum);
            ASSERT_GT(slack, -1e-9);
            if (slack < 1e-9)
            {
                tight.push_back(coefficients);
            }
        }
        ASSERT_EQ(GetMatrixRank(tight), values.size());
        ASSERT_NEAR(GetRelaxedBreach(v, values), SolveWhole(constraints, v), 2e-6);
        const auto isFractional = [](double x) { return x > 0.01 && x < 0.99; };
        fractional += std::any_of(values.begin(), values.end(), isFractional) ? 1 : 0;
    }
    EXPECT_GT(fractional, 20); // a partition would be a vertex whatever the method
}

TEST(RelaxationVertex, StaysOptimalThroughAHundredSubsets)
{
    std::mt19937 random(92);
    const CoverageMap map = DrawMap(random, 500, 30, 0.2);
    const ProgramVariables v{500, 30, 100};
    EXPECT_EQ(GetRelaxedBreach(v, SolveRelaxation(map, v, 5)), GetDegreeBound(map, 100));
}

TEST(RelaxationVertex, OfSensorsThatAreAllOptimalTakesThoseThatLeaveTheMostSlack)
{
    // Sensors 0 and 1 would cover both targets too, but only once.
    const CoverageMap map = MakeMap(2, {{0}, {1}, {0}, {1}, {0, 1}, {0, 1}});
    EXPECT_THAT(SolveRelaxation(map, {6, 2, 1}, 2),
                testing::Pointwise(testing::DoubleNear(1e-9), {0, 0, 0, 0, 1, 1, 1, 1}));
}

} // namespace
} // namespace ns3::wsn
