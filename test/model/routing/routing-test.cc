// SPDX-License-Identifier: GPL-2.0-only

#include "model/routing/routers.h"
#include "model/routing/timetable.h"
#include "test/support/fixture.h"
#include "test/support/maps.h"

#include <cmath>
#include <numeric>
#include <random>
#include <set>

namespace ns3::wsn
{
namespace
{

using testing::ElementsAre;

/** Up to 30 sensors on 100 x 100 m, some of them dead, with unequal batteries and radios. */
RouteInput
DrawRouteInput(std::mt19937& random, double range)
{
    const auto draw = [&] { return Draw(random, 0, 1000) / 10.0; };
    RouteInput input;
    std::vector<Point> places(Draw(random, 1, 30));
    for (uint32_t sensor = 0; sensor < places.size(); ++sensor)
    {
        places[sensor] = {draw(), draw(), draw() / 10};
        if (Draw(random, 0, 5) > 0)
        {
            input.living.push_back(sensor);
        }
        input.energy.push_back(50 + draw());
        input.costs.push_back({{draw(), draw() / 100, 1e-5}, {draw()}});
    }
    input.graph = RadioGraph(places, {draw(), draw()}, range);
    return input;
}

double
MeasureHop(const RadioGraph& graph, uint32_t from, uint32_t to)
{
    const Point& a = graph.GetPosition(from);
    const Point& b = graph.GetPosition(to);
    return std::hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

/** Bellman and Ford, over all pairs. */
std::vector<double>
RelaxAllPairs(const RouteInput& input, double range, const RadioGraph::HopCost& cost)
{
    std::vector<double> least(input.energy.size(), HUGE_VAL);
    std::vector<uint32_t> nodes = input.living;
    nodes.push_back(BASE_STATION);
    for (std::size_t round = 0; round < nodes.size(); ++round)
    {
        for (const uint32_t from : input.living)
        {
            for (const uint32_t to : nodes)
            {
                if (const double meters = MeasureHop(input.graph, from, to); meters <= range)
                {
                    const double rest = to == BASE_STATION ? 0 : least[to];
                    least[from] = std::min(least[from], rest + cost(from, to, meters));
                }
            }
        }
    }
    return least;
}

void
ExpectCheapest(const Routes& routes,
               const RouteInput& input,
               double range,
               const RadioGraph::HopCost& cost)
{
    const std::vector<double> least = RelaxAllPairs(input, range, cost);
    for (uint32_t sensor = 0; sensor < least.size(); ++sensor)
    {
        ASSERT_EQ(routes[sensor] == NO_ROUTE, std::isinf(least[sensor]));
        double sum = 0;
        for (uint32_t at = sensor; at < routes.size() && routes[at] != NO_ROUTE; at = routes[at])
        {
            sum += cost(at, routes[at], MeasureHop(input.graph, at, routes[at]));
        }
        EXPECT_TRUE(std::isinf(least[sensor]) || std::abs(sum / least[sensor] - 1) < 1e-9);
    }
}

TEST(Routing, EachRouterFindsItsCheapestRoutes)
{
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round)
    {
        SCOPED_TRACE(round);
        const double range = round % 10 == 0 ? HUGE_VAL : Draw(random, 5, 70) + 0.001;
        const RouteInput input = DrawRouteInput(random, range);
        ExpectCheapest(
            CreateObject<DirectRouter>()->Route(input),
            input,
            range,
            [](uint32_t, uint32_t to, double) { return to == BASE_STATION ? 1 : HUGE_VAL; });
        ExpectCheapest(CreateObject<HopsRouter>()->Route(input),
                       input,
                       range,
                       [](uint32_t, uint32_t, double meters) { return 1e6 + meters * meters; });
        const auto spend = [&](uint32_t from, uint32_t to, double d) {
            const FrameCost& send = input.costs[from].send;
            const double joules =
                send.flat + std::max(send.perSquare * d * d, send.perFourth * d * d * d * d);
            return joules / std::pow(input.energy[from], 8) +
                   (to == BASE_STATION
                        ? 0
                        : input.costs[to].receive.flat / std::pow(input.energy[to], 8));
        };
        ExpectCheapest(CreateObject<EnergyRouter>()->Route(input), input, range, spend);
    }
}

TEST(Routing, HopsStillCountBehindAVeryWeakRelay)
{
    // All go through sensor 0, and have equal batteries and radios. So the fewest hops are
    // cheapest.
    std::mt19937 random(4);
    std::vector<Point> places{{-10, 50}};
    while (places.size() < 100)
    {
        places.push_back({1.0 * Draw(random, 0, 100), 1.0 * Draw(random, 0, 100)});
    }
    RouteInput input{RadioGraph(places, {-35, 50}, 25.001),
                     std::vector<uint32_t>(100),
                     std::vector<double>(100, 1e6),
                     std::vector<RadioCosts>(100, {{1}, {1}})};
    std::iota(input.living.begin(), input.living.end(), 0);
    input.energy[0] = 1;
    ExpectCheapest(CreateObject<EnergyRouter>()->Route(input),
                   input,
                   25.001,
                   [](uint32_t, uint32_t, double) { return 1; });
}

TEST(Routing, AHopOfExactlyTheRangeIsHeard)
{
    const RadioGraph graph({{0.1, 0}, {0.4, 0}, {0.7001, 0}}, {-0.2, 0}, 0.3);
    EXPECT_THAT(graph.GetSenders(BASE_STATION), ElementsAre(0));
    EXPECT_THAT(graph.GetSenders(0), ElementsAre(1));
    EXPECT_THAT(graph.GetSenders(1), ElementsAre(0));
    EXPECT_FALSE(graph.Reaches(2, 1));
}

TEST(Routing, AFilterMakesHopsOneWay)
{
    const RadioGraph graph({{1, 0}, {2, 0}, {3, 0}}, {}, HUGE_VAL, [](uint32_t from, uint32_t to) {
        return to == (from == 2 ? BASE_STATION : from + 1);
    });
    const auto paths =
        graph.FindCheapestPaths({0, 1, 2}, [](uint32_t, uint32_t, double d) { return d; });
    EXPECT_THAT(paths.routes, ElementsAre(1, 2, BASE_STATION));
    EXPECT_THAT(paths.costs, ElementsAre(5, 4, 3));
    EXPECT_TRUE(graph.Reaches(0, 1));
    EXPECT_FALSE(graph.Reaches(1, 0));
    EXPECT_THAT(
        [&] { graph.FindCheapestPaths({2}, [](uint32_t, uint32_t, double) { return -1; }); },
        IsRefused("0 or more"));
}

class FixedRouter : public Router
{
  public:
    Routes answer;

