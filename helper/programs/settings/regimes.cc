// SPDX-License-Identifier: GPL-2.0-only

#include "regimes.h"

#include "helper/scenario/type-names.h"
#include "helper/support/quantity.h"
#include "helper/support/refusal.h"
#include "model/app/timing-check.h"
#include "model/attribute-tools.h"
#include "model/link/link-port.h"

namespace ns3::wsn
{

namespace
{

Regime
MakeBaseline(Regime regime, const std::string& partitioner, bool unlimited)
{
    regime.own = {{"partitioner", partitioner},
                  {"objective", "total"},
                  {"subsets", "ceil"},
                  {"breachRule", std::nullopt},
                  {"lifetimeGoal", std::nullopt},
                  {"scheduleFile", std::nullopt},
                  {"program", std::nullopt}};
    if (unlimited)
    {
        regime.own.insert({{"bandwidth", "unlimited"}, {"channels", "auto"}, {"access", "turns"}});
    }
    return regime;
}

} // namespace

OptionValues
Regime::Adapt(OptionValues values) const
{
    for (const auto& [option, text] : own)
    {
        values.erase(option);
        if (text)
        {
            values[option] = *text;
        }
    }
    return values;
}

bool
Regime::Heeds(const std::string& setting) const
{
    const Option* over = FindOptionOver(setting);
    const std::string& option = over != nullptr ? over->name : setting;
    if (own.count(option) + idle.count(option) > 0)
    {
        return false;
    }
    const TypeId base = Partitioner::GetTypeId();
    const std::optional<TypeId> owner = LookUpType(setting.substr(0, setting.rfind("::")));
    const auto chosen = own.find("partitioner");
    if (chosen == own.end() || !owner || !owner->IsChildOf(base))
    {
        return true;
    }
    const TypeId partitioner = FindType(chosen->second.value_or(""), base);
    return partitioner == *owner || partitioner.IsChildOf(*owner);
}

const std::vector<Regime>&
GetRegimes()
{
    static const std::vector<Regime> regimes{
        MakeBaseline({"always-on",
                      "every sensor awake, with no limit on bandwidth",
                      {},
                      {"effort", "timeLimit"}},
                     "always-on",
                     true),
        MakeBaseline({"unlimited", "disjoint covers that take turns, with no limit"},
                     "disjoint-covers",
                     true),
        MakeBaseline({"oversubscribed", "the same covers, with only W reports a cycle"},
                     "disjoint-covers",
                     false),
        {OWN_REGIME, "the chosen partitioner, with only W reports a cycle"}};
    return regimes;
}

const Regime&
GetRegime(const std::string& name)
{
    for (const Regime& regime : GetRegimes())
    {
        if (regime.name == name)
        {
            return regime;
        }
    }
    throw std::invalid_argument(Quote(name) + " is no regime of this release");
}

void
RefuseIncomparable(const OptionValues& values, const Network& limited)
{
    RefuseIf(limited.GetLink()->GetBandwidth() == UNLIMITED_BANDWIDTH,
             "--bandwidth: give the limit to compare with, as a number; two "
             "of the regimes are unlimited already");

    // With no limit on W, a link with few channels needs more slots, which may not fit in a cycle.
    const Request request = MakeRequest(GetRegimes().front().Adapt(values));
    const Ptr<Link> link = request.parts.at(Link::GetTypeId()).Create<Link>();
    const Time cycle = ReadAttribute<TimeValue>(*limited.GetScheduler(), "Cycle");
    const uint32_t sensors = limited.GetSensorNodes().GetN();
    Rewording([&] { CheckTiming(cycle, cycle, LinkPort(*link).GetWindow(sensors)); },
              [](const std::string& why) { return "with no limit on bandwidth, " + why; });
}

} // namespace ns3::wsn
