// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ENERGY_BUILDER_H
#define WSN_ENERGY_BUILDER_H

#include "ns3/energy-harvester.h"
#include "ns3/energy-source.h"
#include "ns3/object-factory.h"
#include "ns3/wsn-ns3-compat.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** Makes the sensors' energy sources: our battery, or one of ns-3's of the same size. */
class SourceMaker
{
  public:
    /**
     * @param battery for our own, whose size and voltage the others take if they can
     * @param source for the type that is wanted
     * @throws std::invalid_argument if such a source would hang the run
     */
    SourceMaker(const ObjectFactory& battery, const ObjectFactory& source);

    /** @return whether Make() can set the capacity, which its own attributes may forbid */
    bool SetsCapacity() const;

    /** @param joules in place of the battery's */
    Ptr<EnergySource> Make(std::optional<double> joules = {}) const;

    /** @return what its user should know of such a source */
    std::vector<std::string> GetNotes() const;

  private:
    ObjectFactory m_factory;
    std::optional<std::string> m_capacity; //!< the attribute to set
    double m_unit{1};                      //!< the joules in one of its units
    bool m_setsVoltage{false};
};

/** @return the attributes that hold a type's capacity and then its voltage; none if unknown */
std::vector<std::string> ListSizeAttributes(const TypeId& source);

/** @throws std::invalid_argument if the object updates itself at intervals of 0, for ever */
void RefuseZeroInterval(const Object& object);

/** @throws std::invalid_argument if the source cannot take a harvest */
void CheckChargeable(const EnergySource& source);

/**
 * @return the node's source; null if it has none
 * @throws std::invalid_argument if it has several
 */
Ptr<EnergySource> FindEnergySource(const Ptr<Node>& node);

/** @return the node's first harvester; null if it has none */
Ptr<EnergyHarvester> FindHarvester(const Ptr<Node>& node);

// These attach as ns-3's own helpers do, so that the node starts and disposes of the part.
void AddEnergySource(const Ptr<Node>& node, const Ptr<EnergySource>& source);
void AddHarvester(const Ptr<EnergySource>& source, const Ptr<EnergyHarvester>& harvester);

} // namespace ns3::wsn

#endif // WSN_ENERGY_BUILDER_H
