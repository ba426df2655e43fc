// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ENERGY_READER_H
#define WSN_ENERGY_READER_H

#include "trace-connection.h"

#include <optional>

namespace ns3::wsn
{

/**
 * Tells a sensor's energy, and leaves its source alone. To ask one of ns-3's sources would update
 * it, which moves its later figures and the moment at which it notices its end.
 */
class EnergyReader
{
  public:
    /**
     * Create it before the run starts.
     * @throws std::invalid_argument if the source has no trace of its energy
     */
    EnergyReader(const Network& network, uint32_t sensor);

    /** @return the joules left now. Call it once the deaths of this instant have happened. */
    double Read() const;

  private:
    void OnUpdate(double before, double now);

    Ptr<MoteEnergyModel> m_mote;
    bool m_recharges;  //!< so that the mote's use says little of what is left
    double m_unit{1};  //!< the joules in one unit of the source's trace
    double m_left;     //!< at the source's last update
    double m_spent{0}; //!< by the mote, until then
    std::optional<TraceConnection> m_onUpdate; //!< none for our battery, which may be asked
};

} // namespace ns3::wsn

#endif // WSN_ENERGY_READER_H
