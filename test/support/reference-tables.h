// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_REFERENCE_TABLES_H
#define WSN_TEST_REFERENCE_TABLES_H

#include <string>

// The tables of the manual's reference, in reStructuredText, from the code's own declarations.

namespace ns3::wsn
{

std::string TabulateOptions();
std::string TabulateKeys();
std::string TabulateAttributes();

} // namespace ns3::wsn

#endif // WSN_TEST_REFERENCE_TABLES_H
