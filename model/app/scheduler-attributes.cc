// SPDX-License-Identifier: GPL-2.0-only

// The attributes and trace sources of SchedulerApplication.

#include "model/guarded-attribute.h"
#include "wsn-monitor.h"
#include "wsn-scheduler-application.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/wsn-ns3-compat.h"

namespace ns3::wsn
{

TypeId
SchedulerApplication::GetTypeId()
{
    using Self = SchedulerApplication;
    constexpr Settable UNTIL = Settable::BEFORE_RUN;
    const auto isEarly = [](const Self& scheduler) { return !scheduler.m_planner; };
    static const TypeId tid =
        TypeId("ns3::wsn::SchedulerApplication")
            .SetParent<Application>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<Self>()
            .AddAttribute("Cycle",
                          "The reporting period.",
                          TimeValue(Seconds(60)),
                          MakeGuardedAccessor<TimeValue>(UNTIL, &Self::m_cycleTime, isEarly),
                          MakeExactTimeChecker(TimeStep(1)))
            .AddAttribute("Shift",
                          "One subset's time awake at equal shares: a whole number of cycles.",
                          TimeValue(Hours(1)),
                          MakeGuardedAccessor<TimeValue>(UNTIL, &Self::m_shiftTime, isEarly),
                          MakeExactTimeChecker(TimeStep(1)))
            .AddAttribute(
                "OnDeath",
                "Whether a sensor that dies, joins, or loses or gains its route ends the epoch at "
                "the next cycle boundary (replan), or the rotation is finished first (wait).",
                EnumValue(REPLAN),
                MakeGuardedAccessor<decltype(EnumValue(REPLAN))>(UNTIL, &Self::m_onDeath, isEarly),
                MakeEnumChecker(REPLAN, "replan", WAIT, "wait"))
            .AddAttribute(
                "BreachLimit",
                "The share of the coverable targets, or of their weight, that may be breached "
                "while the network still counts as covering.",
                DoubleValue(0),
                MakeGuardedAccessor<DoubleValue>(UNTIL, &Self::m_breachLimit, isEarly),
                MakeExactDoubleChecker(0, 1))
            .AddAttribute(
                "StopAtFirstDeath",
                "Whether the run ends at the instant of the first death.",
                BooleanValue(false),
                MakeGuardedAccessor<BooleanValue>(UNTIL, &Self::m_stopAtFirstDeath, isEarly),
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
            .AddAttribute("Link",
                          "The network's link, for Config paths.",
                          TypeId::ATTR_GET,
                          PointerValue(),
                          MakePointerAccessor(&Self::m_link),
                          MakePointerChecker<Link>())
            .AddAttribute("Partitioner",
                          "The network's partitioner, for Config paths.",
                          TypeId::ATTR_GET,
                          PointerValue(),
                          MakePointerAccessor(&Self::m_partitioner),
                          MakePointerChecker<Partitioner>())
            .AddAttribute("Router",
                          "The network's router, if it has one, for Config paths.",
                          TypeId::ATTR_GET,
                          PointerValue(),
                          MakePointerAccessor(&Self::m_router),
                          MakePointerChecker<Router>())
            .AddAttribute("Monitor",
                          "The network's monitor, for Config paths.",
                          TypeId::ATTR_GET,
                          PointerValue(),
                          MakePointerAccessor(&Self::m_monitor),
                          MakePointerChecker<Monitor>())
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
            .AddTraceSource("Route",
                            "A living sensor is found to have no route, or has one again.",
                            MakeTraceSourceAccessor(&Self::m_routeTrace),
                            "ns3::wsn::SchedulerApplication::RouteCallback")
            .AddTraceSource("End",
                            "The run is over.",
                            MakeTraceSourceAccessor(&Self::m_endTrace),
                            "ns3::wsn::SchedulerApplication::EndCallback");
    return tid;
}

} // namespace ns3::wsn
