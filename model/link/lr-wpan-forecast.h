// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LR_WPAN_FORECAST_H
#define WSN_LR_WPAN_FORECAST_H

#include "lr-wpan-link.h"
#include "propagation.h"
#include "radio-survey.h"

#include <tuple>

namespace ns3::wsn
{

/** Keeps each sensor's reach true to its radio, and to the receiver that it last sent to. */
class LrWpanLink::Forecast
{
  public:
    /** @param fades whether the loss model has taken random streams */
    Forecast(LrWpanLink& link, const Ptr<PropagationLossModel>& loss, bool fades);

    /** @return how far from the base station the sensor, which this moves, has a strong signal */
    double FindSafeRadius(uint32_t sensor);

    /** Takes in the link's next sensor. */
    void Add();

    /** Takes in all changes to all sensors' paths. */
    void Update();

    /** Does that, and from now on does not follow nodes that move. */
    void Start();

    /** Takes in the changes to this sensor's path. */
    std::optional<Reach> Get(uint32_t sensor);

    /** Like Get(), but quick as long as nothing has been set on the radios. */
    bool IsUnreachable(uint32_t sensor);

    /** Tells of a frame, so that a loss which has lifted since the forecast is noticed. */
    void CountFrame(uint32_t sensor);

    /** Tells of its arrival. */
    void CountArrival(uint32_t sensor);

  private:
    /** All that a reach was worked out from. */
    struct Basis
    {
        RadioPath path;
        LossTraits loss;
        bool foreseeable{}; //!< the channel has nothing that the path leaves out
        Vector from;
        Vector to;
        double steadyGain{}; //!< a matrix of losses has no attributes to tell by

        bool operator==(const Basis& other) const;
    };

    /** The versions of the two radios, and the receiver's channel if it has been changed. */
    using Versions = std::tuple<uint64_t, uint64_t, const Frequency*>;

    struct Entry
    {
        std::optional<Basis> basis; //!< nothing if the reach is yet to be worked out
        Versions versions;
        std::optional<Reach> reach;
        uint64_t frames{0};   //!< since the count of arrivals began
        uint64_t arrivals{0}; //!< while it counts as unreachable
    };

    Versions GetVersions(uint32_t sensor) const;
    bool IsDisposed(uint32_t sensor) const;

    /** Looks at the sensor's radio, its receiver and their channel. */
    Basis Read(uint32_t sensor);

    /** Brings the entry up to date, if that is quick. @return whether it was */
    bool Settle(uint32_t sensor, const Basis& basis);

    LrWpanLink& m_link;
    RadioSurvey m_survey;
    std::string m_installedLoss;
    bool m_fades;
    bool m_started{false};
    std::vector<Entry> m_entries;
};

} // namespace ns3::wsn

#endif // WSN_LR_WPAN_FORECAST_H
