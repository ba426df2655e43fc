// SPDX-License-Identifier: GPL-2.0-only

#include "lr-wpan-forecast.h"

#include "lr-wpan-radios.h"

namespace ns3::wsn
{

bool
LrWpanLink::Forecast::Basis::operator==(const Basis& other) const
{
    const auto tie = [](const Basis& basis) {
        const RadioPath& way = basis.path;
        return std::tie(way.sender,
                        way.receiver,
                        way.loss,
                        way.txPower,
                        way.antennaGain,
                        way.mostLoss,
                        way.noise,
                        way.bitErrors,
                        basis.loss.settings,
                        basis.foreseeable,
                        basis.from,
                        basis.to,
                        basis.steadyGain);
    };
    return tie(*this) == tie(other);
}

LrWpanLink::Forecast::Forecast(LrWpanLink& link, const Ptr<PropagationLossModel>& loss, bool fades)
    : m_link(link),
      m_survey(ieee802154::GetBytesOnAir(link.GetPacketSize())),
      m_installedLoss(InspectLoss(loss).settings),
      m_fades(fades)
{
}

auto
LrWpanLink::Forecast::Read(uint32_t sensor) -> Basis
{
    Transceiver& transceiver = *m_link.m_transceivers[sensor];
    WatchedRadio& sender = transceiver.GetRadio();
    WatchedRadio& receiver = transceiver.GetFrequency().GetRadio();
    sender.Inspect();
    receiver.Inspect();
    const LrWpanPhy& from = *sender.GetPhy();
    const LrWpanPhy& to = *receiver.GetPhy();
    SpectrumChannel& channel = *transceiver.GetFrequency().GetChannel();

    Basis basis;
    basis.path = {from.GetMobility(),
                  to.GetMobility(),
                  channel.GetPropagationLossModel(),
                  sender.GetTxPower(),
                  GetAntennaGain(from.GetAntenna(), *from.GetMobility(), *to.GetMobility()) +
                      GetAntennaGain(to.GetAntenna(), *to.GetMobility(), *from.GetMobility()),
                  receiver.GetMostLoss(),
                  receiver.GetNoise(),
                  PeekPointer(to.GetErrorModel()) != nullptr};
    basis.loss = InspectLoss(basis.path.loss);
    if (basis.loss.settings != m_installedLoss)
    {
        m_link.m_changes.Add("Propagation", basis.loss.settings, 0);
    }
    basis.foreseeable =
        !channel.GetSpectrumPropagationLossModel() && !internal::HasTransmitFilter(channel, 0);
    if (m_started)
    {
        if (const std::optional<Basis>& earlier = m_entries[sensor].basis)
        {
            std::tie(basis.from, basis.to, basis.steadyGain) =
                std::tie(earlier->from, earlier->to, earlier->steadyGain);
            return basis;
        }
    }
    basis.from = basis.path.sender->GetPosition();
    basis.to = basis.path.receiver->GetPosition();
    if (basis.loss.variation == LossTraits::STEADY && basis.path.loss)
    {
        basis.steadyGain = basis.path.loss->CalcRxPower(0, basis.path.sender, basis.path.receiver);
    }
    return basis;
}

auto
LrWpanLink::Forecast::GetVersions(uint32_t sensor) const -> Versions
{
    Transceiver& transceiver = *m_link.m_transceivers[sensor];
    Frequency& frequency = transceiver.GetFrequency();
    const uint64_t receiver = frequency.GetRadio().GetVersion();
    return {transceiver.GetRadio().GetVersion(), receiver, receiver > 0 ? &frequency : nullptr};
}

bool
LrWpanLink::Forecast::IsDisposed(uint32_t sensor) const
{
    Transceiver& transceiver = *m_link.m_transceivers.at(sensor);
    return transceiver.GetRadio().IsDisposed() ||
           transceiver.GetFrequency().GetRadio().IsDisposed();
}

double
LrWpanLink::Forecast::FindSafeRadius(uint32_t sensor)
{
    return m_survey.FindSafeRadius(Read(sensor).path, m_fades);
}

void
LrWpanLink::Forecast::Add()
{
    const Basis basis = Read(static_cast<uint32_t>(m_entries.size()));
    // Every model is asked now, even if one instant says little of it: the numbers of the run
    // follow on these in its streams.
    const Reach reach = m_survey.Measure(basis.path, m_fades);
    Entry& entry = m_entries.emplace_back();
    if (basis.loss.variation != LossTraits::UNKNOWN)
    {
        entry.basis = basis;
        entry.reach = reach;
    }
}

bool
LrWpanLink::Forecast::Settle(uint32_t sensor, const Basis& basis)
{
    Entry& entry = m_entries[sensor];
    if (entry.basis == basis)
    {
        entry.versions = GetVersions(sensor);
        return true;
    }
    entry = {basis, GetVersions(sensor), std::nullopt};
    if (basis.foreseeable && basis.loss.variation == LossTraits::STEADY)
    {
        entry.reach = m_survey.Measure(basis.path, false);
    }
    return entry.reach || !basis.foreseeable;
}

void
LrWpanLink::Forecast::Update()
{
    std::vector<uint32_t> sensors;
    std::vector<RadioPath> paths;
    for (uint32_t sensor = 0; sensor < m_entries.size(); ++sensor)
    {
        if (IsDisposed(sensor))
        {
            continue;
        }
        if (const Basis basis = Read(sensor); !Settle(sensor, basis))
        {
            sensors.push_back(sensor);
            paths.push_back(basis.path);
        }
    }
    if (!paths.empty())
    {
        const std::vector<Reach> reaches =
            m_survey.MeasureAhead(paths, GetSpanAhead(m_link.m_runEnd));
        for (std::size_t i = 0; i < reaches.size(); ++i)
        {
            m_entries[sensors[i]].reach = reaches[i];
        }
    }
}

void
LrWpanLink::Forecast::Start()
{
    Update();
    m_started = true;
}

std::optional<Reach>
LrWpanLink::Forecast::Get(uint32_t sensor)
{
    Entry& entry = m_entries.at(sensor);
    if (IsDisposed(sensor))
    {
        return entry.basis && entry.versions == GetVersions(sensor) ? entry.reach : std::nullopt;
    }
    if (!Settle(sensor, Read(sensor)))
    {
        // Looking ahead is slow to start, so it is done for all who need it at once.
        entry.basis.reset();
        Update();
    }
    return entry.reach;
}

bool
LrWpanLink::Forecast::IsUnreachable(uint32_t sensor)
{
    const Entry& entry = m_entries[sensor];
    const std::optional<Reach> reach =
        entry.versions == GetVersions(sensor) ? entry.reach : Get(sensor);
    return reach && reach->IsUnreachable();
}

void
LrWpanLink::Forecast::CountFrame(uint32_t sensor)
{
    ++m_entries[sensor].frames;
}

void
LrWpanLink::Forecast::CountArrival(uint32_t sensor)
{
    // A chance of 1% all but never gives so many arrivals in so few frames.
    constexpr uint64_t ARRIVALS = 10;
    constexpr uint64_t FRAMES = 50;
    Entry& entry = m_entries[sensor];
    if (!entry.reach || !entry.reach->IsUnreachable())
    {
        return;
    }
    if (entry.arrivals == 0 || entry.frames > FRAMES)
    {
        entry.arrivals = 0;
        entry.frames = 1;
    }
    if (++entry.arrivals == ARRIVALS)
    {
        entry.basis.reset();
        Get(sensor);
    }
}

} // namespace ns3::wsn
