// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NOTES_H
#define WSN_NOTES_H

#include "helper/support/json.h"
#include "options.h"

// Lines on standard error about what is valid, but may not be what the user meant or hoped for.

namespace ns3::wsn
{

/**
 * Prints the notes of a deployment or a network, and the given options that have no effect.
 * @param settings from DescribeSettings()
 */
void PrintNotes(const OptionValues& values,
                const std::vector<std::string>& notes,
                const Json& settings);

/** Says why, if a search for covers has returned none. */
void NoteEmptySchedule(const PartitionResult& result);

/**
 * Says so if a finished run had no cover to start with, ended when there may have been another, or
 * went on with broken ones.
 * @param options as DescribeSettings() records them
 * @param regime the run's name, if there are several
 */
void NoteDoubtfulLifetime(const Network& network,
                          const Json& options,
                          const std::string& regime = "");

} // namespace ns3::wsn

#endif // WSN_NOTES_H
