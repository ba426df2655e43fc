// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SITE_FRAME_H
#define WSN_SITE_FRAME_H

#include "site-columns.h"
#include "site-file.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * Settles what a table's x and y are. Map programs write meters, degrees and Web Mercator under
 * the same two headings.
 */
class SiteFrame
{
  public:
    /** @param table which must outlive this, as must the file */
    SiteFrame(const TextFile& file, const TableReader& table, const SiteColumns& at);

    /** Keeps the present row's latitude and longitude, if they stand beside its x and y. */
    void AddRow();

    /**
     * Turns positions that are no meters into locations, and notes or refuses those in doubt.
     * @throws std::invalid_argument
     */
    void Settle(Sites& sites) const;

  private:
    /** @return whether every witness is where read(position) puts it */
    template <typename Read>
    bool Agree(const Sites& sites, const Read& read) const;

    bool AskWitnesses(Sites& sites) const;
    void RefuseOtherScale(const Sites& sites) const;
    void Unproject(Sites& sites) const;
    void Doubt(Sites& sites) const;
    std::string Suggest(const std::string& x, const std::string& y) const;

    const TextFile& m_file;
    const TableReader& m_table;
    SiteColumns m_at;
    std::size_t m_rows{0};
    std::vector<std::pair<std::size_t, Location>> m_witnesses; //!< each with its row
};

/**
 * Degrees that are read as meters put a whole region within the range of one sensor.
 * @return a note, if that may have happened
 * @throws std::invalid_argument if it is likely
 */
std::vector<std::string> CheckAgainstRange(const Sites& sensors,
                                           const Sites& targets,
                                           double range);

} // namespace ns3::wsn

#endif // WSN_SITE_FRAME_H
