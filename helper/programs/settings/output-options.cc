// SPDX-License-Identifier: GPL-2.0-only

#include "declaration.h"

namespace ns3::wsn
{

void
DeclareOutputOptions(OptionList& list)
{
    list.StartGroup("Output", Scope::OUTPUT);
    list.Add("out", USUAL_OUT, "The output folder")
        .Over(&Request::out, PathOf(Kind::WORD))
        .With(&Option::usualInPartition, "")
        .Common();
    list.Add("json", "false", "Print one JSON object in place of the table")
        .Over(&Request::json, Switch())
        .Common();
    list.Add("saveDeployment", "", "A folder for the deployment, as files that read back")
        .Over(&Request::deploymentFolder, PathOf(Kind::WORD));

    list.StartGroup("Output", Scope::RUN_OUTPUT);
    list.Add("packetLog", "false", "Also write packet-log.csv, a row for each delivered report")
        .Over(&Request::packetLog, Switch());
    list.Add("pcap", "false", "On lr-wpan, also write radio.pcap, with every frame")
        .Over(&Request::pcap, Switch());
    list.Add("picture", "false", "Also draw the map with its subsets, and what was breached when")
        .Over(&Request::picture, Switch());
}

} // namespace ns3::wsn
