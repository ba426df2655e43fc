// SPDX-License-Identifier: GPL-2.0-only

// libFuzzer's entry. WSN_FUZZ_TARGET chooses the target; "./wsn fuzz" runs each in turn.

#include "fuzz-targets.h"

#include <cstdint>
#include <cstdlib>
#include <map>

extern "C" int
LLVMFuzzerTestOneInput(const uint8_t* data, std::size_t size)
{
    static const std::map<std::string, void (*)(std::string_view)> targets{
        {"sites", ns3::wsn::FuzzSites},
        {"coverage", ns3::wsn::FuzzCoverage},
        {"options", ns3::wsn::FuzzOptions}};
    static const char* const name = std::getenv("WSN_FUZZ_TARGET");
    targets.at(name != nullptr ? name : "sites")(std::string(data, data + size));
    return 0;
}
