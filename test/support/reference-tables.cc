// SPDX-License-Identifier: GPL-2.0-only

#include "reference-tables.h"

#include "helper/output/measures.h"
#include "helper/programs/commands/commands.h"
#include "helper/programs/settings/ns3-settings.h"
#include "model/guarded-attribute.h"

#include <algorithm>
#include <map>
#include <sstream>
#include <utility>
#include <vector>

namespace ns3::wsn
{

namespace
{

using Cells = std::vector<std::string>;

/** @return the text as a literal. An empty one stays empty. */
std::string
Literal(const std::string& text)
{
    return text.empty() ? "" : "``" + text + "``";
}

/** @return plain text as markup, in which whatever looks like code is a literal */
std::string
MarkUp(const std::string& text)
{
    std::istringstream words(text);
    std::string marked;
    for (std::string word; words >> word;)
    {
        const std::size_t start = word.find_first_not_of('(');
        const std::size_t end = word.find_last_not_of(".,;:") + 1;
        const std::string core = word.substr(start, end - start);
        const bool code = core.rfind("--", 0) == 0 || core.find("::") != std::string::npos ||
                          core.find_first_of("_*`|\\") != std::string::npos;
        marked += marked.empty() ? "" : " ";
        marked += code ? word.replace(start, core.size(), Literal(core)) : word;
    }
    return marked.empty() || marked.back() == '.' ? marked : marked + ".";
}

class Tables
{
  public:
    /** @param widths of the columns, in percent */
    Tables(Cells header, std::string widths)
        : m_header(std::move(header)),
          m_widths(std::move(widths))
    {
    }

    /** Starts a section if the heading differs from the last row's. */
    void AddRow(const std::string& heading, const Cells& cells)
    {
        if (std::exchange(m_heading, heading) != heading)
        {
            m_text += (m_text.empty() ? "" : "\n") + heading + "\n" +
                      std::string(heading.size(), '-') +
                      "\n\n.. list-table::\n   :header-rows: 1\n   :widths: " + m_widths + "\n\n";
            AddCells(m_header);
        }
        AddCells(cells);
    }

    std::string GetText() const
    {
        return m_text + "\n";
    }

  private:
    void AddCells(const Cells& cells)
    {
        constexpr std::size_t WIDTH = 100;
        for (const std::string& cell : cells)
        {
            std::string line = &cell == cells.data() ? "   * -" : "     -";
            std::istringstream words(cell);
            for (std::string word; words >> word;)
            {
                if (line.size() + 1 + word.size() > WIDTH)
                {
                    m_text += std::exchange(line, "      ") + "\n";
                }
                line += " " + word;
            }
            m_text += line + "\n";
        }
    }

    Cells m_header;
    std::string m_widths;
    std::string m_heading;
    std::string m_text;
};

std::string
SayWhenSettable(const TypeId::AttributeInformation& attribute)
{
    if ((attribute.flags & TypeId::ATTR_SET) == 0)
    {
        return (attribute.flags & TypeId::ATTR_CONSTRUCT) != 0 ? "before ``Install``" : "never";
    }
    const auto* guard = dynamic_cast<const GuardedAccessor*>(PeekPointer(attribute.accessor));
    const std::map<Settable, std::string> words{{Settable::BEFORE_INSTALL, "before ``Install``"},
                                                {Settable::BEFORE_RUN, "before the run"},
                                                {Settable::ALWAYS, "any time"}};
    return words.at(guard != nullptr ? guard->GetSettable() : Settable::ALWAYS);
}

} // namespace

std::string
TabulateOptions()
{
    Tables tables({"Option", "Default", "Unit", "Meaning"}, "22 15 8 55");
    for (const HelpEntry& entry : ListEntries({}))
    {
        const Option& option = *FindOption(entry.name);
        const std::string partition =
            option.GetUsual(true).empty() ? "none" : option.GetUsual(true);
        tables.AddRow(
            entry.group,
            {Literal("--" + option.name),
             Literal(option.usual),
             GetUnit(option.kind),
             MarkUp(option.help) +
                 (option.unless.empty() ? "" : " The default holds unless " + option.unless + ".") +
                 (option.usualInPartition ? " In ``partition`` the default is " + partition + "."
                                          : "")});
    }
    for (const OwnOption& option : DescribeSweepCommand().own)
    {
        tables.AddRow(
            "Options of sweep",
            {Literal("--" + option.name), Literal(option.usual), "", MarkUp(option.help)});
    }
    return tables.GetText();
}

std::string
TabulateKeys()
{
    const std::vector<Measure> run = ListMeasures("run");
    const std::vector<Measure> partition = ListMeasures("partition");
    Tables tables({"Key", "Unit", "Meaning"}, "32 10 58");
    const auto add = [&](const char* heading, const auto& own, const auto& other, bool shared) {
        for (const Measure& measure : own)
        {
            const auto same = [&](const Measure& one) {
                return one.key == measure.key && one.meaning == measure.meaning;
            };
            if (std::any_of(other.begin(), other.end(), same) == shared)
            {
                tables.AddRow(heading,
                              {Literal(measure.key), measure.unit, MarkUp(measure.meaning)});
            }
        }
    };
    add("Every result", run, partition, true);
    add("A run", run, partition, false);
    add("A partition", partition, run, false);
    return tables.GetText();
}

std::string
TabulateAttributes()
{
    const std::string prefix = "ns3::wsn::";
    std::map<std::string, TypeId> types;
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        const TypeId type = TypeId::GetRegistered(i);
        if (type.GetName().rfind(prefix, 0) == 0)
        {
            types.emplace(type.GetName().substr(prefix.size()), type);
        }
    }
    Tables tables({"Attribute", "Default", "Option", "Can be set", "Meaning"}, "20 13 16 13 38");
    for (const auto& [name, type] : types)
    {
        for (std::size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const TypeId::AttributeInformation attribute = type.GetAttribute(i);
            const Option* option = FindOptionOver(type.GetAttributeFullName(i));
            const bool object = attribute.checker->GetValueTypeName() == "ns3::PointerValue";
            tables.AddRow(name,
                          {Literal(attribute.name),
                           object ? "none" : Literal(SpellNs3Default(type.GetAttributeFullName(i))),
                           option != nullptr ? Literal("--" + option->name) : "",
                           SayWhenSettable(attribute),
                           MarkUp(attribute.help)});
        }
    }
    return tables.GetText();
}

} // namespace ns3::wsn
