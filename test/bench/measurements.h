// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MEASUREMENTS_H
#define WSN_MEASUREMENTS_H

#include <chrono>
#include <functional>
#include <map>
#include <string>

namespace ns3::wsn
{

/** What one try of a measurement gave. */
struct Sample
{
    double seconds{};
    std::map<std::string, double> counts;
};

/** The median of each measurement, by its name. */
using Samples = std::map<std::string, Sample>;

/** How often a measurement is tried. */
enum class Tries
{
    ONCE,
    FIVE,
    FIVE_BATCHES, //!< of as many tries as fill a tenth of a second
};

/** Has TakeMeasurements() call the function, which times itself. */
void AddMeasurement(const std::string& name, Tries tries, const std::function<Sample()>& measure);

/**
 * Takes the tries of all measurements in a shuffled order, so that a slow spell of the machine
 * falls on both sides of a ratio. Progress goes to standard error.
 *
 * @param rawFile where to write every try as Google Benchmark's JSON; empty for nowhere
 */
Samples TakeMeasurements(const std::string& rawFile);

/** Wall-clock time since its construction. */
class Stopwatch
{
  public:
    double GetSeconds() const
    {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
    }

  private:
    std::chrono::steady_clock::time_point m_start{std::chrono::steady_clock::now()};
};

} // namespace ns3::wsn

#endif // WSN_MEASUREMENTS_H
