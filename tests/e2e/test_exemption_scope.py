"""An exemption covers what it says, and no more."""

from pathlib import Path

import pytest
import yaml

from conftest import Example, Runner
from gate_reports import compile_sides, report_of, symbols
from harness.jvm import Jvm
from report_jars import pair_losing_fields

MODULES = """modules:
  - {name: core, old: core/lib-1.0.0.jar, new: core/lib-1.1.0.jar}
  - {name: extra, old: extra/lib-1.0.0.jar, new: extra/lib-1.1.0.jar}
exemptions:
  - {symbol: lib.**, module: core, reason: Core promises nothing yet}
"""


def test_an_entry_stays_in_its_module(compat_check: Runner, tmp_path: Path) -> None:
    core, extra, unlisted = (
        pair_losing_fields(tmp_path / name, {f"lib/{name}": ["f"]})
        for name in ("core", "extra", "unlisted")
    )
    (tmp_path / "compat-check.yml").write_text(MODULES)
    assert symbols(report_of(compat_check)["findings"]) == ["lib.extra.f"]
    assert compat_check("--module", "core").returncode == 0
    assert compat_check(*core).returncode == 0
    assert compat_check(*extra).returncode == 1
    done = compat_check(*unlisted)
    assert (done.returncode, "--module core" in done.stderr) == (1, True)
    assert compat_check(*unlisted, "--module", "core").returncode == 0
    assert "did you mean 'core'" in compat_check("--module", "cor").stderr


@pytest.mark.parametrize(("scala", "status"), [("3", 0), ("[2.13, 3]", 0), ("2.13", 1)])
def test_an_entry_stays_with_its_scala_version(
    compat_check: Runner, example: Example, tmp_path: Path, scala: str, status: int
) -> None:
    entry = f"exemptions: [{{symbol: acme.**, scala: {scala}, reason: Told}}]"
    (tmp_path / "compat-check.yml").write_text(entry)
    done = compat_check(example.old, example.new)
    assert (done.returncode, done.stderr) == (status, "")


# Each pair shares a symbol, and most share their parameter types as the report spells them.
NAMESAKES = [
    ("def at(d: java.util.Date) = 1", "def at(d: java.sql.Date) = 1"),
    ("def all(l: List[Int]) = 1", "def all(l: java.util.List[Int]) = 1"),
    ("def size = 1", "def size(deep: Boolean) = 1"),
    ("def of[A <: Number](a: A) = 1", "def of[A <: Thread](a: A) = 1"),
    ("type Id = Int", "val Id = 1"),
]


def test_a_written_entry_covers_no_other_declaration_of_its_name(
    compat_check: Runner, jvm: Jvm, tmp_path: Path
) -> None:
    def library(first: bool, second: bool) -> str:
        members = [text for pair in NAMESAKES for text in pair[not first : 1 + second]]
        both = "def now(zone: Int) = 1"
        return f"""package lib
          final class Clock {{ {"; ".join(members)}; {both * first} }}
          object Clock {{ {both * second} }}
          {"final class Unit1" * first}
          {"object Unit1" * second}"""

    sources = [library(first, second) for first in (True, False) for second in (True, False)]
    whole, first_only, second_only, neither = compile_sides(jvm, "3.3", tmp_path, *sources)
    total = len(report_of(compat_check, whole, neither)["findings"])
    for new in (first_only, second_only):
        (tmp_path / "compat-check.yml").write_text("")
        lost = len(report_of(compat_check, whole, new)["findings"])
        assert lost > len(NAMESAKES)
        assert compat_check(whole, new, "--write-exemptions").returncode == 0
        assert (
            len(report_of(compat_check, whole, neither)["findings"])
            >= total - lost
            > len(NAMESAKES)
        )


def test_a_filter_for_any_problem_goes_by_mimas_names(
    compat_check: Runner, jvm: Jvm, tmp_path: Path
) -> None:
    source = "package lib\nobject Plan {{ {0}; object Step {{ {0} }} }}"
    sides = compile_sides(jvm, "3.3", tmp_path, source.format("type Id = Int"), source.format(""))
    for name, left in {
        "lib.*": [],
        "lib.Plan.*": ["lib.Plan.Step.Id"],
        "lib.Plan#*": ["lib.Plan.Id"],
    }.items():
        (tmp_path / "all.excludes").write_text(f'ProblemFilters.exclude[Problem]("{name}")')
        report = report_of(compat_check, *sides, "--mima-filters", "all.excludes")
        assert symbols(report["findings"]) == left


@pytest.mark.parametrize(
    ("flags", "written"),
    [
        ([], ["acme.Parser.parse", "acme.Parser.parseAll"]),
        (["--fail-on=binary"], ["acme.Parser.parse"]),
        (["--rules=parameter-renamed=warning,new-case=error"], ["acme.Parser.parse", "acme.Tree"]),
        (["--rules=parameter-renamed=off"], ["acme.Parser.parse"]),
    ],
)
def test_only_what_fails_the_gate_is_written(
    compat_check: Runner, example: Example, tmp_path: Path, flags: list[str], written: list[str]
) -> None:
    assert compat_check(example.old, example.new, *flags, "--write-exemptions").returncode == 0
    entries = yaml.safe_load((tmp_path / "compat-check.yml").read_text())["exemptions"]
    assert symbols(entries) == written
