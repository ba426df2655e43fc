// SPDX-License-Identifier: GPL-2.0-only

#include "pair-repair.h"

#include "model/coverage/stake-bounds.h"
#include "repair.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

/**
 * A target with fewer sensors than there are subsets is scarce. Its fault is to be covered twice in
 * a subset, and any other's is not to be covered there. The faults' stakes add up to the breach
 * less the degree bound. Each step makes the best swap against one, which gains urgency if that is
 * no help. Urgencies only steer. They start in rough proportion to the stakes.
 *
 * Vacant seats hold sensors that have no targets, so every move is a swap.
 */
class PairRepair
{
  public:
    /** @param isEven whether all targets start with the same urgency, whatever their stakes */
    PairRepair(const Placement& start, bool isEven, Dice& dice)
        : m_dice(dice),
          m_size(start.CountSeats()),
          m_subsets(start.GetSubsetCount()),
          m_targetsOf(m_size),
          m_sensorsOf(start.GetMap().GetTargetCount()),
          m_members(m_subsets),
          m_subsetOf(m_size),
          m_cells(m_subsets * m_sensorsOf.size()),
          m_worth(m_subsets * m_size, 0),
          m_shared(m_size * m_size, 0),
          m_freeFrom(m_subsets * m_size, 0),
          m_demand(Demand::Of(start.GetMap())),
          m_breach(m_subsets * m_demand.GetTotal())
    {
        const CoverageMap& map = start.GetMap();
        const auto typical = static_cast<double>(GetTypicalStake(map));
        for (uint32_t target = 0; target < m_sensorsOf.size(); ++target)
        {
            if (m_demand.GetStake(target) == 0)
            {
                continue;
            }
            const double share =
                isEven ? 1
                       : std::min(MOST_SHARE,
                                  static_cast<double>(m_demand.GetStake(target)) / typical);
            for (const uint32_t sensor : map.GetSensors(target))
            {
                m_sensorsOf[target].push_back(sensor);
                m_targetsOf[sensor].push_back(target);
            }
            for (uint32_t subset = 0; subset < m_subsets; ++subset)
            {
                Cell& cell = GetCell(subset, target);
                cell.subset = subset;
                cell.target = target;
                cell.isScarce = m_sensorsOf[target].size() < m_subsets;
                const double base = share * (cell.isScarce ? SCARCE_URGENCY : BASE_URGENCY);
                cell.baseUrgency = std::max(1, static_cast<int32_t>(std::lround(base)));
                AddUrgency(cell, cell.baseUrgency);
                NoteFault(cell);
            }
        }
        uint32_t vacancy = map.GetSensorCount();
        for (uint32_t subset = 0; subset < m_subsets; ++subset)
        {
            m_members[subset] = start.GetMembers(subset);
            while (m_members[subset].size() < start.GetCapacity())
            {
                m_members[subset].push_back(vacancy++);
            }
            for (const uint32_t sensor : m_members[subset])
            {
                Move(sensor, subset, 1);
            }
        }
    }

    /** @return the subset of each sensor in the best placement; nothing if that is the start */
    std::vector<uint32_t> Run(Stake bound, Budget& budget)
    {
        std::vector<uint32_t> best;
        Stake least = m_breach;
        while (least > bound && !m_faults.empty() && (m_step % 64 != 0 || !budget.IsSpent()))
        {
            Step();
            if (m_breach < least)
            {
                least = m_breach;
                best = m_subsetOf;
            }
            budget.Spend(8 + 0.1 * static_cast<double>(std::exchange(m_work, 0)));
        }
        return best;
    }

  private:
    static constexpr uint32_t UNLISTED = UINT32_MAX;
    static constexpr int32_t BASE_URGENCY = 10;
    static constexpr int32_t SCARCE_URGENCY = 8;
    static constexpr double MOST_SHARE =
        100;                                //!< of those urgencies, that a heavy target starts with
    static constexpr int32_t MOST_RISE = 6; //!< in urgency, that a swap may bring
    static constexpr uint32_t BAN_SPREAD = 3;   //!< in steps
    static constexpr uint32_t FADE_PERIOD = 40; //!< in units of urgency given out

