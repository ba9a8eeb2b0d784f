"""Runs `api`, and each jar against itself, over every jar in a Maven repository."""

import argparse
from pathlib import Path

from harness.product import BINARY, NoVerdictError, require_silence, run

NOTHING_TO_READ = "nothing to"


def _check(jar: Path) -> None:
    run([BINARY, "api", "--all", "--docs", str(jar)])
    require_silence([str(jar)])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("repository", nargs="?", type=Path, default=Path.home() / ".m2/repository")
    jars = sorted(parser.parse_args().repository.resolve().rglob("*.jar"))
    empty = faults = 0
    for jar in jars:
        try:
            _check(jar)
        except NoVerdictError as fault:
            if NOTHING_TO_READ in str(fault):
                empty += 1
            else:
                faults += 1
                print(f"{jar}: {fault}", flush=True)
    print(f"{len(jars)} jars: {empty} with no API, {faults} with a fault")
    return 1 if faults or not jars else 0
