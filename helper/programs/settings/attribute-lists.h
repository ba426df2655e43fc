// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ATTRIBUTE_LISTS_H
#define WSN_ATTRIBUTE_LISTS_H

#include "helper/support/json.h"

#include "ns3/object.h"

// Attributes by their full names, with values as the command line takes them.

namespace ns3::wsn
{

/** @return the attributes that the object's own class has beyond the base's */
Json ListOwnAttributes(const Object& object, const TypeId& base);

/** @return the attribute defaults that were changed outside this module, and ListAmbientValues() */
Json ListChangedDefaults();

} // namespace ns3::wsn

#endif // WSN_ATTRIBUTE_LISTS_H
