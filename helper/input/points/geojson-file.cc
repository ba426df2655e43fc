// SPDX-License-Identifier: GPL-2.0-only

#include "document.h"
#include "helper/support/quantity.h"
#include "point-formats.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <set>

namespace ns3::wsn
{

namespace
{

using Node = nlohmann::json;

void
CheckBrackets(const TextFile& file)
{
    const std::string& text = file.text;
    std::size_t depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at)
    {
        const char c = text[at];
        quoted = quoted != (c == '"');
        at += quoted && c == '\\' ? 1 : 0;
        if (!quoted && (c == '[' || c == '{'))
        {
            CheckNesting(file, at, ++depth);
        }
        depth -= !quoted && (c == ']' || c == '}') && depth > 0 ? 1 : 0;
    }
}

Node
ParseDocument(const TextFile& file)
{
    CheckDocumentSize(file);
    CheckBrackets(file);
    try
    {
        return Node::parse(file.text);
    }
    catch (const Node::parse_error& error)
    {
        file.Fail(FindLine(file.text, error.byte - 1),
                  error.byte > file.text.size()
                      ? "the JSON ends too early; is the file cut off?"
                      : "the JSON is not valid at " + Quote(file.text.substr(error.byte - 1, 20)));
    }
    catch (const Node::out_of_range&)
    {
        throw std::invalid_argument(Quote(file.path) + " holds a number that is too large");
    }
}

/** @return null unless the node is an object that has this member */
const Node&
GetMember(const Node& node, const char* name)
{
    static const Node none;
    const auto found = node.find(name);
    return found != node.end() ? *found : none;
}

std::string
ToCell(const Node& value)
{
    return value.is_string() ? value.get<std::string>() : value.is_null() ? "" : value.dump();
}

class GeoJsonReader
{
  public:
    explicit GeoJsonReader(const TextFile& file)
        : m_file(file)
    {
    }

    PointList Read(const Node& root)
    {
        const Node& features = root.is_array() ? root : GetMember(root, "features");
        if (features.is_array())
        {
            for (const Node& feature : features)
            {
                AddFeature(feature);
            }
        }
        else
        {
            AddFeature(root);
        }
        m_list.LeaveOut(m_others, "shape", " other than points");
        SetFrame(GetMember(GetMember(root, "crs"), "properties"));
        return std::move(m_list);
    }

  private:
    /** A geometry may also stand alone. */
    void AddFeature(const Node& feature)
    {
        Feature whole{ToCell(GetMember(feature, "id"))};
        const Node& properties = GetMember(feature, "properties");
        for (auto at = properties.begin(); properties.is_object() && at != properties.end(); ++at)
        {
            whole.properties[at.key()] = ToCell(*at);
        }
        const bool wrapped = GetMember(feature, "type") == "Feature";
        m_parts.clear();
        for (std::vector<const Node*> pending{wrapped ? &GetMember(feature, "geometry") : &feature};
             !pending.empty();)
        {
            const Node& geometry = *pending.back();
            pending.pop_back();
            const Node& members = GetMember(geometry, "geometries");
            if (!members.is_array())
            {
                AddGeometry(geometry);
                continue;
            }
            for (auto member = members.rbegin(); member != members.rend(); ++member)
            {
                pending.push_back(&*member);
            }
        }
        m_list.Add(std::move(whole), m_parts);
    }

    void AddGeometry(const Node& geometry)
    {
        static const std::set<std::string> shapes{"LineString",
                                                  "MultiLineString",
                                                  "Polygon",
                                                  "MultiPolygon"};
        const std::string type = ToCell(GetMember(geometry, "type"));
        const Node& coordinates = GetMember(geometry, "coordinates");
        if (type == "Point")
        {
            AddPosition(coordinates);
        }
        else if (type == "MultiPoint" && coordinates.is_array())
        {
            for (const Node& position : coordinates)
            {
                AddPosition(position);
            }
        }
        else if (geometry.is_null() || shapes.count(type) > 0)
        {
            ++m_others;
        }
        else
        {
            throw std::invalid_argument(
                Quote(m_file.path) + " is JSON, but " + Quote(geometry.dump().substr(0, 60)) +
                " is no feature or geometry of GeoJSON; export the points as GeoJSON or CSV");
        }
    }

    void AddPosition(const Node& position)
    {
        if (!position.is_array() || position.size() < 2)
        {
            throw std::invalid_argument(
                AtLine(m_file.path,
                       m_list.points.size() + m_parts.size() + 1,
                       Quote(position.dump()) + " is no pair of coordinates",
                       "point"));
        }
        const auto exceeds = [](const Node& value, double most) {
            return value.is_number() && std::abs(value.get<double>()) > most;
        };
        m_beyondDegrees = m_beyondDegrees || exceeds(position[0], 360) || exceeds(position[1], 90);
        m_parts.push_back({ToCell(position[0]),
                           ToCell(position[1]),
                           position.size() > 2 ? ToCell(position[2]) : ""});
    }

    /** The standard has only degrees, but map programs still write the `crs` of its forerunner. */
    void SetFrame(const Node& crs)
    {
        static const std::set<std::string> degrees{"", "CRS84", "4326", "4979", "4258", "4269"};
        static const std::set<std::string> mercator{"3857", "900913", "102100"};
        std::string name = ToCell(GetMember(crs, crs.contains("code") ? "code" : "name"));
        name = name.empty() && !crs.is_null() ? crs.dump() : name;
        const std::string code = name.substr(name.find_last_of(":/") + 1);
        if (mercator.count(code) > 0)
        {
            m_list.axes = {"x_mercator", "y_mercator", "altitude"};
        }
        else if (degrees.count(code) == 0)
        {
            m_list.doubt = "its coordinates are in the system " + Quote(name);
        }
        else if (m_beyondDegrees)
        {
            m_list.doubt = "its coordinates are too large for a longitude and a latitude";
        }
    }

    const TextFile& m_file;
    PointList m_list{"GeoJSON", {"lon", "lat", "altitude"}};
    std::vector<Coordinates> m_parts; //!< of the present feature
    std::size_t m_others{0};
    bool m_beyondDegrees{false};
};

} // namespace

PointList
ReadGeoJson(const TextFile& file)
{
    return GeoJsonReader(file).Read(ParseDocument(file));
}

} // namespace ns3::wsn
