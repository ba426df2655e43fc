// SPDX-License-Identifier: GPL-2.0-only

#include "time-plan.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

void
TimePlan::Add(Sensors cover, double time)
{
    covers.push_back(std::move(cover));
    times.push_back(time);
    lifetime += time;
}

void
TimePlan::Append(const TimePlan& other)
{
    for (std::size_t k = 0; k < other.covers.size(); ++k)
    {
        Add(other.covers[k], other.times[k]);
    }
}

std::vector<double>
TimePlan::GetLoads(std::size_t sensors) const
{
    std::vector<double> loads(sensors, 0.0);
    for (std::size_t k = 0; k < covers.size(); ++k)
    {
        for (const uint32_t sensor : covers[k])
        {
            loads[sensor] += times[k];
        }
    }
    return loads;
}

double
TimePlan::GetMeanSize() const
{
    std::size_t sum = 0;
    for (const Sensors& cover : covers)
    {
        sum += cover.size();
    }
    return static_cast<double>(sum) / static_cast<double>(covers.size());
}

void
TimePlan::FitTo(const std::vector<double>& energy)
{
    const std::vector<double> loads = GetLoads(energy.size());
    double total = 0;
    for (std::size_t k = 0; k < covers.size(); ++k)
    {
        double factor = 1;
        for (const uint32_t sensor : covers[k])
        {
            if (energy[sensor] < factor * loads[sensor])
            {
                factor = energy[sensor] / loads[sensor];
            }
        }
        times[k] *= factor;
        total += times[k];
    }

    constexpr double NEGLIGIBLE = 1e-12;
    TimePlan fitted;
    for (std::size_t k = 0; k < covers.size(); ++k)
    {
        if (times[k] > NEGLIGIBLE * total)
        {
            fitted.Add(std::move(covers[k]), times[k]);
        }
    }
    *this = std::move(fitted);
}

Schedule
TimePlan::ToSchedule() const
{
    Schedule schedule;
    for (std::size_t k = 0; k < covers.size(); ++k)
    {
        schedule.push_back({covers[k], times[k] / lifetime});
    }
    return schedule;
}

} // namespace ns3::wsn
