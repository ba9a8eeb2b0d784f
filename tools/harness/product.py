"""Runs build/compat-check, or $COMPAT_CHECK, through its fixed contract."""

import json
import os
import subprocess
from collections.abc import Sequence
from typing import Any

from harness.files import ROOT

BINARY = os.path.abspath(os.environ.get("COMPAT_CHECK", ROOT / "build" / "compat-check"))

Json = dict[str, Any]


class NoVerdictError(Exception):
    """compat-check crashed, hung, refused its input or contradicted itself."""


def command(old: Sequence[str], new: Sequence[str], *more: str) -> list[str]:
    """Each side is its jar followed by that jar's dependencies."""
    words = [BINARY, old[0], new[0], *more]
    for flag, side in (("--old-classpath", old), ("--new-classpath", new)):
        if side[1:]:
            words += [flag, ":".join(side[1:])]
    return words


def run(words: Sequence[str]) -> subprocess.CompletedProcess[str]:
    """Runs where no compat-check.yml is, and accepts only a verdict."""
    try:
        done = subprocess.run(
            words, capture_output=True, encoding="utf-8", timeout=300, cwd="/", check=False
        )
    except (OSError, subprocess.TimeoutExpired) as fault:
        raise NoVerdictError(str(fault)[:200]) from fault
    if done.returncode not in (0, 1):
        raise NoVerdictError(f"exit {done.returncode}: {done.stderr.strip()[:200]}")
    return done


def report(old: Sequence[str], new: Sequence[str], *more: str) -> Json:
    done = run(command(old, new, "--format", "json", *more))
    try:
        parsed: Json = json.loads(done.stdout)
    except ValueError as fault:
        raise NoVerdictError(f"the report is not JSON: {done.stderr.strip()[:200]}") from fault
    if bool(parsed["findings"]) != bool(done.returncode):
        raise NoVerdictError(f"exit {done.returncode} with {len(parsed['findings'])} findings")
    return parsed


def broken_levels(findings: Sequence[Json]) -> set[str]:
    return {level for finding in findings for level in finding["levels"]}


def reported(parsed: Json) -> list[Json]:
    """A report's breaks and hazards."""
    return [*parsed["findings"], *parsed["hazards"]]


def describe(finding: Json) -> str:
    doubt = "" if finding["confirmed"] else " (unconfirmed)"
    levels = ",".join(finding["levels"])
    return f"{finding['rule']} [{levels}] {finding['symbol']}: {finding['message']}{doubt}"


def require_silence(side: Sequence[str], *more: str, copy: Sequence[str] = ()) -> None:
    if noise := reported(report(side, copy or side, *more)):
        raise NoVerdictError(f"a jar differs from itself: {describe(noise[0])}")
