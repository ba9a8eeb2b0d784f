"""Runs build/compat-check, or $COMPAT_CHECK, through its fixed contract."""

import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from harness.files import ROOT

BINARY = os.path.abspath(os.environ.get("COMPAT_CHECK", ROOT / "build" / "compat-check"))

Json = dict[str, Any]
Environment = Mapping[str, str]

# The sides share nothing, and nothing is skipped for being unchanged.
NO_SHORT_CUTS: Environment = {"COMPAT_CHECK_NO_SHORT_CUTS": "1"}
# No local repository is found, and so no Scala library either.
NO_CACHES: Environment = {
    **dict.fromkeys(("HOME", "XDG_CACHE_HOME", "COURSIER_CACHE"), "/nonexistent"),
    **dict.fromkeys(("MAVEN_OPTS", "MAVEN_ARGS", "SBT_OPTS"), ""),
}


class NoVerdictError(Exception):
    """compat-check crashed, hung, refused its input or contradicted itself."""


def command(old: Sequence[str], new: Sequence[str], *more: str) -> list[str]:
    """Each side is its jar followed by that jar's dependencies."""
    words = [BINARY, old[0], new[0], *more]
    for flag, side in (("--old-classpath", old), ("--new-classpath", new)):
        if side[1:]:
            words += [flag, ":".join(side[1:])]
    return words


def run(words: Sequence[str], env: Environment | None = None) -> subprocess.CompletedProcess[str]:
    """Runs where no compat-check.yml is, and accepts only a verdict."""
    try:
        done = subprocess.run(
            words,
            env={**os.environ, **(env or {})},
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            cwd="/",
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired) as fault:
        raise NoVerdictError(str(fault)[:200]) from fault
    if done.returncode not in (0, 1):
        raise NoVerdictError(f"exit {done.returncode}: {done.stderr.strip()[:200]}")
    return done


def report(
    old: Sequence[str], new: Sequence[str], *more: str, env: Environment | None = None
) -> Json:
    done = run(command(old, new, "--format", "json", *more), env)
    try:
        parsed: Json = json.loads(done.stdout)
    except ValueError as fault:
        raise NoVerdictError(f"the report is not JSON: {done.stderr.strip()[:200]}") from fault
    if bool(parsed["findings"]) != bool(done.returncode):
        raise NoVerdictError(f"exit {done.returncode} with {len(parsed['findings'])} findings")
    return parsed


def broken_levels(findings: Sequence[Json]) -> set[str]:
    return {level for finding in findings for level in finding["levels"]}


def breaks(parsed: Json) -> list[Json]:
    """Labels speak of any client, so a break counts whether it is likely or not."""
    return [*parsed["findings"], *parsed.get("unlikely", [])]


def reported(parsed: Json) -> list[Json]:
    """A report's breaks and hazards."""
    return [*breaks(parsed), *parsed["hazards"]]


def describe(finding: Json) -> str:
    doubt = "" if finding["confirmed"] else " (unconfirmed)"
    levels = ",".join(finding["levels"])
    return f"{finding['rule']} [{levels}] {finding['symbol']}: {finding['message']}{doubt}"


def differences(one: Json, other: Json) -> list[str]:
    """What only one of two reports says; if that is nothing, the keys under which they differ."""
    first, second = ({describe(each) for each in reported(parsed)} for parsed in (one, other))
    lines = [f"- {line}" for line in sorted(first - second)]
    lines += [f"+ {line}" for line in sorted(second - first)]
    return lines or [f"`{key}` differs" for key in one | other if one.get(key) != other.get(key)]


def noise_against_copy(side: Sequence[str], *more: str) -> list[str]:
    """What is reported between a jar and a copy of it, when every declaration is compared."""
    jar = Path(side[0])
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copy(jar, folder))
        if jar.with_suffix(".pom").exists():
            shutil.copy(jar.with_suffix(".pom"), folder)
        parsed = report(side, [str(copy), *side[1:]], *more, env=NO_SHORT_CUTS)
    return [describe(each) for each in reported(parsed)]


def require_silence(side: Sequence[str], *more: str) -> None:
    if noise := noise_against_copy(side, *more):
        raise NoVerdictError(f"a jar differs from its copy: {noise[0]}")
