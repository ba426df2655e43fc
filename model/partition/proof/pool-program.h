// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_POOL_PROGRAM_H
#define WSN_POOL_PROGRAM_H

#include "model/partition/common/budget.h"
#include "pool-scale.h"

#include <functional>

namespace ns3::wsn
{

/** A column, and how much of it a relaxation takes. */
struct Share
{
    uint32_t column;
    double weight;
};

/**
 * The linear relaxation of covering the most with K disjoint columns of a pool. A branching search
 * solves it thousands of times, each a few dozen pivots from the last, and its basis is small and
 * dense. So this simplex method keeps the basis's whole inverse, in single precision. Its answers
 * are rough, and only suggest prices and branches.
 *
 * On the nodes of maps with 80 and 100 sensors, RunDual() is 11 to 12 times as quick as Clp's dual
 * method from the same basis over the same columns, and 5 to 7 times without AVX2.
 *
 * Its objective and prices are on a PoolScale. Row 0 counts the columns, and each member of the
 * pool has the row of its number.
 */
class PoolProgram
{
  public:
    /** All that the method needs to go on from a vertex. */
    struct Basis
    {
        std::vector<float> inverse;    //!< column by column; if empty, it is worked out again
        std::vector<float> norms;      //!< the squared length of each of the inverse's rows
        std::vector<int32_t> occupant; //!< of each position: a column, or ~row for a slack
        std::vector<float> weights;    //!< of each occupant
        std::vector<char> forbidden;   //!< whether each occupant has to fall to 0
        std::vector<double> prices;    //!< of each row
        uint32_t age{0};               //!< the pivots since the inverse was worked out
    };

    PoolProgram(const ColumnPool& pool, uint32_t subsets, const PoolScale& scale, Budget& budget);

    /** Makes these the only columns that may enter the basis. */
    void Load(const Columns& columns);

    /** Lets a further column enter the basis. */
    void Add(uint32_t column);

    /** Has RunDual() drive out of the basis the columns that the test picks. */
    void Forbid(const std::function<bool(uint32_t)>& isForbidden);

    /**
     * Restores feasibility, by the dual method. The objective only falls.
     * @return false if it stopped early: after so many pivots, or below the floor
     */
    bool RunDual(uint32_t pivots, double floor);

    /** Takes in the columns that pay, by the primal method. */
    void RunPrimal();

    double GetObjective() const;

    /** @return the columns that the basis takes and may keep, heaviest first */
    std::vector<Share> GetSupport() const;

    const Basis& GetBasis() const
    {
        return m_basis;
    }

    /** A Load() must follow. */
    void SetBasis(const Basis& basis)
    {
        m_basis = basis;
    }

  private:
    double GetValue(uint32_t column) const;
    float GetLoss(uint32_t column) const;
    void CountLosses();
    void Invert();
    void Refine();
    bool StepDual(std::size_t position);
    bool StepPrimal();
    std::size_t ChooseLeaving() const;
    void ReadRow(std::size_t position);
    void MakeRow(std::size_t position);
    void MakeColumn(int32_t occupant);
    int32_t GetOccupant(std::size_t entrant) const;
    void Pivot(std::size_t position, std::size_t entrant);
    void UpdateInverse(std::size_t position);

    const ColumnPool& m_pool;
    const PoolScale& m_scale;
    Budget& m_budget;
    std::size_t m_rows;
    std::size_t m_height; //!< of a column of the inverse, which is padded for vector instructions
    std::vector<double> m_capacities;
    Basis m_basis;

    // The entrants are each row's slack, and then the loaded columns.
    Columns m_loaded;
    std::vector<ColumnPool::Member> m_seats; //!< of the loaded columns, four interleaved at a time
    std::vector<float> m_losses;             //!< the reduced cost of each entrant
    std::vector<float> m_row;                //!< the pivot row, by entrant
    std::vector<float> m_references;         //!< the Devex weight of each entrant
    std::vector<int32_t> m_keys;

    std::vector<float> m_inverseRow; //!< the pivot's
    std::vector<float> m_column;     //!< the pivot column, by position
};

} // namespace ns3::wsn

#endif // WSN_POOL_PROGRAM_H
