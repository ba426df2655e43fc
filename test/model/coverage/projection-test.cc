// SPDX-License-Identifier: GPL-2.0-only

#include "model/coverage/projection.h"

#include <gtest/gtest.h>

#include <cmath>

namespace ns3::wsn
{
namespace
{

double
Measure(const Location& a, const Location& b)
{
    const Projection projection({a, b});
    const Point from = projection.Project(a);
    const Point to = projection.Project(b);
    return std::hypot(to.x - from.x, to.y - from.y);
}

TEST(Projection, KeepsTheDistancesOfTheEllipsoid)
{
    // The lengths of geodesics, from GeographicLib 2.1's GeodSolve.
    EXPECT_NEAR(Measure({52.52, 13.405}, {52.529, 13.42}), 1428.10890, 1e-4);
    EXPECT_NEAR(Measure({-16.8, 179.999}, {-16.801, -179.998}), 338.40083, 1e-4);
    EXPECT_NEAR(Measure({89.999, 0}, {89.999, 180}), 223.38796, 1e-4);
    EXPECT_NEAR(Measure({0, 0}, {1, 1}) / 156899.56829, 1, std::pow(78.5 / 9000, 2));
}

TEST(Projection, HasXToTheEastAndYToTheNorthFromTheSouthWest)
{
    const Projection projection({{60, 10}, {60, 10.001}, {60.001, 10}});
    const Point corner = projection.Project({60, 10});
    EXPECT_NEAR(corner.x, 0, 0.01);
    EXPECT_NEAR(corner.y, 0, 0.01);
    const Point east = projection.Project({60, 10.001, 7});
    EXPECT_NEAR(east.x, 55.80000, 0.01);
    EXPECT_NEAR(east.y, 0, 0.01);
    EXPECT_EQ(east.z, 7);
    EXPECT_GT(projection.Project({60.001, 10}).y, 111);
}

} // namespace
} // namespace ns3::wsn
