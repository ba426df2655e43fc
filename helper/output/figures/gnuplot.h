// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GNUPLOT_H
#define WSN_GNUPLOT_H

#include <map>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** @return a gnuplot expression for the text, which runs nothing. Show it with `noenhanced`. */
std::string QuoteForGnuplot(const std::string& text);

/** @return the same for a user's text in a figure, shortened in the middle to so many characters */
std::string QuoteLabel(const std::string& text, std::size_t most);

/** @return an entry of a list of tics, for a quoted label */
std::string MakeTic(const std::string& label, std::size_t position);

/**
 * Runs gnuplot in a temporary folder, without the user's own start-up file.
 *
 * @param files the script NAME.gp and its data, by name
 * @return the content of NAME with each of the endings
 * @throws std::runtime_error if gnuplot is missing or fails
 */
std::vector<std::string> RunGnuplot(const std::map<std::string, std::string>& files,
                                    const std::string& name,
                                    const std::vector<std::string>& endings);

} // namespace ns3::wsn

#endif // WSN_GNUPLOT_H
