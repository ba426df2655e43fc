// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_PROGRAMS_H
#define WSN_TEST_PROGRAMS_H

#include "fixture.h"
#include "helper/support/json.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** Calls the programs as a shell would, in a sandbox. */
class Programs : public Sandbox
{
  protected:
    using Arguments = std::vector<std::string>;

    struct Outcome
    {
        int status;
        std::string out;
        std::string err;
    };

    /** @param command "run", "partition", "compare", "sweep" or "paper" @return the status */
    static int Start(const std::string& command, const Arguments& arguments);

    /** Starts it, takes what it prints, and then resets ns-3's defaults. */
    static Outcome Call(const std::string& command, const Arguments& arguments);

    /** @return what --PrintHelp prints after those arguments */
    static std::string ReadHelp(const std::string& command, Arguments arguments = {});

    /** Adds --json, and expects success. */
    static Json CallForJson(const std::string& command, Arguments arguments);
};

} // namespace ns3::wsn

#endif // WSN_TEST_PROGRAMS_H
