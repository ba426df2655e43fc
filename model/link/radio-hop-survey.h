// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RADIO_HOP_SURVEY_H
#define WSN_RADIO_HOP_SURVEY_H

#include "propagation.h"
#include "radio-survey.h"

#include <optional>
#include <vector>

namespace ns3::wsn
{

/**
 * Works out how frames fare between any two IEEE 802.15.4 radios of a network, where they stand as
 * it is asked. It draws nothing from the run's random streams, and moves no node.
 *
 * A hop may get any channel, so the worst counts.
 */
class HopSurvey
{
  public:
    /** A radio. Levels are in dBm. */
    struct End
    {
        Ptr<MobilityModel> mobility;
        Ptr<Object> antenna;
        double txPower{};
        double noise{};
        bool bitErrors{};
        bool acks{};   //!< it asks for them
        bool onNode{}; //!< its mobility is its node's
    };

    /** A channel, or several that are alike. */
    struct Band
    {
        End baseStation;
        Ptr<PropagationLossModel> loss;
        double mostLoss{};
        bool foreseeable{}; //!< it has nothing that a RadioPath leaves out

        bool operator==(const Band& other) const;
    };

    /** Sensors go by their index, and the base station by their count. */
    struct Hop
    {
        uint32_t from;
        uint32_t to;
    };

    /** Where a frame has a chance. */
    struct Range
    {
        double meters; //!< no longer hop has it
        bool decides;  //!< all others have
    };

    /** @param payload of a frame, in bytes. @param end of the run; 0 if not known */
    HopSurvey(std::vector<End> sensors, std::vector<Band> bands, uint32_t payload, Time end);

    uint32_t GetBaseStation() const;

    Vector Locate(uint32_t node) const;

    /** @return whether the positions decide the loss, so that any one hop is quick to judge */
    bool IsSteady() const;

    /** @return how a frame fares on each hop; nothing if that cannot be told */
    std::vector<Reach> Measure(const std::vector<Hop>& hops);

    // These throw std::invalid_argument if it cannot be told.

    Range FindRange(double chance) const;

    /**
     * @return whether a frame has that chance on each hop, and so has its acknowledgment, if any
     */
    std::vector<bool> Judge(const std::vector<Hop>& hops, double chance);

    /** Likewise, if the loss is steady. */
    bool Judge(const Hop& hop, double chance) const;

  private:
    const End& GetEnd(uint32_t node, const Band& band) const;
    RadioPath MakePath(uint32_t from, uint32_t to, const Band& band) const;

    /** @return whether the run will have the losses that a rehearsal of these hops has */
    bool CanRehearse(const std::vector<Hop>& hops);

    /** @return whether each path has the chance, from as few samples as leave no doubt */
    std::vector<bool> Screen(const RadioSurvey& survey,
                             const std::vector<RadioPath>& paths,
                             double chance) const;

    std::vector<End> m_sensors;
    std::vector<Band> m_bands;
    Time m_end;
    RadioSurvey m_frames;
    RadioSurvey m_acks;
    LossTraits::Variation m_variation{LossTraits::STEADY};
    bool m_growsWithDistance{true};
    bool m_foreseeable{true};
    std::optional<bool> m_hasLastingDraws; //!< nothing until that is needed
};

} // namespace ns3::wsn

#endif // WSN_RADIO_HOP_SURVEY_H
