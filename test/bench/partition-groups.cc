// SPDX-License-Identifier: GPL-2.0-only

#include "groups.h"
#include "helper/scenario/type-names.h"
#include "instances.h"
#include "solver-baselines.h"
#include "test/model/partition/paper/literal-min-breach.h"

#include "ns3/object-factory.h"
#include "ns3/wsn-bounds.h"

#include <algorithm>
#include <array>
#include <limits>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr double CBC_SECONDS = 10;

Ptr<Partitioner>
MakePartitioner(const std::string& name)
{
    ObjectFactory factory;
    factory.SetTypeId(FindType(name, Partitioner::GetTypeId()));
    Ptr<Partitioner> partitioner = factory.Create<Partitioner>();
    partitioner->AssignStreams(1);
    return partitioner;
}

/** Times a call, with the base class's checks. */
Sample
TimePartition(Partitioner& partitioner, const PartitionInput& input, Schedule& schedule)
{
    const Stopwatch watch;
    schedule = partitioner.Partition(input);
    const double seconds = watch.GetSeconds();
    const double breach = WeighBreach(input.map, GetSets(schedule));
    const ProvedBounds& bounds = partitioner.GetProvedBounds();
    const double bound =
        bounds.weightedBreach.value_or(static_cast<double>(bounds.breach.value_or(0)));
    return {seconds,
            {{"breach", breach},
             {"bound", bound},
             {"proved", (bounds.breach || bounds.weightedBreach) && bound == breach ? 1 : 0},
             {"lifetime", GetPlannedLifetime(schedule, input.energy)}}};
}

Sample
TimeColdStart(const std::string& partitioner, const PartitionInput& input)
{
    Schedule schedule;
    return TimePartition(*MakePartitioner(partitioner), input, schedule);
}

void
AddColdStart(const std::string& partitioner, const Instance& instance, Tries tries)
{
    AddMeasurement(partitioner + "/" + instance.name, tries, [=] {
        return TimeColdStart(partitioner, instance.input);
    });
}

Sample
TimeCbc(const PartitionInput& input)
{
    const CbcAnswer answer = SolveWithCbc(input.map, input.bandwidth, CBC_SECONDS);
    const double breach = answer.subsets.empty()
                              ? std::numeric_limits<double>::infinity()
                              : static_cast<double>(CountBreach(input.map, answer.subsets));
    return {answer.seconds, {{"proved", answer.proved ? 1 : 0}, {"breach", breach}}};
}

/** @return the cells of a table for a try: its breach, starred if proved, and its milliseconds */
std::vector<std::string>
DescribeTries(const std::vector<Sample>& tries)
{
    std::vector<std::string> cells;
    for (const Sample& sample : tries)
    {
        const bool proved = sample.counts.count("proved") > 0 && sample.counts.at("proved") > 0;
        cells.push_back((proved ? "*" : "") + FormatFigure(sample.counts.at("breach")));
        cells.push_back(FormatFigure(1000 * sample.seconds));
    }
    return cells;
}

/**
 * Has sensors die that are in use, one at a time. After each death it times the next plan, and
 * that of a new partitioner. It adds the map's share to the means.
 */
void
TimeReplanning(const std::string& name,
               PartitionInput input,
               const std::string& measure,
               double share,
               Sample& mean)
{
    const int deaths = name == "max-lifetime" ? 3 : 10; // its cold start takes up to ten seconds
    const double weight = share / deaths;
    const Ptr<Partitioner> partitioner = MakePartitioner(name);
    Schedule schedule = partitioner->Partition(input);
    std::mt19937 random(input.living.size());
    for (int death = 0; death < deaths; ++death)
    {
        const std::vector<uint32_t>& awake = schedule.at(random() % schedule.size()).sensors;
        const uint32_t dead = awake.at(random() % awake.size());
        input.living.erase(std::find(input.living.begin(), input.living.end(), dead));
        input.energy[dead] = 0;
        const Sample warm = TimePartition(*partitioner, input, schedule);
        const Sample cold = TimeColdStart(name, input);
        mean.seconds += weight * warm.seconds;
        mean.counts["result"] += weight * warm.counts.at(measure);
        mean.counts["cold seconds"] += weight * cold.seconds;
        mean.counts["cold result"] += weight * cold.counts.at(measure);
    }
}

} // namespace

