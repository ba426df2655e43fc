// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TIMED_APPLICATION_H
#define WSN_TIMED_APPLICATION_H

#include "ns3/application.h"

#include <cstdint>

namespace ns3::wsn::internal
{

/**
 * An application that follows a StartTime or StopTime that is set in mid-run. ns-3 reads them only
 * once, and tells of no change, so the subclass has to say when to look.
 */
class TimedApplication : public Application
{
  protected:
    void DoInitialize() override;

    /**
     * @return whether one has changed
     * @throws std::invalid_argument if it is too late for that
     */
    bool FollowTimes()
    {
        const bool changed = m_origin >= 0 && (m_startTime.GetTimeStep() != m_knownStart ||
                                               m_stopTime.GetTimeStep() != m_knownStop);
        if (changed)
        {
            Reschedule();
        }
        return changed;
    }

  private:
    virtual void OnStart() = 0;
    virtual void OnStop() = 0;

    void StartApplication() override;
    void StopApplication() override;
    void Reschedule();

    /** @return the delay until that time. @param over whether it has come already */
    Time GetDelay(const char* attribute, const Time& time, bool over) const;

    int64_t m_origin{-1}; //!< the time step from which both count, once it is known
    int64_t m_knownStart{0};
    int64_t m_knownStop{0};
    bool m_started{false};
    bool m_stopped{false};
};

} // namespace ns3::wsn::internal

#endif // WSN_TIMED_APPLICATION_H
