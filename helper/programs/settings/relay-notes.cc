// SPDX-License-Identifier: GPL-2.0-only

#include "relay-notes.h"

#include "helper/output/route-view.h"
#include "helper/scenario/deployment-origin.h"
#include "model/attribute-tools.h"
#include "model/energy/source-units.h"
#include "radio-use.h"

#include "ns3/double.h"
#include "ns3/wsn-fixed-lifetime-partitioner.h"
#include "ns3/wsn-max-lifetime-partitioner.h"

#include <algorithm>

namespace ns3::wsn
{

std::vector<std::string>
ListCostNotes(const Subject& subject)
{
    std::vector<std::string> notes;
    for (const auto& [setting, attribute] :
         {std::pair{TX_CURRENT, "TxCurrent"}, {RX_CURRENT, "RxCurrent"}})
    {
        const std::string why = ExplainIdleRadioCost(subject, attribute);
        if (!why.empty() && !GetOrigin(subject.deployment).own[setting].empty())
        {
            notes.push_back(std::string("the sensor file's ") + GetHeading(setting) +
                            " has no effect, as " + why);
        }
    }

    const Network& network = *subject.network;
    const RunPromise promise = subject.partitioner->GetPromise();
    if (!promise.lifetime && !promise.meanBreach && !promise.heedsDrains)
    {
        return notes;
    }
    const std::string harm =
        promise.lifetime ? ", so the run may miss --lifetimeGoal, or breach more than it must"
                         : ", so the run may fall short of its plan, and of the best life";
    if (ReadAttribute<DoubleValue>(*network.GetSensor(0)->GetEnergyModel(), "WakeEnergy") > 0)
    {
        notes.push_back("the partitioner's plan leaves out --wakeEnergy" + harm +
                        "; a longer --shift wakes sensors less often");
    }
    const Ptr<Partitioner> partitioner = network.GetPartitioner();
    if (MayRelay(network) && !DynamicCast<MaxLifetimePartitioner>(partitioner) &&
        !DynamicCast<FixedLifetimePartitioner>(partitioner))
    {
        notes.push_back("the drains that the partitioner is given leave out relaying" + harm);
    }
    return notes;
}

bool
WasNeverRouted(const Network& network)
{
    const Routes routes = network.GetRoutes();
    const RunMeasures run = network.GetMonitor()->GetRunMeasures();
    return run.epochs == 0 && run.unroutedSensors > 0 &&
           std::all_of(routes.begin(), routes.end(), [](uint32_t to) { return to == NO_ROUTE; });
}

std::string
ExplainCutOff(const Network& network)
{
    if (WasNeverRouted(network))
    {
        return "no sensor has a route, so nothing was scheduled and the lifetime is 0; raise "
               "--radioRange, or move --baseStation";
    }
    const Summary summary = network.GetSummary();
    if (summary.stopReason != StopReason::END || summary.epochs == 0)
    {
        return "";
    }
    double all = 0;
    for (uint32_t sensor = 0; sensor < network.GetSensorNodes().GetN(); ++sensor)
    {
        all += GetCapacity(*network.GetBattery(sensor));
    }
    double stranded = 0;
    for (const uint32_t sensor : ListUnroutedSensors(network))
    {
        stranded += network.GetSensor(sensor)->GetEnergyModel()->GetRemainingEnergy();
    }
    return stranded > 0.1 * all
               ? "the life ended with over a tenth of the batteries' energy unused, in living "
                 "sensors that have no route to the base station"
               : "";
}

} // namespace ns3::wsn
