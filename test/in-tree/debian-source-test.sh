#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Runs tree-test.sh in Debian's source package of ns-3. Takes the standalone build folder.
set -euo pipefail
# shellcheck source=test/support/shell.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/shell.sh"
chmod 755 "$work"
cd "$work"

# The lists of source packages go in this folder, so the system's stay as they are.
mkdir -p lists/partial cache
list_sources() {
    # shellcheck disable=SC2016 # the placeholders are apt's
    apt-get "${apt[@]}" indextargets --no-release-info \
        --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Created-By: Packages' |
        awk 'NF == 4 && $3 == release' release="$release" | sort -u
}
apt=(-qq -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache")
release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
list_sources >sources.list
[[ -s sources.list ]] || fail "apt has no sources for '$release'"
apt+=(-o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=-)
apt-get "${apt[@]}" update || echo "some lists of source packages could not be read" >&2
check 0 '' apt-get "${apt[@]}" source ns3

# The tree is new each time, but always in one place, so that ccache knows its files again.
# ns-3 is not to be built by root, and no other user can reach root's own cache.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/wsn-coverage/in-tree
((EUID != 0)) || cache=/var/cache/wsn-coverage/in-tree
(umask 022 && mkdir -p "$cache/ccache")
exec 9<"$cache"
flock 9
rm -rf "$cache/tree"
trap 'rm -rf "$work" "$cache/tree"' EXIT
mv "$work"/ns3-*/ns-3.*/ "$cache/tree"
((EUID != 0)) || chown -R nobody "$cache/tree" "$cache/ccache"
WSN_TREE_CCACHE=$cache/ccache "$root/test/in-tree/tree-test.sh" "$1" "$cache/tree"
