// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GUARDED_ATTRIBUTE_H
#define WSN_GUARDED_ATTRIBUTE_H

#include "ns3/attribute.h"
#include "ns3/double.h"
#include "ns3/nstime.h"
#include "ns3/object-base.h"

#include <functional>
#include <limits>
#include <utility>

namespace ns3::wsn
{

// ConfigStore saves only attributes that can be set, and loads them after Install(). So each of
// ours takes the value that it has at any time, and says until when it takes another.

/** Until when an attribute can be changed. The manual's reference is made from it. */
enum class Settable
{
    BEFORE_INSTALL,
    BEFORE_RUN,
    ALWAYS,
};

/** An accessor that knows that, and may set the value in a way of its own. */
class GuardedAccessor final : public AttributeAccessor
{
  public:
    using Setter = std::function<bool(ObjectBase* object, const AttributeValue& value)>;

    GuardedAccessor(Settable settable, const Ptr<const AttributeAccessor>& plain, Setter set = {});

    Settable GetSettable() const;

    bool Set(ObjectBase* object, const AttributeValue& value) const override;
    bool Get(const ObjectBase* object, AttributeValue& value) const override;
    bool HasGetter() const override;
    bool HasSetter() const override;

  private:
    Settable m_settable;
    Ptr<const AttributeAccessor> m_plain;
    Setter m_set;
};

/**
 * Value is the attribute's kind, such as TimeValue.
 * @param accept called on the owner once the member has changed, in its construction too. If it
 *        returns false, the change is undone and ns-3 refuses it.
 */
template <typename Value, typename Owner, typename Member, typename Accept>
Ptr<const AttributeAccessor>
MakeGuardedAccessor(Settable settable, Member Owner::*member, Accept accept)
{
    const Ptr<const AttributeAccessor> plain = MakeAccessorHelper<Value>(member);
    const auto set = [=](ObjectBase* object, const AttributeValue& value) {
        auto& owner = dynamic_cast<Owner&>(*object);
        const Member before = owner.*member;
        if (plain->Set(object, value) && (owner.*member == before || std::invoke(accept, owner)))
        {
            return true;
        }
        owner.*member = before;
        return false;
    };
    return Create<GuardedAccessor>(settable, plain, set);
}

// Like ns-3's checkers, but the text of their values has all digits, and not six.
Ptr<const AttributeChecker> MakeExactDoubleChecker(
    double least,
    double most = std::numeric_limits<double>::max());
Ptr<const AttributeChecker> MakeExactTimeChecker(const Time& least);

} // namespace ns3::wsn

#endif // WSN_GUARDED_ATTRIBUTE_H
