"""What is no jar, is damaged or is too large ends in exit 2 with its cause."""

import resource
import struct
import zipfile
from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import refusal
from input_jars import entries_of, zipped

MIB = 1 << 20
RECORD = b"PK\1\2"
SIZE_IN_RECORD = 24

NO_JARS = {
    "an empty file": b"",
    "an HTML page": b"\n<!DOCTYPE html>\n<html><title>404</title></html>",
    "a Git LFS pointer": b"version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n",
    "a POM": b'<?xml version="1.0"?><project></project>',
    "not a zip file": b"plain text, long enough to hold an end record",
    "truncated": zipped({"a/B.class": b"content"})[:-30],
    "like a sources jar": zipped({"a/B.scala": b"class B"}),
    "like a javadoc jar": zipped({"index.html": b"<html>"}),
    "no classes": zipped({}),
}


@pytest.mark.parametrize("cause", NO_JARS)
def test_a_file_is_named_for_what_it_is(
    compat_check: Runner, example: Example, tmp_path: Path, cause: str
) -> None:
    (tmp_path / "old.jar").write_bytes(NO_JARS[cause])
    message = refusal(compat_check("old.jar", example.new))
    assert "old.jar" in message
    assert cause in message


def test_a_missing_file_is_named(compat_check: Runner, example: Example) -> None:
    assert "gone.jar: cannot read it: No such" in refusal(compat_check(example.old, "gone.jar"))


def test_a_directory_above_the_classes_is_no_pass(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    with zipfile.ZipFile(example.old) as jar:
        jar.extractall(tmp_path / "target/classes")
    assert "not in their packages' directories" in refusal(compat_check("target", example.new))


@pytest.mark.parametrize("entry", ["acme/Tree.tasty", "acme/Tree$Sum.class"])
@pytest.mark.parametrize("damage", ["cut before zipping", "flipped after zipping"])
def test_the_same_damage_on_both_sides_is_no_pass(
    compat_check: Runner, example: Example, tmp_path: Path, entry: str, damage: str
) -> None:
    entries = entries_of(example.old)
    whole = entries[entry]
    for side in ("old", "new"):
        if damage == "cut before zipping":
            jar = zipped(entries | {entry: whole[: len(whole) // 2]}, comment=side.encode())
        else:
            jar = zipped(entries, zipfile.ZIP_STORED, side.encode())
            jar = jar.replace(whole, whole[:-1] + bytes([whole[-1] ^ 1]))
        (tmp_path / f"{side}.jar").write_bytes(jar)
    assert f"old.jar: {entry}: " in refusal(compat_check("old.jar", "new.jar"))


def declaring_size(jar: bytes, size: int) -> bytes:
    """Every entry's size, as the zip directory gives it, becomes `size`."""
    start, *records = jar.split(RECORD)
    at = SIZE_IN_RECORD - len(RECORD)
    return RECORD.join([start, *(r[:at] + struct.pack("<I", size) + r[at + 4 :] for r in records)])


def test_a_forged_checksum_does_not_make_entries_equal(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    jar = zipped(entries_of(example.old), zipfile.ZIP_STORED)
    (tmp_path / "old.jar").write_bytes(jar)
    (tmp_path / "new.jar").write_bytes(jar.replace(b"parseAll", b"parseAny"))
    assert "new.jar: acme/Parser.class: it is corrupt" in refusal(
        compat_check("old.jar", "new.jar")
    )


def with_a_million_entries() -> bytes:
    """And one more, which an end record without Zip64 cannot count."""
    jar = zipped({"a": b""})
    start, end = jar.index(RECORD), jar.index(b"PK\5\6")
    directory = jar[start:end] * 1_000_001
    sizes = struct.pack("<IIH", len(directory), start, 0)
    return jar[:start] + directory + jar[end : end + 12] + sizes


BOMBS = {
    "the entry's size exceeds the limit of 32 MiB": lambda: zipped({"A.class": bytes(33 * MIB)}),
    "does not inflate to its declared size": lambda: declaring_size(
        zipped({"A.class": bytes(33 * MIB)}), 100
    ),
    "total inflated size of its classes exceeds the limit": lambda: declaring_size(
        zipped({f"A{n}.class": b"" for n in range(100)}), 30 * MIB
    ),
    "entry count exceeds the limit": with_a_million_entries,
    "name exceeds the limit": lambda: zipped({"a" * 60_000 + ".class": b""}),
}


def cap_memory_and_time() -> None:
    """The address space of the threads' stacks counts too."""
    resource.setrlimit(resource.RLIMIT_AS, (500 * MIB, 500 * MIB))
    resource.setrlimit(resource.RLIMIT_CPU, (1, 1))


@pytest.mark.parametrize("limit", BOMBS)
def test_a_limit_is_named_within_a_second_and_500_mb(
    compat_check: Runner, example: Example, tmp_path: Path, limit: str
) -> None:
    (tmp_path / "bomb.jar").write_bytes(BOMBS[limit]())
    done = compat_check(example.old, "bomb.jar", "--jobs", 2, preexec_fn=cap_memory_and_time)
    assert limit in refusal(done)


def test_fewer_threads_work_where_not_all_can_start(compat_check: Runner, example: Example) -> None:
    capped = compat_check(example.old, example.new, "--jobs", 64, preexec_fn=cap_memory_and_time)
    assert (capped.returncode, capped.stdout) == (1, compat_check(example.old, example.new).stdout)


def test_an_endless_pipe_is_cut_off(compat_check: Runner, example: Example) -> None:
    done = compat_check(example.old, "/dev/zero", preexec_fn=cap_memory_and_time)
    assert "piped input exceeds the limit" in refusal(done)
