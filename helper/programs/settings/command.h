// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COMMAND_H
#define WSN_COMMAND_H

#include "options.h"

#include <set>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** How SEM leaves out an option whose help shows no default. */
constexpr const char* LEFT_OUT = "None";

/** An option that only some programs have, and that they read themselves. */
struct OwnOption
{
    std::string name;
    std::string help;
    std::string usual;
};

/** What sets one program's command line apart. */
struct Command
{
    std::string name;
    std::string usage;
    OptionValues usual; //!< the defaults that its help shows in place of the common ones
    std::vector<OwnOption> own{};
    std::set<std::string> only{}; //!< the common options that it has; all of them if empty
    bool takesLists{false};       //!< if so, it sets ns-3's values itself
};

/**
 * Reads a command line. ns-3's globals and attribute defaults are set at once, unless the
 * command takes lists; --help and the --Print options print and exit.
 *
 * @param arguments without the program's name
 * @return everything that was given
 * @throws std::invalid_argument naming the argument that is wrong
 */
OptionValues ReadCommandLine(const Command& command, const std::vector<std::string>& arguments);

} // namespace ns3::wsn

#endif // WSN_COMMAND_H
