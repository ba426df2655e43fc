// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GNUPLOT_H
#define WSN_GNUPLOT_H

#include <map>
#include <string>

namespace ns3::wsn
{

/** @return a gnuplot expression for the text, which runs nothing. Show it with `noenhanced`. */
std::string QuoteForGnuplot(const std::string& text);

/**
 * Runs gnuplot in a temporary folder, without the user's own start-up file.
 *
 * @param files the script and its data, by name
 * @param script which of them to run
 * @return the files that it has written, by name
 * @throws std::runtime_error if gnuplot is missing or fails
 */
std::map<std::string, std::string> RunGnuplot(const std::map<std::string, std::string>& files,
                                              const std::string& script);

/** @return the content of the one file that is wanted */
std::string RunGnuplot(const std::map<std::string, std::string>& files,
                       const std::string& script,
                       const std::string& output);

} // namespace ns3::wsn

#endif // WSN_GNUPLOT_H
