"""Measures compat-check beside MiMa, beside another build of itself, and as its inputs grow.

Prints Markdown tables. The exit status is 1 if a row misses its target.
"""

import argparse
import statistics
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from harness import product
from harness.bench import inputs, java_inputs, links
from harness.bench.measure import Cost, measure, measure_once
from harness.files import CACHE
from harness.jvm import Jvm
from harness.pairs import Pair, read_pairs

HEADLINE_PAIRS = (
    "ujson_3",
    "cats-core_3-2.12.0",
    "cats-effect_3-3.5.7",
    "circe-core_3-0.14.10",
    "scala3-compiler_3-3.3.7",
)
HEADLINE_SPEED_UP, OTHER_SPEED_UP, MEMORY_SHARE = 60, 40, 1 / 3
MOST_GROWTH, MOST_CLASSPATH_COST, MOST_COST_OVER_OTHER_BUILD = 12, 1.2, 1.1
MOST_LINKS_COST, MOST_LINKS_MEGABYTES = 2, 1024
PARTS = ("mima", "builds", "scaling", "classpath", "links")
# What grows, how to make an input of a given size, and the smaller of the two sizes.
AXES = {
    "classes": (inputs.classes, 500),
    "members": (inputs.members, 500),
    "overloads": (inputs.overloads, 200),
    "findings": (inputs.findings, 1000),
    "exemptions": (inputs.exemptions, 1000),
    "subclasses": (java_inputs.subclasses, 300),
    "depth": (java_inputs.depth, 50),
    "modules": (java_inputs.modules, 30),
    "source-files": (java_inputs.source_files, 500),
}


class Row(NamedTuple):
    cells: dict[str, str]
    meets_target: bool


def _milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms"


def _spelled(cost: Cost) -> str:
    return f"{_milliseconds(cost.seconds)}, {cost.megabytes:.0f} MB"


def _build_inflater() -> str:
    inflate, source = str(CACHE / "inflate"), Path(__file__).with_name("inflate.c")
    CACHE.mkdir(parents=True, exist_ok=True)
    subprocess.run(["cc", "-O2", source, "-o", inflate, "-ldeflate"], check=True)
    return inflate


def _beside_mima(pairs: Sequence[Pair]) -> Iterator[Row]:
    inflate = _build_inflater()
    for pair in pairs:
        ours, floor = measure(
            product.command(pair.old, pair.new), [inflate, pair.old[0], pair.new[0]]
        )
        mima = measure_once(pair.mima_command())
        speed_up = mima.seconds / ours.seconds
        target = HEADLINE_SPEED_UP if pair.name.startswith(HEADLINE_PAIRS) else OTHER_SPEED_UP
        cells = {
            "pair": pair.name,
            "unzipping": _milliseconds(floor.seconds),
            "compat-check": _spelled(ours),
            "MiMa": f"{mima.seconds:.1f} s, {mima.megabytes:.0f} MB",
            "faster by": f"{speed_up:.0f}x",
        }
        yield Row(cells, speed_up >= target and ours.megabytes <= mima.megabytes * MEMORY_SHARE)


def _beside_other_build(pairs: Sequence[Pair], other: Path) -> Iterator[Row]:
    def row(name: str, ours: Cost, theirs: Cost) -> Row:
        time, memory = ours.seconds / theirs.seconds, ours.megabytes / theirs.megabytes
        cells = {
            "pair": name,
            "this build": _spelled(ours),
            "the other": _spelled(theirs),
            "time": f"{time:.2f}x",
            "memory": f"{memory:.2f}x",
        }
        return Row(cells, max(time, memory) <= MOST_COST_OVER_OTHER_BUILD)

    def mean(costs: Sequence[Cost]) -> Cost:
        return Cost(*map(statistics.geometric_mean, zip(*costs, strict=True)))

    measured = []
    for pair in pairs:
        words = product.command(pair.old, pair.new)
        measured.append(measure(words, [str(other.absolute()), *words[1:]]))
        yield row(pair.name, *measured[-1])
    yield row("geometric mean", *map(mean, zip(*measured, strict=True)))


def _scaling(axes: Sequence[str]) -> Iterator[Row]:
    chosen = {name: AXES[name] for name in axes}
    with Jvm() as jvm:
        commands = [(make(jvm, count), make(jvm, 10 * count)) for make, count in chosen.values()]
    for (name, (_, count)), pair in zip(chosen.items(), commands, strict=True):
        small, large = measure(*pair)
        time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
        cells = {
            "ten times the": f"{name} ({count} to {10 * count})",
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
    time = padded.seconds / plain.seconds
    cells = {"pair": pair.name, f"time with {len(unused)} unused jars": f"{time:.2f}x"}
    yield Row(cells, time <= MOST_CLASSPATH_COST)


def _links() -> Iterator[Row]:
    jar, class_count = links.jar_of_classes_read()
    ours, floor = measure(links.command(), [_build_inflater(), str(jar)])
    time = ours.seconds / floor.seconds
    cells = {
        "class path": links.APPLICATION.partition(":")[2],
        "classes read": str(class_count),
        "unzipping them": _milliseconds(floor.seconds),
        "links": _spelled(ours),
        "time": f"{time:.2f}x",
    }
    yield Row(cells, time <= MOST_LINKS_COST and ours.megabytes < MOST_LINKS_MEGABYTES)


def _print_table(rows: Iterable[Row]) -> list[str]:
    """Gives the first cell of each row that misses its target."""
    missed = []
    for number, (cells, meets_target) in enumerate(rows):
        if number == 0:
            print(f"| {' | '.join(cells)} |\n|{'---|' * len(cells)}")
        print(f"| {' | '.join(cells.values())} |", flush=True)
        if not meets_target:
            missed.append(next(iter(cells.values())))
    print()
    return missed


def _parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--part", nargs="+", choices=PARTS, help="default: what the other options imply, or all"
    )
    parser.add_argument(
        "--against", metavar="PROGRAM", type=Path, help="another build; implies `builds`"
    )
    parser.add_argument("--axes", nargs="+", choices=AXES, help="what to grow; implies `scaling`")
    parser.add_argument(
        "--only", default="", help="part of a pair's name; alone, it implies `mima`"
    )
    args = parser.parse_args()
    if not read_pairs(args.only):
        parser.error(f"no pair matches {args.only}")
    if args.against and not args.against.is_file():
        parser.error(f"{args.against} is not a program")
    implied = {"mima": args.only and not args.against, "builds": args.against, "scaling": args.axes}
    args.part = args.part or [part for part, is_implied in implied.items() if is_implied]
    if "builds" in args.part and not args.against:
        parser.error("--part builds needs --against")
    args.part = args.part or [part for part in PARTS if part != "builds"]
    return args


def main() -> int:
    args = _parse_arguments()
    pairs = read_pairs(args.only)
    tables = {
        "mima": _beside_mima(pairs),
        "builds": _beside_other_build(pairs, args.against),
        "scaling": _scaling(args.axes or list(AXES)),
        "classpath": _classpath(),
        "links": _links(),
    }
    missed = [f"{part}: {name}" for part in args.part for name in _print_table(tables[part])]
    for row in missed:
        print(f"missed its target: {row}", file=sys.stderr)
    return 1 if missed else 0
