# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the tests that are shell scripts share: the checkout, a folder that goes at exit, and checks.

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
touch "$work/out" "$work/err"

fail() {
    tail -n 60 "$work/out" "$work/err" >&2
    echo "FAILED: $*" >&2
    exit 1
}

# Usage: check STATUS PATTERN COMMAND... The pattern is sought in standard output after a success,
# and in standard error after a failure. An empty one is not sought.
check() {
    local wanted=$1 pattern=$2 status=0 stream=out
    shift 2
    "$@" >"$work/out" 2>"$work/err" </dev/null || status=$?
    ((status == wanted)) || fail "$* gave status $status, not $wanted"
    ((status == 0)) || stream=err
    [[ -z $pattern ]] || grep -qE -- "$pattern" "$work/$stream" || fail "$* did not print /$pattern/"
}

# Usage: list_blocks PAGE. Sets `blocks` to files that hold the code blocks of a page in the checkout,
# in order, each with its language as its extension.
list_blocks() {
    local folder
    folder=$(mktemp -d -p "$work")
    awk -v folder="$folder" '
        function start(language) { file = sprintf("%s/%03d.%s", folder, ++count, language); gap = "" }
        /^```./ { start(substr($0, 4)); indent = 0; next }
        /^\.\. code-block:: / { start($3); indent = 3; getline; next }
        file && (/^```$/ || (indent && /^[^ ]/)) { file = "" }
        file && /^$/ { gap = gap "\n"; next }
        file { print gap substr($0, indent + 1) > file; gap = "" }
    ' "$root/$1"
    shopt -s nullglob
    # shellcheck disable=SC2034 # it is the caller's
    blocks=("$folder"/*)
}

# Usage: save_named BLOCK. A block that starts with a comment such as "// my.cc" is that file.
save_named() {
    [[ $(head -n 1 "$1") =~ ^(//|#)\ ([A-Za-z-]+\.[a-z]+)$ ]] && cp "$1" "${BASH_REMATCH[2]}"
}
