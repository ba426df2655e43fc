# SPDX-License-Identifier: GPL-2.0-only
"""What ns-3's test.py runs: (command, whether to, whether to under Valgrind).

It runs them side by side in one folder, and reads this file as text.
"""

cpp_examples = [
    ("wsn-run --battery=50J --link=lr-wpan --out=wsn-run", "True", "True"),
    ("wsn-partition --partitioner=relaxation", "True", "True"),
    ("wsn-compare --battery=50J --out=wsn-compare", "True", "False"),
    ("wsn-sweep --battery=20J --bandwidth=5,10 --out=wsn-sweep", "True", "False"),
    ("wsn-paper --help", "True", "False"),
    ("wsn-config-store", "True", "False"),
    ("wsn-energy-plot", "True", "False"),
    ("wsn-first --ns3::wsn::Battery::InitialEnergy=50", "True", "False"),
    ("wsn-netanim --out=wsn-netanim", "True", "False"),
    ("wsn-own-link --battery=50J --out=wsn-own-link", "True", "True"),
    ("wsn-own-nodes", "True", "False"),
    ("wsn-own-partitioner --battery=50J --out=wsn-own-partitioner", "True", "True"),
    ("wsn-own-router --radioRange=150 --battery=50J --out=wsn-own-router", "True", "True"),
    ("wsn-own-sweep --mode=partition --partitioner=Dealer --out=wsn-own-sweep", "True", "False"),
    ("wsn-recovery --joules=2", "True", "False"),
    ("wsn-traces", "True", "True"),
    ("wsn-tracking", "True", "True"),
]
