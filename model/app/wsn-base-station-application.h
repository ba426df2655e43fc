// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BASE_STATION_APPLICATION_H
#define WSN_BASE_STATION_APPLICATION_H

#include "ns3/traced-callback.h"
#include "ns3/wsn-link.h"
#include "ns3/wsn-report.h"
#include "ns3/wsn-timed-application.h"

namespace ns3::wsn
{

class Monitor;

/** Receives the reports on every channel of a link. It has no battery. */
class BaseStationApplication : public internal::TimedApplication
{
  public:
    static TypeId GetTypeId();

  private:
    friend class Monitor;
    friend class ScenarioHelper;
    friend class SteadyMonitor;

    void Setup(const Ptr<Link>& link);

    void DoDispose() override;
    void OnStart() override;
    void OnStop() override;
    void Receive(const Packet& packet);

    Ptr<Link> m_link;
    Monitor* m_monitor{nullptr}; //!< which the sensors keep alive
    bool m_listening{false};
    TracedCallback<const Report&> m_reportTrace;
};

} // namespace ns3::wsn

#endif // WSN_BASE_STATION_APPLICATION_H
