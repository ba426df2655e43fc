// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"
#include "helper/output/comparison-verdict.h"
#include "helper/output/figures/compare-figure.h"
#include "helper/output/figures/frontier-figure.h"
#include "helper/output/frontier-planner.h"
#include "helper/output/tables.h"
#include "helper/programs/settings/notes.h"
#include "helper/programs/settings/provenance.h"
#include "helper/programs/settings/regimes.h"
#include "helper/support/refusal.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <iostream>

namespace ns3::wsn
{

namespace
{

/** Runs the regimes one after another, and keeps what they leave. */
class Comparison
{
  public:
    Comparison(const Request& request, const Network& limited)
        : m_request(request),
          m_folder(request.out.empty() ? USUAL_OUT : request.out,
                   request.deployment,
                   request.inputFiles),
          m_jsonFile(m_folder.Open("compare.json")),
          m_frontierFigure(m_folder),
          m_figure(m_folder),
          m_planner(limited)
    {
    }

    /** The network must be the only one in the simulator. It is destroyed. */
    void Run(const std::string& name, const Network& network, const Json& settings)
    {
        RunFiles files(network, m_folder, name + "/");
        EnableExtras(files, m_request);
        Timeline timeline(network);
        RegimeRecorder recorder(network);
        // The slots of relays may fit in a cycle under one regime, and not under another.
        Rewording(
            [&] { Simulate(network, name); },
            [&](const std::string& why) { return network.GetRouter() ? name + ": " + why : why; });
        const Json& json = m_regimes[name] = files.Finish(settings);
        NoteDoubtfulLifetime(network, name);
        m_figure.Add(name, timeline);
        m_records.push_back(recorder.Finish(name, json["partitioner"]));
        if (name == GetRegimes().front().name)
        {
            const std::string why = m_planner.Measure(network, m_records.back());
            std::cerr << (why.empty() ? "" : "note: there is no frontier, as " + why + "\n");
        }
        Simulator::Destroy();
    }

    /** Puts the regime that ran first last, and the files in place. @return the main paths */
    std::vector<std::string> Finish()
    {
        std::rotate(m_records.begin(), m_records.begin() + 1, m_records.end());
        Json ordered;
        for (const RegimeRecord& record : m_records)
        {
            ordered[record.name] = m_regimes[record.name];
        }
        m_regimes = ordered;
        m_frontier = m_planner.Plan(m_records);
        m_jsonFile << ToText(GetJson());
        m_frontierFigure.Finish(m_frontier, m_regimes);
        m_figure.Finish(m_regimes);

        // A regime's folder stands for its logs.
        std::vector<std::string> paths;
        const std::vector<std::string> files = m_folder.Commit();
        const auto top = std::filesystem::path(files.front()).parent_path();
        std::copy_if(files.begin(),
                     files.end(),
                     std::back_inserter(paths),
                     [&](const std::filesystem::path& path) { return path.parent_path() == top; });
        for (const RegimeRecord& record : m_records)
        {
            paths.push_back((top / record.name / "").string());
        }
        return paths;
    }

    Json GetJson() const
    {
        return {{"regimes", m_regimes}, {"frontier", DescribeFrontier(m_frontier)}};
    }

    void Print(std::ostream& os) const
    {
        PrintComparison(os, m_records);
        PrintVerdict(os, m_records, m_frontier, m_planner.GetBreachLimit());
    }

  private:
    const Request& m_request;
    OutputFolder m_folder;
    std::ostream& m_jsonFile;
    FrontierFigure m_frontierFigure;
    CompareFigure m_figure;
    FrontierPlanner m_planner;
    Frontier m_frontier;
    Json m_regimes;
    RegimeRecords m_records;
};

} // namespace

void
Compare(const OptionValues& values)
{
    // The user's own regime goes first, as it is the one that may be refused.
    const Request request = MakeRequest(values);
    const Network limited = request.scenario.Install();
    RefuseIncomparable(values, limited);
    const Deployment& deployment = limited.GetDeployment();
    const Json settings = DescribeSettings(Subject(limited));
    RefuseEndlessRun(limited);
    Comparison comparison(request, limited);
    DeploymentSaver saver(request);
    OptionValues own = values;
    own.erase("effort"); // disjoint-covers and the frontier use these
    own.erase("timeLimit");
    PrintNotes(own, Subject(limited));

    comparison.Run(OWN_REGIME, limited, settings);
    for (const Regime& regime : GetRegimes())
    {
        if (regime.name != OWN_REGIME)
        {
            const Network network = MakeRequest(regime.Adapt(values)).scenario.Install(deployment);
            comparison.Run(regime.name, network, DescribeSettings(Subject(network)));
        }
    }
    std::vector<std::string> paths = comparison.Finish();
    saver.Write(deployment, paths);
    if (request.json)
    {
        std::cout << ToText(comparison.GetJson());
        return;
    }
    comparison.Print(std::cout);
    PrintSetting(std::cout, BlankDefaults(settings, false), deployment);
    PrintPaths(std::cout, paths);
}

} // namespace ns3::wsn
