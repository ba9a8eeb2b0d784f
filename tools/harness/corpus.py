"""Builds the fixtures' jars, fetches the published ones, and indexes both for the tests."""

import argparse
import os
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from harness.cases import SIDES, find_cases
from harness.files import ROOT, write_text
from harness.maven import resolve
from harness.oracle import build_jars, check_each
from harness.pairs import read_pairs

INDEX = Path(os.environ.get("COMPAT_CHECK_CORPUS", ROOT / "build" / "corpus"))


class Jar(NamedTuple):
    name: str  # `group:artifact:version`, or `members/parameter-renamed/old`
    scala: str  # empty for a published jar
    classpath: list[str]  # the jar, then its dependencies

    @property
    def path(self) -> str:
        return self.classpath[0]


def read_index() -> dict[str, Jar]:
    tables = (INDEX / "fixtures.tsv", INDEX / "published.tsv")
    rows = (line.split("\t") for table in tables for line in table.read_text().splitlines())
    return {name: Jar(name, scala, path.split(":")) for name, scala, path in rows}


def _write_index(table: str, jars: Iterable[Jar]) -> None:
    rows = (f"{jar.name}\t{jar.scala}\t{':'.join(jar.classpath)}\n" for jar in jars)
    write_text(INDEX / table, "".join(rows))


def _published() -> list[Jar]:
    coordinates = {coordinate for pair in read_pairs() for coordinate in pair.coordinates}
    more = (ROOT / "tools" / "more-jars.txt").read_text().splitlines()
    coordinates.update(line for line in more if line and not line.startswith("#"))
    return [Jar(coordinate, "", resolve(coordinate)) for coordinate in sorted(coordinates)]


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    cases = find_cases()
    failed = check_each(cases, build_jars)
    fixtures = [
        Jar(f"{case.name}/{side}", case.scala(side), case.classpath(side))
        for case in cases
        for side in SIDES
        if case.jar("new").exists()
    ]
    _write_index("fixtures.tsv", fixtures)
    published = _published()
    _write_index("published.tsv", published)
    print(f"{INDEX}: {len(fixtures)} fixture jars, {len(published)} published jars")
    return 1 if failed else 0
