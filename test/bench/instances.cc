// SPDX-License-Identifier: GPL-2.0-only

#include "instances.h"

#include "helper/input/tables/row-scanner.h"
#include "helper/input/text-file.h"
#include "helper/scenario/deployment-builder.h"
#include "helper/support/quantity.h"
#include "test/support/maps.h"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

std::vector<Instance>
ReadInstances(const std::string& folder)
{
    const TextFile file = ReadTextFile(folder + "reference.csv");
    RowScanner rows(file, {file.text}, ',');
    const auto startsRight = [&] {
        const std::vector<std::string> names = rows.CopyCells();
        return names.size() >= 2 && names[0] == "file" && names[1] == "bandwidth";
    };
    if (!rows.Next() || !startsRight())
    {
        rows.Fail("the first columns must be file and bandwidth");
    }

    std::vector<Instance> instances;
    while (rows.Next())
    {
        std::vector<std::string> cells = rows.CopyCells();
        cells.resize(2);
        uint32_t bandwidth = 0;
        try
        {
            bandwidth = static_cast<uint32_t>(ParseCount(cells[1], 1, 1'000'000));
        }
        catch (const std::invalid_argument& error)
        {
            rows.Fail(std::string("bandwidth ") + error.what());
        }
        DeploymentSpec spec;
        spec.coverageFile = folder + cells[0];
        instances.push_back({cells[0].substr(0, cells[0].rfind('.')),
                             MakePartitionInput(BuildDeployment(spec, {}).map, bandwidth)});
    }
    if (instances.empty())
    {
        rows.Fail("no instance is listed");
    }
    return instances;
}

} // namespace

Instance
DrawInstance(uint32_t sensors, uint32_t targets, uint32_t bandwidth, uint32_t f)
{
    std::seed_seq seed{sensors, targets, bandwidth, f};
    std::mt19937 random(seed);
    const std::string limit =
        bandwidth == UNLIMITED_BANDWIDTH ? "" : "-w" + std::to_string(bandwidth);
    return {"drawn-n" + std::to_string(sensors) + "-m" + std::to_string(targets) + limit + "-f" +
                std::to_string(f),
            MakePartitionInput(DrawMap(random, sensors, targets, 1.0 / f), bandwidth)};
}

std::vector<Instance>
ListInstances()
{
    if (const char* data = std::getenv("WSN_DATA_DIR"); data != nullptr && *data != '\0')
    {
        return ReadInstances(std::string(data) + "/breach/");
    }
    std::vector<Instance> instances;
    for (uint32_t sensors = 20; sensors <= 100; sensors += 20)
    {
        for (const uint32_t bandwidth : {4, 5, 10})
        {
            instances.push_back(DrawInstance(sensors, 50, bandwidth, 8));
        }
        instances.push_back(DrawInstance(sensors, 50, 10, 4));
    }
    return instances;
}

} // namespace ns3::wsn
