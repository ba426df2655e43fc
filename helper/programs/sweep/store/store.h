// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STORE_H
#define WSN_STORE_H

#include "database.h"

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** What one run left. It has a result or an error, never both. */
struct RunRecord
{
    std::string key; //!< see Study::GetKey()
    uint64_t rngRun{};
    std::string result; //!< the JSON object of the run
    std::string error;
    std::string command; //!< that repeats a run which failed
    std::string notes;   //!< one a line
    std::string program; //!< the fingerprint of the user's own program, if one made the run
};

/** A command that was given for this folder. */
struct StudyRecord
{
    std::string study; //!< see Study::Save()
    uint32_t shards{}; //!< 0 if it was not split
    int64_t started{}; //!< in microseconds since 1970
};

/**
 * A database of results. A result in it is never changed or removed.
 * doc/wsn-output-files.rst has more.
 */
class Store
{
  public:
    static constexpr int64_t FORMAT_VERSION = 1;

    /**
     * Makes an empty one, which no other process sees.
     * @param path of the file that it stands for
     */
    explicit Store(const std::string& path);

    /**
     * A database that has no tables yet is left alone, and gives an empty one.
     * @throws std::invalid_argument if the database is something else, or of a newer format
     */
    explicit Store(Database database);

    /** @throws std::invalid_argument if the version is above ours */
    static void RefuseNewerFormat(const std::string& path, int64_t version);

    const std::string& GetPath() const;

    /** @return a copy that no other process sees, with any tables that a user has added */
    Store Copy() const;

    /** Writes all of it into an empty file of this process's own. */
    void Save(const std::string& path) const;

    /** @return whether adding to it has made any difference */
    bool HasChanged() const;

    /** @return the oldest first */
    std::vector<StudyRecord> GetStudies() const;

    uint64_t CountResults() const;

    /** @return whether there is a result whose key holds the text */
    bool HasResultFor(const std::string& text) const;

    /** @return the RngRun of each of a point's results */
    std::vector<uint64_t> ListDone(const std::string& key) const;

    /** @return a point's runs from one RngRun to another, those that failed too, by RngRun */
    std::map<uint64_t, RunRecord> GetRuns(const std::string& key,
                                          uint64_t first,
                                          uint64_t last) const;

    void Add(const StudyRecord& study);

    /** The run takes the place of a failure, but not of a result. */
    void Add(const RunRecord& run);

    void Absorb(const Store& other);

  private:
    Database m_database;
};

} // namespace ns3::wsn

#endif // WSN_STORE_H
