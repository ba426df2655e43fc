// SPDX-License-Identifier: GPL-2.0-only

#include "plot-layout.h"

#include "helper/programs/sweep/grid/value-list.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

/** @return a setting's name for an axis, and for a legend */
std::pair<std::string, std::string>
GetCaptions(const Setting& setting)
{
    static const std::map<std::string, std::pair<std::string, std::string>> names{
        {"sensors", {"sensors N", "N"}},
        {"targets", {"targets M", "M"}},
        {"bandwidth", {"bandwidth W", "W"}},
        {"breachFactor", {"breach factor f", "f"}},
        {"partitioner", {"partitioner", ""}}};
    const auto found = names.find(setting.name);
    if (found != names.end())
    {
        return found->second;
    }
    const std::string name = setting.name.substr(setting.name.rfind(':') + 1);
    return {name, setting.source == Setting::Source::INPUT_FILE ? "" : name};
}

/** @return a value as a reader would write it; a file without the folder that all of them share */
std::string
Show(const Setting& setting, std::size_t place)
{
    const Value& value = setting.values[place];
    if (setting.source != Setting::Source::INPUT_FILE)
    {
        return (value.unit == "s" || value.unit == "bps") && value.text.back() > '9'
                   ? value.text
                   : value.spelling + (value.GetBareNumber() ? value.unit : "");
    }
    const std::string folder = value.spelling.substr(0, value.spelling.rfind('/') + 1);
    const bool shared =
        std::all_of(setting.values.begin(), setting.values.end(), [&](const Value& other) {
            return other.spelling.substr(0, other.spelling.rfind('/') + 1) == folder;
        });
    return value.spelling.substr(shared ? folder.size() : 0);
}

/** @param named whether each value gets the name of its setting */
std::string
Describe(const Axis& axis, std::size_t place, bool named)
{
    std::vector<std::string> words;
    std::string text;
    for (const Setting& setting : axis)
    {
        const std::string name = GetCaptions(setting).second;
        const std::string word =
            (named && !name.empty() ? name + " = " : "") + Show(setting, place);
        if (!named || std::find(words.begin(), words.end(), word) == words.end())
        {
            text.append(text.empty() ? "" : ", ").append(word);
            words.push_back(word);
        }
    }
    return text;
}

/** @return whether the values are distinct quantities of one unit, and so can place marks */
bool
IsScale(const Setting& setting)
{
    std::set<double> numbers;
    return std::all_of(setting.values.begin(), setting.values.end(), [&](const Value& value) {
        return value.number && value.unit == setting.values[0].unit &&
               numbers.insert(*value.number).second;
    });
}

bool
HasNumber(const Axis& axis)
{
    return std::any_of(axis.begin(), axis.end(), [](const Setting& setting) {
        return std::any_of(setting.values.begin(), setting.values.end(), [](const Value& value) {
            return value.number.has_value();
        });
    });
}

bool
Has(const Axis& axis, const std::string& name)
{
    return std::any_of(axis.begin(), axis.end(), [&](const Setting& setting) {
        return setting.name == name;
    });
}

/** Takes the first of the axes that rank highest out of the list. */
template <typename Rank>
std::optional<std::size_t>
TakeBest(std::vector<std::size_t>& axes, const Rank& rank)
{
    const auto best = std::max_element(axes.begin(), axes.end(), [&](std::size_t a, std::size_t b) {
        return rank(a) < rank(b);
    });
    if (best == axes.end() || rank(*best) == 0)
    {
        return std::nullopt;
    }
    const std::size_t axis = *best;
    axes.erase(best);
    return axis;
}

} // namespace

PlotLayout::PlotLayout(const Study& study, const std::string& wish)
    : m_study(study)
{
    for (std::size_t a = 0; a < study.axes.size(); ++a)
    {
        if (GetLength(study.axes[a]) > 1)
        {
            m_panels.push_back(a);
        }
    }
    const std::vector<std::string> names =
        wish.empty() ? std::vector<std::string>() : ValueList(wish).Expand();
    RefuseIf(names.size() > 2, "name the option for x, and at most one more for the curves");
    for (const std::string& name : names)
    {
        std::optional<std::size_t>& role = m_x ? m_curves : m_x;
        role = TakeBest(m_panels, [&](std::size_t a) { return Has(study.axes[a], name) ? 1 : 0; });
        if (!role)
        {
            throw std::invalid_argument(Quote(name) + " is not swept, or has its place already");
        }
    }
    if (m_curves && GetLength(study.axes[*m_curves]) > ErrorPlot::MOST_CURVES)
    {
        throw std::invalid_argument(Quote(names[1]) + " has too many values to tell their curves " +
                                    "apart; the most is " + std::to_string(ErrorPlot::MOST_CURVES));
    }

    constexpr std::size_t FIRST = 1'000'000; // more than any axis is long
    const auto rankForX = [&](std::size_t a) {
        return GetLength(study.axes[a]) + (HasNumber(study.axes[a]) ? FIRST : 0);
    };
    const auto rankForCurves = [&](std::size_t a) {
        const std::size_t length = GetLength(study.axes[a]);
        const std::size_t bonus = Has(study.axes[a], "partitioner") ? FIRST : 0;
        return length <= ErrorPlot::MOST_CURVES ? length + bonus : 0;
    };
    m_x = m_x ? m_x : TakeBest(m_panels, rankForX);
    m_curves = m_curves ? m_curves : TakeBest(m_panels, rankForCurves);
}

