// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-scheduler-application.h"

#include "epoch-planner.h"
#include "model/clock-span.h"
#include "model/link/link-port.h"
#include "model/logs.h"
#include "relay/forwarder.h"
#include "skip/cycle-skipper.h"
#include "timing-check.h"
#include "wsn-monitor.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(SchedulerApplication);

std::string
ToString(StopReason reason)
{
    switch (reason)
    {
    case StopReason::END:
        return "end";
    case StopReason::FIRST_DEATH:
        return "first-death";
    case StopReason::TIME:
        return "time";
    case StopReason::INTERRUPTED:
        return "interrupted";
    case StopReason::RUNNING:
        break;
    }
    return "running";
}

SchedulerApplication::SchedulerApplication() = default;

SchedulerApplication::~SchedulerApplication() = default;

void
SchedulerApplication::Setup(const CoverageMap& map,
                            const Ptr<Partitioner>& partitioner,
                            const Ptr<Link>& link,
                            const std::vector<Ptr<SensorApplication>>& sensors)
{
    if (sensors.size() != map.GetSensorCount())
    {
        throw std::invalid_argument("a scheduler needs one application for each sensor of the map");
    }
    LinkPort(*link).Check(map.GetSensorCount());
    m_map = map;
    m_resolution = Time::GetResolution();
    m_partitioner = partitioner;
    m_link = link;
    m_sensors = sensors;
    m_lastTurn.assign(sensors.size(), 0);
    CheckSettings();
    const auto onDeath = MakeCallback(&SchedulerApplication::OnSensorDeath, this);
    for (const Ptr<SensorApplication>& sensor : sensors)
    {
        sensor->TraceConnectWithoutContext("Death", onDeath);
    }
}

void
SchedulerApplication::CheckSettings() const
{
    const LinkPort port(*m_link);
    CheckTiming(m_cycleTime, m_shiftTime, port.GetWindow(port.GetTurns(m_map.GetSensorCount())));
    if (m_followsMotion && m_partitioner->GetPromise().meanBreach)
    {
        throw std::invalid_argument(
            "--breachRule=mean cannot go with moving sensors or targets: a plan knows only the map "
            "as its epoch starts, and so can promise no mean breach");
    }
}

void
SchedulerApplication::DoDispose()
{
    if (m_planner && !std::exchange(m_finished, true))
    {
        FireAt(this, m_endTrace, StopReason::INTERRUPTED);
    }
    Simulator::Cancel(m_nextCycle);
    m_skipper.reset();
    m_planner.reset();
    m_forwarder.reset();
    m_routes.reset();
    m_tracker.reset();
    m_partitioner = nullptr;
    m_link = nullptr;
    m_sensors.clear();
    Application::DoDispose();
}

void
SchedulerApplication::OnStart()
{
    if (Time::GetResolution() != m_resolution)
    {
        throw std::invalid_argument("Time::SetResolution() must come before Install()");
    }
    LinkPort(*m_link).Start();
    // Sensors that start in this same instant go first.
    m_nextCycle = Simulator::ScheduleNow(&SchedulerApplication::Begin, this);
}

void
SchedulerApplication::OnStop()
{
    Finish(StopReason::TIME);
}

void
SchedulerApplication::Begin()
{
    CheckSettings();
    for (const Ptr<SensorApplication>& sensor : m_sensors)
    {
        sensor->m_awaitedBy = this;
    }
    if (m_routes)
    {
        m_routes->Start(
            [this](uint32_t sensor, bool hasRoute) { OnRouteChanged(sensor, hasRoute); });
    }
    if (m_router)
    {
        m_forwarder = std::make_unique<Forwarder>(*m_routes, *m_link, m_sensors);
    }
    PartitionInput input = MakePartitionInput(m_map, m_link->GetBandwidth());
    input.breachLimit = m_breachLimit;
    m_planner = std::make_unique<EpochPlanner>(m_partitioner,
                                               std::move(input),
                                               m_sensors,
                                               m_tracker.get(),
                                               m_routes.get(),
                                               m_cycleTime,
                                               m_shiftTime);
    StartCycle();
}

void
SchedulerApplication::ReachBoundary()
{
    // Deaths that are due in this same instant go first, so that the cycle is planned around them.
    m_nextCycle = Simulator::ScheduleNow(&SchedulerApplication::StartCycle, this);
}

