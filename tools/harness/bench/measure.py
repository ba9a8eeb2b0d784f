"""Times whole processes."""

import os
import statistics
import subprocess
import time
from collections.abc import Sequence
from typing import NamedTuple

RUNS = 9


class Cost(NamedTuple):
    seconds: float
    # The kernel counts what the forked Python held, so a small figure is an upper bound.
    megabytes: float


def measure_once(words: Sequence[str]) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, cwd="/")
    _, status, usage = os.wait4(child.pid, 0)
    seconds = time.perf_counter() - start
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in (0, 1):
        raise SystemExit(f"no verdict from {' '.join(words)[:300]}")
    return Cost(seconds, usage.ru_maxrss / 1024)


def measure(*commands: Sequence[str]) -> list[Cost]:
    """Each command's median time and peak memory. They take turns, so that noise hits all alike."""
    rounds = [[measure_once(words) for words in commands] for _ in range(RUNS)]
    return [
        Cost(statistics.median(c.seconds for c in costs), max(c.megabytes for c in costs))
        for costs in zip(*rounds, strict=True)
    ]
