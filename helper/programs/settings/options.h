// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OPTIONS_H
#define WSN_OPTIONS_H

#include "ns3/wsn-scenario-helper.h"

#include <functional>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** The files that a run writes only on request. */
struct ExtraFiles
{
    bool packetLog{false};
    bool pcap{false};
    bool picture{false};
};

/** What a command line asks for. */
struct Request
{
    ScenarioHelper scenario;
    DeploymentSpec deployment;
    double volts{};
    std::optional<Point> basePosition;
    std::optional<Location> baseLocation;
    bool radio{false}; //!< whether the link is lr-wpan
    bool contention{false};
    std::string out;              //!< empty if not given
    std::string deploymentFolder; //!< likewise
    bool json{false};
    ExtraFiles extras;
};

/** What an option's text stands for. One that takes a quantity may take words as well. */
enum class Kind
{
    WORD,
    FLAG,
    NUMBER,
    LENGTH,
    TIME,
    ENERGY,
    CURRENT,
    VOLTAGE,
    POWER,
    LEVEL, //!< in dBm
    AREA,
    POSITION,
    PARTITIONER,
    LINK,
    PROPAGATION,
    ENERGY_SOURCE,
    INPUT_FILE,
    COLUMNS, //!< of an input file
    LINES,   //!< likewise
};

/** What an option bears on. */
enum class Scope
{
    PLANNING,
    SIMULATION, //!< and so not on a partition
    OUTPUT,
};

/** An option of the programs. */
struct Option
{
    std::string name;
    Kind kind;
    Scope scope;
    std::string help;

    /** The model's own default, which holds if the option is not given. It is never applied. */
    std::string usual;

    /** Throws std::invalid_argument if the text is no value for this option. */
    std::function<void(Request& request, const std::string& text)> apply;

    /** When the default does not hold, if giving it is not the same as leaving the option out. */
    std::string unless{};
};

/** Option names, without the dashes, and their values as typed. */
using OptionValues = std::map<std::string, std::string>;

/** @return every option, in the order in which they are applied and listed */
const std::vector<Option>& GetOptions();

/** @return the option of that name, or null */
const Option* FindOption(const std::string& name);

/** @return whether the text is the shown value, as it is or as SEM spells it: False, or 3.0 */
bool IsRespelling(const std::string& text, const std::string& shown);

/** @return what `read` returns; what it refuses gets the option's name in front */
template <typename Read>
auto
ForOption(const std::string& name, const Read& read)
{
    try
    {
        return read();
    }
    catch (const std::invalid_argument& error)
    {
        throw std::invalid_argument("--" + name + ": " + error.what());
    }
}

/** @throws std::invalid_argument naming the option that is wrong */
Request MakeRequest(const OptionValues& values);

/** The battery of a partition, which makes its lifetimes multiples of one sensor's. */
constexpr const char* PARTITION_BATTERY = "1";

/** Like MakeRequest(), with that battery unless an option or a changed default gives one. */
Request MakePartitionRequest(OptionValues values);

constexpr const char* USUAL_OUT = "results";

/** Reads only --out, which is that by default, and --json. */
Request MakeOutputRequest(const OptionValues& values);

} // namespace ns3::wsn

#endif // WSN_OPTIONS_H
