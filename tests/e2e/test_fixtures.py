"""Every fixture gets its labelled verdicts and its pinned findings, however it is run."""

import pytest

from harness import product
from harness.cases import FIXTURES, find_cases
from harness.pins import Pins, rules_in
from harness.rule_examples import read_rules
from harness.score import score, score_all


@pytest.mark.parametrize("group", sorted(path.name for path in FIXTURES.glob("*/")))
def test_every_verdict_is_right(group: str) -> None:
    scores = score_all(find_cases([str(FIXTURES / group)]))
    assert [fault for score in scores for fault in score.faults()] == []


def test_every_breaking_rule_has_a_fixture() -> None:
    pinned = {rule for case in find_cases() for rule in rules_in(case.pins)}
    # A rule that no fixture can show, such as those of `links`, has no example either.
    shown = [rule for rule in read_rules() if rule["example"]["before"]]
    assert {rule["id"] for rule in shown if rule["severity"] == "break"} - pinned == set()


def test_an_override_of_a_missing_parent_is_unconfirmed() -> None:
    (case,) = find_cases(["dependencies/new-override-of-its-def-is-a-val"])
    sides = case.bare_classpath("old"), case.bare_classpath("new")
    findings = product.report(*sides, env=product.NO_CACHES)["findings"]
    assert [(f["rule"], f["confirmed"]) for f in findings] == [("unknown-override", False)]


FINAL = "class-made-final lib.Buffer"


@pytest.mark.parametrize(
    ("pins", "listed_in", "confirmed", "fault"),
    [
        ({"findings": [FINAL]}, "findings", True, None),
        ({"unlikely": [FINAL]}, "unlikely", True, None),
        ({"findings": [f"{FINAL} (unconfirmed)"]}, "findings", False, None),
        ({}, "findings", True, "must pin its findings"),
        ({"findings": ["class-made-final lib.Other"]}, "findings", True, f"also has `{FINAL}`"),
        ({"findings": [FINAL, FINAL]}, "findings", True, f"findings lacks `{FINAL}`"),
        ({"findings": [FINAL]}, "unlikely", True, f"unlikely also has `{FINAL}`"),
        ({"findings": [FINAL]}, "findings", False, "binary: unconfirmed"),
        ({"findings": [FINAL]}, "hazards", True, "binary: missed"),
    ],
)
def test_the_scorer_accepts_only_what_is_pinned(
    monkeypatch: pytest.MonkeyPatch, pins: Pins, listed_in: str, confirmed: bool, fault: str | None
) -> None:
    (case,) = find_cases([str(FIXTURES / "classes" / "class-becomes-final")])
    case.pins = pins
    (finding,) = product.report(case.classpath("old"), case.classpath("new"))["findings"]
    report = {"findings": [], "hazards": [], listed_in: [finding | {"confirmed": confirmed}]}
    monkeypatch.setattr(product, "report", lambda *_, **__: report)
    faults = "\n".join(score(case, quick=True).faults())
    assert fault in faults if fault else faults == ""
