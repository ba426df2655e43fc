// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FINGERPRINT_H
#define WSN_FINGERPRINT_H

#include <string>

namespace ns3::wsn
{

/**
 * @return a text that changes with the file's content: its size and its CRC-64/XZ
 * @throws std::invalid_argument if it cannot be read, or could not be read again, like a pipe
 */
std::string TakeFingerprint(const std::string& path);

} // namespace ns3::wsn

#endif // WSN_FINGERPRINT_H