Verdict
AddCbcGroup()
{
    const std::vector<Instance> instances = ListInstances();
    for (const Instance& instance : instances)
    {
        AddMeasurement("cbc/" + instance.name, Tries::ONCE, [=] {
            return TimeCbc(instance.input);
        });
        AddColdStart("anneal", instance, Tries::FIVE);
        AddColdStart("exact", instance, Tries::ONCE);
    }
    return [instances](const Samples& samples, Scoreboard& board) {
        std::vector<double> speedups;
        double unmatched = 0;
        double worse = 0;
        double slowest = 0;
        board.ShowRow("breach, * if proved", {"Cbc", "ms", "anneal", "ms", "exact", "ms"});
        for (const Instance& instance : instances)
        {
            const Sample& cbc = samples.at("cbc/" + instance.name);
            const Sample& anneal = samples.at("anneal/" + instance.name);
            const Sample& exact = samples.at("exact/" + instance.name);
            board.ShowRow(instance.name, DescribeTries({cbc, anneal, exact}));
            if (cbc.counts.at("proved") > 0)
            {
                speedups.push_back(cbc.seconds / exact.seconds);
                const bool same = exact.counts.at("breach") == cbc.counts.at("breach");
                unmatched += same && exact.counts.at("proved") > 0 ? 0 : 1;
            }
            else
            {
                worse += anneal.counts.at("breach") > cbc.counts.at("breach") ? 1 : 0;
                slowest = std::max(slowest, anneal.seconds);
            }
        }
        board.Show("instances that Cbc proves", static_cast<double>(speedups.size()));
        board.WantAtMost("of those, where exact does not prove the same", unmatched, 0);
        board.WantAtLeast("Cbc's time over exact's there, geometric mean",
                          GetGeometricMean(speedups),
                          10);
        board.WantAtMost("of the others, where anneal has more breach than Cbc", worse, 0);
        board.WantAtMost("anneal's longest time there, seconds", slowest, CBC_SECONDS / 100);
    };
}

Verdict
AddWeightsGroup()
{
    std::vector<std::pair<std::string, std::string>> names; // with weights, and without
    std::mt19937 random(1);
    for (const Instance& plain : ListInstances())
    {
        AddColdStart("anneal", {"plain/" + plain.name, plain.input}, Tries::FIVE);
        for (const uint32_t most : {10, 1000})
        {
            Instance instance{plain.name + ", 1 to " + std::to_string(most), plain.input};
            std::vector<double> weights(plain.input.map.GetTargetCount());
            std::generate(weights.begin(), weights.end(), [&] { return Draw(random, 1, most); });
            instance.input.map = plain.input.map.WithWeights(weights);
            AddColdStart("anneal", instance, Tries::FIVE);
            AddColdStart("exact", instance, Tries::ONCE);
            names.emplace_back(instance.name, "plain/" + plain.name);
        }
    }
    return [names](const Samples& samples, Scoreboard& board) {
        double proved = 0;
        double excess = 0;
        double slowdown = 0;
        std::array<double, 2> seconds{};
        board.ShowRow("breach, * if proved", {"no weights", "ms", "anneal", "ms", "exact", "ms"});
        for (const auto& [name, plainName] : names)
        {
            const Sample& plain = samples.at("anneal/" + plainName);
            const Sample& anneal = samples.at("anneal/" + name);
            const Sample& exact = samples.at("exact/" + name);
            board.ShowRow(name, DescribeTries({plain, anneal, exact}));
            proved += exact.counts.at("proved");
            const double gap = anneal.counts.at("breach") - exact.counts.at("bound");
            excess = std::max(excess, gap > 0 ? 100 * gap / exact.counts.at("bound") : 0);
            slowdown = std::max(slowdown, anneal.seconds / plain.seconds);
            seconds = {seconds[0] + plain.seconds, seconds[1] + anneal.seconds};
        }
        board.Show("instances that exact proves", proved);
        board.WantAtMost("anneal's largest excess over exact's bound, %", excess, 1);
        board.WantAtMost("its time over that with no weights, in all", seconds[1] / seconds[0], 5);
        board.Show("the same, on the worst instance", slowdown);
    };
}

