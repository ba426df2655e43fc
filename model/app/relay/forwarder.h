// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FORWARDER_H
#define WSN_FORWARDER_H

#include "model/routing/timetable.h"
#include "route-keeper.h"

namespace ns3::wsn
{

/**
 * Carries a cycle's reports hop by hop, with one event for each slot. It keeps the account of who
 * holds each: a report that a frame or a dying sensor loses counts against the sensor that sampled.
 */
class Forwarder
{
  public:
    /** All must outlive this. */
    Forwarder(const RouteKeeper& routes,
              Link& link,
              const std::vector<Ptr<SensorApplication>>& sensors);
    ~Forwarder();
    Forwarder(const Forwarder&) = delete;
    Forwarder& operator=(const Forwarder&) = delete;

    /**
     * Lays out a cycle in which the first `turns` of these sensors report.
     * @return null if none needs a relay, and the link's own turns will do
     */
    const Timetable* Plan(const std::vector<uint32_t>& awake, uint32_t turns);

    /** The first slot of that starts now. */
    void Start();

    /** The link has told the fate of the frame that the sensor is sending. */
    void OnSettled(uint32_t sensor, bool arrived);

    /** The sensor has died, and loses the reports that it holds. */
    void OnDeath(uint32_t sensor);

    /** The run is over. Nothing more counts as lost. */
    void Stop();

  private:
    static constexpr uint32_t NONE = std::numeric_limits<uint32_t>::max();

    /** A report on its way. */
    struct Parcel
    {
        Ptr<Packet> packet;
        uint32_t samples{0};
        uint32_t holder{NO_ROUTE}; //!< or BASE_STATION; NO_ROUTE until it sets out, and once lost
        uint32_t lastFrame{NONE};  //!< that has started
        bool onAir{false};         //!< in the present slot
    };

    /**
     * What a frame has cost its ends. Until its slot is over, what their radios had cost before.
     */
    struct Bill
    {
        double sender;
        double relay;
        uint32_t previous; //!< the frame of the report's hop before
    };

    void StartSlot();
    void StartFrame(uint32_t index);

    /** Bills the frames of the slot that is over. */
    void EndSlot();

    void Lose(uint32_t report);

    /** Books the joules of a lost report's frames as wasted. */
    void Waste(const Parcel& parcel);

    /** @return the joules that the sensor's radio has spent; 0 for the base station */
    double ReadRadio(uint32_t node) const;

    const RouteKeeper& m_routes;
    Link& m_link;
    const std::vector<Ptr<SensorApplication>>& m_sensors;
    uint64_t m_version{0};           //!< of the routes that the timetable is for
    std::vector<uint32_t> m_sources; //!< likewise
    Timetable m_timetable;
    std::vector<double> m_lengths;   //!< by frame, in meters
    std::vector<Parcel> m_parcels;   //!< by report
    std::vector<Bill> m_bills;       //!< by frame
    std::vector<uint32_t> m_sending; //!< by sensor, its frame in the present slot
    std::vector<uint32_t> m_onAir;   //!< the frames that have started in it
    uint32_t m_nextFrame{0};
    bool m_stopped{false};
    EventId m_nextSlot;
};

} // namespace ns3::wsn

#endif // WSN_FORWARDER_H
