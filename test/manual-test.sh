#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Follows the README and each page of the manual as a reader would. Takes the build folder.
#
# An "sh" block is run, and a "text" block must be among the lines that it printed, in order. A
# block that starts with a file's name in a comment is saved as that file. A "cpp" block that starts
# with "// From FILE" must be in that file, and any other must compile. Literal blocks are left
# alone: they are for commands that take long, or need what a reader may not have.
set -euo pipefail
# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/support/shell.sh"
export WSN_BUILD_DIR=$1

# Prints a file without its indentation and alignment.
squeeze() {
    tr -s ' \t' ' ' <"$1" | sed 's/^ //'
}

# Prints a block's commands, but for "./wsn test", which is running now. The Paper tests run the
# paper's figures at full size.
list_commands() {
    sed -E '/^\.\/wsn test( |$)/d; s/^\.\/wsn paper( |$)/.\/wsn paper --runs=2 /' "$1"
}

# Prints a block from its first line that is not next among those of the last output.
list_unprinted() {
    awk 'NR == FNR { shown[++count] = $0; next }
         $0 == shown[found + 1] { ++found }
         END { while (found < count) print shown[++found] }' <(squeeze "$1") <(squeeze "$work/out")
}

fragments=$work/fragments.cc
printf '#include "ns3/%s.h"\n' {core,lr-wpan,wsn-coverage}-module spectrum-value >"$fragments"
printf 'using namespace ns3;\nint main() {}\n' >>"$fragments"

declare -A seen=([commands]=0 [outputs]=0 [excerpts]=0 [fragments]=0)
for path in "$root/README.md" "$root"/doc/*.rst; do
    page=${path#"$root/"}
    [[ $page != doc/wsn-building.rst ]] || continue # the installation test follows that one
    cd "$(mktemp -d -p "$work")"
    ln -s "$root/wsn" "$root/examples" .
    # The files that the README takes the reader to have.
    printf 'id,x,y\na,0,0\nb,8,1\nc,3,9\nd,9,9\n' >lab.csv
    printf 'id,x,y\nfront,4,0\nback,6,9\n' >doors.csv

    list_blocks "$page"
    ran=false
    for block in "${blocks[@]}"; do
        if [[ $block == *.sh ]]; then
            grep -q '^\./ns3' "$block" && continue # the in-tree test's
            check 0 '' bash -eo pipefail <(list_commands "$block")
            ran=true
            ((++seen[commands]))
        elif [[ $block == *.text ]]; then
            $ran || fail "$page shows output before any command"
            list_unprinted "$block" | grep . &&
                fail "$page shows the lines above, which its commands do not print in that order"
            ((++seen[outputs]))
        elif [[ $(head -n 1 "$block") =~ ^//\ From\ (.*)$ ]]; then
            [[ $(squeeze "$root/${BASH_REMATCH[1]}") == *"$(squeeze "$block" | tail -n +2)"* ]] ||
                fail "$page quotes what ${BASH_REMATCH[1]} does not say"
            ((++seen[excerpts]))
        elif save_named "$block"; then
            continue
        elif [[ $block == *.cpp ]]; then
            printf 'void Fragment%d(wsn::ScenarioHelper& scenario, const wsn::Network& network) {{\n%s\n}}\n' \
                $((++seen[fragments])) "$(<"$block")" >>"$fragments"
        elif [[ $block != *.python ]]; then # SEM is not a Debian package
            fail "$page has a block that is not tested: $(head -n 1 "$block")"
        fi
    done
    $ran || continue
    folders=$(find . -mindepth 1 -maxdepth 1 -type d -printf '%f|')results
    while read -r file; do
        [[ -s $file ]] || fail "$page names $file, which its commands do not write"
    done < <(grep -oE "\b($folders)/[a-z_/-]+\.[a-z]+" "$path")
done
check 0 '' "$root/wsn" script "$fragments"
for kind in "${!seen[@]}"; do
    ((seen[$kind] > 0)) || fail "the manual has no $kind"
done

# Every page that the README or the code names is there.
cd "$root"
while read -r page; do
    [[ -f $page ]] || fail "there is no $page"
done < <(grep -rohE 'doc/wsn-[a-z-]+\.rst' README.md wsn examples helper model test | sort -u)
