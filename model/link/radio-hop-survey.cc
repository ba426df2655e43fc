// SPDX-License-Identifier: GPL-2.0-only

#include "radio-hop-survey.h"

#include "lr-wpan-frames.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <tuple>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t HOP_SAMPLES = 1000;
constexpr const char* NO_REHEARSAL = "the loss model cannot be tried ahead of the run";

[[noreturn]] void
RefuseSurvey(const std::string& why)
{
    throw std::invalid_argument("there is no telling which hops a frame can make, as " + why +
                                "; give --radioRange");
}

} // namespace

bool
HopSurvey::Band::operator==(const Band& other) const
{
    const auto tie = [](const Band& band) {
        const End& end = band.baseStation;
        return std::tie(end.mobility,
                        end.antenna,
                        end.txPower,
                        end.noise,
                        end.bitErrors,
                        band.loss,
                        band.mostLoss,
                        band.foreseeable);
    };
    return tie(*this) == tie(other);
}

HopSurvey::HopSurvey(std::vector<End> sensors, std::vector<Band> bands, uint32_t payload, Time end)
    : m_sensors(std::move(sensors)),
      m_bands(std::move(bands)),
      m_end(std::move(end)),
      m_frames(ieee802154::GetBytesOnAir(payload)),
      m_acks(ieee802154::PHY_HEADER_BYTES + ieee802154::ACK_BYTES)
{
    for (const Band& band : m_bands)
    {
        const LossTraits loss = InspectLoss(band.loss);
        m_variation = std::max(m_variation, loss.variation);
        m_growsWithDistance = m_growsWithDistance && loss.growsWithDistance;
        m_foreseeable = m_foreseeable && band.foreseeable;
    }
}

uint32_t
HopSurvey::GetBaseStation() const
{
    return static_cast<uint32_t>(m_sensors.size());
}

Vector
HopSurvey::Locate(uint32_t node) const
{
    return GetEnd(node, m_bands.front()).mobility->GetPosition();
}

bool
HopSurvey::IsSteady() const
{
    return m_variation == LossTraits::STEADY;
}

const HopSurvey::End&
HopSurvey::GetEnd(uint32_t node, const Band& band) const
{
    return node == GetBaseStation() ? band.baseStation : m_sensors.at(node);
}

RadioPath
HopSurvey::MakePath(uint32_t from, uint32_t to, const Band& band) const
{
    const End& sender = GetEnd(from, band);
    const End& receiver = GetEnd(to, band);
    return {sender.mobility,
            receiver.mobility,
            band.loss,
            sender.txPower,
            GetAntennaGain(sender.antenna, *sender.mobility, *receiver.mobility) +
                GetAntennaGain(receiver.antenna, *receiver.mobility, *sender.mobility),
            band.mostLoss,
            receiver.noise,
            receiver.bitErrors};
}

bool
HopSurvey::CanRehearse(const std::vector<Hop>& hops)
{
    // A path to the base station has had its first use, in the link's forecast.
    const auto isDirect = [&](const Hop& hop) { return hop.to == GetBaseStation(); };
    if (m_variation != LossTraits::UNKNOWN || std::all_of(hops.begin(), hops.end(), isDirect))
    {
        return true;
    }
    if (!m_hasLastingDraws)
    {
        constexpr std::size_t MOST_PROBES = 16;
        std::vector<RadioPath> paths;
        for (const Hop& hop : hops)
        {
            for (std::size_t i = 0; i < m_bands.size() && !isDirect(hop); ++i)
            {
                paths.push_back(MakePath(hop.from, hop.to, m_bands[i]));
            }
        }
        paths.resize(std::min(paths.size(), MOST_PROBES));
        m_hasLastingDraws = RadioSurvey::HasLastingDraws(paths, GetSpanAhead(m_end));
    }
    return !*m_hasLastingDraws;
}

std::vector<Reach>
HopSurvey::Measure(const std::vector<Hop>& hops)
{
    if (!m_foreseeable || hops.empty() || !CanRehearse(hops))
    {
        return {};
    }
    std::vector<RadioPath> paths;
    for (const Hop& hop : hops)
    {
        for (const Band& band : m_bands)
        {
            paths.push_back(MakePath(hop.from, hop.to, band));
        }
    }
    std::vector<Reach> reaches;
    if (IsSteady())
    {
        for (const RadioPath& path : paths)
        {
            reaches.push_back(m_frames.Measure(path, false));
        }
    }
    else
    {
        reaches = m_frames.MeasureApart(paths, GetSpanAhead(m_end), HOP_SAMPLES);
    }
    std::vector<Reach> worst;
    for (std::size_t i = 0; i < reaches.size(); ++i)
    {
        if (i % m_bands.size() == 0)
        {
            worst.push_back(reaches[i]);
        }
        else if (reaches[i].success < worst.back().success)
        {
            worst.back() = reaches[i];
        }
    }
    return worst;
}