  private:
    Routes DoRoute(const RouteInput& /* input */) override
    {
        return answer;
    }
};

TEST(Routing, TheBaseClassRefusesFaultyRoutes)
{
    RouteInput input{RadioGraph({{1, 0}, {2, 0}, {2, 1}, {0, 1}}, {}, 1),
                     {0, 1, 2},
                     {1, 1, 1, 0},
                     std::vector<RadioCosts>(4)};
    const auto router = CreateObject<FixedRouter>();
    constexpr uint32_t BASE = BASE_STATION;
    constexpr uint32_t NONE = NO_ROUTE;
    for (const auto& [routes, words] : std::vector<std::pair<Routes, std::string>>{
             {{BASE}, "there are 1, for 4 sensors"},
             {{BASE, 0, 1, BASE}, "sensor 3 sends to the base station, but is not alive"},
             {{BASE, 7, 1, NONE}, "sensor 1 sends to sensor 7, which does not exist"},
             {{NONE, 0, 1, NONE}, "sensor 1 sends to sensor 0, which has no route"},
             {{BASE, BASE, 1, NONE}, "sensor 1 sends to the base station, which does not hear it"},
             {{BASE, 1, 1, NONE}, "sensor 1 sends to sensor 1, which does not hear it"},
             {{BASE, 2, 1, NONE}, "sensor 1 is on a loop"}})
    {
        router->answer = routes;
        EXPECT_THAT([&] { router->Route(input); }, IsRefused(words));
    }
    router->answer = {BASE, 0, NONE, NONE};
    EXPECT_EQ(router->Route(input), router->answer);
    input.living = {1, 0};
    EXPECT_THAT([&] { router->Route(input); }, IsRefused("ascending"));
}

void
ExpectSound(const Timetable& timetable,
            const Routes& routes,
            const std::vector<uint32_t>& sources,
            uint32_t channels)
{
    std::vector<uint32_t> at = sources;
    std::vector<uint32_t> hops(sources.size());
    std::set<std::pair<uint32_t, uint32_t>> busySensors;
    std::set<std::pair<uint32_t, uint32_t>> busyChannels;
    std::set<uint32_t> senders;
    uint32_t slot = 0;
    for (const Timetable::Frame& frame : timetable.GetFrames())
    {
        EXPECT_LE(frame.slot - std::exchange(slot, frame.slot), 1); // none is empty
        EXPECT_EQ(std::exchange(at[frame.report], frame.to), frame.from);
        EXPECT_EQ(routes[frame.from], frame.to);
        EXPECT_LT(frame.channel, channels);
        EXPECT_TRUE(busyChannels.emplace(slot, frame.channel).second);
        EXPECT_TRUE(busySensors.emplace(slot, frame.from).second);
        EXPECT_TRUE(frame.to == BASE_STATION || busySensors.emplace(slot, frame.to).second);
        ++hops[frame.report];
        senders.insert(frame.from);
    }
    EXPECT_THAT(at, testing::Each(BASE_STATION));
    EXPECT_EQ(timetable.GetHops(), hops);
    EXPECT_THAT(timetable.GetSenders(), testing::UnorderedElementsAreArray(senders));
}

TEST(Timetable, NoSensorOrChannelHasTwoFramesInASlot)
{
    std::mt19937 random(2);
    Timetable timetable;
    for (int round = 0; round < 300; ++round)
    {
        Routes routes(30);
        std::vector<uint32_t> sources;
        for (uint32_t sensor = 0; sensor < routes.size(); ++sensor)
        {
            const uint32_t next = Draw(random, sensor - std::min(sensor, 1U + round % 9), sensor);
            routes[sensor] = next == sensor ? BASE_STATION : next;
            if (Draw(random, 0, 2) == 0)
            {
                sources.insert(sources.begin() + Draw(random, 0, sources.size()), sensor);
            }
        }
        const uint32_t channels = Draw(random, 1, 6);
        timetable.LayOut(routes, sources, channels);
        ExpectSound(timetable, routes, sources, channels);
    }
}

TEST(Timetable, AChainTakesTheLeastSlots)
{
    // The first sensor has n sends and n - 1 receptions. One channel carries n (n + 1) / 2 frames.
    constexpr uint32_t N = 12;
    Routes routes{BASE_STATION};
    std::vector<uint32_t> sources{0};
    for (uint32_t sensor = 1; sensor < N; ++sensor)
    {
        routes.push_back(sensor - 1);
        sources.insert(sources.begin(), sensor);
    }
    Timetable timetable;
    timetable.LayOut(routes, sources, N);
    EXPECT_EQ(timetable.GetSlotCount(), 2 * N - 1);
    timetable.LayOut(routes, sources, 1);
    EXPECT_EQ(timetable.GetSlotCount(), N * (N + 1) / 2);
}

} // namespace
} // namespace ns3::wsn
