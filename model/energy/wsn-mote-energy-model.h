// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MOTE_ENERGY_MODEL_H
#define WSN_MOTE_ENERGY_MODEL_H

#include "ns3/device-energy-model.h"
#include "ns3/energy-source.h"
#include "ns3/event-id.h"
#include "ns3/traced-callback.h"
#include "ns3/wsn-ns3-compat.h"

#include <array>

namespace ns3::wsn
{

class Battery;

/**
 * The current that a whole mote draws in each of its states, and the joules that it has spent.
 *
 * The default currents are those of a TelosB or Tmote Sky. It works on any energy source, dies
 * once, and never overdraws one.
 */
class MoteEnergyModel : public DeviceEnergyModel
{
  public:
    enum State
    {
        ASLEEP,
        AWAKE, //!< sensing, with the radio off
        TRANSMIT,
        RECEIVE,
        OFF, //!< draws nothing: not yet started, dead, or past the end of the run
    };

    /** What transmitting and receiving cost. */
    enum RadioEnergy
    {
        CURRENTS,    //!< TxCurrent and RxCurrent, for as long as it takes
        FIRST_ORDER, //!< joules for each bit, and more for a longer hop
    };

    using StateCallback = void (*)(State from, State to);

    static TypeId GetTypeId();
    MoteEnergyModel();
    ~MoteEnergyModel() override;

    void SetEnergySource(Ptr<EnergySource> source) override;

    /** Takes a State. It has no effect once the source is empty. */
    void ChangeState(int newState) override;
    State GetState() const;

    /** @return the joules spent in the state up to now */
    double GetEnergyConsumption(State state) const;
    double GetTotalEnergyConsumption() const override;

    /** @return the joules spent in TRANSMIT and RECEIVE */
    double GetRadioEnergyConsumption() const;

    /** @return the joules in the source, whatever its unit, also after Simulator::Destroy() */
    double GetRemainingEnergy() const;

    void HandleEnergyDepletion() override;
    void HandleEnergyRecharged() override;
    void HandleEnergyChanged() override;

  private:
    friend class DrainGauge;
    friend class EpochPlanner;
    friend class RouteKeeper;
    friend class SensorApplication;
    friend class SteadyMotes;

    void DoDispose() override;
    double DoGetCurrentA() const override;
    double GetCurrent(State state) const;

    /** The watts of a radio that is on: to transmit, those three go by 1, d squared and d to the
     * 4th. */
    struct RadioPower
    {
        double transmit;
        double perSquare;
        double perFourth;
        double receive;
    };

    RadioPower GetRadioPower() const;

    /** Pays WakeEnergy. The mote must be AWAKE, and may die of it. */
    void PayForWaking();

    /** @return whether the source can pay WakeEnergy */
    bool AcceptWakeEnergy() const;

    /** Takes up a current or a voltage that has been set. @return true */
    bool AcceptLoad();

    /** Enters the state, which may be the present one, and has the source follow. */
    void Draw(State state);
    void Enter(State state);
    double GetUnbilledEnergy(int64_t now) const;

    /** Starts to load what GetRemainingEnergy() reads into the processor's cache. */
    void Prefetch() const;

    /** Makes sure that a source that is not ours is read before half of what it held is gone. */
    void Guard();
    void Inspect();

    double m_sleepCurrent{0};
    double m_awakeCurrent{0};
    double m_txCurrent{0};
    double m_rxCurrent{0};
    RadioEnergy m_radioEnergy{CURRENTS};
    double m_txElectronics{0};
    double m_rxElectronics{0};
    double m_freeSpace{0};
    double m_multipath{0};
    double m_bitRate{250'000}; //!< the link's
    double m_hopLength{0};     //!< of the next frame, in meters
    double m_wakeEnergy{0};
    Ptr<EnergySource> m_source;
    Ptr<Battery> m_battery; //!< the source, if it is one of ours
    State m_state{OFF};
    double m_current{0};
    double m_power{0};
    double m_stepsPerSecond;
    int64_t m_enteredAt{0};  //!< in ns-3 time steps
    int64_t m_radioSteps{0}; //!< spent in TRANSMIT and RECEIVE until then
    bool m_depleted{false};
    double m_leftAtDisposal{0};
    double m_inspectAt{0}; //!< in joules spent
    EventId m_inspection;
    std::array<std::array<double, 2>, OFF + 1> m_joules{}; //!< by state, each an ExactSum
    TracedCallback<State, State> m_stateTrace;
    TracedCallback<double, double> m_consumptionTrace;
    TracedCallback<> m_depletedTrace;
};

} // namespace ns3::wsn

#endif // WSN_MOTE_ENERGY_MODEL_H
