// SPDX-License-Identifier: GPL-2.0-only

#include "declaration.h"
#include "helper/output/run-files.h"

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
    const auto add = [&](Text name, Text help, void (RunFiles::*enable)(), Text whyNoPartition) {
        list.Add(name, "false", help)
            .Applies(Kind::FLAG,
                     [=](Request& r, Text text) {
                         r.extraFiles.insert(r.extraFiles.end(), ParseFlag(text) ? 1 : 0, enable);
                     })
            .With(&Option::check, [=](const Request& r, Text text) {
                RefuseIf(r.partition && ParseFlag(text), "--" + name + " " + whyNoPartition);
            });
    };
    const std::string unsent = "records a run, and a partition sends no packets";
    add("packetLog",
        "Also write packet-log.csv, a row for each delivered report",
        &RunFiles::EnablePacketLog,
        unsent);
    add("pcap",
        "On lr-wpan, also write radio.pcap, with every frame",
        &RunFiles::EnablePcap,
        unsent);
    add("picture",
        "Also draw the map with its subsets and routes, and what was breached when",
        &RunFiles::EnablePicture,
        "draws a run; for the map alone, use run --stop=1s");
    list.Add("series", "none", "Also log and draw living sensors, energy and breach at this step")
        .Over(&Request::seriesStep, Span("none"))
        .With(&Option::check, [](const Request& r, Text text) {
            RefuseIf(r.partition && text != "none",
                     "--series follows a run through time, and a partition simulates nothing");
        });
}

} // namespace ns3::wsn
