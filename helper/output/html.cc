// SPDX-License-Identifier: GPL-2.0-only

#include "html.h"

#include "helper/support/printable.h"

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>

#include <algorithm>

namespace ns3::wsn
{

namespace
{

// The policy has the browser refuse any script, and any request.
constexpr const char* HEAD = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<style>
body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: white;
       max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc; }
p, figcaption { overflow-wrap: anywhere; }
figure { margin: 1rem 0; }
figcaption { font-size: 0.875rem; color: #444; }
img { zoom: 1.25; max-width: 100%; }
.warnings { background: #fff6e0; border-left: 4px solid #e69f00; padding: 0.1rem 1rem; }
.table { max-height: 30rem; overflow: auto; margin: 1rem 0; width: fit-content; max-width: 100%; }
table { border-collapse: collapse; font-size: 0.875rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.2rem 0.7rem; text-align: left; vertical-align: top; }
td { overflow-wrap: break-word; max-width: 32rem; }
th { position: sticky; top: 0; background: #e8e8e8; }
tr:nth-child(even) { background: #f6f6f6; }
.figure { text-align: right; white-space: nowrap; }
@media print { .table { max-height: none; } figure { break-inside: avoid; } }
</style>
)";

std::string
Escape(const std::string& text)
{
    std::string escaped;
    for (const char character : MakePrintable(text))
    {
        if (std::string_view("&<>\"'").find(character) == std::string_view::npos)
        {
            escaped += character;
        }
        else
        {
            escaped += "&#" + std::to_string(character) + ";";
        }
    }
    return escaped;
}

std::string
Wrap(const std::string& tag, const std::string& text)
{
    return "<" + tag + ">" + Escape(text) + "</" + tag + ">\n";
}

std::string
MakeRow(const std::string& tag, const std::vector<std::string>& cells, std::size_t labels)
{
    std::string row = "<tr>";
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        row.append("<" + tag).append(i < labels ? ">" : R"( class="figure">)");
        row.append(Escape(cells[i])).append("</" + tag + ">");
    }
    return row + "</tr>\n";
}

std::string
ToBase64(const std::string& bytes)
{
    namespace it = boost::archive::iterators;
    using Encoder = it::base64_from_binary<it::transform_width<const char*, 6, 8>>;
    return std::string(Encoder(bytes.data()), Encoder(bytes.data() + bytes.size())) +
           std::string((3 - bytes.size() % 3) % 3, '=');
}

} // namespace

std::string
ToPlainText(const TextTable& table)
{
    std::vector<std::vector<std::string>> rows{table.header};
    rows.insert(rows.end(), table.rows.begin(), table.rows.end());
    std::vector<std::size_t> widths(table.header.size());
    for (const std::vector<std::string>& row : rows)
    {
        for (std::size_t i = 0; i < row.size(); ++i)
        {
            widths[i] = std::max(widths[i], CountCharacters(row[i]));
        }
    }
    std::string text;
    for (const std::vector<std::string>& row : rows)
    {
        for (std::size_t i = 0; i < row.size(); ++i)
        {
            const std::string padding(widths[i] - CountCharacters(row[i]), ' ');
            text.append(i > 0 ? "  " : "")
                .append(i < table.labels ? row[i] + padding : padding + row[i]);
        }
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

HtmlPage::HtmlPage(const std::string& title)
    : m_title(title),
      m_body(Wrap("h1", title))
{
}

void
HtmlPage::AddHeading(const std::string& text)
{
    m_body += Wrap("h2", text);
}

void
HtmlPage::AddParagraph(const std::string& text)
{
    m_body += Wrap("p", text);
}

void
HtmlPage::AddWarnings(const std::vector<std::string>& texts)
{
    if (texts.empty())
    {
        return;
    }
    m_body += "<div class=\"warnings\">\n";
    for (const std::string& text : texts)
    {
        AddParagraph(text);
    }
    m_body += "</div>\n";
}

void
HtmlPage::AddTable(const TextTable& table)
{
    m_body += "<div class=\"table\"><table>\n" + MakeRow("th", table.header, table.labels);
    for (const std::vector<std::string>& row : table.rows)
    {
        m_body += MakeRow("td", row, table.labels);
    }
    m_body += "</table></div>\n";
}

void
HtmlPage::AddFigure(const std::string& svg,
                    const std::string& description,
                    const std::string& caption)
{
    // As an image, an SVG can run nothing, and its ids cannot clash with another's.
    m_body += "<figure>\n<img alt=\"" + Escape(description) +
              R"(" src="data:image/svg+xml;base64,)" + ToBase64(svg) + "\">\n" +
              Wrap("figcaption", caption) + "</figure>\n";
}

std::string
HtmlPage::GetText() const
{
    return HEAD + Wrap("title", m_title) + "</head>\n<body>\n" + m_body + "</body>\n</html>\n";
}

} // namespace ns3::wsn
