// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BUDGET_H
#define WSN_BUDGET_H

#include <chrono>
#include <optional>

namespace ns3::wsn
{

/** What a search may spend: a count of work, which repeats exactly, and perhaps a deadline. */
class Budget
{
  public:
    /** More work than any search can do. A unit of work takes about 10 ns. */
    static constexpr double ANY_WORK = 1e30;

    /** @param seconds the wall-clock time from now; 0 for no deadline */
    explicit Budget(double work, double seconds = 0);

    /**
     * @return a budget of at most the given work and share of the time that is left. What it
     *         spends counts against this one too, which must outlive it.
     */
    Budget Split(double work, double timeShare = 1);

    /** @return a budget of the given share of the work and time that are left */
    Budget SplitShare(double share);

    void Spend(double work);

    /** Reads the clock, so call it no more than once in a few microseconds of work. */
    bool IsSpent() const;

    /** @return the share that is spent: of the work, or of the time if that is running out first */
    double GetProgress() const;

    double GetSpent() const;
    double GetWorkLeft() const;

    /** @return the work that is left, or less if the deadline looks like coming first */
    double EstimateWorkLeft() const;

    /** @return nothing if there is no deadline */
    std::optional<double> GetSecondsLeft() const;

  private:
    double GetElapsed() const;

    double m_work;
    double m_spent{0};
    std::optional<double> m_seconds;
    std::chrono::steady_clock::time_point m_start;
    Budget* m_parent{nullptr};
};

} // namespace ns3::wsn

#endif // WSN_BUDGET_H
