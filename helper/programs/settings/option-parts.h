// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OPTION_PARTS_H
#define WSN_OPTION_PARTS_H

#include "options.h"

#include "ns3/nstime.h"

// What the files that define options share.

namespace ns3::wsn
{

/** @return the text, if it is one of the names. @throws std::invalid_argument listing them */
std::string Choose(const std::string& text, const std::vector<std::string>& names);

/** For options that take a word or a number. @throws listing the words, if it is neither */
void RequireNumber(const std::string& text, const std::string& valid);

/** @return a time above 0 */
TimeValue ParseSpan(const std::string& text);

/** @return a time above 0, or 0 for the word */
TimeValue ParseSpanOr(const std::string& word, const std::string& text);

/** @return the text, if it is not empty */
std::string ParsePath(const std::string& text);

/** @return N, M, W and those that give the coverage map */
std::vector<Option> ListDeploymentOptions();

/** @return --link and what follows from it */
std::vector<Option> ListLinkOptions();

/** @return those for events, failures, energy sources and harvesting */
std::vector<Option> ListWorldOptions();

} // namespace ns3::wsn

#endif // WSN_OPTION_PARTS_H
