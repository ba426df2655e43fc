// SPDX-License-Identifier: GPL-2.0-only

#include "database.h"

#include "helper/support/quantity.h"
#include "own-file.h"

#include <boost/algorithm/string/replace.hpp>
#include <sqlite3.h>

#include <cstring>
#include <filesystem>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Only a URI can say that SQLite must leave a file and its journal alone. */
std::string
MakeUri(const std::string& path, Database::Access access)
{
    std::string uri = std::filesystem::absolute(path);
    boost::replace_all(uri, "%", "%25");
    boost::replace_all(uri, "?", "%3F");
    boost::replace_all(uri, "#", "%23");
    return "file://" + uri + (access == Database::Access::READ ? "?immutable=1" : "?vfs=unix-none");
}

} // namespace

Database::Rows::Rows(const Database& database, sqlite3_stmt* statement)
    : m_database(database),
      m_statement(statement, sqlite3_finalize)
{
}

bool
Database::Rows::Next()
{
    const int code = sqlite3_step(m_statement.get());
    m_database.Check(code);
    return code == SQLITE_ROW;
}

int64_t
Database::Rows::GetInteger(int column) const
{
    return sqlite3_column_int64(m_statement.get(), column);
}

std::string
Database::Rows::GetText(int column) const
{
    const auto* text = static_cast<const char*>(sqlite3_column_blob(m_statement.get(), column));
    const int size = sqlite3_column_bytes(m_statement.get(), column);
    return text != nullptr ? std::string(text, size) : "";
}

Database::Database(const std::string& path, Access access, std::string name)
    : m_name(std::move(name)),
      m_access(access),
      m_connection(nullptr, sqlite3_close)
{
    sqlite3* connection = nullptr;
    const int code = sqlite3_open_v2(
        access == Access::SCRATCH ? "" : MakeUri(path, access).c_str(),
        &connection,
        SQLITE_OPEN_URI | (access == Access::READ ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE),
        nullptr);
    m_connection.reset(connection);
    Check(code);
    if (access != Access::READ)
    {
        // The first reading applies a journal that is there. No new one is needed, as a file whose
        // writing fails is thrown away.
        Execute("PRAGMA locking_mode = EXCLUSIVE");
        Execute("PRAGMA synchronous = OFF");
        Execute("SELECT count(*) FROM sqlite_master");
        Execute("PRAGMA journal_mode = OFF");
    }
}

const std::string&
Database::GetName() const
{
    return m_name;
}

void
// NOLINTNEXTLINE(readability-make-member-function-const): it changes the file
Database::CopyFrom(const Database& other)
{
    sqlite3_backup* backup =
        sqlite3_backup_init(m_connection.get(), "main", other.m_connection.get(), "main");
    Check(backup == nullptr ? SQLITE_ERROR : SQLITE_OK);
    const int code = sqlite3_backup_step(backup, -1);
    sqlite3_backup_finish(backup);
    Check(code);
}

Database::Rows
Database::Query(const std::string& sql, const std::vector<Parameter>& parameters) const
{
    sqlite3_stmt* statement = nullptr;
    Check(sqlite3_prepare_v2(m_connection.get(), sql.c_str(), -1, &statement, nullptr));
    Rows rows(*this, statement);
    int index = 0;
    for (const Parameter& parameter : parameters)
    {
        ++index;
        if (const auto* integer = std::get_if<int64_t>(&parameter))
        {
            Check(sqlite3_bind_int64(statement, index, *integer));
        }
        else if (const auto& text = std::get<std::optional<std::string>>(parameter))
        {
            Check(sqlite3_bind_text64(statement,
                                      index,
                                      text->data(),
                                      text->size(),
                                      SQLITE_TRANSIENT, // NOLINT(performance-no-int-to-ptr)
                                      SQLITE_UTF8));
        }
    }
    return rows;
}

int64_t
Database::QueryInteger(const std::string& sql, const std::vector<Parameter>& parameters) const
{
    Rows rows = Query(sql, parameters);
    return rows.Next() ? rows.GetInteger(0) : 0;
}

void
// NOLINTNEXTLINE(readability-make-member-function-const): it changes the file
Database::Execute(const std::string& sql, const std::vector<Parameter>& parameters)
{
    Query(sql, parameters).Next();
}

void
Database::Check(int code) const
{
    if (code == SQLITE_OK || code == SQLITE_ROW || code == SQLITE_DONE)
    {
        return;
    }
    const std::string file = Quote(m_name);
    const std::string used =
        m_access == Access::SCRATCH ? "a copy of " + file + " in the temporary folder" : file;
    const std::string cause = sqlite3_errmsg(m_connection.get());
    switch (code & 0xFF) // a backup gives extended codes
    {
    case SQLITE_NOTADB:
    case SQLITE_CORRUPT:
    case SQLITE_ERROR:
        throw std::invalid_argument(file + " is damaged, or is not a sweep's database (" + cause +
                                    "); move it away, or choose another --out");
    case SQLITE_FULL:
        throw std::runtime_error("cannot write " + used + ", as the disk is full" + NOTHING_LOST);
    case SQLITE_IOERR:
        throw std::runtime_error("cannot use " + used + " (" + cause +
                                 "), perhaps as the disk or your quota is full" + NOTHING_LOST);
    default:
        break;
    }
    const int error = code == SQLITE_CANTOPEN ? sqlite3_system_errno(m_connection.get()) : 0;
    throw std::runtime_error("cannot use " + used + ": " +
                             (error != 0 ? std::strerror(error) : cause));
}

} // namespace ns3::wsn
