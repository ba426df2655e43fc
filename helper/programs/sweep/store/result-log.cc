// SPDX-License-Identifier: GPL-2.0-only

#include "result-log.h"

#include "helper/support/json.h"
#include "helper/support/quantity.h"

#include <boost/crc.hpp>

#include <cerrno>
#include <cstring>
#include <fstream>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace fs = std::filesystem;

namespace
{

std::string
TakeChecksum(std::string_view text)
{
    boost::crc_32_type crc;
    crc.process_bytes(text.data(), text.size());
    return std::to_string(crc.checksum());
}

std::string
MakeLogLine(const Json& entry)
{
    const std::string text = ToLine(entry);
    return TakeChecksum(text) + " " + text + "\n";
}

/** @return null if the line is not whole */
Json
ReadLogLine(std::string_view line)
{
    const std::size_t space = line.find(' ');
    if (space == std::string_view::npos ||
        line.substr(0, space) != TakeChecksum(line.substr(space + 1)))
    {
        return {};
    }
    return Json::parse(line.substr(space + 1));
}

void
AddLogEntry(const Json& entry, Store& store)
{
    if (entry.contains("format"))
    {
        Store::RefuseNewerFormat(store.GetPath(), entry.at("format"));
        store.Add(StudyRecord{entry.at("study"), entry.at("shards"), entry.at("started_us")});
    }
    else if (!entry.is_null())
    {
        store.Add(RunRecord{entry.at("settings"),
                            entry.at("RngRun"),
                            entry.at("result"),
                            entry.at("error"),
                            entry.at("command"),
                            entry.at("notes"),
                            entry.at("program")});
    }
}

} // namespace

ResultLog::ResultLog(fs::path stem, const StudyRecord& study)
    : m_stem(std::move(stem)),
      m_file(std::make_unique<OwnFile>(m_stem, EXTENSION))
{
    m_file->Append(MakeLogLine({{"format", Store::FORMAT_VERSION},
                                {"study", study.study},
                                {"shards", study.shards},
                                {"started_us", study.started}}));
    m_file->Sync();
    SyncFolder(m_stem.parent_path());
}

const fs::path&
ResultLog::GetPath() const
{
    return m_file->GetPath();
}

void
ResultLog::Add(const std::vector<RunRecord>& runs)
{
    std::string lines;
    for (const RunRecord& run : runs)
    {
        lines += MakeLogLine({{"settings", run.key},
                              {"RngRun", run.rngRun},
                              {"result", run.result},
                              {"error", run.error},
                              {"command", run.command},
                              {"notes", run.notes},
                              {"program", run.program}});
    }
    if (!lines.empty())
    {
        m_file->Append(lines);
        m_file->Sync();
    }
    if (std::error_code error; !fs::exists(GetPath(), error) && !error)
    {
        auto anew = std::make_unique<OwnFile>(m_stem, EXTENSION);
        anew->Append(*m_file);
        anew->Sync();
        SyncFolder(m_stem.parent_path());
        m_file = std::move(anew);
    }
}

std::optional<Store>
ResultLog::Read(const fs::path& path, Part part)
{
    Store store(path.string());
    std::ifstream file(path, std::ios::binary);
    try
    {
        // A broken line need not be the last: another machine's pages may arrive in any order.
        for (std::string line; std::getline(file, line);)
        {
            AddLogEntry(ReadLogLine(line), store);
            if (part == Part::STUDY)
            {
                return store;
            }
        }
    }
    catch (const Json::exception&)
    {
        throw std::invalid_argument(Quote(path.string()) +
                                    " is not a sweep's log; move it away, or choose another --out");
    }
    if (file.eof())
    {
        return store;
    }
    if (errno == ENOENT || errno == ESTALE)
    {
        return std::nullopt;
    }
    throw std::runtime_error("cannot read " + Quote(path.string()) + ": " + std::strerror(errno));
}

} // namespace ns3::wsn
