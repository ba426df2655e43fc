// SPDX-License-Identifier: GPL-2.0-only

#include "host-program.h"

#include "helper/support/fingerprint.h"
#include "helper/support/process.h"

#include <boost/algorithm/string/replace.hpp>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <map>
#include <set>
#include <sstream>

namespace ns3::wsn
{

namespace fs = std::filesystem;

namespace
{

/** An ns-3 tree calls a program ns3.48-wsn-sweep-debug, ns3-dev-wsn-sweep and the like. */
bool
IsNameOf(const std::string& file, const std::string& program)
{
    const std::size_t at = file.find(program);
    if (at == std::string::npos)
    {
        return false;
    }
    const std::string release = file.substr(0, at);
    static const std::set<std::string> profiles{"",
                                                "-debug",
                                                "-default",
                                                "-minsizerel",
                                                "-optimized",
                                                "-release",
                                                "-relwithdebinfo"};
    return (release.empty() || release == "ns3-dev-" ||
            (release.rfind("ns3.", 0) == 0 && release.find('-') == at - 1)) &&
           profiles.count(file.substr(at + program.size())) > 0;
}

/** @return the program that a shell would start under this name */
fs::path
FindProgram(const std::string& calledAs)
{
    const char* path = std::getenv("PATH");
    std::istringstream folders(path != nullptr && calledAs.find('/') == std::string::npos ? path
                                                                                          : "");
    for (std::string folder; std::getline(folders, folder, ':');)
    {
        const fs::path file = fs::path(folder) / calledAs;
        if (std::error_code error;
            fs::is_regular_file(file, error) && access(file.c_str(), X_OK) == 0)
        {
            return file;
        }
    }
    return calledAs;
}

} // namespace

HostProgram
HostProgram::FindRunning(const std::string& calledAs, const std::string& link)
{
    std::error_code error;
    fs::path self = fs::read_symlink(link, error);
    if (error)
    {
        self = fs::canonical(FindProgram(calledAs), error);
    }
    const char* launcher = std::getenv("WSN_LAUNCHER");
    return {error ? fs::current_path() / calledAs : self, launcher != nullptr ? launcher : ""};
}

HostProgram::HostProgram(std::string path, const std::string& launcher)
    : m_path(std::move(path))
{
    const std::string name = fs::path(m_path).filename();
    if (IsNameOf(name, "wsn-paper"))
    {
        m_launcher = launcher;
        m_partition = fs::path(m_path).replace_filename(
            boost::replace_last_copy(name, "wsn-paper", "wsn-partition"));
    }
    else if (IsNameOf(name, "wsn-sweep"))
    {
        m_launcher = launcher;
    }
    else if (std::error_code error; fs::is_regular_file(m_path, error))
    {
        // A program may be large, and start many sweeps.
        static std::map<std::string, std::string> known;
        if (known.count(m_path) == 0)
        {
            known.emplace(m_path, TakeFingerprint(m_path));
        }
        m_fingerprint = known.at(m_path);
    }
}

const std::string&
HostProgram::GetPath() const
{
    return m_path;
}

const std::string&
HostProgram::GetFingerprint() const
{
    return m_fingerprint;
}

std::string
HostProgram::DescribeSweep(const std::vector<std::string>& arguments) const
{
    return JoinForShell(m_launcher.empty() ? std::vector{m_path}
                                           : std::vector<std::string>{m_launcher, "sweep"}) +
           " " + JoinForShell(arguments);
}

std::string
HostProgram::DescribeRun(const std::string& mode, const OptionValues& arguments) const
{
    std::vector<std::string> words{m_launcher, mode};
    const bool once = m_launcher.empty() && m_partition.empty();
    if (m_launcher.empty())
    {
        words = once ? std::vector{m_path, std::string("--once"), "--mode=" + mode}
                     : std::vector{m_partition};
    }
    for (const auto& [name, text] : arguments)
    {
        const std::string single = once ? boost::replace_all_copy(text, ",", R"(\,)") : text;
        words.push_back(std::string("--").append(name).append("=").append(single));
    }
    return JoinForShell(words);
}

} // namespace ns3::wsn
