// SPDX-License-Identifier: GPL-2.0-only

#include "point-table.h"

#include "document.h"
#include "helper/input/id-list.h"
#include "helper/input/sites/site-columns.h"
#include "helper/support/printable.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "point-formats.h"
#include "xml-file.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <set>

namespace ns3::wsn
{

namespace
{

/** Each point of a feature repeats its cells, so a small file could make a huge table. */
constexpr std::size_t LONGEST_CELL = 250;

std::optional<PointList>
ListPoints(TextFile& file)
{
    if (IsJson(file))
    {
        return ReadGeoJson(file);
    }
    if (IsXml(file))
    {
        const XmlElement root = ReadXml(file);
        const auto read = root.name == "gpx"       ? ReadGpx
                          : root.name == "kml"     ? ReadKml
                          : root.name == "simconf" ? ReadCooja
                                                   : nullptr;
        if (read == nullptr)
        {
            throw std::invalid_argument(
                Quote(file.path) + " is XML with the root " + Quote(root.name) +
                ", and not GPX, KML or a Cooja simulation; export the table as CSV");
        }
        return read(file, root);
    }
    const auto read = IsTsplib(file) ? ReadTsplib : IsNs2(file) ? ReadNs2 : nullptr;
    if (read == nullptr)
    {
        return std::nullopt;
    }
    file.ChooseLines();
    PointList list = read(file);
    if (!list.points.empty())
    {
        file.options.lines.reset(); // they have had their effect
        file.start = 0;
    }
    return list;
}

std::string_view
GetProperty(const ListedPoint& point, const std::string& name)
{
    const auto found = point.feature->properties.find(name);
    return found != point.feature->properties.end() ? found->second : std::string_view();
}

/** A name may be wrapped in its file. */
std::string
ToOneLine(std::string_view text)
{
    std::string line;
    for (const std::string_view piece : SplitWords(text, "\t\r\n"))
    {
        line.append(TrimPadding(piece)).append(TrimPadding(piece).empty() ? "" : " ");
    }
    return std::string(TrimPadding(line));
}

/** Lays out the points that the file's options choose, and keeps the places of the others. */
class PointTabulator
{
  public:
    PointTabulator(const TextFile& file, const PointList& list)
        : m_file(file),
          m_list(list)
    {
        std::set<std::string> names;
        for (std::size_t i = 0; i < list.points.size(); ++i)
        {
            if (file.options.TakesLine(i + 1))
            {
                m_chosen.push_back(i);
            }
        }
        for (const std::size_t i : m_chosen)
        {
            if (list.points[i].part > 1 && i != m_chosen.front())
            {
                continue;
            }
            for (const auto& property : list.points[i].feature->properties)
            {
                names.insert(property.first);
            }
        }
        m_properties = ColumnNames(names.begin(), names.end());
        ChooseQuantities();
        ChooseIds();
    }

    ColumnNames ListColumns() const
    {
        // An altitude that says nothing need not be noted as ignored.
        const bool level = std::all_of(m_chosen.begin(), m_chosen.end(), [&](std::size_t i) {
            return m_list.points[i].coordinates[2].find_first_not_of("0.") == std::string::npos;
        });
        ColumnNames columns{ColumnName("id"),
                            ColumnName(m_list.axes[0]),
                            ColumnName(m_list.axes[1]),
                            ColumnName(m_list.axes[2])};
        columns.back().typed.resize(level ? 0 : columns.back().typed.size());
        for (const std::size_t property : m_quantities)
        {
            columns.push_back(m_properties[property]);
        }
        return columns;
    }

    std::string WriteRows() const
    {
        std::string text(m_chosen.empty() ? m_list.points.size() : m_chosen.front(), '\n');
        for (std::size_t row = 0; row < m_chosen.size(); ++row)
        {
            const ListedPoint& point = m_list.points[m_chosen[row]];
            AppendCell(text,
                       m_ids.GetCount() > 0 ? m_ids.GetIds()[row]
                                            : std::to_string(m_chosen[row] + 1));
            for (const std::string& coordinate : point.coordinates)
            {
                AppendCell(text, coordinate);
            }
            for (const std::size_t property : m_quantities)
            {
                AppendCell(text, GetProperty(point, m_properties[property].typed));
            }
            text.back() = '\n';
        }
        return text.append(m_chosen.empty() ? 0 : m_list.points.size() - m_chosen.back() - 1, '\n');
    }

    /** @return where the ids come from, and which properties are of no use */
    std::string DescribeProperties() const
    {
        constexpr std::size_t MOST_SHOWN = 8;
        std::vector<std::string> unused;
        for (std::size_t i = 0; i < m_properties.size() && unused.size() <= MOST_SHOWN; ++i)
        {
            if (i != m_idProperty && std::count(m_quantities.begin(), m_quantities.end(), i) == 0)
            {
                unused.push_back(unused.size() < MOST_SHOWN ? Quote(m_properties[i].typed)
                                                            : "and more");
            }
        }
        const std::string ids =
            m_idProperty           ? "; the id is " + Quote(m_properties[*m_idProperty].typed)
            : m_ids.GetCount() > 0 ? ""
                                   : "; they are numbered, as not each has a name of its own";
        return ids + (unused.empty()
                          ? ""
                          : "; these properties are ignored: " + boost::join(unused, ", "));
    }

  private:
    static void AppendCell(std::string& text, std::string_view cell)
    {
        text += '"';
        for (const char c :
             cell.size() <= LONGEST_CELL ? ToOneLine(cell) : Quote(cell)) // which is no number
        {
            text.append(c == '"' ? 2 : 1, c);
        }
        text += "\",";
    }

