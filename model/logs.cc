// SPDX-License-Identifier: GPL-2.0-only

#include "logs.h"

#include <algorithm>
#include <array>

namespace ns3::wsn
{

// NOLINTBEGIN(bugprone-throwing-static-initialization): NS_LOG must find them before main()
LogComponent logs::baseStation("WsnBaseStationApplication", __FILE__);
LogComponent logs::battery("WsnBattery", __FILE__);
LogComponent logs::link("WsnLink", __FILE__);
LogComponent logs::monitor("WsnMonitor", __FILE__);
LogComponent logs::mote("WsnMoteEnergyModel", __FILE__);
LogComponent logs::scheduler("WsnSchedulerApplication", __FILE__);
LogComponent logs::sensor("WsnSensorApplication", __FILE__);

// NOLINTEND(bugprone-throwing-static-initialization)

bool
logs::ShowCycles()
{
    const std::array all{&baseStation, &battery, &link, &monitor, &mote, &scheduler, &sensor};
    return std::any_of(all.begin(), all.end(), [](const LogComponent* log) {
        return log->IsEnabled(LOG_DEBUG);
    });
}

bool
logs::ShowEpochs()
{
    return scheduler.IsEnabled(LOG_INFO) || monitor.IsEnabled(LOG_INFO);
}

} // namespace ns3::wsn
