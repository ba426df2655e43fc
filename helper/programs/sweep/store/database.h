// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DATABASE_H
#define WSN_DATABASE_H

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

struct sqlite3;
struct sqlite3_stmt;

namespace ns3::wsn
{

/**
 * A connection to an SQLite file, whose errors are exceptions in the user's terms: a file that is
 * damaged or no database gives std::invalid_argument, and all else std::runtime_error.
 *
 * It takes no locks, as nothing shows whether they reach other machines. So it writes only to files
 * that no other process uses.
 */
class Database
{
  public:
    /** Values reach SQL only as parameters. No text at all is NULL. */
    using Parameter = std::variant<int64_t, std::optional<std::string>>;

    /** The rows of one query. */
    class Rows
    {
      public:
        /** Moves to the first row, or on to the next. @return false if there is none */
        bool Next();

        int64_t GetInteger(int column) const;

        /** @return empty for NULL */
        std::string GetText(int column) const;

      private:
        friend class Database;
        Rows(const Database& database, sqlite3_stmt* statement);

        const Database& m_database;
        std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> m_statement;
    };

    enum class Access
    {
        READ,    //!< never changes the file, and passes over any journal beside it
        OWN,     //!< a file of this process alone, which must be there; it is left unsynced
        SCRATCH, //!< a new, nameless file in the temporary folder, and so no path
    };

    /** @param name what messages call the file */
    Database(const std::string& path, Access access, std::string name);

    const std::string& GetName() const;

    /** Puts all of another database in place of what this one holds. */
    void CopyFrom(const Database& other);

    /** @param sql one statement, with a `?` for each parameter */
    Rows Query(const std::string& sql, const std::vector<Parameter>& parameters = {}) const;

    /** @return the first column of the first row; 0 if there is no row */
    int64_t QueryInteger(const std::string& sql,
                         const std::vector<Parameter>& parameters = {}) const;

    void Execute(const std::string& sql, const std::vector<Parameter>& parameters = {});

  private:
    void Check(int code) const;

    std::string m_name;
    Access m_access;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_connection;
};

} // namespace ns3::wsn

#endif // WSN_DATABASE_H
