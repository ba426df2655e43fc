// SPDX-License-Identifier: GPL-2.0-only

#include "energy-builder.h"

#include "helper/support/prose.h"
#include "helper/support/refusal.h"
#include "model/attribute-tools.h"
#include "model/energy/source-units.h"
#include "model/private-member.h"

#include "ns3/basic-energy-source.h"
#include "ns3/double.h"
#include "ns3/energy-harvester-container.h"
#include "ns3/energy-source-container.h"
#include "ns3/rv-battery-model.h"
#include "ns3/wsn-battery.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace ns3::wsn
{

WSN_PRIVATE_MEMBER(ContainedSources, EnergySourceContainer::m_sources);

namespace
{

/**
 * The container of a node to which the battery is aggregated too, for Config paths. ns-3's would
 * start and dispose of that battery, and with it of all that is aggregated, itself included.
 */
class BatteryContainer final : public EnergySourceContainer
{
  private:
    void DoInitialize() override
    {
        for (uint32_t i = 1; i < GetN(); ++i)
        {
            Get(i)->Initialize();
            Get(i)->InitializeDeviceModels();
        }
    }

    void DoDispose() override
    {
        for (uint32_t i = 1; i < GetN(); ++i)
        {
            Get(i)->DisposeDeviceModels();
            Get(i)->Dispose();
        }
        (this->*GetMember(ContainedSources())).clear();
    }
};

/** @return whether the user has set the attribute, on the factory or as a default */
bool
IsChosen(const ObjectFactory& factory, const std::string& attribute)
{
    TypeId::AttributeInformation info;
    factory.GetTypeId().LookupAttributeByName(attribute, &info);
    std::ostringstream settings; // a factory tells them in no other way
    settings << factory;
    return HasChangedDefault(info) || boost::contains(settings.str(), attribute + "=");
}

/** @return the full name and the value of the attribute, if the object updates itself by one */
std::optional<std::pair<std::string, Time>>
FindUpdateInterval(const Object& object)
{
    std::optional<std::pair<std::string, Time>> found;
    VisitAttributes(object,
                    Object::GetTypeId(),
                    [&](const std::string& name, const auto& value, const auto&) {
                        const auto* interval = dynamic_cast<const TimeValue*>(&value);
                        if (!found && interval && boost::contains(name, "Periodic") &&
                            boost::ends_with(name, "UpdateInterval"))
                        {
                            found.emplace(name, interval->Get());
                        }
                    });
    return found;
}

template <typename Container>
Ptr<Container>
GetContainer(const Ptr<Node>& node)
{
    Ptr<Container> container = node->GetObject<Container>();
    if (!container)
    {
        container = CreateObject<Container>();
        node->AggregateObject(container);
    }
    return container;
}

} // namespace

SourceMaker::SourceMaker(const ObjectFactory& battery, const ObjectFactory& source)
    : m_factory(source)
{
    const Ptr<EnergySource> ours = battery.Create<EnergySource>();
    const std::vector<std::string> names = ListSizeAttributes(source.GetTypeId());
    if (!names.empty())
    {
        // A changed default of our own battery is in `battery` already.
        const auto isChosen = [&](const std::string& name) {
            return source.GetTypeId() != Battery::GetTypeId() && IsChosen(source, name);
        };
        m_capacity = isChosen(names.front()) ? std::nullopt : std::optional(names.front());
        m_setsVoltage = std::none_of(names.begin() + 1, names.end(), isChosen);
    }
    for (std::size_t i = 1; m_setsVoltage && i < names.size(); ++i)
    {
        m_factory.Set(names[i], DoubleValue(ours->GetSupplyVoltage()));
    }
    const Ptr<EnergySource> sample = Make();
    RefuseZeroInterval(*sample);
    if (m_capacity)
    {
        // RvBatteryModel takes a charge.
        const bool charge = IsRvBattery(source.GetTypeId());
        m_unit = GetJoulesPerUnit(*sample) * (charge ? sample->GetSupplyVoltage() : 1);
        m_factory.Set(*m_capacity, DoubleValue(ours->GetInitialEnergy() / m_unit));
    }
}

bool
SourceMaker::SetsCapacity() const
{
    return m_capacity.has_value();
}

Ptr<EnergySource>
SourceMaker::Make(std::optional<double> joules) const
{
    Ptr<EnergySource> source = m_factory.Create<EnergySource>();
    if (m_capacity && joules)
    {
        source->SetAttribute(*m_capacity, DoubleValue(*joules / m_unit));
    }
    return source;
}

std::vector<std::string>
SourceMaker::GetNotes() const
{
    const std::string name = internal::GetPortableName(m_factory.GetTypeId().GetName());
    std::vector<std::string> notes;
    if (!m_capacity || !m_setsVoltage)
    {
        const char* own = m_capacity      ? "voltage"
                          : m_setsVoltage ? "capacity"
                                          : "capacity and a voltage";
        notes.push_back(name + " has a " + own +
                        " of its own, which its attributes set, and not the battery's");
    }
    if (IsRvBattery(m_factory.GetTypeId()))
    {
        notes.push_back(name + " takes a time that grows with the square of a sensor's reports, so "
                               "it suits lives of hours, not months");
    }
    if (const auto interval = FindUpdateInterval(*Make());
        interval && interval->second <= Seconds(1))
    {
        notes.push_back(name + " updates itself every " + DescribeDuration(interval->second) +
                        ", which makes a long run slow; --" + interval->first + "=1min is faster");
    }
    return notes;
}

std::vector<std::string>
ListSizeAttributes(const TypeId& source)
{
    if (source == Battery::GetTypeId())
    {
        return {"InitialEnergy", "Voltage"};
    }
    if (source == BasicEnergySource::GetTypeId())
    {
        return {"BasicEnergySourceInitialEnergyJ", "BasicEnergySupplyVoltageV"};
    }
    if (source == RvBatteryModel::GetTypeId())
    {
        return {"RvBatteryModelAlphaValue",
                "RvBatteryModelOpenCircuitVoltage",
                "RvBatteryModelCutoffVoltage"};
    }
    return {};
}

void
RefuseZeroInterval(const Object& object)
{
    const auto interval = FindUpdateInterval(object);
    if (interval && !interval->second.IsStrictlyPositive())
    {
        throw std::invalid_argument(interval->first + " must be above 0");
    }
}

void
CheckChargeable(const EnergySource& source)
{
    // It would charge without bound, and it crashes on a first load of -1 mA.
    RefuseIf(IsRvBattery(source.GetInstanceTypeId()),
             "RvBatteryModel models only discharge, and cannot take a harvester; use the ideal or "
             "the basic energy source");
}

Ptr<EnergySource>
FindEnergySource(const Ptr<Node>& node)
{
    const auto sources = node->GetObject<EnergySourceContainer>();
    if (sources && sources->GetN() > 1)
    {
        throw std::invalid_argument("node " + std::to_string(node->GetId()) +
                                    " has several energy sources, and a sensor draws on one");
    }
    return sources && sources->GetN() == 1 ? sources->Get(0) : nullptr;
}

Ptr<EnergyHarvester>
FindHarvester(const Ptr<Node>& node)
{
    const auto harvesters = node->GetObject<EnergyHarvesterContainer>();
    return harvesters && harvesters->GetN() > 0 ? harvesters->Get(0) : nullptr;
}

void
AddEnergySource(const Ptr<Node>& node, const Ptr<EnergySource>& source)
{
    source->SetNode(node);
    if (DynamicCast<Battery>(source) && !node->GetObject<EnergySourceContainer>() &&
        !node->GetObject<Battery>())
    {
        node->AggregateObject(CreateObject<BatteryContainer>());
        node->AggregateObject(source);
    }
    GetContainer<EnergySourceContainer>(node)->Add(source);
}

void
AddHarvester(const Ptr<EnergySource>& source, const Ptr<EnergyHarvester>& harvester)
{
    harvester->SetNode(source->GetNode());
    harvester->SetEnergySource(source);
    source->ConnectEnergyHarvester(harvester);
    GetContainer<EnergyHarvesterContainer>(source->GetNode())->Add(harvester);
}

} // namespace ns3::wsn
