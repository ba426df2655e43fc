// SPDX-License-Identifier: GPL-2.0-only

#include "sensor-settings.h"

#include "helper/support/quantity.h"
#include "model/attribute-tools.h"
#include "model/link/built-in-link.h"

#include "ns3/double.h"

#include <algorithm>

namespace ns3::wsn
{

void
ApplyOwnSettings(const OwnSettings& own,
                 uint32_t index,
                 SensorApplication& sensor,
                 const Time& start)
{
    const auto find = [&](OwnSetting setting) {
        return own[setting].empty() ? std::nullopt : own[setting][index];
    };
    for (const auto& [setting, attribute] :
         {std::pair{JOIN_TIME, "StartTime"}, {FAIL_TIME, "StopTime"}})
    {
        if (const std::optional<double> seconds = find(setting))
        {
            sensor.SetAttribute(attribute, TimeValue(start + ParseTime(FormatNumber(*seconds))));
        }
    }
    for (const auto& [setting, attribute] : {std::pair{SLEEP_CURRENT, "SleepCurrent"},
                                             {AWAKE_CURRENT, "AwakeCurrent"},
                                             {TX_CURRENT, "TxCurrent"},
                                             {RX_CURRENT, "RxCurrent"}})
    {
        if (const std::optional<double> amperes = find(setting))
        {
            sensor.GetEnergyModel()->SetAttribute(attribute, DoubleValue(*amperes));
        }
    }
}

std::vector<std::string>
ApplyOwnTxPowers(const OwnSettings& own, Link& link)
{
    auto* builtIn = dynamic_cast<BuiltInLink*>(&link);
    if (own[TX_POWER].empty() || (builtIn != nullptr && builtIn->SetTxPowers(own[TX_POWER])))
    {
        return {};
    }
    return {"the sensor file's tx_power_dbm has no effect, as the link is not lr-wpan"};
}

Time
GetJoinTime(const Network& network, uint32_t sensor)
{
    const auto getStart = [](const Application& one) {
        return ReadAttribute<TimeValue>(one, "StartTime");
    };
    return Max(getStart(*network.GetSensor(sensor)) - getStart(*network.GetScheduler()), Time(0));
}

std::string
ExplainOwnColumn(const Deployment& deployment, OwnSetting setting)
{
    const OwnValues& values = GetOrigin(deployment).own[setting];
    return !values.empty() && std::count(values.begin(), values.end(), std::nullopt) == 0
               ? std::string("the sensor file gives each sensor its ") + GetHeading(setting)
               : "";
}

} // namespace ns3::wsn
