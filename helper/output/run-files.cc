// SPDX-License-Identifier: GPL-2.0-only

#include "run-files.h"

#include "csv.h"
#include "measures.h"
#include "model/energy/source-units.h"
#include "model/link/lr-wpan-link.h"

#include "ns3/simulator.h"

#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr const char* PACKET_LOG = "packet-log.csv";
constexpr const char* PCAP = "radio.pcap";

/** @return the coordinate of a position, if the deployment has positions */
std::optional<double>
GetCoordinate(const std::vector<Point>& positions, uint32_t index, double Point::*axis)
{
    return positions.empty() ? std::nullopt : std::optional(positions[index].*axis);
}

template <typename Record, typename Field>
std::optional<Field>
GetField(const std::optional<Record>& record, Field Record::*field)
{
    return record ? std::optional((*record).*field) : std::nullopt;
}

void
WriteSensors(std::ostream& os, const Network& network)
{
    os << "sensor,x_m,y_m,z_m,targets,death_s,battery_j,remaining_j,asleep_j,awake_j,transmit_j,"
          "receive_j,reports_sent,reports_delivered,samples_lost,death_cause,wasted_j,"
          "distance_m,rx_power_dbm,frame_success\n";
    const Deployment& deployment = network.GetDeployment();
    for (uint32_t i = 0; i < deployment.map.GetSensorCount(); ++i)
    {
        const SensorSummary sensor = network.GetMonitor()->GetSensorSummary(i);
        const MoteEnergyModel& mote = *network.GetSensor(i)->GetEnergyModel();
        const std::optional<Reach> reach = network.GetLink()->GetReach(i);
        const bool heard = reach && std::isfinite(reach->rxPower);
        const std::string cause = sensor.failed ? "failure" : "battery";
        WriteCsvRow(os,
                    deployment.sensorIds[i],
                    GetCoordinate(deployment.sensorPositions, i, &Point::x),
                    GetCoordinate(deployment.sensorPositions, i, &Point::y),
                    GetCoordinate(deployment.sensorPositions, i, &Point::z),
                    static_cast<uint32_t>(deployment.map.GetTargets(i).size()),
                    sensor.death,
                    GetCapacity(*network.GetBattery(i)),
                    mote.GetRemainingEnergy(),
                    mote.GetEnergyConsumption(MoteEnergyModel::ASLEEP),
                    mote.GetEnergyConsumption(MoteEnergyModel::AWAKE),
                    mote.GetEnergyConsumption(MoteEnergyModel::TRANSMIT),
                    mote.GetEnergyConsumption(MoteEnergyModel::RECEIVE),
                    sensor.reportsSent,
                    sensor.reportsDelivered,
                    sensor.samplesLost,
                    sensor.death ? cause : "",
                    network.GetSensor(i)->GetWastedEnergy(),
                    GetField(reach, &Reach::distance),
                    heard ? GetField(reach, &Reach::rxPower) : std::nullopt,
                    GetField(reach, &Reach::success));
    }
}

void
WriteTargets(std::ostream& os, const Network& network)
{
    os << "target,x_m,y_m,z_m,sensors,breach_s,longest_breach_s,events,events_missed,"
          "events_pending,detection_latency_mean_s,area_m2\n";
    const Deployment& deployment = network.GetDeployment();
    for (uint32_t i = 0; i < deployment.map.GetTargetCount(); ++i)
    {
        const TargetSummary target = network.GetMonitor()->GetTargetSummary(i);
        WriteCsvRow(os,
                    deployment.targetIds[i],
                    GetCoordinate(deployment.targetPositions, i, &Point::x),
                    GetCoordinate(deployment.targetPositions, i, &Point::y),
                    GetCoordinate(deployment.targetPositions, i, &Point::z),
                    static_cast<uint32_t>(deployment.map.GetSensors(i).size()),
                    target.breachTime,
                    target.longestBreach,
                    GetField(target.events, &EventMeasures::count),
                    GetField(target.events, &EventMeasures::missed),
                    GetField(target.events, &EventMeasures::pending),
                    target.events ? target.events->latencyMean : std::nullopt,
                    deployment.targetAreas.empty() ? std::nullopt
                                                   : std::optional(deployment.targetAreas[i]));
    }
}

} // namespace

