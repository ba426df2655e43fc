// SPDX-License-Identifier: GPL-2.0-only

#include "pool-program.h"

#include "wide-vectors.h"

#include <array>
#include <cmath>
#include <cstring>
#include <limits>
#include <numeric>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t LANES = 8;       //!< floats in a vector
constexpr std::size_t INTERLEAVED = 4; //!< columns whose sums go on side by side
constexpr float LEAST_PIVOT = 1e-3F;
constexpr float NOISE = 2e-5F; //!< in a weight or a loss
constexpr uint32_t OLD_AGE = 300;

/** @return a number from 0 to 1. Ties would stall the method, so data is shaken by a little. */
double
Scatter(std::size_t index)
{
    const uint64_t mixed = (index + 1) * 0x9e3779b97f4a7c15;
    return static_cast<double>((mixed ^ (mixed >> 29)) * 0xbf58476d1ce4e5b9 >> 40) * 0x1p-24;
}

/**
 * Positive floats rank as their bits do, and compilers vectorize only the maximum of integers.
 * @return the first index with the highest score, or `count` if no score is positive
 */
template <typename Scorer>
std::size_t
FindHighest(std::size_t count, std::vector<int32_t>& keys, const Scorer& getScore)
{
    keys.resize(count);
    int32_t* key = keys.data();
    int32_t highest = 0;
    for (std::size_t i = 0; i < count; ++i)
    {
        const float score = getScore(i);
        int32_t bits = 0;
        std::memcpy(&bits, &score, sizeof bits);
        key[i] = bits;
        highest = std::max(highest, bits);
    }
    return highest > 0 ? std::find(key, key + count, highest) - key : count;
}

} // namespace

PoolProgram::PoolProgram(const ColumnPool& pool,
                         uint32_t subsets,
                         const PoolScale& scale,
                         Budget& budget)
    : m_pool(pool),
      m_scale(scale),
      m_budget(budget),
      m_rows(pool.GetMemberLimit()),
      m_height((m_rows + LANES - 1) / LANES * LANES),
      m_capacities(m_rows, subsets),
      m_inverseRow(m_rows),
      m_column(m_height)
{
    m_basis.occupant.resize(m_rows);
    for (std::size_t row = 0; row < m_rows; ++row)
    {
        m_capacities[row] = row > 0 ? 1 + 2e-4 * Scatter(row) : subsets;
        m_basis.occupant[row] = ~static_cast<int32_t>(row);
    }
    m_basis.forbidden.assign(m_rows, 0);
    m_basis.prices.assign(m_rows, 0);
    Load({});
}

void
PoolProgram::Load(const Columns& columns)
{
    m_loaded.clear();
    m_seats.clear();
    if (m_basis.inverse.empty() || m_basis.age > OLD_AGE)
    {
        Invert();
    }
    CountLosses();
    for (const uint32_t column : columns)
    {
        Add(column);
    }
}

void
PoolProgram::Add(uint32_t column)
{
    const std::size_t width = m_pool.GetWidth();
    const std::size_t lane = m_loaded.size() % INTERLEAVED;
    if (lane == 0)
    {
        m_seats.resize(m_seats.size() + INTERLEAVED * width, 0);
    }
    ColumnPool::Member* own = &m_seats[m_seats.size() - INTERLEAVED * width + lane];
    for (std::size_t seat = 0; seat < width; ++seat)
    {
        own[INTERLEAVED * seat] = m_pool.GetSeats(column)[seat];
    }
    m_loaded.push_back(column);
    m_losses.push_back(GetLoss(column));
}

void
PoolProgram::Forbid(const std::function<bool(uint32_t)>& isForbidden)
{
    for (std::size_t position = 0; position < m_rows; ++position)
    {
        if (m_basis.occupant[position] >= 0 && isForbidden(m_basis.occupant[position]))
        {
            m_basis.forbidden[position] = 1;
        }
    }
}

