// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TRACE_CONNECTION_H
#define WSN_TRACE_CONNECTION_H

#include "ns3/callback.h"
#include "ns3/object.h"

#include <string>
#include <utility>

namespace ns3::wsn
{

/** Keeps a callback connected to a trace source for as long as it lives. */
class TraceConnection
{
  public:
    TraceConnection(const Ptr<Object>& object, std::string source, CallbackBase callback)
        : m_object(object),
          m_source(std::move(source)),
          m_callback(std::move(callback))
    {
        m_object->TraceConnectWithoutContext(m_source, m_callback);
    }

    ~TraceConnection()
    {
        m_object->TraceDisconnectWithoutContext(m_source, m_callback);
    }

    TraceConnection(const TraceConnection&) = delete;
    TraceConnection& operator=(const TraceConnection&) = delete;

  private:
    Ptr<Object> m_object;
    std::string m_source;
    CallbackBase m_callback;
};

} // namespace ns3::wsn

#endif // WSN_TRACE_CONNECTION_H
