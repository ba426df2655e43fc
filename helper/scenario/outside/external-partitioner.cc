// SPDX-License-Identifier: GPL-2.0-only

#include "external-partitioner.h"

#include "helper/support/printable.h"
#include "helper/support/process.h"
#include "helper/support/quantity.h"
#include "model/guarded-attribute.h"
#include "model/partition/common/partition-checks.h"
#include "protocol.h"

#include "ns3/log.h"
#include "ns3/string.h"

#include <boost/algorithm/string/trim.hpp>
#include <unistd.h>

#include <filesystem>
#include <iostream>
#include <limits>
#include <utility>

namespace ns3::wsn
{

NS_LOG_COMPONENT_DEFINE("WsnExternalPartitioner");
NS_OBJECT_ENSURE_REGISTERED(ExternalPartitioner);

namespace
{

constexpr double SECONDS_TO_READ = 60; //!< with no time limit, for a program to start on a line
constexpr double SECONDS_TO_NOTE = 10; //!< likewise, for its first answer
constexpr double SECONDS_TO_END = 1;   //!< once its input is closed

void
LogErrors(std::string_view text)
{
    NS_LOG_INFO(boost::trim_right_copy(std::string(text), std::locale::classic()));
}

/** The base class would refuse the same, but could not add the program's standard error. */
void
CheckRules(const Schedule& schedule, const PartitionInput& input)
{
    Rewording([&] { CheckSchedule(schedule, input, false, ""); },
              [](const std::string& why) {
                  return boost::trim_copy(why.substr(0, why.find("(override")));
              });
}

} // namespace

TypeId
ExternalPartitioner::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::ExternalPartitioner")
            .SetParent<Partitioner>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<ExternalPartitioner>()
            .AddAttribute("Program",
                          "The path of an executable that answers a line of JSON each epoch.",
                          StringValue(""),
                          MakeGuardedAccessor<StringValue>(Settable::BEFORE_INSTALL,
                                                           &ExternalPartitioner::m_path,
                                                           &ExternalPartitioner::IsNew),
                          MakeStringChecker());
    return tid;
}

ExternalPartitioner::~ExternalPartitioner()
{
    DoDismiss();
}

PartitionerTraits
ExternalPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.searches = false;
    traits.heedsWeights = traits.heedsNeeds = true; // its program is sent them
    return traits;
}

std::vector<std::string>
ExternalPartitioner::DoIntroduce(const Deployment& /* deployment */, uint32_t /* bandwidth */)
{
    CheckProgram();
    return {};
}

void
ExternalPartitioner::CheckProgram() const
{
    RefuseIf(m_path.empty(), "the partitioner external needs --program, or its attribute Program");
    const std::string program = "the program " + Quote(m_path);
    std::error_code error;
    const bool file = std::filesystem::is_regular_file(m_path, error);
    RefuseIf(error.value() != 0,
             program + " cannot be found: " + error.message() +
                 "; give the path of one file, with no arguments, as the PATH is not searched");
    RefuseIf(!file, program + " is not a file");
    RefuseIf(access(m_path.c_str(), X_OK) != 0,
             program + " is not executable; try " + JoinForShell({"chmod", "+x", m_path}));
}

void
ExternalPartitioner::DoDismiss()
{
    if (m_process)
    {
        m_process->Stop(SECONDS_TO_END);
    }
    m_process.reset();
}

const std::string&
ExternalPartitioner::GetPath() const
{
    return m_path;
}

Schedule
ExternalPartitioner::DoPartition(const PartitionInput& input)
{
    m_reuse = false;
    if (!m_process)
    {
        CheckProgram();
        m_process.emplace(m_path, LogErrors);
        m_sentMap.reset();
        m_asked = 0;
    }
    const uint64_t epoch = CountEpochs().value_or(m_asked);
    try
    {
        return Ask(*m_process, input, epoch);
    }
    catch (const std::invalid_argument& error)
    {
        m_process->Stop(0);
        const std::string said = Shorten(JoinLastLines(m_process->GetErrors(), 5), 600);
        m_process.reset();
        throw std::invalid_argument("in epoch " + std::to_string(epoch) + ", the program " +
                                    Quote(m_path) + " " + error.what() +
                                    (said.empty() ? "" : "; its standard error ends: " + said));
    }
}

Schedule
ExternalPartitioner::Ask(Coprocess& process, const PartitionInput& input, uint64_t epoch)
{
    // The generators of R, MATLAB and Java all take such a seed.
    const uint32_t seed = GetRandom()->GetInteger(0, std::numeric_limits<int32_t>::max());
    const std::string question =
        WriteQuestion(input, {epoch, GetSubsetCount(input), seed, m_sentMap != input.map});
    m_sentMap = input.map;
    NS_LOG_DEBUG("to the program: " << question);
    Coprocess::Limits limits{ToSeconds(GetTimeLimit()), SECONDS_TO_READ, SECONDS_TO_NOTE};
    if (m_asked++ == 0 && GetTimeLimit().IsZero())
    {
        limits.onLate = [this] {
            std::cerr << "note: the program " << Quote(m_path)
                      << " is slow to give its first answer; if it hangs, check that it reads one "
                         "line at a time, and flushes each answer\n";
        };
    }
    const std::string line = process.Exchange(question, limits);
    NS_LOG_DEBUG("from the program: " << line);
    Answer answer = ReadAnswer(line);
    process.CheckTurn();
    CheckRules(answer.schedule, input);
    m_reuse = answer.reuse;
    return std::move(answer.schedule);
}

bool
ExternalPartitioner::ReusesSchedule() const
{
    return m_reuse;
}

} // namespace ns3::wsn
