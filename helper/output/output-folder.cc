// SPDX-License-Identifier: GPL-2.0-only

#include "output-folder.h"

#include "helper/support/quantity.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <locale>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace fs = std::filesystem;

OutputFolder::OutputFolder(const std::string& path, std::vector<std::string> inputs)
    : m_path(path),
      m_inputs(std::move(inputs))
{
    Create(m_path);
}

OutputFolder::OutputFolder(const std::string& path,
                           const DeploymentSpec& inputs,
                           const std::vector<std::string>& otherInputs)
    : OutputFolder(path,
                   std::vector{inputs.sensorFile,
                               inputs.targetFile,
                               inputs.coverageFile,
                               inputs.sensorMobility,
                               inputs.targetMobility})
{
    m_inputs.insert(m_inputs.end(), otherInputs.begin(), otherInputs.end());
}

void
OutputFolder::Create(const fs::path& path)
{
    std::error_code error;
    std::vector<fs::path> missing;
    for (fs::path folder = path; folder.has_relative_path() && !fs::exists(folder, error);
         folder = folder.parent_path())
    {
        missing.push_back(folder);
    }
    m_created.insert(m_created.begin(), missing.begin(), missing.end());
    fs::create_directories(path, error);
    RefuseIf(error.value() != 0,
             "cannot create the output folder " + Quote(path.string()) + ": " + error.message());
}

OutputFolder::~OutputFolder()
{
    std::error_code ignored;
    for (const File& file : m_files)
    {
        fs::remove(file.temporary, ignored);
    }
    for (const fs::path& folder : m_created)
    {
        rmdir(folder.c_str()); // fails, as it should, once the folder holds anything
    }
}

bool
OutputFolder::IsInput(const fs::path& path) const
{
    return std::any_of(m_inputs.begin(), m_inputs.end(), [&](const std::string& input) {
        std::error_code ignored;
        return fs::equivalent(path, input, ignored);
    });
}

std::ostream&
OutputFolder::Open(const std::string& name)
{
    const fs::path path = m_path / name;
    std::error_code ignored;
    RefuseIf(IsInput(path) || fs::is_directory(path, ignored),
             Quote(path.string()) + " is " + (IsInput(path) ? "an input file" : "a folder") +
                 " and would be overwritten; choose another output folder");
    const fs::path folder = path.parent_path();
    Create(folder);
    std::string temporary = (folder / ("." + path.filename().string() + ".XXXXXX")).string();
    const int descriptor = mkstemp(temporary.data());
    RefuseIf(descriptor < 0,
             "cannot write in the output folder " + Quote(folder.string()) + ": " +
                 std::strerror(errno));
    close(descriptor);

    File& file = m_files.emplace_back();
    file.path = path;
    file.temporary = temporary;
    file.content.imbue(std::locale::classic());
    file.content.open(temporary, std::ios::in | std::ios::out | std::ios::binary);
    fs::remove(temporary, ignored);
    return file.content;
}

void
OutputFolder::Retire(const std::string& name)
{
    if (!IsInput(m_path / name))
    {
        m_retired.push_back(m_path / name);
    }
}

std::vector<std::string>
OutputFolder::Commit()
{
    for (File& file : m_files)
    {
        file.content.flush().seekp(0, std::ios::end);
        const std::streampos size = file.content.tellp();
        std::ofstream copy(file.temporary, std::ios::binary);
        if (size > 0)
        {
            copy << file.content.seekg(0).rdbuf();
        }
        const bool whole = file.content && copy.flush() && copy.tellp() == size;
        copy.close();
        if (!whole || !copy)
        {
            throw std::runtime_error("cannot write " + Quote(file.path.string()) +
                                     "; is the disk full?");
        }
    }
    for (const fs::path& path : m_retired)
    {
        unlink(path.c_str());
    }
    std::vector<std::string> paths;
    for (const File& file : m_files)
    {
        fs::rename(file.temporary, file.path);
        paths.push_back(file.path.string());
    }
    return paths;
}

} // namespace ns3::wsn
