// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STUDY_H
#define WSN_STUDY_H

#include <cstdint>
#include <map>
#include <optional>
#include <set>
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
        REGIME,  //!< the last axis of a comparison
    };

    std::string name;
    Source source{};
    std::vector<Value> values;

    /**
     * The regimes whose results do not depend on it. This is stored, as a merge may lack the
     * program whose classes tell.
     */
    std::set<std::string> ignoredBy{};
};

/** The name of the setting that is a comparison's regime, and so of its column and its key. */
constexpr const char* REGIME_KEY = "regime";

/** Settings that vary together, and so have equally many values. It is never empty. */
using Axis = std::vector<Setting>;

/** A setting's value at one point. */
struct Coordinate
{
    const Setting& setting;
    const Value& value;
    bool heeded; //!< by the point's regime
};

/**
 * What a sweep's command asks for: a grid of points, each to be run with every RngRun.
 *
 * Cells of the grid that differ only in what their regime ignores are one point, which lies at the
 * first of them. Both are numbered with the last axis changing fastest. Run r of point p has the
 * number p x rngRuns.size() + r.
 */
struct Study
{
    std::string mode;
    std::vector<Axis> axes; //!< those with one value too
    std::vector<uint64_t> rngRuns;

    /** Both are empty if every cell is a point. */
    std::vector<uint64_t> cellOfPoint;
    std::vector<uint64_t> pointOfCell;

    /** Options that each run gets and that change no result. They are neither keyed nor stored. */
    std::map<std::string, std::string> methods{};

    /** Finds the points, once the axes are complete. */
    void JoinCells();

    /** @return the command that each run stands for: "run" or "partition" */
    std::string GetCommand() const;

    bool HasRegimes() const;

    /** @return the name of the point's regime; empty if the study has none */
    std::string GetRegime(uint64_t point) const;

    uint64_t CountCells() const;
    uint64_t CountPoints() const;
    uint64_t CountRuns() const;

    uint64_t FindPoint(uint64_t cell) const;

    /** @return the cell's place along each axis */
    std::vector<std::size_t> LocateCell(uint64_t cell) const;

    /** @return the point's place along each axis */
    std::vector<std::size_t> Locate(uint64_t point) const;

    std::vector<Coordinate> GetCoordinates(uint64_t point) const;

    /**
     * @return what a point's results are stored under. It leaves out defaults and what the regime
     *         ignores, so that it is the same in a larger grid, and in a release with more options.
     */
    std::string GetKey(uint64_t point) const;

    /** @return the heeded settings with more than one value, as in `sensors=20 bandwidth=4` */
    std::string Describe(uint64_t point) const;

    /** @return the value of every setting that names a file */
    std::vector<Value> GetInputFiles() const;

    /** @return those, as typed */
    std::vector<std::string> GetInputPaths() const;

    /** @return the study as JSON, for the database */
    std::string Save() const;

    /** @throws std::invalid_argument if the text is not from Save() */
    static Study Load(const std::string& text);
};

std::size_t GetLength(const Axis& axis);

/** @return for each place along the axis, the first that is the same to that regime */
std::vector<std::size_t> FindAlike(const Axis& axis, const std::string& regime);

/**
 * @return a setting on which the two studies have no value in common, and the first one's values,
 *         in words; nothing if there is none
 */
std::optional<std::string> FindDisagreement(const Study& stored, const Study& asked);

/** @return ascending numbers in brief, as in `1 to 10, 15` */
std::string DescribeNumbers(const std::vector<uint64_t>& numbers);

} // namespace ns3::wsn

#endif // WSN_STUDY_H
