// SPDX-License-Identifier: GPL-2.0-only

#include "radio-survey.h"

#include "rehearsal.h"

#include "ns3/angles.h"
#include "ns3/antenna-model.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Published results depend on it, as Measure() draws from the streams of the run. */
constexpr std::size_t FADING_SAMPLES = 1000;

Reach
Average(const RadioPath& path, double milliwatts, double successes, std::size_t samples)
{
    const auto count = static_cast<double>(samples);
    return {path.sender->GetDistanceFrom(path.receiver),
            10 * std::log10(milliwatts / count),
            successes / count};
}

/** Only for a rehearsal: restarts the models' random numbers, whatever the seed and the run. */
void
Reseed(const std::vector<RadioPath>& paths, int64_t stream)
{
    RngSeedManager::SetSeed(1);
    RngSeedManager::SetRun(1);
    std::set<Ptr<PropagationLossModel>> done{nullptr};
    for (const RadioPath& path : paths)
    {
        stream += done.insert(path.loss).second ? path.loss->AssignStreams(stream) : 0;
    }
}

/**
 * Rehearses instants spread over a time, with the nodes held where they stand.
 * @param add to the path's two sums, for one instant
 * @return those, path by path; nothing if the rehearsal failed
 */
std::vector<double>
SumAhead(const std::vector<RadioPath>& paths,
         const Time& span,
         std::size_t samples,
         std::optional<int64_t> stream,
         const std::function<void(const RadioPath&, double*)>& add)
{
    return Rehearse(2 * paths.size(), [&](const ClockSetter& setClock) {
        if (stream)
        {
            Reseed(paths, *stream);
        }
        std::map<Ptr<MobilityModel>, Vector> places;
        for (const RadioPath& path : paths)
        {
            places[path.sender] = path.sender->GetPosition();
            places[path.receiver] = path.receiver->GetPosition();
        }
        const Time start = Simulator::Now();
        std::vector<double> totals(2 * paths.size());
        for (std::size_t sample = 0; sample < samples; ++sample)
        {
            // One instant in each part of the span, at offsets that keep step with no period.
            const auto part = static_cast<double>(sample);
            const double offset = std::fmod(part * part * M_SQRT2, 1);
            const double share = (part + offset) / static_cast<double>(samples);
            setClock(start + TimeStep(static_cast<uint64_t>(share * span.GetDouble())));
            for (const auto& [mobility, place] : places)
            {
                if (mobility->GetPosition() != place)
                {
                    mobility->SetPosition(place);
                }
            }
            for (std::size_t i = 0; i < paths.size(); ++i)
            {
                add(paths[i], &totals[2 * i]);
            }
        }
        return totals;
    });
}

/** @return the most meters at which that holds, as it does at all fewer; -1 if it never does */
double
FindLastDistance(const std::function<bool(double)>& holds)
{
    constexpr double ENDLESS = 1e9;
    constexpr double PRECISION = 1e-10;
    if (!holds(0))
    {
        return -1;
    }
    double low = 0;
    double high = 1;
    while (holds(high))
    {
        low = std::exchange(high, 4 * high);
        if (low > ENDLESS)
        {
            return HUGE_VAL;
        }
    }
    while (high - low > PRECISION * std::max(low, PRECISION))
    {
        const double middle = (low + high) / 2;
        (holds(middle) ? low : high) = middle;
    }
    return low;
}

} // namespace

double
GetAntennaGain(const Ptr<Object>& antenna, const MobilityModel& own, const MobilityModel& other)
{
    const auto model = DynamicCast<AntennaModel>(antenna);
    return model ? model->GetGainDb(Angles(other.GetPosition(), own.GetPosition())) : 0;
}

Time
GetSpanAhead(const Time& end)
{
    constexpr double DAY = 86400;
    const Time now = Simulator::Now();
    if (end > now)
    {
        return end - now;
    }
    const Time half = TimeStep((Time::Max() - now).GetTimeStep() / 2);
    return half.GetSeconds() > DAY ? Seconds(DAY) : half;
}

RadioSurvey::RadioSurvey(uint32_t frameBytes)
    : m_errors(CreateObject<LrWpanErrorModel>()),
      m_bits(8 * frameBytes)
{
}

void
RadioSurvey::Sample(const RadioPath& path, double& milliwatts, double& successes) const
{
    // The PHY does not lock on to a signal below the first ratio, and errs on none above the
    // second.
    constexpr double LEAST_DB = -5;
    constexpr double CLEAN_DB = 10;
    // A SpectrumChannel takes the model's answer for 0 dBm as the gain.
    const double gain =
        path.antennaGain + (path.loss ? path.loss->CalcRxPower(0, path.sender, path.receiver) : 0);
    const double power = path.txPower + gain;
    const double ratio = power - path.noise;
    milliwatts += std::pow(10, power / 10);
    if (std::isfinite(power) && ratio > LEAST_DB && -gain <= path.mostLoss)
    {
        successes += ratio > CLEAN_DB || !path.bitErrors
                         ? 1
                         : m_errors->GetChunkSuccessRate(std::pow(10, ratio / 10), m_bits);
    }
}

