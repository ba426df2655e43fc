#!/usr/bin/env -S python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Usage: cached-tidy.py CLANG_TIDY BUILD_FOLDER FILE...

Runs clang-tidy, from the top of a checkout, on those files that it has not yet found clean.
A clean result is an empty file in the user's cache, named by a hash of all that can change a
finding: the file and what it includes, its compile commands, the .clang-tidy files and the tool.
The checkout's path is left out, so that clones share their results.
When many files are due, tidy_precompiler.py spares them the parsing of the libraries' headers.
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
from concurrent.futures import Executor, ThreadPoolExecutor
from pathlib import Path
from typing import Callable, Iterable

import tidy_precompiler
from tidy_precompiler import Command, Precompiler

# The compile commands are GCC's.
EXTRA_ARGUMENTS = ["-Wno-ignored-optimization-argument", "-Wno-deprecated-declarations",
                   "-Wno-unknown-warning-option"]
CHATTER = re.compile(r"^(\d+ warnings? generated|\[\d+/\d+\] .*Processing file ).*\n", re.M)
# Precompiling has to compile our headers one by one, which a few files do not repay.
SHARE_TO_PRECOMPILE = 0.25
RELEASE_TO_PRECOMPILE = 22  # the first whose findings are known to stay the same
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
        self.scratch = Path(resolve(scratch))
        self.commands: dict[str, list[list[str]]] = defaultdict(list)
        self.inputs: dict[str, set[str]] = defaultdict(set)
        self.root = os.getcwd()
        self.scanner = self.tidy.with_name("clang-scan-deps")
        version = re.findall(r".*version.*", self.output_of([str(self.tidy), "--version"]))
        self.release = int((re.findall(r"version (\d+)", "".join(version)) or [0])[0])
        self.tool = [*map(self.digest, (str(self.tidy), __file__, tidy_precompiler.__file__)),
                     version]
        self.starts: dict[str, str] = {}
        self.find_inputs()

    @staticmethod
    def output_of(command: list[str]) -> str:
        return subprocess.run(command, capture_output=True, text=True).stdout

    def as_clang(self, command: list[str]) -> Command:
        """A compile command as clang-tidy reads it, less the source and the output."""
        words = list(command[2:])
        for option in {"-o", "-c"}.intersection(words):
            del words[words.index(option):words.index(option) + 2]
        return (command[0], str(self.tidy.with_name("clang++")), *words, *EXTRA_ARGUMENTS,
                "-Xclang", "-setup-static-analyzer")

    def scan(self, sources: Iterable[tuple[str, Command]]) -> dict[str, set[str]]:
        """The files that each source reads under its commands."""
        database = self.scratch / "compile_commands.json"
        database.write_text(json.dumps([
            {"directory": command[0], "file": source, "arguments": [*command[1:], "-c", source]}
            for source, command in sources]))
        rules = self.output_of([str(self.scanner), f"-compilation-database={database}"])
        inputs: dict[str, set[str]] = defaultdict(set)
        for rule in read_rules(rules):
            inputs[rule[0]].update(rule)
        return inputs

    def find_inputs(self) -> None:
        """Finds what each file includes today, so that a header which hides another is noticed."""
        for entry in json.loads(Path(self.build, "compile_commands.json").read_text()):
            words = shlex.split(entry["command"])
            self.commands[resolve(entry["file"])].append([entry["directory"], *words])
        if not self.scanner.exists():
            print(f"wsn: there is no {self.scanner}, so no result is kept", file=sys.stderr)
            return
        self.inputs = self.scan((file, self.as_clang(command))
                                for file, commands in self.commands.items() for command in commands)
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

    def precompile(self, files: Iterable[str], pool: Executor) -> None:
        if self.release < RELEASE_TO_PRECOMPILE or not self.scanner.exists():
            return
        sources = [(file, self.as_clang(self.commands[file][0]), self.inputs[file])
                   for file in files if len(self.commands[file]) == 1 and self.inputs[file]]
        precompiler = Precompiler(self.scratch, [self.root, self.build], self.scan)
        self.starts = precompiler.run(sources, pool)
        print(f"wsn: {len(self.starts)} of them start from precompiled headers", file=sys.stderr)

    def find(self, file: str, *arguments: str) -> str:
        """What clang-tidy has to say of a file, given those further options of the compiler."""
        run = subprocess.run([str(self.tidy), "-p", self.build, "--quiet", file,
                              *(f"--extra-arg={word}" for word in (*EXTRA_ARGUMENTS, *arguments))],
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace")
        failure = f"{file}: clang-tidy gave status {run.returncode}\n" if run.returncode else ""
        return CHATTER.sub("", run.stdout) or failure

    def lint(self, file: str, result: Path) -> bool:
        """Prints the findings, or else records the clean result. Returns whether it is clean."""
        rule = self.scratch / f"{result.name}.d"
        listing = f"-Wp,-MD,{rule}"
        start = self.starts.get(file)
        # Only the file as it is written can be at fault, so it has the last word on a finding.
        if not start or self.find(file, listing, "-include-pch", start):
            if findings := self.find(file, listing):
                print(findings, end="", flush=True)
                return False
            if start:
                print(f"wsn: {file} had to be linted again, from its text", file=sys.stderr)
        # The key must cover all that was read, and nothing may have been edited meanwhile.
        with contextlib.suppress(OSError):
            unknown = set(read_rules(rule.read_text())[0]) - self.inputs[file]
            if (all(self.scratch in Path(path).parents for path in unknown)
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
            if len(stale) >= SHARE_TO_PRECOMPILE * len(files):
                linter.precompile(stale, pool)
            return 0 if all(list(pool.map(linter.lint, stale, stale.values()))) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else __doc__)
