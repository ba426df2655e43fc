// SPDX-License-Identifier: GPL-2.0-only

// A router of your own, with all the options and outputs of `wsn run`:
//
//     ./wsn own-router --sensors=100 --radioRange=100

#include "ns3/core-module.h"
#include "ns3/wsn-coverage-module.h"

#include <cmath>
#include <vector>

using namespace ns3;

/** Takes the routes that are shortest in meters, and keeps those with under 10 J from relaying. */
class ShortestWay : public wsn::Router
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("ShortestWay").SetParent<wsn::Router>().AddConstructor<ShortestWay>();
        return tid;
    }

  private:
    wsn::Routes DoRoute(const wsn::RouteInput& input) override
    {
        const auto cost = [&](uint32_t /* from */, uint32_t to, double meters) {
            return to == wsn::BASE_STATION || input.energy[to] >= 10 ? meters : HUGE_VAL;
        };
        return input.graph.FindCheapestPaths(input.living, cost).routes;
    }
};

NS_OBJECT_ENSURE_REGISTERED(ShortestWay);

int
main(int argc, char* argv[])
{
    // Make it the default, on disc coverage. Later options on the command line still win.
    std::vector<const char*> arguments(argv, argv + argc);
    arguments.insert(arguments.begin() + 1, {"--routing=ShortestWay", "--range=100"});
    return wsn::RunProgram(static_cast<int>(arguments.size()), arguments.data());
}
