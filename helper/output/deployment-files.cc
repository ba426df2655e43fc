// SPDX-License-Identifier: GPL-2.0-only

#include "deployment-files.h"

#include "helper/input/tables/number-style.h"
#include "helper/scenario/deployment-origin.h"
#include "helper/scenario/node-placement.h"
#include "helper/support/quantity.h"
#include "model/coverage/demand.h"

namespace ns3::wsn
{

namespace
{

constexpr const char* SENSORS = "sensors.csv";
constexpr const char* TARGETS = "targets.csv";
constexpr const char* COVERAGE = "coverage.csv";

/** Quotes keep our own reader from taking an id such as NA or %1 for something else. */
std::vector<std::string>
QuoteIds(const std::vector<std::string>& ids)
{
    std::vector<std::string> cells;
    cells.reserve(ids.size());
    for (const std::string& id : ids)
    {
        const std::string cell = ToCsv(id);
        const bool safe = HasDigit(id) && id.find_first_of("% ") == std::string::npos;
        cells.push_back(safe || cell.find('"') == 0 ? cell : '"' + cell + '"');
    }
    return cells;
}

/** @param columns those that have any values come after the id and the position */
void
WriteSites(CsvTable& table,
           const std::vector<std::string>& ids,
           const std::vector<Point>& at,
           const std::vector<std::pair<const char*, const std::vector<double>&>>& columns,
           const OwnSettings& own = {})
{
    for (std::size_t i = 0; i < ids.size(); ++i)
    {
        table.PutCell("id", ids[i]);
        if (!at.empty())
        {
            table.Put("x_m", at[i].x).Put("y_m", at[i].y).Put("z_m", at[i].z);
        }
        for (const auto& [name, values] : columns)
        {
            if (!values.empty())
            {
                table.Put(name, values[i]);
            }
        }
        for (std::size_t setting = 0; setting < OWN_SETTINGS; ++setting)
        {
            if (!own[setting].empty())
            {
                table.Put(GetHeading(static_cast<OwnSetting>(setting)), own[setting][i]);
            }
        }
        table.EndRow();
    }
}

/** @return none if each is 1 */
std::vector<double>
ListNeeds(const CoverageMap& map)
{
    std::vector<double> needs(map.HasNeeds() ? map.GetTargetCount() : 0);
    for (uint32_t target = 0; target < needs.size(); ++target)
    {
        needs[target] = map.GetNeed(target);
    }
    return needs;
}

void
WritePairs(std::ostream& os,
           const CoverageMap& map,
           const std::vector<std::string>& sensors,
           const std::vector<std::string>& targets)
{
    // Ids are numbered as they first appear, and their order decides ties.
    os << "sensor,target\n";
    for (const std::string& target : targets)
    {
        os << ',' << target << '\n';
    }
    for (uint32_t sensor = 0; sensor < sensors.size(); ++sensor)
    {
        for (const uint32_t target : map.GetTargets(sensor))
        {
            os << sensors[sensor] << ',' << targets[target] << '\n';
        }
        if (map.GetTargets(sensor).empty())
        {
            os << sensors[sensor] << ",\n";
        }
    }
}

/** @return the options that give the deployment again */
Json
ListReadingOptions(const Deployment& deployment,
                   const std::filesystem::path& folder,
                   std::optional<Point> baseStation)
{
    Json options{{"sensorFile", (folder / SENSORS).string()},
                 {"targetFile", (folder / TARGETS).string()}};
    if (deployment.sensorRanges.empty())
    {
        options["coverageFile"] = (folder / COVERAGE).string();
    }
    if (deployment.map.HasWeights())
    {
        options["weights"] = "column";
    }
    if (deployment.map.HasNeeds())
    {
        options["need"] = "column";
    }
    const DeploymentSpec& spec = deployment.spec;
    for (const auto& [option, path] : {std::pair{"sensorMobility", spec.sensorMobility},
                                       {"targetMobility", spec.targetMobility}})
    {
        if (!path.empty())
        {
            options[option] = path;
        }
    }
    if (spec.targetSpeed > 0.0 && spec.area)
    {
        options["targetSpeed"] = spec.targetSpeed.value_or(0);
        options["area"] = FormatPoint(*spec.area);
        options["areaOrigin"] = FormatPoint(spec.areaOrigin.value_or(Point()));
    }
    // Among sensors from a file or the user's nodes, it would stand elsewhere.
    if (!baseStation && GetOrigin(deployment).scattered)
    {
        baseStation = FindMiddleOfArea(deployment.spec);
    }
    if (baseStation)
    {
        options["baseStation"] = FormatPoint(*baseStation);
    }
    return options;
}

} // namespace

DeploymentFiles::DeploymentFiles(const std::string& folder,
                                 const DeploymentSpec& inputs,
                                 const std::vector<std::string>& otherInputs)
    : m_path(folder),
      m_folder(folder, inputs, otherInputs),
      m_sensors(m_folder.Open(SENSORS)),
      m_targets(m_folder.Open(TARGETS)),
      m_coverage(m_folder.Open(COVERAGE)),
      m_origin(m_folder.Open("deployment.json"))
{
}

std::vector<std::string>
DeploymentFiles::Write(const Deployment& deployment,
                       const Json& settings,
                       std::optional<Point> baseStation)
{
    const std::vector<std::string> sensors = QuoteIds(deployment.sensorIds);
    const std::vector<std::string> targets = QuoteIds(deployment.targetIds);
    WriteSites(m_sensors,
               sensors,
               deployment.sensorPositions,
               {{"range_m", deployment.sensorRanges}, {"battery_j", deployment.batteries}},
               GetOrigin(deployment).own);
    WriteSites(m_targets,
               targets,
               deployment.targetPositions,
               {{"area_m2", deployment.targetAreas},
                {"weight", Demand::Of(deployment.map).GetWeights()},
                {"need", ListNeeds(deployment.map)}});
    WritePairs(m_coverage, deployment.map, sensors, targets);
    Json origin{{"read_with", ListReadingOptions(deployment, m_path, baseStation)}};
    origin.update(settings);
    m_origin << ToText(origin);
    return m_folder.Commit();
}

} // namespace ns3::wsn
