// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROUTER_H
#define WSN_ROUTER_H

#include "ns3/object.h"
#include "ns3/random-variable-stream.h"
#include "ns3/wsn-radio-graph.h"

#include <algorithm>
#include <vector>

namespace ns3::wsn
{

/** The joules that a sensor spends on one frame, at one end of a hop. */
struct FrameCost
{
    double At(double meters) const
    {
        const double square = meters * meters;
        return flat + square * std::max(perSquare, perFourth * square);
    }

    double flat{};
    double perSquare{}; //!< and the next are 0 unless the radio's energy is first-order
    double perFourth{};
};

/** What a frame that gets through at once costs a sensor, with its acknowledgment if it has one. */
struct RadioCosts
{
    FrameCost send;
    FrameCost receive;
};

/** What a router is given. */
struct RouteInput
{
    RadioGraph graph;              //!< the whole deployment, dead sensors included
    std::vector<uint32_t> living;  //!< the sensors that may send and relay, ascending
    std::vector<double> energy;    //!< the joules left, for every sensor of the graph
    std::vector<RadioCosts> costs; //!< likewise
};

/**
 * Picks the way to the base station for each living sensor. It is asked before each shift, and
 * when a sensor has died, joined or moved.
 *
 * To add an algorithm, derive from this class, register a TypeId with a constructor, and override
 * DoRoute().
 */
class Router : public Object
{
  public:
    static TypeId GetTypeId();
    Router();

    /**
     * Runs the algorithm and checks its answer: each route goes through living sensors, over hops
     * of the graph, and ends at the base station.
     *
     * @throws std::invalid_argument saying what is wrong with the input or the answer
     */
    Routes Route(const RouteInput& input);

    /** Fixes the random stream. @return 1, the number used */
    int64_t AssignStreams(int64_t stream);

  protected:
    /** @return this router's own random stream */
    Ptr<UniformRandomVariable> GetRandom() const;

  private:
    friend class RouteKeeper;

    /** The algorithm. At least one sensor is alive. The others must get NO_ROUTE. */
    virtual Routes DoRoute(const RouteInput& input) = 0;

    /** Return true to be asked again only when the living sensors or the graph change. */
    virtual bool ReusesRoutes() const;

    double m_range{0};
    bool m_running{false};
    Ptr<UniformRandomVariable> m_random;
};

} // namespace ns3::wsn

#endif // WSN_ROUTER_H
