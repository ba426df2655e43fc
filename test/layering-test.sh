#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Checks which folder may include which, as doc/wsn-contributing.rst lays out.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

status=0

# Usage: forbid FOLDER OTHER... Nothing in the folder includes a header of the others.
forbid() {
    grep -rnEf <(find "${@:2}" -name '*.h' -printf '#include "(.*/)?%f"\n') "$1" && status=1
    return 0
}

forbid model helper
forbid model/coverage model/partition model/routing model/energy model/link model/app
forbid model/partition model/routing model/energy model/link model/app
forbid model/routing model/partition model/energy model/link model/app
forbid model/energy model/coverage model/partition model/routing model/link model/app
forbid model/link model/coverage model/partition model/routing model/energy model/app
grep -rnE '#include .(.*-module\.h|\.\./)|#include <ns3/' model helper && status=1
grep -rn '#include "ns3/' model/coverage | grep -v 'ns3/wsn-' && status=1
# Of ns-3, a partitioner or a router has only what TypeIds, attributes and random streams need.
grep -rn '#include "ns3/' model/partition model/routing |
    grep -vE 'ns3/(wsn-.*|assert|attribute|double|enum|log|nstime|object|random-variable-stream|string)\.h' && status=1

# Usage: stack FOLDER ROOM... Each room of the folder builds on those before it, and there is no other.
stack() {
    local folder=$1 room earlier=()
    shift
    for room in "$@"; do
        ((${#earlier[@]} > 0)) && grep -rnF "#include \"$folder/$room/" "${earlier[@]}" && status=1
        earlier+=("$folder/$room")
    done
    diff <(printf '%s\n' "$@" | sort) <(find "$folder" -mindepth 1 -maxdepth 1 -type d ! -empty -printf '%f\n' | sort) ||
        status=1
}

# Any room may use the public headers.
stack helper cmake support input scenario output programs
stack helper/programs settings sweep paper commands
stack helper/programs/sweep grid store workers report
stack model/partition common paper search proof lifetime
# support/ knows nothing of sensors, only of points.
grep -rnE '#include "(ns3/wsn-|model/.*/)' helper/support | grep -v wsn-geometry && status=1

# Only public files lie loose, and the tests' folders are those of the code.
find helper model/partition -maxdepth 1 -type f ! -name 'wsn-*' | grep . && status=1
while read -r folder; do
    [[ -d ${folder#test/} ]] || { echo "$folder mirrors nothing" && status=1; }
done < <(find test/model test/helper -type d ! -empty)

# Files that unity.cmake joins share no function's name, or a call could silently pick the other's.
grep -roE --include='*.cc' '^[A-Z][A-Za-z0-9]*\(' model helper | sort -u | grep -v ':NS_' |
    sed -E 's#^(helper/input|helper/programs/sweep)/.*:#\1 #; s#/[^/]*:# #' | sort | uniq -d | grep . && status=1

# Public headers include only public and standard headers.
grep -rn --include='wsn-*.h' '#include' model helper | grep -vE '"ns3/|<[a-z_]+>' && status=1
exit "$status"
