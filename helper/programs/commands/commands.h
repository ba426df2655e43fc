// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COMMANDS_H
#define WSN_COMMANDS_H

#include "helper/programs/settings/command.h"

// What each program does with its options. Each throws std::invalid_argument for bad input.

namespace ns3::wsn
{

void Run(const OptionValues& values);
void Partition(const OptionValues& values);
void Compare(const OptionValues& values);

// These two read their own command lines, and must know the program that they are part of.
Command DescribeSweepCommand();
void Sweep(const std::string& calledAs, const std::vector<std::string>& arguments);
void Paper(const std::string& calledAs, const std::vector<std::string>& arguments);

} // namespace ns3::wsn

#endif // WSN_COMMANDS_H
