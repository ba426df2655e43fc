// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_HOST_PROGRAM_H
#define WSN_HOST_PROGRAM_H

#include "helper/programs/settings/options.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** The program that is sweeping: ours, or the user's own with partitioners that only it has. */
class HostProgram
{
  public:
    /**
     * @param calledAs its argv[0], for a system that does not say where a program is
     * @param link by which Linux says so
     */
    static HostProgram FindRunning(const std::string& calledAs,
                                   const std::string& link = "/proc/self/exe");

    /** @param launcher the path of ./wsn, if that started the program */
    HostProgram(std::string path, const std::string& launcher);

    /** @return its absolute path */
    const std::string& GetPath() const;

    /** @return the fingerprint of the user's own program; empty for ours, which has a version */
    const std::string& GetFingerprint() const;

    /** @return the command line that gives it these arguments for a sweep */
    std::string DescribeSweep(const std::vector<std::string>& arguments) const;

    /** @return the command line that makes one run alone */
    std::string DescribeRun(const std::string& mode, const OptionValues& arguments) const;

  private:
    std::string m_path;
    std::string m_fingerprint;
    std::string m_launcher;  //!< empty unless it started one of our programs
    std::string m_partition; //!< for wsn-paper, which has no --once: its wsn-partition
};

} // namespace ns3::wsn

#endif // WSN_HOST_PROGRAM_H
