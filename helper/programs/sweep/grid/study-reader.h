// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STUDY_READER_H
#define WSN_STUDY_READER_H

#include "helper/programs/settings/options.h"
#include "study.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** The most runs that one sweep may have. */
constexpr uint64_t MOST_RUNS = 10'000'000;

/** @return whether the option is one of those that ReadStudy() reads */
bool ShapesStudy(const std::string& name);

/**
 * Lays out the grid that a sweep's options describe, and checks each value by itself.
 *
 * @param values lists for the common options and ns-3's values, and `mode` and `runs`
 * @param zips the text of each --zip
 * @throws std::invalid_argument naming the option that is wrong
 */
Study ReadStudy(const OptionValues& values, const std::vector<std::string>& zips);

} // namespace ns3::wsn

#endif // WSN_STUDY_READER_H
