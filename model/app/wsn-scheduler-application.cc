// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-scheduler-application.h"

#include "model/attribute-tools.h"
#include "model/clock-span.h"
#include "model/link/link-port.h"
#include "promise-keeper.h"
#include "skip/cycle-skipper.h"
#include "timing-check.h"
#include "wsn-monitor.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/log.h"
#include "ns3/simulator.h"
#include "ns3/wsn-ns3-compat.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

NS_LOG_COMPONENT_DEFINE("WsnSchedulerApplication");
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

TypeId
SchedulerApplication::GetTypeId()
{
    using Self = SchedulerApplication;
    static const TypeId tid =
        TypeId("ns3::wsn::SchedulerApplication")
            .SetParent<Application>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<Self>()
            .AddAttribute("Cycle",
                          "The reporting period.",
                          FIXED,
                          TimeValue(Seconds(60)),
                          MakeTimeAccessor(&Self::m_cycleTime),
                          MakeTimeChecker(TimeStep(1)))
            .AddAttribute("Shift",
                          "One subset's time awake at equal shares: a whole number of cycles.",
                          FIXED,
                          TimeValue(Hours(1)),
                          MakeTimeAccessor(&Self::m_shiftTime),
                          MakeTimeChecker(TimeStep(1)))
            .AddAttribute("OnDeath",
                          "Whether a death ends the epoch at the next cycle boundary (replan), "
                          "or the rotation is finished first (wait).",
                          FIXED,
                          EnumValue(REPLAN),
                          internal::MakePortableEnumAccessor(&Self::m_onDeath),
                          MakeEnumChecker(REPLAN, "replan", WAIT, "wait"))
            .AddAttribute("BreachLimit",
                          "The share of coverable targets, rounded down, that may be breached "
                          "while the network still counts as covering.",
                          FIXED,
                          DoubleValue(0),
                          MakeDoubleAccessor(&Self::m_breachLimit),
                          MakeDoubleChecker<double>(0, 1))
            .AddAttribute("StopAtFirstDeath",
                          "Whether the run ends at the instant of the first death.",
                          FIXED,
                          BooleanValue(false),
                          MakeBooleanAccessor(&Self::m_stopAtFirstDeath),
                          MakeBooleanChecker())
            .AddAttribute("StopSimulator",
                          "Whether the end of the run calls Simulator::Stop(). Turn this off if "
                          "something else in the simulation has to go on.",
                          BooleanValue(true),
                          MakeBooleanAccessor(&Self::m_stopSimulator),
                          MakeBooleanChecker())
            .AddAttribute("SkipSteadyCycles",
                          "Whether cycles that only repeat earlier ones are added up and not "
                          "simulated. That changes no result.",
                          BooleanValue(false),
                          MakeBooleanAccessor(&Self::m_skips),
                          MakeBooleanChecker())
            .AddTraceSource("Epoch",
                            "An epoch starts.",
                            MakeTraceSourceAccessor(&Self::m_epochTrace),
                            "ns3::wsn::Epoch::TracedCallback")
            .AddTraceSource("ShiftStart",
                            "A subset takes over.",
                            MakeTraceSourceAccessor(&Self::m_shiftTrace),
                            "ns3::wsn::SchedulerApplication::ShiftCallback")
            .AddTraceSource("CycleStart",
                            "A cycle starts.",
                            MakeTraceSourceAccessor(&Self::m_cycleTrace),
                            "ns3::wsn::Cycle::TracedCallback")
            .AddTraceSource("Death",
                            "A sensor died.",
                            MakeTraceSourceAccessor(&Self::m_deathTrace),
                            "ns3::wsn::SensorApplication::DeathCallback")
            .AddTraceSource("End",
                            "The run is over.",
                            MakeTraceSourceAccessor(&Self::m_endTrace),
                            "ns3::wsn::SchedulerApplication::EndCallback");
    return tid;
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
    const LinkPort port(*link);
    port.Check(map.GetSensorCount());
    CheckTiming(m_cycleTime, m_shiftTime, port.GetWindow(port.GetTurns(map.GetSensorCount())));
    m_resolution = Time::GetResolution();
    m_partitioner = partitioner;
    m_link = link;
    m_sensors = sensors;
    m_lastTurn.assign(sensors.size(), 0);
    m_epoch.input = MakePartitionInput(map, link->GetBandwidth());
    m_epoch.input.breachLimit = m_breachLimit;
    const auto onDeath = MakeCallback(&SchedulerApplication::OnSensorDeath, this);
    for (const Ptr<SensorApplication>& sensor : sensors)
    {
        sensor->TraceConnectWithoutContext("Death", onDeath);
    }
}

