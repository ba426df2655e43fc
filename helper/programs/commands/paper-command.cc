// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"
#include "helper/output/tables.h"
#include "helper/programs/paper/claims.h"
#include "helper/programs/settings/command.h"
#include "helper/programs/sweep/grid/setting-reader.h"
#include "helper/programs/sweep/grid/study-reader.h"
#include "helper/programs/sweep/sweep.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "helper/support/signals.h"
#include "helper/support/version.h"

#include "ns3/rng-seed-manager.h"

#include <algorithm>
#include <iostream>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr const char* USUAL_RUNS = "30";

constexpr const char* SOURCE =
    "M. X. Cheng, L. Ruan and W. Wu, \"Achieving Minimum Coverage Breach under Bandwidth "
    "Constraints in Wireless Sensor Networks\", IEEE INFOCOM 2005. We have the paper's text but "
    "not its plotted values, so these figures test what it says and cannot be laid over its own. "
    "anneal and the lower bound are our additions.";

constexpr const char* METHOD =
    "Each comparison is a difference of breach rates, taken run by run, with Student's 95% "
    "interval. It holds or fails if the whole interval says so, and is otherwise undecided. A "
    "claim gets the worst verdict of its comparisons, with no correction for their number.";

Command
DescribePaperCommand()
{
    return {"paper",
            "Draws Figures 4, 5(a) and 5(b) of Cheng, Ruan and Wu (2005), and tests their claims.",
            {"--out=paper", "--runs=100 --json"},
            {{"runs", "Random maps at each point", USUAL_RUNS},
             {"jobs", "Runs at a time; one for each core that it may use, unless given", ""}},
            [](const Option& option) { return option.scope == Scope::OUTPUT && option.common; }};
}

std::string
Signed(double difference)
{
    return (difference > 0 ? "+" : "") + FormatFixed(difference, 3);
}

TextTable
ListVerdicts(const std::vector<Claim>& claims)
{
    TextTable table{{"claim", "partitioner", "verdict", "hold", "fail", "of", "differences"},
                    {},
                    3};
    for (const Claim& claim : claims)
    {
        for (const Finding& finding : claim.findings)
        {
            const auto [least, most] = std::minmax_element(
                finding.contrasts.begin(),
                finding.contrasts.end(),
                [](const Contrast& a, const Contrast& b) { return a.mean < b.mean; });
            table.rows.push_back({&finding == claim.findings.data() ? claim.statement : "",
                                  finding.subject,
                                  ToString(finding.GetVerdict()),
                                  std::to_string(finding.Count(Verdict::HOLDS)),
                                  std::to_string(finding.Count(Verdict::FAILS)),
                                  std::to_string(finding.contrasts.size()),
                                  Signed(least->mean) + " to " + Signed(most->mean)});
        }
    }
    return table;
}

void
AddClaim(HtmlPage& page, const Claim& claim)
{
    page.AddHeading("Claim: " + claim.statement);
    page.AddParagraph(claim.test);
    TextTable table{{"partitioner", "where", "verdict", "difference", "95% interval"}, {}, 3};
    for (const Finding& finding : claim.findings)
    {
        for (const Contrast& c : finding.contrasts)
        {
            table.rows.push_back({finding.subject,
                                  c.where,
                                  ToString(c.verdict),
                                  Signed(c.mean),
                                  Signed(c.mean - c.margin) + " to " + Signed(c.mean + c.margin)});
        }
    }
    page.AddTable(table);
}

Json
ToJson(const Claim& claim)
{
    Json findings = Json::array();
    for (const Finding& finding : claim.findings)
    {
        Json comparisons = Json::array();
        for (const Contrast& c : finding.contrasts)
        {
            comparisons.push_back({{"where", c.where},
                                   {"difference", c.mean},
                                   {"ci95_low", c.mean - c.margin},
                                   {"ci95_high", c.mean + c.margin},
                                   {"verdict", ToString(c.verdict)}});
        }
        findings.push_back({{"partitioner", finding.subject},
                            {"verdict", ToString(finding.GetVerdict())},
                            {"comparisons", comparisons}});
    }
    return {{"claim", claim.statement}, {"test", claim.test}, {"findings", findings}};
}

