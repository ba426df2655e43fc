// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NOTES_H
#define WSN_NOTES_H

#include "options.h"

// What the programs say of settings that they could read, but that may not be what the user meant
// or hoped for. Notes go to standard error.

namespace ns3::wsn
{

/** @throws std::invalid_argument if the run would never end */
void RefuseEndlessRun(const Network& network);

/**
 * Prints the notes of a partition or a network that is yet to run, and those on the given options
 * that have no effect there.
 */
void PrintNotes(const OptionValues& values, const Subject& subject);

/** Says which of the options bear only on a simulation. */
void NoteUnsimulated(const OptionValues& values);

/**
 * Says so if a finished run had no cover to start with, ended when there may have been another,
 * went on with broken ones, or was cut off from the base station.
 * @param regime the run's name, if there are several
 */
void NoteDoubtfulLifetime(const Network& network, const std::string& regime = "");

} // namespace ns3::wsn

#endif // WSN_NOTES_H
