// SPDX-License-Identifier: GPL-2.0-only

#include "protocol.h"

#include "helper/support/json.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ns3::wsn
{

namespace
{

/** A large map as a tree of Json would take many times the memory of its text. */
template <typename Indices>
void
AppendIndices(std::string& line, const Indices& indices)
{
    line += '[';
    for (const uint32_t index : indices)
    {
        line.append(line.back() == '[' ? "" : ",").append(std::to_string(index));
    }
    line += ']';
}

/** Some languages have only doubles, and write 3.0. */
bool
IsIndex(const Json& value)
{
    const double number = value.is_number() ? value.get<double>() : -1;
    return number >= 0 && number <= std::numeric_limits<uint32_t>::max() &&
           number == std::floor(number);
}

/** @return what is wrong with the answer's form; empty if nothing is */
std::string
FindFlaw(const Json& json)
{
    if (!json.is_object())
    {
        return "which is no JSON object; all but its answers must go to standard error";
    }
    for (const auto& entry : json.items())
    {
        if (entry.key() != "subsets" && entry.key() != "shares" && entry.key() != "reuse")
        {
            return "whose key " + Quote(entry.key()) + " is none of subsets, shares and reuse";
        }
    }
    const auto isListOf = [](const Json& list, const auto& test) {
        return list.is_array() && std::all_of(list.begin(), list.end(), test);
    };
    const auto isSubset = [&](const Json& subset) { return isListOf(subset, IsIndex); };
    const auto isNumber = [](const Json& share) { return share.is_number(); };
    const auto isGiven = [&](const char* key) {
        return json.contains(key) && !json[key].is_null();
    };
    if (!isGiven("subsets") || !isListOf(json["subsets"], isSubset))
    {
        return "but subsets must be a list of lists of indices from 0, such as [[0, 1], [2]]";
    }
    if (const std::size_t count = json["subsets"].size();
        isGiven("shares") &&
        (!isListOf(json["shares"], isNumber) || json["shares"].size() != count))
    {
        return "but shares must be a list of " + CountOf(count, "number") + ", one for each subset";
    }
    return isGiven("reuse") && !json["reuse"].is_boolean() ? "but reuse must be true or false" : "";
}

} // namespace

std::string
WriteQuestion(const PartitionInput& input, const Question& question)
{
    const bool limited = input.bandwidth != UNLIMITED_BANDWIDTH;
    Json head({{"protocol", 1},
               {"epoch", question.epoch},
               {"living", input.living},
               {"energy", input.energy},
               {"bandwidth", limited ? Json(input.bandwidth) : Json()},
               {"subsets", question.subsets},
               {"breach_limit", input.breachLimit},
               {"seed", question.seed},
               {"targets", input.map.GetTargetCount()}});
    const CoverageMap& map = input.map;
    const bool described = question.withCovers && (map.HasWeights() || map.HasNeeds());
    for (uint32_t target = 0; described && target < map.GetTargetCount(); ++target)
    {
        head["weights"].push_back(map.GetWeight(target));
        head["needs"].push_back(map.GetNeed(target));
    }
    std::string line = ToLine(head);
    if (question.withCovers)
    {
        line.pop_back();
        line += R"(,"covers":[)";
        for (uint32_t sensor = 0; sensor < input.map.GetSensorCount(); ++sensor)
        {
            line += sensor > 0 ? "," : "";
            AppendIndices(line, input.map.GetTargets(sensor));
        }
        line += "]}";
    }
    return line;
}

Answer
ReadAnswer(const std::string& line)
{
    // The parser would take a 0 byte for the end.
    Json json = line.find('\0') == std::string::npos ? Json::parse(line, nullptr, false) : Json();
    if (const std::string flaw = FindFlaw(json); !flaw.empty())
    {
        throw std::invalid_argument("printed " + Quote(line) + ", " + flaw);
    }
    Answer answer{MakeEqualShares(json["subsets"].get<std::vector<std::vector<uint32_t>>>())};
    answer.reuse = json["reuse"] == true;
    const Json& shares = json["shares"];
    for (std::size_t k = 0; k < shares.size(); ++k)
    {
        answer.schedule[k].share = shares[k].get<double>();
    }
    return answer;
}

} // namespace ns3::wsn