Verdict
AddMinBreachGroup()
{
    const Instance small = DrawInstance(200, 100, 10, 8);
    const Instance large = DrawInstance(2000, 100, 10, 8);
    AddColdStart("minbreach", small, Tries::FIVE_BATCHES);
    AddColdStart("minbreach", large, Tries::FIVE_BATCHES);
    AddMeasurement("minbreach/literal", Tries::ONCE, [small] {
        const Stopwatch watch;
        const Sets subsets = RunLiteralMinBreach(small.input.map, 20, 10);
        const double seconds = watch.GetSeconds();
        if (subsets != GetSets(MakePartitioner("minbreach")->Partition(small.input)))
        {
            throw std::runtime_error("the literal MINBREACH has found other subsets");
        }
        return Sample{seconds, {}};
    });
    return [small, large](const Samples& samples, Scoreboard& board) {
        const double literal = samples.at("minbreach/literal").seconds;
        const double few = samples.at("minbreach/" + small.name).seconds;
        const double many = samples.at("minbreach/" + large.name).seconds;
        board.Show("the literal version at N = 200, milliseconds", 1000 * literal);
        board.Show("MINBREACH at N = 200, milliseconds", 1000 * few);
        board.Show("MINBREACH at N = 2,000, milliseconds", 1000 * many);
        board.WantAtLeast("the literal version's time over MINBREACH's", literal / few, 100);
        board.WantAtMost("its time at N = 2,000 over that at N = 200", many / few, 200);
    };
}

Verdict
AddRelaxationGroup()
{
    std::vector<Instance> instances;
    for (const Instance& instance : ListInstances())
    {
        if (instance.input.living.size() >= 60)
        {
            instances.push_back(instance);
            AddColdStart("relaxation", instance, Tries::FIVE);
            AddMeasurement("clp/" + instance.name, Tries::FIVE, [input = instance.input] {
                const ClpAnswer answer = SolveWithClp(input.map, input.bandwidth);
                return Sample{answer.seconds, {{"breach", CountBreach(input.map, answer.subsets)}}};
            });
        }
    }
    return [instances](const Samples& samples, Scoreboard& board) {
        std::vector<double> speedups;
        double loss = 0;
        board.ShowRow("breach", {"Clp", "ms", "relaxation", "ms"});
        for (const Instance& instance : instances)
        {
            const Sample& clp = samples.at("clp/" + instance.name);
            const Sample& ours = samples.at("relaxation/" + instance.name);
            board.ShowRow(instance.name, DescribeTries({clp, ours}));
            speedups.push_back(clp.seconds / ours.seconds);
            loss += ours.counts.at("breach") - clp.counts.at("breach");
        }
        board.WantAtLeast("Clp's time over RELAXATION's, geometric mean",
                          GetGeometricMean(speedups),
                          2);
        board.WantAtMost("RELAXATION's breach less that of Clp's vertex, in all", loss, 0);
    };
}

Verdict
AddReplanGroup()
{
    std::vector<std::string> names;
    const auto add =
        [&](const std::string& name, uint32_t sensors, uint32_t bandwidth, uint32_t f) {
            names.push_back(name + " N=" + std::to_string(sensors));
            AddMeasurement("replan/" + names.back(), Tries::ONCE, [=] {
                // Small maps differ a hundredfold in how hard they are.
                const uint32_t maps = sensors <= 100 ? 3 : 1;
                Sample mean;
                for (uint32_t map = 0; map < maps; ++map)
                {
                    TimeReplanning(name,
                                   DrawInstance(sensors, 100 + map, bandwidth, f).input,
                                   name == "anneal" ? "breach" : "lifetime",
                                   1.0 / maps,
                                   mean);
                }
                return mean;
            });
        };
    for (const uint32_t sensors : {100, 1000})
    {
        add("anneal", sensors, 10, 8);
        add("disjoint-covers", sensors, UNLIMITED_BANDWIDTH, 4);
        add("max-lifetime", sensors, 12, 4);
    }
    std::sort(names.begin(), names.end());
    return [names](const Samples& samples, Scoreboard& board) {
        double largest = 0;
        double widest = 0;
        board.ShowRow("", {"cold, ms", "replan, ms", "percent", "its result", "a cold one"});
        for (const std::string& name : names)
        {
            const Sample& replan = samples.at("replan/" + name);
            const double percent = 100 * replan.seconds / replan.counts.at("cold seconds");
            largest = std::max(largest, percent);
            const double ratio = replan.counts.at("result") / replan.counts.at("cold result");
            widest = std::max(widest, 100 * std::abs(ratio - 1));
            board.ShowRow(name,
                          {FormatFigure(1000 * replan.counts.at("cold seconds")),
                           FormatFigure(1000 * replan.seconds),
                           FormatFigure(percent),
                           FormatFigure(replan.counts.at("result")),
                           FormatFigure(replan.counts.at("cold result"))});
        }
        board.WantAtMost("the largest percentage of a cold start", largest, 10);
        board.WantAtMost("the widest gap between the two results, percent", widest, 10);
    };
}

} // namespace ns3::wsn
