// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MASTER_PROGRAM_H
#define WSN_MASTER_PROGRAM_H

#include "column.h"
#include "model/partition/common/linear-program.h"

#include <optional>

namespace ns3::wsn
{

/** What the linear program says that sensors and subsets are worth. */
struct Quote
{
    Prices prices;
    int64_t toBeat; //!< a column of more profit than this would improve the program
};

/** The linear relaxation of covering the most with K disjoint columns, over those added so far. */
class MasterProgram
{
  public:
    explicit MasterProgram(const Problem& problem);

    /** Columns are numbered from 0 as they are added. */
    void Add(const Column& column);

    /** @return nothing if the budget ran out first */
    std::optional<Quote> Solve(Budget& budget);

    /** @return how much of the column the last solution takes, from 0 to 1 */
    double GetWeight(std::size_t column) const;

  private:
    const Problem& m_problem;
    double m_unit; //!< the stakes that are 1 to the solver
    PackingProgram m_program;
};

} // namespace ns3::wsn

#endif // WSN_MASTER_PROGRAM_H
