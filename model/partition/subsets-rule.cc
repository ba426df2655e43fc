// SPDX-License-Identifier: GPL-2.0-only

#include "subsets-rule.h"

#include "ns3/string.h"
#include "ns3/wsn-coverage-map.h"

#include <charconv>

namespace ns3::wsn
{

namespace
{

/** ns-3 ignores a setter that refuses a value at construction, so the checker has to. */
class SubsetsChecker : public AttributeChecker
{
  public:
    bool Check(const AttributeValue& value) const override
    {
        const auto* text = dynamic_cast<const StringValue*>(&value);
        return text != nullptr &&
               (text->Get() == "ceil" || text->Get() == "floor" || ParseSubsetCount(text->Get()));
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
        return "ceil|floor|1:" + std::to_string(CoverageMap::MAX_SENSORS);
    }

    Ptr<AttributeValue> Create() const override
    {
        return ns3::Create<StringValue>();
    }

    bool Copy(const AttributeValue& source, AttributeValue& destination) const override
    {
        return MakeStringChecker()->Copy(source, destination);
    }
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
    return Create<SubsetsChecker>();
}

} // namespace ns3::wsn