bool
PoolProgram::RunDual(uint32_t pivots, double floor)
{
    for (uint32_t pivot = 0; pivot < pivots && !m_budget.IsSpent(); ++pivot)
    {
        const std::size_t position = ChooseLeaving();
        if (position == m_rows)
        {
            return true;
        }
        if (GetObjective() < floor)
        {
            return false;
        }
        if (!WithWideVectors([&] { return StepDual(position); }))
        {
            return true;
        }
    }
    return false;
}

void
PoolProgram::RunPrimal()
{
    m_references.assign(m_losses.size(), 1);
    for (std::size_t pivot = 0; pivot < 20 * m_rows && !m_budget.IsSpent(); ++pivot)
    {
        if (m_basis.age > 2 * OLD_AGE)
        {
            Invert();
            CountLosses();
            m_references.assign(m_losses.size(), 1);
        }
        if (!WithWideVectors([this] { return StepPrimal(); }))
        {
            return;
        }
    }
}

double
PoolProgram::GetObjective() const
{
    return std::inner_product(m_capacities.begin(),
                              m_capacities.end(),
                              m_basis.prices.begin(),
                              0.0);
}

std::vector<Share>
PoolProgram::GetSupport() const
{
    std::vector<Share> support;
    for (std::size_t position = 0; position < m_rows; ++position)
    {
        if (m_basis.occupant[position] >= 0 && m_basis.forbidden[position] == 0 &&
            m_basis.weights[position] > 2e-3)
        {
            support.push_back(
                {static_cast<uint32_t>(m_basis.occupant[position]), m_basis.weights[position]});
        }
    }
    std::sort(support.begin(), support.end(), [](const Share& a, const Share& b) {
        return a.weight != b.weight ? a.weight > b.weight : a.column < b.column;
    });
    return support;
}

double
PoolProgram::GetValue(uint32_t column) const
{
    return m_scale.GetValue(column) + 3e-4 * Scatter(column);
}

float
PoolProgram::GetLoss(uint32_t column) const
{
    double cost = m_basis.prices[0];
    m_pool.Visit(column, [&](std::size_t member) { cost += m_basis.prices[member]; });
    return static_cast<float>(cost - GetValue(column));
}

void
PoolProgram::CountLosses()
{
    m_losses.resize(m_rows + m_loaded.size());
    for (std::size_t entrant = 0; entrant < m_losses.size(); ++entrant)
    {
        m_losses[entrant] = entrant < m_rows ? static_cast<float>(m_basis.prices[entrant])
                                             : GetLoss(m_loaded[entrant - m_rows]);
    }
}

/** Pivots the basis's columns into the identity. One that depends on the others is dropped. */
void
PoolProgram::Invert()
{
    const std::vector<int32_t> occupants = m_basis.occupant;
    const std::vector<char> forbidden = m_basis.forbidden;
    std::vector<char> isFree(m_rows, 1);
    m_basis.inverse.assign(m_rows * m_height, 0);
    m_basis.norms.assign(m_height, 1);
    m_basis.forbidden.assign(m_rows, 0);
    for (std::size_t row = 0; row < m_rows; ++row)
    {
        m_basis.inverse[row * m_height + row] = 1;
        m_basis.occupant[row] = ~static_cast<int32_t>(row);
        if (occupants[row] < 0)
        {
            isFree[~occupants[row]] = 0;
        }
    }
    for (std::size_t old = 0; old < m_rows && !m_budget.IsSpent(); ++old)
    {
        if (occupants[old] < 0)
        {
            continue;
        }
        WithWideVectors([&] {
            MakeColumn(occupants[old]);
            const std::size_t position = FindHighest(m_rows, m_keys, [&](std::size_t i) {
                return std::abs(m_column[i]) * static_cast<float>(isFree[i]) - LEAST_PIVOT;
            });
            if (position < m_rows)
            {
                ReadRow(position);
                UpdateInverse(position);
                isFree[position] = 0;
                m_basis.occupant[position] = occupants[old];
                m_basis.forbidden[position] = forbidden[old];
            }
        });
    }
    m_basis.age = 0;
    m_basis.weights.assign(m_height, 0);
    Refine();
    Refine();
}

