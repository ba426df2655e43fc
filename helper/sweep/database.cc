// SPDX-License-Identifier: GPL-2.0-only

#include "database.h"

#include "helper/text/quantity.h"

#include <sqlite3.h>

#include <cstring>
#include <filesystem>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** How long to wait while another program reads the file or writes to it. */
constexpr int PATIENCE_MS = 60'000;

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

Database::Transaction::Transaction(Database& database)
    : m_database(database)
{
    database.Execute("BEGIN IMMEDIATE");
}

Database::Transaction::~Transaction()
{
    if (sqlite3_get_autocommit(m_database.m_connection.get()) == 0)
    {
        sqlite3_exec(m_database.m_connection.get(), "ROLLBACK", nullptr, nullptr, nullptr);
    }
}

void
Database::Transaction::Commit()
{
    m_database.Execute("COMMIT");
}

Database::Database(std::string path, bool create)
    : m_path(std::move(path)),
      m_connection(nullptr, sqlite3_close)
{
    // SQLite would read a relative path that starts with "file:" as a URI. It needs leave to write
    // even in order to read, if a writer was killed.
    sqlite3* connection = nullptr;
    const int code = sqlite3_open_v2(std::filesystem::absolute(m_path).c_str(),
                                     &connection,
                                     SQLITE_OPEN_READWRITE | (create ? SQLITE_OPEN_CREATE : 0),
                                     nullptr);
    m_connection.reset(connection);
    Check(code);
    sqlite3_busy_timeout(connection, PATIENCE_MS);
}

const std::string&
Database::GetPath() const
{
    return m_path;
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
    const std::string file = Quote(m_path);
    const std::string cause = sqlite3_errmsg(m_connection.get());
    const std::string sequel = "; what it holds is safe, and the same command goes on from there";
    switch (code)
    {
    case SQLITE_NOTADB:
    case SQLITE_CORRUPT:
    case SQLITE_ERROR:
        throw std::invalid_argument(file + " is damaged, or is not a sweep's database (" + cause +
                                    "); move it away, or choose another --out");
    case SQLITE_FULL:
        throw std::runtime_error("cannot write " + file + ", as the disk is full" + sequel);
    case SQLITE_BUSY:
        throw std::runtime_error("another program keeps " + file + " locked" + sequel);
    case SQLITE_IOERR:
        throw std::runtime_error("cannot use " + file + " (" + cause +
                                 "), perhaps as the disk or your quota is full" + sequel);
    default:
        break;
    }
    const int error = code == SQLITE_CANTOPEN ? sqlite3_system_errno(m_connection.get()) : 0;
    throw std::runtime_error("cannot use " + file + ": " +
                             (error != 0 ? std::strerror(error) : cause));
}

} // namespace ns3::wsn
