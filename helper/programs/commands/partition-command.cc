// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"
#include "helper/input/tables/row-scanner.h"
#include "helper/output/csv.h"
#include "helper/output/measures.h"
#include "helper/output/tables.h"
#include "helper/programs/settings/notes.h"
#include "helper/programs/settings/provenance.h"

#include <iostream>

namespace ns3::wsn
{

namespace
{

void
WriteSchedule(std::ostream& os, const PartitionResult& result)
{
    os << "subset,share,sensor\n";
    for (uint32_t k = 0; k < result.schedule.size(); ++k)
    {
        const Subset& subset = result.schedule[k];
        const std::string start = ToCsv(k) + ',' + ToCsv(subset.share) + ',';
        if (subset.sensors.empty()) // it has its share of the time all the same
        {
            os << start << '\n';
        }
        for (const uint32_t sensor : subset.sensors)
        {
            // Without quotes, a reader would take spaces around an id for padding.
            const std::string cell = ToCsv(result.deployment.sensorIds[sensor]);
            os << start << (TrimPadding(cell) == cell ? cell : '"' + cell + '"') << '\n';
        }
    }
}

} // namespace

void
Partition(const OptionValues& values)
{
    const Request request = MakeRequest(values, true);
    std::optional<OutputFolder> folder;
    std::ostream* jsonFile = nullptr;
    std::ostream* csvFile = nullptr;
    if (!request.out.empty())
    {
        folder.emplace(request.out, request.deployment, request.inputFiles);
        jsonFile = &folder->Open("partition.json");
        csvFile = &folder->Open("schedule.csv");
    }
    DeploymentSaver saver(request);

    const PartitionResult result = request.scenario.Partition();
    const Subject subject(result, request.volts);
    const Json settings = DescribeSettings(subject);
    const Json json = ToJson(result, settings);
    OptionValues unsaved = values;
    if (!request.deploymentFolder.empty())
    {
        unsaved.erase("baseStation");
    }
    PrintNotes(unsaved, subject);
    std::vector<std::string> paths;
    saver.Write(result.deployment, paths); // first, as it may refuse --baseStation
    if (jsonFile != nullptr)
    {
        *jsonFile << ToText(json);
        WriteSchedule(*csvFile, result);
        const std::vector<std::string> results = folder->Commit();
        paths.insert(paths.begin(), results.begin(), results.end());
    }
    if (request.json)
    {
        std::cout << ToText(json);
        return;
    }
    std::cout << result;
    PrintSetting(std::cout, BlankDefaults(settings, true), result.deployment);
    PrintPaths(std::cout, paths);
}

} // namespace ns3::wsn
