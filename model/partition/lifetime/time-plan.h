// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TIME_PLAN_H
#define WSN_TIME_PLAN_H

#include "cover-problem.h"

namespace ns3::wsn
{

/** How long each of some covers is awake, in the unit of the sensors' energy. */
struct TimePlan
{
    void Add(Sensors cover, double time);
    void Append(const TimePlan& other);

    /** @return by sensor, its time awake */
    std::vector<double> GetLoads(std::size_t sensors) const;

    /** @return the mean number of sensors in a cover; there must be one */
    double GetMeanSize() const;

    /** Shortens the covers that overdraw a sensor, and drops those that have next to no time. */
    void FitTo(const std::vector<double>& energy);

    /** @return the covers, with shares in proportion to their times */
    Schedule ToSchedule() const;

    std::vector<Sensors> covers;
    std::vector<double> times;
    double lifetime{0}; //!< their sum
};

} // namespace ns3::wsn

#endif // WSN_TIME_PLAN_H
