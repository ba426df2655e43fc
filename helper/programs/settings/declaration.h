// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DECLARATION_H
#define WSN_DECLARATION_H

#include "forms.h"
#include "helper/support/quantity.h"
#include "model/attribute-tools.h"
#include "parts.h"

#include <utility>

// An option is declared once, in the *-options.cc of its group. The command line, the help, the
// notes, a result's `options`, sweeps and the manual's reference all follow from that.

namespace ns3::wsn
{

/** Fills in an option. options.h says what each of its fields means. */
class Declaration
{
  public:
    explicit Declaration(Option& option)
        : m_option(option)
    {
    }

    /**
     * The option sets an attribute of one of the network's parts, and is read back from it. If the
     * part is not of the class Owner, the option passes with a note, so that one sweep can hold
     * both.
     */
    template <typename Owner, typename Value>
    Declaration& Over(Text attribute, const Form<Value>& form)
    {
        using Holder = decltype(HolderOf(Value()));
        const TypeId owner = Owner::GetTypeId();
        Applies(form.kind, [=](Request& request, Text text) {
            SetOnPart(request, owner, attribute, Holder(form.parse(text)));
        });
        Reads([=](const Subject& subject) {
            const auto value = ReadFromParts(subject, owner, [&](const Object& part) {
                return ReadAttribute<Holder>(part, attribute);
            });
            return value ? form.spell(*value) : Json();
        });
        m_option.attributes = {owner.GetName() + "::" + attribute};
        return NullIf([=](const Subject& subject) { return ExplainOtherClass(subject, owner); });
    }

    /** The option sets a field of the deployment's spec, and is null where that had no effect. */
    template <typename Field, typename Value>
    Declaration& Over(Field DeploymentSpec::*field, const Form<Value>& form)
    {
        Applies(form.kind, [=](Request& r, Text text) { r.deployment.*field = form.parse(text); });
        return Reads([=](const Subject& subject) {
            const Field& value = subject.deployment.spec.*field;
            if constexpr (std::is_same_v<Field, std::optional<Value>>)
            {
                return value ? form.spell(*value) : Json();
            }
            else
            {
                return value == Field() ? Json() : form.spell(value);
            }
        });
    }

    /** The option sets a field of the request, and is not recorded. */
    template <typename Value>
    Declaration& Over(Value Request::*field, const Form<Value>& form)
    {
        return Applies(form.kind, [=](Request& r, Text text) { r.*field = form.parse(text); });
    }

    Declaration& Applies(Kind kind, decltype(Option::apply) apply)
    {
        m_option.kind = kind;
        return With(&Option::apply, std::move(apply));
    }

    Declaration& Reads(decltype(Option::read) read)
    {
        return With(&Option::read, std::move(read));
    }

    Declaration& NullIf(Reason why)
    {
        m_option.whyNull.push_back(std::move(why));
        return *this;
    }

    Declaration& IdleIf(Reason why, Text effect = "no")
    {
        return With(&Option::whyIdle, std::move(why)).With(&Option::idleEffect, effect);
    }

    Declaration& Unless(Text when, const std::vector<std::string>& options)
    {
        return With(&Option::unless, when).With(&Option::displacedBy, options);
    }

    Declaration& Common()
    {
        return With(&Option::common, true);
    }

    Declaration& Called(Text words, Text symbol = "", Text unit = "")
    {
        return With(&Option::caption, Caption{words, symbol, unit});
    }

    /** Sets any other field. */
    template <typename Field, typename Value = Field>
    Declaration& With(Field Option::*field, Value&& value)
    {
        m_option.*field = std::forward<Value>(value);
        return *this;
    }

  private:
    Option& m_option;
};

class OptionList
{
  public:
    /** Gives the options that follow their heading and their scope. */
    void StartGroup(Text heading, Scope scope)
    {
        m_next.group = heading;
        m_next.scope = scope;
    }

    /** @param help one line that stands alone, with no brackets and no --, which mislead SEM */
    Declaration Add(Text name, Text usual, Text help)
    {
        m_next.name = name;
        m_next.usual = usual;
        m_next.help = help;
        return Declaration(m_options.emplace_back(m_next));
    }

    const std::vector<Option>& GetAll() const
    {
        return m_options;
    }

  private:
    Option m_next;
    std::vector<Option> m_options;
};

void DeclareDeploymentOptions(OptionList& list);
void DeclareScheduleOptions(OptionList& list);
void DeclareBatteryOptions(OptionList& list);
void DeclareLinkOptions(OptionList& list);
void DeclareRelayOptions(OptionList& list);
void DeclareEventOptions(OptionList& list);
void DeclareSourceOptions(OptionList& list);
void DeclareOutputOptions(OptionList& list);

} // namespace ns3::wsn

#endif // WSN_DECLARATION_H