/** Corrects the weights and the prices by what they miss their equations by. */
void
PoolProgram::Refine()
{
    std::vector<double> unused = m_capacities;
    std::vector<float> losses(m_rows);
    for (std::size_t position = 0; position < m_rows; ++position)
    {
        const int32_t occupant = m_basis.occupant[position];
        const auto use = [&](std::size_t row) { unused[row] -= m_basis.weights[position]; };
        if (occupant < 0)
        {
            use(~occupant);
            losses[position] = static_cast<float>(m_basis.prices[~occupant]);
            continue;
        }
        use(0);
        m_pool.Visit(occupant, use);
        losses[position] = GetLoss(occupant);
    }
    for (std::size_t row = 0; row < m_rows; ++row)
    {
        const float* inverse = &m_basis.inverse[row * m_height];
        m_basis.prices[row] -= std::inner_product(losses.begin(), losses.end(), inverse, 0.0F);
        for (std::size_t position = 0; position < m_rows; ++position)
        {
            m_basis.weights[position] += static_cast<float>(unused[row]) * inverse[position];
        }
    }
    m_budget.Spend(0.1 * static_cast<double>(m_rows * m_rows));
}

/** @return the position that is furthest out of bounds, by steepest edge; or the number of rows */
std::size_t
PoolProgram::ChooseLeaving() const
{
    std::size_t leaving = m_rows;
    float steepest = 0;
    for (std::size_t position = 0; position < m_rows; ++position)
    {
        const float weight = m_basis.weights[position];
        const float excess = m_basis.forbidden[position] != 0 ? std::abs(weight) : -weight;
        if (excess * std::abs(excess) > steepest * m_basis.norms[position] && excess > NOISE)
        {
            steepest = excess * excess / m_basis.norms[position];
            leaving = position;
        }
    }
    return leaving;
}

bool
PoolProgram::StepDual(std::size_t position)
{
    MakeRow(position);
    const float sign = m_basis.weights[position] > 0 ? 1 : -1;
    const float* row = m_row.data();
    const float* losses = m_losses.data();
    const std::size_t entrant = FindHighest(m_losses.size(), m_keys, [=](std::size_t i) {
        return (sign * row[i] - LEAST_PIVOT) / (std::abs(losses[i]) + losses[i] + 2 * NOISE);
    });
    if (entrant == m_losses.size())
    {
        return false;
    }
    m_losses[entrant] = std::max(m_losses[entrant], 0.0F);
    MakeColumn(GetOccupant(entrant));
    if (sign * m_column[position] < LEAST_PIVOT / 2)
    {
        return false;
    }
    Pivot(position, entrant);
    return true;
}

bool
PoolProgram::StepPrimal()
{
    const float* losses = m_losses.data();
    float* references = m_references.data();
    const std::size_t entrant = FindHighest(m_losses.size(), m_keys, [=](std::size_t i) {
        const float gain = -losses[i] - 5 * NOISE;
        return gain * std::abs(gain) / references[i];
    });
    if (entrant == m_losses.size())
    {
        return false;
    }
    MakeColumn(GetOccupant(entrant));
    const std::size_t position = FindHighest(m_rows, m_keys, [this](std::size_t i) {
        const float fall = m_basis.forbidden[i] != 0 ? std::abs(m_column[i]) : m_column[i];
        return (fall - LEAST_PIVOT) / (std::max(m_basis.weights[i], 0.0F) + NOISE / 10);
    });
    if (position == m_rows)
    {
        return false;
    }
    MakeRow(position);
    const float factor =
        std::min(references[entrant] / (m_column[position] * m_column[position]), 1e12F);
    for (std::size_t i = 0; i < m_references.size(); ++i)
    {
        references[i] = std::max(references[i], factor * m_row[i] * m_row[i]);
    }
    Pivot(position, entrant);
    return true;
}

