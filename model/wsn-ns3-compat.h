// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NS3_COMPAT_H
#define WSN_NS3_COMPAT_H

// What differs between ns-3 releases, written so that it needs no version test.

#include "ns3/enum.h"

#include <type_traits>
#include <utility>

// The energy framework and lr-wpan moved into these namespaces in ns-3.42.
namespace ns3::energy
{
}

namespace ns3::lrwpan
{
}

namespace ns3::wsn
{

using namespace ns3::energy;
using namespace ns3::lrwpan;

/** MakeEnumAccessor, whose signature changed in ns-3.41. */
template <typename Owner, typename Enum>
Ptr<const AttributeAccessor>
MakePortableEnumAccessor(Enum Owner::*member)
{
    return MakeAccessorHelper<decltype(EnumValue(Enum{}))>(member);
}

/**
 * Sets an LrWpanPhy's channel through its PlmeSetAttributeRequest, which takes a Ptr from ns-3.39
 * on, and whose types were renamed in ns-3.42.
 */
template <typename Phy, typename Id, typename Pointer>
void
SetPhyChannel(Phy& phy, void (Phy::*request)(Id, Pointer), uint8_t number)
{
    std::remove_reference_t<decltype(*std::declval<Pointer>())> attributes{};
    attributes.phyCurrentChannel = number;
    (phy.*request)(Id::phyCurrentChannel, Pointer(&attributes));
}

/** @return whether lr-wpan's MAC gave up on a busy channel. The name changed in ns-3.41. */
template <typename Status>
auto
IsAccessFailure(Status status) -> decltype(status == Status::CHANNEL_ACCESS_FAILURE)
{
    return status == Status::CHANNEL_ACCESS_FAILURE;
}

template <typename Status>
auto
IsAccessFailure(Status status) -> decltype(status == Status::IEEE_802_15_4_CHANNEL_ACCESS_FAILURE)
{
    return status == Status::IEEE_802_15_4_CHANNEL_ACCESS_FAILURE;
}

} // namespace ns3::wsn

#endif // WSN_NS3_COMPAT_H
