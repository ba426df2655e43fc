// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COLUMN_GENERATION_H
#define WSN_COLUMN_GENERATION_H

#include "master-program.h"
#include "model/partition/common/budget.h"

#include "ns3/wsn-coverage-map.h"

#include <optional>
#include <set>

namespace ns3::wsn
{

/** A proof that no K disjoint columns cover more than `ceiling`. */
struct Certificate
{
    Prices prices;
    int64_t mostProfit; //!< no column has more, the empty one included
    int64_t ceiling;    //!< in parts
};

/**
 * @return the degree bound as a proof. Where it is the relaxation's optimum, far fewer columns tie
 *         at these prices than at a solver's.
 */
Certificate CertifyByDegrees(const CoverageMap& map, const Problem& problem);

/** Solves the linear relaxation over all columns of at most W, generating them as needed. */
class ColumnGenerator
{
  public:
    /** @param start the columns of a partition */
    ColumnGenerator(const Problem& problem, const std::vector<Column>& start);

    /**
     * Goes on for as long as tabu search finds columns, which proves no ceiling.
     * @return whether the relaxation came to cover `enough`, at which it stops
     */
    bool Reach(Stake enough, Budget& budget);

    /**
     * Goes on to the optimum, or until it is proved that no partition covers more than `covered`.
     * @return false if the budget ran out first
     */
    bool Finish(Stake covered, Budget& budget);

    /** @return the lowest ceiling that has been proved, if any has */
    const std::optional<Certificate>& GetCertificate() const
    {
        return m_best;
    }

  private:
    bool Add(const Column& column);
    bool AddByTabuSearch(const Quote& quote, Budget& budget);
    bool AddByFullSearch(const Quote& quote, Budget& budget);

    const Problem& m_problem;
    MasterProgram m_master;
    std::vector<Column> m_columns;
    std::set<std::vector<uint32_t>> m_known;
    std::optional<Certificate> m_best;
};

} // namespace ns3::wsn

#endif // WSN_COLUMN_GENERATION_H
