// SPDX-License-Identifier: GPL-2.0-only

#include "measurements.h"

#include "helper/support/prose.h"

#include <benchmark/benchmark.h>

#include <iostream>
#include <vector>

namespace ns3::wsn
{

namespace
{

class MedianCollector : public benchmark::BenchmarkReporter
{
  public:
    bool ReportContext(const Context& context) override
    {
        PrintBasicContext(&std::cerr, context);
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs)
        {
            if (run.repetitions == 1 || run.aggregate_name == "median")
            {
                Sample& sample = samples[run.run_name.function_name];
                sample.seconds = run.GetAdjustedRealTime();
                for (const auto& [name, count] : run.counters)
                {
                    sample.counts[name] = count.value;
                }
                std::cerr << run.run_name.function_name << ": " << FormatRounded(sample.seconds, 3)
                          << " s\n";
            }
        }
    }

    Samples samples;
};

} // namespace

void
AddMeasurement(const std::string& name, Tries tries, const std::function<Sample()>& measure)
{
    auto* added = benchmark::RegisterBenchmark(name.c_str(), [measure](benchmark::State& state) {
        while (state.KeepRunning())
        {
            const Sample sample = measure();
            state.SetIterationTime(sample.seconds);
            for (const auto& [counted, count] : sample.counts)
            {
                state.counters[counted] = count;
            }
        }
    });
    added->UseManualTime()->Unit(benchmark::kSecond)->Repetitions(tries == Tries::ONCE ? 1 : 5);
    if (tries == Tries::FIVE_BATCHES)
    {
        added->MinTime(0.1);
    }
    else
    {
        added->Iterations(1);
    }
}

Samples
TakeMeasurements(const std::string& rawFile)
{
    std::vector<std::string> words{"wsn-bench",
                                   "--benchmark_enable_random_interleaving=true",
                                   "--benchmark_filter=.",
                                   "--benchmark_out=" + rawFile};
    std::vector<char*> arguments;
    for (std::string& word : words)
    {
        arguments.push_back(word.data());
    }
    auto count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data());

    MedianCollector collector;
    benchmark::RunSpecifiedBenchmarks(&collector);
    benchmark::ClearRegisteredBenchmarks();
    return collector.samples;
}

} // namespace ns3::wsn
