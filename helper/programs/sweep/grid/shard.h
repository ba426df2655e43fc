// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SHARD_H
#define WSN_SHARD_H

#include <cstdint>
#include <string>

namespace ns3::wsn
{

/** Every count-th run of a study, from the index-th on. The default is the whole study. */
struct Shard
{
    static constexpr uint32_t MOST = 100'000;

    uint32_t index{0};
    uint32_t count{1};

    bool Holds(uint64_t run) const
    {
        return run % count == index;
    }

    /** @return the shard as --shard takes it */
    std::string Describe() const
    {
        return std::to_string(index) + "/" + std::to_string(count);
    }
};

} // namespace ns3::wsn

#endif // WSN_SHARD_H
