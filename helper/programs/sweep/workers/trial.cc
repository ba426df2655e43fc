// SPDX-License-Identifier: GPL-2.0-only

#include "trial.h"

#include "helper/output/measures.h"
#include "helper/programs/settings/notes.h"
#include "helper/programs/settings/ns3-settings.h"
#include "helper/programs/settings/provenance.h"
#include "helper/programs/settings/regimes.h"
#include "helper/programs/sweep/grid/setting-reader.h"
#include "helper/support/quantity.h"
#include "proof.h"

#include "ns3/simulator.h"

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
            IdentifyFile(at.setting.name, at.value.text) != at.value.identity)
        {
            throw std::runtime_error(Quote(at.value.text) + " changed while the sweep was running");
        }
    }
}

/** @param regime empty outside a comparison */
Json
MeasureRun(const OptionValues& values, const std::string& regime)
{
    const Network network = MakeRequest(values).scenario.Install();
    const Json settings = DescribeSettings(Subject(network));
    RefuseEndlessRun(network);
    if (regime.empty())
    {
        PrintNotes(values, Subject(network));
    }
    else if (regime == OWN_REGIME)
    {
        RefuseIncomparable(values, network);
        OptionValues own = values;
        own.erase("effort"); // disjoint-covers uses these
        own.erase("timeLimit");
        PrintNotes(own, Subject(network));
    }
    ProofWatch watch(network);
    Simulator::Run();
    NoteDoubtfulLifetime(network, regime);
    Json json = ToJson(network, settings);
    json[PROVED_KEY] = watch.GetVerdict();
    if (!regime.empty())
    {
        json[REGIME_KEY] = regime;
    }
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

} // namespace

OptionValues
GetArguments(const Study& study, uint64_t run)
{
    const uint64_t runs = study.rngRuns.size();
    OptionValues values = study.mode == "partition" ? OptionValues() : study.methods;
    values["RngRun"] = std::to_string(study.rngRuns[run % runs]);
    for (const Coordinate& at : study.GetCoordinates(run / runs))
    {
        if (at.setting.source != Setting::Source::AMBIENT &&
            at.setting.source != Setting::Source::REGIME)
        {
            values[at.setting.name] = at.value.text;
        }
    }
    return study.HasRegimes() ? GetRegime(study.GetRegime(run / runs)).Adapt(values) : values;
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
    const Json json = study.GetCommand() == "run"
                          ? MeasureRun(values, study.GetRegime(run / study.rngRuns.size()))
                          : MeasurePartition(values);
    CheckInputFiles(study, run);
    return ToLine(json);
}

} // namespace ns3::wsn
