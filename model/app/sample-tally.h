// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SAMPLE_TALLY_H
#define WSN_SAMPLE_TALLY_H

#include <cstddef>
#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/**
 * How many sensors' samples of one target have arrived, by the time at which they were taken. A
 * sample stands for its whole cycle. Times are in ns-3 time steps.
 */
class SampleTally
{
  public:
    /**
     * Counts a sensor's samples of a stretch of time, which it has not been counted for.
     * @param visit called with (from, until) for each part of it that comes to `need` thereby
     */
    template <typename Visitor>
    void Add(int64_t from, int64_t until, uint32_t need, const Visitor& visit)
    {
        const std::size_t first = Split(from);
        const std::size_t last = Split(until);
        for (std::size_t i = first; i < last; ++i)
        {
            if (++m_steps[i].count == need)
            {
                visit(m_steps[i].from, m_steps[i + 1].from);
            }
        }
    }

    void ForgetBefore(int64_t time);

    /** Has all samples be taken so much later. */
    void Delay(int64_t delay);

    bool operator==(const SampleTally& other) const;

  private:
    struct Step
    {
        int64_t from; //!< until the next step's
        uint32_t count;
    };

    /** @return the place of the step that starts at that time, which it makes if need be */
    std::size_t Split(int64_t time);

    std::vector<Step> m_steps; //!< in order; the last one's count is 0
};

} // namespace ns3::wsn

#endif // WSN_SAMPLE_TALLY_H
