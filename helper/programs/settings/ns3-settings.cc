// SPDX-License-Identifier: GPL-2.0-only

#include "ns3-settings.h"

#include "helper/scenario/type-names.h"
#include "helper/support/quantity.h"
#include "helper/support/workers.h"
#include "model/attribute-tools.h"

#include "ns3/boolean.h"
#include "ns3/config.h"
#include "ns3/data-rate.h"
#include "ns3/double.h"
#include "ns3/global-value.h"
#include "ns3/integer.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <optional>
#include <set>
#include <stdexcept>
#include <vector>

namespace ns3::wsn
{

namespace
{

/** ns-3's generator aborts on a seed of 0, or from its smaller modulus up. */
constexpr uint64_t LARGEST_SEED = 4'294'944'442;

/** @return the class that a name such as ns3::Type::Attribute starts with */
std::optional<TypeId>
FindOwner(const std::string& name)
{
    const std::size_t colons = name.rfind("::");
    return colons != std::string::npos ? LookUpType(name.substr(0, colons)) : std::nullopt;
}

std::optional<TypeId::AttributeInformation>
FindAttribute(const std::string& name)
{
    if (const std::optional<TypeId> type = FindOwner(name))
    {
        for (std::size_t i = 0; i < type->GetAttributeN(); ++i)
        {
            if (type->GetAttribute(i).name == name.substr(name.rfind(':') + 1))
            {
                return type->GetAttribute(i);
            }
        }
    }
    return std::nullopt;
}

Ptr<const AttributeChecker>
FindChecker(const std::string& name)
{
    for (auto global = GlobalValue::Begin(); global != GlobalValue::End(); ++global)
    {
        if ((*global)->GetName() == name)
        {
            return (*global)->GetChecker();
        }
    }
    const std::optional<TypeId::AttributeInformation> attribute = FindAttribute(name);
    // Those of ours that are only for Config paths would take a default, and never use it.
    const bool path =
        attribute && attribute->flags == TypeId::ATTR_GET && boost::starts_with(name, "ns3::wsn::");
    return attribute && !path ? attribute->checker : nullptr;
}

/** @return the text as a value of the checker's type; null for a type that only ns-3 can read */
Ptr<AttributeValue>
ParseStrictly(const AttributeChecker& checker, const std::string& text)
{
    const Ptr<AttributeValue> sample = checker.Create();
    if (DynamicCast<UintegerValue>(sample))
    {
        return Create<UintegerValue>(ParseCount(text, 0, std::numeric_limits<uint64_t>::max()));
    }
    if (DynamicCast<IntegerValue>(sample))
    {
        const bool negative = boost::starts_with(text, "-");
        const auto size = static_cast<int64_t>(
            ParseCount(text.substr(negative ? 1 : 0), 0, std::numeric_limits<int64_t>::max()));
        return Create<IntegerValue>(negative ? -size : size);
    }
    if (DynamicCast<DoubleValue>(sample))
    {
        return Create<DoubleValue>(ParseNumber(text));
    }
    if (DynamicCast<BooleanValue>(sample))
    {
        return Create<BooleanValue>(ParseFlag(text));
    }
    if (DynamicCast<TimeValue>(sample))
    {
        return Create<TimeValue>(ParseTime(text));
    }
    if (DynamicCast<DataRateValue>(sample)) // ns-3 knows the units, but reads 2.5.1 as 2.5
    {
        ParseNumber(text.substr(0, text.find_first_not_of("0123456789.")));
    }
    return nullptr;
}

/** An ns-3 built without assertions takes an unknown enumerator for some other one. */
bool
IsUnknownEnumerator(const AttributeChecker& checker, const std::string& text)
{
    if (!internal::IsEnum(checker))
    {
        return false;
    }
    std::vector<std::string> names;
    boost::split(names, checker.GetUnderlyingTypeInformation(), boost::is_any_of("|"));
    return std::find(names.begin(), names.end(), text) == names.end();
}

bool
Set(const std::string& name, const AttributeValue& value)
{
    const std::optional<TypeId> owner = FindOwner(name);
    return owner
               ? Config::SetDefaultFailSafe(owner->GetName() + name.substr(name.rfind("::")), value)
               : Config::SetGlobalFailSafe(name, value);
}

/** @return a value that Set() will take */
Ptr<AttributeValue>
Parse(const std::string& name, const AttributeChecker& checker, const std::string& text)
{
    if (name == "RngSeed")
    {
        ParseCount(text, 1, LARGEST_SEED);
    }
    // ns-3's parsers abort on bad text, so the only safe way to ask them is in a child process.
    const auto setAndStart = [&] {
        const bool accepted = Set(name, StringValue(text));
        Simulator::Now(); // creates the simulator and its scheduler, which globals choose
        return accepted ? "accepted" : "";
    };
    const Ptr<AttributeValue> value = ParseStrictly(checker, text);
    if (value ? !checker.Check(*value)
              : IsUnknownEnumerator(checker, text) ||
                    Workers::RunAlone(setAndStart).answer != "accepted")
    {
        throw std::invalid_argument(Quote(text) + " is not a valid " +
                                    (checker.HasUnderlyingTypeInformation()
                                         ? "value: " + checker.GetUnderlyingTypeInformation()
                                         : checker.GetValueTypeName()));
    }
    return value ? value : Ptr<AttributeValue>(Create<StringValue>(text));
}

} // namespace

std::string
SpellAttribute(const AttributeValue& value, const Ptr<const AttributeChecker>& checker)
{
    if (const auto* number = dynamic_cast<const DoubleValue*>(&value))
    {
        return FormatNumber(number->Get());
    }
    if (const auto* time = dynamic_cast<const TimeValue*>(&value))
    {
        return FormatNumber(ToSeconds(time->Get())) + "s";
    }
    if (const auto* pointer = dynamic_cast<const PointerValue*>(&value))
    {
        return pointer->GetObject() ? pointer->GetObject()->GetInstanceTypeId().GetName() : "0";
    }
    return value.SerializeToString(checker);
}

bool
SetNs3Value(const std::string& name, const std::string& text)
{
    const Ptr<const AttributeChecker> checker = FindChecker(name);
    return checker && Set(name, *Parse(name, *checker, text));
}

bool
IsSeed(const std::string& name)
{
    return name == "RngRun" || name == "RngSeed";
}

bool
IsDefaultChanged(const std::string& name)
{
    const std::optional<TypeId::AttributeInformation> attribute = FindAttribute(name);
    return attribute && HasChangedDefault(*attribute);
}

std::vector<std::pair<TypeId, std::size_t>>
ListChangedAttributes()
{
    std::vector<std::pair<TypeId, std::size_t>> changed;
    for (uint16_t registered = 0; registered < TypeId::GetRegisteredN(); ++registered)
    {
        const TypeId type = TypeId::GetRegistered(registered);
        for (std::size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            if (HasChangedDefault(type.GetAttribute(i)))
            {
                changed.emplace_back(type, i);
            }
        }
    }
    return changed;
}

bool
HoldsObject(const std::string& name)
{
    const std::optional<TypeId::AttributeInformation> attribute = FindAttribute(name);
    const auto* pointer =
        attribute ? dynamic_cast<const PointerValue*>(PeekPointer(attribute->initialValue))
                  : nullptr;
    return pointer != nullptr && PeekPointer(pointer->GetObject()) != nullptr;
}

bool
IsNs3Value(const std::string& name)
{
    return PeekPointer(FindChecker(name)) != nullptr;
}

std::string
SpellNs3Value(const std::string& name, const std::string& text)
{
    const Ptr<const AttributeChecker> checker = FindChecker(name);
    Ptr<AttributeValue> value = Parse(name, *checker, text);
    if (DynamicCast<DataRateValue>(checker->Create()))
    {
        value = Create<DataRateValue>(DataRate(text));
    }
    return SpellAttribute(*value, checker);
}

std::string
SpellNs3Default(const std::string& name)
{
    if (const std::optional<TypeId::AttributeInformation> attribute = FindAttribute(name))
    {
        return SpellAttribute(*attribute->originalInitialValue, attribute->checker);
    }
    return name == "RngSeed" ? "1" : "";
}

std::map<std::string, std::string>
ListChangedNs3Defaults()
{
    std::map<std::string, std::string> changed;
    for (const auto& [type, index] : ListChangedAttributes())
    {
        const TypeId::AttributeInformation info = type.GetAttribute(index);
        changed[GetFullName(type, index)] = SpellAttribute(*info.initialValue, info.checker);
    }
    changed.merge(ListAmbientValues());
    return changed;
}

std::map<std::string, std::string>
ListAmbientValues()
{
    std::map<std::string, std::string> changed;
    if (const char* defaults = std::getenv(DEFAULTS_VARIABLE);
        defaults != nullptr && *defaults != '\0')
    {
        changed[DEFAULTS_VARIABLE] = defaults;
    }
    static const std::set<std::string> idle{"RngRun",
                                            "SimulatorImplementationType",
                                            "SchedulerType",
                                            "ChecksumEnabled"};
    for (auto global = GlobalValue::Begin(); global != GlobalValue::End(); ++global)
    {
        const std::string name = (*global)->GetName();
        const Ptr<AttributeValue> value = (*global)->GetChecker()->Create();
        (*global)->GetValue(*value);
        const std::string spelling = SpellAttribute(*value, (*global)->GetChecker());
        if (idle.count(name) == 0 && spelling != SpellNs3Default(name))
        {
            changed[name] = spelling;
        }
    }
    return changed;
}

} // namespace ns3::wsn
