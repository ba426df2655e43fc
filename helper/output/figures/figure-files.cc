// SPDX-License-Identifier: GPL-2.0-only

#include "figure-files.h"

#include "gnuplot.h"

#include <iostream>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

FigureFiles::FigureFiles(OutputFolder& folder,
                         std::string prefix,
                         std::string name,
                         const std::vector<std::string>& dataFiles)
    : m_folder(folder),
      m_prefix(std::move(prefix)),
      m_name(std::move(name))
{
    m_files[m_name + ".gp"].onDisk = &folder.Open(m_prefix + m_name + ".gp");
    for (const std::string& file : dataFiles)
    {
        m_files[file].onDisk = &folder.Open(m_prefix + file);
    }
}

std::ostream&
FigureFiles::GetData(const std::string& file)
{
    return m_files.at(file).content;
}

void
FigureFiles::Draw(const std::string& script)
{
    GetData(m_name + ".gp") << script;
    std::map<std::string, std::string> contents;
    for (const auto& [name, file] : m_files)
    {
        *file.onDisk << (contents[name] = file.content.str());
    }
    const std::string figure = m_name + ".svg";
    try
    {
        const std::string drawn = RunGnuplot(contents, m_name + ".gp", figure);
        m_folder.Open(m_prefix + figure) << drawn;
    }
    catch (const std::runtime_error& error)
    {
        m_folder.Retire(m_prefix + figure);
        std::cerr << "note: " << m_prefix << figure
                  << " is not drawn, though its script and data are written: " << error.what()
                  << '\n';
    }
}

} // namespace ns3::wsn
