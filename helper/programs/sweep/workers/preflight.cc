// SPDX-License-Identifier: GPL-2.0-only

#include "preflight.h"

#include "helper/programs/settings/notes.h"
#include "helper/programs/settings/regimes.h"
#include "helper/scenario/deployment-builder.h"
#include "helper/scenario/outside/outside-partitioner.h"
#include "helper/support/refusal.h"
#include "helper/support/workers.h"
#include "model/attribute-tools.h"
#include "trial.h"

#include "ns3/double.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

struct PointFault
{
    std::string why;   //!< empty if the point is accepted
    bool fatal{false}; //!< whether it is one of the study, whatever the other points are
};

/** Only a first plan shows whether a goal can be met, and the least search will do for that. */
bool
HasGoal(const Partitioner& partitioner)
{
    return partitioner.GetPromise().lifetime.has_value();
}

/** Does all that a partition does before its search, which may be long. */
void
CheckPartition(const OptionValues& values)
{
    Request request = MakeRequest(values, true);
    DeploymentContext context;
    context.volts = request.volts;
    const Deployment deployment = BuildDeployment(request.deployment, context);
    const auto partitioner = request.parts.at(Partitioner::GetTypeId()).Create<Partitioner>();
    if (DynamicCast<OutsidePartitioner>(partitioner)) // whose file would not suit the stand-in
    {
        partitioner->GetObjective();
        OutsidePartitioner::Introduce(*partitioner, deployment, UNLIMITED_BANDWIDTH);
        return;
    }
    request.scenario.SetRandomCoverage(1, 1, 1);
    request.scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(0)); // so nothing is searched
    if (HasGoal(*request.scenario.Partition().partitioner))
    {
        MakeRequest(values, true).scenario.Partition();
    }
}

PointFault
FindFault(const Study& study, uint64_t point)
{
    PointFault fault;
    try
    {
        OptionValues values = Prepare(study, point * study.rngRuns.size());
        values["effort"] = "1e-9";
        if (study.GetCommand() == "partition")
        {
            CheckPartition(values);
        }
        else
        {
            const Network network = MakeRequest(values).scenario.Install();
            RefuseEndlessRun(network);
            if (study.HasRegimes())
            {
                fault.fatal = true;
                RefuseIncomparable(values, network);
                fault.fatal = false;
            }
            if (HasGoal(*network.GetPartitioner()))
            {
                Simulator::Stop(ReadAttribute<TimeValue>(*network.GetScheduler(), "Cycle"));
                Simulator::Run();
            }
        }
    }
    catch (const std::invalid_argument& error)
    {
        fault.why = error.what();
    }
    Simulator::Destroy();
    return fault;
}

/** @return why the study is refused; empty if it is not */
std::string
FindCommonFault(const Study& study)
{
    // A prime above the number of points steps through all of them, and far apart.
    constexpr uint64_t STRIDE = 2'654'435'761;
    constexpr uint64_t SAMPLE = 1000;

    // A comparison is judged by the user's own regime, which is the last.
    const uint64_t regimes = study.HasRegimes() ? GetLength(study.axes.back()) : 1;
    const uint64_t count = study.CountCells() / regimes;
    std::string common;
    for (uint64_t i = 0; i < std::min(count, SAMPLE); ++i)
    {
        const uint64_t cell = (i * STRIDE % count + 1) * regimes - 1;
        const PointFault fault = FindFault(study, study.FindPoint(cell));
        if (fault.why.empty() ? !study.HasRegimes() : fault.fatal)
        {
            return fault.why;
        }
        if (i == 0 || fault.why.empty())
        {
            common = fault.why;
        }
    }
    return common;
}

} // namespace

void
RefuseHopelessStudy(const Study& study)
{
    // A crash is left for the runs themselves to record.
    const Workers::Outcome outcome = Workers::RunAlone([&] { return FindCommonFault(study); });
    RefuseIf(outcome.succeeded && !outcome.answer.empty(), outcome.answer);
}

} // namespace ns3::wsn
