// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NS3_COMPAT_H
#define WSN_NS3_COMPAT_H

// What differs between ns-3 releases, written so that it needs no version test.

#include "ns3/enum.h"

// The energy framework moved into this namespace in ns-3.42.
namespace ns3::energy
{
}

namespace ns3::wsn
{

using namespace ns3::energy;

/** MakeEnumAccessor, whose signature changed in ns-3.41. */
template <typename Owner, typename Enum>
Ptr<const AttributeAccessor>
MakePortableEnumAccessor(Enum Owner::*member)
{
    return MakeAccessorHelper<decltype(EnumValue(Enum{}))>(member);
}

} // namespace ns3::wsn

#endif // WSN_NS3_COMPAT_H
