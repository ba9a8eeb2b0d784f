"""Coordinates, snapshots, further baselines and builds of several modules."""

import zipfile
from collections.abc import Callable
from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import refusal, report_of, symbols
from harness.corpus import Jar
from harness.files import write_jar, write_tree
from input_jars import classes

JarWriter = Callable[[dict[str, str]], None]


@pytest.fixture
def jars(tmp_path: Path) -> JarWriter:
    """Writes jars of Java classes: a letter names a class, and the letters after it its fields."""

    def write(contents: dict[str, str]) -> None:
        for name, spec in contents.items():
            write_jar(tmp_path / f"{name}.jar", classes(spec))

    return write


def test_coordinates_stand_for_their_jars(compat_check: Runner, corpus: dict[str, Jar]) -> None:
    old, new = (corpus[f"com.lihaoyi:ujson_3:{version}"].path for version in ("3.3.1", "4.0.2"))
    by_name = report_of(compat_check, "com.lihaoyi::ujson:3.3.1", new, "--offline")
    assert by_name["findings"] == report_of(compat_check, old, new)["findings"] != []
    assert "--offline" in refusal(compat_check("com.acme:absent_3:1.0.0", new, "--offline"))


def test_a_snapshot_stands_for_its_jar(compat_check: Runner, example: Example) -> None:
    assert compat_check("snapshot", example.old, "-o", "acme.api").returncode == 0
    from_jar = report_of(compat_check, example.old, example.new)
    assert report_of(compat_check, "acme.api", example.new)["findings"] == from_jar["findings"]
    assert "-o" in refusal(compat_check("snapshot", example.old))


def test_a_finding_is_listed_once_with_the_releases_it_breaks(
    compat_check: Runner, jars: JarWriter
) -> None:
    jars({"a-1.0": "Axy", "a-1.1": "Ax", "a-1.2": "A"})
    for args in (["a-1.1.jar"], ["--baseline", "a-1.1.jar"]):
        findings = report_of(compat_check, *args, "a-1.2.jar", "--baseline", "a-1.0.jar")[
            "findings"
        ]
        assert [(each["symbol"], each["baselines"]) for each in findings] == [
            ("lib.A.x", ["a-1.1.jar", "a-1.0.jar"]),
            ("lib.A.y", ["a-1.0.jar"]),
        ]


def module_list(*names: str) -> str:
    return "modules:\n" + "".join(f"- {{name: {n}, old: {n}1.jar, new: {n}2.jar}}\n" for n in names)


CORE_NEEDS_EXTRA = module_list("core", "extra").replace("}", ", new-classpath: extra2.jar}", 1)


def test_a_class_that_moved_to_a_sibling_is_compared_there(
    compat_check: Runner, jars: JarWriter, tmp_path: Path
) -> None:
    jars({"core1": "A Bxy", "core2": "A", "extra1": "Cz", "extra2": "C Bx"})
    write_tree(tmp_path, {"compat-check.yml": CORE_NEEDS_EXTRA})
    assert [(each["module"], each["symbol"]) for each in report_of(compat_check)["findings"]] == [
        ("core", "lib.B.y"),
        ("extra", "lib.C.z"),
    ]
    joined = report_of(compat_check, "core1.jar,extra1.jar", "core2.jar,extra2.jar")
    assert symbols(joined["findings"]) == ["lib.B.y", "lib.C.z"]
    assert symbols(report_of(compat_check, "core1.jar", "core2.jar")["findings"]) == ["lib.B"]
    compat_check("--write-exemptions")
    assert compat_check("--fail-on-unused-exemptions").returncode == 0


def test_a_cross_build_is_no_sibling(compat_check: Runner, jars: JarWriter, tmp_path: Path) -> None:
    jars({"jvm1": "A B", "jvm2": "A", "js1": "A B", "js2": "A B"})
    write_tree(tmp_path, {"compat-check.yml": module_list("jvm", "js")})
    assert symbols(report_of(compat_check)["findings"]) == ["lib.B"]


def test_splitting_a_real_jar_into_modules_changes_no_finding(
    compat_check: Runner, corpus: dict[str, Jar], tmp_path: Path
) -> None:
    old, new = (corpus[f"org.typelevel:cats-core_3:{version}"] for version in ("2.6.1", "2.7.0"))
    for side, jar, extra in (("1", old, "cats/data/"), ("2", new, ("cats/data/", "cats/arrow/"))):
        with zipfile.ZipFile(jar.path) as whole:
            entries = {name: whole.read(name) for name in whole.namelist()}
        for module, is_extra in (("core", False), ("extra", True)):
            part = {name: entries[name] for name in entries if name.startswith(extra) == is_extra}
            write_jar(tmp_path / f"{module}{side}.jar", part)
    write_tree(tmp_path, {"compat-check.yml": module_list("core", "extra")})
    flags = [
        "--old-classpath",
        ":".join(old.classpath[1:]),
        "--new-classpath",
        ":".join([*new.classpath[1:], "extra2.jar"]),
    ]
    expected = symbols(report_of(compat_check, old.path, new.path, *flags)["findings"])
    assert symbols(report_of(compat_check, *flags)["findings"]) == expected != []
