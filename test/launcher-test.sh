#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Uses ./wsn and the examples as a user would, from another folder. Takes the build folder.
set -euo pipefail

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/..")
export WSN_BUILD_DIR=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/a folder"
cd "$work/a folder"

fail() {
    echo "FAILED: $*" >&2
    cat "$work/out" "$work/err" >&2
    exit 1
}

# Usage: expect STATUS PATTERN ARGUMENTS... The pattern is sought in standard output after a
# success, and in standard error after a failure.
expect() {
    local wanted=$1 pattern=$2 status=0 stream=out
    shift 2
    "$root/wsn" "$@" >"$work/out" 2>"$work/err" || status=$?
    ((status == wanted)) || fail "wsn $* gave status $status, not $wanted"
    ((status == 0)) || stream=err
    grep -qE -- "$pattern" "$work/$stream" || fail "wsn $* did not print /$pattern/"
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
expect 2 'run, partition, compare, sweep, paper, test, fuzz and lint' frobnicate
expect 2 'a number of seconds' fuzz soon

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
