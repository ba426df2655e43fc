// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/quantity.h"
#include "point-formats.h"
#include "xml-file.h"

#include <boost/algorithm/string/split.hpp>

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @param number of the point in its file */
Coordinates
ReadTuple(const TextFile& file, const std::string& text, std::size_t number)
{
    std::vector<std::string> parts;
    boost::split(parts, text, [](char c) { return c == ','; });
    const auto isOneWord = [](const std::string& part) { return SplitWords(part).size() == 1; };
    if (parts.size() < 2 || parts.size() > 3 || !std::all_of(parts.begin(), parts.end(), isOneWord))
    {
        throw std::invalid_argument(AtLine(
            file.path,
            number,
            Quote(text) + " is not longitude,latitude with decimal points, and perhaps an altitude",
            "point"));
    }
    Coordinates tuple;
    for (std::size_t i = 0; i < parts.size(); ++i)
    {
        tuple[i] = SplitWords(parts[i]).front();
    }
    return tuple;
}

/** @return how many of its shapes are no points */
std::size_t
ReadPlacemark(const TextFile& file,
              const XmlElement& mark,
              const std::string& folder,
              PointList& list)
{
    Feature feature{mark.GetText("@id"), folder};
    if (!mark.GetText("name").empty())
    {
        feature.properties["name"] = mark.GetText("name");
    }
    std::vector<Coordinates> parts;
    std::size_t others = 0;
    for (const XmlElement* element : mark.ListAll())
    {
        const std::string& name = element->name;
        if (name == "Point")
        {
            const std::size_t number = list.points.size() + parts.size() + 1;
            parts.push_back(ReadTuple(file, element->GetText("coordinates"), number));
        }
        else if (name == "Data" || name == "SimpleData")
        {
            feature.properties.emplace(element->GetText("@name"),
                                       name == "Data" ? element->GetText("value") : element->text);
        }
        others +=
            name == "LineString" || name == "Polygon" || name == "Track" || name == "Model" ? 1 : 0;
    }
    list.Add(std::move(feature), parts);
    return std::max<std::size_t>(others, parts.empty() ? 1 : 0);
}

} // namespace

PointList
ReadKml(const TextFile& file, const XmlElement& root)
{
    PointList list{"KML", {"lon", "lat", "altitude"}};
    std::size_t others = 0;
    std::size_t links = 0;
    std::vector<std::pair<const XmlElement*, std::string>> pending{{&root, ""}}; // with its folder
    while (!pending.empty())
    {
        const auto [element, folder] = pending.back();
        pending.pop_back();
        const std::string& name = element->name;
        links += name == "NetworkLink" ? 1 : 0;
        if (name == "Placemark")
        {
            others += ReadPlacemark(file, *element, folder, list);
        }
        else if (element == &root || name == "Document" || name == "Folder")
        {
            const std::string own = element->GetText("name").substr(0, 100);
            for (auto child = element->children.rbegin(); child != element->children.rend();
                 ++child)
            {
                pending.emplace_back(&*child, own.empty() ? folder : own);
            }
        }
    }
    list.LeaveOut(others, "shape", " other than points");
    list.LeaveOut(links, "link", " to other files");
    return list;
}

} // namespace ns3::wsn
