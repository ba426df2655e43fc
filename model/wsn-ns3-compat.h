// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NS3_COMPAT_H
#define WSN_NS3_COMPAT_H

// What differs between ns-3 releases, written so that it needs no version test. Public headers need
// its namespaces; the functions are for the module alone.

#include "ns3/enum.h"

#include <string>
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

} // namespace ns3::wsn

namespace ns3::wsn::internal
{

/**
 * The TypeId names of those two modules gained their namespaces in ns-3.43.
 * @return the text with such names as they were before, which is how we record them on any release
 */
inline std::string
GetPortableName(std::string text)
{
    for (const std::string start : {"ns3::energy::", "ns3::lrwpan::"})
    {
        for (std::size_t at = text.find(start); at != std::string::npos; at = text.find(start, at))
        {
            text.replace(at, start.size(), "ns3::");
        }
    }
    return text;
}

/** From ns-3.41 on, the name of an enum attribute's type goes on with that of the enum. */
inline bool
IsEnum(const AttributeChecker& checker)
{
    return checker.GetValueTypeName().rfind("ns3::EnumValue", 0) == 0;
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

// Call the next two with a 0, which prefers the first of each pair.

/** @return the symbols in a backoff period, which only ns-3.37 lets a script set */
template <typename Csma>
auto
GetBackoffPeriod(const Csma& csma, int /* preferred */) -> decltype(csma.GetUnitBackoffPeriod())
{
    return csma.GetUnitBackoffPeriod();
}

template <typename Csma>
uint64_t
GetBackoffPeriod(const Csma& /* csma */, long /* otherwise */)
{
    return 20;
}

/** @return whether a SpectrumChannel has one. There are none before ns-3.39. */
template <typename Channel>
auto
HasTransmitFilter(Channel& channel, int /* preferred */)
    -> decltype(PeekPointer(channel.GetSpectrumTransmitFilter()) != nullptr)
{
    return PeekPointer(channel.GetSpectrumTransmitFilter()) != nullptr;
}

template <typename Channel>
bool
HasTransmitFilter(Channel& /* channel */, long /* otherwise */)
{
    return false;
}

} // namespace ns3::wsn::internal

#endif // WSN_NS3_COMPAT_H
