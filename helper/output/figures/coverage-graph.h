// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVERAGE_GRAPH_H
#define WSN_COVERAGE_GRAPH_H

#include "ns3/wsn-deployment.h"
#include "ns3/wsn-schedule.h"

#include <ostream>
#include <string>

namespace ns3::wsn
{

/** Writes the bipartite graph in Graphviz's language, with the subsets that each sensor is in. */
void WriteCoverageGraph(std::ostream& os,
                        const Deployment& deployment,
                        const Schedule& schedule,
                        const std::string& footer);

} // namespace ns3::wsn

#endif // WSN_COVERAGE_GRAPH_H
