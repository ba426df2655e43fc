// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TIME_PLAN_H
#define WSN_TIME_PLAN_H

#include "cover-problem.h"

namespace ns3::wsn
{

/** How long each of some covers is awake, in the unit of the sensors' energy. */
struct TimePlan
{
    /** A share of the lifetime that is no more than rounding. */
    static constexpr double NEGLIGIBLE = 1e-12;

    void Add(Sensors cover, double time);

    /** Adds the other's covers, for a share of their times. */
    void Append(const TimePlan& other, double share = 1);

    /** @return by sensor, its time awake */
    std::vector<double> GetLoads(std::size_t sensors) const;

    /** @return the mean number of sensors in a cover; there must be one */
    double GetMeanSize() const;

    /** @return whether each cover has so many sensors */
    bool Fills(uint32_t seats) const;

    /** Shortens the covers that overdraw a sensor, and drops those that have next to no time. */
    void FitTo(const std::vector<double>& energy);

    /**
     * Lengthens a plan that fits the energy, to the goal or as far as the energy goes: it halves
     * the largest covers, and at last wakes alone the sensors that have energy to spare.
     */
    void StretchTo(double goal, const std::vector<double>& energy);

    /** @return the covers, with shares in proportion to their times */
    Schedule ToSchedule() const;

    std::vector<Sensors> covers;
    std::vector<double> times;
    double lifetime{0}; //!< their sum
};

/** @return the longest of all plans, at any breach: each sensor alone, for all of its energy */
TimePlan PlanOneByOne(const std::vector<double>& energy);

} // namespace ns3::wsn

#endif // WSN_TIME_PLAN_H
