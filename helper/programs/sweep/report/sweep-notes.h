// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SWEEP_NOTES_H
#define WSN_SWEEP_NOTES_H

#include "digest.h"
#include "helper/programs/sweep/workers/host-program.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** Names the runs that have neither a result nor a failure, and the shards that they belong to. */
std::string DescribeMissing(const Study& study, const Store& store, const Digest& digest);

/** @return what a reader of the results should know */
std::vector<std::string> ListNotes(const Study& study,
                                   const Store& store,
                                   const Digest& digest,
                                   const HostProgram& host);

} // namespace ns3::wsn

#endif // WSN_SWEEP_NOTES_H