/** Makes the figure's runs, in a folder of their own, and adds to the notes. */
FigureData
RunFigure(const PaperFigure& figure,
          uint64_t runs,
          SweepPlan plan,
          const HostProgram& host,
          std::vector<std::string>& notes)
{
    OptionValues options = figure.options;
    options["runs"] = std::to_string(runs);
    const Study study = ReadStudy(options, figure.zips);
    std::cerr << figure.title << ", " << CountOf(study.CountRuns(), "run") << '\n';
    plan.folder /= figure.name;
    const SweepResult result = CarryOut(study, plan, host);
    for (const std::string& note : result.notes)
    {
        notes.push_back(figure.name + ": " + note);
        std::cerr << "note: " << notes.back() << '\n';
    }
    if (!result.fault.empty())
    {
        throw std::runtime_error(result.fault);
    }
    return ReadFigure(figure, study, result.store);
}

} // namespace

void
Paper(const std::string& calledAs, const std::vector<std::string>& arguments)
{
    const ScopedSignal onLimit(SIGXFSZ, SIG_IGN);
    OptionValues values = ReadCommandLine(DescribePaperCommand(), arguments);
    values.emplace("runs", USUAL_RUNS);
    const uint64_t runs = ForOption("runs", [&] { return ParseCount(values["runs"], 2, 100'000); });
    if (const std::vector<Setting> changed = ListAmbientSettings({"RngSeed"}); !changed.empty())
    {
        throw std::invalid_argument(
            changed[0].name +
            " is set, but these figures are for the paper's own settings; use a sweep for others");
    }
    const Request output = MakeOutputRequest(values);
    const SweepPlan plan{output.out, ReadJobs(values), ""};
    OutputFolder folder(output.out, std::vector<std::string>());
    std::ostream& pageFile = folder.Open("paper.html");
    std::ostream& jsonFile = folder.Open("paper.json");

    const std::array<PaperFigure, 3>& figures = GetPaperFigures();
    const HostProgram host = HostProgram::FindRunning(calledAs);
    std::array<FigureData, 3> data;
    std::vector<std::string> notes;
    for (std::size_t i = 0; i < figures.size(); ++i)
    {
        data[i] = RunFigure(figures[i], runs, plan, host, notes);
    }
    const std::vector<Claim> claims = TestClaims(data);
    Json json{{"claims", Json::array()},
              {"notes", notes},
              {"runs", runs},
              {"RngRun", RngSeedManager::GetRun()},
              {"RngSeed", RngSeedManager::GetSeed()},
              {"version", GetVersion()},
              {"ns3_version", GetNs3Version()}};
    const std::string origin =
        DescribeVersions(json) + " to " + std::to_string(RngSeedManager::GetRun() + runs - 1);

    HtmlPage page("The paper's figures and claims");
    page.AddParagraph(SOURCE);
    page.AddParagraph(origin + ".");
    page.AddWarnings(notes);
    page.AddTable(ListVerdicts(claims));
    page.AddParagraph(METHOD);
    for (std::size_t i = 0; i < figures.size(); ++i)
    {
        ErrorPlot plot = MakePlot(figures[i], data[i]);
        plot.remarks = {figures[i].title, origin, "The runs are in " + figures[i].name + "/"};
        const Drawing drawing = Draw(plot, folder, figures[i].name);
        page.AddHeading(figures[i].title);
        page.AddParagraph(figures[i].settings);
        for (const std::string& fault : DescribeFaults({drawing}))
        {
            std::cerr << "note: " << fault << '\n';
            page.AddWarnings({"Note: " + fault + "."});
        }
        if (drawing.svg.empty())
        {
            continue;
        }
        page.AddFigure(drawing.svg,
                       figures[i].title,
                       "Means over " + CountOf(runs, "random map") +
                           ", with Student's 95% intervals. " + drawing.NameFiles() +
                           " The numbers are in " + figures[i].name + "/.");
    }
    for (const Claim& claim : claims)
    {
        AddClaim(page, claim);
        json["claims"].push_back(ToJson(claim));
    }
    pageFile << page.GetText();
    jsonFile << ToText(json);
    const std::vector<std::string> paths = folder.Commit();
    if (output.json)
    {
        std::cout << ToText(json);
        return;
    }
    std::cout << origin << "\n\n" << ToPlainText(ListVerdicts(claims));
    PrintPaths(std::cout, paths);
}

} // namespace ns3::wsn
