// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LOGS_H
#define WSN_LOGS_H

#include "node-context.h"

#include "ns3/log.h"

/**
 * The models' log components. NS_LOG_COMPONENT_DEFINE serves only one file of those that are
 * compiled together. LOG_INFO is for what is rare, and LOG_DEBUG for what happens in every cycle.
 */
namespace ns3::wsn::logs
{

extern LogComponent baseStation;
extern LogComponent battery;
extern LogComponent link;
extern LogComponent monitor;
extern LogComponent mote;
extern LogComponent scheduler;
extern LogComponent sensor;

/** @return whether some log would have lines for a steady cycle */
bool ShowCycles();

/** @return whether some log would have lines for a steady epoch */
bool ShowEpochs();

} // namespace ns3::wsn::logs

/** NS_LOG for one of those, in a node's context. @param where what NodeContext takes */
#define WSN_LOG(component, level, where, message)                                                  \
    do                                                                                             \
    {                                                                                              \
        if (const LogComponent& g_log = logs::component; g_log.IsEnabled(level))                   \
        {                                                                                          \
            const NodeContext logContext(where);                                                   \
            NS_LOG(level, message);                                                                \
        }                                                                                          \
    } while (false)

#endif // WSN_LOGS_H
