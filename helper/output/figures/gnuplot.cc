// SPDX-License-Identifier: GPL-2.0-only

#include "gnuplot.h"

#include "helper/support/printable.h"
#include "helper/support/process.h"
#include "helper/support/temporary-folder.h"

#include <boost/algorithm/string/replace.hpp>

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace ns3::wsn
{

std::string
QuoteForGnuplot(const std::string& text)
{
    // Single quotes keep backquotes, backslashes and @ as they are, but cannot hold a line break.
    // gnuplot misreads some runs of doubled apostrophes, and its macro pass counts apostrophes
    // even between double quotes, so each is written in octal.
    std::string quoted = "'";
    for (const char character : text)
    {
        if (character == '\'')
        {
            quoted += R"('."\047".')";
        }
        else
        {
            quoted += static_cast<unsigned char>(character) < ' ' ? ' ' : character;
        }
    }
    return quoted + "'";
}

std::string
QuoteLabel(const std::string& text, std::size_t most)
{
    // gnuplot lets these two into an SVG as they are, so a space of no width breaks them up.
    std::string shown = Shorten(MakePrintable(text), most);
    boost::replace_all(shown, "&#", "&\u200B#");
    boost::replace_all(shown, "]]>", "]]\u200B>");
    return QuoteForGnuplot(shown);
}

std::string
MakeTic(const std::string& label, std::size_t position)
{
    // gnuplot takes a tic's label for a format.
    return boost::replace_all_copy(label, "%", "%%") + " " + std::to_string(position);
}

std::vector<std::string>
RunGnuplot(const std::map<std::string, std::string>& files,
           const std::string& name,
           const std::vector<std::string>& endings)
{
    const TemporaryFolder folder;
    for (const auto& [input, content] : files)
    {
        std::ofstream file(folder.GetPath() / input, std::ios::binary);
        if (!(file << content).flush())
        {
            throw std::runtime_error("cannot write in the temporary folder");
        }
    }
    const Finished gnuplot =
        RunProcess({"gnuplot", "--default-settings", name + ".gp"}, folder.GetPath());
    if (!gnuplot.succeeded)
    {
        throw std::runtime_error("gnuplot failed: " + JoinLastLines(gnuplot.err, 1));
    }
    std::vector<std::string> written;
    for (const std::string& ending : endings)
    {
        const std::string output = name + ending;
        std::ostringstream content;
        if (!(content << std::ifstream(folder.GetPath() / output, std::ios::binary).rdbuf()))
        {
            throw std::runtime_error("gnuplot failed to write " + output);
        }
        written.push_back(content.str());
    }
    return written;
}

} // namespace ns3::wsn