HopSurvey::Range
HopSurvey::FindRange(double chance) const
{
    if (!m_foreseeable)
    {
        RefuseSurvey("a channel has a spectrum loss model or a transmit filter");
    }
    // Between radios that are alike, an acknowledgment has the better chance, as it is shorter.
    Range range{HUGE_VAL, true};
    for (const Band& band : m_bands)
    {
        const End& base = band.baseStation;
        RadioPath best{{}, {}, band.loss, base.txPower, 0, band.mostLoss, base.noise, true};
        for (uint32_t node = 0; node <= GetBaseStation(); ++node)
        {
            const End& end = GetEnd(node, band);
            if (!m_growsWithDistance || end.antenna || !end.onNode)
            {
                return {HUGE_VAL, false};
            }
            range.decides = range.decides && end.txPower == base.txPower &&
                            end.noise == base.noise && end.bitErrors == base.bitErrors;
            best.txPower = std::max(best.txPower, end.txPower);
            best.noise = std::min(best.noise, end.noise);
            best.bitErrors = best.bitErrors && end.bitErrors;
        }
        const std::optional<double> meters = m_frames.FindRange(best, !IsSteady(), chance);
        if (!meters)
        {
            RefuseSurvey(NO_REHEARSAL);
        }
        range.meters = std::min(range.meters, *meters);
    }
    return range.meters < 0 ? Range{0, false} : range;
}

bool
HopSurvey::Judge(const Hop& hop, double chance) const
{
    return std::all_of(m_bands.begin(), m_bands.end(), [&](const Band& band) {
        return m_frames.Measure(MakePath(hop.from, hop.to, band), false).success >= chance &&
               (!m_sensors[hop.from].acks ||
                m_acks.Measure(MakePath(hop.to, hop.from, band), false).success >= chance);
    });
}

std::vector<bool>
HopSurvey::Judge(const std::vector<Hop>& hops, double chance)
{
    if (!CanRehearse(hops))
    {
        RefuseSurvey("the loss model draws a lasting loss for two sensors only once they talk");
    }
    std::vector<bool> verdicts(hops.size(), true);
    for (const Band& band : m_bands)
    {
        for (const bool back : {false, true})
        {
            std::vector<std::size_t> asked;
            std::vector<RadioPath> paths;
            for (std::size_t i = 0; i < hops.size(); ++i)
            {
                const auto [from, to] = hops[i];
                if (verdicts[i] && (!back || m_sensors[from].acks))
                {
                    asked.push_back(i);
                    paths.push_back(back ? MakePath(to, from, band) : MakePath(from, to, band));
                }
            }
            const std::vector<bool> passed = Screen(back ? m_acks : m_frames, paths, chance);
            for (std::size_t i = 0; i < asked.size(); ++i)
            {
                verdicts[asked[i]] = passed[i];
            }
        }
    }
    return verdicts;
}

std::vector<bool>
HopSurvey::Screen(const RadioSurvey& survey,
                  const std::vector<RadioPath>& paths,
                  double chance) const
{
    constexpr double ERRORS = 4;
    std::vector<bool> passed(paths.size());
    std::vector<std::size_t> open(paths.size());
    std::iota(open.begin(), open.end(), 0);
    for (const std::size_t samples : {HOP_SAMPLES / 50, HOP_SAMPLES / 5, HOP_SAMPLES})
    {
        if (open.empty())
        {
            break;
        }
        std::vector<RadioPath> asked(open.size());
        std::transform(open.begin(), open.end(), asked.begin(), [&](auto i) { return paths[i]; });
        const std::vector<Reach> reaches = survey.MeasureApart(asked, GetSpanAhead(m_end), samples);
        if (reaches.empty())
        {
            RefuseSurvey(NO_REHEARSAL);
        }
        const double doubt =
            ERRORS * std::sqrt(chance * (1 - chance) / static_cast<double>(samples));
        std::vector<std::size_t> doubtful;
        for (std::size_t i = 0; i < open.size(); ++i)
        {
            passed[open[i]] = reaches[i].success >= chance;
            if (std::abs(reaches[i].success - chance) < doubt)
            {
                doubtful.push_back(open[i]);
            }
        }
        open = std::move(doubtful);
    }
    return passed;
}

} // namespace ns3::wsn
