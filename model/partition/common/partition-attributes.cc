// SPDX-License-Identifier: GPL-2.0-only

#include "partition-attributes.h"

#include "ns3/string.h"
#include "ns3/wsn-coverage-map.h"

#include <charconv>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** ns-3 ignores a setter that refuses a value at construction, so the checker has to. */
class TextChecker : public AttributeChecker
{
  public:
    TextChecker(bool (*isValid)(const std::string&), std::string description)
        : m_isValid(isValid),
          m_description(std::move(description))
    {
    }

    bool Check(const AttributeValue& value) const override
    {
        const auto* text = dynamic_cast<const StringValue*>(&value);
        return text != nullptr && m_isValid(text->Get());
    }

    std::string GetValueTypeName() const override
    {
        return "ns3::StringValue";
    }

    bool HasUnderlyingTypeInformation() const override
    {
        return true;
    }

    std::string GetUnderlyingTypeInformation() const override
    {
        return m_description;
    }

    Ptr<AttributeValue> Create() const override
    {
        return ns3::Create<StringValue>();
    }

    bool Copy(const AttributeValue& source, AttributeValue& destination) const override
    {
        return MakeStringChecker()->Copy(source, destination);
    }

  private:
    bool (*m_isValid)(const std::string&);
    std::string m_description;
};

} // namespace

std::optional<uint32_t>
ParseSubsetCount(const std::string& rule)
{
    uint32_t count = 0;
    const char* const end = rule.data() + rule.size();
    if (std::from_chars(rule.data(), end, count).ptr != end || count < 1 ||
        count > CoverageMap::MAX_SENSORS)
    {
        return std::nullopt;
    }
    return count;
}

Ptr<const AttributeChecker>
MakeSubsetsChecker()
{
    const auto isValid = [](const std::string& rule) {
        return rule == "ceil" || rule == "floor" || ParseSubsetCount(rule);
    };
    return Create<TextChecker>(isValid, "ceil|floor|1:" + std::to_string(CoverageMap::MAX_SENSORS));
}

std::optional<Objective>
ParseObjective(const std::string& name)
{
    if (name == "total")
    {
        return Objective::TOTAL;
    }
    if (name == "max-subset")
    {
        return Objective::MAX_SUBSET;
    }
    if (name == "longest")
    {
        return Objective::LONGEST;
    }
    return std::nullopt;
}

Ptr<const AttributeChecker>
MakeObjectiveChecker()
{
    const auto isValid = [](const std::string& name) { return ParseObjective(name).has_value(); };
    return Create<TextChecker>(isValid, "total|max-subset|longest");
}

} // namespace ns3::wsn
