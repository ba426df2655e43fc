// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RADIO_SURVEY_H
#define WSN_RADIO_SURVEY_H

#include "ns3/lr-wpan-error-model.h"
#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/wsn-link.h"
#include "ns3/wsn-ns3-compat.h"

namespace ns3::wsn
{

/** Works out, without sending, what an IEEE 802.15.4 base station hears from where. */
class RadioSurvey
{
  public:
    /**
     * @param fades whether the loss is random, and so has to be sampled
     * @param txPower in dBm
     * @param frameBytes on the air, the PHY's header included
     */
    RadioSurvey(const Ptr<PropagationLossModel>& loss,
                bool fades,
                const Ptr<MobilityModel>& baseStation,
                double txPower,
                uint32_t frameBytes);

    Reach Measure(const Ptr<MobilityModel>& sensor) const;

    /**
     * @param probe which is moved about; some loss models need one that belongs to a node
     * @return 10 m, or less if that is needed for a strong signal
     */
    double FindSafeRadius(const Ptr<MobilityModel>& probe) const;

  private:
    Ptr<PropagationLossModel> m_loss;
    Ptr<MobilityModel> m_baseStation;
    Ptr<LrWpanErrorModel> m_errors;
    uint32_t m_samples;
    uint32_t m_bits;
    double m_txPower;
    double m_noise; //!< in dBm
};

} // namespace ns3::wsn

#endif // WSN_RADIO_SURVEY_H
