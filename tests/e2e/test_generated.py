"""Seeded samples of tools/generate: no proven break is missed, and few alarms go unproven."""

from collections.abc import Callable, Sequence

import pytest

from harness.generator.combinations import (
    Combination,
    all_combinations,
    sample,
    sample_of_two_edits,
)
from harness.generator.command import run
from harness.generator.compare import ALARM, disagreements
from harness.generator.judge import verdict
from harness.jvm import Jvm

Sampler = Callable[[Sequence[Combination], int, int], list[Combination]]

LEVELS = ("binary", "source")
SAMPLE_SIZE = 45
# Not none: some alarms are true, and need a use that the generated client lacks.
MOST_ALARMS = 3


@pytest.mark.parametrize("scala", ["2.13", "3.3"])
@pytest.mark.parametrize("sampler", [sample, sample_of_two_edits], ids=["one-edit", "two-edits"])
def test_verdicts_agree_with_the_compiler(jvm: Jvm, scala: str, sampler: Sampler) -> None:
    results = run(jvm, sampler(list(all_combinations(scala)), SAMPLE_SIZE, 0), tasty=False)
    for level in LEVELS:
        judged = [each.ok for result in results if (each := verdict(result.combination, level))]
        assert min(judged.count(True), judged.count(False)) >= SAMPLE_SIZE // 9
    found = disagreements(results, LEVELS)
    assert {group: names for group, names in found.items() if ALARM not in group} == {}
    alarms = {name for names in found.values() for name in names}
    assert len(alarms) <= MOST_ALARMS, found