void
SchedulerApplication::DoDispose()
{
    if (m_begun && !std::exchange(m_finished, true))
    {
        m_endTrace(StopReason::INTERRUPTED);
    }
    Simulator::Cancel(m_nextCycle);
    m_skipper.reset();
    m_partitioner = nullptr;
    m_link = nullptr;
    m_sensors.clear();
    m_keeper.reset();
    Application::DoDispose();
}

void
SchedulerApplication::StartApplication()
{
    if (Time::GetResolution() != m_resolution)
    {
        throw std::invalid_argument("Time::SetResolution() must come before Install()");
    }
    // Sensors that start in this same instant go first.
    m_nextCycle = Simulator::ScheduleNow(&SchedulerApplication::Begin, this);
}

void
SchedulerApplication::StopApplication()
{
    Finish(StopReason::TIME);
}

void
SchedulerApplication::Begin()
{
    const auto isLate = [](const Ptr<SensorApplication>& sensor) {
        return sensor->m_phase == SensorApplication::Phase::NOT_STARTED;
    };
    if (std::any_of(m_sensors.begin(), m_sensors.end(), isLate))
    {
        throw std::invalid_argument("no sensor's StartTime may be later than the scheduler's");
    }
    if (const RunPromise promise = m_partitioner->GetPromise();
        promise.lifetime || promise.meanBreach || promise.heedsDrains)
    {
        m_keeper = std::make_unique<PromiseKeeper>(promise, m_epoch.input, m_sensors, m_cycleTime);
    }
    m_begun = true;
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
    std::vector<uint32_t>& awake = m_cycle.awake;
    bool cutShort = false;
    const bool died = std::exchange(m_newDeath, false);
    if (died)
    {
        if (m_stopAtFirstDeath)
        {
            Finish(StopReason::FIRST_DEATH);
        }
        const auto isDead = [this](uint32_t sensor) { return !m_sensors[sensor]->IsRunning(); };
        awake.erase(std::remove_if(awake.begin(), awake.end(), isDead), awake.end());
        cutShort = m_onDeath == REPLAN || !IsAnyScheduledSensorAlive();
        m_cyclesLeft = m_keeper ? m_keeper->Grant(awake, m_cyclesLeft) : m_cyclesLeft;
    }
    const bool newShift = cutShort || m_cyclesLeft == 0;
    const uint64_t epoch = m_epoch.index;
    if (m_finished || (newShift && !StartShift(cutShort)))
    {
        return;
    }
    if (const int64_t skipped = Skip(died, newShift, m_epoch.index != epoch); skipped > 0)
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
    if (m_keeper)
    {
        m_keeper->CountCycles(1);
    }
    CollectReports(now);
    --m_cyclesLeft;
    m_nextCycle = Simulator::Schedule(m_cycleTime, &SchedulerApplication::ReachBoundary, this);
}

int64_t
SchedulerApplication::Skip(bool died, bool newShift, bool newEpoch)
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
    // A sensor may die as it wakes, and the log has a line for each epoch.
    if (died || m_newDeath || (newEpoch && (m_replanned || g_log.IsEnabled(LOG_INFO))))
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
SchedulerApplication::IsAnyScheduledSensorAlive() const
{
    const auto isAlive = [this](uint32_t sensor) { return m_sensors[sensor]->IsRunning(); };
    return std::any_of(m_epoch.schedule.begin(), m_epoch.schedule.end(), [&](const Subset& s) {
        return s.share > 0 && std::any_of(s.sensors.begin(), s.sensors.end(), isAlive);
    });
}

bool
SchedulerApplication::StartShift(bool cutShort)
{
    if (cutShort)
    {
        m_nextSubset = m_epoch.schedule.size();
    }
    // Under a promise, a whole rotation may get no cycle. In the next, any subset that can have
    // one does, and if none can, the run is over.
    int plans = 0;
    m_replanned = false;
    for (m_cyclesLeft = 0; m_cyclesLeft == 0;
         m_cyclesLeft = TakeCycles(m_nextSubset++, m_keeper && plans > 1 ? 1 : 0))
    {
        if (m_nextSubset == m_epoch.schedule.size() && ((++plans > 2 && m_keeper) || !Plan()))
        {
            Finish(StopReason::END);
            return false;
        }
    }

    // The switch comes first, so that the samples that it loses count in the old epoch.
    const Subset& subset = m_epoch.schedule[m_nextSubset - 1];
    SwitchTo(subset);
    if (plans > 0)
    {
        NS_LOG_INFO("epoch " << m_epoch.index << " has " << m_epoch.input.living.size()
                             << " living sensors");
        m_monitor->OnEpoch(m_epoch, !m_replanned);
        m_epochTrace(m_epoch);
        ++m_epoch.index;
    }
    m_shiftTrace(static_cast<uint32_t>(m_nextSubset - 1), subset);
    return true;
}

