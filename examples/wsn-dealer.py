#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Deals the sensors out like cards, as Dealer in wsn-own-sweep.cc does:

./wsn run --partitioner=external --program=examples/wsn-dealer.py
"""

import json
import sys

covers: list[list[int]] = []  # for each sensor, its targets
for line in sys.stdin:  # one line an epoch, until the run ends
    epoch = json.loads(line)
    covers = epoch.get("covers", covers)  # sent only at first, and after a change
    count: int = epoch["subsets"]
    deck: list[int] = sorted(epoch["living"], key=lambda sensor: -len(covers[sensor]))
    if epoch["bandwidth"] is not None:
        deck = deck[:count * epoch["bandwidth"]]
    hands = [deck[k::count] for k in range(count)]
    # The energies play no part, so the answer holds until a sensor dies.
    print(json.dumps({"subsets": hands, "reuse": True}), flush=True)
