// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_HTML_H
#define WSN_HTML_H

#include <string>
#include <vector>

namespace ns3::wsn
{

/** Rows of text under a header. */
struct TextTable
{
    std::vector<std::string> header;
    std::vector<std::vector<std::string>> rows;
    std::size_t labels{}; //!< how many columns, from the left, hold words and not figures
};

/** @return the table in columns, for a terminal */
std::string ToPlainText(const TextTable& table);

/** A page that needs no other file. All that it is given is shown as text, never as markup. */
class HtmlPage
{
  public:
    explicit HtmlPage(const std::string& title);

    void AddHeading(const std::string& text);
    void AddParagraph(const std::string& text);

    /** Adds paragraphs that stand out; nothing if there are none. */
    void AddWarnings(const std::vector<std::string>& texts);

    /** A long table scrolls in a box of its own. */
    void AddTable(const TextTable& table);

    /** @param svg the content of an SVG file */
    void AddFigure(const std::string& svg,
                   const std::string& description,
                   const std::string& caption);

    std::string GetText() const;

  private:
    std::string m_title;
    std::string m_body;
};

} // namespace ns3::wsn

#endif // WSN_HTML_H
