#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The Python example and the C++ Dealer must agree run for run. Takes wsn-own-sweep.
set -euo pipefail
# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/support/shell.sh"
cd "$work"

check 0 '' "$1" --partitioner=Dealer,external --program="$root/examples/wsn-dealer.py" \
    --sensors=23 --bandwidth=4,unlimited --subsets=ceil,3 --battery=100J --batterySpread=0.3 \
    --failureMtbf=5d --eventInterval=1h --runs=3

python3 - <<'PYTHON' || fail "the twins differ"
import csv
rows = list(csv.DictReader(open("results/runs.csv")))
own = ("partitioner", "program", "Dealer::Snake", "solve_time_s", "skipped_cycles", "notes")
twins = [[{key: row[key] for key in row if key not in own} for row in rows
          if row["partitioner"] == name] for name in ("Dealer", "external")]
assert len(twins[0]) == len(twins[1]) == 12
for ours, theirs in zip(*twins):
    assert ours == theirs and float(ours["lifetime_s"]) > 0, ours.items() ^ theirs.items()
PYTHON

list_blocks doc/wsn-outside.rst
for block in "${blocks[@]}"; do
    [[ $block != *.python ]] || diff "$block" "$root/examples/wsn-dealer.py" ||
        fail "the manual misquotes the example"
done
