// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BIT_ROWS_H
#define WSN_BIT_ROWS_H

#include <cstddef>
#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/** A table of bits. Unlike boost::dynamic_bitset, it walks two rows' overlap without a copy. */
class BitRows
{
  public:
    static constexpr std::size_t BITS = 64; //!< in a word

    BitRows(std::size_t rows, std::size_t columns)
        : m_width((columns + BITS - 1) / BITS),
          m_words(rows * m_width, 0)
    {
    }

    /** @return the words in a row */
    std::size_t GetWidth() const
    {
        return m_width;
    }

    const uint64_t* GetRow(std::size_t row) const
    {
        return &m_words[row * m_width];
    }

    bool Has(std::size_t row, std::size_t column) const
    {
        return (m_words[row * m_width + column / BITS] >> (column % BITS) & 1) != 0;
    }

    void Flip(std::size_t row, std::size_t column)
    {
        m_words[row * m_width + column / BITS] ^= uint64_t{1} << (column % BITS);
    }

    /**
     * Calls visit(column), in ascending order, for each column that is set both in this table's
     * row and in the other's, until it returns false. The tables must be equally wide.
     */
    template <typename Visitor>
    void VisitCommon(std::size_t row,
                     const BitRows& other,
                     std::size_t otherRow,
                     const Visitor& visit,
                     std::size_t firstWord = 0) const
    {
        const uint64_t* ours = &m_words[row * m_width];
        const uint64_t* theirs = &other.m_words[otherRow * m_width];
        for (std::size_t word = firstWord; word < m_width; ++word)
        {
            for (uint64_t bits = ours[word] & theirs[word]; bits != 0; bits &= bits - 1)
            {
                if (!visit(static_cast<uint32_t>(word * BITS + __builtin_ctzll(bits))))
                {
                    return;
                }
            }
        }
    }

    /** Calls visit(column) for each column that is set in the row, until it returns false. */
    template <typename Visitor>
    void Visit(std::size_t row, const Visitor& visit) const
    {
        VisitCommon(row, *this, row, visit);
    }

  private:
    std::size_t m_width;
    std::vector<uint64_t> m_words;
};

} // namespace ns3::wsn

#endif // WSN_BIT_ROWS_H
