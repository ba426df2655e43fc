// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_TEST_FILES_H
#define WSN_TEST_TEST_FILES_H

#include <string>

namespace ns3::wsn
{

/** @return the path of a file under the checkout's test/ */
std::string FindTestFile(const std::string& name);

} // namespace ns3::wsn

#endif // WSN_TEST_TEST_FILES_H
