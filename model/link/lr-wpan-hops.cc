// SPDX-License-Identifier: GPL-2.0-only

// The part of LrWpanLink that tells a router where hops can be made, and what they take.

#include "lr-wpan-radios.h"
#include "radio-hop-rule.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

HopSurvey::End
ReadHopEnd(WatchedRadio& radio)
{
    radio.Inspect();
    const LrWpanPhy& phy = *radio.GetPhy();
    return {phy.GetMobility(),
            phy.GetAntenna(),
            radio.GetTxPower(),
            radio.GetNoise(),
            PeekPointer(phy.GetErrorModel()) != nullptr,
            radio.GetMacSettings().acks,
            phy.GetMobility() == radio.GetDevice().GetNode()->GetObject<MobilityModel>()};
}

/** @return in symbols */
HopTimes
CountHopSymbols(uint32_t payload, const ieee802154::MacSettings& mac, bool byTheBit)
{
    using namespace ieee802154;
    const auto frame = static_cast<double>(SYMBOLS_PER_BYTE * GetBytesOnAir(payload));
    const double ack = mac.acks ? ACK_SYMBOLS : 0;
    if (byTheBit)
    {
        return {frame, ack, frame, ack};
    }
    // A PHY stays in its state while it turns around.
    const double turnaround = mac.acks ? TURNAROUND_SYMBOLS : 0;
    const auto longestBackoff =
        static_cast<double>(((int64_t{1} << mac.leastExponent) - 1) * mac.backoffPeriod);
    const double access = longestBackoff / 2 + ASSESSMENT_SYMBOLS + TURNAROUND_SYMBOLS;
    return {frame + turnaround, access + ack, access + frame + turnaround, ack};
}

} // namespace

HopSurvey
LrWpanLink::MakeHopSurvey() const
{
    std::vector<HopSurvey::End> sensors;
    sensors.reserve(m_transceivers.size());
    for (const auto& transceiver : m_transceivers)
    {
        sensors.push_back(ReadHopEnd(transceiver->GetRadio()));
    }
    std::vector<HopSurvey::Band> bands;
    for (const auto& frequency : m_frequencies)
    {
        SpectrumChannel& channel = *frequency->GetChannel();
        const HopSurvey::Band band{ReadHopEnd(frequency->GetRadio()),
                                   channel.GetPropagationLossModel(),
                                   frequency->GetRadio().GetMostLoss(),
                                   !channel.GetSpectrumPropagationLossModel() &&
                                       !internal::HasTransmitFilter(channel, 0)};
        if (std::find(bands.begin(), bands.end(), band) == bands.end())
        {
            bands.push_back(band);
        }
    }
    return {std::move(sensors), std::move(bands), GetPacketSize(), m_runEnd};
}

HopRule
LrWpanLink::SurveyHops() const
{
    return MakeHopRule(MakeHopSurvey());
}

HopTimes
LrWpanLink::GetHopTimes() const
{
    constexpr std::array PARTS{&HopTimes::senderTransmits,
                               &HopTimes::senderListens,
                               &HopTimes::relayListens,
                               &HopTimes::relayTransmits};
    HopTimes times; // the mean over the senders, as a script may have set each MAC
    for (const auto& transceiver : m_transceivers)
    {
        WatchedRadio& radio = transceiver->GetRadio();
        radio.Inspect();
        const HopTimes own = CountHopSymbols(GetPacketSize(), radio.GetMacSettings(), m_billsBits);
        for (const auto part : PARTS)
        {
            times.*part += own.*part;
        }
    }
    for (const auto part : PARTS)
    {
        times.*part = times.*part / static_cast<double>(m_transceivers.size()) *
                      ieee802154::SYMBOL_MICROSECONDS / 1e6;
    }
    return times;
}

} // namespace ns3::wsn