Reach
RadioSurvey::Measure(const RadioPath& path, bool fades) const
{
    const std::size_t samples = fades ? FADING_SAMPLES : 1;
    double milliwatts = 0;
    double successes = 0;
    for (std::size_t sample = 0; sample < samples; ++sample)
    {
        Sample(path, milliwatts, successes);
    }
    return Average(path, milliwatts, successes, samples);
}

std::vector<Reach>
RadioSurvey::MeasureAhead(const std::vector<RadioPath>& paths, const Time& span) const
{
    // A few paths can have a finer estimate in the same time.
    const std::size_t samples = FADING_SAMPLES * std::clamp<std::size_t>(50 / paths.size(), 1, 20);
    return SampleAhead(paths, span, samples, std::nullopt);
}

std::vector<Reach>
RadioSurvey::MeasureApart(const std::vector<RadioPath>& paths,
                          const Time& span,
                          std::size_t samples) const
{
    return SampleAhead(paths, span, samples, 0);
}

std::vector<Reach>
RadioSurvey::SampleAhead(const std::vector<RadioPath>& paths,
                         const Time& span,
                         std::size_t samples,
                         std::optional<int64_t> stream) const
{
    const std::vector<double> sums =
        SumAhead(paths, span, samples, stream, [this](const RadioPath& path, double* totals) {
            Sample(path, totals[0], totals[1]);
        });
    std::vector<Reach> reaches(sums.size() / 2);
    for (std::size_t i = 0; i < reaches.size(); ++i)
    {
        reaches[i] = Average(paths[i], sums[2 * i], sums[2 * i + 1], samples);
    }
    return reaches;
}

bool
RadioSurvey::HasLastingDraws(const std::vector<RadioPath>& paths, const Time& span)
{
    // Then the mean over time depends on the random numbers, by far more than its sampling error.
    constexpr int64_t OTHER_STREAMS = 1'000'000;
    constexpr double LEAST_DB = 0.5;
    constexpr double ERRORS = 6;
    const auto add = [](const RadioPath& path, double* totals) {
        const double gain = path.loss ? path.loss->CalcRxPower(0, path.sender, path.receiver) : 0;
        totals[0] += gain / FADING_SAMPLES;
        totals[1] += gain * gain / FADING_SAMPLES;
    };
    const std::vector<double> one = SumAhead(paths, span, FADING_SAMPLES, 0, add);
    const std::vector<double> other = SumAhead(paths, span, FADING_SAMPLES, OTHER_STREAMS, add);
    for (std::size_t i = 0; i < std::min(one.size(), other.size()); i += 2)
    {
        const double variances = one[i + 1] - one[i] * one[i] + other[i + 1] - other[i] * other[i];
        const double error = std::sqrt(std::max(variances, 0.0) / FADING_SAMPLES);
        if (std::abs(one[i] - other[i]) > LEAST_DB + ERRORS * error)
        {
            return true;
        }
    }
    return false;
}

std::optional<double>
RadioSurvey::FindRange(RadioPath path, bool fades, double chance) const
{
    const std::size_t samples = fades ? 10 * FADING_SAMPLES : 1;
    path.sender = CreateObject<ConstantPositionMobilityModel>();
    path.receiver = CreateObject<ConstantPositionMobilityModel>();
    const auto holds = [&](double meters) {
        if (fades)
        {
            Reseed({path}, 0); // with the same draws at each distance, the chance never rises
        }
        path.sender->SetPosition({meters, 0, 0});
        double milliwatts = 0;
        double successes = 0;
        for (std::size_t sample = 0; sample < samples; ++sample)
        {
            Sample(path, milliwatts, successes);
        }
        return successes >= chance * static_cast<double>(samples);
    };
    if (!fades)
    {
        return FindLastDistance(holds);
    }
    const std::vector<double> range = Rehearse(1, [&](const ClockSetter& /* setClock */) {
        return std::vector{FindLastDistance(holds)};
    });
    return range.empty() ? std::nullopt : std::optional(range[0]);
}

double
RadioSurvey::FindSafeRadius(const RadioPath& path, bool fades) const
{
    constexpr double MARGIN_DB = 10;
    constexpr int MOST_HALVINGS = 4;
    double radius = 10;
    for (int halvings = 0; halvings < MOST_HALVINGS; ++halvings)
    {
        path.sender->SetPosition(path.receiver->GetPosition() + Vector(radius, 0, 0));
        if (Measure(path, fades).rxPower >= path.noise + MARGIN_DB)
        {
            break;
        }
        radius /= 2;
    }
    return radius;
}

} // namespace ns3::wsn
