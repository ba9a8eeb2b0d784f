"""Each sentence is true of its finding, and the two lines of a diff show the change."""

import re
from pathlib import Path

import pytest

from conftest import Runner
from gate_reports import compile_sides, report_of
from harness.corpus import Jar
from harness.jvm import Jvm
from harness.product import Json

pytestmark = pytest.mark.xdist_group("wording")

# Each row is a declaration before and after.
SCALA = [
    ("val field = 1", ""),
    ("inline def inlined = 1", ""),
    ('@deprecated("no", "0.1") def stale = 1', ""),
    ('final val version = "1"', 'final val version = "2"'),
    ("def first(a: Int) = 1", "def first(b: Int) = 1"),
    ("def later(x: Int)(a: Int) = 1", 'def later(x: Int)(@deprecatedName("a") b: Int) = 1'),
    ("def grown(a: Int) = 1", "def grown(a: Int, b: Int) = 1"),
    ("def ids(all: List[Int]) = 1", "def ids(all: List[String]) = 1"),
    ("def length(m: Meters) = 1", "def length(m: Meters) = 1"),
    ("def trial = 1", "@annotation.experimental def trial = 1"),
    ("def old(a: Int) = 1", '@deprecated("Use `fresh`", since = "1.1") def old(a: Int) = 1'),
    ("var count = 1", '@deprecated("Stop", "1.1") var count = 1'),
    (
        "def pick(a: Int)(using s: String) = 1",
        "private[lib] def pick(a: Int)(using s: String) = 1; def pick(a: Int) = 1",
    ),
    ("", "implicit class Rich(n: Int)"),
    ("", "def fresh = 1; private[lib] def secret = 1"),
]
CLASSES = [
    ("class Meters(val n: Int) extends AnyVal", "class Meters(val n: Long) extends AnyVal"),
    ("trait Task { def run: Int = 1 }", "trait Task { def run: Int; val id: Int }"),
    ("enum Mode { case On }", "enum Mode { case On, Off }"),
    ("private[lib] trait Base { def lost = 1 }", "private[lib] trait Base { def gained = 1 }"),
    (
        "final class Box[T]; object Boxes { def a: Box[Int] = null; def b(x: List[Box[Int]]) = 1 }",
        "final class Box; object Boxes { def a: Box = null; def b(x: List[Box]) = 1 }",
    ),
    ("object Heir extends Base", "object Heir extends Base"),
]


@pytest.fixture(scope="module")
def sides(jvm: Jvm, tmp_path_factory: pytest.TempPathFactory) -> list[Path]:
    def source(side: int) -> str:
        members, classes = ("\n".join(row[side] for row in rows) for rows in (SCALA, CLASSES))
        return f"package lib\nobject A {{\n{members}\n}}\n{classes}\n"

    return compile_sides(jvm, "3.3", tmp_path_factory.mktemp("wording"), source(0), source(1))


def findings_of(compat_check: Runner, *arguments: object) -> dict[str, Json]:
    report = report_of(compat_check, *arguments)
    found = report["hazards"] + report["unlikely"] + report["findings"]
    return {each["symbol"].removeprefix("lib."): each for each in found}


def test_the_effect_follows_from_the_breaks(compat_check: Runner, sides: list[Path]) -> None:
    found = findings_of(compat_check, *sides)
    assert found["A.inlined"]["effect"] == "Calls can stop compiling."
    assert found["A.grown"]["effect"].startswith(
        "Compiled callers can fail with NoSuchMethodError."
    )
    assert "still link, but can fail with ClassCastException" in found["A.ids"]["effect"]
    assert "AbstractMethodError" in found["Task.id"]["effect"]
    assert found["A.version"]["message"] == "version has another value"
    for finding in findings_of(compat_check, *sides, "--level", "source").values():
        assert "Error" not in finding["effect"] or finding["severity"] == "hazard"


def test_the_remedy_suits_the_declaration(compat_check: Runner, sides: list[Path]) -> None:
    remedies = {name: each["remedy"] for name, each in findings_of(compat_check, *sides).items()}
    assert "overload" in remedies["A.grown"]
    assert remedies["A.field"] == "Keep it, and mark it @deprecated."
    assert remedies["A.stale"].startswith("It was deprecated")
    assert remedies["A.first"] == "Keep the old name with @deprecatedName."
    assert "only in the first parameter list" in remedies["A.later"]
    assert "another name" in remedies["A.ids"], "an overload would have the same erasure"
    assert "Make it a def" in remedies["Task.id"], "a val with a body would need a field"


