// SPDX-License-Identifier: GPL-2.0-only

#include "error-plot.h"

#include "gnuplot.h"
#include "helper/support/printable.h"
#include "helper/support/quantity.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

namespace ns3::wsn
{

namespace
{

// Okabe and Ito's palette for color-blind readers, with gray and Tol's wine in place of its yellow.
constexpr const char* STYLES = R"(
set style line 1 linecolor '#0072B2' pointtype 6
set style line 2 linecolor '#D55E00' pointtype 4 dashtype (6,3)
set style line 3 linecolor '#009E73' pointtype 9
set style line 4 linecolor '#000000' pointtype 2 dashtype (2,3)
set style line 5 linecolor '#E69F00' pointtype 13
set style line 6 linecolor '#CC79A7' pointtype 10 dashtype (6,3)
set style line 7 linecolor '#56B4E9' pointtype 7
set style line 8 linecolor '#777777' pointtype 1 dashtype (2,3)
set style line 9 linecolor '#882255' pointtype 5
set for [i=1:9] style line i linewidth 1.4
set border 3
set tics nomirror out scale 0.6
set xtics offset 0, 0.25
set grid ytics linetype 1 linecolor '#E4E4E4'
set errorbars 0.8
# Each error bar blanks out a disc of this size. One that rounds to 0 makes an invalid SVG.
set pointintervalbox 0.02
)";

// Lengths are in inches, for type of 9 points.
constexpr double LETTER = 0.072;
constexpr double LINE = 0.18;

/** @return a gnuplot string that shows the text, shortened in the middle if it is too long */
std::string
Label(const std::string& text, double room)
{
    return QuoteLabel(text, static_cast<std::size_t>(room / LETTER));
}

std::string
Number(const std::optional<double>& value)
{
    return value ? FormatNumber(*value) : "NaN";
}

std::string
Rough(double value)
{
    return FormatNumber(std::round(value * 1000) / 1000);
}

double
MeasureLongest(const std::vector<std::string>& texts)
{
    std::size_t longest = 0;
    for (const std::string& text : texts)
    {
        longest = std::max(longest, CountCharacters(text));
    }
    return static_cast<double>(longest) * LETTER;
}

std::size_t
DivideUp(std::size_t count, std::size_t size)
{
    return (count + size - 1) / size;
}

/** Writes the script of one plot. */
class ScriptWriter
{
  public:
    explicit ScriptWriter(const ErrorPlot& plot)
        : m_plot(plot),
          m_columns(ChooseColumns(plot)),
          m_rows(DivideUp(plot.panels.size(), m_columns))
    {
        for (const ErrorPlot::Panel& panel : plot.panels)
        {
            for (const std::vector<ErrorPlot::Mark>& curve : panel.curves)
            {
                for (const ErrorPlot::Mark& mark : curve)
                {
                    m_xs.insert(mark.x);
                    m_footHeight = mark.ringed && mark.mean ? LINE : m_footHeight;
                    m_top = std::max(m_top, mark.mean.value_or(0) + mark.margin.value_or(0));
                }
            }
        }

        // The tics of a large or tiny range need more room than those of a rate.
        const double magnitude = m_top > 0 ? std::floor(std::log10(m_top)) : 0;
        m_left =
            0.72 + 1.1 * LETTER * std::clamp(std::max(magnitude - 3, -1 - magnitude), 0.0, 4.0);

        // 3.5 and 7 inches are the widths of one column and of two, in most journals.
        const auto categories = static_cast<double>(plot.categories.size());
        const double crowd = categories * (MeasureLongest(plot.categories) + LETTER);
        const bool wide = m_columns > 1 || crowd > 2.7 || MeasureLongest(plot.legend) > 2.6 ||
                          plot.legend.size() > 6;
        m_width = wide ? 7 : 3.5;
        m_panelWidth = (m_width - m_left - RIGHT + GAP) / static_cast<double>(m_columns) - GAP;
        m_slanted = crowd > m_panelWidth;
        const double entry = std::min(MeasureLongest(plot.legend), m_width - 1) + 0.85;
        m_legendRows = DivideUp(plot.legend.size(), static_cast<std::size_t>(m_width / entry));
        m_legendHeight =
            plot.legend[0].empty() ? 0 : LINE * static_cast<double>(m_legendRows) + 0.05;
        m_titleHeight = plot.panels.size() > 1 ? 0.32 : 0.12;
        m_panelHeight = std::min({m_rows > 1 ? 1.7 : 2.3,
                                  (m_rows > 1 ? 0.8 : 1.1) * m_panelWidth,
                                  8.2 / static_cast<double>(m_rows) - 0.57});
        m_panelHeight = std::max(m_panelHeight, 0.9);
        m_ticsHeight =
            0.25 + (m_slanted ? 0.6 * std::min(MeasureLongest(plot.categories), SLANTED) : 0);
        m_height =
            m_legendHeight + 0.28 + m_footHeight + static_cast<double>(m_rows) * GetRowHeight();
    }

