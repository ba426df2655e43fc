// SPDX-License-Identifier: GPL-2.0-only

#include "xml-file.h"

#include "document.h"
#include "helper/support/printable.h"
#include "helper/support/quantity.h"

#include <boost/algorithm/string/trim.hpp>
#include <boost/property_tree/xml_parser.hpp>

#include <sstream>
#include <utility>

namespace ns3::wsn
{

namespace
{

namespace pt = boost::property_tree;

/**
 * Boost's reader recurses without a limit, and lets any tag close any other. This goes through the
 * tags first, and refuses whatever the two might cut up differently.
 */
class TagChecker
{
  public:
    explicit TagChecker(const TextFile& file)
        : m_file(file),
          m_text(file.text)
    {
    }

    void Check()
    {
        while ((m_at = m_text.find('<', m_at)) != std::string_view::npos)
        {
            if (!Skip("<!--", "-->") && !Skip("<![CDATA[", "]]>") && !Skip("<?", "?>"))
            {
                m_text.substr(m_at, 2) == "<!" ? CheckDoctype() : CheckTag();
            }
        }
        if (!m_open.empty())
        {
            m_at = m_open.back().data() - m_text.data();
            Fail("the element " + Quote(m_open.back()) + " is never closed; is the file cut off?");
        }
    }

  private:
    [[noreturn]] void Fail(const std::string& why) const
    {
        m_file.Fail(FindLine(m_text, m_at), "read as XML, " + why);
    }

    bool Skip(std::string_view start, std::string_view end)
    {
        if (m_text.substr(m_at, start.size()) != start)
        {
            return false;
        }
        const std::size_t found = m_text.find(end, m_at + start.size());
        if (found == std::string_view::npos)
        {
            Fail(Quote(start) + " is never closed; is the file cut off?");
        }
        m_at = found + end.size();
        return true;
    }

    void CheckDoctype()
    {
        if (m_text.substr(m_at, m_text.find('>', m_at) - m_at).find('[') != std::string_view::npos)
        {
            Fail("this declares entities or the like, which are not read; remove the DOCTYPE");
        }
        Skip("<!", ">");
    }

    /** @return the place of the tag's >, which is not within the value of an attribute */
    std::size_t FindEnd(std::size_t from) const
    {
        char quote = 0;
        char last = 0;
        for (std::size_t at = from; at < m_text.size() && m_text[at] != '<'; ++at)
        {
            const char c = m_text[at];
            const bool opens = quote == 0 && (c == '"' || c == '\'');
            if (quote == 0 && c == '>')
            {
                return at;
            }
            if (opens && last != '=')
            {
                break;
            }
            quote = opens ? c : c == quote ? '\0' : quote;
            last = c == ' ' || c == '\t' || c == '\n' ? last : c;
        }
        Fail("a tag is damaged, or the file is cut off");
    }

    void CheckTag()
    {
        const bool closing = m_text.substr(m_at, 2) == "</";
        const std::size_t from = m_at + (closing ? 2 : 1);
        const std::size_t end = FindEnd(from);
        const std::string_view name =
            m_text.substr(from, m_text.find_first_of(" \t\n/>", from) - from);
        if (name.empty() || name.find_first_of("=\"'") != std::string_view::npos)
        {
            Fail("a tag is damaged");
        }
        if (closing && (m_open.empty() || m_open.back() != name))
        {
            Fail("the end of " + Quote(name) + " stands where " +
                 (m_open.empty() ? "nothing" : Quote(m_open.back())) + " is open");
        }
        if (closing)
        {
            m_open.pop_back();
        }
        else if (m_text[end - 1] != '/')
        {
            m_open.push_back(name);
            CheckNesting(m_file, m_at, m_open.size());
        }
        m_at = end + 1;
    }

    const TextFile& m_file;
    std::string_view m_text;
    std::size_t m_at{0};
    std::vector<std::string_view> m_open;
};

XmlElement
MakeElement(const std::string& mark, const pt::ptree::value_type& node)
{
    return {mark + node.first.substr(node.first.find(':') + 1),
            boost::trim_copy_if(node.second.data(),
                                [](char c) { return c == ' ' || c == '\t' || c == '\n'; })};
}

/** Fills in all that lies within the root. */
void
CopyTree(const pt::ptree& tree, XmlElement& root)
{
    std::vector<std::pair<const pt::ptree*, XmlElement*>> pending{{&tree, &root}};
    while (!pending.empty())
    {
        const auto [from, to] = pending.back();
        pending.pop_back();
        const auto attributes = from->get_child_optional("<xmlattr>");
        to->children.reserve(from->size() + (attributes ? attributes->size() : 0)); // none may move
        for (const auto& node : *from)
        {
            if (node.first != "<xmlattr>")
            {
                pending.emplace_back(&node.second,
                                     &to->children.emplace_back(MakeElement("", node)));
                continue;
            }
            for (const auto& attribute : node.second)
            {
                to->children.push_back(MakeElement("@", attribute));
            }
        }
    }
}

} // namespace

std::vector<const XmlElement*>
XmlElement::List(std::string_view childName) const
{
    std::vector<const XmlElement*> found;
    for (const XmlElement& child : children)
    {
        if (child.name == childName)
        {
            found.push_back(&child);
        }
    }
    return found;
}

std::string
XmlElement::GetText(std::string_view childName) const
{
    const std::vector<const XmlElement*> found = List(childName);
    return found.empty() ? "" : found.front()->text;
}

std::vector<const XmlElement*>
XmlElement::ListAll() const
{
    std::vector<const XmlElement*> all;
    for (std::vector<const XmlElement*> pending{this}; !pending.empty();)
    {
        const XmlElement* const element = all.emplace_back(pending.back());
        pending.pop_back();
        for (auto child = element->children.rbegin(); child != element->children.rend(); ++child)
        {
            pending.push_back(&*child);
        }
    }
    return all;
}

XmlElement
ReadXml(const TextFile& file)
{
    CheckDocumentSize(file);
    TagChecker(file).Check();
    pt::ptree tree;
    try
    {
        std::istringstream stream(file.text);
        pt::read_xml(stream, tree, pt::xml_parser::no_comments);
    }
    catch (const pt::xml_parser_error& error)
    {
        file.Fail(error.line(), "read as XML, " + MakePrintable(error.message()));
    }
    file.RefuseIf(tree.size() != 1,
                  tree.empty() ? "starts as XML, and has no element"
                               : "starts as XML, and has more than one document");
    XmlElement root = MakeElement("", tree.front());
    CopyTree(tree.front().second, root);
    return root;
}

} // namespace ns3::wsn