void
SchedulerApplication::PollSensors()
{
    // The objects of a large network lie far apart, and are fetched much faster many at a time.
    constexpr std::size_t BATCH = 64;
    std::vector<uint32_t>& living = m_epoch.input.living;
    std::size_t kept = 0;
    for (std::size_t first = 0; first < living.size(); first += BATCH)
    {
        const std::size_t end = std::min(first + BATCH, living.size());
        for (std::size_t i = first; i < end; ++i)
        {
            m_sensors[living[i]]->m_mote->Prefetch();
        }
        for (std::size_t i = first; i < end; ++i)
        {
            const uint32_t sensor = living[i];
            m_epoch.input.energy[sensor] = m_sensors[sensor]->PollEnergy();
            living[kept] = sensor;
            kept += m_sensors[sensor]->IsRunning() ? 1 : 0;
        }
    }
    living.resize(kept);
}

bool
SchedulerApplication::Plan()
{
    PartitionInput& input = m_epoch.input;
    PollSensors();
    if (m_keeper)
    {
        input.run = m_keeper->GetState();
    }
    const Schedule last = std::exchange(m_epoch.schedule, m_partitioner->Partition(input));
    // What the partitioner reuses may be its answer to a script, and not to us.
    const auto isSame = [](const Subset& a, const Subset& b) {
        return a.share == b.share && a.sensors == b.sensors;
    };
    const Schedule& next = m_epoch.schedule;
    m_replanned = m_replanned || !m_partitioner->m_reused ||
                  !std::equal(last.begin(), last.end(), next.begin(), next.end(), isSame);
    const int64_t cyclesPerShift = m_shiftTime.GetTimeStep() / m_cycleTime.GetTimeStep();
    m_cyclesPerShift = static_cast<double>(cyclesPerShift);
    if (m_keeper && !m_epoch.schedule.empty())
    {
        const auto shifts = static_cast<double>(m_epoch.schedule.size());
        m_cyclesPerShift =
            std::min(m_cyclesPerShift, m_keeper->GetHorizon(input, m_epoch.schedule) / shifts);
    }
    m_epoch.solveTime = m_partitioner->GetSolveTime();
    m_epoch.proved = m_partitioner->GetProvedBounds();
    m_newDeath = false;
    m_nextSubset = 0;
    m_cyclesOwed.resize(m_epoch.schedule.size(), 0.0);
    return !m_epoch.schedule.empty();
}

uint64_t
SchedulerApplication::Carry(std::size_t subset, double& owed) const
{
    owed += GetShifts(m_epoch.schedule, subset) * m_cyclesPerShift;
    const double cycles = std::floor(owed + 0.5);
    owed -= cycles;
    return static_cast<uint64_t>(cycles);
}

uint64_t
SchedulerApplication::TakeCycles(std::size_t subset, uint64_t least)
{
    const Subset& taker = m_epoch.schedule[subset];
    const uint64_t due = std::max(Carry(subset, m_cyclesOwed[subset]), taker.share > 0 ? least : 0);
    return m_keeper && due > 0 ? m_keeper->Grant(taker.sensors, due) : due;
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
        m_sensors[sensor]->Wake();
        if (m_sensors[sensor]->IsRunning())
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

void
SchedulerApplication::CollectReports(const Time& now)
{
    std::vector<uint32_t>& awake = m_cycle.awake;
    LinkPort port(*m_link);
    const uint32_t turns = port.GetTurns(static_cast<uint32_t>(awake.size()));
    port.StartCycle(awake, turns);
    m_cycle.window = port.GetWindow(turns);
    if (m_cycle.window >= m_cycleTime) // a script has slowed the devices
    {
        CheckTiming(m_cycleTime, m_shiftTime, m_cycle.window);
    }
    m_monitor->OnCycle(m_cycle);
    m_cycleTrace(m_cycle);
    for (const uint32_t sensor : awake)
    {
        m_sensors[sensor]->Sample(now);
    }
    for (uint32_t turn = 0; turn < turns; ++turn)
    {
        m_lastTurn[awake[turn]] = ++m_turnCount;
        m_sensors[awake[turn]]->SendReport(turn);
    }
    // Whoever had a turn goes to the back of the queue.
    std::rotate(awake.begin(), awake.begin() + turns, awake.end());
}

void
SchedulerApplication::OnSensorDeath(uint32_t sensor)
{
    m_newDeath = true;
    m_deathTrace(sensor);
    if (m_stopAtFirstDeath && m_begun && !m_finished)
    {
        Simulator::ScheduleNow(&SchedulerApplication::Finish, this, StopReason::FIRST_DEATH);
    }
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
    m_endTrace(reason);
    if (m_stopSimulator)
    {
        Simulator::Stop();
    }
}

} // namespace ns3::wsn
