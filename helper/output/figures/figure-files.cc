// SPDX-License-Identifier: GPL-2.0-only

#include "figure-files.h"

#include "gnuplot.h"

#include <iostream>
#include <stdexcept>

namespace ns3::wsn
{

std::string
Drawing::NameFiles() const
{
    return "For print: " + path + (fault.empty() ? ".pdf and .svg." : ".svg.");
}

std::vector<std::string>
DescribeFaults(const std::vector<Drawing>& drawings)
{
    std::vector<std::string> notes;
    for (const bool drawn : {false, true})
    {
        std::string files;
        std::string cause;
        for (const Drawing& drawing : drawings)
        {
            if (!drawing.fault.empty() && drawing.svg.empty() != drawn)
            {
                files += (files.empty() ? "for " : ", ") + drawing.path + ".svg";
                cause = (drawn ? " there is no PDF: that takes a gnuplot with cairo, and "
                               : " there is only a script: ") +
                        drawing.fault;
            }
        }
        notes.insert(notes.end(), files.empty() ? 0 : 1, files + cause);
    }
    return notes;
}

FigureFiles::FigureFiles(OutputFolder& folder,
                         const std::string& path,
                         const std::vector<std::string>& dataFiles)
    : m_folder(folder),
      m_path(path),
      m_name(std::filesystem::path(path).filename()),
      m_script(folder.Open(path + ".gp"))
{
    for (const std::string& file : dataFiles)
    {
        m_data[file].onDisk = &folder.Open(std::filesystem::path(path).replace_filename(file));
    }
}

std::ostream&
FigureFiles::GetData(const std::string& file)
{
    return m_data.at(file).content;
}

Drawing
FigureFiles::Draw(const std::string& script, const std::string& withPdf)
{
    std::map<std::string, std::string> inputs;
    for (const auto& [name, file] : m_data)
    {
        *file.onDisk << (inputs[name] = file.content.str());
    }
    Drawing drawing{m_path};
    std::string kept = withPdf.empty() ? script : withPdf;
    std::vector<std::string> endings{".svg", ".pdf"}; // every gnuplot has SVG, but PDF takes cairo
    for (endings.resize(withPdf.empty() ? 1 : 2); !endings.empty(); endings.pop_back())
    {
        try
        {
            const std::string& tried = inputs[m_name + ".gp"] =
                endings.size() > 1 ? withPdf : script;
            const std::vector<std::string> outputs = RunGnuplot(inputs, m_name, endings);
            for (std::size_t i = 0; i < endings.size(); ++i)
            {
                m_folder.Open(m_path + endings[i]) << outputs[i];
            }
            drawing.svg = outputs[0];
            kept = tried;
            break;
        }
        catch (const std::runtime_error& error)
        {
            drawing.fault = error.what();
            m_folder.Retire(m_path + endings.back());
        }
    }
    m_script << kept;
    return drawing;
}

void
FigureFiles::DrawWithFooter(const std::string& script, const std::string& footer)
{
    const Drawing drawing =
        Draw("# Draws " + m_name + ".svg. Run it in this folder: gnuplot " + m_name +
             ".gp\n# The next command in this folder replaces it, so edit a copy.\nfooter = " +
             QuoteForGnuplot(footer) + "\n" + script);
    for (const std::string& note : DescribeFaults({drawing}))
    {
        std::cerr << "note: " << note << '\n';
    }
}

} // namespace ns3::wsn
