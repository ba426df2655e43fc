// SPDX-License-Identifier: GPL-2.0-only

#include "time-plan.h"

#include <algorithm>
#include <array>
#include <map>
#include <queue>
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
TimePlan::Append(const TimePlan& other, double share)
{
    for (std::size_t k = 0; k < other.covers.size(); ++k)
    {
        Add(other.covers[k], share * other.times[k]);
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

bool
TimePlan::Fills(uint32_t seats) const
{
    return std::all_of(covers.begin(), covers.end(), [seats](const Sensors& cover) {
        return cover.size() == seats;
    });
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

void
TimePlan::StretchTo(double goal, const std::vector<double>& energy)
{
    // The program's own optimum falls short by less.
    const auto isShort = [&] { return lifetime < (1 - 1e-10) * goal; };
    if (!isShort())
    {
        return;
    }
    std::priority_queue<std::pair<std::size_t, std::size_t>> largest;
    for (std::size_t k = 0; k < covers.size(); ++k)
    {
        largest.emplace(covers[k].size(), k);
    }
    while (isShort() && !largest.empty() && largest.top().first > 1)
    {
        const std::size_t k = largest.top().second;
        largest.pop();
        const double time = std::min(times[k], goal - lifetime);
        times[k] -= time;
        lifetime -= time;
        std::array<Sensors, 2> halves;
        for (std::size_t i = 0; i < covers[k].size(); ++i)
        {
            halves.at(i % 2).push_back(covers[k][i]);
        }
        for (Sensors& half : halves)
        {
            largest.emplace(half.size(), covers.size());
            Add(std::move(half), time);
        }
    }
    const std::vector<double> loads = GetLoads(energy.size());
    for (uint32_t sensor = 0; sensor < energy.size() && isShort(); ++sensor)
    {
        Add({sensor}, std::clamp(energy[sensor] - loads[sensor], 0.0, goal - lifetime));
    }

    std::map<Sensors, double> merged;
    for (std::size_t k = 0; k < covers.size(); ++k)
    {
        merged[std::move(covers[k])] += times[k];
    }
    *this = {};
    for (const auto& [cover, time] : merged)
    {
        if (time > NEGLIGIBLE * goal)
        {
            Add(cover, time);
        }
    }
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

TimePlan
PlanOneByOne(const std::vector<double>& energy)
{
    TimePlan plan;
    for (uint32_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        if (energy[sensor] > 0)
        {
            plan.Add({sensor}, energy[sensor]);
        }
    }
    return plan;
}

} // namespace ns3::wsn
