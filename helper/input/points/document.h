// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DOCUMENT_H
#define WSN_DOCUMENT_H

// What JSON and XML files have in common.

#include "helper/input/text-file.h"

namespace ns3::wsn
{

/** Parsers, and the destructors of what they build, recurse. */
constexpr std::size_t MOST_NESTING = 64;

/** @return whether the text starts as JSON does; an id such as {1F} or [a] does not */
bool IsJson(const TextFile& file);

/** Likewise. */
bool IsXml(const TextFile& file);

/** @throws std::invalid_argument if its tree might not fit in memory */
void CheckDocumentSize(const TextFile& file);

/** Refuses the line that holds this byte, if the depth is over the limit. */
void CheckNesting(const TextFile& file, std::size_t byte, std::size_t depth);

} // namespace ns3::wsn

#endif // WSN_DOCUMENT_H
