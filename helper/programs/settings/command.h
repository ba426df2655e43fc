// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COMMAND_H
#define WSN_COMMAND_H

#include "options.h"

#include <array>
#include <ostream>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** An option that only some programs have, and that they read themselves. */
struct OwnOption
{
    std::string name;
    std::string help;
    std::string usual;
    bool repeats{false}; //!< if so, its value is each text that it was given, with a 0 after it
};

/** What sets one program's command line apart. */
struct Command
{
    std::string name; //!< as the launcher takes it
    std::string usage;
    std::array<std::string, 2> examples{}; //!< of its arguments
    std::vector<OwnOption> own{};
    bool (*takes)(const Option& option){nullptr}; //!< null if it has all the common options
    bool partition{false};                        //!< if so, it lists only what bears on one
    bool takesLists{false};                       //!< if so, it sets ns-3's values itself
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

// help.cc has the rest.

/** An option as one command has it. */
struct HelpEntry : OwnOption
{
    std::string group; //!< empty if the command takes the option without listing it
};

/** @return all the options that the command takes, group by group */
std::vector<HelpEntry> ListEntries(const Command& command);

/**
 * Prints what the campaign manager SEM can read too: between ns-3's two headings, each option is on
 * one line that ends with its default in brackets, which SEM passes back.
 *
 * @param given to show in place of the defaults, as a script puts its own before the arguments
 */
void PrintHelp(std::ostream& os, const Command& command, const OptionValues& given);

} // namespace ns3::wsn

#endif // WSN_COMMAND_H
