# SPDX-License-Identifier: GPL-2.0-only
"""Precompiles library headers for cached-tidy.py, where that cannot change what clang-tidy finds.

A file starts from a precompiled header only if it reads all of that header's files anyway, under
the same options, and all of them are system headers, in which nothing is reported. So the library
merely comes earlier. That could still cover for a header of ours which lacks an include, so each
of those must first compile alone. Whatever is in doubt is linted from its text.
"""

from __future__ import annotations

import functools
import os
import re
import subprocess
import tempfile
from collections import Counter
from concurrent.futures import Executor
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Iterable, Tuple

Command = Tuple[str, ...]  # the folder, the compiler and its options, with no source or output
Scanner = Callable[[Iterable[Tuple[str, Command]]], "dict[str, set[str]]"]

# To precompile some headers costs about as much as so many readers of them save.
READERS_TO_PAY = 3

INCLUDE = re.compile(r'^#include [<"](.+)[>"]', re.M)
# Blank lines, comments, includes and a header's guard.
OPENING = re.compile(r"(?:(?:|//.*|/\*(?:[^*]|\*(?!/))*\*/|#include .*"
                     r"|#ifndef (WSN_\w+)\n#define \1)\n)*")
FOREIGN_DIRECTIVE = re.compile(r"^\s*#(?!endif|define WSN_)", re.M)
ANALYZER_OPTION = re.compile(r"^ExtraArgs: \[-Xclang, -analyzer-config, -Xclang, [^,]*\]$", re.M)


@functools.lru_cache(maxsize=None)
def read(path: str) -> str:
    return Path(path).read_text(errors="replace")


@functools.lru_cache(maxsize=None)
def allows_precompiling(path: str) -> bool:
    """Whether a file of ours leaves the library as it is, and includes nothing after its code."""
    if os.path.basename(path) == ".clang-tidy":
        return not re.search("ExtraArgs|SystemHeaders", ANALYZER_OPTION.sub("", read(path)))
    return not FOREIGN_DIRECTIVE.search(OPENING.sub("", read(path), count=1))


@dataclass(eq=False)
class Unit:
    """A source file with its command, and the files that it reads."""

    source: str
    command: Command
    ours: frozenset[str]
    library: frozenset[str]
    start: Unit | None = None  # the precompiled header that it starts from

    @functools.cached_property
    def size(self) -> int:
        return sum(map(os.path.getsize, self.library))

    @property
    def precompiled(self) -> str:
        return self.source + ".pch"

    def covers(self, other: Unit) -> bool:
        return self.command == other.command and self.library >= other.library

    def compiles(self, *options: str) -> bool:
        return subprocess.run([*self.command[1:], *options, self.source], cwd=self.command[0],
                              capture_output=True).returncode == 0

    def precompile(self) -> bool:
        """Returns whether that worked, and read only system headers, which -MMD leaves out."""
        rule = self.source + ".d"
        return (self.compiles("-xc++-header", "-fpch-instantiate-templates", "-o", self.precompiled,
                              "-MMD", "-MF", rule, "-MT", "all")
                and len(re.findall(r"(?:\\.|[^\s\\])+", read(rule))) == 2)

    def stands_alone(self) -> bool:
        start = ["-include-pch", self.start.precompiled] if self.start else []
        return self.compiles("-xc++", "-fsyntax-only", *start)


def choose_models(units: list[Unit]) -> list[Unit]:
    """The units whose library headers are worth precompiling, taken greedily by bytes saved."""
    distinct = {(unit.command, unit.library): unit for unit in units}
    readers = {model: [unit for unit in units if unit.covers(model)] for model in distinct.values()}
    saved = dict.fromkeys(units, 0)

    def gain(model: Unit) -> int:
        return (sum(max(0, model.size - saved[unit]) for unit in readers[model])
                - READERS_TO_PAY * model.size)

    models = []
    while readers and gain(best := max(readers, key=gain)) > 0:
        models.append(best)
        for unit in readers[best]:
            saved[unit] = max(saved[unit], best.size)
    return models


class Precompiler:
    """Works in a scratch folder. Files outside `own_folders` count as the library's."""

    def __init__(self, scratch: Path, own_folders: list[str], scan: Scanner) -> None:
        self.scratch = scratch
        self.own_folders = tuple(os.path.join(folder, "") for folder in own_folders)
        self.scan = scan

    def make_unit(self, source: str, command: Command, inputs: set[str]) -> Unit:
        ours = frozenset(path for path in inputs - {source}
                         if path.startswith(self.own_folders) or path.endswith("/.clang-tidy"))
        return Unit(source, command, ours, frozenset(inputs - ours - {source}))

    def write_units(self, texts: list[tuple[str, Command]]) -> list[Unit]:
        """A unit for each text, in order. One that cannot be scanned reads nothing."""
        folder = Path(tempfile.mkdtemp(dir=self.scratch)).resolve()
        commands = {}
        for number, (text, command) in enumerate(texts):
            source = folder / f"{number}.cc"
            source.write_text(text)
            commands[str(source)] = command
        inputs = self.scan(commands.items())
        return [self.make_unit(source, command, inputs.get(source, set()))
                for source, command in commands.items()]

    def isolate_headers(self, files: list[Unit]) -> dict[str, Unit]:
        """For each header of ours, a unit of it alone, with its readers' most usual command."""
        uses = Counter((path, file.command) for file in files for path in sorted(file.ours)
                       if not path.endswith("/.clang-tidy"))
        commands = dict(use for use, _ in reversed(uses.most_common()))
        texts = [(f'#include "{path}"\n', command) for path, command in commands.items()]
        return dict(zip(commands, self.write_units(texts)))

    @staticmethod
    def library_includes(unit: Unit) -> str:
        names = {name for path in unit.ours | {unit.source} for name in INCLUDE.findall(read(path))}
        return "".join(f"#include <{name}>\n" for name in sorted(names)
                       if any(path.endswith("/" + name) for path in unit.library))

    def run(self, sources: list[tuple[str, Command, set[str]]], pool: Executor) -> dict[str, str]:
        """Takes files with their commands and inputs. Gives some of them a precompiled header."""
        files = [file for file in (self.make_unit(*source) for source in sources)
                 if all(map(allows_precompiling, file.ours | {file.source}))]
        headers = self.isolate_headers(files)
        units = [*files, *headers.values()]
        starts = self.write_units([(self.library_includes(model), model.command)
                                   for model in choose_models(units)])
        starts = [start for start, built in zip(starts, pool.map(Unit.precompile, starts))
                  if built and start.library and not start.ours]
        starts.sort(key=lambda start: start.size, reverse=True)
        for unit in units:
            unit.start = next((start for start in starts if unit.covers(start)), None)

        needed = [path for path in headers if any(f.start and path in f.ours for f in files)]
        verdicts = pool.map(Unit.stands_alone, (headers[path] for path in needed))
        dependent = {path for path, alone in zip(needed, verdicts) if not alone}
        return {file.source: file.start.precompiled for file in files
                if file.start and not file.ours & dependent}
