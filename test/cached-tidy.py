#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""Usage: cached-tidy.py CLANG_TIDY BUILD_FOLDER FILE...

Runs clang-tidy, from the top of a checkout, on those files that it has not yet found clean.
A clean result is an empty file in the user's cache, named by a hash of all that can change a
finding: the file and what it includes, its compile commands, the .clang-tidy files and the tool.
The checkout's path is left out, so that clones share their results.
"""

from __future__ import annotations

import contextlib
import functools
import hashlib
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

# The compile commands are GCC's.
EXTRA_ARGUMENTS = ["-Wno-ignored-optimization-argument", "-Wno-deprecated-declarations",
                   "-Wno-unknown-warning-option"]
CHATTER = re.compile(r"^(\d+ warnings? generated|\[\d+/\d+\] .*Processing file ).*\n", re.M)
KEPT_SECONDS = 30 * 24 * 3600
JOBS = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()


@functools.lru_cache(maxsize=None)
def resolve(path: str) -> str:
    return os.path.realpath(path)


@functools.lru_cache(maxsize=None)
def find_configs(folder: str) -> list[str]:
    """The .clang-tidy files of a folder and of those above it."""
    configs = (above / ".clang-tidy" for above in (Path(folder), *Path(folder).parents))
    return [str(config) for config in configs if config.exists()]


def read_rules(text: str) -> list[list[str]]:
    """The prerequisites of each rule of a makefile. A compiler lists the source first."""
    rules = (re.findall(r"(?:\\.|\S)+", line.partition(": ")[2])
             for line in text.replace("\\\n", " ").splitlines())
    return [[resolve(re.sub(r"\\([ #])|\$(\$)", r"\1\2", word)) for word in rule]
            for rule in rules if rule]


class Linter:
    """clang-tidy, and what each file of a build gives it to read."""

    def __init__(self, tidy: str, build: str, scratch: str) -> None:
        self.tidy = Path(resolve(shutil.which(tidy) or tidy))
        self.build = resolve(build)
        self.scratch = Path(scratch)
        self.commands: dict[str, list[list[str]]] = defaultdict(list)
        self.inputs: dict[str, set[str]] = defaultdict(set)
        self.root = os.getcwd()
        self.tool = [self.digest(str(self.tidy)), self.digest(__file__),
                     re.findall(r".*version.*", self.output_of([str(self.tidy), "--version"]))]
        self.scan()

    @staticmethod
    def output_of(command: list[str]) -> str:
        return subprocess.run(command, capture_output=True, text=True).stdout

    def scan(self) -> None:
        """Finds what each file includes today, so that a header which hides another is noticed."""
        entries = json.loads(Path(self.build, "compile_commands.json").read_text())
        for entry in entries:
            words = shlex.split(entry.pop("command"))
            self.commands[resolve(entry["file"])].append([entry["directory"], *words])
            entry["arguments"] = [str(self.tidy.with_name("clang++")), *words[1:],
                                  *EXTRA_ARGUMENTS, "-D__clang_analyzer__"]
        scanner = self.tidy.with_name("clang-scan-deps")
        if not scanner.exists():
            print(f"wsn: there is no {scanner}, so no result is kept", file=sys.stderr)
            return
        database = self.scratch / "compile_commands.json"
        database.write_text(json.dumps(entries))
        for rule in read_rules(self.output_of([str(scanner), f"-compilation-database={database}"])):
            self.inputs[rule[0]].update(rule)
        # Some checks take their options from the folder of the header that they look at.
        for inputs in self.inputs.values():
            for folder in {os.path.dirname(path) for path in inputs}:
                inputs.update(find_configs(folder))

    def without_paths(self, text: str) -> str:
        return text.replace(self.build, "<build>").replace(self.root, "<root>")

    def digest(self, path: str) -> str:
        try:
            content = Path(path).read_bytes()
        except OSError:
            return "unreadable"
        if path.startswith(self.build + os.sep):  # forwarding headers name the checkout
            content = os.fsencode(self.without_paths(os.fsdecode(content)))
        return hashlib.sha256(content).hexdigest()

    def key(self, file: str, digest: Callable[[str], str]) -> str:
        commands = [list(map(self.without_paths, words)) for words in self.commands[file]]
        inputs = sorted((self.without_paths(path), digest(path)) for path in self.inputs[file])
        return hashlib.sha256(json.dumps([self.tool, commands, inputs]).encode()).hexdigest()

    def lint(self, file: str, result: Path) -> bool:
        """Prints the findings, or else records the clean result. Returns whether it is clean."""
        rule = self.scratch / f"{result.name}.d"
        arguments = [*EXTRA_ARGUMENTS, f"-Wp,-MD,{rule}"]
        run = subprocess.run([str(self.tidy), "-p", self.build, "--quiet", file,
                              *(f"--extra-arg={argument}" for argument in arguments)],
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace")
        findings = CHATTER.sub("", run.stdout)
        if findings or run.returncode != 0:
            print(findings or f"{file}: clang-tidy gave status {run.returncode}\n", end="",
                  flush=True)
            return False
        # The key must cover all that was read, and nothing may have been edited meanwhile.
        with contextlib.suppress(OSError):
            if (self.inputs[file].issuperset(read_rules(rule.read_text())[0])
                    and self.key(file, self.digest) == result.name):
                result.touch()
        return True


def open_cache() -> Path:
    """Makes the folder of clean results, and drops those that have long been of no use."""
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "wsn-coverage/tidy")
    with contextlib.suppress(OSError):  # without a cache, every file is linted
        folder.mkdir(parents=True, exist_ok=True)
        for result in folder.iterdir():
            if result.stat().st_mtime < time.time() - KEPT_SECONDS:
                result.unlink()
    return folder


def main(tidy: str, build: str, *files: str) -> int:
    cache = open_cache()
    with tempfile.TemporaryDirectory() as scratch:
        linter = Linter(tidy, build, scratch)
        digest = functools.lru_cache(maxsize=None)(linter.digest)
        stale = {}
        # The longest go first, so that no processor is left with one of them at the end.
        for file in sorted(map(resolve, files), key=os.path.getsize, reverse=True):
            result = cache / linter.key(file, digest)
            try:
                os.utime(result)
            except OSError:
                stale[file] = result
        print(f"wsn: linting {len(stale)} of {len(files)} files; any others are known to be clean",
              file=sys.stderr)
        with ThreadPoolExecutor(JOBS) as pool:
            return 0 if all(list(pool.map(linter.lint, stale, stale.values()))) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else __doc__)
