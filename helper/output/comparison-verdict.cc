// SPDX-License-Identifier: GPL-2.0-only

#include "comparison-verdict.h"

#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "html.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <sstream>

namespace ns3::wsn
{

namespace
{

void
PrintParagraph(std::ostream& os, const std::string& text)
{
    constexpr std::size_t WIDTH = 80;
    std::istringstream words(text);
    std::size_t column = WIDTH;
    for (std::string word; words >> word; column += word.size())
    {
        column = column + 1 + word.size() > WIDTH ? 0 : column + 1;
        os << (column == 0 ? '\n' : ' ') << word;
    }
    os << (text.empty() ? "" : "\n");
}

std::string
ExplainNoSkips(const RegimeRecords& regimes)
{
    std::set<std::string> reasons;
    std::string text;
    for (const RegimeRecord& regime : regimes)
    {
        const std::string& why = regime.summary.whyNoneSkipped;
        if (!why.empty() && reasons.insert(why).second)
        {
            text += (text.empty() ? "Where no cycle was skipped, that is because " : ", or ") + why;
        }
    }
    return text.empty() ? text : text + ".";
}

/** @return one figure if both read the same, and else the range */
std::string
JoinRange(const std::string& low, const std::string& high)
{
    return low == high ? low : low + " to " + high;
}

/**
 * Lives are often simple fractions, which lie halfway between two printed figures. The solver's
 * last digits must not choose between those.
 *
 * @return the value to about eight digits
 */
double
DropNoise(double value)
{
    constexpr int BITS = 28;
    int exponent = 0;
    const double fraction = std::frexp(value, &exponent);
    return std::ldexp(std::round(std::ldexp(fraction, BITS)), exponent - BITS);
}

std::string
DescribePercent(double low, double high)
{
    const auto format = [](double share) { return FormatFixed(DropNoise(100 * share), 1); };
    return JoinRange(format(low), format(high)) + "%";
}

std::string
DescribeLife(const FrontierPoint& point, const ShownUnit& unit)
{
    const auto format = [&](double seconds) {
        const double value = DropNoise(seconds / unit.size);
        return value < 1000 ? FormatRounded(value, 4) : FormatFixed(value, 0);
    };
    return JoinRange(format(point.lifetime), format(point.bound)) + " " + unit.name;
}

/** @return the share of the life that the limit takes away */
std::string
DescribeCost(const FrontierPoint& limited, const FrontierPoint& unlimited)
{
    if (unlimited.lifetime == 0)
    {
        return "-";
    }
    return DescribePercent(std::max(0.0, 1 - limited.bound / unlimited.lifetime),
                           std::max(0.0, 1 - limited.lifetime / unlimited.bound));
}

void
PrintCosts(std::ostream& os, const RegimeRecord& own, const Frontier& frontier, double breachLimit)
{
    const std::optional<double>& ownBreach = own.summary.coverableBreachRate;
    const std::set<double> shown{0, 0.05, 0.1, 0.2, 0.3, breachLimit, ownBreach.value_or(0)};
    const ShownUnit unit = ChooseTimeUnit(frontier.unlimited.front().bound);
    TextTable table{
        {"mean breach", "no limit", "W = " + std::to_string(own.bandwidth), "the limit costs"},
        {},
        4};
    bool proved = true;
    for (std::size_t i = 0; i < frontier.limited.size(); ++i)
    {
        const FrontierPoint& limited = frontier.limited[i];
        const FrontierPoint& unlimited = frontier.unlimited[i];
        if (shown.count(limited.limit) > 0)
        {
            table.rows.push_back({FormatRounded(limited.limit, 4) +
                                      (limited.limit == ownBreach ? ", as " + own.name : ""),
                                  DescribeLife(unlimited, unit),
                                  DescribeLife(limited, unit),
                                  DescribeCost(limited, unlimited)});
            proved = proved && limited.IsProved() && unlimited.IsProved();
        }
    }
    os << "\nThe longest life at equal breach of coverable "
       << (own.weighted ? "weight" : "targets") << ", planned with free sleep"
       << (own.paysToWake ? "\nand waking:\n" : ":\n") << ToPlainText(table)
       << (proved
               ? "Each is proved.\n"
               : "A range is unproved: from the best schedule found to the bound. More --effort\n"
                 "may narrow it.\n");
}

std::string
JudgeOwnRegime(const RegimeRecord& own, const Frontier& frontier)
{
    const Summary& run = own.summary;
    const auto best =
        std::find_if(frontier.limited.begin(), frontier.limited.end(), [&](const auto& point) {
            return point.limit == run.coverableBreachRate;
        });
    if (best == frontier.limited.end() || best->bound == 0)
    {
        return "";
    }
    if (!run.lifetime)
    {
        return own.name + " was stopped while alive, so its life cannot be held against the best. ";
    }
    const double life = ToSeconds(*run.lifetime);
    if (life > 1.001 * best->bound)
    {
        return own.name + " outlives the frontier, which gives a sensor " +
               (own.routed ? "what its battery holds at the start"
                           : "the time awake that it had in always-on") +
               ". Its batteries or reports fared better here. ";
    }
    return own.name + " lives " +
           DescribePercent(life / std::max(life, best->bound),
                           life / std::max(life, best->lifetime)) +
           " as long as the best schedule " + (own.routed ? "and routes " : "") +
           "with its breach and W; any cost of sleep, " + (own.paysToWake ? "waking, " : "") +
           "failures and lost reports counts against it. ";
}

bool
Coincide(const RegimeRecord& one, const RegimeRecord& other)
{
    const Summary& a = one.summary;
    const Summary& b = other.summary;
    return a.epochs > 0 &&
           std::abs(ToSeconds(a.simulated - b.simulated)) <= 0.01 * ToSeconds(a.simulated) &&
           std::abs(a.breachRate.value_or(0) - b.breachRate.value_or(0)) <= 0.01;
}

std::string
ExplainCoincidences(const RegimeRecords& regimes)
{
    const RegimeRecord& alwaysOn = regimes.at(0);
    const RegimeRecord& unlimited = regimes.at(1);
    const RegimeRecord& oversubscribed = regimes.at(2);
    const RegimeRecord& own = regimes.at(3);
    const std::string limit = "W = " + std::to_string(own.bandwidth);
    std::string text;
    if (unlimited.first.schedule.size() == 1 && Coincide(alwaysOn, unlimited))
    {
        text += unlimited.first.proved.covers == 1U
                    ? "No two covers of the targets are disjoint"
                    : "The search found no two disjoint covers of the targets";
        text += unlimited.first.unrouted.empty() ? "" : " among the sensors that have a route";
        text += ", so unlimited gains nothing over always-on; it may with more sensors or a "
                "higher --breachLimit. ";
    }
    if (oversubscribed.largestSubset <= own.bandwidth && Coincide(unlimited, oversubscribed))
    {
        text +=
            "Every cover fits within " + limit + ", so oversubscribed is the same as unlimited. ";
    }
    if (own.first.schedule.size() == 1 && Coincide(alwaysOn, own))
    {
        text += "limited has only one subset, so it gains nothing over always-on. ";
    }
    else if (own.partitioner == oversubscribed.partitioner)
    {
        text += "limited has the partitioner of oversubscribed. ";
    }
    return text;
}

/** Then a short life may say more of where the sensors stand than of the schedule. */
std::string
ExplainLostRoutes(const RegimeRecords& regimes)
{
    const auto isCutOff = [](const RegimeRecord& regime) {
        return regime.summary.unroutedSensors > 0;
    };
    return std::any_of(regimes.begin(), regimes.end(), isCutOff)
               ? "A sensor without a route is not scheduled, even in always-on, so a life can end "
                 "with energy left. "
               : "";
}

/** A limit only rules subsets out, so it never lengthens the best life. */
std::string
ExplainLongerLife(const RegimeRecord& unlimited, const RegimeRecord& own)
{
    if (!unlimited.summary.lifetime ||
        ToSeconds(own.summary.simulated) <= 1.01 * ToSeconds(*unlimited.summary.lifetime))
    {
        return "";
    }
    const double breach = own.summary.coverableBreachRate.value_or(0);
    const double other = unlimited.summary.coverableBreachRate.value_or(0);
    return "A limit never lengthens the best life: limited outlives unlimited " +
           (breach > other + 1e-4 ? "with more breach, " + FormatRounded(breach, 4) + " against " +
                                        FormatRounded(other, 4) + ". "
                                  : "as disjoint covers are not the best schedule. ");
}

} // namespace

void
PrintVerdict(std::ostream& os,
             const RegimeRecords& regimes,
             const Frontier& frontier,
             double breachLimit)
{
    const RegimeRecord& own = regimes.back();
    PrintParagraph(os, ExplainNoSkips(regimes));
    PrintParagraph(os,
                   ExplainCoincidences(regimes) + ExplainLongerLife(regimes.at(1), own) +
                       ExplainLostRoutes(regimes));
    if (!frontier.limited.empty())
    {
        PrintCosts(os, own, frontier, breachLimit);
        PrintParagraph(os, JudgeOwnRegime(own, frontier));
    }
}

} // namespace ns3::wsn
