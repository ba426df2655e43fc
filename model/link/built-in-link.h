// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BUILT_IN_LINK_H
#define WSN_BUILT_IN_LINK_H

#include <cstdint>
#include <optional>
#include <vector>

namespace ns3::wsn
{

/**
 * What the module's own links can do beyond a Link. They also give a position to each node that
 * needs one.
 */
class BuiltInLink
{
  public:
    virtual ~BuiltInLink() = default;

    /** @return whether Adjust() can follow the frames' size and error rate, as well as W */
    virtual bool AdjustsFrames() const = 0;

    /** Follows the attributes that have changed since it was installed, before the first cycle. */
    virtual void Adjust(uint32_t channels) = 0;

    /**
     * Call it before the link is installed.
     * @param dbm by sensor, where it has a power of its own
     * @return whether that has any effect
     */
    virtual bool SetTxPowers(const std::vector<std::optional<double>>& dbm) = 0;
};

} // namespace ns3::wsn

#endif // WSN_BUILT_IN_LINK_H
