// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GNUPLOT_H
#define WSN_GNUPLOT_H

#include <map>
#include <string>

namespace ns3::wsn
{

/** @return a gnuplot string that runs nothing. Show it with `noenhanced`. */
std::string QuoteForGnuplot(const std::string& text);

/**
 * Runs gnuplot in a temporary folder, without the user's own start-up file.
 *
 * @param files the script and its data, by name
 * @param script which of them to run
 * @param output the name of the file that it writes
 * @return that file's content
 * @throws std::runtime_error if gnuplot is missing or fails
 */
std::string RunGnuplot(const std::map<std::string, std::string>& files,
                       const std::string& script,
                       const std::string& output);

} // namespace ns3::wsn

#endif // WSN_GNUPLOT_H
