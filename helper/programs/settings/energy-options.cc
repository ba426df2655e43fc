// SPDX-License-Identifier: GPL-2.0-only

#include "declaration.h"
#include "helper/scenario/deployment-origin.h"
#include "helper/scenario/energy-builder.h"
#include "helper/scenario/sensor-settings.h"
#include "helper/scenario/type-names.h"
#include "model/energy/source-units.h"
#include "radio-use.h"

#include "ns3/basic-energy-harvester.h"
#include "ns3/pointer.h"
#include "ns3/random-variable-stream.h"

namespace ns3::wsn
{

namespace
{

template <typename Read>
auto
ReadSources(const Subject& subject, const Read& read)
{
    return ReadFromParts<EnergySource>(subject, EnergySource::GetTypeId(), read);
}

/** If so, its attributes tell its size. A note of the network's says that. */
bool
IsSourceForeign(const Subject& s)
{
    return s.network != nullptr &&
           ListSizeAttributes(s.network->GetBattery(0)->GetInstanceTypeId()).empty();
}

Json
SpellJoules(double joules)
{
    return FormatNumber(joules) + "J";
}

Json
ReadBattery(const Subject& s)
{
    std::optional<double> joules = GetOrigin(s.deployment).meanBattery;
    if (s.deployment.batteries.empty() && !joules)
    {
        joules = s.partition ? s.partition->input.energy.front() : ReadSources(s, GetCapacity);
    }
    return joules && !IsSourceForeign(s) ? SpellJoules(*joules) : Json();
}

Json
ReadVoltage(const Subject& s)
{
    const auto volts = [](const EnergySource& source) { return source.GetSupplyVoltage(); };
    return IsSourceForeign(s) ? Json() : OrNull(s.network ? ReadSources(s, volts) : s.volts);
}

void
SetHarvestPower(Request& request, Text text)
{
    const double watts = ParseWatts(text);
    if (watts > 0)
    {
        // The power never changes, so the harvester need hardly look. Each look ends a skip.
        request.scenario.SetHarvester(
            "basic",
            "HarvestablePower",
            StringValue("ns3::ConstantRandomVariable[Constant=" + FormatNumber(watts) + "]"),
            "PeriodicHarvestedPowerUpdateInterval",
            TimeValue(Days(365)));
    }
}

/** @return the sensor's harvest in watts, if --harvestPower could have given it */
std::optional<double>
FindSteadyPower(const SensorApplication& sensor)
{
    const auto harvester = FindHarvester(sensor.GetNode());
    if (!harvester || harvester->GetInstanceTypeId() != BasicEnergyHarvester::GetTypeId())
    {
        return harvester ? std::nullopt : std::optional(0.0);
    }
    PointerValue power;
    harvester->GetAttribute("HarvestablePower", power);
    const auto constant = power.Get<ConstantRandomVariable>();
    return constant ? std::optional(constant->GetConstant()) : std::nullopt;
}

Json
ReadHarvestPower(const Subject& s)
{
    const std::optional<double> watts =
        ReadFromParts<SensorApplication>(s, SensorApplication::GetTypeId(), FindSteadyPower)
            .value_or(std::nullopt);
    return watts ? Json(FormatNumber(*watts) + "W") : Json();
}

} // namespace

void
DeclareBatteryOptions(OptionList& list)
{
    list.StartGroup("Energy", Scope::DEPLOYMENT);
    list.Add("voltage", "3", "The supply voltage") // before battery, whose mAh depend on it
        .Applies(Kind::VOLTAGE,
                 [](Request& r, Text text) {
                     r.volts = ParseVolts(text);
                     r.scenario.SetBatteryAttribute("Voltage", DoubleValue(r.volts));
                 })
        .Reads(ReadVoltage)
        .With(&Option::attributes, {"ns3::wsn::Battery::Voltage"})
        .With(&Option::recordedBefore, "sleepCurrent")
        .With(&Option::scope, Scope::PLANNING);
    list.Add("battery", "18720J", "Each sensor's energy, in J, mAh or Wh")
        .Applies(Kind::ENERGY,
                 [](Request& r, Text text) {
                     const DoubleValue joules(ParseJoules(text, r.volts));
                     r.scenario.SetBatteryAttribute("InitialEnergy", joules);
                 })
        .Reads(ReadBattery)
        .IdleIf([](const Subject& s) {
            const bool own = !s.deployment.batteries.empty() && ReadBattery(s).is_null();
            return own ? "the sensor file has a battery column" : "";
        })
        .With(&Option::attributes, {"ns3::wsn::Battery::InitialEnergy"})
        .With(&Option::usualInPartition, "1") // so that lifetimes are multiples of one sensor's
        .Common();
    list.Add(
            "batterySpread",
            "0",
            "Draws each battery, a file's too, uniformly within this share of its size, either way")
        .Applies(
            Kind::NUMBER,
            [](Request& r, Text text) { r.scenario.SetBatterySpread(ParseNumber(text, 0, 1)); })
        .Reads([](const Subject& s) { return GetOrigin(s.deployment).batterySpread; });

    list.StartGroup("Energy", Scope::SIMULATION);
    const Form<double> amperes{Kind::CURRENT, ParseAmperes, FormatAmperes};
    const auto byFile = [](OwnSetting setting) {
        return [=](const Subject& s) { return ExplainOwnColumn(s.deployment, setting); };
    };
    list.Add("sleepCurrent", "5.1uA", "The whole mote's current asleep")
        .Over<MoteEnergyModel>("SleepCurrent", amperes)
        .IdleIf(byFile(SLEEP_CURRENT));
    list.Add("awakeCurrent", "1.8mA", "The whole mote's current awake with the radio off")
        .Over<MoteEnergyModel>("AwakeCurrent", amperes)
        .IdleIf(byFile(AWAKE_CURRENT));
    list.Add("txCurrent", "19.5mA", "The whole mote's current while it transmits")
        .Over<MoteEnergyModel>("TxCurrent", amperes)
        .NullIf(ExplainFirstOrder)
        .IdleIf(byFile(TX_CURRENT));
    list.Add("rxCurrent",
             "21.8mA",
             "The whole mote's current while it listens; on slotted, only a relay does")
        .Over<MoteEnergyModel>("RxCurrent", amperes)
        .NullIf(ExplainFirstOrder)
        .IdleIf([](const Subject& s) {
            const std::string why = ExplainNoListening(s);
            return why.empty() ? ExplainOwnColumn(s.deployment, RX_CURRENT) : why;
        });
    list.Add("radioEnergy",
             "currents",
             "currents for the transmit and receive currents, or first-order to pay for each bit, "
             "and more for a longer hop")
        .Called("radio energy model")
        .Over<MoteEnergyModel>("RadioEnergy", OneOf({"currents", "first-order"}));
    list.Add("wakeEnergy", "0J", "What it costs a sensor to wake for a shift, such as 20uJ")
        .Called("energy to wake")
        .Over<MoteEnergyModel>("WakeEnergy", Form<double>{Kind::ENERGY, nullptr, SpellJoules})
        .Applies(Kind::ENERGY, [](Request& r, Text text) { // as mAh depend on the voltage
            r.scenario.SetMoteAttribute("WakeEnergy", DoubleValue(ParseJoules(text, r.volts)));
        });
}

void
DeclareSourceOptions(OptionList& list)
{
    list.StartGroup("Energy", Scope::SIMULATION);
    list.Add("energySource", "ideal", "ideal; or one of ns-3's, as basic, rv or a TypeId name")
        .Applies(Kind::ENERGY_SOURCE,
                 [](Request& r, Text text) { r.scenario.SetEnergySource(text); })
        .Reads([](const Subject& s) {
            const auto type = ReadSources(s, std::mem_fn(&EnergySource::GetInstanceTypeId));
            return type ? Json(GetShortName(*type)) : Json();
        });
    list.Add("harvestPower",
             "0W",
             "What each sensor harvests, such as 0.5mW; it needs a time to stop at")
        .Applies(Kind::POWER, SetHarvestPower)
        .Reads(ReadHarvestPower);
}

} // namespace ns3::wsn
