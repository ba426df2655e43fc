// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RUN_PICTURE_H
#define WSN_RUN_PICTURE_H

#include "breach-figure.h"
#include "helper/support/json.h"
#include "map-figure.h"

#include <optional>

namespace ns3::wsn
{

/** The folder picture/ of a run: its map or its graph, and its breach over time. */
class RunPicture
{
  public:
    /**
     * Create it before the run starts. The folder must outlive it.
     * @param prefix of the run's files
     * @throws std::invalid_argument if the network is too large to draw
     */
    RunPicture(const Network& network, OutputFolder& folder, const std::string& prefix);

    void Finish(const Json& settings);

    /** Has the folder remove an earlier run's picture. */
    static void Retire(OutputFolder& folder, const std::string& prefix);

  private:
    void OnEpoch(const Epoch& epoch);
    void OnEnd(StopReason reason);

    Network m_network;
    std::optional<FirstShift> m_first;
    BreachFigure m_breach;
    std::optional<FigureFiles> m_map;
    std::ostream* m_graph{nullptr};
    TraceConnection m_onEpoch;
    TraceConnection m_onEnd;
};

} // namespace ns3::wsn

#endif // WSN_RUN_PICTURE_H
