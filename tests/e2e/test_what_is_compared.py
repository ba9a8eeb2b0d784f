"""A run compares what was asked for, or is refused: the wrong jar, or nothing, is never a pass."""

import io
import zipfile
from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import refusal, report_of, symbols
from harness.files import write_jar
from input_jars import classes, entries_of, module_info, publish, zipped
from report_jars import class_file

MANIFEST = "META-INF/MANIFEST.MF"


def without(jar: Path, ending: str) -> dict[str, bytes]:
    return {name: data for name, data in entries_of(jar).items() if not name.endswith(ending)}


@pytest.mark.parametrize("levels", [[], ["--level", "binary,tasty"], ["--level", "source"]])
def test_new_has_lost_all_its_tasty(
    compat_check: Runner, example: Example, tmp_path: Path, levels: list[str]
) -> None:
    write_jar(tmp_path / "new.jar", without(example.old, ".tasty"))
    assert "new.jar has no TASTy" in refusal(compat_check(example.old, "new.jar", *levels))
    assert compat_check(example.old, "new.jar", "--level", "binary").returncode == 0


@pytest.mark.parametrize("lost", [".tasty", "Parser.tasty"])
def test_a_level_that_is_named_is_checked_in_full(
    compat_check: Runner, example: Example, tmp_path: Path, lost: str
) -> None:
    write_jar(tmp_path / "old.jar", without(example.old, lost))
    assert "was stripped" in report_of(compat_check, "old.jar", example.old)["notices"][0]
    named = compat_check("old.jar", example.old, "--level", "binary,source")
    assert "cannot check the source level" in refusal(named)