    std::string Write(const std::string& name, bool pdf) const
    {
        std::string script = "# Draws " + name + ".svg" + (pdf ? " and " + name + ".pdf" : "") +
                             ": gnuplot " + name +
                             ".gp\n# The next sweep in this folder replaces it, so edit a copy.\n";
        for (const std::string& remark : m_plot.remarks)
        {
            // The period keeps a last backslash from joining the next line to the comment.
            script += "# " + MakePrintable(remark) + ".\n";
        }
        script += WriteData() + "\nset encoding utf8" + STYLES + WriteAxes() +
                  "\ndo for [format in '" + (pdf ? "svg pdf" : "svg") +
                  "'] {\n"
                  "if (format eq 'svg') {\n    set terminal svg size " +
                  Rough(96 * m_width) + "," + Rough(std::round(96 * m_height)) +
                  " font 'sans-serif,12' background 'white' noenhanced\n    set pointsize 0.65\n"
                  "    ring = 1.4\n}";
        if (pdf)
        {
            script += " else {\n    set terminal pdfcairo size " + Rough(m_width) + "in," +
                      Rough(m_height) +
                      "in font 'sans-serif,9' fontscale 0.7 noenhanced\n    set pointsize 0.45\n"
                      "    ring = 1\n}";
        }
        script += "\nset output '" + name + ".' . format\nset multiplot\n" + WriteFrame();
        for (std::size_t p = 0; p < m_plot.panels.size(); ++p)
        {
            script += WritePanel(p);
        }
        return script + "unset multiplot\nunset output\n}\n";
    }

  private:
    static constexpr double RIGHT = 0.16;
    static constexpr double GAP = 0.25;
    static constexpr double SLANTED = 1.6; //!< the longest that a slanted label may be

    static std::size_t ChooseColumns(const ErrorPlot& plot)
    {
        const std::size_t panels = plot.panels.size();
        if (plot.columns >= 2 && plot.columns <= 4 && DivideUp(panels, plot.columns) <= 4)
        {
            return plot.columns;
        }
        if (panels > 12)
        {
            return 4;
        }
        return panels == 4 ? 2 : std::min<std::size_t>(panels, 3);
    }

    double GetRowHeight() const
    {
        return m_titleHeight + m_panelHeight + m_ticsHeight;
    }

    static std::string NameBlock(std::size_t panel, std::size_t curve)
    {
        return "$panel" + std::to_string(panel + 1) + "_curve" + std::to_string(curve + 1);
    }

    static std::string NameRings(std::size_t panel)
    {
        return "$panel" + std::to_string(panel + 1) + "_rings";
    }

    /** Categories have no order to join, and room to stand side by side. */
    double GetShift(std::size_t curve) const
    {
        const auto places = static_cast<double>(m_plot.legend.size() + 1);
        return m_plot.categories.empty() ? 0
                                         : 0.5 * (static_cast<double>(curve + 1) / places - 0.5);
    }

    /** @return a line for each ring of a panel, with its place */
    std::string ListRings(std::size_t panel) const
    {
        std::string lines;
        for (std::size_t c = 0; c < m_plot.legend.size(); ++c)
        {
            for (const ErrorPlot::Mark& mark : m_plot.panels[panel].curves[c])
            {
                if (mark.ringed && mark.mean)
                {
                    lines += Number(mark.x + GetShift(c)) + " " + Number(mark.mean) + "\n";
                }
            }
        }
        return lines;
    }

