// SPDX-License-Identifier: GPL-2.0-only

#include "radio-survey.h"

#include "lr-wpan-frames.h"

#include "ns3/lr-wpan-spectrum-value-helper.h"
#include "ns3/spectrum-value.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

/** @return the noise in a channel, in dBm, as ns-3's PHY takes it */
double
GetNoise()
{
    using ieee802154::FIRST_CHANNEL; // all are alike
    const double watts = LrWpanSpectrumValueHelper::TotalAvgPower(
        LrWpanSpectrumValueHelper().CreateNoisePowerSpectralDensity(FIRST_CHANNEL),
        FIRST_CHANNEL);
    return 10 * std::log10(watts) + 30;
}

} // namespace

RadioSurvey::RadioSurvey(const Ptr<PropagationLossModel>& loss,
                         bool fades,
                         const Ptr<MobilityModel>& baseStation,
                         double txPower,
                         uint32_t frameBytes)
    : m_loss(loss),
      m_baseStation(baseStation),
      m_errors(CreateObject<LrWpanErrorModel>()),
      m_samples(fades ? 1000 : 1),
      m_bits(8 * frameBytes),
      m_txPower(txPower),
      m_noise(GetNoise())
{
}

Reach
RadioSurvey::Measure(const Ptr<MobilityModel>& sensor) const
{
    // The PHY does not lock on to a signal below the first ratio, and errs on none above the
    // second.
    constexpr double LEAST_DB = -5;
    constexpr double CLEAN_DB = 10;
    double milliwatts = 0;
    double successes = 0;
    for (uint32_t sample = 0; sample < m_samples; ++sample)
    {
        // A SpectrumChannel takes the model's answer for 0 dBm as the gain.
        const double power = m_txPower + m_loss->CalcRxPower(0, sensor, m_baseStation);
        const double ratio = power - m_noise;
        milliwatts += std::pow(10, power / 10);
        if (std::isfinite(ratio) && ratio > LEAST_DB)
        {
            successes += ratio > CLEAN_DB
                             ? 1
                             : m_errors->GetChunkSuccessRate(std::pow(10, ratio / 10), m_bits);
        }
    }
    return {sensor->GetDistanceFrom(m_baseStation),
            10 * std::log10(milliwatts / m_samples),
            successes / m_samples};
}

double
RadioSurvey::FindSafeRadius(const Ptr<MobilityModel>& probe) const
{
    constexpr double MARGIN_DB = 10;
    constexpr int MOST_HALVINGS = 4;
    double radius = 10;
    for (int halvings = 0; halvings < MOST_HALVINGS; ++halvings)
    {
        probe->SetPosition(m_baseStation->GetPosition() + Vector(radius, 0, 0));
        if (Measure(probe).rxPower >= m_noise + MARGIN_DB)
        {
            break;
        }
        radius /= 2;
    }
    return radius;
}

} // namespace ns3::wsn
