// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RELAYING_H
#define WSN_RELAYING_H

#include "cover-problem.h"

#include <functional>

namespace ns3::wsn
{

/**
 * What it takes to bring reports to the base station. All draws are in watts beyond those of sleep,
 * for one report in each cycle, and they add up. A mote draws no more than that, if each frame gets
 * through at once.
 */
struct Relaying
{
    /** In place of a sensor: the base station, and nobody. */
    static constexpr uint32_t SINK = std::numeric_limits<uint32_t>::max() - 1;
    static constexpr uint32_t NOWHERE = std::numeric_limits<uint32_t>::max();

    struct Mote
    {
        double sensing{};   //!< for being in the subset, its frame aside
        double reporting{}; //!< that, and its frame over a hop of no length

        // An awake relay saves a little, as a frame takes the place of the awake current. So bounds
        // go by the least that a mote can draw: these watts, and this share of all the rest.
        double leastAsleep{};
        double leastShare{1};
    };

    struct Hop
    {
        double sender{};
        double receiver{};
    };

    struct Paths
    {
        std::vector<uint32_t> next; //!< by sensor: a sensor, SINK or NOWHERE
        Costs costs;                //!< by sensor, what the draws along its path cost
        double work{};              //!< of finding them
    };

    std::vector<Mote> motes;
    std::vector<uint32_t> routes; //!< by sensor, the router's next hop
    bool plansRoutes{};           //!< whether a plan may choose others
    bool losesFrames{};           //!< whether relays may get fewer frames than are sent

    /** Gives nothing if the receiver, a sensor or SINK, does not hear the sender. */
    std::function<std::optional<Hop>(uint32_t from, uint32_t to)> getHop;

    /** Gives the cheapest of all paths, for the price of each sensor's joules. */
    std::function<Paths(const Costs& prices)> findPaths;
};

} // namespace ns3::wsn

#endif // WSN_RELAYING_H
