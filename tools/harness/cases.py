"""A case: a folder with old/, new/, client/, case.yaml, and maybe dependencies and downstream/."""

import argparse
import hashlib
from collections.abc import Sequence
from pathlib import Path

import yaml

from harness.files import CACHE, ROOT
from harness.maven import library
from harness.pins import LISTS, Pins

FIXTURES = ROOT / "fixtures"
LEVELS = ("binary", "tasty", "source")
SIDES = ("old", "new")
SHARED_DEPENDENCY = "dep"
DEPENDENCIES = (SHARED_DEPENDENCY, "old-dep", "new-dep")
KEYS = ("about", "scala", "options", "expect", *LISTS)


class Case:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.name = f"{folder.parent.name}/{folder.name}"
        notes = yaml.safe_load((folder / "case.yaml").read_text(encoding="utf-8"))
        self.is_fixture = folder.is_relative_to(FIXTURES)
        self.about: str = notes.get("about", "")
        self._scala = notes.get("scala", "3.3")
        self.expect: dict[str, str] = notes["expect"]
        self.options: list[str] = notes.get("options", [])
        self.broken_levels = [level for level, label in self.expect.items() if label == "break"]
        self.pins: Pins = {name: notes[name] or [] for name in LISTS if name in notes}
        self.unknown_keys = [key for key in notes if key not in KEYS]
        self.build = CACHE / "cases" / f"{folder.name}-{self.digest(*SIDES, *DEPENDENCIES)}"

    def scala(self, side: str) -> str:
        return str(self._scala[side] if isinstance(self._scala, dict) else self._scala)

    def jar(self, part: str) -> Path:
        """Of a side, or of a dependency."""
        return self.build / f"{part}.jar"

    def dependencies(self, side: str) -> list[str]:
        """The folders that a side needs, in the order in which they are built."""
        parts = (SHARED_DEPENDENCY, f"{side}-dep")
        return [part for part in parts if (self.folder / part).is_dir()]

    def jars(self, side: str) -> list[Path]:
        return [self.jar(part) for part in (side, *self.dependencies(side))]

    def classpath(self, side: str) -> list[str]:
        return [*map(str, self.jars(side)), *library(self.scala(side))]

    def bare_classpath(self, side: str) -> list[str]:
        """Without what both sides share. A side's own dependency stays: the change may be in it."""
        return [str(jar) for jar in self.jars(side) if jar != self.jar(SHARED_DEPENDENCY)]

    def digest(self, *parts: str) -> str:
        hashed = hashlib.sha256(repr([self._scala, self.options]).encode())
        for part in parts:
            for file in sorted((self.folder / part).rglob("*.*")):
                hashed.update(f"{part}/{file.name}".encode() + file.read_bytes())
        return hashed.hexdigest()[:12]


def find_cases(filters: Sequence[str] = ()) -> list[Case]:
    """Each filter is a folder, or else part of a fixture's name. No filter gives every fixture."""
    notes: set[Path] = set()
    for word in filters or [str(FIXTURES)]:
        if Path(word).is_dir():
            found = set(Path(word).resolve().rglob("case.yaml"))
        else:
            everything = FIXTURES.rglob("case.yaml")
            found = {note for note in everything if word in str(note.parent.relative_to(FIXTURES))}
        if not found:
            raise SystemExit(f"no case matches {word}")
        notes |= found
    return [Case(note.parent) for note in sorted(notes)]


def add_case_filters(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "filters", nargs="*", help="folders, or parts of fixtures' names; default: every fixture"
    )
