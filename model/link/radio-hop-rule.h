// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RADIO_HOP_RULE_H
#define WSN_RADIO_HOP_RULE_H

#include "built-in-link.h"
#include "radio-hop-survey.h"

namespace ns3::wsn
{

/**
 * @return a range alone if that decides, and else with a filter, which keeps the survey
 * @throws std::invalid_argument if the hops cannot be told; so may the filter
 */
HopRule MakeHopRule(HopSurvey survey);

} // namespace ns3::wsn

#endif // WSN_RADIO_HOP_RULE_H
