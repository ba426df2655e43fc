// SPDX-License-Identifier: GPL-2.0-only

#include "point-formats.h"
#include "xml-file.h"

namespace ns3::wsn
{

namespace
{

void
AddWaypoint(const XmlElement& waypoint, const std::string& group, PointList& list)
{
    Feature feature{"", group};
    for (const char* name : {"name", "type"})
    {
        if (!waypoint.GetText(name).empty())
        {
            feature.properties[name] = waypoint.GetText(name);
        }
    }
    for (const XmlElement* extensions : waypoint.List("extensions"))
    {
        for (const XmlElement* field : extensions->ListAll())
        {
            if (field->name[0] != '@' && !field->text.empty())
            {
                feature.properties.emplace(field->name, field->text);
            }
        }
    }
    list.Add(std::move(feature),
             {{waypoint.GetText("@lat"), waypoint.GetText("@lon"), waypoint.GetText("ele")}});
}

} // namespace

PointList
ReadGpx(const TextFile& file, const XmlElement& root)
{
    PointList list{"GPX", {"lat", "lon", "altitude"}};
    for (const XmlElement* waypoint : root.List("wpt"))
    {
        AddWaypoint(*waypoint, "", list);
    }
    const std::vector<const XmlElement*> routes = root.List("rte");
    if (!list.points.empty())
    {
        list.LeaveOut(routes.size(), "route", "");
    }
    else
    {
        for (const XmlElement* route : routes)
        {
            const std::string name = route->GetText("name").substr(0, 100);
            for (const XmlElement* stop : route->List("rtept"))
            {
                AddWaypoint(*stop, name, list);
            }
        }
        list.format += list.points.empty() ? "" : " routes, as it has no waypoints";
    }
    const std::size_t tracks = root.List("trk").size();
    file.RefuseIf(
        list.points.empty() && tracks > 0,
        "has only tracks, which record a way and not places; save the places as waypoints");
    list.LeaveOut(tracks, "track", "");
    return list;
}

} // namespace ns3::wsn
