// SPDX-License-Identifier: GPL-2.0-only

#include "temporary-folder.h"

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <stdexcept>
#include <string>

namespace ns3::wsn
{

TemporaryFolder::TemporaryFolder()
{
    std::string path = (std::filesystem::temp_directory_path() / "wsn-XXXXXX").string();
    if (mkdtemp(path.data()) == nullptr)
    {
        throw std::runtime_error(std::string("cannot create a temporary folder: ") +
                                 std::strerror(errno));
    }
    m_path = path;
}

TemporaryFolder::~TemporaryFolder()
{
    std::error_code ignored;
    std::filesystem::remove_all(m_path, ignored);
}

const std::filesystem::path&
TemporaryFolder::GetPath() const
{
    return m_path;
}

} // namespace ns3::wsn