void
PoolProgram::ReadRow(std::size_t position)
{
    for (std::size_t row = 0; row < m_rows; ++row)
    {
        m_inverseRow[row] = m_basis.inverse[row * m_height + position];
    }
}

void
PoolProgram::MakeRow(std::size_t position)
{
    ReadRow(position);
    m_row.resize(m_losses.size() + INTERLEAVED);
    std::copy(m_inverseRow.begin(), m_inverseRow.end(), m_row.begin());
    float* byMember = m_row.data();
    byMember[0] = 0; // for vacancies
    const float count = m_inverseRow[0];
    const ColumnPool::Member* seats = m_seats.data();
    for (std::size_t first = m_rows; first < m_losses.size(); first += INTERLEAVED)
    {
        std::array<float, INTERLEAVED> sums{count, count, count, count};
        for (std::size_t seat = 0; seat < m_pool.GetWidth(); ++seat, seats += INTERLEAVED)
        {
            for (std::size_t lane = 0; lane < INTERLEAVED; ++lane)
            {
                sums[lane] += byMember[seats[lane]];
            }
        }
        std::copy(sums.begin(), sums.end(), &m_row[first]);
    }
    byMember[0] = count;
    m_budget.Spend(0.04 * static_cast<double>(m_seats.size() + 3 * m_losses.size()));
}

void
PoolProgram::MakeColumn(int32_t occupant)
{
    const std::size_t first = occupant < 0 ? ~occupant : 0;
    std::copy_n(&m_basis.inverse[first * m_height], m_height, m_column.begin());
    if (occupant >= 0)
    {
        m_pool.Visit(occupant, [this](std::size_t member) {
            const float* own = &m_basis.inverse[member * m_height];
            std::transform(m_column.begin(), m_column.end(), own, m_column.begin(), std::plus<>());
        });
    }
}

int32_t
PoolProgram::GetOccupant(std::size_t entrant) const
{
    return entrant < m_rows ? ~static_cast<int32_t>(entrant)
                            : static_cast<int32_t>(m_loaded[entrant - m_rows]);
}

void
PoolProgram::Pivot(std::size_t position, std::size_t entrant)
{
    const float dualStep = m_losses[entrant] / m_column[position];
    for (std::size_t i = 0; i < m_losses.size(); ++i)
    {
        m_losses[i] -= dualStep * m_row[i];
    }
    m_losses[entrant] = 0;
    const float primalStep = m_basis.weights[position] / m_column[position];
    for (std::size_t i = 0; i < m_rows; ++i)
    {
        m_basis.prices[i] -= dualStep * m_inverseRow[i];
        m_basis.weights[i] -= primalStep * m_column[i];
    }
    m_basis.weights[position] = primalStep;
    m_basis.occupant[position] = GetOccupant(entrant);
    m_basis.forbidden[position] = 0;
    ++m_basis.age;
    UpdateInverse(position);
}

void
PoolProgram::UpdateInverse(std::size_t position)
{
    using Vector [[gnu::vector_size(LANES * sizeof(float))]] = float;
    const float pivot = m_column[position];
    m_column[position] -= 1;
    const float* factors = m_inverseRow.data();
    const std::size_t rows = m_rows;
    const std::size_t height = m_height;
    for (std::size_t first = 0; first < height; first += LANES)
    {
        Vector step;
        std::memcpy(&step, &m_column[first], sizeof step);
        step /= pivot;
        Vector norms{};
        Vector others{}; // two sums in turn, so that neither waits for its last addition
        float* part = &m_basis.inverse[first];
        for (std::size_t row = 0; row < rows; ++row, part += height)
        {
            Vector entries;
            std::memcpy(&entries, part, sizeof entries);
            entries -= factors[row] * step;
            std::memcpy(part, &entries, sizeof entries);
            const Vector sum = others + entries * entries;
            others = norms;
            norms = sum;
        }
        norms += others;
        std::memcpy(&m_basis.norms[first], &norms, sizeof norms);
    }
    m_budget.Spend(30 + 0.012 * static_cast<double>(rows * height));
}

} // namespace ns3::wsn
