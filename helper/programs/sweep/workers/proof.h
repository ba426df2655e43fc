// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROOF_H
#define WSN_PROOF_H

#include "helper/output/trace-connection.h"
#include "helper/programs/sweep/store/store.h"
#include "helper/support/json.h"

#include "ns3/wsn-network.h"
#include "ns3/wsn-partition-result.h"

#include <optional>

// Whether a search proved its plans the best. A partitioner is judged if it reports ProvedBounds:
// people read such a one's result as the optimum, and a heuristic's as just that heuristic's.

namespace ns3::wsn
{

/** The key of a sweep's result: true, false, or null for a partitioner that seeks no proof. */
constexpr const char* PROVED_KEY = "search_proved";

/** @return the value of that key */
Json JudgeProof(const PartitionResult& result);

/** Judges every plan of a run, from before its start. */
class ProofWatch
{
  public:
    explicit ProofWatch(Network network);

    /** @return the value of the key, once the run has ended */
    Json GetVerdict() const;

  private:
    void OnEpoch(const Epoch& epoch);

    Network m_network;
    std::optional<bool> m_proved;
    double m_slack{0}; //!< by which a plan may fall short of its bound on the lifetime
    TraceConnection m_onEpoch;
};

/**
 * @param result of version 0.1, which lacks the key
 * @return the key's value; nothing if there was a search, and the rest does not show how it went
 */
std::optional<Json> InferProof(const Json& result, const RunRecord& record);

} // namespace ns3::wsn

#endif // WSN_PROOF_H
