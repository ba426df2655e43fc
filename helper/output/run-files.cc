// SPDX-License-Identifier: GPL-2.0-only

#include "run-files.h"

#include "helper/support/refusal.h"
#include "measures.h"
#include "model/energy/source-units.h"
#include "model/link/lr-wpan-link.h"
#include "route-view.h"

#include "ns3/simulator.h"

#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr const char* PACKET_LOG = "packet-log.csv";
constexpr const char* PCAP = "radio.pcap";

template <typename Record, typename Field>
std::optional<Field>
GetField(const std::optional<Record>& record, Field Record::*field)
{
    return record ? std::optional((*record).*field) : std::nullopt;
}

std::optional<double>
KeepFinite(const std::optional<double>& value)
{
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<double>
AverageHops(const SensorSummary& sensor)
{
    const auto reports = static_cast<double>(sensor.reportsDelivered);
    return reports > 0 ? std::optional(static_cast<double>(sensor.hops) / reports) : std::nullopt;
}

/** @return the meters from where the sensor started to the base station, if both are known */
std::optional<double>
MeasureToBase(const Deployment& deployment, uint32_t sensor, const std::optional<Point>& base)
{
    if (!base || deployment.sensorPositions.empty())
    {
        return std::nullopt;
    }
    const Point& at = deployment.sensorPositions[sensor];
    return std::hypot(at.x - base->x, at.y - base->y, at.z - base->z);
}

/** Adds the columns of a site's position, which are empty if the deployment has none. */
CsvTable&
PutPosition(CsvTable& table, const std::vector<Point>& positions, uint32_t index)
{
    const auto at = positions.empty() ? std::nullopt : std::optional(positions[index]);
    return table.Put("x_m", GetField(at, &Point::x))
        .Put("y_m", GetField(at, &Point::y))
        .Put("z_m", GetField(at, &Point::z));
}

void
WriteSensors(CsvTable& table, const Network& network)
{
    const Deployment& deployment = network.GetDeployment();
    const std::optional<Point> base = FindHeededBase(network);
    for (uint32_t i = 0; i < deployment.map.GetSensorCount(); ++i)
    {
        const SensorSummary sensor = network.GetMonitor()->GetSensorSummary(i);
        const MoteEnergyModel& mote = *network.GetSensor(i)->GetEnergyModel();
        const std::optional<Reach> reach = network.GetLink()->GetReach(i);
        const bool heard = reach && std::isfinite(reach->rxPower);
        const std::string cause = sensor.failed ? "failure" : "battery";
        PutPosition(table.Put("sensor", deployment.sensorIds[i]), deployment.sensorPositions, i)
            .Put("targets", deployment.map.GetTargets(i).size())
            .Put("death_s", sensor.death)
            .Put("battery_j", GetCapacity(*network.GetBattery(i)))
            .Put("remaining_j", mote.GetRemainingEnergy())
            .Put("asleep_j", mote.GetEnergyConsumption(MoteEnergyModel::ASLEEP))
            .Put("awake_j", mote.GetEnergyConsumption(MoteEnergyModel::AWAKE))
            .Put("transmit_j", mote.GetEnergyConsumption(MoteEnergyModel::TRANSMIT))
            .Put("receive_j", mote.GetEnergyConsumption(MoteEnergyModel::RECEIVE))
            .Put("reports_sent", sensor.reportsSent)
            .Put("reports_delivered", sensor.reportsDelivered)
            .Put("samples_lost", sensor.samplesLost)
            .Put("death_cause", sensor.death ? cause : "")
            .Put("wasted_j", network.GetSensor(i)->GetWastedEnergy())
            .Put("distance_m",
                 reach ? GetField(reach, &Reach::distance) : MeasureToBase(deployment, i, base))
            .Put("rx_power_dbm", heard ? GetField(reach, &Reach::rxPower) : std::nullopt)
            .Put("frame_success", GetField(reach, &Reach::success))
            .Put("frames_relayed", sensor.framesRelayed)
            .Put("hops_mean", AverageHops(sensor))
            .Put("route_lost_s", sensor.routeLost)
            .EndRow();
    }
}

void
WriteTargets(CsvTable& table, const Network& network)
{
    const Deployment& deployment = network.GetDeployment();
    const std::vector<double>& areas = deployment.targetAreas;
    for (uint32_t i = 0; i < deployment.map.GetTargetCount(); ++i)
    {
        const TargetSummary target = network.GetMonitor()->GetTargetSummary(i);
        PutPosition(table.Put("target", deployment.targetIds[i]), deployment.targetPositions, i)
            .Put("sensors", deployment.map.GetSensors(i).size())
            .Put("breach_s", target.breachTime)
            .Put("longest_breach_s", target.longestBreach)
            .Put("events", GetField(target.events, &EventMeasures::count))
            .Put("events_missed", GetField(target.events, &EventMeasures::missed))
            .Put("events_pending", GetField(target.events, &EventMeasures::pending))
            .Put("detection_latency_mean_s", target.events.value_or(EventMeasures()).latencyMean)
            .Put("area_m2", areas.empty() ? std::nullopt : std::optional(areas[i]))
            .Put("weight", deployment.map.GetWeight(i))
            .Put("need", deployment.map.GetNeed(i))
            .EndRow();
    }
}

CsvTable&
PutEpoch(CsvTable& table, const EpochSummary& epoch)
{
    return table.Put("epoch", epoch.index)
        .Put("start_s", epoch.start)
        .Put("duration_s", epoch.duration)
        .Put("living_sensors", epoch.livingSensors)
        .Put("energy_left_j", epoch.energyLeft)
        .Put("subsets", epoch.subsets)
        .Put("planned_breach", epoch.plannedBreach)
        .Put("proved_bound", epoch.proved.breach)
        .Put("planned_breach_rate", epoch.plannedBreachRate)
        .Put("planned_lifetime_j", epoch.plannedLifetime)
        .Put("lifetime_bound_j", epoch.proved.lifetime)
        .Put("sensing_breach_rate", epoch.sensingBreachRate)
        .Put("breach_rate", epoch.breachRate)
        .Put("latency_mean_s", epoch.latencyMean)
        .Put("reports_sent", epoch.reportsSent)
        .Put("reports_delivered", epoch.reportsDelivered)
        .Put("samples_lost", epoch.samplesLost)
        .Put("area_breach_rate", epoch.areaBreachRate)
        .Put("coverable_breach_bound", epoch.proved.breachRate)
        .Put("planned_lifetime_s", KeepFinite(epoch.proved.plannedSeconds))
        .Put("lifetime_bound_s", KeepFinite(epoch.proved.seconds))
        .Put("unrouted_sensors", epoch.unroutedSensors)
        .Put("weighted_breach_rate", epoch.weightedBreachRate)
        .Put("proved_weighted_bound", epoch.proved.weightedBreach);
}

CsvTable&
PutPacket(CsvTable& table, const Network& network, const Report& report)
{
    const Time now = Simulator::Now();
    return table.Put("arrival_s", now)
        .Put("sensor", network.GetDeployment().sensorIds[report.sensor])
        .Put("samples", report.samples)
        .Put("latency_s", now - report.oldestSample)
        .Put("hops", report.hops);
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
      m_onEpochEnd(network, &RunTaps::epochEnd, MakeCallback(&RunFiles::WriteEpoch, this))
{
    PutEpoch(m_epochs, {}).EndRow(false);
}

void
RunFiles::EnablePacketLog()
{
    if (!m_packets)
    {
        m_packets.emplace(m_folder.Open(m_prefix + PACKET_LOG));
        PutPacket(*m_packets, m_network, {}).EndRow(false);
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

void
RunFiles::EnableSeries(const Time& step)
{
    RefuseIf(m_series.has_value(), "a log has one series, and this one has been enabled");
    m_series.emplace(m_network, step, m_folder, m_prefix);
}

Json
RunFiles::Finish(const Json& settings)
{
    if (const std::optional<EpochSummary> open = m_network.GetMonitor()->GetOpenEpoch())
    {
        WriteEpoch(*open);
    }
    RunSeries::Retire(m_folder, m_prefix);
    if (m_series) // first, as the logs below make ns-3's sources update themselves
    {
        m_series->Finish(settings);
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
    m_folder.Retire(m_prefix + PACKET_LOG);
    m_folder.Retire(m_prefix + PCAP);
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
    PutEpoch(m_epochs, epoch).EndRow();
}

void
RunFiles::WritePacket(const Report& report)
{
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): it is connected only with the table
    PutPacket(*m_packets, m_network, report).EndRow();
}

} // namespace ns3::wsn
