// SPDX-License-Identifier: GPL-2.0-only

#include "cover-baselines.h"
#include "groups.h"
#include "helper/programs/settings/options.h"

namespace ns3::wsn
{

namespace
{

/** A random map of `./wsn partition`. */
struct CoverCase
{
    std::string GetName() const
    {
        return "n" + std::to_string(sensors) + "-m" + std::to_string(targets) + "-f" +
               std::to_string(breachFactor);
    }

    uint32_t sensors;
    uint32_t targets;
    uint32_t breachFactor;
};

/** The row-weighted greedy gets the time that disjoint-covers took. */
Sample
RaceForCovers(const CoverCase& map)
{
    const PartitionResult ours = MakeRequest({{"partitioner", "disjoint-covers"},
                                              {"sensors", std::to_string(map.sensors)},
                                              {"targets", std::to_string(map.targets)},
                                              {"breachFactor", std::to_string(map.breachFactor)}})
                                     .scenario.Partition();
    const Stopwatch watch;
    const std::size_t plain = TakePlainGreedyCovers(ours.input.map).size();
    const double plainSeconds = watch.GetSeconds();
    // Where greedy covers alone take most of that time, none is left for swaps.
    const std::size_t weighted = 2 * plainSeconds > ours.solveTime
                                     ? plain
                                     : TakeRowWeightedCovers(ours.input.map, ours.solveTime).size();
    return {ours.solveTime,
            {{"ours", ours.schedule.size()},
             {"plain", plain},
             {"plain seconds", plainSeconds},
             {"weighted", weighted}}};
}

/** @return on how many of the maps disjoint-covers beats both rivals */
double
ShowRaces(const std::vector<CoverCase>& maps, const Samples& samples, Scoreboard& board)
{
    double wins = 0;
    for (const CoverCase& map : maps)
    {
        const Sample& race = samples.at("covers/" + map.GetName());
        const auto get = [&](const char* name) { return race.counts.at(name); };
        board.ShowRow(map.GetName(),
                      {FormatFigure(get("plain")),
                       FormatFigure(get("plain seconds")),
                       FormatFigure(get("weighted")),
                       FormatFigure(get("ours")),
                       FormatFigure(race.seconds)});
        wins += get("ours") > get("plain") && get("ours") > get("weighted") ? 1 : 0;
    }
    return wins;
}

} // namespace

Verdict
AddCoversGroup()
{
    const std::vector<CoverCase> manual{{500, 200, 8},
                                        {1000, 200, 8},
                                        {2000, 200, 8},
                                        {4000, 200, 8},
                                        {100'000, 1000, 50}};
    const std::vector<CoverCase> others{{1000, 100, 8},
                                        {1400, 400, 8},
                                        {1800, 200, 16},
                                        {2200, 50, 8},
                                        {2600, 200, 4},
                                        {3000, 200, 8},
                                        {3500, 500, 20},
                                        {4000, 100, 12},
                                        {4500, 300, 6},
                                        {5000, 200, 8}};
    for (const std::vector<CoverCase>& maps : {manual, others})
    {
        for (const CoverCase& map : maps)
        {
            AddMeasurement("covers/" + map.GetName(), Tries::ONCE, [map] {
                return RaceForCovers(map);
            });
        }
    }
    return [manual, others](const Samples& samples, Scoreboard& board) {
        board.ShowRow("disjoint covers", {"plain", "seconds", "weighted", "ours", "seconds"});
        const double first = ShowRaces(manual, samples, board);
        const double second = ShowRaces(others, samples, board);
        board.WantAtLeast("of the first five maps, where ours are the most", first, 5);
        board.WantAtLeast("of the other ten", second, 9);
    };
}

} // namespace ns3::wsn
