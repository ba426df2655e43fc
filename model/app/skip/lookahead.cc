// SPDX-License-Identifier: GPL-2.0-only

#include "lookahead.h"

#include "model/energy/battery-alarm.h"
#include "model/private-member.h"

#include "ns3/default-simulator-impl.h"
#include "ns3/heap-scheduler.h"
#include "ns3/list-scheduler.h"
#include "ns3/map-scheduler.h"
#include "ns3/priority-queue-scheduler.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <typeinfo>
#include <vector>

namespace ns3::wsn
{

WSN_PRIVATE_MEMBER(PendingEvents, DefaultSimulatorImpl::m_events);

namespace
{

/** @return null unless the simulator is ns-3's default */
Scheduler*
FindEventQueue()
{
    SimulatorImpl* simulator = PeekPointer(Simulator::GetImplementation());
    return typeid(*simulator) == typeid(DefaultSimulatorImpl)
               ? PeekPointer(dynamic_cast<DefaultSimulatorImpl&>(*simulator).*
                             GetMember(PendingEvents()))
               : nullptr;
}

} // namespace

const char*
RefuseLookahead()
{
    const Scheduler* queue = FindEventQueue();
    if (queue == nullptr)
    {
        return "the simulator is not ns-3's default one";
    }
    // CalendarScheduler, for one, cannot take an event back.
    const std::type_info& type = typeid(*queue);
    const bool known = type == typeid(MapScheduler) || type == typeid(HeapScheduler) ||
                       type == typeid(ListScheduler) || type == typeid(PriorityQueueScheduler);
    return known ? nullptr : "this SchedulerType cannot look ahead";
}

int64_t
FindNextEvent(int64_t limit, int64_t idleSince)
{
    Scheduler& queue = *FindEventQueue();
    std::vector<Scheduler::Event> passed;
    while (!queue.IsEmpty())
    {
        const Scheduler::Event event = queue.PeekNext();
        const auto time = static_cast<int64_t>(event.key.m_ts);
        if (time >= limit)
        {
            break;
        }
        if (!event.impl->IsCancelled())
        {
            const auto* alarm = dynamic_cast<const BatteryAlarm*>(event.impl);
            if (alarm == nullptr || !alarm->IsSensors())
            {
                limit = time;
                break;
            }
            limit = std::min(limit, alarm->GetEndIfIdleSince(idleSince));
        }
        passed.push_back(queue.RemoveNext());
    }
    std::for_each(passed.rbegin(), passed.rend(), [&](const auto& event) { queue.Insert(event); });
    return limit;
}

} // namespace ns3::wsn
