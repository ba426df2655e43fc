// SPDX-License-Identifier: GPL-2.0-only

#include "setting-reader.h"

#include "helper/input/file-options.h"
#include "helper/input/sites/degrees.h"
#include "helper/output/measures.h"
#include "helper/programs/settings/ns3-settings.h"
#include "helper/programs/settings/options.h"
#include "helper/scenario/energy-builder.h"
#include "helper/scenario/type-names.h"
#include "helper/support/decimal.h"
#include "helper/support/fingerprint.h"
#include "helper/support/printable.h"
#include "helper/support/quantity.h"
#include "model/link/propagation.h"

#include "ns3/basic-energy-source.h"
#include "ns3/rv-battery-model.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <set>

namespace ns3::wsn
{

namespace
{

Value
MakeValue(const std::string& text,
          const std::string& spelling,
          std::optional<double> number = {},
          const std::string& unit = "")
{
    return {text, spelling, spelling, number, unit};
}

/** Only a leading ./ goes: past a symbolic link, a/../b is not b. */
std::string
SpellPath(const std::string& text)
{
    return MakePrintable(text.substr(boost::starts_with(text, "./") ? 2 : 0));
}

/** @return the option that names a file, by its own name or its attribute's; else null */
const Option*
FindFileOption(const std::string& name)
{
    const Option* option = FindOption(name) != nullptr ? FindOption(name) : FindOptionOver(name);
    return option != nullptr && option->kind == Kind::INPUT_FILE ? option : nullptr;
}

/** @return whether NS_ATTRIBUTE_DEFAULT sets the attribute of that full name */
bool
IsSetByEnvironment(const std::string& name)
{
    const char* const defaults = std::getenv(DEFAULTS_VARIABLE);
    const std::string environment =
        ";" + internal::GetPortableName(defaults != nullptr ? defaults : "");
    return environment.find(";" + name + "=") != std::string::npos ||
           environment.find(";" + name.substr(name.rfind(':') + 1) + "=") != std::string::npos;
}

/** A charge stays one, as its joules depend on a voltage that may be swept too. */
Value
ReadEnergy(const std::string& text)
{
    const double joules = ParseJoules(text, 1);
    if (joules == ParseJoules(text, 2))
    {
        return MakeValue(text, FormatNumber(joules) + "J", joules, "J");
    }
    const double charge = ParseJoules(text, 1000) / 3600;
    return MakeValue(text, FormatNumber(charge) + "mAh", charge, "mAh");
}

/** Spells a valid text as the `options` of a result do. */
Value
ReadOptionValue(Kind kind, const std::string& text)
{
    const auto quantity = [&](const std::string& spelling, double number) {
        return MakeValue(text, spelling, number, GetUnit(kind));
    };
    const auto plain = [&](double number) { return quantity(FormatNumber(number), number); };
    const bool word = !StartsAsNumber(text);
    switch (kind)
    {
    case Kind::WORD:
    case Kind::INPUT_FILE: // see ReadSetting()
        break;
    case Kind::FLAG:
        return MakeValue(text, ParseFlag(text) ? "true" : "false");
    case Kind::NUMBER:
        return word ? MakeValue(text, text) : plain(ParseNumber(text));
    case Kind::LENGTH:
        return word ? MakeValue(text, text) : plain(ParseMeters(text));
    case Kind::VOLTAGE:
        return plain(ParseVolts(text));
    case Kind::TIME:
        return word ? MakeValue(text, text)
                    : quantity(FormatTime(ParseTime(text)), ToSeconds(ParseTime(text)));
    case Kind::ENERGY:
        return ReadEnergy(text);
    case Kind::CURRENT:
        return quantity(FormatAmperes(ParseAmperes(text)), ParseAmperes(text));
    case Kind::POWER:
        return quantity(FormatNumber(ParseWatts(text)) + "W", ParseWatts(text));
    case Kind::LEVEL:
        return plain(ParseDbm(text));
    case Kind::POSITION:
        if (const std::optional<Location> location = ParseLocation(text))
        {
            return MakeValue(text, FormatLocation(*location));
        }
        return MakeValue(text, word ? text : FormatPoint(ParsePosition(text)));
    case Kind::PROPAGATION:
        return MakeValue(text, SpellPropagation(text));
    case Kind::ENERGY_SOURCE:
        return MakeValue(text, GetShortName(FindType(text, EnergySource::GetTypeId())));
    case Kind::AREA:
        return MakeValue(text, FormatPoint(ParseArea(text)));
    case Kind::PARTITIONER:
        return MakeValue(text, GetShortName(FindType(text, Partitioner::GetTypeId())));
    case Kind::LINK:
        return MakeValue(text, GetShortName(FindType(text, Link::GetTypeId())));
    case Kind::ROUTER:
        return MakeValue(text,
                         text == "none" ? text : GetShortName(FindType(text, Router::GetTypeId())));
    case Kind::COLUMNS:
        return MakeValue(text, MakePrintable(FormatColumns(ParseColumns(text))));
    case Kind::LINES:
        return MakeValue(text, FormatLines(ParseLines(text)));
    }
    return MakeValue(text, text);
}

/** A partition has no clock. A time that it takes only without a unit is a planned lifetime. */
bool
IsPlannedLifetime(const Option& option, Request& trial)
{
    try
    {
        if (trial.partition && option.kind == Kind::TIME)
        {
            option.apply(trial, "1s");
        }
        return false;
    }
    catch (const std::invalid_argument&)
    {
        return true;
    }
}

/** An attribute's value counts as a quantity if it is a number and letters, like 250kbps. */
Value
MakeNs3Value(const std::string& text, const std::string& spelling)
{
    const auto [size, number] = ReadLeadingNumber(spelling);
    const std::string unit = spelling.substr(size);
    const bool quantity =
        size > 0 && std::isfinite(number) &&
        std::all_of(unit.begin(), unit.end(), [](unsigned char c) { return std::isalpha(c); });
    Value value = quantity ? MakeValue(text, spelling, number, unit)
                           : MakeValue(text, MakePrintable(spelling));
    if (spelling.empty())
    {
        value.identity = "''";
    }
    return value;
}

/** @return whether we choose this attribute of ns-3's, unless the user has set it to anything */
bool
IsPreset(const std::string& name)
{
    for (const TypeId& type : {BasicEnergySource::GetTypeId(), RvBatteryModel::GetTypeId()})
    {
        for (const std::string& size : ListSizeAttributes(type))
        {
            if (boost::ends_with(name, "::" + size))
            {
                return true;
            }
        }
    }
    return boost::ends_with(name, "LossModel::Frequency");
}

/** @return whether, among these settings, leaving one out may not give what is usual for it */
bool
IsDisplaced(const std::string& name, const std::set<std::string>& names)
{
    const auto has = [&](const std::string& other) { return names.count(other) > 0; };
    const Option* option = FindOption(name);
    if (option == nullptr)
    {
        const Option* over = FindOptionOver(name);
        return has(DEFAULTS_VARIABLE) || IsPreset(name) ||
               (over != nullptr && over->usualInPartition);
    }
    if (!option->displacedBy.empty())
    {
        return std::any_of(option->displacedBy.begin(), option->displacedBy.end(), has);
    }
    return has(DEFAULTS_VARIABLE) ||
           std::any_of(option->attributes.begin(), option->attributes.end(), has);
}

/** @return the spelling of the setting's default; empty if it has none */
std::string
SpellDefault(const std::string& name, const std::string& mode)
{
    const Option* option = FindOption(name);
    if (option == nullptr)
    {
        return SpellNs3Default(name);
    }
    const std::string& usual = option->GetUsual(mode == "partition");
    return usual.empty() ? "" : ReadOptionValue(option->kind, usual).spelling;
}

} // namespace

Setting
ReadSetting(const std::string& name, const std::vector<std::string>& texts, bool partition)
{
    const Option* option = FindOption(name);
    const bool file = FindFileOption(name) != nullptr;
    Setting setting{name, file ? Setting::Source::INPUT_FILE : Setting::Source::ARGUMENT, {}};
    Request trial = MakeRequest({}, partition);
    const bool planned = option != nullptr && IsPlannedLifetime(*option, trial);
    for (const std::string& text : texts)
    {
        if (file)
        {
            FindFileOption(name)->apply(trial, text);
            setting.values.push_back({text, SpellPath(text), IdentifyFile(name, text), {}, ""});
            continue;
        }
        if (option == nullptr)
        {
            setting.values.push_back(MakeNs3Value(text, SpellNs3Value(name, text)));
            continue;
        }
        option->apply(trial, text);
        Value value = ReadOptionValue(planned ? Kind::NUMBER : option->kind, text);
        value.unit = planned && value.number ? Measure::BATTERY : value.unit;
        setting.values.push_back(value);
    }
    return setting;
}

std::string
IdentifyFile(const std::string& name, const std::string& path)
{
    // Two copies of one wrapper may each start the code that lies beside it.
    const Option* option = FindFileOption(name);
    return TakeFingerprint(path) +
           (option != nullptr && option->executed ? ", at " + SpellPath(path) : "");
}

void
RefuseOverruled(const std::set<std::string>& given)
{
    for (const std::string& name : given)
    {
        const Option* option = FindOptionOver(name);
        const bool overruled = FindOption(name) == nullptr && IsSetByEnvironment(name);
        if (overruled || (option != nullptr && given.count(option->name) > 0))
        {
            throw std::invalid_argument("--" + name + " would have no effect, as " +
                                        (overruled ? DEFAULTS_VARIABLE : "--" + option->name) +
                                        " takes precedence; give only one of them");
        }
    }
}

std::vector<Setting>
ListAmbientSettings(const std::set<std::string>& given)
{
    for (const Option& option : GetOptions())
    {
        RefuseIf(
            option.kind == Kind::INPUT_FILE && given.count(option.name) == 0 &&
                std::any_of(option.attributes.begin(), option.attributes.end(), IsSetByEnvironment),
            std::string("a sweep cannot tell when a file that ") + DEFAULTS_VARIABLE +
                " names has changed; give it as --" + option.name);
    }
    std::vector<Setting> settings;
    for (const auto& [name, spelling] : ListChangedNs3Defaults())
    {
        if (given.count(name) > 0 || IsMethod(name))
        {
            continue;
        }
        RefuseIf(HoldsObject(name),
                 "the program has made an object the default of " + name +
                     ", so every run would get the same random numbers from it; "
                     "pass it among the arguments instead");
        settings.push_back(
            FindFileOption(name) != nullptr && !spelling.empty()
                ? ReadSetting(name, {spelling})
                : Setting{name, Setting::Source::AMBIENT, {MakeNs3Value(spelling, spelling)}});
    }
    return settings;
}

void
MarkDefaults(Study& study)
{
    std::set<std::string> names;
    for (const Coordinate& at : study.GetCoordinates(0))
    {
        names.insert(at.setting.name);
    }
    for (Axis& axis : study.axes)
    {
        for (Setting& setting : axis)
        {
            const std::string usual =
                IsDisplaced(setting.name, names) ? "" : SpellDefault(setting.name, study.mode);
            for (Value& value : setting.values)
            {
                if (value.identity == usual)
                {
                    value.identity.clear();
                }
            }
        }
    }
}

} // namespace ns3::wsn
