// SPDX-License-Identifier: GPL-2.0-only

#include "command.h"

#include "helper/scenario/type-names.h"
#include "helper/support/quantity.h"
#include "helper/support/version.h"
#include "ns3-settings.h"

#include "ns3/command-line.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <set>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

/** How SEM leaves out an option whose help shows no default. */
constexpr const char* LEFT_OUT = "None";

/** @return whether ns-3's CommandLine answers this by printing something */
bool
IsQuestion(const std::string& name)
{
    static const std::set<std::string> questions{"PrintGlobals",
                                                 "PrintGroups",
                                                 "PrintGroup",
                                                 "PrintTypeIds",
                                                 "PrintAttributes"};
    return questions.count(name) > 0;
}

/** @return the type's name in this release of ns-3 */
std::string
ReadTypeName(const std::string& text)
{
    const std::optional<TypeId> type = LookUpType(text);
    if (!type)
    {
        throw std::invalid_argument("--PrintAttributes: " + Quote(text) +
                                    " is unknown; --PrintTypeIds lists the names");
    }
    return type->GetName();
}

[[noreturn]] void
RefuseUnknown(const std::string& name, const std::vector<HelpEntry>& options)
{
    const Option* known = FindOption(name);
    RefuseIf(known != nullptr && known->scope == Scope::RUN_OUTPUT,
             "--" + name + " is no option here, as only run and compare keep the files of a run");
    std::string names;
    for (const HelpEntry& option : options)
    {
        names += option.group.empty() ? "" : "--" + option.name + ", ";
    }
    throw std::invalid_argument(Quote("--" + name) + " is no option; the valid ones are " + names +
                                "--help, --RngRun and --ns3::Type::Attribute");
}

void
KeepValue(OptionValues& values, const OwnOption& option, const std::string& text)
{
    if (option.usual.empty() && text == LEFT_OUT)
    {
        return;
    }
    if (option.repeats)
    {
        values[option.name] += text + '\0';
        return;
    }
    std::string& kept = values.emplace(option.name, text).first->second;
    if (text != kept && !IsRespelling(text, kept.empty() ? "true" : kept) &&
        FindOption(option.name) != nullptr)
    {
        std::cerr << "note: --" << option.name << " is given twice; the later " << Quote(text)
                  << " holds\n";
    }
    kept = text;
}

} // namespace

OptionValues
ReadCommandLine(const Command& command, const std::vector<std::string>& arguments)
{
    const std::vector<HelpEntry> options = ListEntries(command);
    OptionValues values;
    OptionValues shown;
    bool help = false;
    std::vector<std::string> questions{"wsn-" + command.name}; // which CommandLine cannot misread
    std::vector<std::string> ordered = arguments;
    std::stable_partition(ordered.begin(), ordered.end(), [](const std::string& argument) {
        return boost::starts_with(argument, "--") &&
               IsSeed(argument.substr(2, argument.find('=') - 2));
    });
    for (const std::string& argument : ordered)
    {
        RefuseIf(!boost::starts_with(argument, "--") && argument != "-h",
                 "unexpected " + Quote(argument) + "; write each option as --name=value");
        const std::size_t equals = std::min(argument.find('='), argument.size());
        const std::string name = argument == "-h" ? "help" : argument.substr(2, equals - 2);
        const std::string text = argument.substr(std::min(equals + 1, argument.size()));
        if (name == "version" || name == "PrintVersion")
        {
            std::cout << NameRelease(GetVersion(), GetNs3Version()) << '\n';
            std::exit(0);
        }
        const auto isIt = [&](const HelpEntry& option) { return option.name == name; };
        if (const auto it = std::find_if(options.begin(), options.end(), isIt); it != options.end())
        {
            KeepValue(values, *it, text);
            shown[name] = equals == argument.size() ? "true" : text;
        }
        else if (name == "help" || name == "PrintHelp")
        {
            help = true;
        }
        else if (IsQuestion(name))
        {
            questions.push_back(std::string("--").append(name).append("=").append(
                name == "PrintAttributes" ? ReadTypeName(text) : text));
        }
        else if (command.takesLists ? IsNs3Value(name)
                                    : ForOption(name, [&] { return SetNs3Value(name, text); }))
        {
            values[internal::GetPortableName(name)] = text;
        }
        else
        {
            RefuseUnknown(name, options);
        }
    }

    if (help)
    {
        PrintHelp(std::cout, command, shown);
        std::exit(0);
    }
    CommandLine commandLine(questions[0]);
    commandLine.Parse(questions);
    return values;
}

} // namespace ns3::wsn
