// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NS3_SETTINGS_H
#define WSN_NS3_SETTINGS_H

#include "ns3/type-id.h"

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace ns3::wsn
{

/** ns-3 reads defaults from this as it makes each object, and they come before all others. */
constexpr const char* DEFAULTS_VARIABLE = "NS_ATTRIBUTE_DEFAULT";

/** ns-3 itself would print six digits of a double or a time, and the address of an object. */
std::string SpellAttribute(const AttributeValue& value, const Ptr<const AttributeChecker>& checker);

/**
 * Sets one of ns-3's global values, such as RngRun, or the default of an attribute, such as
 * ns3::wsn::SlottedLink::DataRate. ns-3 itself would read 1e3 as 1, and abort on 1x.
 *
 * @return false if there is none of that name
 * @throws std::invalid_argument if the text is no value for it
 */
bool SetNs3Value(const std::string& name, const std::string& text);

/**
 * @return whether this is RngRun or RngSeed. Set those before any other value: a default that is a
 *         random variable is created, and so seeded, as it is set.
 */
bool IsSeed(const std::string& name);

/** @return whether the name is of an attribute whose default this program has changed */
bool IsDefaultChanged(const std::string& name);

/** @return each such attribute, as its class and its index there */
std::vector<std::pair<TypeId, std::size_t>> ListChangedAttributes();

/** @return whether the name is of an attribute whose default is an object that exists already */
bool HoldsObject(const std::string& name);

/** @return whether ns-3 has a global value or an attribute of that name */
bool IsNs3Value(const std::string& name);

/**
 * Checks a value as SetNs3Value() does, and sets nothing.
 * @return the value in its one spelling; the text itself for a type that only ns-3 can read
 */
std::string SpellNs3Value(const std::string& name, const std::string& text);

/** @return how SpellNs3Value() spells what ns-3 starts with; empty if that is not known */
std::string SpellNs3Default(const std::string& name);

/**
 * @return RngSeed if it is not 1, the global values that are not ns-3's own, and DEFAULTS_VARIABLE
 *         if it is set; spelled likewise
 */
std::map<std::string, std::string> ListAmbientValues();

/** @return those, and the attribute defaults that this program has changed */
std::map<std::string, std::string> ListChangedNs3Defaults();

} // namespace ns3::wsn

#endif // WSN_NS3_SETTINGS_H
