// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BATTERY_H
#define WSN_BATTERY_H

#include "ns3/energy-source.h"
#include "ns3/event-id.h"
#include "ns3/traced-callback.h"
#include "ns3/wsn-ns3-compat.h"

#include <array>
#include <limits>
#include <vector>

namespace ns3::wsn
{

/**
 * An ideal battery that works out when it will be empty, and never polls.
 *
 * It holds its voltage to the end, integrates its load exactly, and tells its device models
 * once, in the time step in which nothing is left. Reading it never moves that instant.
 */
class Battery : public EnergySource
{
  public:
    static TypeId GetTypeId();
    Battery();

    double GetSupplyVoltage() const override;
    double GetInitialEnergy() const override;
    double GetRemainingEnergy() override;
    double GetEnergyFraction() override;

    /** Device models may call this just before or just after they change their current. */
    void UpdateEnergySource() override;

  private:
    friend class BatteryAlarm;
    friend class MoteEnergyModel;
    friend class SteadyMotes;

    static constexpr int64_t NEVER = std::numeric_limits<int64_t>::max();

    void DoInitialize() override;
    void DoDispose() override;
    void SetInitialEnergy(double joules);
    bool AcceptVoltage();
    double GetUnbilledEnergy(int64_t now) const;

    /** Bills the time since the last call at the old load, and takes up the present load. */
    void ReadLoad();

    /**
     * Takes so many joules at once, or all that is left. ReadLoad() must come before and after.
     * @return those taken
     */
    double Take(double joules);

    /** Works out the moment of exhaustion at the load of the last bill. */
    void Forecast();

    /** Makes sure that an event comes no later than the moment of exhaustion. */
    void Watch(int64_t now);
    void Ring();

    /** @return whether the battery is empty, having told the device models if it just became so */
    bool CheckEmpty(int64_t now);

    double m_initialEnergy{0};
    double m_voltage{0};
    double m_stepsPerSecond;
    std::array<double, 2> m_remaining{}; //!< joules at m_billedAt, as an ExactSum
    std::array<double, 2> m_gained{};    //!< likewise, the sum of the bills that charged it
    uint64_t m_spills{0};                //!< the bills that found it overfull
    double m_power{0};                   //!< watts since m_billedAt
    int64_t m_billedAt{0};               //!< times are in ns-3 time steps
    int64_t m_emptyAt{NEVER};            //!< at the present load
    bool m_empty{false};
    bool m_powersSensor{false};    //!< of a network that may skip
    std::vector<EventId> m_alarms; //!< pending, with the earliest last
    EventId m_reread;
    TracedCallback<double, double> m_remainingTrace;
    TracedCallback<> m_depletedTrace;
};

} // namespace ns3::wsn

#endif // WSN_BATTERY_H
