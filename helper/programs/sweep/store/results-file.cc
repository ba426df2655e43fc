// SPDX-License-Identifier: GPL-2.0-only

#include "results-file.h"

#include "own-file.h"
#include "stored-file.h"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <stdexcept>
#include <utility>

// A rename is atomic, but a slow process could rename its draft over a newer database that it has
// not read. These rules make that harmless:
//
// 1. A process creates its draft before it reads, so that others can see that it is under way.
// 2. It gives the finished draft a second name, a spare, before it renames it.
// 3. It removes another's spare only once its own holds all of that.
// 4. It removes its own only if it sees no draft, and after that finds its file still in place.
//    Then all who come later start from that file.
// 5. It starts again if there is a spare that it has not read.

namespace ns3::wsn
{

namespace fs = std::filesystem;

namespace
{

constexpr const char* DRAFT = ".draft";
constexpr const char* SPARE = ".spare";

std::vector<fs::path>
ListVersions(const fs::path& folder, const char* extension)
{
    std::vector<fs::path> files = ListFiles(folder, {extension});
    const auto isForeign = [](const fs::path& path) { return path.stem().stem() != RESULTS_FILE; };
    files.erase(std::remove_if(files.begin(), files.end(), isForeign), files.end());
    return files;
}

/** An old draft is taken for a killed process's. If that does live, it can no longer rename it. */
bool
IsAnyUnderWay(const fs::path& folder)
{
    for (const fs::path& draft : ListVersions(folder, DRAFT))
    {
        std::error_code error;
        const fs::file_time_type written = fs::last_write_time(draft, error);
        if (!error && written < fs::file_time_type::clock::now() - std::chrono::hours(1))
        {
            unlink(draft.c_str());
        }
    }
    return !ListVersions(folder, DRAFT).empty();
}

bool
HasJournal(const std::string& path)
{
    return std::any_of(JOURNAL_ENDINGS.begin(), JOURNAL_ENDINGS.end(), [&](const char* ending) {
        return fs::exists(path + ending);
    });
}

/** The next results.sqlite, which goes with this object unless it has been put in place. */
class ResultsDraft
{
  public:
    explicit ResultsDraft(const fs::path& folder)
        : m_folder(folder),
          m_results(folder / RESULTS_FILE),
          m_file(m_results, DRAFT),
          m_spare(fs::path(m_file.GetPath()).replace_extension(SPARE))
    {
    }

    ~ResultsDraft()
    {
        unlink(m_file.GetPath().c_str());
    }

    ResultsDraft(const ResultsDraft&) = delete;
    ResultsDraft& operator=(const ResultsDraft&) = delete;

    const fs::path& GetSpare() const
    {
        return m_spare;
    }

    /** @return whether another process has taken it for a killed one's */
    bool IsLost() const
    {
        return !m_published && !m_file.IsAt(m_file.GetPath());
    }

    /** @param absorbed the spares that the store has all of */
    void Publish(const Store& store, const std::vector<fs::path>& absorbed)
    {
        store.Save(m_file.GetPath());
        std::error_code error;
        if (const fs::file_status old = fs::status(m_results, error); !error)
        {
            fs::permissions(m_file.GetPath(), old.permissions(), error);
        }
        m_file.Sync();
        MakeSpare();
        if (HasJournal(m_results))
        {
            // SQLite would apply the old file's journal to the new one, and the old file is not
            // whole without it. Until the rename, the spare stands for both.
            SyncFolder(m_folder);
            fs::remove(m_results);
            for (const char* ending : JOURNAL_ENDINGS)
            {
                fs::remove(m_results.string() + ending);
            }
        }
        fs::rename(m_file.GetPath(), m_results);
        m_published = true;
        SyncFolder(m_folder);
        for (const fs::path& spare : absorbed)
        {
            unlink(spare.c_str());
        }
        if (!IsAnyUnderWay(m_folder) && m_file.IsAt(m_results))
        {
            unlink(m_spare.c_str());
        }
    }

  private:
    void MakeSpare() const
    {
        if (link(m_file.GetPath().c_str(), m_spare.c_str()) != 0) // not all file systems have links
        {
            const ResultsDraft copy(m_folder);
            copy.m_file.Append(m_file);
            copy.m_file.Sync();
            fs::rename(copy.m_file.GetPath(), m_spare);
        }
    }

    fs::path m_folder;
    fs::path m_results;
    OwnFile m_file;
    fs::path m_spare;
    bool m_published{false};
};

} // namespace

Store
UpdateResults(const fs::path& folder, const std::function<void(Store&)>& add)
{
    // Others may keep coming. What is then left unread is in a spare, for them to add.
    constexpr int MOST_ROUNDS = 5;
    const fs::path results = folder / RESULTS_FILE;
    for (int round = 1;; ++round)
    {
        std::optional<ResultsDraft> draft(std::in_place, folder);
        std::optional<Store> old = LoadStore(results);
        const bool whole = old && !HasJournal(results);
        Store store = old ? std::move(*old) : Store(results.string());
        std::vector<fs::path> read;
        for (const fs::path& path : ListVersions(folder, SPARE))
        {
            if (const std::optional<Store> spare = LoadStore(path))
            {
                store.Absorb(*spare);
                read.push_back(path);
            }
        }
        add(store);
        try
        {
            if (!whole || !read.empty() || store.HasChanged())
            {
                draft->Publish(store, read);
            }
        }
        catch (const std::runtime_error&)
        {
            if (round < MOST_ROUNDS && draft->IsLost())
            {
                continue;
            }
            throw;
        }
        read.push_back(draft->GetSpare());
        draft.reset();
        std::sort(read.begin(), read.end());
        const std::vector<fs::path> spares = ListVersions(folder, SPARE);
        if (round >= MOST_ROUNDS ||
            std::includes(read.begin(), read.end(), spares.begin(), spares.end()))
        {
            return store;
        }
    }
}

std::vector<fs::path>
ListResultsFiles(const fs::path& folder)
{
    std::vector<fs::path> files = ListVersions(folder, SPARE);
    files.push_back(folder / RESULTS_FILE); // last, as it is where a spare's content goes
    return files;
}

} // namespace ns3::wsn
