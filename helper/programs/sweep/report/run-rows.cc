// SPDX-License-Identifier: GPL-2.0-only

#include "run-rows.h"

#include "helper/programs/settings/regimes.h"
#include "helper/programs/sweep/workers/proof.h"
#include "helper/support/printable.h"
#include "helper/support/quantity.h"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

void
SortKeys(const Json& result, RunRow& row)
{
    row.settings.update(result.at("options"));
    row.settings.update(result.at("attributes"));
    for (const auto& entry : result.items())
    {
        const std::string& key = entry.key();
        if (key == "RngSeed" || key == "first_stream" || key == "version" || key == "ns3_version")
        {
            row.origin[key] = entry.value();
        }
        else if (!entry.value().is_structured() && !row.settings.contains(key) && key != "RngRun")
        {
            row.figures[key] = entry.value();
        }
        // Older results lack it, and a mean over only the newer ones would mislead.
        if (key == "reports_delivered" && !result.contains("delivery_ratio"))
        {
            const double sent = result.at("reports_sent");
            row.figures["delivery_ratio"] =
                sent > 0 ? Json(entry.value().get<double>() / sent) : Json();
        }
        if (key == "samples_lost" && !result.contains("hops_mean")) // likewise: they had no relays
        {
            const Json hops = result.at("reports_delivered") > 0 ? Json(1) : Json();
            row.figures.update({{"hops_mean", hops}, {"hops_max", hops}, {"unrouted_sensors", 0}});
        }
    }
    if (!result.contains(PROVED_KEY))
    {
        const std::optional<Json> proved = InferProof(result, row.record);
        row.figures[PROVED_KEY] = proved ? *proved : Json();
        row.unjudged = !proved;
    }
}

/** @return a point's settings as far as its regime, which has the first column */
Json
StartSettings(const Study& study, uint64_t point)
{
    return study.HasRegimes() ? Json{{REGIME_KEY, study.GetRegime(point)}} : Json::object();
}

} // namespace

Json
GetSettings(const Study& study, uint64_t point)
{
    Json settings = StartSettings(study, point);
    for (const Coordinate& at : study.GetCoordinates(point))
    {
        if (!at.heeded)
        {
            const auto& own = GetRegime(study.GetRegime(point)).own;
            const auto found = own.find(at.setting.name);
            if (found != own.end() || at.setting.values.size() > 1)
            {
                settings[at.setting.name] = found != own.end() ? OrNull(found->second) : Json();
            }
            continue;
        }
        const Value& value = at.value;
        const std::optional<double> bare = value.GetBareNumber();
        settings[at.setting.name] = bare ? Json(*bare) : Json(value.spelling);
        if (value.number && !bare && !value.unit.empty() && at.setting.values.size() > 1)
        {
            settings[at.setting.name + "_" + ToLower(value.unit)] = *value.number;
        }
    }
    return settings;
}

std::vector<RunRow>
ReadRows(const Study& study, const Store& store, uint64_t point)
{
    const std::vector<uint64_t>& rngRuns = study.rngRuns;
    const Json given = GetSettings(study, point);
    std::set<std::string> fixed;
    for (const Axis& axis : study.axes)
    {
        if (GetLength(axis) == 1)
        {
            fixed.insert(axis[0].name);
        }
    }
    std::vector<RunRow> rows;
    for (auto& [rngRun, record] :
         store.GetRuns(study.GetKey(point), rngRuns.front(), rngRuns.back()))
    {
        if (!std::binary_search(rngRuns.begin(), rngRuns.end(), rngRun))
        {
            continue;
        }
        RunRow row{std::move(record), StartSettings(study, point), Json::object(), Json::object()};
        try
        {
            if (row.record.error.empty())
            {
                SortKeys(Json::parse(row.record.result), row);
            }
        }
        catch (const Json::exception&)
        {
            throw std::invalid_argument(Quote(store.GetPath()) +
                                        " is damaged: a result is not what a run wrote");
        }
        // An option that an input file has overruled stays null, unless it tells points apart.
        for (const auto& entry : given.items())
        {
            const auto recorded = row.settings.find(entry.key());
            if (recorded == row.settings.end() || !recorded->is_null() ||
                fixed.count(entry.key()) == 0)
            {
                row.settings[entry.key()] = entry.value();
            }
        }
        if (given.contains("RngSeed"))
        {
            row.origin.erase("RngSeed");
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

} // namespace ns3::wsn
