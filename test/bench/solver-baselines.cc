// SPDX-License-Identifier: GPL-2.0-only

#include "solver-baselines.h"

#include "model/partition/paper/relaxation-steps.h"

#include "ns3/wsn-partitioner.h"

#include <CbcModel.hpp>
#include <CbcSolver.hpp>
#include <CoinModel.hpp>
#include <CoinTime.hpp>
#include <OsiClpSolverInterface.hpp>

#include <stdexcept>

namespace ns3::wsn
{

namespace
{

ProgramVariables
NumberVariables(const CoverageMap& map, uint32_t bandwidth)
{
    const uint32_t sensors = map.GetSensorCount();
    return {sensors, map.GetTargetCount(), (sensors + bandwidth - 1) / bandwidth};
}

/** Loads objective (1), less its constant, and constraints (2) to (6). */
void
LoadPaperProgram(OsiSolverInterface& solver, const CoverageMap& map, uint32_t bandwidth)
{
    const ProgramVariables v = NumberVariables(map, bandwidth);
    CoinModel model;
    for (uint32_t variable = 0; variable < v.Y(v.subsets, 0); ++variable)
    {
        model.addColumn(0, nullptr, nullptr, 0, 1, variable < v.Y(0, 0) ? 0 : -1, nullptr, true);
    }
    const auto set = [&](uint32_t row, uint32_t variable, double coefficient) {
        model.setElement(static_cast<int>(row), static_cast<int>(variable), coefficient);
    };
    const auto bound = [&](uint32_t row, double lower, double upper) {
        model.setRowBounds(static_cast<int>(row), lower, upper);
    };
    const uint32_t sensorRows = v.subsets * v.targets;
    const uint32_t subsetRows = sensorRows + v.sensors;
    for (uint32_t k = 0; k < v.subsets; ++k)
    {
        for (uint32_t target = 0; target < v.targets; ++target)
        {
            set(k * v.targets + target, v.Y(k, target), -1);
            bound(k * v.targets + target, 0, COIN_DBL_MAX);
        }
        for (uint32_t sensor = 0; sensor < v.sensors; ++sensor)
        {
            for (const uint32_t target : map.GetTargets(sensor))
            {
                set(k * v.targets + target, v.X(k, sensor), 1);
            }
            set(sensorRows + sensor, v.X(k, sensor), 1);
            bound(sensorRows + sensor, 1, 1);
            set(subsetRows + k, v.X(k, sensor), 1);
        }
        bound(subsetRows + k, v.sensors % bandwidth == 0 ? bandwidth : 0, bandwidth);
    }
    solver.loadFromCoinModel(model);
    solver.messageHandler()->setLogLevel(0);
}

} // namespace

CbcAnswer
SolveWithCbc(const CoverageMap& map, uint32_t bandwidth, double seconds)
{
    OsiClpSolverInterface solver;
    LoadPaperProgram(solver, map, bandwidth);
    const double start = CoinCpuTime();
    CbcModel model(solver);
    CbcSolverUsefulData settings;
    CbcMain0(model, settings);
    const std::string limit = std::to_string(seconds);
    std::vector<const char*> words{"cbc", "-log", "0", "-seconds", limit.c_str(), "-solve"};
    CbcMain1(
        static_cast<int>(words.size()),
        words.data(),
        model,
        [](CbcModel* /* model */, int /* stage */) { return 0; },
        settings);

    CbcAnswer answer{CoinCpuTime() - start, {}, model.isProvenOptimal()};
    const ProgramVariables v = NumberVariables(map, bandwidth);
    for (uint32_t k = 0; k < v.subsets && model.bestSolution() != nullptr; ++k)
    {
        answer.subsets.emplace_back();
        for (uint32_t sensor = 0; sensor < v.sensors; ++sensor)
        {
            if (model.bestSolution()[v.X(k, sensor)] > 0.5)
            {
                answer.subsets[k].push_back(sensor);
            }
        }
    }
    return answer;
}

ClpAnswer
SolveWithClp(const CoverageMap& map, uint32_t bandwidth)
{
    OsiClpSolverInterface solver;
    LoadPaperProgram(solver, map, bandwidth);
    ClpSimplex simplex(*solver.getModelPtr());
    simplex.deleteIntegerInformation();
    simplex.setLogLevel(0);
    const double start = CoinCpuTime();
    simplex.initialSolve();
    const double seconds = CoinCpuTime() - start;
    if (!simplex.isProvenOptimal())
    {
        throw std::runtime_error("Clp's default solve found no optimum");
    }

    const ProgramVariables v = NumberVariables(map, bandwidth);
    const double* first = simplex.primalColumnSolution();
    const std::vector<double> values(first, first + simplex.numberColumns());
    Placement placement(map, v.subsets, bandwidth);
    RoundRelaxation(map, v, values, placement);
    placement.Complete();
    return {seconds,
            GetRelaxedBreach(v, values),
            GetSets(placement.ToSchedule(MakePartitionInput(map, bandwidth).living))};
}

} // namespace ns3::wsn
