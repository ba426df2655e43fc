#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Holds the animation of examples/wsn-netanim.cc to the run's logs. Takes their folder."""

import csv
import json
import math
import pathlib
import sys
import xml.etree.ElementTree

folder = pathlib.Path(sys.argv[1])
animation = xml.etree.ElementTree.parse(folder / "animation.xml").getroot()
end: float = json.loads((folder / "summary.json").read_text())["simulated_s"]


def read(log: str) -> list[tuple[str, dict[str, str]]]:
    """Pairs each row with the node that is drawn at its position."""
    def is_at(node: xml.etree.ElementTree.Element, row: dict[str, str]) -> bool:
        return all(abs(float(node.attrib["loc" + axis]) - float(row[axis.lower() + "_m"])) < 1e-3
                   for axis in "XY")
    return [(next(node.attrib["id"] for node in animation.iter("node") if is_at(node, row)), row)
            for row in csv.DictReader((folder / log).read_text().splitlines())]


def time_in(node: str, color: str) -> float:
    changes = [(float(update.attrib["t"]), " ".join(update.attrib[part] for part in "rgb"))
               for update in animation.iterfind(f"nu[@p='c'][@id='{node}']")] + [(end, "")]
    return sum(after[0] - now[0] for now, after in zip(changes, changes[1:]) if now[1] == color)


for node, sensor in read("sensor-log.csv"):
    asleep = time_in(node, "0 0 255")
    assert math.isclose(asleep * 3 * 5.1e-6, float(sensor["asleep_j"]), abs_tol=1e-9), sensor
    assert math.isclose(asleep + time_in(node, "0 180 0"), float(sensor["death_s"]), abs_tol=1e-3)
    for name, unit in ("Joules", 1.0), ("RemainingEnergy", float(sensor["battery_j"])):
        kind = next(animation.iterfind(f"ncs[@n='{name}']")).attrib["ncId"]
        joules = [unit * float(counter.attrib["v"])
                  for counter in animation.iterfind(f"nc[@c='{kind}'][@i='{node}']")]
        assert (joules[0], joules[-1]) == (float(sensor["battery_j"]), float(sensor["remaining_j"]))
for node, target in read("target-log.csv"):
    # A cycle's verdict shows as it ends, so that of the last one does not.
    assert float(target["breach_s"]) - time_in(node, "200 0 0") in (0, 1), target
