// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_HELP_H
#define WSN_HELP_H

#include "command.h"

#include <ostream>

namespace ns3::wsn
{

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

#endif // WSN_HELP_H
