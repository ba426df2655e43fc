// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STUDY_H
#define WSN_STUDY_H

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** One value of a setting. */
struct Value
{
    std::string text;     //!< as typed
    std::string spelling; //!< the same however it was typed
    std::string identity; //!< empty for the default; a file's fingerprint; else the spelling
    std::optional<double> number; //!< if it is a quantity
    std::string unit;             //!< of that number

    /** @return the number, if the spelling is that and no more */
    std::optional<double> GetBareNumber() const;
};

/** An option or an ns-3 attribute, with the values that it takes along its axis. */
struct Setting
{
    enum class Source
    {
        ARGUMENT,
        INPUT_FILE,
        AMBIENT, //!< set by the user's program or the environment, and so not passed to a run
    };

    std::string name;
    Source source{};
    std::vector<Value> values;
};

/** Settings that vary together, and so have equally many values. It is never empty. */
using Axis = std::vector<Setting>;

/** A setting's value at one point. */
struct Coordinate
{
    const Setting& setting;
    const Value& value;
};

/**
 * What a sweep's command asks for: a grid of points, each to be run with every RngRun.
 *
 * Points are numbered with the last axis changing fastest. Run r of point p has the number
 * p x rngRuns.size() + r.
 */
struct Study
{
    std::string mode;
    std::vector<Axis> axes; //!< those with one value too
    std::vector<uint64_t> rngRuns;

    uint64_t CountPoints() const;
    uint64_t CountRuns() const;

    /** @return the point's place along each axis */
    std::vector<std::size_t> Locate(uint64_t point) const;

    std::vector<Coordinate> GetCoordinates(uint64_t point) const;

    /**
     * @return what a point's results are stored under. It leaves out defaults, so that it is the
     *         same in a larger grid, and in a release with more options.
     */
    std::string GetKey(uint64_t point) const;

    /** @return the settings with more than one value, as in `sensors=20 bandwidth=4` */
    std::string Describe(uint64_t point) const;

    /** @return the value of every setting that names a file */
    std::vector<Value> GetInputFiles() const;

    /** @return the study as JSON, for the database */
    std::string Save() const;

    /** @throws std::invalid_argument if the text is not from Save() */
    static Study Load(const std::string& text);
};

std::size_t GetLength(const Axis& axis);

/**
 * @return a setting on which the two studies have no value in common, and the first one's values,
 *         in words; nothing if there is none
 */
std::optional<std::string> FindDisagreement(const Study& stored, const Study& asked);

/** @return ascending numbers in brief, as in `1 to 10, 15` */
std::string DescribeNumbers(const std::vector<uint64_t>& numbers);

} // namespace ns3::wsn

#endif // WSN_STUDY_H
