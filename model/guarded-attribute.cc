// SPDX-License-Identifier: GPL-2.0-only

#include "guarded-attribute.h"

#include <locale>
#include <sstream>

namespace ns3::wsn
{

namespace
{

/** @return the value as ns-3 prints it, with enough digits to read back */
template <typename Number>
std::string
PrintExactly(const Number& number)
{
    std::stringstream text;
    text.imbue(std::locale::classic());
    for (const int digits : {15, 17})
    {
        text.clear();
        text.str("");
        text.precision(digits);
        text << number;
        if (Number read{}; text >> read && read == number)
        {
            break;
        }
    }
    return text.str();
}

template <typename Value>
class ExactValue final : public Value
{
  public:
    std::string SerializeToString(Ptr<const AttributeChecker> /* checker */) const override
    {
        return PrintExactly(this->Get());
    }
};

template <typename Value>
class ExactChecker final : public AttributeChecker
{
  public:
    explicit ExactChecker(const Ptr<const AttributeChecker>& plain)
        : m_plain(plain)
    {
    }

    Ptr<AttributeValue> Create() const override
    {
        return ns3::Create<ExactValue<Value>>();
    }

    bool Check(const AttributeValue& value) const override
    {
        return m_plain->Check(value);
    }

    std::string GetValueTypeName() const override
    {
        return m_plain->GetValueTypeName();
    }

    bool HasUnderlyingTypeInformation() const override
    {
        return m_plain->HasUnderlyingTypeInformation();
    }

    std::string GetUnderlyingTypeInformation() const override
    {
        return m_plain->GetUnderlyingTypeInformation();
    }

    bool Copy(const AttributeValue& source, AttributeValue& destination) const override
    {
        return m_plain->Copy(source, destination);
    }

  private:
    Ptr<const AttributeChecker> m_plain;
};

} // namespace

GuardedAccessor::GuardedAccessor(Settable settable,
                                 const Ptr<const AttributeAccessor>& plain,
                                 Setter set)
    : m_settable(settable),
      m_plain(plain),
      m_set(std::move(set))
{
}

Settable
GuardedAccessor::GetSettable() const
{
    return m_settable;
}

bool
GuardedAccessor::Set(ObjectBase* object, const AttributeValue& value) const
{
    return m_set ? m_set(object, value) : m_plain->Set(object, value);
}

bool
GuardedAccessor::Get(const ObjectBase* object, AttributeValue& value) const
{
    return m_plain->Get(object, value);
}

bool
GuardedAccessor::HasGetter() const
{
    return true;
}

bool
GuardedAccessor::HasSetter() const
{
    return true;
}

Ptr<const AttributeChecker>
MakeExactDoubleChecker(double least, double most)
{
    return Create<ExactChecker<DoubleValue>>(MakeDoubleChecker<double>(least, most));
}

Ptr<const AttributeChecker>
MakeExactTimeChecker(const Time& least)
{
    return Create<ExactChecker<TimeValue>>(MakeTimeChecker(least));
}

} // namespace ns3::wsn