    std::string WriteData() const
    {
        std::string text = "\n# The columns are x, the mean, and half the width of its interval.\n";
        for (std::size_t p = 0; p < m_plot.panels.size(); ++p)
        {
            for (std::size_t c = 0; c < m_plot.legend.size(); ++c)
            {
                std::vector<ErrorPlot::Mark> marks = m_plot.panels[p].curves[c];
                std::sort(marks.begin(), marks.end(), [](const auto& a, const auto& b) {
                    return a.x < b.x;
                });
                text += NameBlock(p, c) + " << END\n";
                for (const ErrorPlot::Mark& mark : marks)
                {
                    text +=
                        Number(mark.x) + " " + Number(mark.mean) + " " + Number(mark.margin) + "\n";
                }
                text += "END\n";
            }
            if (const std::string rings = ListRings(p); !rings.empty())
            {
                text += NameRings(p) + " << END\n" + rings + "END\n";
            }
        }
        return text;
    }

    std::string WriteCategories() const
    {
        const std::size_t count = m_plot.categories.size();
        const std::size_t step = DivideUp(count, static_cast<std::size_t>(m_panelWidth / 0.22));
        std::string tics;
        for (std::size_t i = 0; i < count; i += step)
        {
            const std::string label = Label(m_plot.categories[i], m_slanted ? SLANTED : m_width);
            tics += (i > 0 ? ", " : "") + MakeTic(label, i);
        }
        return "set xrange [-0.5:" + std::to_string(count - 1) + ".5]\nset xtics (" + tics + ")" +
               (m_slanted ? " rotate by 35 right" : "") + "\n";
    }

    /** Values such as 1, 10, 100 and 1000 get a logarithmic axis, and a few get a tic each. */
    std::string WriteNumbers() const
    {
        const std::vector<double> xs(m_xs.begin(), m_xs.end());
        const bool logarithmic = xs.size() > 2 && xs[0] > 0 && xs.back() >= 30 * xs[0] &&
                                 xs[(xs.size() - 1) / 2] <= xs.back() / 5;
        const auto place = [&](double x) { return logarithmic ? std::log(x) : x; };
        const double span = xs.size() > 1 ? place(xs.back()) - place(xs[0]) : 1;
        const double pad = 0.05 * span;
        std::string tics;
        bool roomy = true;
        for (std::size_t i = 0; i < xs.size(); ++i)
        {
            tics += (i > 0 ? ", " : "") + Number(xs[i]);
            const auto letters =
                static_cast<double>(std::min<std::size_t>(Number(xs[i]).size(), 7));
            roomy =
                roomy && (i == 0 || (place(xs[i]) - place(xs[i - 1])) / span * m_panelWidth / 1.1 >=
                                        (letters + 0.5) * LETTER);
        }
        std::string text =
            logarithmic ? "set logscale x\nset xrange [" + Number(xs[0] / std::exp(pad)) + ":" +
                              Number(xs.back() * std::exp(pad))
                        : "set xrange [" + Number(xs[0] - pad) + ":" + Number(xs.back() + pad);
        text += "]\nset format x '%g'\n";
        if (roomy || !logarithmic)
        {
            const double most = std::min(8.0, m_panelWidth / 0.42);
            text += "set xtics " + (roomy ? "(" + tics + ")" : ChooseStep(span, most)) + "\n";
        }
        return text;
    }

    /** @return the least round step that cuts the span into no more than that many parts */
    static std::string ChooseStep(double span, double parts)
    {
        const double exponent = std::floor(std::log10(span / parts));
        const std::array<double, 4> factors{1, 2, 5, 10};
        const double least = span / parts / std::pow(10, exponent);
        return Number(*std::lower_bound(factors.begin(), factors.end() - 1, least)) + "e" +
               Number(exponent);
    }

    std::string WriteAxes() const
    {
        const double top = m_top > 0 ? 1.06 * m_top : 1;
        return (m_plot.categories.empty() ? WriteNumbers() : WriteCategories()) +
               "set yrange [0:" + Number(top) + "]\nset ytics " +
               ChooseStep(top, m_panelHeight / 0.26) + "\n";
    }

