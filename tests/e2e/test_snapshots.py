"""A snapshot stands for its jar: on every fixture and published pair, and for good."""

import subprocess
from collections.abc import Sequence
from pathlib import Path

import pytest

from conftest import Example, Runner
from harness.cases import FIXTURES, find_cases
from harness.corpus import Jar
from harness.files import ROOT
from harness.pairs import Pair, read_pairs
from harness.product import BINARY, Json, report

FORMAT_1 = ROOT / "tests" / "snapshot" / "format-1" / "acme_3-1.0.0.snapshot"


def saved(side: Sequence[str], file: Path) -> list[str]:
    """The same side, with a snapshot in the place of its jar."""
    subprocess.run([BINARY, "snapshot", side[0], "-o", file], check=True, capture_output=True)
    assert file.stat().st_size < Path(side[0]).stat().st_size
    return [str(file), *side[1:]]


def verdict(old: Sequence[str], new: Sequence[str]) -> Json:
    whole = report(old, new, "--show-additions")
    return {key: whole[key] for key in ("findings", "hazards", "additions", "required_bump")}


def require_same_verdict(old: Sequence[str], new: Sequence[str], folder: Path) -> None:
    old_snapshot = saved(old, folder / "old.api")
    from_snapshots = verdict(old_snapshot, saved(new, folder / "new.api"))
    from_jars = verdict(old, new)
    if from_snapshots == from_jars:
        return
    # Only the new release's code can show that a new super call never runs.
    extra = [each for each in from_snapshots["findings"] if each not in from_jars["findings"]]
    lost = [each for each in from_jars["findings"] if each not in from_snapshots["findings"]]
    assert extra, old[0]
    assert all("$$super$" in str(each) for each in extra), old[0]
    assert {each["symbol"] for each in lost} <= {each["symbol"] for each in extra}, old[0]
    assert verdict(old_snapshot, new) == from_jars, old[0]


@pytest.mark.parametrize("group", sorted(path.name for path in FIXTURES.glob("*/")))
def test_fixtures_give_the_same_findings(group: str, tmp_path: Path) -> None:
    for case in find_cases([str(FIXTURES / group)]):
        require_same_verdict(case.classpath("old"), case.classpath("new"), tmp_path)


@pytest.mark.parametrize("pair", read_pairs(), ids=lambda pair: pair.name)
def test_published_pairs_give_the_same_findings(
    pair: Pair, corpus: dict[str, Jar], tmp_path: Path
) -> None:
    old, new = (corpus[coordinate].classpath for coordinate in pair.coordinates)
    require_same_verdict(old, new, tmp_path)


def test_the_bytes_depend_on_the_library_alone(
    compat_check: Runner, corpus: dict[str, Jar], tmp_path: Path
) -> None:
    jar = corpus["org.typelevel:cats-effect_3:3.6.0"].path
    for source, name, jobs in ((jar, "one", 1), (jar, "many", 4), ("one", "again", 2)):
        assert compat_check("snapshot", source, "-o", name, "--jobs", jobs).returncode == 0
    assert len({(tmp_path / name).read_bytes() for name in ("one", "many", "again")}) == 1


def test_the_api_and_its_comments_are_kept(compat_check: Runner, corpus: dict[str, Jar]) -> None:
    jar = corpus["com.lihaoyi:ujson_3:4.0.2"].path
    compat_check("snapshot", jar, "-o", "ujson.api")
    printed = compat_check("api", "ujson.api", "--all", "--docs", "--hashes").stdout
    assert "/**" in printed
    assert printed == compat_check("api", jar, "--all", "--docs", "--hashes").stdout


def test_format_1_stays_readable(example: Example) -> None:
    new = [str(example.new)]
    assert verdict([str(FORMAT_1)], new) == verdict([str(example.old)], new)


def reported(old: Sequence[str], new: Sequence[str]) -> tuple[list[Json], bool]:
    """Its findings and hazards, and whether it speaks of format 1."""
    whole = report(old, new)
    found = [
        {key: each[key] for key in ("rule", "symbol", "levels")}
        for each in whole["findings"] + whole["hazards"]
    ]
    return found, any("format 1" in notice for notice in whole["notices"])


@pytest.mark.parametrize(
    ("fixture", "has_inline_code"),
    [
        ("alias-becomes-opaque", False),
        ("bean-property-removed", False),
        ("field-made-final", False),
        ("method-of-hidden-object-called-by-inline-renamed", True),
    ],
)
def test_format_1_finds_what_its_jar_does(fixture: str, has_inline_code: bool) -> None:
    (case,) = (case for case in find_cases([fixture]) if case.folder.name == fixture)
    old, new = case.classpath("old"), case.classpath("new")
    snapshot = [str(FORMAT_1.with_name(f"{fixture}.snapshot")), *old[1:]]
    found, _ = reported(old, new)
    assert found
    assert reported(snapshot, new) == (found, has_inline_code)
    assert reported(snapshot, old) == ([], has_inline_code)


def test_format_1_still_guards_what_a_macro_may_call() -> None:
    (case,) = find_cases(["macro-helper-class-quotes-hidden-method"])
    snapshot = [str(FORMAT_1.with_name(f"{case.folder.name}.snapshot")), *case.classpath("old")[1:]]
    found, says_so = reported(snapshot, case.classpath("new"))
    assert [each["symbol"] for each in found] == ["lib.Table.name"]
    assert says_so


def test_a_damaged_snapshot_is_named(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    (tmp_path / "cut.api").write_bytes(FORMAT_1.read_bytes()[:-1])
    done = compat_check("cut.api", example.new)
    assert done.returncode == 2
    assert "cut.api" in done.stderr
    assert "checksum" in done.stderr
