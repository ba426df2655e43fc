// SPDX-License-Identifier: GPL-2.0-only

#include "host-program.h"

#include "fingerprint.h"
#include "helper/process.h"

#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/replace.hpp>

#include <cstdlib>
#include <filesystem>

namespace ns3::wsn
{

namespace fs = std::filesystem;

HostProgram::HostProgram(const std::string& calledAs)
{
    std::error_code error;
    const fs::path self = fs::read_symlink("/proc/self/exe", error);
    m_path = error ? fs::absolute(calledAs) : self;

    // An ns-3 tree calls them ns3.48-wsn-sweep-debug and the like.
    const std::string name = fs::path(m_path).filename();
    const auto is = [&](const std::string& ours) {
        return name == ours ||
               (boost::starts_with(name, "ns3") && name.find("-" + ours) != std::string::npos);
    };
    if (is("wsn-sweep") || is("wsn-paper"))
    {
        const char* launcher = std::getenv("WSN_LAUNCHER");
        m_launcher = launcher != nullptr ? launcher : "";
    }
    else if (fs::is_regular_file(m_path, error))
    {
        m_fingerprint = TakeFingerprint(m_path);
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
    if (m_launcher.empty())
    {
        words = {m_path, "--once", "--mode=" + mode};
    }
    for (const auto& [name, text] : arguments)
    {
        const std::string single =
            m_launcher.empty() ? boost::replace_all_copy(text, ",", R"(\,)") : text;
        words.push_back(std::string("--").append(name).append("=").append(single));
    }
    return JoinForShell(words);
}

} // namespace ns3::wsn
