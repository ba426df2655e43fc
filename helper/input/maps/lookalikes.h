// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LOOKALIKES_H
#define WSN_LOOKALIKES_H

#include "helper/input/id-list.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * In a list of links, a slip in an id makes a new sensor or target. This adds a note on the first
 * two ids that differ only as a slip or another program would make them.
 */
void NoteLookalikes(const IdList& list, const std::string& path, std::vector<std::string>& notes);

} // namespace ns3::wsn

#endif // WSN_LOOKALIKES_H
