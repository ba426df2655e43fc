#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Uses ./wsn and the examples as a user would, from another folder. Takes the build folder.
set -euo pipefail

# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/support/shell.sh"
export WSN_BUILD_DIR=$1
mkdir "$work/a folder"
cd "$work/a folder"

# Usage: expect STATUS PATTERN ARGUMENTS...
expect() {
    check "$1" "$2" "$root/wsn" "${@:3}"
}

expect 0 'results/summary.json' run --stop=1d
[[ -s results/epoch-log.csv ]] || fail "the logs are not in the caller's folder"
expect 0 '"breach_rate"' run --stop=1d --json
[[ $(head -c 1 "$work/out") == '{' ]] || fail "something precedes the JSON"

printf 'sensor,target\na,x\nb,x\n' >'my map.csv'
expect 0 '^breach +0, optimal' partition '--coverageFile=my map.csv' --bandwidth=1
expect 0 '--bandwidth: .*\[10\]' run --help
expect 0 '--battery: .*\[1\]' partition --help
expect 0 'wsn-coverage [0-9.]+ on ns-3' run --version
expect 0 'ns3::wsn::Link::Bandwidth' run --PrintAttributes=ns3::wsn::Link
expect 0 'partition' --help
expect 2 '--bandwidth' run --bandwidth=0
expect 2 'run, partition, compare, sweep, paper, script or help' frobnicate
expect 2 'a number of seconds' fuzz soon
expect 2 "'xlsx' is no fuzz target; try sites .* kml" fuzz 1 kml xlsx

# The benchmark's figures are no test, but it must run, and refuse what it does not know.
expect 0 '^  minbreach ' bench --help
expect 2 "'fastest' is neither a group" bench fastest
expect 2 'cannot write' bench launcher --raw=no/such/folder.json
WSN_DATA_DIR=nowhere expect 2 'nowhere/breach/reference.csv' bench cbc
"$root/wsn" bench launcher --raw=raw.json >"$work/out" 2>"$work/err" || (($? == 1))
grep -qE 'adds .* <= 0.2 +(met|MISSED)$' "$work/out" || fail "the benchmark gives no verdict"
grep -q 'launcher/with/.*_median' raw.json || fail "the benchmark keeps no raw figures"

# A size that an option or a file claims is refused before anything is allocated for it.
printf '1 2000000000' >claim.txt
(
    ulimit -v 1000000
    expect 2 'the most is 1000000' run --sensors=4000000000
    expect 2 "'claim.txt', line 1: .* needs 2000000000" run --coverageFile=claim.txt
    expect 2 'needs 125000000000' run --sensors=1000000 --targets=1000000 --partitioner=random
    expect 2 'needs about 10000 million' run --sensors=1e5 --targets=1e5 --range=1km --partitioner=random
    expect 2 'MINBREACH takes' run --sensors=1000000
    expect 2 'too fine' run --range=100 --fields --resolution=1e-9
)

# A run that is killed leaves the earlier results as they were, and nothing of its own.
before=$(ls -A results && cat results/*)
timeout -s KILL 1 "$WSN_BUILD_DIR/bin/wsn-run" --battery=1e9J && fail "the long run ended"
[[ $(ls -A results && cat results/*) == "$before" ]] || fail "a killed run changed the results"

# The command that a sweep records for a failed run repeats the failure.
expect 1 '1 of 2 runs failed' sweep --mode=partition '--coverageFile=my map.csv' --sensors=2,3
repeat=$(tail -n 1 "$work/err")
[[ $repeat == *" partition --RngRun=1 "* ]] || fail "the command is not the launcher's"
bash -c "$repeat" 2>"$work/err" && fail "the repeated run did not fail"
grep -q -- '--sensors contradicts' "$work/err" || fail "the repeated run failed otherwise"
expect 0 '^lifetime' compare --battery=20J
expect 0 '--zip: ' sweep --help
expect 0 '--runs: .*\[30\]' paper --help
expect 0 '^Dealer +true' own-sweep --mode=partition --partitioner=Dealer,greedy \
    --Dealer::Snake=false,true --out=own

# Four subsets that each live 40 days awake, less what they spend asleep.
expect 0 '^lifetime +159\.[0-9]+ d' first
(($(wc -l <"$root/examples/wsn-first.cc") < 60)) || fail "the first scenario has grown too long"
expect 0 '"partitioner": "RichestFirst"' own-partitioner --battery=100J --json
# 0.5 J at 5.4 mW last 92.6 s awake, less 0.2 s for reports and sleep, and 60 s pass asleep.
expect 0 '^152\.4[0-9]* s.sensor [0-9] dies' traces
# Four times 4 J at 5.4 mW are 49.4 min, less the reports and the sleep.
expect 0 '^shifts of  10s  *49\.3 ' recovery
expect 0 'sensor 0, a camera, died after' own-nodes
expect 0 'animation.xml in NetAnim' netanim --out=animated
"$root/test/netanim-check.py" animated || fail "the animation does not show what the logs do"
# The cart is in the failed sensor's aisle from 250 s, and its relief comes at 340 s.
expect 0 '^breach rate, delivered +0\.15$' tracking
# Two sensors of 50 J at 5.4 mW last 5.1 hours, and each counts to the end of its cycle.
expect 0 '^lifetime +5\.1[0-9]* h' energy-plot
check 0 '' gnuplot remaining-energy.plt
expect 0 '^lifetime' config-store --RngRun=3
grep -v 'partitioner' "$work/out" >saved.txt
expect 0 '^lifetime' config-store --load
grep -v 'partitioner' "$work/out" | diff saved.txt - || fail "the loaded run is not the saved one"
expect 0 '"hops_max": [2-9]' own-router --radioRange=150 --stop=1h --json
# Ten turns on eight channels take two slots.
expect 0 '"latency_max_s": 0.8,' own-link --stop=1h --json

# Every example is run above, and by ns-3's test.py.
for example in "$root"/examples/wsn-*.cc; do
    name=$(basename "$example" .cc)
    grep -qE "^expect 0 .* ${name#wsn-}( |$)" "$root/test/launcher-test.sh" || fail "$name is not run"
    grep -qE "\"${name}[ \"]" "$root/test/examples-to-run.py" || fail "test.py does not run $name"
done

# A user's script: with a header beside it, another ns-3 module, and an awkward name.
script=$'it\'s $(my) "first".cc'
echo '#define FACTOR 2' >factor.h
cat >"$script" <<'SCRIPT'
#include "factor.h"

#include "ns3/ipv4-l3-protocol.h"
#include "ns3/wsn-coverage-map.h"

#include <iostream>
#include <regex>

int main(int, char* argv[])
{
    const ns3::wsn::CoverageMap map(std::regex_replace("a  b", std::regex(" +"), " ").size(), 1, {});
    std::cout << FACTOR * map.GetSensorCount() << ' ' << ns3::Ipv4L3Protocol::PROT_NUMBER << ' ' << argv[1];
}
SCRIPT
expect 0 '^6 2048 --a=b c$' script "$script" '--a=b c'
echo '#define FACTOR 5' >factor.h
expect 0 '^15 2048 x$' script "$script" x
echo 'int main() { return oops; }' >broken.cc
expect 2 "'broken.cc' does not build" script broken.cc
printf '#include <cstdio>\nint main() { std::perror("seven"); return 7; }' >broken.cc
expect 7 'seven' script broken.cc
expect 2 "cannot read the script 'absent.cc'" script absent.cc
expect 2 'is no C\+\+ file' script claim.txt
expect 2 'takes a file first' script --stop=1d
