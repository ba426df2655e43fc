// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FRONTIER_H
#define WSN_FRONTIER_H

#include "cover-problem.h"

namespace ns3::wsn
{

/** The longest life whose mean breach is within a limit. */
struct FrontierPoint
{
    /** @return whether no schedule lives longer */
    bool IsProved() const
    {
        return lifetime == bound;
    }

    double limit{};    //!< a share of the coverable weight
    double lifetime{}; //!< of the best schedule found
    double bound{};    //!< on that of any schedule
};

/** Both sides have the same limits, ascending. */
struct Frontier
{
    std::vector<FrontierPoint> limited;
    std::vector<FrontierPoint> unlimited;
};

struct FrontierInput
{
    CoverageMap map;
    std::vector<double> stamina; //!< by sensor, its time awake; finite
    uint32_t bandwidth{};
    std::vector<double> limits;    //!< each from 0 to 1
    std::vector<Schedule> known{}; //!< the frontier is no worse than these
    double effort{1};              //!< for each side, as for one search of max-lifetime
    double seconds{0};             //!< the wall-clock limit for each side; 0 for none

    /** With relays, and then the stamina is what a sensor would have if it relayed nothing. */
    std::shared_ptr<const Relaying> relaying{};
    std::vector<double> joules{}; //!< by sensor, if there are relays
};

/**
 * Finds the longest life at each limit, with subsets of at most W and with any. It adds one limit
 * of its own: the least breach that it finds within W, where the limited side leaps from 0.
 */
Frontier FindFrontier(const FrontierInput& input);

} // namespace ns3::wsn

#endif // WSN_FRONTIER_H
