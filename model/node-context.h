// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NODE_CONTEXT_H
#define WSN_NODE_CONTEXT_H

#include "ns3/node.h"
#include "ns3/simulator.h"

namespace ns3::wsn
{

/**
 * Makes a node's id the simulator's context, for as long as this lives. The parts of a network
 * call each other directly: an event for each call would cost more than the call, and would change
 * the order of what happens in one instant.
 *
 * It does nothing under a simulator other than ns-3's default and real-time ones.
 */
class NodeContext
{
  public:
    /** @param node Simulator::NO_CONTEXT leaves the context as it is */
    explicit NodeContext(uint32_t node);

    /** For the node of an application or an energy source, if there is one. */
    template <typename Part>
    explicit NodeContext(const Part* part)
        : NodeContext(part && part->GetNode() ? part->GetNode()->GetId() : Simulator::NO_CONTEXT)
    {
    }

    ~NodeContext()
    {
        *m_context = m_before;
    }

    NodeContext(const NodeContext&) = delete;
    NodeContext& operator=(const NodeContext&) = delete;

  private:
    uint32_t* m_context;
    uint32_t m_before;
};

/** Fires a trace source in a node's context. @param where what NodeContext takes */
template <typename Where, typename Trace, typename... Arguments>
void
FireAt(const Where& where, const Trace& trace, const Arguments&... arguments)
{
    if (!trace.IsEmpty())
    {
        const NodeContext context(where);
        trace(arguments...);
    }
}

} // namespace ns3::wsn

#endif // WSN_NODE_CONTEXT_H
