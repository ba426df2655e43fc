#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Checks which ns-3 the standalone build takes, among mock installations. It builds a mock module
# with the real CMake files and launcher, whose program prints whose header and libraries it has.
set -euo pipefail
# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/support/shell.sh"
cd "$work"
unset CMAKE_PREFIX_PATH CPATH WSN_BUILD_DIR
export CMAKE_GENERATOR=Ninja CCACHE_DISABLE=1

mkdir -p module/{model,helper/support,examples}
cp "$root"/{CMakeLists.txt,wsn,README.md,LICENSE} module
cp -r "$root/helper/cmake" module/helper
cp "$root/examples/"{CMakeLists.txt,*.py} module/examples
touch module/model/wsn-mock.h
cat >module/helper/support/version.cc <<'CODE'
#include <stdio.h>
extern "C" const char *core(), *network();
void Tell(const char* owner) { printf("%s %s %s %s\n", WSN_NS3_VERSION, owner, core(), network()); }
CODE
for program in run partition compare sweep paper; do
    printf '#include "ns3/simulator.h"\nvoid Tell(const char*);\nint main() { Tell(OWNER); }\n' \
        >"module/examples/wsn-$program.cc"
done

# Usage: install_mock PREFIX VERSION SUFFIX [NAME]. Its files are old, as a package's are. The
# network module answers through stats, as a library that only ns-3's own libraries name.
install_mock() {
    local lib=$work/$1/lib name=libns${4-$2} module body needs
    mkdir -p "$lib/cmake/ns3" "$1/include/ns3"
    echo "#define OWNER \"$1/$2\"" >"$1/include/ns3/simulator.h"
    echo "set(PACKAGE_VERSION \"${2//-/.}\")" >"$lib/cmake/ns3/ns3ConfigVersion.cmake"
    for module in core stats network; do
        body="return \"$1/$2$3\";" needs=()
        [[ $module != network ]] || body='return stats();' needs=("$lib/$name-stats$3.so")
        echo "const char* stats(); const char* $module() { $body }" |
            c++ -shared -fPIC -nostdlib -x c - -x none "${needs[@]}" -o "$lib/$name-$module$3.so" \
                "-Wl,-soname,$name-$module$3.so,--enable-new-dtags,-rpath,$lib"
    done
    for module in mobility energy propagation antenna spectrum lr-wpan; do
        ln -sf "$name-core$3.so" "$lib/$name-$module$3.so"
    done
    touch "$lib/$name-core$3.so.$2"
    find "$1" -exec touch -d 2020-01-01 {} +
}

# Usage: expect_built VERSION PREFIX SUFFIX
expect_built() {
    check 0 '' cmake --build build --target wsn-run
    check 0 "^$1 $2/$1 $2/$1$3 $2/$1$3\$" build/bin/wsn-run
}

# Usage: configure STATUS PATTERN PREFIX. CMake wraps its messages, so their lines are joined.
configure() {
    check "$1" '' cmake -S module -B build "-DCMAKE_PREFIX_PATH=${3:+$work/$3}"
    cat out err | tr -s ' \n' ' ' | grep -qE -- "$2" || fail "CMake did not say /$2/ of '$3'"
}

# One build folder goes from prefix to prefix.
install_mock patch 3.46.1 -default
configure 0 '' patch
expect_built 3.46.1 patch -default
install_mock dev 3-dev -minsizerel
configure 0 '' dev
expect_built 3-dev dev -minsizerel
grep -qE -- '-std=c\+\+(23|2b)' build/compile_commands.json || fail "3-dev is not built as C++23"

# The libraries of another build of that version do not get in, even once it is installed.
install_mock twin 3-dev -minsizerel
LD_LIBRARY_PATH=$work/twin/lib expect_built 3-dev dev -minsizerel
check 0 '' cmake --build build
mkdir module/doc
check 0 '' cmake --install build --prefix installed
LD_LIBRARY_PATH=$work/twin/lib check 0 '^3-dev( dev/[^ ]*){3}$' installed/bin/wsn-run
CPATH=$work/twin/include configure 1 "headers from $work/twin/include" dev

# A later installation in one prefix leaves the earlier one's libraries.
install_mock both 3.48 ''
install_mock both 3.45 -debug
install_mock both 3.45 -optimized
configure 0 '' both
expect_built 3.45 both -optimized
rm -r both/lib/cmake
configure 1 'libraries of ns-3.45 and ns-3.48' both

# A distribution's upgrade keeps the paths, and nobody configures again.
install_mock packaged 3.37 '' 3
configure 0 '' packaged
expect_built 3.37 packaged ''
install_mock packaged 3.43 '' 3
expect_built 3.43 packaged ''

# What a prefix lacks is not made up for from the system's ns-3.
rm patch/lib/*lr-wpan*
configure 1 'lacks its lr-wpan module' patch
rm patch/lib/libns3*
configure 1 'headers, but not the shared libraries' patch
mv twin/include twin/gone
configure 1 'libraries, but not its headers' twin
mv twin/gone twin/include

install_mock old 3.36.1 -default
configure 1 'ns-3.36.1 in .* is too old.*Build ns-3.37 or later' old
mkdir -p older/include/ns3.35/ns3
touch older/include/ns3.35/ns3/simulator.h
configure 1 'ns-3.35 in .* is too old.*Build ns-3.37 or later' older
echo "set(CMAKE_SYSTEM_PREFIX_PATH $work/older)" >system.cmake
check 1 'ns-3.35 in' cmake -S module -B build -DCMAKE_PREFIX_PATH= \
    "-DCMAKE_PROJECT_INCLUDE=$work/system.cmake"

# An old nlohmann-json is named, and not remembered.
mkdir -p json/include/nlohmann
echo '#define NLOHMANN_JSON_VERSION_MINOR 6' >json/include/nlohmann/json.hpp
CMAKE_PREFIX_PATH=$work/json check 1 'needs nlohmann-json 3.9' cmake -S module -B build \
    -UWSN_JSON_INCLUDE_DIR -UCMAKE_PROJECT_INCLUDE "-DCMAKE_PREFIX_PATH=$work/dev"
configure 0 '' dev

# The launcher, on a system that has every package but ns-3, and offers 3.35.
command -v dpkg >/dev/null || exit 0
mkdir tools
cat >tools/dpkg-query <<'TOOL'
#!/bin/sh
for word; do [ "$word" = libns3-dev ] || printf 'installed:%s ' "$word"; done
TOOL
printf '#!/bin/sh\necho "$*" >>"%s"\n' "$work/apt.log" >tools/apt-get
printf '#!/bin/sh\necho "  Candidate: 3.35+dfsg-1ubuntu1"\n' >tools/apt-cache
printf '#!/bin/sh\nexec "$@"\n' >tools/sudo
chmod +x tools/*
PATH=$work/tools:$PATH
if [[ ! -e /usr/local/include/ns3/simulator.h ]]; then
    check 1 'has ns-3.35, which is too old. Build ns-3.37 or later' module/wsn run
fi
CMAKE_PREFIX_PATH=$work/dev check 0 '^3-dev( dev/[^ ]*){3}$' module/wsn run
CMAKE_PREFIX_PATH=$work/twin check 0 '^3-dev( twin/[^ ]*){3}$' module/wsn run
touch module/CMakeLists.txt
check 0 '^3-dev( twin/[^ ]*){3}$' module/wsn run
! grep -qs install apt.log || fail "the launcher installed an ns-3 that is of no use"
