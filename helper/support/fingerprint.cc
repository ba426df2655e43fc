// SPDX-License-Identifier: GPL-2.0-only

#include "fingerprint.h"

#include "quantity.h"

#include <boost/crc.hpp>

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace ns3::wsn
{

std::string
TakeFingerprint(const std::string& path)
{
    std::error_code ignored;
    RefuseIf(
        std::filesystem::is_other(path, ignored),
        Quote(path) +
            " is a pipe or a device, and each run of a sweep must read it anew; save it as a file");
    constexpr uint64_t ONES = ~uint64_t{0};
    boost::crc_optimal<64, 0x42F0E1EBA9EA3693, ONES, ONES, true, true> crc;
    uint64_t size = 0;
    std::array<char, 1 << 14> chunk{};
    std::ifstream file(path, std::ios::binary);
    while (file)
    {
        file.read(chunk.data(), chunk.size());
        crc.process_bytes(chunk.data(), file.gcount());
        size += file.gcount();
    }
    RefuseIf(!file.eof(), "cannot read " + Quote(path) + ": " + std::strerror(errno));
    return std::to_string(size) + " bytes, CRC " + std::to_string(crc.checksum());
}

} // namespace ns3::wsn
