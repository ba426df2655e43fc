// SPDX-License-Identifier: GPL-2.0-only

#include "point-formats.h"
#include "xml-file.h"

#include <boost/algorithm/string/predicate.hpp>

namespace ns3::wsn
{

namespace
{

/** Each of a mote's interfaces has the name of a Java class as its text. */
void
AddMote(const TextFile& file, const XmlElement& mote, const std::string& type, PointList& list)
{
    Feature feature{"", type};
    Coordinates coordinates;
    for (const XmlElement* interface : mote.List("interface_config"))
    {
        if (boost::ends_with(interface->text, "ID"))
        {
            feature.id = interface->GetText("id");
        }
        if (boost::ends_with(interface->text, "Position"))
        {
            const std::vector<const XmlElement*> pos = interface->List("pos");
            const auto read = [&](const std::string& axis) {
                return pos.empty() ? interface->GetText(axis) : pos.front()->GetText("@" + axis);
            };
            coordinates = {read("x"), read("y"), read("z").empty() ? "0" : read("z")};
        }
    }
    if (coordinates[2].empty())
    {
        throw std::invalid_argument(
            AtLine(file.path, list.points.size() + 1, "this mote has no position", "point"));
    }
    list.Add(std::move(feature), {coordinates});
}

} // namespace

PointList
ReadCooja(const TextFile& file, const XmlElement& root)
{
    PointList list{"a Cooja simulation", {"x_m", "y_m", "z"}};
    for (const XmlElement* simulation : root.List("simulation"))
    {
        // A mote either lies within its type, or names it.
        std::map<std::string, std::string> types;
        for (const XmlElement* type : simulation->List("motetype"))
        {
            const std::string& description = types[type->GetText("identifier")] =
                type->GetText("description").substr(0, 100);
            for (const XmlElement* mote : type->List("mote"))
            {
                AddMote(file, *mote, description, list);
            }
        }
        for (const XmlElement* mote : simulation->List("mote"))
        {
            AddMote(file, *mote, types[mote->GetText("motetype_identifier")], list);
        }
    }
    list.remarks.emplace_back(
        "its radio settings are not read, and a sink counts as any other mote");
    return list;
}

} // namespace ns3::wsn
