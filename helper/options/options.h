// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OPTIONS_H
#define WSN_OPTIONS_H

#include "ns3/wsn-scenario-helper.h"

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** What a command line asks for. */
struct Request
{
    ScenarioHelper scenario;
    DeploymentSpec deployment;
    double volts{};
    std::string out; //!< empty if not given
    bool json{false};
    bool packetLog{false};
};

/** An option of the programs. */
struct Option
{
    std::string name;
    std::string help;

    /** For the help text only: an option that is not given leaves the model's own default. */
    std::string usual;

    /** Throws std::invalid_argument if the text is no value for this option. */
    std::function<void(Request& request, const std::string& text)> apply;
};

/** Option names, without the dashes, and their values as typed. */
using OptionValues = std::map<std::string, std::string>;

/** @return every option, in the order in which they are applied and listed */
const std::vector<Option>& GetOptions();

/** @throws std::invalid_argument naming the option that is wrong */
Request MakeRequest(const OptionValues& values);

} // namespace ns3::wsn

#endif // WSN_OPTIONS_H
