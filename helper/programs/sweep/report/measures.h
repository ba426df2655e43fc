// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MEASURES_H
#define WSN_MEASURES_H

#include <string>
#include <vector>

namespace ns3::wsn
{

/** A figure of a run that a sweep's report shows. */
struct Measure
{
    enum class Unit
    {
        SHARE,
        COUNT,
        SECONDS,
        BATTERY, //!< joules, which are a sensor's lives if its battery is 1
    };

    std::string key;  //!< in a run's result
    std::string file; //!< of its figure
    std::string name;
    Unit unit;
    std::string meaning;
    bool onlyIfAny{false}; //!< left out of a study in which it is never above 0
};

/** @param mode "run" or "partition" */
const std::vector<Measure>& GetMeasures(const std::string& mode);

/**
 * @return whether the key is the time of something that a run may end before. A mean over just the
 *         runs that got there would mislead, so there is a mean only if all did.
 */
bool IsCensored(const std::string& key);

} // namespace ns3::wsn

#endif // WSN_MEASURES_H
