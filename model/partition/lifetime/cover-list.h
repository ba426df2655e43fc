// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_LIST_H
#define WSN_COVER_LIST_H

#include "cheapest-cover.h"

namespace ns3::wsn
{

/** Every minimal cover of at most W that some sensors hold. It is in reach where W is small. */
class CoverList
{
  public:
    /**
     * @param draft the scratch space
     * @param sensors ascending
     * @return nothing if the covers are many thousands, or the budget is spent first
     */
    static std::optional<CoverList> Make(CoverDraft& draft, const Sensors& sensors, Budget budget);

    /** @return whether it has every minimal cover of these sensors, which are ascending, too */
    bool Spans(const Sensors& sensors) const;

    /** @return each once, and ascending */
    const std::vector<Sensors>& GetCovers() const;

    /** Does what FindCheapestCover() does, and always completes. */
    CheapCovers FindCheapest(const Costs& costs, double cutoff) const;

  private:
    CoverList() = default;

    Sensors m_sensors;
    std::vector<Sensors> m_covers;
};

} // namespace ns3::wsn

#endif // WSN_COVER_LIST_H
