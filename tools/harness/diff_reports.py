"""Saves a build's reports on all fixtures and published pairs, or compares them with saved ones."""

import argparse
import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from harness import pins, product
from harness.cases import find_cases
from harness.files import write_text
from harness.oracle import build_jars, check_each
from harness.pairs import read_pairs


def _inputs(only: str) -> Iterator[tuple[str, list[str], list[str]]]:
    cases = [case for case in find_cases() if only in case.name]
    check_each(cases, build_jars)
    yield from ((case.name, case.classpath("old"), case.classpath("new")) for case in cases)
    yield from ((f"published/{pair.name}", pair.old, pair.new) for pair in read_pairs(only))


def _report(old: list[str], new: list[str]) -> product.Json:
    try:
        return product.report(old, new)
    except product.NoVerdictError as fault:
        return {"error": str(fault)}


def _lines(report: product.Json) -> Counter[str]:
    """What a user would notice: each finding, and each name by which a filter can match one."""
    lines = Counter([f"no verdict: {report['error']}"] if "error" in report else [])
    for name in pins.LISTS:
        for finding in report.get(name, []):
            lines[f"{name}: {product.describe(finding)}"] += 1
            for alias in finding["aliases"]:
                lines[f"alias: {alias['tool']} {alias['kind']} {alias['name']}"] = 1
    return lines


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the saved reports are")
    parser.add_argument("--save", action="store_true", help="write them, and compare nothing")
    parser.add_argument("--only", default="", help="part of a fixture's or a pair's name")
    args = parser.parse_args()
    if not args.save and not args.folder.is_dir():
        parser.error(f"{args.folder} holds no reports: write them with --save")
    different = 0
    inputs = list(_inputs(args.only))
    if not inputs:
        parser.error(f"no fixture or pair has `{args.only}` in its name")
    for name, old, new in inputs:
        file = args.folder / f"{name}.json"
        if args.save:
            write_text(file, json.dumps(_report(old, new), indent=2))
        elif not file.exists():
            print(f"{name}: no report was saved")
        elif (was := _lines(json.loads(file.read_text()))) != (now := _lines(_report(old, new))):
            different += 1
            lines = (*(f"  - {each}" for each in was - now), *(f"  + {each}" for each in now - was))
            print(name, *lines, sep="\n", flush=True)
    return 1 if different else 0
