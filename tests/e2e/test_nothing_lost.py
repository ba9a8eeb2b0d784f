"""A write that fails is exit 2, and leaves the old file whole."""

import json
import os
import resource
import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest
import yaml

from conftest import Example, Runner
from gate_reports import refusal, symbols
from report_jars import pair_losing_fields

Arguments = Callable[[str], list[object]]
OLD_CONTENT = "# Precious\n"


@pytest.fixture(params=["exemptions", "report", "snapshot"])
def writing_to(request: pytest.FixtureRequest, example: Example) -> Arguments:
    """The arguments of a run that writes a file."""
    return lambda path: {
        "exemptions": [example.old, example.new, "--write-exemptions", path],
        "report": [example.old, example.new, "--report", f"json={path}"],
        "snapshot": ["snapshot", example.old, "-o", path],
    }[request.param]


@pytest.fixture
def precious(tmp_path: Path) -> Path:
    (tmp_path / "kept").write_text(OLD_CONTENT)
    return tmp_path / "kept"


def test_running_out_of_room_leaves_the_old_file(
    compat_check: Runner, writing_to: Arguments, precious: Path
) -> None:
    def cap_file_size() -> None:
        resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64))

    assert "cannot write kept" in refusal(
        compat_check(*writing_to("kept"), preexec_fn=cap_file_size)
    )
    assert [(file, file.read_text()) for file in precious.parent.iterdir()] == [
        (precious, OLD_CONTENT)
    ]


def test_an_unwritable_path_is_named(compat_check: Runner, writing_to: Arguments) -> None:
    assert "cannot write no/such/file" in refusal(compat_check(*writing_to("no/such/file")))


def test_a_link_and_the_permissions_survive(
    compat_check: Runner, writing_to: Arguments, precious: Path, tmp_path: Path
) -> None:
    precious.chmod(0o640)
    (tmp_path / "link").symlink_to("kept")
    compat_check(*writing_to("link"))
    assert (tmp_path / "link").is_symlink()
    assert precious.read_bytes() != OLD_CONTENT.encode()
    assert precious.stat().st_mode & 0o777 == 0o640


def test_an_input_is_never_overwritten(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    jar = tmp_path / "own.jar"
    jar.write_bytes(example.old.read_bytes())
    refusal(compat_check("snapshot", "own.jar", "-o", jar))
    refusal(compat_check("own.jar", example.new, "--report", "json=./own.jar"))
    refusal(compat_check("own.jar", example.new, "--write-exemptions", jar))
    assert jar.read_bytes() == example.old.read_bytes()


def test_several_reports_are_written_in_one_run(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    pair = [example.old, example.new]
    done = compat_check(*pair, "--report", "json=a.json", "--report", "html=a.html")
    assert done.stdout == compat_check(*pair).stdout
    assert (tmp_path / "a.json").read_text() == compat_check(*pair, "--format", "json").stdout
    assert "symbol: acme.Parser.parse" in (tmp_path / "a.html").read_text()


def test_a_cut_report_is_no_pass(compat_check: Runner, example: Example) -> None:
    reader, closed_pipe = os.pipe()
    os.close(reader)
    full_disk = [os.open("/dev/full", os.O_WRONLY)] if Path("/dev/full").exists() else []
    for output in (closed_pipe, *full_disk):
        streams = {"capture_output": False, "stdout": output, "stderr": subprocess.PIPE}
        done = compat_check(example.old, example.old, **streams)
        os.close(output)
        assert done.returncode == 2
        assert "cannot write standard output" in done.stderr


def test_a_kill_in_mid_write_leaves_a_whole_file(
    binary: Path, precious: Path, tmp_path: Path
) -> None:
    jars = pair_losing_fields(tmp_path, {"lib/A": [f"field{i}" for i in range(5000)]})
    untouched = (set(tmp_path.iterdir()), len(OLD_CONTENT))
    command = [binary, *jars, "--report", f"json={precious}"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as run:
        while (
            run.poll() is None and (set(tmp_path.iterdir()), precious.stat().st_size) == untouched
        ):
            pass
        run.kill()
    content = precious.read_text()
    assert content == OLD_CONTENT or len(json.loads(content)["findings"]) == 5000


def test_writers_at_the_same_time_lose_nothing(binary: Path, tmp_path: Path) -> None:
    names = [f"lib.C{number}" for number in range(8)]
    pairs = [pair_losing_fields(tmp_path / name, {name.replace(".", "/"): ["f"]}) for name in names]
    runs = [
        subprocess.Popen(
            [binary, *jars, "--write-exemptions"], cwd=tmp_path, stdout=subprocess.DEVNULL
        )
        for jars in pairs * 2
    ]
    assert [run.wait() for run in runs] == [0] * len(runs)
    entries = yaml.safe_load((tmp_path / "compat-check.yml").read_text())["exemptions"]
    assert symbols(entries) == [f"{name}.f" for name in names]


@pytest.mark.parametrize("pipe", ["/dev/stdout", "named"])
def test_exemptions_are_not_written_to_a_pipe(
    compat_check: Runner, example: Example, tmp_path: Path, pipe: str
) -> None:
    os.mkfifo(tmp_path / "named")
    assert "is a pipe" in refusal(
        compat_check(example.old, example.new, "--write-exemptions", pipe)
    )
