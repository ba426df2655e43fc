#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: tree-test.sh STANDALONE_BUILD_FOLDER TREE
# Builds a copy of the module in a spare ns-3 tree as the README says, and checks that it gives the
# standalone build's results. It leaves the tree configured for the module, unoptimized.
set -euo pipefail
# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/shell.sh"
standalone=$(readlink -f "$1")/bin
cd "$2"
module=contrib/wsn-coverage
owner=$(stat -c %U .)

# WSN_TREE_CCACHE names a folder for ccache that the tree's owner can write.
caching=(CCACHE_DISABLE=1)
if [[ -n ${WSN_TREE_CCACHE-} ]]; then
    caching=("CCACHE_DIR=$WSN_TREE_CCACHE" CCACHE_MAXSIZE=1G)
fi

as_owner() {
    if ((EUID == 0)) && [[ $owner != root ]]; then
        runuser -u "$owner" -- env "HOME=$PWD" "${caching[@]}" PATH=/usr/local/bin:/usr/bin:/bin "$@"
    else
        env "${caching[@]}" "$@"
    fi
}

# Usage: step STATUS PATTERN COMMAND...
step() {
    echo "ns-$(<VERSION): ${*:3}" | head -n 1
    check "$1" "$2" as_owner "${@:3}"
    sed -i 's/\x1b\[[0-9;]*m//g' "$work/out" "$work/err" # the colors
}

refuse_warnings() {
    ! grep -hE 'warning:|CMake Warning.*wsn-coverage' "$work/out" "$work/err" ||
        fail "the build gave those warnings"
}

for folder in "$module" "$module-main"; do
    [[ ! -e $folder || -e $folder/.copy ]] || fail "$2 has a $folder of its own, which would be lost"
    rm -rf "$folder"
done
as_owner mkdir "$module-main" "$module-main/.copy"
tar -C "$root" -c CMakeLists.txt model helper examples test | as_owner tar -C "$module-main" -x --touch

# Asserts on, warnings as errors, and no time spent on optimizing or on debugging information.
configure=(./ns3 configure -G Ninja -d debug)
step 1 'mv .*/wsn-coverage-main. .*/wsn-coverage.$' \
    "${configure[@]}" '--enable-modules=core;wsn-coverage-main'
mv "$module-main" "$module"
configure+=(--enable-modules=wsn-coverage --)
step 1 'apt-get install.* nlohmann-json3-dev' "${configure[@]}" '-UWSN_*' \
    -DCMAKE_IGNORE_PATH=/usr/include
step 0 '' "${configure[@]}" -UCMAKE_IGNORE_PATH -DCMAKE_CXX_FLAGS_DEBUG=-O0 -DNS3_EXAMPLES=ON \
    -DWSN_UNITY=ON -DNS3_TESTS=ON -DNS3_FILTER_MODULE_EXAMPLES_AND_TESTS=wsn-coverage
refuse_warnings
step 0 '' cmake --build cmake-cache -j "$(nproc)" # ./ns3 leaves a core idle, whatever its -j
refuse_warnings

list_blocks README.md
(cd "$work" && for block in "${blocks[@]}"; do save_named "$block" || true; done)
as_owner tee my-scenario.cc <"$work/my-scenario.cc" >/dev/null
step 0 '' bash -ec "$(grep -l '^\./ns3' "${blocks[@]}" | xargs cat)"
refuse_warnings
# Four subsets that each live 2.14 days awake, less what they spend asleep.
grep -qE '^lifetime +8\.5[0-9]* d' "$work/out" || fail "the scratch script did not give the lifetime"
grep -q 'PASS: TestSuite wsn-coverage' "$work/out" || fail "test.py did not pass the module's suite"
for example in "$module"/examples/wsn-*.cc; do
    [[ ! $example =~ /wsn-(netanim|config-store)\.cc$ ]] || continue # their modules are not enabled
    grep -qE "PASS: Example .*/$(basename "$example" .cc)( |$)" "$work/out" ||
        fail "test.py did not pass $example"
done
grep 'tests passed' "$work/out"
grep -qx 'NS3_ASSERT:BOOL=ON' cmake-cache/CMakeCache.txt || fail "assertions were off"
as_owner ninja -C cmake-cache -t deps >"$work/headers"
grep -m 1 '/usr/.*/ns3/' "$work/headers" && fail "the build used that header of an installed ns-3"

check 0 '' "$standalone/wsn-partition" --sensors=60 "--saveDeployment=$work/map"
as_owner tee wsn-map.csv <"$work/map/coverage.csv" >/dev/null
for command in partition run; do
    options=(--coverageFile=wsn-map.csv --bandwidth=7 --battery=500J --batterySpread=0.2 --json)
    "$standalone/wsn-$command" "${options[@]}" "--out=$work/results" >"$work/expected"
    step 0 '"breach_rate"' ./ns3 run --no-build "wsn-$command ${options[*]}"
    diff -I solve_time_s -I ns3_version "$work/expected" "$work/out" ||
        fail "wsn-$command differs from the standalone build's"
done
echo "ns-$(<VERSION): the results are the standalone build's"
