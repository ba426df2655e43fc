// SPDX-License-Identifier: GPL-2.0-only

// A partitioner of your own, with all the options and outputs of `wsn run`:
//
//     ./wsn own-partitioner --bandwidth=8

#include "ns3/core-module.h"
#include "ns3/wsn-coverage-module.h"

#include <algorithm>
#include <vector>

using namespace ns3;

/** Each epoch, wakes the W sensors that have the most energy left. */
class RichestFirst : public wsn::Partitioner
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("RichestFirst").SetParent<wsn::Partitioner>().AddConstructor<RichestFirst>();
        return tid;
    }

  private:
    wsn::Schedule DoPartition(const wsn::PartitionInput& input) override
    {
        // input.map.GetTargets(sensor) says what a sensor covers; this algorithm does not care.
        std::vector<uint32_t> sensors = input.living;
        std::stable_sort(sensors.begin(), sensors.end(), [&](uint32_t a, uint32_t b) {
            return input.energy[a] > input.energy[b];
        });
        sensors.resize(std::min<std::size_t>(sensors.size(), input.bandwidth));
        return wsn::MakeEqualShares({sensors});
    }
};

NS_OBJECT_ENSURE_REGISTERED(RichestFirst);

int
main(int argc, char* argv[])
{
    // Make it the default. A later --partitioner on the command line still wins.
    std::vector<const char*> arguments(argv, argv + argc);
    arguments.insert(arguments.begin() + 1, "--partitioner=RichestFirst");
    return wsn::RunProgram(static_cast<int>(arguments.size()), arguments.data());
}
