// SPDX-License-Identifier: GPL-2.0-only

#include "route-keeper.h"

#include "model/energy/source-units.h"
#include "model/link/link-port.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <stdexcept>
#include <unordered_set>

namespace ns3::wsn
{

namespace
{

std::vector<Ptr<MobilityModel>>
ListRadioModels(const std::vector<Ptr<SensorApplication>>& sensors, const Ptr<Node>& baseStation)
{
    std::vector<Ptr<MobilityModel>> models;
    models.reserve(sensors.size() + 1);
    for (const Ptr<SensorApplication>& sensor : sensors)
    {
        models.push_back(sensor->GetNode()->GetObject<MobilityModel>());
    }
    models.push_back(baseStation->GetObject<MobilityModel>());
    return models;
}

} // namespace

RouteKeeper::RouteKeeper(const Ptr<Router>& router,
                         Link& link,
                         const std::vector<Ptr<SensorApplication>>& sensors,
                         const Ptr<Node>& baseStation,
                         std::vector<Time> lastOrders)
    : m_router(router),
      m_link(link),
      m_sensors(sensors),
      m_lastOrders(std::move(lastOrders)),
      m_models(ListRadioModels(sensors, baseStation)),
      m_watcher(m_models),
      m_positions(sensors.size() + 1),
      m_chosen(sensors.size(), NO_ROUTE)
{
    m_input.energy.resize(sensors.size());
    m_input.costs.resize(sensors.size());
    for (const Ptr<SensorApplication>& sensor : sensors)
    {
        sensor->m_routes = this;
    }
    Survey();
}

RouteKeeper::~RouteKeeper()
{
    for (const Ptr<SensorApplication>& sensor : m_sensors)
    {
        sensor->m_routes = nullptr;
    }
}

void
RouteKeeper::Survey()
{
    const LinkPort port(m_link);
    if (m_sensors.front()->m_mote->m_radioEnergy == MoteEnergyModel::FIRST_ORDER)
    {
        const double bitRate = port.GetBuiltIn()->BillByTheBit();
        for (const Ptr<SensorApplication>& sensor : m_sensors)
        {
            sensor->m_mote->m_bitRate = bitRate;
        }
    }
    m_times = port.GetHopTimes();
    if (m_router)
    {
        m_rule = m_router->m_range > 0 ? HopRule{m_router->m_range} : port.SurveyHops();
    }
    Locate();
    MakeGraph();
}

bool
RouteKeeper::Locate()
{
    bool moved = false;
    m_watcher.Update([&](uint32_t index, const Point& at) {
        const Point was = std::exchange(m_positions[index], at);
        moved = moved || was.x != at.x || was.y != at.y || was.z != at.z;
    });
    return moved;
}

void
RouteKeeper::MakeGraph()
{
    RadioGraph::Filter filter;
    if (m_rule.filter)
    {
        filter = [hears = m_rule.filter](uint32_t from, uint32_t to) {
            return hears(from, to == BASE_STATION ? std::nullopt : std::optional(to));
        };
    }
    m_input.graph = RadioGraph({m_positions.begin(), m_positions.end() - 1},
                               m_positions.back(),
                               m_rule.range,
                               std::move(filter));
    m_stale = true;
}

RadioCosts
RouteKeeper::ReadCosts(uint32_t sensor) const
{
    const auto watts = m_sensors[sensor]->m_mote->GetRadioPower();
    const auto price = [&](double transmits, double listens) {
        return FrameCost{transmits * watts.transmit + listens * watts.receive,
                         transmits * watts.perSquare,
                         transmits * watts.perFourth};
    };
    return {price(m_times.senderTransmits, m_times.senderListens),
            price(m_times.relayTransmits, m_times.relayListens)};
}

void
RouteKeeper::Preview(const std::vector<uint32_t>& living)
{
    m_input.living = living;
    for (uint32_t sensor = 0; sensor < m_sensors.size(); ++sensor)
    {
        m_input.energy[sensor] = 0;
        m_input.costs[sensor] = ReadCosts(sensor);
    }
    for (const uint32_t sensor : living)
    {
        m_input.energy[sensor] = GetCapacity(*m_sensors[sensor]->GetEnergySource());
    }
    Choose();
}

void
RouteKeeper::Start(Observer observer)
{
    m_observer = std::move(observer);
    if (m_router)
    {
        m_router->m_running = true;
    }
    Survey();
}

bool
RouteKeeper::Update(bool newShift)
{
    const bool moved = !m_watcher.IsAtRest() && Locate();
    if (moved)
    {
        MakeGraph();
    }
    m_stale = m_stale || (newShift && !ReusesRoutes());
    Refresh();
    return moved;
}

void
RouteKeeper::Refresh()
{
    while (m_stale) // whoever hears of a lost route may fail a sensor
    {
        Poll();
        Choose();
        for (const uint32_t sensor : m_input.living)
        {
            const bool hasRoute = m_chosen[sensor] != NO_ROUTE;
            if (hasRoute == m_sensors[sensor]->m_stranded)
            {
                m_sensors[sensor]->m_stranded = !hasRoute;
                m_observer(sensor, hasRoute);
            }
        }
    }
}

void
RouteKeeper::Poll()
{
    // A death that the poll finds may have a script fail a sensor that it has passed.
    while (std::exchange(m_stale, false))
    {
        m_input.living.clear();
        for (uint32_t sensor = 0; sensor < m_sensors.size(); ++sensor)
        {
            // The objects of a large network lie far apart, and come much faster if asked for
            // early.
            constexpr uint32_t AHEAD = 8;
            if (sensor + AHEAD < m_sensors.size())
            {
                m_sensors[sensor + AHEAD]->m_mote->Prefetch();
            }
            m_input.energy[sensor] = m_sensors[sensor]->PollEnergy();
            if (m_sensors[sensor]->IsRunning())
            {
                m_input.living.push_back(sensor);
                m_input.costs[sensor] = ReadCosts(sensor);
            }
        }
    }
}

void
RouteKeeper::Choose()
{
    ++m_version;
    if (!m_router)
    {
        m_chosen.assign(m_sensors.size(), BASE_STATION);
        return;
    }
    m_chosen = m_router->Route(m_input);
    if (const std::string why = LinkPort(m_link).RefuseRelays();
        !why.empty() && *std::min_element(m_chosen.begin(), m_chosen.end()) < BASE_STATION)
    {
        throw std::invalid_argument("a route has more than one hop, but " + why +
                                    "; use --routing=direct, or turns on slotted or lr-wpan");
    }
    ApplyPlan();
}

void
RouteKeeper::Follow(const PlannedHops& hops)
{
    if (hops != m_plan)
    {
        m_plan = hops;
        ++m_version;
        ApplyPlan();
    }
}

void
RouteKeeper::ApplyPlan()
{
    m_followsPlan = !m_plan.empty() && std::all_of(m_plan.begin(), m_plan.end(), [&](auto hop) {
        return m_chosen[hop.first] != NO_ROUTE && m_input.graph.Reaches(hop.first, hop.second);
    });
    if (m_followsPlan)
    {
        m_planned = m_chosen;
        for (const auto& [from, to] : m_plan)
        {
            m_planned[from] = to;
        }
    }
}

double
RouteKeeper::GetHopLength(uint32_t sensor) const
{
    return m_input.graph.GetDistance(sensor, std::min(GetRoutes()[sensor], BASE_STATION));
}

std::vector<uint32_t>
RouteKeeper::ListCarriers(const std::vector<uint32_t>& sources) const
{
    std::vector<uint32_t> carriers = sources;
    std::unordered_set<uint32_t> listed(sources.begin(), sources.end());
    for (std::size_t i = 0; i < carriers.size(); ++i)
    {
        if (const uint32_t next = GetRoutes()[carriers[i]];
            next < BASE_STATION && listed.insert(next).second)
        {
            carriers.push_back(next);
        }
    }
    return carriers;
}

bool
RouteKeeper::ReusesRoutes() const
{
    return !m_router || m_router->ReusesRoutes();
}

bool
RouteKeeper::IsAtRest() const
{
    return m_watcher.IsAtRest();
}

bool
RouteKeeper::ExpectsMotion() const
{
    const auto isUnderWay = [](const Ptr<MobilityModel>& model) {
        return model && model->GetVelocity() != Vector();
    };
    const Time now = Simulator::Now();
    return isUnderWay(m_models.back()) ||
           std::any_of(m_input.living.begin(), m_input.living.end(), [&](uint32_t sensor) {
               return now < m_lastOrders[sensor] || isUnderWay(m_models[sensor]);
           });
}

} // namespace ns3::wsn
