"""MiMa's filter files, used as they are or imported."""

from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import refusal, report_of, symbols
from harness.files import write_tree
from harness.pairs import Pair, read_pairs
from harness.product import report

FILTER = 'ProblemFilters.exclude[MemberProblem]("acme.*.parse")\n'


@pytest.mark.parametrize(
    ("name", "applies"),
    [
        ("1.0.0.backwards.excludes", True),
        ("1.0.x.backward.excludes/pr-12.txt", True),
        ("3.both.excludes", True),
        ("0.9.9.backwards.excludes", False),
        ("1.0.0.forwards.excludes", False),
        ("README.md", False),
    ],
)
def test_a_files_name_says_when_it_applies(
    compat_check: Runner, example: Example, tmp_path: Path, name: str, applies: bool
) -> None:
    write_tree(tmp_path / "filters", {name: FILTER, "0.1.0.both.excludes": FILTER})
    (tmp_path / "imported.yml").write_text(compat_check("import-filters", "filters").stdout)
    for flags in (["--mima-filters", "filters/"], ["--exemptions", "imported.yml"]):
        found = report_of(compat_check, example.old, example.new, *flags)
        assert symbols(found["exempted"]) == (["acme.Parser.parse"] if applies else [])
        assert ("acme.Parser.parse" in symbols(found["findings"])) != applies


def test_a_bad_line_stops_the_run(compat_check: Runner, example: Example, tmp_path: Path) -> None:
    write_tree(tmp_path, {"a.excludes": FILTER + FILTER.replace("Member", "Membr")})
    message = refusal(compat_check(example.old, example.new, "--mima-filters", "a.excludes"))
    assert "a.excludes:2" in message
    assert "did you mean 'MemberProblem'" in message


def test_filters_are_imported_from_a_build(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    build = """tastyMiMaConfig ~= { _.withMoreProblemFilters(java.util.Arrays.asList(
      // Nobody calls it
      ProblemMatcher.make(ProblemKind.MissingTermMember, "acme.Parser.parse"),
      ProblemMatcher.make(prefix + ".*"),
    )) }"""
    write_tree(tmp_path, {"build.sbt": build, "empty.sbt": 'name := "acme"'})
    done = compat_check("import-filters", "build.sbt")
    assert "build.sbt:4: this filter is computed" in done.stderr
    (tmp_path / "compat-check.yml").write_text(done.stdout)
    exempted = report_of(compat_check, example.old, example.new)["exempted"]
    assert [(each["symbol"], each["reason"]) for each in exempted] == [
        ("acme.Parser.parse", "Nobody calls it")
    ]
    assert "no filter" in refusal(compat_check("import-filters", "empty.sbt"))


@pytest.mark.parametrize("pair", read_pairs(), ids=lambda pair: pair.name)
def test_mimas_own_filters_silence_what_we_share_with_it(pair: Pair, tmp_path: Path) -> None:
    problems = pair.mima_problems()
    lines = [f'ProblemFilters.exclude[{kind}]("{name}")\n' for kind, name in sorted(problems)]
    write_tree(tmp_path, {f"{pair.old_version}.backwards.excludes": "".join(lines)})

    def is_shared(finding: dict) -> bool:
        return any((alias["kind"], alias["name"]) in problems for alias in finding["aliases"])

    filtered = report(pair.old, pair.new, "--mima-filters", str(tmp_path))
    assert symbols(list(filter(is_shared, filtered["findings"]))) == []
    if not any("*" in name for _, name in problems):  # MiMa cannot escape that operator.
        assert all(map(is_shared, filtered["exempted"]))
