"""Holds compat-check to the fixtures' labels and pins, however it is run."""

import argparse
import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

from harness import pins, product
from harness.cases import LEVELS, SIDES, Case, add_case_filters, find_cases
from harness.oracle import build_jars, check_each
from harness.product import Json, NoVerdictError

RIGHT, MISSED, FALSE_ALARM, UNCONFIRMED = "right", "missed", "false alarm", "unconfirmed"
# Not right, and no fault either: the fixture says that this cannot be decided.
PINNED_AS_UNCONFIRMED = "pinned as unconfirmed"
ACCEPTED = (RIGHT, PINNED_AS_UNCONFIRMED)


@dataclass
class Score:
    case: Case
    outcomes: dict[str, str] = field(default_factory=dict)  # by level, or by the name of a check
    details: list[str] = field(default_factory=list)

    def faults(self) -> list[str]:
        wrong = (
            (what, outcome) for what, outcome in self.outcomes.items() if outcome not in ACCEPTED
        )
        return [f"{self.case.name}: {what}: {outcome}" for what, outcome in wrong]


def _report(case: Case, *more: str, short_cuts: bool = True) -> Json:
    env = {} if short_cuts else product.NO_SHORT_CUTS
    return product.report(case.classpath("old"), case.classpath("new"), *more, env=env)


def _outcome(case: Case, level: str, report: Json) -> str:
    found = [each for each in product.breaks(report) if level in each["levels"]]
    if case.expect[level] == "ok":
        return FALSE_ALARM if found else RIGHT
    if not found:
        return MISSED
    if any(each["confirmed"] for each in found):
        return RIGHT
    pinned = any(pins.pin_of(each) in listed for each in found for listed in case.pins.values())
    return PINNED_AS_UNCONFIRMED if pinned else UNCONFIRMED


def _check_pins(case: Case, report: Json) -> Iterator[str]:
    yield from (f"case.yaml has the unknown key `{key}`" for key in case.unknown_keys)
    if case.broken_levels and not (case.pins.get("findings") or case.pins.get("unlikely")):
        yield f"a breaking fixture must pin its findings: tools/score --pin {case.name}"
    elif case.pins:
        yield from pins.differences(case.pins, report)


def _check_single_levels(case: Case, report: Json) -> Iterator[str]:
    for level in case.expect:
        alone = _outcome(case, level, _report(case, "--level", level))
        if alone not in (*ACCEPTED, _outcome(case, level, report)):
            yield f"{alone} with --level {level}"


def _check_without_dependencies(case: Case, _: Json) -> Iterator[str]:
    """A break may become unconfirmed, never a pass."""
    old, new = (case.bare_classpath(side) for side in SIDES)
    runs = [case.broken_levels] if case.broken_levels else []
    if case.dependencies("old") and len(case.broken_levels) > 1:
        runs += [[level] for level in case.broken_levels]
    for levels in runs:
        option = ",".join(levels)
        report = product.report(old, new, "--level", option, env=product.NO_CACHES)
        if missed := [level for level in levels if _outcome(case, level, report) == MISSED]:
            yield f"missed {','.join(missed)} with --level {option}"


def _check_without_short_cuts(case: Case, report: Json) -> Iterator[str]:
    yield from product.differences(report, _report(case, short_cuts=False))


def _check_against_itself(case: Case, _: Json) -> Iterator[str]:
    for side in SIDES:
        yield from (f"{side}: {line}" for line in product.noise_against_copy(case.classpath(side)))


Check = Callable[[Case, Json], Iterator[str]]
FURTHER_RUNS: dict[str, Check] = {
    "single levels": _check_single_levels,
    "without dependencies": _check_without_dependencies,
    "without short cuts": _check_without_short_cuts,
    "against itself": _check_against_itself,
}


def score(case: Case, levels: Sequence[str] = LEVELS, quick: bool = False) -> Score:
    labelled = [level for level in case.expect if level in levels]
    try:
        report = _report(case)
    except NoVerdictError as fault:
        return Score(case, dict.fromkeys(labelled or levels, f"no verdict ({fault})"))

    outcomes = {level: _outcome(case, level, report) for level in labelled}
    checks = ({"pins": _check_pins} if case.is_fixture else {}) | ({} if quick else FURTHER_RUNS)
    for name, check in checks.items():
        try:
            outcomes[name] = "; ".join(check(case, report)) or RIGHT
        except NoVerdictError as fault:
            outcomes[name] = f"no verdict ({fault})"
    return Score(case, outcomes, [product.describe(each) for each in product.reported(report)])


def score_all(
    cases: Sequence[Case], levels: Sequence[str] = LEVELS, quick: bool = False
) -> list[Score]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(lambda case: score(case, levels, quick), cases))


def _pin(case: Case) -> None:
    """Prints what it pins beside what the fixture is about, for the author to compare."""
    report = _report(case)
    worth_pinning = case.broken_levels or case.pins or report["hazards"]
    if worth_pinning and pins.write_pins(case.folder / "case.yaml", case.pins, report):
        found = (f"    {product.describe(each)}" for each in product.reported(report))
        print(f"{case.name}: {case.about}", *found, sep="\n")


def _print_scores(scores: Sequence[Score], verbose: bool) -> dict[str, Counter[str]]:
    tallies: dict[str, Counter[str]] = {}
    for result in scores:
        for what, outcome in result.outcomes.items():
            tallies.setdefault(what, Counter())[outcome] += 1
        if faults := result.faults():
            print(*faults, *(f"    {line}" for line in result.details if verbose), sep="\n")
    for what, tally in sorted(tallies.items(), key=lambda entry: entry[0] not in LEVELS):
        unconfirmed = tally[UNCONFIRMED] + tally[PINNED_AS_UNCONFIRMED]
        errors = f" (missed {tally[MISSED]}, false {tally[FALSE_ALARM]}, unconfirmed {unconfirmed})"
        print(f"{what} {tally[RIGHT]}/{tally.total()}{errors if what in LEVELS else ''}")
    return tallies


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add_case_filters(parser)
    parser.add_argument(
        "--rule", metavar="ID", help="list and score the fixtures that pin this rule"
    )
    parser.add_argument(
        "--pin", action="store_true", help="first write today's findings as the pins"
    )
    parser.add_argument("--level", default=",".join(LEVELS))
    parser.add_argument("--at-least", type=float, default=1.0, help="share of right verdicts")
    parser.add_argument("-q", "--quick", action="store_true", help="run each fixture only once")
    parser.add_argument("-v", "--verbose", action="store_true", help="show wrong cases' findings")
    args = parser.parse_args()

    cases = find_cases(args.filters)
    if args.rule:
        cases = [case for case in cases if args.rule in pins.rules_in(case.pins)]
        print(
            "\n".join(f"{case.name}: {case.about}" for case in cases)
            or f"no fixture pins {args.rule}"
        )
    if check_each(cases, build_jars):
        return 1
    if args.pin:
        for case in cases:
            _pin(case)
        cases = [Case(case.folder) for case in cases]
    tallies = _print_scores(score_all(cases, args.level.split(","), args.quick), args.verbose)
    shares = (sum(tally[each] for each in ACCEPTED) / tally.total() for tally in tallies.values())
    return 0 if min(shares, default=-1) >= args.at_least else 1
