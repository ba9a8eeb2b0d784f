"""Runs compat-check on the published release pairs, with and without its short cuts."""

import argparse

from harness import product
from harness.cases import LEVELS
from harness.pairs import Pair, read_pairs


def _print_differences_from_mima(pair: Pair, findings: list[product.Json]) -> None:
    theirs = pair.mima_problems()
    ours: set[tuple[str, ...]] = set()
    for finding in (finding for finding in findings if "binary" in finding["levels"]):
        aliases = (alias for alias in finding["aliases"] if alias["tool"] == "mima")
        names = {(alias["kind"], alias["name"]) for alias in aliases}
        ours |= names
        if not names & theirs:
            print(f"  only ours: {finding['rule']} {finding['symbol']}")
    for problem in sorted(theirs - ours):
        print("  only MiMa:", *problem)


def _require_same_without_short_cuts(pair: Pair, report: product.Json, *more: str) -> None:
    thorough = product.report(pair.old, pair.new, *more, env=product.NO_SHORT_CUTS)
    if lines := product.differences(report, thorough):
        raise product.NoVerdictError("\n  ".join(["it differs without short cuts:", *lines]))


def _check(pair: Pair, args: argparse.Namespace) -> None:
    level = ["--level", args.level] if args.level else []
    report = product.report(pair.old, pair.new, *level)
    if not args.quick:
        _require_same_without_short_cuts(pair, report, *level)
        for side in (pair.old, pair.new):
            product.require_silence(side, *level)
    findings = report["findings"]
    counts = (f"{name} {sum(name in each['levels'] for each in findings)}" for name in LEVELS)
    unconfirmed = sum(not each["confirmed"] for each in findings)
    print(f"{pair.name}: {', '.join(counts)}, unconfirmed {unconfirmed}", flush=True)
    if args.mima:
        _print_differences_from_mima(pair, product.breaks(report))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default="", help="part of a pair's name")
    parser.add_argument("--level")
    parser.add_argument("--mima", action="store_true", help="list the differences from MiMa")
    parser.add_argument("-q", "--quick", action="store_true", help="run each pair only once")
    args = parser.parse_args()
    pairs, failed = read_pairs(args.only), 0
    for pair in pairs:
        try:
            _check(pair, args)
        except product.NoVerdictError as fault:
            print(f"{pair.name}: no verdict ({fault})")
            failed += 1
    print(f"{len(pairs) - failed} of {len(pairs)} pairs got a verdict")
    return 1 if failed or not pairs else 0
