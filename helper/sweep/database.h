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

    /** Changes that are made together, or not at all if this goes before Commit(). */
    class Transaction
    {
      public:
        explicit Transaction(Database& database);
        ~Transaction();
        Transaction(const Transaction&) = delete;
        Transaction& operator=(const Transaction&) = delete;

        void Commit();

      private:
        Database& m_database;
    };

    /** @param create whether to create the file if it is missing */
    Database(std::string path, bool create);

    const std::string& GetPath() const;

    /** @param sql one statement, with a `?` for each parameter */
    Rows Query(const std::string& sql, const std::vector<Parameter>& parameters = {}) const;

    /** @return the first column of the first row; 0 if there is no row */
    int64_t QueryInteger(const std::string& sql,
                         const std::vector<Parameter>& parameters = {}) const;

    void Execute(const std::string& sql, const std::vector<Parameter>& parameters = {});

  private:
    void Check(int code) const;

    std::string m_path;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_connection;
};

} // namespace ns3::wsn

#endif // WSN_DATABASE_H