def test_the_two_lines_show_the_change(compat_check: Runner, sides: list[Path]) -> None:
    found = findings_of(compat_check, *sides)
    assert found["A.trial"]["new"] == "@experimental def trial: Int"
    assert (found["Task.run"]["old"], found["Task.run"]["new"]) == (
        "def run: Int = ...",
        "def run: Int",
    )
    assert found["Mode"]["new"] == "enum Mode { case On, Off }"
    assert found["A.pick"]["new"] == "def pick(a: Int): Int"
    assert "The old one stays, but is now private[lib]." in found["A.pick"]["notes"]
    assert found["A.grown"]["notes"] == []
    assert "(I)I" in " ".join(found["A.length"]["notes"]), "nothing else explains it"


def test_java_is_shown_and_advised_as_java(compat_check: Runner, jvm: Jvm, tmp_path: Path) -> None:
    old = "package lib; public class Lib { public int size; public <T> void add(T[] all) {} }"
    new = "package lib; public class Lib { public final <T> void add(T[] all) {} }"
    found = findings_of(
        compat_check, *compile_sides(jvm, "3.3", tmp_path, old, new, file="Lib.java")
    )
    assert found["Lib.size"]["old"] == "public int size"
    assert "NoSuchFieldError" in found["Lib.size"]["effect"]
    assert found["Lib.size"]["remedy"] == "Keep it, and mark it @Deprecated."
    assert found["Lib.add"]["new"].startswith("public final <T> void add(T[]")


def test_release_notes_have_the_public_api_only(compat_check: Runner, sides: list[Path]) -> None:
    notes = compat_check("changes", *sides).stdout
    parts = dict(part.split("\n", 1) for part in notes.split("#### ")[1:])
    assert parts["Deprecated"].strip().splitlines() == [
        "- `A.count` (since 1.1): Stop",
        "- `A.old(Int)` (since 1.1): Use `fresh`",
    ]
    assert "- `A.fresh`: `def fresh: Int`" in parts["Added"]
    assert "`A.pick` was replaced by another overload" in parts["Changed"]
    assert "- `Heir.lost`" in parts["Removed"]
    assert parts["Added"].count("- `A.Rich`") == 1
    assert "pick" not in parts["Added"]
    assert "secret" not in notes
    assert "Base" not in notes


def test_a_lost_type_parameter_is_one_cause(compat_check: Runner, sides: list[Path]) -> None:
    assert "3 findings with one cause: Box has 0 type parameters" in compat_check(*sides).stdout


def test_an_unlikely_cause_takes_a_line_under_its_reason(
    compat_check: Runner, sides: list[Path]
) -> None:
    text = compat_check(*sides).stdout
    reason, cause = text.split("== Unlikely breaks (1)")[1].splitlines()[2:4]
    assert reason.endswith("Compiled clients keep the old value until they are rebuilt.")
    assert cause.strip() == "A.version has another value  result-type-changed"


@pytest.mark.parametrize(
    ("module", "old", "new", "row"),
    [
        (
            "org.apache.pekko:pekko-stream_2.13",
            "1.1.5",
            "1.2.0",
            r" 99 +compiled code .*GeneratedMessageV3",
        ),
        (
            "org.scala-lang:scala3-library_3",
            "3.3.7",
            "3.7.4",
            r" \d+ +compiled code +Quotes.* new and abstract",
        ),
    ],
)
def test_the_first_screen_of_a_published_pair_has_its_main_cause(
    compat_check: Runner, corpus: dict[str, Jar], module: str, old: str, new: str, row: str
) -> None:
    before, after = (corpus[f"{module}:{version}"] for version in (old, new))
    paths = [
        f"--{side}-classpath={':'.join(jar.classpath[1:])}"
        for side, jar in (("old", before), ("new", after))
    ]
    screen = compat_check(before.path, after.path, *paths).stdout.splitlines()[:25]
    assert any(re.search(row, line) for line in screen)
    assert any("Required version bump: major" in line for line in screen)
