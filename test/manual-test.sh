#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs the commands of the README and the tutorial, and checks the output that they show. Checks that
# the manual's excerpts are still in the examples. Takes the build folder.
set -euo pipefail
# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/support/shell.sh"
export WSN_BUILD_DIR=$1

# Prints a file without its indentation and alignment.
squeeze() {
    tr -s ' ' <"$1" | sed 's/^ //'
}

for page in README.md doc/wsn-tutorial.rst; do
    cd "$(mktemp -d -p "$work")"
    ln -s "$root/wsn" "$root/examples" .
    # The files that the README takes the reader to have.
    printf 'id,x,y\na,0,0\nb,8,1\nc,3,9\nd,9,9\n' >lab.csv
    printf 'id,x,y\nfront,4,0\nback,6,9\n' >doors.csv
    printf 'sensor,target\na,x\nb,x\n' >map.csv

    list_blocks "$page"
    ran=0
    for block in "${blocks[@]}"; do
        case $block in
        *.sh)
            # The commands in an ns-3 tree are the in-tree test's, and "./wsn test" is running now.
            grep -q '^\./ns3' "$block" && continue
            check 0 '' bash -e <(grep -vE '^\./wsn test( |$)' "$block")
            ((++ran))
            ;;
        *.text)
            grep -vxFf <(squeeze "$work/out") <(squeeze "$block") &&
                fail "$page shows the lines above, which its commands do not print"
            ;;
        *) save_named "$block" || fail "$page has a block that is not tested: $(head -n 1 "$block")" ;;
        esac
    done
    ((ran > 0)) || fail "$page has no commands"
    while read -r path; do
        [[ -s $path ]] || fail "$page names $path, which its commands do not write"
    done < <(grep -oE '\b(results|study)/[a-z_/-]+\.[a-z]+' "$root/$page")
done

excerpts=0
for page in "$root"/doc/*.rst; do
    list_blocks "doc/${page##*/}"
    for block in "${blocks[@]}"; do
        if [[ $(head -n 1 "$block") =~ ^//\ From\ (.*)$ ]]; then
            [[ $(squeeze "$root/${BASH_REMATCH[1]}") == *"$(squeeze "$block" | tail -n +2)"* ]] ||
                fail "$page quotes what ${BASH_REMATCH[1]} does not say"
            ((++excerpts))
        fi
    done
done
((excerpts > 0)) || fail "the manual has no excerpts"
