// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PARTS_H
#define WSN_PARTS_H

#include "options.h"

// Finds a network's parts, such as its link or its sensors' motes, by a class that they may be of.

namespace ns3::wsn
{

/** Notes which subclass of the base the request's scenario has been given. */
void ChoosePart(Request& request, const TypeId& base, const std::string& name);

/** Sets the attribute, unless the request has chosen a part that is not of the owner's class. */
void SetOnPart(Request& request,
               const TypeId& owner,
               const std::string& attribute,
               const AttributeValue& value);

/** @return the subject's parts with the owner's base class: one, one for each sensor, or none */
std::vector<const Object*> ListParts(const Subject& subject, const TypeId& owner);

/** @return words such as "the link is not lr-wpan"; empty if the part is of the owner's class */
std::string ExplainOtherClass(const Subject& subject, const TypeId& owner);

/** @return what read(part) gives for all of those parts; nothing if they differ */
template <typename Part = Object, typename Read>
auto
ReadFromParts(const Subject& subject, const TypeId& owner, const Read& read)
{
    using Value = decltype(read(std::declval<const Part&>()));
    std::optional<Value> common;
    for (const Object* part : ListParts(subject, owner))
    {
        const Value value = read(static_cast<const Part&>(*part));
        if (common && value != *common)
        {
            return std::optional<Value>();
        }
        common.emplace(value);
    }
    return common;
}

} // namespace ns3::wsn

#endif // WSN_PARTS_H
