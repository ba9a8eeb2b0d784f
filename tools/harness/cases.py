"""A case: a folder with old/, new/, client/, maybe downstream/, and case.yaml."""

import argparse
import hashlib
from collections.abc import Sequence
from pathlib import Path

import yaml

from harness.files import CACHE, ROOT
from harness.maven import library

FIXTURES = ROOT / "fixtures"
LEVELS = ("binary", "tasty", "source")
SIDES = ("old", "new")


class Case:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.name = f"{folder.parent.name}/{folder.name}"
        notes = yaml.safe_load((folder / "case.yaml").read_text(encoding="utf-8"))
        self._scala = notes.get("scala", "3.3")
        self.expect: dict[str, str] = notes["expect"]
        self.options: list[str] = notes.get("options", [])
        self.rules: list[str] | None = notes.get("rules")
        self.build = CACHE / "cases" / f"{folder.name}-{self.digest(*SIDES)}"

    def scala(self, side: str) -> str:
        return str(self._scala[side] if isinstance(self._scala, dict) else self._scala)

    def jar(self, side: str) -> Path:
        return self.build / f"{side}.jar"

    def classpath(self, side: str) -> list[str]:
        return [str(self.jar(side)), *library(self.scala(side))]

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
