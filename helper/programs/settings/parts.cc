// SPDX-License-Identifier: GPL-2.0-only

#include "parts.h"

#include "helper/scenario/type-names.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

struct Part
{
    TypeId base;
    const char* noun;
    void (ScenarioHelper::*set)(const std::string& name, const AttributeValue& value);
    bool ofEachSensor;
    Ptr<Object> (*get)(const Network& network, uint32_t sensor);
};

bool
IsOfClass(const TypeId& type, const TypeId& base)
{
    return type == base || type.IsChildOf(base);
}

template <auto Get>
Ptr<Object>
GetOnly(const Network& network, uint32_t /* sensor */)
{
    return (network.*Get)();
}

const Part&
FindPart(const TypeId& owner)
{
    using S = ScenarioHelper;
    // clang-format off
    static const std::vector<Part> parts{
        {Partitioner::GetTypeId(), "partitioner", &S::SetPartitionerAttribute, false,
         GetOnly<&Network::GetPartitioner>},
        {SchedulerApplication::GetTypeId(), "scheduler", &S::SetSchedulerAttribute, false,
         GetOnly<&Network::GetScheduler>},
        {Link::GetTypeId(), "link", &S::SetLinkAttribute, false, GetOnly<&Network::GetLink>},
        {Router::GetTypeId(), "router", &S::SetRouterAttribute, false, GetOnly<&Network::GetRouter>},
        {Monitor::GetTypeId(), "monitor", &S::SetMonitorAttribute, false,
         GetOnly<&Network::GetMonitor>},
        {SensorApplication::GetTypeId(), "sensor", &S::SetSensorAttribute, true,
         [](const Network& n, uint32_t i) -> Ptr<Object> { return n.GetSensor(i); }},
        {MoteEnergyModel::GetTypeId(), "mote", &S::SetMoteAttribute, true,
         [](const Network& n, uint32_t i) -> Ptr<Object> { return n.GetSensor(i)->GetEnergyModel(); }},
        {EnergySource::GetTypeId(), "energy source", &S::SetBatteryAttribute, true,
         [](const Network& n, uint32_t i) -> Ptr<Object> { return n.GetBattery(i); }}};
    // clang-format on
    const auto found = std::find_if(parts.begin(), parts.end(), [&](const Part& part) {
        return IsOfClass(owner, part.base);
    });
    if (found == parts.end())
    {
        throw std::logic_error(owner.GetName() + " is no part of a network");
    }
    return *found;
}

} // namespace

void
ChoosePart(Request& request, const TypeId& base, const std::string& name)
{
    request.parts[base].SetTypeId(FindType(name, base));
}

void
SetOnPart(Request& request,
          const TypeId& owner,
          const std::string& attribute,
          const AttributeValue& value)
{
    const Part& part = FindPart(owner);
    if (const auto chosen = request.parts.find(part.base); chosen != request.parts.end())
    {
        if (!IsOfClass(chosen->second.GetTypeId(), owner))
        {
            return;
        }
        chosen->second.Set(attribute, value);
    }
    (request.scenario.*part.set)(attribute, value);
}

std::vector<const Object*>
ListParts(const Subject& subject, const TypeId& owner)
{
    const Part& part = FindPart(owner);
    using Objects = std::vector<const Object*>;
    if (subject.network == nullptr)
    {
        return part.base == Partitioner::GetTypeId() ? Objects{subject.partitioner} : Objects();
    }
    Objects objects(part.ofEachSensor ? subject.deployment.map.GetSensorCount() : 1);
    for (uint32_t i = 0; i < objects.size(); ++i)
    {
        objects[i] = PeekPointer(part.get(*subject.network, i));
    }
    return objects.empty() || objects.front() != nullptr ? objects : Objects();
}

std::string
ExplainOtherClass(const Subject& subject, const TypeId& owner)
{
    const Part& part = FindPart(owner);
    const auto isOwner = [&](const Object& one) {
        return IsOfClass(one.GetInstanceTypeId(), owner);
    };
    return owner == part.base || ReadFromParts(subject, owner, isOwner).value_or(false)
               ? ""
               : std::string("the ") + part.noun + " is not " + GetShortName(owner);
}

} // namespace ns3::wsn
