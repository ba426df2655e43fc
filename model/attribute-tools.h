// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ATTRIBUTE_TOOLS_H
#define WSN_ATTRIBUTE_TOOLS_H

#include "ns3/object.h"
#include "ns3/wsn-ns3-compat.h"

#include <string>

namespace ns3::wsn
{

/** The flags of a pointer that can be read at any time, but set only at construction. */
constexpr uint32_t FIXED = TypeId::ATTR_GET | TypeId::ATTR_CONSTRUCT;

/** @return what the attribute holds. Value is its kind, such as TimeValue. */
template <typename Value>
auto
ReadAttribute(const ObjectBase& object, const std::string& attribute)
{
    Value value;
    object.GetAttribute(attribute, value);
    return value.Get();
}

/** @return whether the program has set the attribute's default, even to what it was */
inline bool
HasChangedDefault(const TypeId::AttributeInformation& attribute)
{
    return attribute.initialValue != attribute.originalInitialValue;
}

/** @return the name of the type's attribute with that index, alike on every ns-3 release */
inline std::string
GetFullName(const TypeId& type, std::size_t attribute)
{
    return internal::GetPortableName(type.GetAttributeFullName(attribute));
}

/** Calls visit(fullName, value, checker) for each readable attribute beyond those of the base. */
template <typename Visit>
void
VisitAttributes(const Object& object, const TypeId& base, const Visit& visit)
{
    for (TypeId type = object.GetInstanceTypeId(); type != base && type.HasParent();
         type = type.GetParent())
    {
        for (std::size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const TypeId::AttributeInformation info = type.GetAttribute(i);
            const Ptr<AttributeValue> value = info.checker->Create();
            if (info.accessor->HasGetter() && info.accessor->Get(&object, *value))
            {
                visit(GetFullName(type, i), *value, info.checker);
            }
        }
    }
}

} // namespace ns3::wsn

#endif // WSN_ATTRIBUTE_TOOLS_H
