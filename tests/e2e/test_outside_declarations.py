"""A withdrawn export, and a release that needs a newer JDK or compiler."""

import struct
import subprocess
from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import report_of
from harness.files import write_jar, write_tree
from input_jars import classes, entries_of, module_info
from report_jars import class_file

HOOKS = {f"lib/spi/{name}.class": class_file(f"lib/spi/{name}", []) for name in ("Hook", "Other")}


def said(compat_check: Runner, kind: str, *args: object) -> list[tuple[str, str, str]]:
    return [(f["rule"], f["symbol"], f["message"]) for f in report_of(compat_check, *args)[kind]]


@pytest.mark.parametrize(
    "before", [module_info("lib", ["lib", "lib.spi"]), {}], ids=["own", "none"]
)
def test_a_withdrawn_export_is_one_finding(
    compat_check: Runner, tmp_path: Path, before: dict[str, bytes]
) -> None:
    write_jar(tmp_path / "old.jar", classes("A") | HOOKS | before)
    write_jar(tmp_path / "new.jar", classes("A") | HOOKS | module_info("lib", ["lib"]))
    assert said(compat_check, "findings", "old.jar", "new.jar") == [
        ("export-withdrawn", "lib.spi", "the package is no longer exported")
    ]
    assert compat_check("new.jar", "old.jar").returncode == 0
    assert compat_check("old.jar", "new.jar", "--internal-package", "lib.spi").returncode == 0
    compat_check("old.jar", "new.jar", "--write-exemptions")
    assert compat_check("old.jar", "new.jar", "--fail-on-unused-exemptions").returncode == 0


def test_the_jvm_fails_on_a_withdrawn_export(compat_check: Runner, tmp_path: Path) -> None:
    sources = {
        "lib/module-info.java": "module lib { exports lib; exports lib.spi; }",
        "lib/lib/Api.java": "package lib; public class Api {}",
        "lib/lib/spi/Hook.java": "package lib.spi; public class Hook {}",
        "app/module-info.java": "module app { requires lib; }",
        "app/app/Main.java": "package app; public class Main {"
        " public static void main(String[] args) { new lib.spi.Hook(); } }",
    }
    write_tree(tmp_path / "src", sources)
    compile_all = ["javac", "--module-source-path", "src", "-m", "lib,app", "-d", "out"]
    subprocess.run(compile_all, cwd=tmp_path, check=True)
    old = tmp_path / "out/lib"
    kept = {str(file.relative_to(old)): file.read_bytes() for file in old.glob("lib/**/*.class")}
    write_tree(tmp_path / "new-src", {"module-info.java": "module lib { exports lib; }"})
    write_jar(tmp_path / "kept.jar", kept)
    patch = ["--patch-module", "lib=kept.jar", "-d", "new", "new-src/module-info.java"]
    subprocess.run(["javac", *patch], cwd=tmp_path, check=True)
    descriptor = (tmp_path / "new/module-info.class").read_bytes()
    write_jar(tmp_path / "new.jar", kept | {"module-info.class": descriptor})

    run = ["java", "-p", "new.jar:out/app", "-m", "app/app.Main"]
    done = subprocess.run(run, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert "IllegalAccessError" in done.stderr
    assert [each[0] for each in said(compat_check, "findings", old, "new.jar")] == [
        "export-withdrawn"
    ]


def for_java(release: int, minor: int = 0, folder: str = "") -> dict[str, bytes]:
    [(name, data)] = classes("A").items()
    return {folder + name: data[:4] + struct.pack(">2H", minor, release + 44) + data[8:]}


MULTI_RELEASE = for_java(8) | {"META-INF/MANIFEST.MF": b"Multi-Release: true\n"}


@pytest.mark.parametrize(
    ("before", "after", "needed"),
    [
        (for_java(8), for_java(25), "JDK 25 or later"),
        (for_java(17), for_java(17, 0xFFFF), "JDK 17 with --enable-preview"),
        (for_java(17), for_java(8), ""),
        (for_java(8), MULTI_RELEASE | for_java(11, folder="META-INF/versions/11/"), ""),
        (
            for_java(8),
            MULTI_RELEASE | for_java(11, folder="META-INF/versions/9/"),
            "JDK 11 or later",
        ),
    ],
)
def test_a_newer_jdk_is_a_hazard(
    compat_check: Runner,
    tmp_path: Path,
    before: dict[str, bytes],
    after: dict[str, bytes],
    needed: str,
) -> None:
    write_jar(tmp_path / "old.jar", before)
    write_jar(tmp_path / "new.jar", after)
    compat_check("snapshot", "old.jar", "-o", "old.api")
    expected = [("java-version-raised", "lib", f"the library now needs {needed}")] if needed else []
    for old in ("old.jar", "old.api"):
        assert said(compat_check, "hazards", old, "new.jar") == expected
    assert compat_check("old.jar", "new.jar").returncode == 0


def test_a_newer_compiler_is_a_hazard(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    raised = {
        name: data[:5] + bytes([0x80 | 7]) + data[6:] if name.endswith(".tasty") else data
        for name, data in entries_of(example.old).items()
    }
    write_jar(tmp_path / "new.jar", raised)
    assert said(compat_check, "hazards", example.old, "new.jar") == [
        ("scala-version-raised", "acme", "the library now needs Scala 3.7 or later")
    ]
    assert said(compat_check, "hazards", "new.jar", example.old) == []
    assert said(compat_check, "hazards", example.old, "new.jar", "--level", "binary") == []
