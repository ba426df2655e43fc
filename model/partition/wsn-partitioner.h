// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PARTITIONER_H
#define WSN_PARTITIONER_H

#include "ns3/nstime.h"
#include "ns3/object.h"
#include "ns3/random-variable-stream.h"
#include "ns3/wsn-bandwidth.h"
#include "ns3/wsn-breach.h"
#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-schedule.h"

#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace ns3::wsn
{

struct Relaying;

/** How a sensor's energy goes. */
struct SensorDrain
{
    double awake{};        //!< in watts, over a cycle in which it reports
    double asleep{};       //!< in watts
    double reserve{};      //!< the joules that are left when its source gives out
    bool recharges{false}; //!< whether it has a harvester, which the watts leave out
};

/** Where a run stands as an epoch starts. */
struct RunState
{
    Time elapsed;
    Time cycle;
    double breachRate{}; //!< the mean share of the coverable weight left unsensed, so far
    std::vector<SensorDrain> drains; //!< for every sensor of the map
    uint32_t joining{};              //!< the sensors that are still to join
};

/**
 * What a partitioner promises of a whole run. The scheduler then tells it the RunState, shortens a
 * rotation that would outlast a scheduled sensor, and starts no cycle that would break the promise.
 */
struct RunPromise
{
    std::optional<Time> lifetime; //!< the run lasts so long, and ends there
    bool meanBreach{false};       //!< RunState::breachRate never passes the breach limit
    bool heedsDrains{false};      //!< only that it plans by RunState::drains
};

/** What a partitioner is given each epoch. */
struct PartitionInput
{
    CoverageMap map;               //!< the whole deployment, dead sensors included
    std::vector<uint32_t> living;  //!< the sensors that may be scheduled, ascending
    std::vector<double> energy;    //!< the joules left, for every sensor of the map
    uint32_t bandwidth{};          //!< W, which may be UNLIMITED_BANDWIDTH
    double breachLimit{};          //!< see IsCover()
    std::optional<RunState> run{}; //!< only in a run, and for a partitioner that makes a RunPromise
    std::shared_ptr<const Relaying> relaying{}; //!< for the module's own lifetime partitioners
};

/** What a partitioner proved about its input. A cover is a subset within the breach limit. */
struct ProvedBounds
{
    /** No disjoint subsets of at most W, as many as it returned, have a lower total breach. */
    std::optional<uint64_t> breach;

    /**
     * No covers of at most W have a longer planned lifetime; see GetPlannedLifetime(). Under a
     * limit on the mean breach, no subsets of at most W that keep it have.
     */
    std::optional<double> lifetime;

    /** There are no more disjoint covers than this, of any size. */
    std::optional<uint32_t> covers;

    /** No subsets of at most W can rotate until the goal with a lower coverable breach rate. */
    std::optional<double> breachRate{};

    /** In a run, its schedule can rotate for so long at RunState::drains; perhaps for ever. */
    std::optional<double> plannedSeconds{};

    /** No schedule that `lifetime` holds for can rotate for longer at those drains. */
    std::optional<double> seconds{};

    /** As `breach`, on BreachMeasures::weightedBreach. Under weights, this is what is judged. */
    std::optional<double> weightedBreach{};
};

/** The size of a problem, as far as it is known before the map is built. */
struct ProblemSize
{
    uint32_t sensors{};   //!< N, of those that are alive
    uint32_t targets{};   //!< M
    uint32_t bandwidth{}; //!< W
    uint32_t subsets{};   //!< K
};

/** What a partitioner does, so that the programs can tell which options have no effect on it. */
struct PartitionerTraits
{
    bool searches{true};            //!< it heeds GetEffort() and GetTimeLimit()
    bool choosesSubsetCount{false}; //!< it does not heed GetSubsetCount()
    bool plansCovers{false};        //!< each of its subsets is within the breach limit
    bool heedsWeights{false};       //!< it plans by CoverageMap::GetWeight()
    bool heedsNeeds{false};         //!< it plans by CoverageMap::GetNeed()
};

/** @return the input for a map whose sensors are all alive, each with one joule */
PartitionInput MakePartitionInput(const CoverageMap& map, uint32_t bandwidth);

/**
 * Splits the living sensors into subsets that take turns awake.
 *
 * To add an algorithm, derive from this class, register a TypeId with a constructor, and
 * override DoPartition().
 */
class Partitioner : public Object
{
  public:
    static TypeId GetTypeId();
    Partitioner();

    /**
     * Runs the algorithm, times it and checks its answer.
     *
     * @return the schedule; empty if no sensor is alive or the algorithm wakes none
     * @throws std::invalid_argument saying what is wrong with the input or the answer
     */
    Schedule Partition(const PartitionInput& input);

    /**
     * Partition() does this too. Calling it first saves building a network that is too large.
     * @throws std::invalid_argument if the algorithm cannot take that many living sensors
     */
    void CheckSize(uint32_t sensors, uint32_t targets, uint32_t bandwidth) const;

    /** @return the wall-clock seconds that the last Partition() spent in the algorithm */
    double GetSolveTime() const;

    /** @return what the algorithm proved in finding its last schedule */
    const ProvedBounds& GetProvedBounds() const;

    /**
     * @return the Objective attribute
     * @throws std::invalid_argument if this partitioner does not support it
     */
    Objective GetObjective() const;

    /** Fixes the random streams, from the given one on. @return how many were used */
    int64_t AssignStreams(int64_t stream);

    /** Override to say what the algorithm does. It changes the notes, and no result. */
    virtual PartitionerTraits GetTraits() const;

    /** Override to make one. It is read as a run starts. */
    virtual RunPromise GetPromise() const;

    /** Return true to be allowed subsets larger than W, whose sensors then take turns. */
    virtual bool IgnoresBandwidth() const;

  protected:
    /** @return K, as the Subsets attribute sets it for this input; at least 1 */
    uint32_t GetSubsetCount(const PartitionInput& input) const;

    /** @return this partitioner's own random stream, which AssignStreams() covers */
    Ptr<UniformRandomVariable> GetRandom() const;

    /** @return the Effort attribute, by which a search multiplies its budget */
    double GetEffort() const;

    /** @return the wall-clock time that one DoPartition() may take; 0 if there is no limit */
    Time GetTimeLimit() const;

    /** @return the answer before this one, if it was for the same map, W and settings; or none */
    const Schedule& GetLastSchedule() const;

    /**
     * Reports, from DoPartition(), what it has proved. A bound on the lifetime, or else on the
     * covers or the breach rate, also says that its schedule is to be judged by that and not by its
     * breach.
     */
    void SetProvedBounds(const ProvedBounds& bounds);

    /** Call this when a setting of your own changes, so that the last answer is not used again. */
    void ForgetSchedule();

  private:
    friend class EpochPlanner;
    friend class FixedLifetimePartitioner;
    friend class MaxLifetimePartitioner;

    /** The algorithm. At least one sensor is alive. */
    virtual Schedule DoPartition(const PartitionInput& input) = 0;

    /** Override to throw std::invalid_argument at sizes for which the algorithm is hopeless. */
    virtual void DoCheckSize(const ProblemSize& size) const;

    /** Return true to have the last answer reused while only the energies change. */
    virtual bool ReusesSchedule() const;

    /** Return true for each objective that the algorithm minimizes. By default it is TOTAL. */
    virtual bool SupportsObjective(Objective objective) const;

    /** Override to fix streams other than GetRandom(). @return how many were used */
    virtual int64_t DoAssignStreams(int64_t stream);

    uint32_t CountSubsets(uint64_t sensors, uint32_t bandwidth) const;
    bool IsSameProblem(const PartitionInput& input) const;

    std::string m_subsets;
    std::string m_objective;
    double m_effort{1};
    Time m_timeLimit;
    Ptr<UniformRandomVariable> m_random;
    double m_solveTime{0};
    bool m_reused{false};   //!< whether the last answer was the one before, and will be the next
    bool m_promised{false}; //!< whether a run is held to its promise
    ProvedBounds m_provedBounds;
    std::optional<PartitionInput> m_lastInput;
    std::tuple<std::string, std::string, double, Time> m_lastSettings;
    Schedule m_lastSchedule;

    /** By subset of that, each sender and its next hop, if routes were planned with it; or none. */
    std::vector<std::vector<std::pair<uint32_t, uint32_t>>> m_plannedHops;
};

} // namespace ns3::wsn

#endif // WSN_PARTITIONER_H
