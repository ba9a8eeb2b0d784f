"""Scores compat-check against the cases' labels, and against their `rules` where they list any."""

import argparse
import os
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

from harness import product
from harness.cases import LEVELS, SIDES, Case, add_case_filters, find_cases
from harness.oracle import build_jars, check_each

RIGHT = "right"


@dataclass
class Score:
    case: Case
    # By level, and under "rules" for a case that lists its rules.
    outcomes: dict[str, str] = field(default_factory=dict)
    details: list[str] = field(default_factory=list)

    def faults(self) -> list[str]:
        wrong = ((what, outcome) for what, outcome in self.outcomes.items() if outcome != RIGHT)
        return [f"{self.case.name}: {what}: {outcome}" for what, outcome in wrong]


def score(case: Case, levels: Sequence[str] = LEVELS, against_itself: bool = True) -> Score:
    labels = {level: label for level, label in case.expect.items() if level in levels}
    try:
        for side in SIDES if against_itself else ():
            product.require_silence(case.classpath(side))
        report = product.report(case.classpath("old"), case.classpath("new"))
    except product.NoVerdictError as fault:
        return Score(case, dict.fromkeys(labels or levels, f"no verdict ({fault})"))

    result = Score(case, details=[product.describe(each) for each in product.reported(report)])
    broken = product.broken_levels(report["findings"])
    for level, label in labels.items():
        wrong = "missed" if label == "break" else "false alarm"
        result.outcomes[level] = RIGHT if (level in broken) == (label == "break") else wrong
    if case.rules is not None:
        fired, listed = {each["rule"] for each in product.reported(report)}, set(case.rules)
        wrong = f"{sorted(fired)}, not {sorted(listed)}"
        result.outcomes["rules"] = RIGHT if fired == listed else wrong
    return result


def score_all(
    cases: Sequence[Case], levels: Sequence[str] = LEVELS, against_itself: bool = True
) -> list[Score]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(lambda case: score(case, levels, against_itself), cases))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add_case_filters(parser)
    parser.add_argument("--level", default=",".join(LEVELS))
    parser.add_argument("--at-least", type=float, default=1.0, help="share of right verdicts")
    parser.add_argument("-q", "--quick", action="store_true", help="skip each jar against itself")
    parser.add_argument("-v", "--verbose", action="store_true", help="show wrong cases' findings")
    args = parser.parse_args()

    cases = find_cases(args.filters)
    check_each(cases, build_jars)
    tallies: dict[str, Counter[str]] = {}
    for result in score_all(cases, args.level.split(","), against_itself=not args.quick):
        for what, outcome in result.outcomes.items():
            tallies.setdefault(what, Counter())[outcome] += 1
        if faults := result.faults():
            print(*faults, *(f"    {line}" for line in result.details if args.verbose), sep="\n")
    for what, tally in tallies.items():
        errors = f" (missed {tally['missed']}, false {tally['false alarm']})"
        print(f"{what} {tally[RIGHT]}/{tally.total()}{errors if what in LEVELS else ''}")
    enough = all(tally[RIGHT] >= args.at_least * tally.total() for tally in tallies.values())
    return 0 if tallies and enough else 1