    /** A (subset, target) pair. */
    struct Cell
    {
        uint32_t subset{};
        uint32_t target{};
        int32_t count{0};   //!< of its sensors
        uint32_t owners{0}; //!< their numbers, XORed
        int32_t urgency{0};
        int32_t baseUrgency{0};
        uint32_t place{UNLISTED}; //!< among the faults
        bool isScarce{};
    };

    struct Choice
    {
        int32_t rise;
        uint32_t one{UNLISTED};
        uint32_t other{UNLISTED};
    };

    Cell& GetCell(uint32_t subset, uint32_t target)
    {
        return m_cells[subset * m_sensorsOf.size() + target];
    }

    void Step()
    {
        ++m_step;
        Cell& fault = *m_dice.Pick(m_faults);
        Choice best{MOST_RISE};
        for (const uint32_t sensor : m_sensorsOf[fault.target])
        {
            if (!fault.isScarce && GetCell(m_subsetOf[sensor], fault.target).count > 1)
            {
                TrySwaps(sensor, fault.subset, best);
            }
            else if (fault.isScarce && m_subsetOf[sensor] == fault.subset)
            {
                for (uint32_t subset = 0; subset < m_subsets; ++subset)
                {
                    if (GetCell(subset, fault.target).count == 0)
                    {
                        TrySwaps(sensor, subset, best);
                    }
                }
            }
        }
        if (best.one != UNLISTED)
        {
            Swap(best.one, best.other);
        }
        if (best.rise >= 0)
        {
            Stress(fault);
        }
    }

    /** Tries the sensor in the place of each member of another subset. */
    void TrySwaps(uint32_t sensor, uint32_t to, Choice& best)
    {
        const uint32_t from = m_subsetOf[sensor];
        if (m_freeFrom[to * m_size + sensor] > m_step)
        {
            return;
        }
        const int32_t* here = &m_worth[from * m_size];
        const int32_t* there = &m_worth[to * m_size];
        const int32_t* own = &m_shared[sensor * m_size];
        const int32_t alone = own[sensor] + here[sensor] - there[sensor];
        for (const uint32_t other : m_members[to])
        {
            const int32_t* its = &m_shared[other * m_size];
            const int32_t rise =
                alone - own[other] + its[other] - its[sensor] + there[other] - here[other];
            if (rise <= best.rise && m_freeFrom[from * m_size + other] <= m_step &&
                (rise < best.rise || m_dice.Roll() % 2 == 0))
            {
                best = {rise, sensor, other};
            }
        }
        m_work += 10 + 2 * m_members[to].size();
    }

    void Swap(uint32_t one, uint32_t other)
    {
        const uint32_t from = m_subsetOf[one];
        const uint32_t to = m_subsetOf[other];
        Move(one, from, -1);
        Move(other, to, -1);
        Move(one, to, 1);
        Move(other, from, 1);
        *std::find(m_members[from].begin(), m_members[from].end(), one) = other;
        *std::find(m_members[to].begin(), m_members[to].end(), other) = one;
        m_freeFrom[from * m_size + one] = m_step + 2 + Dice::Scale(m_dice.Roll(), BAN_SPREAD);
        m_freeFrom[to * m_size + other] = m_step + 2 + Dice::Scale(m_dice.Roll(), BAN_SPREAD);
    }

    /** @param change 1 to enter the subset, and -1 to leave it */
    void Move(uint32_t sensor, uint32_t subset, int32_t change)
    {
        m_subsetOf[sensor] = subset;
        for (const uint32_t target : m_targetsOf[sensor])
        {
            Cell& cell = GetCell(subset, target);
            const Stake stake = m_demand.GetStake(target);
            Tabulate(cell, -cell.urgency);
            m_breach -= cell.count == 0 ? stake : 0;
            cell.count += change;
            cell.owners ^= sensor;
            m_breach += cell.count == 0 ? stake : 0;
            Tabulate(cell, cell.urgency);
            NoteFault(cell);
        }
    }

    void NoteFault(Cell& cell)
    {
        const bool isFault = cell.isScarce ? cell.count > 1 : cell.count == 0;
        if (isFault && cell.place == UNLISTED)
        {
            cell.place = static_cast<uint32_t>(m_faults.size());
            m_faults.push_back(&cell);
        }
        else if (!isFault && cell.place != UNLISTED)
        {
            m_faults.back()->place = cell.place;
            m_faults[std::exchange(cell.place, UNLISTED)] = m_faults.back();
            m_faults.pop_back();
        }
    }

