#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The examples of release 0.1.0 stand for users' scripts: they must go on compiling and running as
# they are. Takes the folder of the programs that the build has made of them.
set -euo pipefail
# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/support/shell.sh"

cd "$root/test/release-0.1.0"
sha256sum --check --quiet --strict SHA256SUMS || fail "mend the library, not the release's examples"

cd "$work"
for program in run partition compare sweep paper; do
    check 0 '^wsn-coverage ' "$1/wsn-$program" --version
done
# launcher-test.sh derives these numbers.
check 0 '^lifetime +159\.[0-9]+ d' "$1/wsn-first"
check 0 '^152\.4[0-9]* s.sensor [0-9] dies' "$1/wsn-traces"
check 0 '^shifts of  10s  *49\.3 ' "$1/wsn-recovery"
check 0 '"latency_max_s": 0.8,' "$1/wsn-own-link" --stop=1h --json
check 0 '"partitioner": "RichestFirst"' "$1/wsn-own-partitioner" --battery=100J --json
check 0 '^Dealer +true' "$1/wsn-own-sweep" --mode=partition --partitioner=Dealer,greedy \
    --Dealer::Snake=false,true --out=own
