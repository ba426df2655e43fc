// SPDX-License-Identifier: GPL-2.0-only

#include "trial.h"

#include "helper/output/measures.h"
#include "helper/programs/settings/notes.h"
#include "helper/programs/settings/ns3-settings.h"
#include "helper/programs/settings/provenance.h"
#include "helper/scenario/deployment-builder.h"
#include "helper/support/fingerprint.h"
#include "helper/support/quantity.h"
#include "helper/support/workers.h"
#include "proof.h"

#include "ns3/double.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

void
CheckInputFiles(const Study& study, uint64_t run)
{
    for (const Coordinate& at : study.GetCoordinates(run / study.rngRuns.size()))
    {
        if (at.setting.source == Setting::Source::INPUT_FILE &&
            TakeFingerprint(at.value.text) != at.value.identity)
        {
            throw std::runtime_error(Quote(at.value.text) + " changed while the sweep was running");
        }
    }
}

Json
MeasureRun(const OptionValues& values)
{
    const Network network = MakeRequest(values).scenario.Install();
    const Json settings = DescribeSettings(Subject(network));
    RefuseEndlessRun(network);
    PrintNotes(values, Subject(network));
    ProofWatch watch(network);
    Simulator::Run();
    NoteDoubtfulLifetime(network);
    Json json = ToJson(network, settings);
    json[PROVED_KEY] = watch.GetVerdict();
    return json;
}

Json
MeasurePartition(const OptionValues& values)
{
    const Request request = MakeRequest(values, true);
    const PartitionResult result = request.scenario.Partition();
    const Json full = ToJson(result, DescribeSettings(Subject(result, request.volts)));
    PrintNotes(values, Subject(result, request.volts));
    Json json;
    for (const auto& entry : full.items())
    {
        const bool schedule = entry.key() == "schedule";
        json[schedule ? "subset_count" : entry.key()] =
            schedule ? Json(entry.value().size()) : entry.value();
    }
    json[PROVED_KEY] = JudgeProof(result);
    return json;
}

/** Does all that a partition does before its search, which may be long. */
void
CheckPartition(const OptionValues& values)
{
    Request request = MakeRequest(values, true);
    DeploymentContext context;
    context.volts = request.volts;
    BuildDeployment(request.deployment, context);
    request.scenario.SetRandomCoverage(1, 1, 1);
    request.scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(0)); // so nothing is searched
    request.scenario.Partition();
}

/** @return why the run would be refused; empty if it would not */
std::string
FindFault(const Study& study, uint64_t run)
{
    std::string fault;
    try
    {
        const OptionValues values = Prepare(study, run);
        if (study.mode == "run")
        {
            RefuseEndlessRun(MakeRequest(values).scenario.Install());
        }
        else
        {
            CheckPartition(values);
        }
    }
    catch (const std::invalid_argument& error)
    {
        fault = error.what();
    }
    Simulator::Destroy();
    return fault;
}

/** @return the first point's fault, if no point of a large sample is free of one; else empty */
std::string
FindCommonFault(const Study& study)
{
    // A prime above the number of points steps through all of them, and far apart.
    constexpr uint64_t STRIDE = 2'654'435'761;
    constexpr uint64_t SAMPLE = 1000;
    const uint64_t points = study.CountPoints();
    std::string fault = FindFault(study, 0);
    for (uint64_t i = 1; !fault.empty() && i < std::min(points, SAMPLE); ++i)
    {
        if (FindFault(study, i * STRIDE % points * study.rngRuns.size()).empty())
        {
            fault.clear();
        }
    }
    return fault;
}

} // namespace

OptionValues
GetArguments(const Study& study, uint64_t run)
{
    const uint64_t runs = study.rngRuns.size();
    OptionValues values{{"RngRun", std::to_string(study.rngRuns[run % runs])}};
    for (const Coordinate& at : study.GetCoordinates(run / runs))
    {
        if (at.setting.source != Setting::Source::AMBIENT)
        {
            values[at.setting.name] = at.value.text;
        }
    }
    return values;
}

OptionValues
Prepare(const Study& study, uint64_t run)
{
    OptionValues values = GetArguments(study, run);
    for (const bool seeds : {true, false})
    {
        for (const auto& entry : values)
        {
            if (FindOption(entry.first) == nullptr && IsSeed(entry.first) == seeds)
            {
                ForOption(entry.first, [&] { SetNs3Value(entry.first, entry.second); });
            }
        }
    }
    return values;
}

std::string
RunTrial(const Study& study, uint64_t run)
{
    const OptionValues values = Prepare(study, run);
    CheckInputFiles(study, run);
    const Json json = study.mode == "run" ? MeasureRun(values) : MeasurePartition(values);
    CheckInputFiles(study, run);
    return ToLine(json);
}

void
RefuseHopelessStudy(const Study& study)
{
    // A crash is left for the runs themselves to record.
    const Workers::Outcome outcome = Workers::RunAlone([&] { return FindCommonFault(study); });
    RefuseIf(outcome.succeeded && !outcome.answer.empty(), outcome.answer);
}

} // namespace ns3::wsn
