// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SETTING_READER_H
#define WSN_SETTING_READER_H

#include "study.h"

#include <set>
#include <string>
#include <vector>

// Decides when two values are the same. Stored results are found by these spellings, so a change
// to one needs a new format version and a migration.

namespace ns3::wsn
{

/**
 * @param name of a common option or of one of ns-3's values
 * @param partition whether the values are for partitions, and not for runs
 * @throws std::invalid_argument if a text is no value for it
 */
Setting ReadSetting(const std::string& name,
                    const std::vector<std::string>& texts,
                    bool partition = false);

/**
 * @param name of a setting whose values are files
 * @return what tells this one from any other, and from itself after a change
 */
std::string IdentifyFile(const std::string& name, const std::string& path);

/** @throws std::invalid_argument if an attribute among these would label runs that ignore it */
void RefuseOverruled(const std::set<std::string>& given);

/**
 * @return what this program or its environment has changed in ns-3, and so in every run, but for
 *         the settings that are given
 * @throws std::invalid_argument if it would make the runs depend on each other
 */
std::vector<Setting> ListAmbientSettings(const std::set<std::string>& given);

/** Clears the identity of each value that does the same as leaving its setting out. */
void MarkDefaults(Study& study);

} // namespace ns3::wsn

#endif // WSN_SETTING_READER_H
