// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MEASURES_H
#define WSN_MEASURES_H

#include "helper/support/json.h"

#include "ns3/wsn-network.h"
#include "ns3/wsn-partition-result.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** One key of a result. Each is declared once, and JSON, tables and sweeps follow from that. */
struct Measure
{
    static constexpr const char* SHARE = "share";
    static constexpr const char* SECONDS = "s";
    static constexpr const char* BATTERY = "J spent awake"; //!< with batteries of 1, sensor lives

    /** Its part in a sweep's report. */
    struct Figure
    {
        enum When
        {
            ALWAYS,
            IF_ANY,   //!< if it is above `least` anywhere in the study
            STAND_IN, //!< if some runs did not reach the measure of the figure before
        };

        int rank{0}; //!< the lowest comes first, and 0 means that it has no figure
        std::string file;
        std::string title;
        When when{ALWAYS};
        double least{0};
    };

    std::string key;
    std::string label;
    std::string unit; //!< one of those above or any other; empty for a count, a name or a flag
    Json value;
    std::string meaning{}; //!< plain text, for the manual and a sweep's report

    std::string text{};   //!< the value as a table has it
    bool shown{true};     //!< whether it says enough of this result to be in a table
    bool compared{true};  //!< whether a comparison's table may have it too
    std::string before{}; //!< the earlier key whose row it stands before, if any
    std::string row{};    //!< outside a comparison: its row's label, which its neighbors may share
    std::string phrase{"%"}; //!< its words in that row, in which % stands for the text

    /**
     * Whether it is the time of something that a run may end before. A mean over just the runs that
     * got there would mislead, so a sweep gives a mean only if all did.
     */
    bool censored{false};
    Figure figure{};

    /**
     * Keys of measures with figures, without one of which a sweep never shows this one. A later one
     * takes the place of an earlier one if no run lacks it.
     */
    std::vector<std::string> companions{};
};

/** @return those of one result in the order of its JSON, less those of its map and settings */
std::vector<Measure> TakeRunMeasures(const Summary& summary);
std::vector<Measure> TakePartitionMeasures(const PartitionResult& result);

/**
 * @param mode "run" or "partition"
 * @return all that such a result has, in the order of its JSON. Their values mean nothing.
 */
std::vector<Measure> ListMeasures(const std::string& mode);

/**
 * @param settings from DescribeSettings(), as the run started
 * @return the object of `run --json` and summary.json
 */
Json ToJson(const Network& network, const Json& settings);

/** @return the object of `partition --json` */
Json ToJson(const PartitionResult& result, const Json& settings);

} // namespace ns3::wsn

#endif // WSN_MEASURES_H