RunFiles::RunFiles(const Network& network, OutputFolder& folder, std::string prefix)
    : m_network(network),
      m_folder(folder),
      m_prefix(std::move(prefix)),
      m_summary(m_folder.Open(m_prefix + "summary.json")),
      m_epochs(m_folder.Open(m_prefix + "epoch-log.csv")),
      m_sensors(m_folder.Open(m_prefix + "sensor-log.csv")),
      m_targets(m_folder.Open(m_prefix + "target-log.csv")),
      m_onEpochEnd(network.GetMonitor(), "EpochEnd", MakeCallback(&RunFiles::WriteEpoch, this))
{
    m_epochs << "epoch,start_s,duration_s,living_sensors,energy_left_j,subsets,planned_breach,"
                "proved_bound,planned_breach_rate,planned_lifetime_j,lifetime_bound_j,"
                "sensing_breach_rate,breach_rate,latency_mean_s,reports_sent,reports_delivered,"
                "samples_lost,area_breach_rate\n";
}

void
RunFiles::EnablePacketLog()
{
    if (m_packets == nullptr)
    {
        m_packets = &m_folder.Open(m_prefix + PACKET_LOG);
        *m_packets << "arrival_s,sensor,samples,latency_s\n";
        m_onReport.emplace(m_network.GetBaseStation(),
                           "Report",
                           MakeCallback(&RunFiles::WritePacket, this));
    }
}

void
RunFiles::EnablePcap()
{
    if (!m_capture)
    {
        FrameCapture::Check(m_network.GetLink());
        m_capture.emplace(m_network.GetLink(), m_folder.Open(m_prefix + PCAP));
    }
}

void
RunFiles::EnablePicture()
{
    if (!m_picture)
    {
        m_picture.emplace(m_network, m_folder, m_prefix);
    }
}

Json
RunFiles::Finish(const Json& settings)
{
    if (const std::optional<EpochSummary> open = m_network.GetMonitor()->GetOpenEpoch())
    {
        WriteEpoch(*open);
    }
    Json summary = ToJson(m_network, settings);
    const auto radio = DynamicCast<LrWpanLink>(m_network.GetLink());
    if (const Json changes = radio ? Json(radio->ListDeviceChanges()) : Json(); !changes.empty())
    {
        summary["device_changes"] = changes;
    }
    m_summary << ToText(summary);
    WriteSensors(m_sensors, m_network);
    WriteTargets(m_targets, m_network);
    if (m_packets == nullptr)
    {
        m_folder.Retire(m_prefix + PACKET_LOG);
    }
    if (!m_capture)
    {
        m_folder.Retire(m_prefix + PCAP);
    }
    RunPicture::Retire(m_folder, m_prefix);
    if (m_picture)
    {
        m_picture->Finish(settings);
    }
    return summary;
}

void
RunFiles::WriteEpoch(const EpochSummary& epoch)
{
    WriteCsvRow(m_epochs,
                epoch.index,
                epoch.start,
                epoch.duration,
                epoch.livingSensors,
                epoch.energyLeft,
                epoch.subsets,
                epoch.plannedBreach,
                epoch.proved.breach,
                epoch.plannedBreachRate,
                epoch.plannedLifetime,
                epoch.proved.lifetime,
                epoch.sensingBreachRate,
                epoch.breachRate,
                epoch.latencyMean,
                epoch.reportsSent,
                epoch.reportsDelivered,
                epoch.samplesLost,
                epoch.areaBreachRate);
}

void
RunFiles::WritePacket(const Report& report)
{
    const Time now = Simulator::Now();
    WriteCsvRow(*m_packets,
                now,
                m_network.GetDeployment().sensorIds[report.sensor],
                report.samples,
                now - report.oldestSample);
}

} // namespace ns3::wsn
