// SPDX-License-Identifier: GPL-2.0-only

#include "partition-checks.h"

#include "model/coverage/breach-counter.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <sstream>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr double SHARE_TOLERANCE = 1e-9;

template <typename... Parts>
[[noreturn]] void
Reject(const std::string& partitioner, const Parts&... parts)
{
    std::ostringstream message;
    message.precision(12);
    message << partitioner << " returned an invalid schedule: ";
    (message << ... << parts);
    throw std::invalid_argument(message.str());
}

} // namespace

void
CheckInput(const PartitionInput& input)
{
    const std::vector<uint32_t>& living = input.living;
    const uint32_t sensors = input.map.GetSensorCount();
    if (input.bandwidth == 0)
    {
        throw std::invalid_argument("the bandwidth must be at least 1");
    }
    if (input.energy.size() != sensors)
    {
        throw std::invalid_argument("a partitioner needs the energy of every sensor of the map");
    }
    if (input.run && input.run->drains.size() != sensors)
    {
        throw std::invalid_argument("a run's state needs the drain of every sensor of the map");
    }
    const std::vector<double>& energy = input.energy;
    if (std::any_of(energy.begin(), energy.end(), [](double joules) { return joules < 0; }) ||
        !std::isfinite(std::accumulate(energy.begin(), energy.end(), 0.0)))
    {
        throw std::invalid_argument(
            "the sensors' energies must be 0 or more, and have a finite sum");
    }
    if (std::adjacent_find(living.begin(), living.end(), std::greater_equal<>()) != living.end() ||
        (!living.empty() && living.back() >= sensors))
    {
        throw std::invalid_argument("the living sensors must be ascending indices into the map");
    }
}

void
CheckWork(const std::string& algorithm, const std::string& formula, double size, uint64_t limit)
{
    if (size > static_cast<double>(limit))
    {
        std::ostringstream message;
        message.imbue(std::locale::classic());
        message << algorithm << " takes a network up to " << formula << " = "
                << static_cast<double>(limit) << ", and this one has " << size
                << "; use another partitioner, such as greedy or anneal, more bandwidth or fewer "
                   "sensors";
        throw std::invalid_argument(message.str());
    }
}

void
CheckSchedule(const Schedule& schedule,
              const PartitionInput& input,
              bool ignoresBandwidth,
              const std::string& partitioner)
{
    const uint32_t sensors = input.map.GetSensorCount();
    std::vector<uint32_t> seenIn(sensors, 0); // 0 if dead; else 1, or 2 more than its last subset
    for (const uint32_t sensor : input.living)
    {
        seenIn[sensor] = 1;
    }
    long double shares = 0;
    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        const Subset& subset = schedule[k];
        const auto reject = [&](const auto&... parts) {
            Reject(partitioner, "subset ", k, parts...);
        };
        for (const uint32_t sensor : subset.sensors)
        {
            if (sensor >= sensors)
            {
                reject(" holds sensor ", sensor, ", but the indices end at ", sensors - 1);
            }
            if (seenIn[sensor] == 0)
            {
                reject(" holds sensor ", sensor, ", which is not alive");
            }
            if (seenIn[sensor] == k + 2)
            {
                reject(" holds sensor ", sensor, " twice");
            }
            seenIn[sensor] = static_cast<uint32_t>(k + 2);
        }
        if (!ignoresBandwidth && subset.sensors.size() > input.bandwidth)
        {
            reject(" has ",
                   subset.sensors.size(),
                   " sensors, more than the bandwidth of ",
                   input.bandwidth,
                   " (override IgnoresBandwidth() if that is intended)");
        }
        if (!std::isfinite(subset.share) || subset.share < 0)
        {
            reject(" has the share ", subset.share, ", which is not a number from 0 to 1");
        }
        shares += subset.share;
    }
    if (!schedule.empty() && std::abs(shares - 1) > SHARE_TOLERANCE)
    {
        Reject(partitioner, "the shares sum to ", shares, ", not to 1");
    }
}

void
CheckBounds(const ProvedBounds& bounds,
            const Schedule& schedule,
            const PartitionInput& input,
            const std::string& partitioner)
{
    const auto refute = [&](const char* measure, auto value, const char* side, auto bound) {
        Reject(partitioner,
               "its ",
               measure,
               " of ",
               value,
               " is ",
               side,
               " the bound of ",
               bound,
               " that it claims to have proved");
    };
    if (bounds.breach)
    {
        if (const uint64_t breach = MeasureBreach(input.map, schedule).breach;
            breach < *bounds.breach)
        {
            refute("breach", breach, "below", *bounds.breach);
        }
    }
    if (bounds.weightedBreach)
    {
        const double breach = MeasureBreach(input.map, schedule).weightedBreach;
        if (!(breach >= *bounds.weightedBreach * (1 - SHARE_TOLERANCE)))
        {
            refute("weighted breach", breach, "below", *bounds.weightedBreach);
        }
    }
    if (bounds.lifetime)
    {
        const double lifetime = GetPlannedLifetime(schedule, input.energy);
        if (!(lifetime <= *bounds.lifetime * (1 + SHARE_TOLERANCE)))
        {
            refute("planned lifetime", lifetime, "above", *bounds.lifetime);
        }
    }
    if (bounds.breachRate && !schedule.empty())
    {
        const double rate = GetCoverableRate(input.map, schedule);
        if (!(rate >= *bounds.breachRate - SHARE_TOLERANCE))
        {
            refute("coverable breach rate", rate, "below", *bounds.breachRate);
        }
    }
    if (bounds.covers && schedule.size() > *bounds.covers)
    {
        refute("count of covers", schedule.size(), "above", *bounds.covers);
    }
}

} // namespace ns3::wsn
