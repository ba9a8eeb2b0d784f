"""Reading the verdicts of the tests of the command line and the gate."""

import json
from subprocess import CompletedProcess
from typing import Any

from conftest import Runner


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