void
SchedulerApplication::StartCycle()
{
    if (FollowTimes())
    {
        ReachBoundary(); // a stop in this instant goes first
        return;
    }
    EpochPlanner& planner = *m_planner;
    bool moved = m_tracker && m_tracker->Update();
    moved = (m_routes && m_routes->Update(planner.GetCyclesLeft() == 0)) || moved;
    const bool died = std::exchange(m_newDeath, false);
    const bool left = std::exchange(m_routeLost, false) || died;
    const bool joined = std::exchange(m_newSensor, false);
    if (died && m_stopAtFirstDeath)
    {
        Finish(StopReason::FIRST_DEATH);
    }
    if (left)
    {
        DropUnavailable();
        planner.Reconsider(m_cycle.awake);
    }
    const bool cutShort =
        ((left || joined) && (m_onDeath == REPLAN || !planner.IsAnyScheduledSensorAlive())) ||
        planner.WaitsInVain();
    const bool newShift = cutShort || planner.GetCyclesLeft() == 0;
    if (m_finished || (newShift && !StartShift(cutShort)))
    {
        return;
    }
    if (std::exchange(m_diedWaking, false))
    {
        ReachBoundary(); // to plan the cycle around that death too
        return;
    }
    if (const int64_t skipped = Skip(left || joined || moved, newShift); skipped > 0)
    {
        m_monitor->OnSkip(skipped / m_cycleTime.GetTimeStep());
        m_nextCycle =
            Simulator::Schedule(TimeStep(skipped), &SchedulerApplication::ReachBoundary, this);
        return;
    }

    const Time now = Simulator::Now();
    if (Time::Max() - now <= m_cycleTime)
    {
        throw std::invalid_argument("the network outlives ns-3's clock, which ends after " +
                                    DescribeClockSpan() + " at this resolution; set a stop time");
    }
    planner.CountCycles(1);
    CollectReports(now);
    m_nextCycle = Simulator::Schedule(m_cycleTime, &SchedulerApplication::ReachBoundary, this);
}

int64_t
SchedulerApplication::Skip(bool changed, bool newShift)
{
    if (!m_skips)
    {
        m_skipper.reset();
        return 0;
    }
    if (!m_skipper)
    {
        m_skipper = std::make_unique<CycleSkipper>(*this, *m_monitor);
    }
    using Change = CycleSkipper::Change;
    const bool newEpoch = newShift && m_planner->HasNewEpoch();
    // A sensor may die as it wakes.
    if (changed || m_newDeath || (newEpoch && m_planner->HasNewPlan()))
    {
        return m_skipper->Skip(Change::PLAN);
    }
    if (newEpoch)
    {
        return m_skipper->Skip(Change::EPOCH);
    }
    return m_skipper->Skip(newShift ? Change::SHIFT : Change::NOTHING);
}

bool
SchedulerApplication::StartShift(bool cutShort)
{
    if (!m_planner->StartShift(cutShort))
    {
        Finish(StopReason::END);
        return false;
    }
    const bool newEpoch = m_planner->HasNewEpoch();
    m_newDeath = m_newDeath && !newEpoch; // the plan knows of those that its poll has found
    m_routeLost = m_routeLost && !newEpoch;

    // The switch comes first, so that the samples that it loses count in the old epoch.
    Epoch& epoch = m_planner->GetEpoch();
    const auto place = static_cast<uint32_t>(m_planner->GetPlace());
    SwitchTo(epoch.schedule[place]);
    if (m_routes)
    {
        m_routes->Follow(m_planner->GetPlannedHops());
    }
    if (newEpoch)
    {
        WSN_LOG(scheduler,
                LOG_INFO,
                this,
                "epoch " << epoch.index << " has "
                         << epoch.input.living.size() + epoch.unrouted.size() << " living sensors");
        m_monitor->OnEpoch(epoch, !m_planner->HasNewPlan());
        m_epochTrace(epoch);
        ++epoch.index;
    }
    m_shiftTrace(place, epoch.schedule[place]);
    return true;
}

void
SchedulerApplication::DropUnavailable()
{
    std::vector<uint32_t>& awake = m_cycle.awake;
    const auto isGone = [this](uint32_t sensor) { return !m_sensors[sensor]->IsAvailable(); };
    for (const uint32_t sensor : awake)
    {
        if (isGone(sensor))
        {
            m_sensors[sensor]->Sleep();
        }
    }
    awake.erase(std::remove_if(awake.begin(), awake.end(), isGone), awake.end());
}