uint64_t
PlotLayout::CountPanels() const
{
    uint64_t panels = 1;
    for (const std::size_t a : m_panels)
    {
        panels *= GetLength(m_study.axes[a]);
    }
    return panels;
}

std::vector<double>
PlotLayout::SetUpX(ErrorPlot& plot) const
{
    if (!m_x)
    {
        plot.categories = {""};
        return {0};
    }
    const Axis& axis = m_study.axes[*m_x];
    const auto scale = std::find_if(axis.begin(), axis.end(), IsScale);
    std::string others;
    for (auto setting = axis.begin(); setting != axis.end(); ++setting)
    {
        if (setting != scale)
        {
            others.append(others.empty() ? "" : ", ").append(GetCaptions(*setting).first);
        }
    }
    std::vector<double> xs(GetLength(axis));
    if (scale == axis.end())
    {
        plot.xLabel = others;
        for (std::size_t i = 0; i < xs.size(); ++i)
        {
            xs[i] = static_cast<double>(i);
            plot.categories.push_back(Describe(axis, i, false));
        }
        return xs;
    }

    for (std::size_t i = 0; i < xs.size(); ++i)
    {
        xs[i] = scale->values[i].number.value_or(0);
    }
    const double largest = *std::max_element(xs.begin(), xs.end());
    ShownUnit unit{1, scale->values[0].unit};
    if (unit.name == "s")
    {
        unit = ChooseTimeUnit(largest);
    }
    else if (unit.name == "bps" && largest >= 1e4)
    {
        unit = {1e3, "kbit/s"};
    }
    else if (unit.name == "A" && largest < 1)
    {
        unit = largest < 1e-3 ? ShownUnit{1e-6, "\u00B5A"} : ShownUnit{1e-3, "mA"};
    }
    for (double& x : xs)
    {
        x = ParseNumber(FormatRounded(x / unit.size, 14)); // 5.1e-6 / 1e-6 is not quite 5.1
    }
    plot.xLabel = GetCaptions(*scale).first + (unit.name.empty() ? "" : " (" + unit.name + ")") +
                  (others.empty() ? "" : ", with " + others);
    return xs;
}

ErrorPlot
PlotLayout::MakePlot(const std::function<ErrorPlot::Mark(uint64_t point)>& getMark) const
{
    ErrorPlot plot;
    const std::vector<double> xs = SetUpX(plot);
    plot.legend.resize(m_curves ? GetLength(m_study.axes[*m_curves]) : 1);
    for (std::size_t c = 0; m_curves && c < plot.legend.size(); ++c)
    {
        plot.legend[c] = Describe(m_study.axes[*m_curves], c, true);
    }
    plot.panels.resize(std::min<uint64_t>(CountPanels(), ErrorPlot::MOST_PANELS));
    plot.columns = m_panels.size() > 1 ? GetLength(m_study.axes[m_panels.back()]) : 0;

    const uint64_t points = m_study.CountPoints();
    for (uint64_t point = 0; point < points; ++point)
    {
        const std::vector<std::size_t> places = m_study.Locate(point);
        uint64_t index = 0;
        for (const std::size_t a : m_panels)
        {
            index = index * GetLength(m_study.axes[a]) + places[a];
        }
        if (index >= plot.panels.size())
        {
            continue;
        }
        ErrorPlot::Panel& panel = plot.panels[index];
        for (std::size_t i = 0; panel.curves.empty() && i < m_panels.size(); ++i)
        {
            panel.title += (i > 0 ? ", " : "") +
                           Describe(m_study.axes[m_panels[i]], places[m_panels[i]], true);
        }
        panel.curves.resize(plot.legend.size());
        ErrorPlot::Mark mark = getMark(point);
        mark.x = xs[m_x ? places[*m_x] : 0];
        panel.curves[m_curves ? places[*m_curves] : 0].push_back(mark);
    }
    return plot;
}

} // namespace ns3::wsn
