// SPDX-License-Identifier: GPL-2.0-only

#include "node-context.h"

#include "private-member.h"

#include "ns3/default-simulator-impl.h"
#include "ns3/realtime-simulator-impl.h"

namespace ns3::wsn
{

WSN_PRIVATE_MEMBER(DefaultContext, DefaultSimulatorImpl::m_currentContext);
WSN_PRIVATE_MEMBER(RealtimeContext, RealtimeSimulatorImpl::m_currentContext);

namespace
{

/** @return where the simulator keeps its context; or a stand-in that nothing reads */
uint32_t*
FindContext()
{
    static uint32_t* found = nullptr; // each report needs it
    static uint32_t standIn = 0;
    if (found == nullptr)
    {
        SimulatorImpl* simulator = PeekPointer(Simulator::GetImplementation());
        found = &standIn;
        if (auto* usual = dynamic_cast<DefaultSimulatorImpl*>(simulator))
        {
            found = &(usual->*GetMember(DefaultContext()));
        }
        else if (auto* realtime = dynamic_cast<RealtimeSimulatorImpl*>(simulator))
        {
            found = &(realtime->*GetMember(RealtimeContext()));
        }
        Simulator::ScheduleDestroy(+[] { found = nullptr; });
    }
    return found;
}

} // namespace

NodeContext::NodeContext(uint32_t node)
    : m_context(FindContext()),
      m_before(*m_context)
{
    *m_context = node != Simulator::NO_CONTEXT ? node : m_before;
}

} // namespace ns3::wsn
