"""Reading the verdicts of the tests of the command line and the gate."""

import json
from pathlib import Path
from subprocess import CompletedProcess
from typing import Any

from conftest import Runner
from harness.files import write_tree
from harness.jvm import Jvm


def report_of(compat_check: Runner, *args: object) -> dict[str, Any]:
    done = compat_check(*args, "--format", "json")
    assert done.returncode in (0, 1), done.stderr
    report = json.loads(done.stdout)
    assert report["passed"] == (done.returncode == 0)
    return report


def symbols(findings: list[dict[str, Any]]) -> list[str]:
    return sorted(finding["symbol"] for finding in findings)


def refusal(done: CompletedProcess[str]) -> str:
    """The message of a run that could not check."""
    assert (done.returncode, done.stdout) == (2, ""), done.stderr
    return done.stderr


def compile_sides(
    jvm: Jvm, scala: str, folder: Path, *sources: str, file: str = "Lib.scala"
) -> list[Path]:
    """A class directory for each source."""
    sides = [folder / f"classes{number}" for number in range(len(sources))]
    for classes, source in zip(sides, sources, strict=True):
        write_tree(classes.with_suffix(".src"), {file: source})
        classes.mkdir()
        built, output = jvm.compile(scala, classes.with_suffix(".src"), [], classes)
        assert built, output
    return sides