def test_without_class_files_binary_is_not_checked(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    write_jar(tmp_path / "early.jar", without(example.old, ".class"))
    report = report_of(compat_check, "early.jar", example.old)
    assert report["levels_checked"] == ["tasty", "source"]
    for args in (["early.jar", example.old, "--level", "binary"], [example.old, "early.jar"]):
        assert "early.jar has no class files" in refusal(compat_check(*args))


def test_a_run_over_no_classes(compat_check: Runner, example: Example, tmp_path: Path) -> None:
    (tmp_path / "empty").mkdir()
    write_jar(tmp_path / "stripped.jar", without(example.old, ".tasty"))
    for args in (
        [example.old, example.new, "--internal-package", "acme"],
        ["stripped.jar", "stripped.jar", "--internal-package", "acme"],
        [example.old, "empty", "--direction", "forward"],
    ):
        assert "nothing to compare" in refusal(compat_check(*args))


def test_a_library_that_is_all_private_says_so(compat_check: Runner, tmp_path: Path) -> None:
    public, package_private = b"\0\x21\0\2", b"\0\x20\0\2"
    hidden = classes("Ax")["lib/A.class"].replace(public, package_private)
    write_jar(tmp_path / "old.jar", {"lib/A.class": hidden})
    write_jar(tmp_path / "new.jar", classes("B"))
    report = report_of(compat_check, "old.jar", "new.jar")
    assert report["passed"]
    assert "all its classes are private" in report["notices"][0]


def test_a_stale_jar_on_one_side(compat_check: Runner, tmp_path: Path) -> None:
    for name, spec in {"old": "A B", "stale": "A B", "new": "A"}.items():
        write_jar(tmp_path / f"{name}.jar", classes(spec) | {name: b""})
    for side in ("stale.jar,new.jar", "new.jar,stale.jar"):
        assert "two builds of one module" in refusal(compat_check("old.jar", side))
    assert compat_check("old.jar", "stale.jar,stale.jar").returncode == 0


def test_a_class_that_two_modules_have_gets_a_notice(compat_check: Runner, tmp_path: Path) -> None:
    write_jar(tmp_path / "a.jar", classes("A B X"))
    write_jar(tmp_path / "b.jar", classes("C D Xy"))
    [notice] = report_of(compat_check, "a.jar", "a.jar,b.jar")["notices"]
    assert "a.jar and b.jar both have lib.X" in notice


@pytest.mark.parametrize("exports", [["org.absent"], ["org.shaded"], []])
def test_another_librarys_descriptor_hides_nothing(
    compat_check: Runner, tmp_path: Path, exports: list[str]
) -> None:
    shaded = {"org/shaded/S.class": class_file("org/shaded/S", [])}
    shaded |= module_info("org.shaded", exports)
    write_jar(tmp_path / "old.jar", classes("Ax") | shaded)
    write_jar(tmp_path / "new.jar", classes("A") | shaded)
    assert symbols(report_of(compat_check, "old.jar", "new.jar")["findings"]) == ["lib.A.x"]


def test_a_librarys_own_descriptor_says_what_it_hides(compat_check: Runner, tmp_path: Path) -> None:
    kept = classes("A") | module_info("lib", ["lib"])
    write_jar(tmp_path / "old.jar", kept | {"lib/own/B.class": class_file("lib/own/B", [])})
    write_jar(tmp_path / "new.jar", kept)
    report = report_of(compat_check, "old.jar", "new.jar")
    assert report["findings"] == []
    assert report["notices"] == ["old.jar: what the module lib does not export is no API: lib.own."]


def with_a_bzip2_resource() -> bytes:
    stream = io.BytesIO(zipped(classes("Ax")))
    with zipfile.ZipFile(stream, "a") as archive:
        archive.writestr("notes.txt", "text", zipfile.ZIP_BZIP2)
    return stream.getvalue()


UNLOADABLE = {
    "must be named lib/A.class": zipped({"/lib/A.class": classes("Ax")["lib/A.class"]}),
    "notes.txt is neither stored nor deflated": with_a_bzip2_resource(),
    "is not UTF-8": zipped(classes("Ax") | {"a-name": b""}).replace(b"a-name", b"a\xffname"),
    "line 2 of its manifest is malformed": zipped(classes("Ax") | {MANIFEST: b"A: 1\nB:2\n"}),
    "line 3 of its manifest is malformed": zipped(classes("Ax") | {MANIFEST: b"A: 1\n\nB: 2\n"}),
    "manifest is too long": zipped(classes("Ax") | {MANIFEST: b"A: " + b"a" * 600 + b"\n"}),
}


@pytest.mark.parametrize("cause", UNLOADABLE)
def test_a_jar_that_the_jvm_cannot_load(compat_check: Runner, tmp_path: Path, cause: str) -> None:
    write_jar(tmp_path / "good.jar", classes("Ax"))
    (tmp_path / "odd.jar").write_bytes(UNLOADABLE[cause])
    assert cause in refusal(compat_check("good.jar", "odd.jar"))
    assert compat_check("odd.jar", "good.jar").returncode == 0


@pytest.mark.parametrize(
    "place",
    [
        "lib/Other.class",
        "./lib/A.class",
        "META-INF/versions/7/lib/A.class",
        "META-INF/versions/09/lib/A.class",
    ],
)
def test_a_class_file_that_the_jvm_does_not_find(
    compat_check: Runner, tmp_path: Path, place: str
) -> None:
    unseen = {place: classes("Ax")["lib/A.class"], MANIFEST: b"Multi-Release: true\n"}
    write_jar(tmp_path / "old.jar", classes("Ax"))
    (tmp_path / "new.jar").write_bytes(zipped(classes("A") | unseen))
    assert symbols(report_of(compat_check, "old.jar", "new.jar")["findings"]) == ["lib.A.x"]


@pytest.mark.parametrize("stated", ["1.6", "2.7.0 (b0)"])
@pytest.mark.parametrize("told_by", ["repository", "pom", "embedded"])
def test_the_manifest_does_not_overrule_the_pom(
    compat_check: Runner, tmp_path: Path, stated: str, told_by: str
) -> None:
    entries = classes("Ax") | {MANIFEST: f"Implementation-Version: {stated}\n".encode()}
    old = tmp_path / "old.jar"
    if told_by == "repository":
        old = publish(tmp_path, "lib", "2.7.0", entries)
    elif told_by == "pom":
        old.with_suffix(".pom").write_text("<project><version>2.7.0</version></project>")
    else:
        entries["META-INF/maven/com.acme/lib/pom.properties"] = b"version=2.7.0\n"
    write_jar(old, entries)
    write_jar(tmp_path / "lib-2.8.0.jar", classes("A"))
    assert compat_check(old, "lib-2.8.0.jar", "--version-scheme", "early-semver").returncode == 1


def test_tasty_that_is_read_on_trust_gets_a_notice(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    entries = entries_of(example.old)
    tasty = entries["acme/Parser.tasty"]
    entries["acme/Parser.tasty"] = tasty[:5] + bytes([0x80 | 99]) + tasty[6:]
    write_jar(tmp_path / "new.jar", entries)
    [notice] = report_of(compat_check, example.old, "new.jar")["notices"]
    assert notice.startswith("new.jar: newer TASTy is read on trust")
