// SPDX-License-Identifier: GPL-2.0-only

#include "study-reader.h"

#include "helper/programs/settings/notes.h"
#include "helper/programs/settings/ns3-settings.h"
#include "helper/programs/settings/regimes.h"
#include "helper/support/quantity.h"
#include "setting-reader.h"
#include "value-list.h"

#include "ns3/rng-seed-manager.h"

#include <algorithm>
#include <iostream>
#include <limits>
#include <numeric>
#include <set>

namespace ns3::wsn
{

namespace
{

/** The study is held in memory, and stored whole. */
constexpr uint64_t MOST_VALUES = 100'000;

/** SQLite's integers are signed. */
constexpr uint64_t LAST_RNG_RUN = std::numeric_limits<int64_t>::max();

using Lists = std::map<std::string, ValueList>;
using Group = std::vector<std::string>;

std::set<std::string>
GetNames(const Lists& lists)
{
    std::set<std::string> names;
    for (const auto& entry : lists)
    {
        names.insert(entry.first);
    }
    return names;
}

/** @return the names in the order of their declarations, whatever the order of typing */
Group
Sort(const std::set<std::string>& names)
{
    Group sorted;
    for (const Option& option : GetOptions())
    {
        if (names.count(option.name) > 0)
        {
            sorted.push_back(option.name);
        }
    }
    std::copy_if(names.begin(), names.end(), std::back_inserter(sorted), [](const auto& name) {
        return FindOption(name) == nullptr;
    });
    return sorted;
}

Group
ReadZip(const std::string& text, const Lists& lists)
{
    const Group typed = ValueList(text).Expand();
    for (const std::string& name : typed)
    {
        RefuseIf(lists.count(name) == 0,
                 Quote(name) + " is not among the options to sweep; write "
                               "their names as in --zip=sensors,targets");
        const double count = lists.at(name).GetCount();
        const double firstCount = lists.at(typed[0]).GetCount();
        RefuseIf(count != firstCount,
                 "the lists differ in length: --" + typed[0] + " has " + FormatNumber(firstCount) +
                     " and --" + name + " has " + FormatNumber(count));
    }
    return Sort({typed.begin(), typed.end()});
}

/** @return the names of the settings on each axis */
std::vector<Group>
ListAxes(const Lists& lists, const std::vector<std::string>& zips)
{
    std::map<std::string, Group> groups;
    for (const std::string& text : zips)
    {
        const Group group = ReadZip(text, lists);
        for (const std::string& name : group)
        {
            RefuseIf(groups.emplace(name, group).first->second != group,
                     Quote(name) + " is in two groups; make them one");
        }
    }
    std::vector<Group> axes;
    for (const std::string& name : Sort(GetNames(lists)))
    {
        const Group& group = groups.emplace(name, Group{name}).first->second;
        if (group[0] == name)
        {
            axes.push_back(group);
        }
    }
    return axes;
}

void
CheckSize(double points, double runs)
{
    RefuseIf(points * runs > MOST_RUNS,
             "the grid has " + FormatNumber(points * runs) + " runs (" + FormatNumber(points) +
                 " x " + FormatNumber(runs) +
                 "), and the most is ten million; lower --runs or shorten a list");
}

/** @param points the size of the grid, which is checked before anything is listed */
std::vector<uint64_t>
ReadRngRuns(const OptionValues& values, double points)
{
    const auto given = values.find("RngRun");
    const std::string text =
        given != values.end() ? given->second : std::to_string(RngSeedManager::GetRun());
    const ValueList list = ForOption("RngRun", [&] { return ValueList(text); });
    uint64_t runs = 1;
    if (values.count("runs") > 0)
    {
        runs = ForOption("runs", [&] { return ParseCount(values.at("runs"), 1, LAST_RNG_RUN); });
        RefuseIf(list.GetCount() > 1,
                 "--runs cannot go with a list for --RngRun; give the "
                 "first RngRun alone, or leave --runs out");
    }
    CheckSize(points, static_cast<double>(runs) * list.GetCount());

    std::vector<uint64_t> rngRuns;
    for (const std::string& item : list.Expand())
    {
        const uint64_t first =
            ForOption("RngRun", [&] { return ParseCount(item, 0, LAST_RNG_RUN - (runs - 1)); });
        rngRuns.resize(rngRuns.size() + runs);
        std::iota(rngRuns.end() - static_cast<std::ptrdiff_t>(runs), rngRuns.end(), first);
    }
    std::sort(rngRuns.begin(), rngRuns.end());
    rngRuns.erase(std::unique(rngRuns.begin(), rngRuns.end()), rngRuns.end());
    return rngRuns;
}

/** A place that repeats an earlier one would count its runs twice. */
void
DropRepeats(Axis& axis)
{
    Axis kept = axis;
    for (Setting& setting : kept)
    {
        setting.values.clear();
    }
    std::set<std::vector<std::string>> seen;
    for (std::size_t i = 0; i < GetLength(axis); ++i)
    {
        std::vector<std::string> spellings(axis.size());
        for (std::size_t s = 0; s < axis.size(); ++s)
        {
            spellings[s] = axis[s].values[i].spelling;
        }
        const bool fresh = seen.insert(spellings).second;
        for (std::size_t s = 0; fresh && s < axis.size(); ++s)
        {
            kept[s].values.push_back(axis[s].values[i]);
        }
    }
    axis = kept;
}

Axis
ReadAxis(const Group& names, const Lists& lists, const std::string& mode)
{
    Axis axis;
    for (const std::string& name : names)
    {
        ForOption(name, [&] {
            const ValueList& list = lists.at(name);
            const Option* option = FindOption(name);
            const bool idle =
                mode == "partition" && option != nullptr && option->scope == Scope::SIMULATION;
            RefuseIf(idle && list.GetCount() > 1,
                     "it has no effect on a partition, so there is nothing "
                     "to sweep; use --mode=run");
            RefuseIf(list.GetCount() > MOST_VALUES,
                     "it has " + FormatNumber(list.GetCount()) +
                         " values, and the most for one option is " + std::to_string(MOST_VALUES));
            const Setting setting = ReadSetting(name, list.Expand(), mode == "partition");
            if (!idle)
            {
                axis.push_back(setting);
            }
        });
    }
    return axis;
}

void
AddRegimes(Study& study)
{
    Setting regimes{REGIME_KEY, Setting::Source::REGIME, {}};
    for (const Regime& regime : GetRegimes())
    {
        regimes.values.push_back({regime.name, regime.name, regime.name, {}, ""});
        for (Axis& axis : study.axes)
        {
            for (Setting& setting : axis)
            {
                if (!regime.Heeds(setting.name))
                {
                    setting.ignoredBy.insert(regime.name);
                }
            }
        }
    }
    study.axes.push_back({regimes});
    study.JoinCells();
}

} // namespace

bool
ShapesStudy(const std::string& name)
{
    const Option* option = FindOption(name);
    return option != nullptr
               ? option->scope < Scope::OUTPUT
               : name == "mode" || name == "runs" || (IsNs3Value(name) && !IsMethod(name));
}

Study
ReadStudy(const OptionValues& values, const std::vector<std::string>& zips)
{
    Study study;
    study.mode = values.count("mode") > 0 ? values.at("mode") : "run";
    RefuseIf(study.mode != "run" && study.mode != "partition" && study.mode != "compare",
             "--mode: " + Quote(study.mode) + " is unknown; give run, partition or compare");

    Lists lists;
    for (const auto& entry : values)
    {
        const std::string& name = entry.first;
        if (IsMethod(name))
        {
            RefuseIf(entry.second.find(',') != std::string::npos,
                     "--" + name +
                         " changes no result, so there is nothing to sweep; give one value");
            ForOption(name, [&] { return ReadSetting(name, {entry.second}, false); });
            study.methods.insert(entry);
        }
        else if (ShapesStudy(name) && name != "mode" && name != "runs" && name != "RngRun")
        {
            const Option* option = FindOption(name);
            const Kind kind = option != nullptr ? option->kind : Kind::NUMBER;
            lists.emplace(name, ForOption(name, [&] { return ValueList(entry.second, kind); }));
        }
    }
    const std::vector<Group> groups = ForOption("zip", [&] { return ListAxes(lists, zips); });
    double points = study.mode == "compare" ? static_cast<double>(GetRegimes().size()) : 1;
    for (const Group& group : groups)
    {
        points *= lists.at(group[0]).GetCount();
    }
    study.rngRuns = ReadRngRuns(values, points);

    for (const Group& group : groups)
    {
        Axis axis = ReadAxis(group, lists, study.mode);
        if (!axis.empty())
        {
            DropRepeats(axis);
            study.axes.push_back(std::move(axis));
        }
    }
    RefuseOverruled(GetNames(lists));
    for (const Setting& setting : ListAmbientSettings(GetNames(lists)))
    {
        study.axes.push_back({setting});
    }
    MarkDefaults(study);
    if (study.mode == "compare")
    {
        AddRegimes(study);
    }
    NoteUnsimulated(study.mode == "partition" ? values : OptionValues());
    for (const auto& [name, list] : lists)
    {
        for (const std::string& note : list.GetNotes())
        {
            std::cerr << "note: --" << name << ": " << note << '\n';
        }
    }
    return study;
}

} // namespace ns3::wsn
