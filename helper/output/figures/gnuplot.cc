// SPDX-License-Identifier: GPL-2.0-only

#include "gnuplot.h"

#include "helper/support/printable.h"
#include "helper/support/process.h"
#include "helper/support/temporary-folder.h"

#include <boost/algorithm/string/replace.hpp>

#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace ns3::wsn
{

namespace fs = std::filesystem;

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

std::map<std::string, std::string>
RunGnuplot(const std::map<std::string, std::string>& files, const std::string& script)
{
    const TemporaryFolder folder;
    for (const auto& [name, content] : files)
    {
        std::ofstream file(folder.GetPath() / name, std::ios::binary);
        if (!(file << content).flush())
        {
            throw std::runtime_error("cannot write in the temporary folder");
        }
    }
    const Finished gnuplot =
        RunProcess({"gnuplot", "--default-settings", script}, folder.GetPath());
    if (!gnuplot.succeeded)
    {
        throw std::runtime_error("gnuplot failed: " + JoinLastLines(gnuplot.err, 1));
    }
    std::map<std::string, std::string> written;
    for (const fs::path& path : fs::directory_iterator(folder.GetPath()))
    {
        std::ostringstream content;
        if (files.count(path.filename()) == 0 &&
            content << std::ifstream(path, std::ios::binary).rdbuf())
        {
            written[path.filename()] = content.str();
        }
    }
    return written;
}

std::string
RunGnuplot(const std::map<std::string, std::string>& files,
           const std::string& script,
           const std::string& output)
{
    std::string content = RunGnuplot(files, script)[output];
    if (content.empty())
    {
        throw std::runtime_error("gnuplot failed to write " + output);
    }
    return content;
}

} // namespace ns3::wsn
