// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OPTIONS_H
#define WSN_OPTIONS_H

#include "helper/support/json.h"

#include "ns3/wsn-scenario-helper.h"

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** What an option's text stands for, and so its unit. A quantity may take words as well. */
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
    ROUTER,
    PROPAGATION,
    ENERGY_SOURCE,
    INPUT_FILE,
    COLUMNS, //!< of an input file
    LINES,   //!< likewise
};

/** @return the unit of a bare number of that kind; empty if there is none */
std::string GetUnit(Kind kind);

/** The first stage that an option bears on. It bears on the later ones too. */
enum class Scope
{
    DEPLOYMENT,
    PLANNING,
    SIMULATION,
    OUTPUT,     //!< and so on no result
    RUN_OUTPUT, //!< likewise, and only a run has it
    METHOD,     //!< on how a run is computed; a sweep passes it on, and does not store it
};

class RunFiles;

/** What a command line asks for. */
struct Request
{
    bool partition{false}; //!< whether it is for one, and not for a run
    ScenarioHelper scenario;
    std::map<TypeId, ObjectFactory> parts; //!< by base class, what the options have told it
    DeploymentSpec deployment;
    double volts{};
    std::optional<Point> basePosition;
    std::optional<Location> baseLocation;
    std::string out;              //!< empty if not given
    std::string deploymentFolder; //!< likewise
    bool json{false};
    std::vector<void (RunFiles::*)()> extraFiles;
    std::vector<std::string> inputFiles; //!< which no output may overwrite, used or not
    Time seriesStep;                     //!< 0 for no series
};

/** What has been built, from which the options are read back. It holds only references. */
struct Subject
{
    explicit Subject(const Deployment& built);
    explicit Subject(const Network& built);

    /** @param supply the volts that turned a sensor file's mAh into joules */
    Subject(const PartitionResult& built, double supply);

    Scope scope{Scope::DEPLOYMENT}; //!< the last that it has
    const Deployment& deployment;
    const Partitioner* partitioner{nullptr};
    const PartitionResult* partition{nullptr};
    const Network* network{nullptr};
    double volts{};
};

/** Says why an option has no effect on the subject; empty if it has one. */
using Reason = std::function<std::string(const Subject& subject)>;

/** What a figure calls a setting. */
struct Caption
{
    std::string words;
    std::string symbol{}; //!< such as N
    std::string unit{};   //!< of a bare number
};

/** All that is known of an option. declaration.h has the way to fill one in. */
struct Option
{
    std::string name;
    std::string group; //!< its heading in the help and the manual
    std::string help;
    Scope scope{};
    Kind kind{};
    bool common{false};   //!< whether the help lists it first
    bool executed{false}; //!< whether its file is a program

    /** The default. Only a METHOD's is applied; any other must be the model's own. */
    std::string usual;
    std::optional<std::string> usualInPartition; //!< which is applied, unless it is empty
    std::string unless;                          //!< when the default does not hold, in words
    std::vector<std::string> displacedBy;        //!< the options that may then give its value

    /** Throws std::invalid_argument if the text is no value for this option. */
    std::function<void(Request& request, const std::string& text)> apply;

    /** Throws likewise if it cannot go with the options before it. May be null. */
    std::function<void(const Request& request, const std::string& text)> check;

    std::vector<std::string> attributes; //!< that it sets, by their full names

    /** Gives the value in effect, as the command line takes it. */
    std::function<Json(const Subject& subject)> read;
    std::string recordedBefore; //!< the option that follows it in a result, if not the next

    std::vector<Reason> whyNull; //!< if any of these speaks, the option is recorded as null
    Reason whyIdle;              //!< may be null
    std::string idleEffect;      //!< how much it has when that speaks

    Caption caption; //!< where the words of its name and the unit of its kind will not do

    const std::string& GetUsual(bool partition) const;

    /** @return the first of the reasons for which it is recorded as null; empty if none holds */
    std::string ExplainNull(const Subject& subject) const;
};

/** Option names, without the dashes, and their values as typed. */
using OptionValues = std::map<std::string, std::string>;

/** @return every option, in the order in which they are applied and a sweep's axes are nested */
const std::vector<Option>& GetOptions();

/** @return the option of that name, or null */
const Option* FindOption(const std::string& name);

/** @return the option that takes precedence over the attribute of that full name, or null */
const Option* FindOptionOver(const std::string& attribute);

/** @return whether the option of that name, or the one over that attribute, is a METHOD */
bool IsMethod(const std::string& name);

/** @return whether the text is the shown value, as it is or as SEM spells it: False, or 3.0 */
bool IsRespelling(const std::string& text, const std::string& shown);

/**
 * @param partition if so, its own defaults apply where no attribute's has been changed
 * @throws std::invalid_argument naming the option that is wrong
 */
Request MakeRequest(OptionValues values, bool partition = false);

constexpr const char* USUAL_OUT = "results";

/** Reads only --out, which is that by default, and --json. */
Request MakeOutputRequest(const OptionValues& values);

} // namespace ns3::wsn

#endif // WSN_OPTIONS_H