    /** Adds to a cell's urgency. Now and then, half of all extran urgency fades. */
    void Stress(Cell& cell)
    {
        if (cell.urgency == cell.baseUrgency)
        {
            m_stressed.push_back(&cell);
        }
        AddUrgency(cell, 1);
        if (++m_stresses % FADE_PERIOD == 0)
        {
            for (Cell* heavy : std::exchange(m_stressed, {}))
            {
                AddUrgency(*heavy, -(heavy->urgency - heavy->baseUrgency + 1) / 2);
                if (heavy->urgency > heavy->baseUrgency)
                {
                    m_stressed.push_back(heavy);
                }
            }
        }
    }

    /**
     * A scarce target's faults are its sensors in the subset, less 1, and 1 more if it has none.
     */
    void AddUrgency(Cell& cell, int32_t urgency)
    {
        cell.urgency += urgency;
        Tabulate(cell, urgency);
        if (cell.isScarce)
        {
            AddToRow(&m_worth[cell.subset * m_size], cell.target, -urgency);
        }
    }

    void Tabulate(const Cell& cell, int32_t urgency)
    {
        if (cell.count < 2)
        {
            AddToRow(cell.count == 0 ? &m_worth[cell.subset * m_size]
                                     : &m_shared[cell.owners * m_size],
                     cell.target,
                     urgency);
        }
    }

    void AddToRow(int32_t* row, uint32_t target, int32_t urgency)
    {
        for (const uint32_t sensor : m_sensorsOf[target])
        {
            row[sensor] += urgency;
        }
        m_work += 10 + m_sensorsOf[target].size();
    }

    using Lists = std::vector<std::vector<uint32_t>>;

    Dice& m_dice;
    std::size_t m_size; //!< the sensors and the vacancies
    uint32_t m_subsets;
    Lists m_targetsOf;
    Lists m_sensorsOf;
    Lists m_members;
    std::vector<uint32_t> m_subsetOf;
    std::vector<Cell> m_cells;
    std::vector<Cell*> m_faults;
    std::vector<Cell*> m_stressed; //!< those above their base urgency

    /**
     * By subset and sensor: the urgency of its targets that are open there, less its scarce ones.
     */
    std::vector<int32_t> m_worth;

    /** By two sensors: the urgency of the second's targets on which the first is alone. */
    std::vector<int32_t> m_shared;

    std::vector<uint64_t> m_freeFrom; //!< by subset and sensor: the step from which it may return
    const Demand& m_demand;
    Stake m_breach;
    uint64_t m_step{0};
    uint64_t m_stresses{0};
    std::size_t m_work{0};
};

} // namespace

bool
CanRepairPairs(const Placement& shape)
{
    constexpr uint64_t MOST_SEATS = 512;
    constexpr uint64_t MOST_CELLS = 100'000;
    const CoverageMap& map = shape.GetMap();
    return !map.HasNeeds() && shape.CountSeats() <= MOST_SEATS &&
           shape.CountSeats() >= map.GetSensorCount() &&
           uint64_t{shape.GetSubsetCount()} * map.GetTargetCount() <= MOST_CELLS;
}

void
RepairPairs(Placement& best, Stake bound, Dice& dice, Budget budget, double evenShare)
{
    if (!CanRepairPairs(best))
    {
        Repair(best, bound, dice, budget);
        return;
    }
    const CoverageMap map = best.GetMap();
    const auto search = [&](bool isEven, Budget part) {
        const std::vector<uint32_t> subsetOf = PairRepair(best, isEven, dice).Run(bound, part);
        if (!subsetOf.empty())
        {
            best = Placement(map, best.GetSubsetCount(), best.GetCapacity());
            for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
            {
                best.Place(sensor, subsetOf[sensor]);
            }
        }
    };
    // To meet the degree bound, the lightest fault has to go as well as the heaviest.
    if (Demand::Of(map).HasStakes() && bound == GetDegreeStakeBound(map, best.GetSubsetCount()))
    {
        search(true, budget.SplitShare(evenShare));
    }
    search(false, budget.SplitShare(1));
}

} // namespace ns3::wsn