    /** The legend and the labels of the axes, which are drawn with the first panel. */
    std::string WriteFrame() const
    {
        const std::string middle = Rough((m_width + m_left - RIGHT) / 2 / m_width);
        const double plots =
            m_height - m_legendHeight - m_titleHeight + 0.28 + m_footHeight + m_ticsHeight;
        const std::string foot =
            m_footHeight > 0
                ? "set label 3 " + QuoteForGnuplot("Ringed: " + m_plot.ringMeaning) +
                      " at screen 0.5, " + Rough(0.11 / m_height) + " center textcolor '#444444'\n"
                : "";
        return foot + "set label 1 " + Label(m_plot.xLabel, m_width - m_left) + " at screen " +
               middle + ", " + Rough((0.14 + m_footHeight) / m_height) + " center\nset label 2 " +
               Label(m_plot.yLabel, 4) + " at screen " + Rough(0.13 / m_width) + ", " +
               Rough(plots / 2 / m_height) + " center rotate by 90\nset key at screen 0.5, " +
               Rough(1 - 0.04 / m_height) + " center top vertical maxrows " +
               std::to_string(m_legendRows) + " Left reverse samplen 3 width 1.5\n";
    }

    std::string WritePanel(std::size_t p) const
    {
        const std::size_t row = p / m_columns;
        const double left = m_left + static_cast<double>(p % m_columns) * (m_panelWidth + GAP);
        const double top =
            m_height - m_legendHeight - m_titleHeight - static_cast<double>(row) * GetRowHeight();
        std::string text =
            "\nset margins at screen " + Rough(left / m_width) + ", at screen " +
            Rough((left + m_panelWidth) / m_width) + ", at screen " +
            Rough((top - m_panelHeight) / m_height) + ", at screen " + Rough(top / m_height) +
            "\nset format y '" + (p % m_columns == 0 ? "%g" : "") + "'\nset title " +
            Label(m_plot.panels[p].title, m_panelWidth + GAP) + " offset 0, -0.6\nplot ";
        const std::size_t curves = m_plot.legend.size();
        const bool lines = m_plot.categories.empty();
        for (std::size_t c = 0; c < curves; ++c)
        {
            const std::string data = NameBlock(p, c) + " using " +
                                     (lines ? "1" : "($1 + " + Rough(GetShift(c)) + ")") + ":($2)";
            const std::string style = " linestyle " + std::to_string(c + 1);
            text.append(c > 0 ? ", \\\n     " : "")
                .append(data)
                .append(":3 with yerrorbars")
                .append(style);
            text.append(" dashtype solid pointtype -1 notitle, \\\n     ").append(data);
            text.append(lines ? " with linespoints" : " with points").append(style);
            text.append(" title ").append(Label(m_plot.legend[c], m_width - 1));
        }
        if (!ListRings(p).empty())
        {
            text += ", \\\n     " + NameRings(p) +
                    " using 1:2 with points pointtype 6 pointsize ring linecolor '#444444' notitle";
        }
        return text + (p == 0 ? "\nunset key\nunset label\n" : "\n");
    }

    const ErrorPlot& m_plot;
    std::size_t m_columns;
    std::size_t m_rows;
    std::set<double> m_xs;
    double m_top{0}; //!< of the highest error bar
    double m_left{}; //!< the margin, which holds the y axis
    double m_width{};
    double m_height{};
    double m_panelWidth{};
    double m_panelHeight{};
    double m_titleHeight{};
    double m_ticsHeight{};
    double m_legendHeight{};
    double m_footHeight{};
    std::size_t m_legendRows{};
    bool m_slanted{};
};

} // namespace

Drawing
Draw(const ErrorPlot& plot, OutputFolder& folder, const std::string& path)
{
    const std::string name = std::filesystem::path(path).filename();
    const ScriptWriter writer(plot);
    return FigureFiles(folder, path).Draw(writer.Write(name, false), writer.Write(name, true));
}

} // namespace ns3::wsn
