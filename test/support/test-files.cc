// SPDX-License-Identifier: GPL-2.0-only

#include "test-files.h"

namespace ns3::wsn
{

std::string
FindTestFile(const std::string& name)
{
    return WSN_TEST_DIR "/" + name;
}

} // namespace ns3::wsn
