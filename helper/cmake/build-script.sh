#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: build-script.sh BUILD_FOLDER FILE.cc
# Builds a user's script against the library in the build folder, and prints the program's path.
set -euo pipefail

scripts=$1/scripts
source=$2
[[ $source == /* ]] || source=$PWD/$source
name=${source##*/}
folder=$scripts/$(printf '%s' "$source" | sha256sum | cut -c 1-16)
program=$folder/bin/${name%.*}
mapfile -t compile <"$scripts/compile"
mapfile -t link <"$scripts/link"

mkdir -p "$folder/bin"
exec 9>"$folder/lock"
flock 9

# ccache knows whether the script or any of its headers has changed.
"${compile[@]}" -c "$source" -o "$folder/new.o" >&2
if [[ ! $program -nt $1/libwsn-coverage.so || ! $program -nt $scripts/link ]] ||
    ! cmp -s "$folder/new.o" "$folder/linked.o"; then
    # A copy that is still running keeps its file.
    "${link[0]}" "$folder/new.o" "${link[@]:1}" -o "$folder/new" >&2
    mv "$folder/new" "$program"
    mv "$folder/new.o" "$folder/linked.o"
fi
printf '%s' "$program"
