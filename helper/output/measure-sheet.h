// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MEASURE_SHEET_H
#define WSN_MEASURE_SHEET_H

#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "measures.h"

#include <utility>

namespace ns3::wsn
{

/** The words of a declaration. Each Add starts a Measure, and the others go on with the last. */
struct MeasureSheet
{
    std::vector<Measure> measures;

    template <typename Field, typename Value>
    MeasureSheet& Set(Field Measure::*field, Value value)
    {
        measures.back().*field = std::move(value);
        return *this;
    }

    /** Adds a count, a name or a flag. */
    MeasureSheet& Add(const char* key, const char* label, Json value)
    {
        const Json& kept = measures.emplace_back(Measure{key, label, "", std::move(value)}).value;
        return Set(&Measure::text, kept.is_primitive() && !kept.is_null() ? kept.dump() : "-");
    }

    /** Adds a count that tables leave out when it is 0. */
    MeasureSheet& AddIfAny(const char* key, const char* label, uint64_t count)
    {
        return Add(key, label, count).ShownIf(count > 0);
    }

    /** Adds a number or null, of which tables show so many digits. */
    MeasureSheet& Add(const char* key,
                      const char* label,
                      const Json& value,
                      const std::string& unit,
                      int digits)
    {
        const bool bare = unit.empty() || unit == Measure::SHARE || unit == Measure::BATTERY;
        const std::string text =
            value.is_null() ? "-" : FormatRounded(value, digits) + (bare ? "" : " " + unit);
        return Add(key, label, value).Set(&Measure::unit, unit).Set(&Measure::text, text);
    }

    MeasureSheet& AddShare(const char* key, const char* label, std::optional<double> share)
    {
        return Add(key, label, OrNull(share), Measure::SHARE, 4);
    }

    MeasureSheet& AddTime(const char* key, const char* label, const std::optional<Time>& time)
    {
        Add(key, label, time ? Json(ToSeconds(*time)) : Json())
            .Set(&Measure::unit, Measure::SECONDS);
        return time ? Set(&Measure::text, DescribeDuration(*time)) : *this;
    }

    MeasureSheet& Means(const char* meaning)
    {
        return Set(&Measure::meaning, meaning);
    }

    MeasureSheet& ShownIf(bool telling)
    {
        return Set(&Measure::shown, telling);
    }

    /** Otherwise it is null, and tables leave it out. */
    MeasureSheet& OnlyIf(bool applies)
    {
        return applies ? *this
                       : Set(&Measure::value, Json()).Set(&Measure::text, "-").ShownIf(false);
    }

    MeasureSheet& Uncompared()
    {
        return Set(&Measure::compared, false);
    }

    MeasureSheet& Before(const char* key)
    {
        return Set(&Measure::before, key);
    }

    /** @param phrase in which % stands for the value */
    MeasureSheet& InRow(const std::string& row, const std::string& phrase)
    {
        return Set(&Measure::row, row).Set(&Measure::phrase, phrase);
    }

    /** Tables have these words after the value. */
    MeasureSheet& Remark(const std::string& words)
    {
        return Set(&Measure::phrase, "%" + words);
    }

    MeasureSheet& Censored()
    {
        return Set(&Measure::censored, true);
    }

    MeasureSheet& Drawn(const Measure::Figure& figure)
    {
        return Set(&Measure::figure, figure);
    }

    /** Any lifetime can be bought with breach, so one alone would mislead. */
    MeasureSheet& DrawnWithBreach(const Measure::Figure& figure)
    {
        return Drawn(figure).Set(&Measure::companions,
                                 std::vector<std::string>{"breach_rate", "weighted_breach_rate"});
    }
};

/** @return whether two rates differ by more than rounding */
bool Differ(double rate, double other);

// The keys that a run and a partition both have.
MeasureSheet& DeclareCoverableRate(MeasureSheet& sheet, std::optional<double> rate, bool weights);
MeasureSheet& DeclareAreaRate(MeasureSheet& sheet, std::optional<double> rate);
MeasureSheet& DeclareWeightedRate(MeasureSheet& sheet, std::optional<double> rate);
MeasureSheet& DeclareSolveTime(MeasureSheet& sheet, double seconds);

} // namespace ns3::wsn

#endif // WSN_MEASURE_SHEET_H
