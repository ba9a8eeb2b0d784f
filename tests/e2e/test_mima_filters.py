"""MiMa's filter files, used as they are or imported."""

from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import compile_sides, refusal, report_of, symbols
from harness.files import write_tree
from harness.jvm import Jvm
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


# The old and the new body of C, of its superclass P and of its interface I.
JAVA_MOVES = [
    ("C void f(int i) {}", "I default void f(long i) {}", "DirectMissingMethod", "C.f"),
    ("C void f(int i) {}", "P void f(long i) {}", "IncompatibleMethType", "C.f"),
    ("C void f() {}", "P static void f() {}", "VirtualStaticMember", "C.f"),
    ("C static void f() {}", "P void f() {}", "DirectMissingMethod", "C.f"),
    ("C static void f() {}", "C final void f() {}", "FinalMethod", "C.f"),
    ("C static int y;", "P int y;", "StaticVirtualMember", "C.y"),
    ("C int y;", "I long y = 1;", "MissingField", "C.y"),
    ("C int y;", "P protected long y;", "InaccessibleField", "P.y"),
    ("C static final int y = 1;", "C static final long y = 1;", "IncompatibleFieldType", "C.y"),
    (
        "C static final int y = 1;",
        "C protected static final int y = 1;",
        "InaccessibleField",
        "C.y",
    ),
]


def test_mimas_filter_exempts_a_java_member_that_moves_or_changes(
    compat_check: Runner, jvm: Jvm, tmp_path: Path
) -> None:
    def unit(number: int, text: str) -> str:
        access = "" if "protected" in text else "public"
        body = dict.fromkeys("CPI", "") | {text[0]: access + text[1:]}
        return f"""public static class U{number} {{
          public interface I {{ {body["I"]} }}
          public static class P {{ {body["P"]} }}
          public static class C extends P implements I {{ {body["C"]} }} }}"""

    moves = list(enumerate(JAVA_MOVES))
    units = ["".join(unit(number, move[side]) for number, move in moves) for side in (0, 1)]
    sources = [f"package lib; public class A {{ {text} }}" for text in units]
    sides = compile_sides(jvm, "3.3", tmp_path, *sources, file="A.java")
    (tmp_path / "all.excludes").write_text(
        "".join(
            f'ProblemFilters.exclude[{kind}Problem]("lib.A#U{number}#{name}")\n'
            for number, (_, _, kind, name) in moves
        )
    )
    found = report_of(compat_check, *sides, "--strict", "--mima-filters", "all.excludes")
    assert (symbols(found["findings"]), found["unused_exemptions"]) == ([], [])


SCALA_CHANGES = [
    (
        "trait P; trait T extends P { def f(x: Int) = 1 }",
        "trait P { def f(x: Long) = 1 }; trait T extends P",
        "mima: lib.T.f, kind: IncompatibleMethTypeProblem",
    ),
    (
        "trait U { def f(x: Int) = 1 }",
        "trait U { def f(x: Long) = 1 }",
        "mima: lib.U.f, kind: DirectMissingMethodProblem",
    ),
    (
        "object Net { final val port = 80 }",
        "object Net { final val port = 80L }",
        "mima: lib.Net.port, kind: IncompatibleResultTypeProblem",
    ),
    (
        "final class Dial { var level = 0 }",
        "final class Dial { val level = 0 }",
        "tasty-mima: lib.Dial.level_=, kind: MissingTermMember",
    ),
    (
        "object Ids { final class User }",
        "object Ids { opaque type User = Long }",
        "tasty-mima: lib.Ids.User, kind: IncompatibleKindChange",
    ),
    (
        "trait Backend { trait Handle }",
        "trait Backend { type Handle }",
        "tasty-mima: lib.Backend.Handle, kind: IncompatibleKindChange",
    ),
]


def test_the_filter_that_a_peer_prints_exempts_a_scala_change(
    compat_check: Runner, jvm: Jvm, tmp_path: Path
) -> None:
    old, new, entries = zip(*SCALA_CHANGES, strict=True)
    sides = compile_sides(
        jvm, "3.3", tmp_path, *("\n".join(["package lib", *s]) for s in (old, new))
    )
    (tmp_path / "compat-check.yml").write_text(
        "exemptions:\n" + "".join(f"  - {{{entry}, reason: Printed}}\n" for entry in entries)
    )
    found = report_of(compat_check, *sides, "--strict")
    assert (symbols(found["findings"]), found["unused_exemptions"]) == ([], [])
