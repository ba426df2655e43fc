// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DRAIN_GAUGE_H
#define WSN_DRAIN_GAUGE_H

#include "ns3/wsn-partitioner.h"
#include "ns3/wsn-sensor-application.h"

namespace ns3::wsn
{

/** Tells how fast an installed sensor's energy goes. Do not use it after Simulator::Destroy(). */
class DrainGauge
{
  public:
    DrainGauge(const Ptr<SensorApplication>& sensor, const Time& cycle);

    /**
     * A report costs what the sensor's have on average; before the first, a slot of transmitting.
     * Under a router it costs one frame over the sensor's present hop, and relaying is left out.
     */
    SensorDrain Read() const;

    /** @return the watts that it draws awake, with its radio off */
    double ReadIdle() const;

    /** @return the joules that it must pay before it can sense: for waking, unless it is awake */
    double ReadWaking() const;

    /** @return the joules above its reserve; infinite if it recharges, or can carry no report */
    double ReadLimit() const;

    /** @return the joules of one of its reports, if its radio is first-order */
    std::optional<double> ReadFirstOrderFrame() const;

    /** @return false if each frame that the sensor's link is given will arrive */
    bool MayLoseFrames() const;

    /** @return when the sensor's mote last changed its state; 0 if it never has */
    static Time GetLastChange(const SensorApplication& sensor);

  private:
    Ptr<SensorApplication> m_sensor;
    double m_cycle; //!< in seconds
    double m_reserve;
    bool m_recharges;
};

} // namespace ns3::wsn

#endif // WSN_DRAIN_GAUGE_H