void
SchedulerApplication::SwitchTo(const Subset& subset)
{
    // A sensor that is in both subsets stays awake, and keeps its samples.
    std::vector<uint32_t> next = subset.sensors;
    std::sort(next.begin(), next.end());
    for (const uint32_t sensor : m_cycle.awake)
    {
        if (!std::binary_search(next.begin(), next.end(), sensor))
        {
            m_sensors[sensor]->Sleep();
        }
    }
    m_cycle.awake.clear();
    for (const uint32_t sensor : subset.sensors)
    {
        m_diedWaking = !m_sensors[sensor]->Wake() || m_diedWaking;
        if (m_sensors[sensor]->IsAvailable())
        {
            m_cycle.awake.push_back(sensor);
        }
    }
    if (m_cycle.awake.size() > m_link->GetBandwidth())
    {
        std::stable_sort(m_cycle.awake.begin(),
                         m_cycle.awake.end(),
                         [this](uint32_t a, uint32_t b) { return m_lastTurn[a] < m_lastTurn[b]; });
    }
}

bool
SchedulerApplication::LayOutSlots(uint32_t turns)
{
    LinkPort port(*m_link);
    if (const Timetable* timetable =
            m_forwarder ? m_forwarder->Plan(m_cycle.awake, turns) : nullptr)
    {
        const std::vector<uint32_t>& senders = timetable->GetSenders();
        port.StartCycle(senders, static_cast<uint32_t>(senders.size()));
        m_cycle.window = port.GetSlots(timetable->GetSlotCount());
        CheckRelayTiming(m_cycleTime, *timetable, m_cycle.window);
        return true;
    }
    port.StartCycle(m_cycle.awake, turns);
    m_cycle.window = port.GetWindow(turns);
    if (m_cycle.window >= m_cycleTime) // a script has slowed the devices
    {
        CheckTiming(m_cycleTime, m_shiftTime, m_cycle.window);
    }
    return false;
}

void
SchedulerApplication::CollectReports(const Time& now)
{
    std::vector<uint32_t>& awake = m_cycle.awake;
    const uint32_t turns = LinkPort(*m_link).GetTurns(static_cast<uint32_t>(awake.size()));
    const bool relays = LayOutSlots(turns);
    WSN_LOG(scheduler, LOG_DEBUG, this, awake.size() << " sensors share " << turns << " turns");
    m_monitor->OnCycle(m_cycle, m_cycleTime);
    m_cycleTrace(m_cycle);
    for (const uint32_t sensor : awake)
    {
        m_sensors[sensor]->Sample(now);
    }
    for (uint32_t turn = 0; turn < turns; ++turn)
    {
        m_lastTurn[awake[turn]] = ++m_turnCount;
        if (!relays)
        {
            m_sensors[awake[turn]]->SendReport(turn);
        }
    }
    if (relays)
    {
        m_forwarder->Start();
    }
    // Whoever had a turn goes to the back of the queue.
    std::rotate(awake.begin(), awake.begin() + turns, awake.end());
}

void
SchedulerApplication::OnSensorDeath(uint32_t sensor)
{
    const NodeContext context(this);
    m_newDeath = true;
    if (m_routes)
    {
        m_routes->NoteChange();
    }
    if (m_forwarder)
    {
        m_forwarder->OnDeath(sensor);
    }
    m_deathTrace(sensor);
    if (m_stopAtFirstDeath && m_planner && !m_finished)
    {
        Simulator::ScheduleNow(&SchedulerApplication::Finish, this, StopReason::FIRST_DEATH);
    }
}

void
SchedulerApplication::OnRouteChanged(uint32_t sensor, bool hasRoute)
{
    (hasRoute ? m_newSensor : m_routeLost) = true;
    if (!hasRoute)
    {
        m_monitor->OnRouteLost(sensor);
    }
    WSN_LOG(scheduler,
            LOG_INFO,
            this,
            "sensor " << sensor << (hasRoute ? " has a route again" : " has no route"));
    m_routeTrace(sensor, hasRoute);
}

void
SchedulerApplication::Finish(StopReason reason)
{
    if (std::exchange(m_finished, true))
    {
        return;
    }
    Simulator::Cancel(m_nextCycle);
    Simulator::Cancel(m_stopEvent);
    for (const Ptr<SensorApplication>& sensor : m_sensors)
    {
        sensor->PollEnergy(); // a battery that is empty in this instant died within the run
        sensor->ShutDown();
    }
    if (m_forwarder)
    {
        m_forwarder->Stop();
    }
    WSN_LOG(scheduler, LOG_INFO, this, "the run is over: " << ToString(reason));
    m_endTrace(reason);
    if (m_stopSimulator)
    {
        Simulator::Stop();
    }
}

} // namespace ns3::wsn
