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

/** @return the command's options as its help lists them: its own, then the common ones */
std::vector<OwnOption>
ListOptions(const Command& command)
{
    std::vector<OwnOption> options = command.own;
    for (const Option& option : GetOptions())
    {
        const auto usual = command.usual.find(option.name);
        if (!command.only.empty() && command.only.count(option.name) == 0)
        {
            continue;
        }
        if (option.unless.empty())
        {
            options.push_back({option.name,
                               option.help,
                               usual != command.usual.end() ? usual->second : option.usual});
        }
        else // SEM passes back whatever stands in brackets
        {
            options.push_back(
                {option.name, option.help + "; " + option.usual + " unless " + option.unless, ""});
        }
    }
    return options;
}

/** @return whether ns-3's CommandLine answers this by printing something */
bool
IsQuestion(const std::string& name)
{
    static const std::set<std::string> questions{"help",
                                                 "PrintHelp",
                                                 "PrintGlobals",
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
RefuseUnknown(const std::string& name, const std::vector<OwnOption>& options)
{
    std::string names;
    for (const OwnOption& option : options)
    {
        names += "--" + option.name + ", ";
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
    // CommandLine gets only what it cannot misread or abort on.
    const std::vector<OwnOption> options = ListOptions(command);
    OptionValues values;
    OptionValues shown; // so that the help has the defaults that a script puts before the arguments
    std::vector<std::string> checked{command.name};
    std::vector<std::string> ordered = arguments;
    std::stable_partition(ordered.begin(), ordered.end(), [](const std::string& argument) {
        return boost::starts_with(argument, "--") &&
               IsSeed(argument.substr(2, argument.find('=') - 2));
    });
    for (const std::string& argument : ordered)
    {
        if (!boost::starts_with(argument, "--") && argument != "-h")
        {
            throw std::invalid_argument("unexpected " + Quote(argument) +
                                        "; write each option as --name=value");
        }
        const std::size_t equals = std::min(argument.find('='), argument.size());
        const std::string name = argument == "-h" ? "help" : argument.substr(2, equals - 2);
        const std::string text = argument.substr(std::min(equals + 1, argument.size()));
        if (name == "version" || name == "PrintVersion")
        {
            std::cout << NameRelease(GetVersion(), GetNs3Version()) << '\n';
            std::exit(0);
        }
        const auto isIt = [&](const OwnOption& option) { return option.name == name; };
        if (std::any_of(options.begin(), options.end(), isIt) || IsQuestion(name))
        {
            checked.push_back(std::string("--").append(name).append("=").append(
                name == "PrintAttributes" ? ReadTypeName(text) : text));
            shown[name] = equals == argument.size() ? "true" : text;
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

    CommandLine commandLine(command.name);
    commandLine.Usage(command.usage);
    for (const OwnOption& option : options)
    {
        // A lambda suits every ns-3 release, whose callback types differ.
        const auto store = [&values, &option](const std::string& text) {
            KeepValue(values, option, text);
            return true;
        };
        commandLine.AddValue(option.name,
                             option.help,
                             store,
                             shown.emplace(option.name, option.usual).first->second);
    }
    commandLine.Parse(checked);
    return values;
}

} // namespace ns3::wsn
