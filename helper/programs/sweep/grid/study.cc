// SPDX-License-Identifier: GPL-2.0-only

#include "study.h"

#include "helper/support/json.h"
#include "helper/support/printable.h"
#include "helper/support/quantity.h"

#include <algorithm>
#include <map>
#include <set>

namespace ns3::wsn
{

NLOHMANN_JSON_SERIALIZE_ENUM(Setting::Source, // NOLINT(readability-identifier-naming)
                             {{Setting::Source::ARGUMENT, "argument"},
                              {Setting::Source::INPUT_FILE, "file"},
                              {Setting::Source::AMBIENT, "ambient"},
                              {Setting::Source::REGIME, "regime"}})

namespace
{

/** @return the first and the last of each stretch of consecutive numbers */
std::vector<std::pair<uint64_t, uint64_t>>
FindStretches(const std::vector<uint64_t>& numbers)
{
    std::vector<std::pair<uint64_t, uint64_t>> stretches;
    for (const uint64_t number : numbers)
    {
        if (stretches.empty() || stretches.back().second + 1 != number)
        {
            stretches.emplace_back(number, number);
        }
        stretches.back().second = number;
    }
    return stretches;
}

Setting
LoadSetting(const Json& json)
{
    Setting setting{json.at("name"), json.at("source"), {}};
    setting.ignoredBy = json.value("ignored_by", setting.ignoredBy);
    for (const Json& value : json.at("values"))
    {
        const Json& number = value.at("number");
        setting.values.push_back(
            {value.at("text"),
             value.at("spelling"),
             value.at("identity"),
             number.is_null() ? std::nullopt : std::optional(number.get<double>()),
             value.at("unit")});
    }
    return setting;
}

/** @return each setting's values, by name */
std::map<std::string, std::vector<Value>>
ListValues(const Study& study)
{
    std::map<std::string, std::vector<Value>> values;
    values["mode"].push_back({study.mode, study.mode, study.mode, {}, {}});
    for (const Axis& axis : study.axes)
    {
        for (const Setting& setting : axis)
        {
            values[setting.name] = setting.values;
        }
    }
    return values;
}

std::string
DescribeValues(const std::string& name, const std::vector<Value>& values)
{
    if (values.empty())
    {
        return "no --" + name;
    }
    return "--" + name + "=" + MakePrintable(values[0].text) + (values.size() > 1 ? ",..." : "");
}

/** A setting that is absent has its default, whose identity is empty. */
bool
ShareValue(const std::vector<Value>& a, const std::vector<Value>& b)
{
    std::set<std::string> identities;
    for (const Value& value : a.empty() ? std::vector<Value>(1) : a)
    {
        identities.insert(value.identity);
    }
    const auto isShared = [&](const Value& value) { return identities.count(value.identity) > 0; };
    return b.empty() ? isShared({}) : std::any_of(b.begin(), b.end(), isShared);
}

} // namespace

std::optional<double>
Value::GetBareNumber() const
{
    return number && spelling == FormatNumber(*number) ? number : std::nullopt;
}

std::size_t
GetLength(const Axis& axis)
{
    return axis.front().values.size();
}

std::vector<std::size_t>
FindAlike(const Axis& axis, const std::string& regime)
{
    std::map<std::vector<std::string>, std::size_t> firsts;
    std::vector<std::size_t> alike(GetLength(axis));
    for (std::size_t place = 0; place < alike.size(); ++place)
    {
        std::vector<std::string> heeded;
        for (const Setting& setting : axis)
        {
            if (setting.ignoredBy.count(regime) == 0)
            {
                heeded.push_back(setting.values[place].spelling);
            }
        }
        alike[place] = firsts.emplace(heeded, place).first->second;
    }
    return alike;
}

void
Study::JoinCells()
{
    if (!HasRegimes())
    {
        return;
    }
    std::vector<std::vector<std::vector<std::size_t>>> alike; // by regime, axis and place
    for (const Value& regime : axes.back().front().values)
    {
        alike.emplace_back();
        for (const Axis& axis : axes)
        {
            alike.back().push_back(FindAlike(axis, regime.text));
        }
    }
    cellOfPoint.clear();
    pointOfCell.resize(CountCells());
    for (uint64_t cell = 0; cell < pointOfCell.size(); ++cell)
    {
        const std::vector<std::size_t> places = LocateCell(cell);
        uint64_t first = 0;
        for (std::size_t a = 0; a < axes.size(); ++a)
        {
            first = first * GetLength(axes[a]) + alike[places.back()][a][places[a]];
        }
        pointOfCell[cell] = first < cell ? pointOfCell[first] : cellOfPoint.size();
        if (first == cell)
        {
            cellOfPoint.push_back(cell);
        }
    }
}

std::string
Study::GetCommand() const
{
    return HasRegimes() ? "run" : mode;
}

bool
Study::HasRegimes() const
{
    return !axes.empty() && axes.back().front().source == Setting::Source::REGIME;
}

std::string
Study::GetRegime(uint64_t point) const
{
    return HasRegimes() ? axes.back().front().values[Locate(point).back()].text : "";
}

uint64_t
Study::CountCells() const
{
    uint64_t cells = 1;
    for (const Axis& axis : axes)
    {
        cells *= GetLength(axis);
    }
    return cells;
}

uint64_t
Study::CountPoints() const
{
    return cellOfPoint.empty() ? CountCells() : cellOfPoint.size();
}

uint64_t
Study::CountRuns() const
{
    return CountPoints() * rngRuns.size();
}

uint64_t
Study::FindPoint(uint64_t cell) const
{
    return pointOfCell.empty() ? cell : pointOfCell[cell];
}

std::vector<std::size_t>
Study::LocateCell(uint64_t cell) const
{
    std::vector<std::size_t> places(axes.size());
    for (std::size_t a = axes.size(); a-- > 0;)
    {
        places[a] = cell % GetLength(axes[a]);
        cell /= GetLength(axes[a]);
    }
    return places;
}

std::vector<std::size_t>
Study::Locate(uint64_t point) const
{
    return LocateCell(cellOfPoint.empty() ? point : cellOfPoint[point]);
}

std::vector<Coordinate>
Study::GetCoordinates(uint64_t point) const
{
    const std::vector<std::size_t> places = Locate(point);
    const std::string regime = GetRegime(point);
    std::vector<Coordinate> coordinates;
    for (std::size_t a = 0; a < axes.size(); ++a)
    {
        for (const Setting& setting : axes[a])
        {
            coordinates.push_back(
                {setting, setting.values[places[a]], setting.ignoredBy.count(regime) == 0});
        }
    }
    return coordinates;
}

std::string
Study::GetKey(uint64_t point) const
{
    std::map<std::string, std::string> sorted{{"mode", mode}};
    for (const Coordinate& at : GetCoordinates(point))
    {
        if (at.heeded && !at.value.identity.empty())
        {
            sorted[at.setting.name] = at.value.identity;
        }
    }
    return ToLine(sorted);
}

std::string
Study::Describe(uint64_t point) const
{
    std::string words;
    for (const Coordinate& at : GetCoordinates(point))
    {
        if (at.heeded && at.setting.values.size() > 1)
        {
            words += (words.empty() ? "" : " ") + at.setting.name + "=" + at.value.spelling;
        }
    }
    return words;
}

std::vector<Value>
Study::GetInputFiles() const
{
    std::vector<Value> files;
    for (const Axis& axis : axes)
    {
        for (const Setting& setting : axis)
        {
            if (setting.source == Setting::Source::INPUT_FILE)
            {
                files.insert(files.end(), setting.values.begin(), setting.values.end());
            }
        }
    }
    return files;
}

std::vector<std::string>
Study::GetInputPaths() const
{
    std::vector<std::string> paths;
    for (const Value& file : GetInputFiles())
    {
        paths.push_back(file.text);
    }
    return paths;
}

std::string
Study::Save() const
{
    Json json{{"mode", mode}, {"axes", Json::array()}, {"RngRun", FindStretches(rngRuns)}};
    for (const Axis& axis : axes)
    {
        Json& settings = json["axes"].emplace_back();
        for (const Setting& setting : axis)
        {
            Json values;
            for (const Value& value : setting.values)
            {
                values.push_back({{"text", value.text},
                                  {"spelling", value.spelling},
                                  {"identity", value.identity},
                                  {"number", OrNull(value.number)},
                                  {"unit", value.unit}});
            }
            settings.push_back(
                {{"name", setting.name}, {"source", setting.source}, {"values", values}});
            if (!setting.ignoredBy.empty())
            {
                settings.back()["ignored_by"] = setting.ignoredBy;
            }
        }
    }
    return ToLine(json);
}

Study
Study::Load(const std::string& text)
{
    Study study;
    bool sound = true;
    try
    {
        const Json json = Json::parse(text);
        study.mode = json.at("mode");
        for (const Json& settings : json.at("axes"))
        {
            Axis& axis = study.axes.emplace_back();
            for (const Json& setting : settings)
            {
                axis.push_back(LoadSetting(setting));
                sound = sound && axis.back().values.size() == GetLength(axis);
            }
            sound = sound && !axis.empty() && GetLength(axis) > 0;
        }
        for (const Json& stretch : json.at("RngRun"))
        {
            const uint64_t last = stretch.at(1);
            for (uint64_t rngRun = stretch.at(0); rngRun <= last; ++rngRun)
            {
                study.rngRuns.push_back(rngRun);
            }
        }
    }
    catch (const Json::exception&)
    {
        sound = false;
    }
    RefuseIf(!sound || study.rngRuns.empty(),
             "the record of a sweep's grid is damaged: " + Quote(text));
    study.JoinCells();
    return study;
}

std::optional<std::string>
FindDisagreement(const Study& stored, const Study& asked)
{
    std::map<std::string, std::vector<Value>> before = ListValues(stored);
    std::map<std::string, std::vector<Value>> now = ListValues(asked);
    std::vector<std::string> names{"mode"}; // first, as the other defaults depend on it
    for (const auto* values : {&before, &now})
    {
        for (const auto& entry : *values)
        {
            names.push_back(entry.first);
        }
    }
    for (const std::string& name : names)
    {
        if (!ShareValue(before[name], now[name]))
        {
            return DescribeValues(name, before[name]) + ", where this sweep has " +
                   DescribeValues(name, now[name]);
        }
    }
    return std::nullopt;
}

std::string
DescribeNumbers(const std::vector<uint64_t>& numbers)
{
    constexpr std::size_t LONGEST = 60;
    std::string words;
    for (const auto& [first, last] : FindStretches(numbers))
    {
        if (words.size() > LONGEST)
        {
            return words + ", ...";
        }
        words += (words.empty() ? "" : ", ") + std::to_string(first) +
                 (last > first ? " to " + std::to_string(last) : "");
    }
    return words;
}

} // namespace ns3::wsn
