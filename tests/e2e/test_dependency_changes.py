"""A library whose own source is untouched still changes when its dependency does."""

from pathlib import Path

import pytest

from harness.files import write_tree
from harness.jvm import Jvm
from harness.maven import library
from harness.product import describe, report

# Like scala.xml, it is below `scala` and yet no part of the standard library.
DEPENDENCY = {
    "old": """package scala.dep
        object Ids { type Id = String }
        trait Base { def name: String = ""; def size: Int = 0 }
        class Event""",
    "new": """package scala.dep
        object Ids { type Id = Int }
        trait Base { def size: Int = 0; def close(): Unit }
        class Event { def extra: Int = 0 }""",
}
LIBRARY = """package lib
    import scala.dep
    object Users { def all: List[dep.Ids.Id] = Nil; def last: Option[dep.Event] = None }
    trait Service extends dep.Base
    trait AuditedService extends Service"""

Sides = dict[str, list[str]]


@pytest.fixture(scope="module")
def sides(jvm: Jvm, tmp_path_factory: pytest.TempPathFactory) -> Sides:
    def build(folder: Path, source: str, classpath: list[str]) -> str:
        write_tree(folder / "src", {"Source.scala": source})
        built = jvm.compile("3.3", folder / "src", classpath, folder / "classes")
        assert built.ok, built.output
        return str(folder / "classes")

    built = {}
    for side, source in DEPENDENCY.items():
        dependency = build(tmp_path_factory.mktemp("dep"), source, [])
        own = build(tmp_path_factory.mktemp("lib"), LIBRARY, [dependency])
        built[side] = [own, dependency, *library("3.3")]
    return built


def test_an_alias_and_a_parent_of_the_dependency_reach_the_library(sides: Sides) -> None:
    assert [describe(finding) for finding in report(sides["old"], sides["new"])["findings"]] == [
        "new-abstract-member [binary,tasty,source] lib.Service.close: close is new and abstract",
        "missing-member [binary,tasty,source] lib.Service.name: name was removed",
        "result-type-changed [binary,tasty,source] lib.Users.all: all has another result type",
    ]


def test_a_missing_dependency_under_unchanged_declarations_is_no_finding(sides: Sides) -> None:
    without = [sides["old"][0], *library("3.3")]
    assert report(without, without)["findings"] == []
    assert report(sides["old"], without)["findings"] == []
