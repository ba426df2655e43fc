// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROTOCOL_H
#define WSN_PROTOCOL_H

#include "ns3/wsn-partitioner.h"

#include <string>

// The lines that pass to and from an external partitioner. doc/wsn-outside.rst describes them.

namespace ns3::wsn
{

/** What a line holds besides the PartitionInput. */
struct Question
{
    uint64_t epoch{};
    uint32_t subsets{};
    uint32_t seed{};
    bool withCovers{};
};

std::string WriteQuestion(const PartitionInput& input, const Question& question);

struct Answer
{
    Schedule schedule;
    bool reuse{false};
};

/**
 * Checks the form alone; the rules for a schedule are CheckSchedule()'s.
 * @throws std::invalid_argument with words that follow the program's name
 */
Answer ReadAnswer(const std::string& line);

} // namespace ns3::wsn

#endif // WSN_PROTOCOL_H
