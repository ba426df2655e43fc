#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Checks on a small project, under our own .clang-tidy, that cached-tidy.py lints again whatever
# may have a new finding, and nothing else, and that its precompiled headers hide no finding.
# Takes the clang-tidy to use.
set -euo pipefail
# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/support/shell.sh"
tidy=$(readlink -f "$(command -v "$1")")
if [[ ! -x ${tidy%/*}/clang-scan-deps ]]; then
    echo "$tidy has no clang-scan-deps beside it, so there is no cache to test" >&2
    exit 0
fi
export XDG_CACHE_HOME=$work/cache

# Usage: clone [FLAG]. Starts afresh in a new folder, where model/b.cc is compiled twice.
clone() {
    cd "$(readlink -f "$(mktemp -d -p "$work" 'a clone.XXXX')")"
    mkdir -p model helper build/include
    cp "$root/.clang-tidy" .
    printf '#include "%s/helper/half.h"\n' "$PWD" >build/include/forward.h
    printf 'constexpr int PARTS = 2;\n' >helper/half.h
    cat >model/a.cc <<'SOURCE'
#include "forward.h"
int Share(int whole) { return whole / PARTS; }
#ifdef EXTRA
int* Nothing() { return 0; }
#endif
SOURCE
    printf 'int One() { return 1; }\n' >model/b.cc
    cat >build/compile_commands.json <<DATABASE
[{"directory": "$PWD/build", "file": "$PWD/model/a.cc",
  "command": "c++ -std=c++17 ${1-} '-I$PWD/build/include' -o a.o -c '$PWD/model/a.cc'"},
 {"directory": "$PWD/build", "file": "$PWD/model/b.cc",
  "command": "c++ -std=c++17 -o b.o -c '$PWD/model/b.cc'"},
 {"directory": "$PWD/build", "file": "$PWD/model/b.cc",
  "command": "c++ -std=c++17 ${1-} -o second-b.o -c '$PWD/model/b.cc'"}]
DATABASE
}

# Usage: expect COUNT [FINDING]. So many files are linted, with that finding or with none.
expect() {
    check $(($# - 1)) '' "$root/test/cached-tidy.py" "$tidy" build model/*.cc
    grep -q "linting $1 of" "$work/err" || fail "line ${BASH_LINENO[0]}: not $1 files were linted"
    (($# == 1)) || grep -q -- "$2" "$work/out" || fail "line ${BASH_LINENO[0]}: no $2 was found"
}

clone
expect 2
expect 0
clone
expect 0

# A finding is never kept: the analyzer's through a header, one in a header, and one of a check that
# looks only at the main file.
sed -i 's/2/0/' helper/half.h
expect 1 core.DivideZero
expect 1 core.DivideZero
clone
echo 'int bad_name(); // NOLINT' >>helper/half.h
expect 1
sed -i 's| // NOLINT||' helper/half.h
expect 1 'half.h.*identifier-naming'
clone
echo 'namespace n { int Two(); } using n::Two;' >>model/b.cc
expect 1 misc-unused-using-decls

clone -DEXTRA
expect 2 modernize-use-nullptr
clone
echo 'constexpr int PARTS = 0;' >model/forward.h # which hides the other
expect 1 core.DivideZero
clone
sed -i 's/FunctionCase, value: CamelCase/FunctionCase, value: lower_case/' .clang-tidy
expect 2 identifier-naming
clone
printf 'InheritParentConfig: true\nChecks: modernize-use-trailing-return-type\n' >model/.clang-tidy
expect 2 trailing-return-type

# No result is kept for a file that reads more than its command tells, or that has no command.
clone
touch helper/forced.h
printf 'InheritParentConfig: true\nExtraArgs: [-include, "%s"]\n' "$PWD/helper/forced.h" >model/.clang-tidy
expect 2
expect 2
clone
cp model/b.cc model/c.cc
expect 1
expect 1

# Usage: clone_with_library [OPTION]. Starts afresh with enough readers of a library to have it
# precompiled. The option, by default -isystem, names the library's folder.
clone_with_library() {
    clone
    rm -rf model/* "$XDG_CACHE_HOME" "$work/library"
    mkdir -p "$work/library/model"
    cat >"$work/library/model/library.h" <<'SOURCE'
#pragma once
#define O_CREAT 0100
#ifdef DIVIDE_BY_ZERO
#define DIVISOR 0
#else
#define DIVISOR 1
#endif
extern "C" int open(const char* path, int flags, ...); // NOLINT
inline int Divisor() { return DIVISOR; }
inline int Zero() { return 0; }
template <class F> void Call(F function) { function(); }
SOURCE
    local name entries=()
    for name in a b c d e f g h; do
        printf '#include <model/library.h>\nint One() { return 1 / Divisor(); }\n' >"model/$name.cc"
        entries+=("{\"directory\": \"$PWD/build\", \"file\": \"$PWD/model/$name.cc\", \"command\":
            \"c++ -std=c++17 ${1--isystem} '$work/library' -o $name.o -c '$PWD/model/$name.cc'\"}")
    done
    (IFS=, && echo "[${entries[*]}]") >build/compile_commands.json
}

# Usage: expect_precompiled COUNT FINDING... So many files of the last run started from precompiled
# headers, and it had those findings too.
expect_precompiled() {
    local finding
    grep -q ": $1 of them start from" "$work/err" || fail "line ${BASH_LINENO[0]}: not $1 started so"
    ! grep -q 'linted again' "$work/err" || fail "line ${BASH_LINENO[0]}: a header was of no use"
    for finding in "${@:2}"; do
        grep -q -- "$finding" "$work/out" || fail "line ${BASH_LINENO[0]}: no $finding was found"
    done
}

test_precompiling() {
    clone_with_library
    expect 8
    expect_precompiled 8
    expect 0
    sed -i 's/DIVISOR 1/DIVISOR 0/' "$work/library/model/library.h"
    expect 8 core.DivideZero

    # One finding in each file, as any finding has the whole file linted from its text. The first
    # four need the library's bodies, macros, templates and declarations.
    clone_with_library
    echo 'int Two() { return 2 / Zero(); }' >>model/a.cc
    echo 'int Make() { return open("file", O_CREAT); }' >>model/b.cc
    echo 'void Again() { Call([] { Again(); }); }' >>model/c.cc
    echo 'int Zero();' >>model/d.cc
    echo 'int bad_name();' >model/name.h
    sed -i '1i #include "name.h"' model/e.cc
    echo '#define WSN_TWICE(x) x * 2' >model/macro.h
    sed -i '1i #include "macro.h"' model/f.cc
    sed -i 1p model/g.cc
    expect 8 'a.cc.*core.DivideZero'
    expect_precompiled 8 'b.cc.*unix.API' 'c.cc.*no-recursion' 'd.cc.*redundant-declaration' \
        'name.h.*identifier-naming' 'macro.h.*macro-parentheses' 'g.cc.*duplicate-include'

    # The library is not included, or too late for a header or for the file, or after a setting.
    clone_with_library
    sed -i 1d model/a.cc
    echo 'inline int Two() { return 2 * Divisor(); }' >model/needy.h
    sed -i '1i #include "needy.h"' model/b.cc
    sed -i '1i int Two() { return 2 * Divisor(); }' model/c.cc
    sed -i '1i #define DIVIDE_BY_ZERO' model/d.cc
    expect 8 'a.cc.*undeclared'
    expect_precompiled 4 'needy.h.*undeclared' 'c.cc.*undeclared' 'd.cc.*core.DivideZero'

    clone_with_library
    printf 'InheritParentConfig: true\nExtraArgs: [-DDIVIDE_BY_ZERO]\n' >model/.clang-tidy
    expect 8 core.DivideZero
    expect_precompiled 0
    clone_with_library -I # so that its findings count
    echo '#define TWICE(x) x * 2' >>"$work/library/model/library.h"
    expect 8 'library.h.*macro-parentheses'
    expect_precompiled 0
}

if [[ $("$tidy" --version) =~ version\ ([0-9]+) ]] && ((BASH_REMATCH[1] >= 22)); then
    test_precompiling
fi

# Another build of the tool, which also edits a file before it reads it.
clone
mkdir tool
ln -s "${tidy%/*}"/{clang-scan-deps,clang++} tool
printf '#!/bin/sh\n[ "$*" = --version ] || sed -i s/0/2/ helper/half.h\nexec "%s" "$@"\n' "$tidy" >tool/clang-tidy
chmod +x tool/clang-tidy
tidy=$PWD/tool/clang-tidy
sed -i 's/2/0/' helper/half.h
expect 2
sed -i 's/2/0/' helper/half.h
expect 1

XDG_CACHE_HOME=/dev/null expect 2
