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

/**
 * What decides how well the base station hears a sensor, or any other radio another. Levels are in
 * dB or dBm.
 */
struct RadioPath
{
    Ptr<MobilityModel> sender;
    Ptr<MobilityModel> receiver;
    Ptr<PropagationLossModel> loss; //!< null for none
    double txPower{};
    double antennaGain{};
    double mostLoss{}; //!< beyond which the channel carries nothing
    double noise{};
    bool bitErrors{};
};

/** @param antenna may be null. @return in dB, as a SpectrumChannel works it out */
double GetAntennaGain(const Ptr<Object>& antenna,
                      const MobilityModel& own,
                      const MobilityModel& other);

/** @param end of the run; 0 if not known. @return how far to look ahead from now */
Time GetSpanAhead(const Time& end);

/** Works out, without sending, what an IEEE 802.15.4 radio hears from where. */
class RadioSurvey
{
  public:
    /** @param frameBytes on the air, the PHY's header included */
    explicit RadioSurvey(uint32_t frameBytes);

    /**
     * Asks the loss model in this instant, and so takes of its random numbers.
     * @param fades whether the loss is random, and so has to be sampled
     */
    Reach Measure(const RadioPath& path, bool fades) const;

    /**
     * Asks the loss models at instants spread over a time, and leaves them as they are. The nodes
     * are held where they stand.
     * @param span from now on
     * @return the reach of each path; nothing if the models cannot be tried ahead
     */
    std::vector<Reach> MeasureAhead(const std::vector<RadioPath>& paths, const Time& span) const;

    // The next three give the models random numbers of their own, the same for every seed and run.

    /** Like MeasureAhead(), at so many instants. */
    std::vector<Reach> MeasureApart(const std::vector<RadioPath>& paths,
                                    const Time& span,
                                    std::size_t samples) const;

    /** @return whether a model draws a loss for a path at its first use, and then keeps it */
    static bool HasLastingDraws(const std::vector<RadioPath>& paths, const Time& span);

    /**
     * @param path whose loss grows with distance alone; its ends are not used
     * @return the most meters at which a frame has that chance, and below 0 if it has it nowhere;
     *         nothing if a model that fades cannot be tried ahead
     */
    std::optional<double> FindRange(RadioPath path, bool fades, double chance) const;

    /**
     * @param path whose sender is moved about; some loss models need one that belongs to a node
     * @return 10 m, or less if that is needed for a strong signal
     */
    double FindSafeRadius(const RadioPath& path, bool fades) const;

  private:
    /** Adds one sample's power, and its frame's chance, to the sums. */
    void Sample(const RadioPath& path, double& milliwatts, double& successes) const;

    /** @param stream to restart the models from; nothing to have them go on with the run's */
    std::vector<Reach> SampleAhead(const std::vector<RadioPath>& paths,
                                   const Time& span,
                                   std::size_t samples,
                                   std::optional<int64_t> stream) const;

    Ptr<LrWpanErrorModel> m_errors;
    uint32_t m_bits;
};

} // namespace ns3::wsn

#endif // WSN_RADIO_SURVEY_H