    /** Both kinds of file get the same columns, so that one --sensorColumns fits either. */
    void ChooseQuantities()
    {
        const SiteColumns at = MatchSiteColumns(m_properties, "target");
        std::vector<ColumnIndex> wanted{at.z, at.battery, at.range, at.area};
        wanted.insert(wanted.end(), at.own.begin(), at.own.end());
        wanted.insert(wanted.end(), {at.weight, at.need});
        for (const ColumnIndex& property : wanted)
        {
            if (property)
            {
                m_quantities.push_back(*property);
            }
        }
    }

    /** @return whether name(point) gives each point an id of its own */
    template <typename Name>
    bool TryIds(const Name& name)
    {
        IdList ids;
        for (const std::size_t i : m_chosen)
        {
            const ListedPoint& point = m_list.points[i];
            const std::string id = ToOneLine(name(point).substr(0, 4 * LONGEST_CELL));
            const std::string part = point.part > 0 ? "-" + std::to_string(point.part) : "";
            if (id.empty() || id.size() + part.size() > LONGEST_CELL ||
                !ids.Add(id + part, i + 1).second)
            {
                return false;
            }
        }
        m_ids = std::move(ids);
        return true;
    }

    void ChooseIds()
    {
        for (const std::string& spelling : SpellId(m_file.kind))
        {
            const ColumnIndex found = FindColumn(m_properties, {spelling});
            if (found && TryIds([&](const ListedPoint& point) {
                    return GetProperty(point, m_properties[*found].typed);
                }))
            {
                m_idProperty = found;
                return;
            }
        }
        TryIds([](const ListedPoint& point) { return std::string_view(point.feature->id); });
    }

    const TextFile& m_file;
    const PointList& m_list;
    std::vector<std::size_t> m_chosen;
    ColumnNames m_properties;
    std::vector<std::size_t> m_quantities; //!< the properties that become columns
    ColumnIndex m_idProperty;
    IdList m_ids; //!< empty if the points are numbered
};

/** A property may say whether a point is a sensor or a target. */
std::string
FindGroup(const ListedPoint& point)
{
    const auto role = std::find_if(point.feature->properties.begin(),
                                   point.feature->properties.end(),
                                   [](const auto& property) {
                                       return IsRole(property.second) && property.first != "name" &&
                                              property.first != "id";
                                   });
    return role != point.feature->properties.end() ? role->second : point.feature->group;
}

void
RefuseUnknownAxes(const TextFile& file, const PointList& list, const ColumnNames& columns)
{
    const auto suggest = [&](const char* x, const char* y) {
        return SuggestSiteColumns(file, columns, MatchSiteColumns(columns, "target"), x, y);
    };
    file.RefuseIf(
        !list.doubt.empty() && file.options.columns.empty(),
        "is " + list.format + ", but " + list.doubt + "; give " + suggest("x_m", "y_m") +
            " if they are meters on the ground, as in UTM, or in place of x_m,y_m x_ft,y_ft for "
            "feet, x_mercator,y_mercator for Web Mercator, and lon,lat or lat,lon for degrees");
}

} // namespace

void
PointList::Add(Feature feature, const std::vector<Coordinates>& parts)
{
    const auto shared = std::make_shared<const Feature>(std::move(feature));
    for (std::size_t i = 0; i < parts.size(); ++i)
    {
        points.push_back({shared, parts[i], parts.size() > 1 ? i + 1 : 0});
    }
}

void
PointList::LeaveOut(std::size_t count, const std::string& noun, const std::string& why)
{
    if (count > 0)
    {
        remarks.push_back("this leaves out " + CountOf(count, noun) + why);
    }
}

TableLayout
PointTable::LayOut(const TextFile& file) const
{
    TextLine rest = file.GetChosenLines();
    TableLayout layout{',', {}, columns.size(), columns, 0, {}, true};
    TakeLine(rest, layout.first);
    if (!file.options.columns.empty())
    {
        layout.Name(file.options.columns);
    }
    return layout;
}

std::optional<PointTable>
TabulatePoints(TextFile& file)
{
    const std::optional<PointList> list = ListPoints(file);
    if (!list)
    {
        return std::nullopt;
    }
    std::string remarks;
    for (const std::string& remark : list->remarks)
    {
        remarks += "; " + remark;
    }
    const std::string opening = Quote(file.path) + " is read as " + list->format + ", with ";
    RefuseIf(list->points.empty(),
             opening + "no points" +
                 (file.options.lines ? " in " + file.SpellLines(file.options.lines) : remarks));
    const PointTabulator tabulator(file, *list);
    PointTable table{tabulator.ListColumns(), {}};
    std::vector<std::string> names;
    for (const ColumnName& column : table.columns)
    {
        names.push_back(column.typed.empty() ? column.name
                                             : Shorten(MakePrintable(column.typed), 40));
    }
    const std::string contents =
        opening + CountOf(list->points.size(), "point") + " in the columns " + FormatColumns(names);
    RefuseIf(file.options.columns.size() > names.size(),
             contents + ", and " + file.SpellColumns() + " names more than those");
    RefuseUnknownAxes(file, *list, table.columns);
    for (const ListedPoint& point : list->points)
    {
        table.groups.push_back(point.part > 1 ? table.groups.back() : FindGroup(point));
    }
    file.notes.push_back(contents + tabulator.DescribeProperties() + remarks);
    file.text = tabulator.WriteRows();
    file.unit = "point";
    return table;
}

} // namespace ns3::wsn
