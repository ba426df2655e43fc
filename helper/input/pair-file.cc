// SPDX-License-Identifier: GPL-2.0-only

#include "pair-file.h"

#include "quantity.h"
#include "table-reader.h"

#include <unordered_map>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Numbers ids as they first appear. */
struct Numbering
{
    std::optional<uint32_t> Add(const std::string& id)
    {
        if (id.empty())
        {
            return std::nullopt;
        }
        const auto [entry, isNew] = numbers.try_emplace(id, static_cast<uint32_t>(ids.size()));
        if (isNew)
        {
            ids.push_back(id);
        }
        return entry->second;
    }

    std::vector<std::string> ids;
    std::unordered_map<std::string, uint32_t> numbers;
};

} // namespace

Deployment
ReadPairFile(const std::string& path)
{
    TableReader table(path);
    const auto sensorColumn = table.FindColumn({"sensor", "sensorid", "sensors"});
    const auto targetColumn = table.FindColumn({"target", "targetid", "targets"});
    if (!sensorColumn || !targetColumn)
    {
        table.Fail("expected the header sensor,target as the first row");
    }

    // Ignoring such a column would turn its zeros into links.
    if (table.FindColumn({"covers", "covered", "coverage", "link", "value", "weight"}))
    {
        table.Fail("every row of a pair list is a link; remove the column that says whether it is "
                   "one, and the rows that are not");
    }

    Numbering sensors;
    Numbering targets;
    std::vector<CoverageLink> links;
    while (table.NextRow())
    {
        const std::optional<uint32_t> sensor = sensors.Add(table.GetId(*sensorColumn));
        const std::optional<uint32_t> target = targets.Add(table.GetId(*targetColumn));
        if (sensor && target)
        {
            links.push_back({*sensor, *target});
        }
    }
    if (sensors.ids.empty() || targets.ids.empty())
    {
        throw std::invalid_argument(Quote(path) + " must name at least one sensor and one target");
    }

    Deployment deployment;
    deployment.map = CoverageMap(static_cast<uint32_t>(sensors.ids.size()),
                                 static_cast<uint32_t>(targets.ids.size()),
                                 std::move(links));
    deployment.sensorIds = std::move(sensors.ids);
    deployment.targetIds = std::move(targets.ids);
    deployment.notes = table.NoteIgnoredColumns({sensorColumn, targetColumn});
    return deployment;
}

} // namespace ns3::wsn
