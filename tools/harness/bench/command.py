"""Measures compat-check beside MiMa and bare inflation, and as its inputs grow.

Prints Markdown tables. The exit status is 1 if a row misses its target.
"""

import argparse
import subprocess
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from harness import product
from harness.bench import inputs
from harness.bench.measure import measure, measure_once
from harness.files import CACHE
from harness.jvm import Jvm
from harness.pairs import read_pairs

HEADLINE_PAIRS = (
    "ujson_3",
    "cats-core_3-2.12.0",
    "cats-effect_3",
    "circe-core_3",
    "scala3-compiler_3-3.3.7",
)
HEADLINE_SPEED_UP, OTHER_SPEED_UP, MEMORY_SHARE = 60, 40, 1 / 3
MOST_GROWTH, MOST_CLASSPATH_COST = 12, 1.2
SCALING = (
    (inputs.classes, 500),
    (inputs.members, 500),
    (inputs.overloads, 200),
    (inputs.findings, 1000),
    (inputs.exemptions, 1000),
)


class Row(NamedTuple):
    cells: dict[str, str]
    meets_target: bool


def _milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms"


def _pairs(only: str) -> Iterator[Row]:
    inflate, source = str(CACHE / "inflate"), Path(__file__).with_name("inflate.c")
    CACHE.mkdir(parents=True, exist_ok=True)
    subprocess.run(["cc", "-O2", source, "-o", inflate, "-ldeflate"], check=True)
    for pair in read_pairs(only):
        ours, floor = measure(
            product.command(pair.old, pair.new), [inflate, pair.old[0], pair.new[0]]
        )
        mima = measure_once(pair.mima_command())
        speed_up = mima.seconds / ours.seconds
        target = HEADLINE_SPEED_UP if pair.name.startswith(HEADLINE_PAIRS) else OTHER_SPEED_UP
        cells = {
            "pair": pair.name,
            "inflation": _milliseconds(floor.seconds),
            "compat-check": f"{_milliseconds(ours.seconds)}, {ours.megabytes:.0f} MB",
            "MiMa": f"{mima.seconds:.1f} s, {mima.megabytes:.0f} MB",
            "faster by": f"{speed_up:.0f}x",
        }
        yield Row(cells, speed_up >= target and ours.megabytes <= mima.megabytes * MEMORY_SHARE)


def _scaling() -> Iterator[Row]:
    with Jvm() as jvm:
        commands = [(make(jvm, count), make(jvm, 10 * count)) for make, count in SCALING]
    for (make, count), pair in zip(SCALING, commands, strict=True):
        small, large = measure(*pair)
        time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
        cells = {
            "ten times the": f"{make.__name__} ({count} to {10 * count})",
            "before": _milliseconds(small.seconds),
            "after": _milliseconds(large.seconds),
            "time": f"{time:.1f}x",
            "memory": f"{memory:.1f}x",
        }
        yield Row(cells, max(time, memory) <= MOST_GROWTH)


def _classpath() -> Iterator[Row]:
    (pair,) = read_pairs("cats-core_3-2.12.0")
    # They come first, so that every look-up has to pass them.
    unused = inputs.unused_jars(200)
    old, new = ([side[0], *unused, *side[1:]] for side in (pair.old, pair.new))
    plain, padded = measure(product.command(pair.old, pair.new), product.command(old, new))
    cells = {
        "pair": pair.name,
        "its own classpath": _milliseconds(plain.seconds),
        f"with {len(unused)} unused jars": _milliseconds(padded.seconds),
        "time": f"{padded.seconds / plain.seconds:.2f}x",
    }
    yield Row(cells, padded.seconds <= plain.seconds * MOST_CLASSPATH_COST)


def _print_table(rows: Iterable[Row]) -> bool:
    all_met = True
    for number, (cells, meets_target) in enumerate(rows):
        if number == 0:
            print(f"| {' | '.join(cells)} | target |\n|{'---|' * (len(cells) + 1)}")
        print(
            f"| {' | '.join(cells.values())} | {'met' if meets_target else 'missed'} |", flush=True
        )
        all_met &= meets_target
    print()
    return all_met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--part", choices=("pairs", "scaling", "classpath"), help="default: all")
    parser.add_argument("--only", default="", help="part of a pair's name; implies --part pairs")
    args = parser.parse_args()
    if not read_pairs(args.only):
        parser.error(f"no pair matches {args.only}")
    tables = {"pairs": _pairs(args.only), "scaling": _scaling(), "classpath": _classpath()}
    part = "pairs" if args.only else args.part
    met = [_print_table(rows) for name, rows in tables.items() if part in (None, name)]
    return 0 if all(met) else 1
