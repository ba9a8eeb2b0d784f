"""A seeded sample of tools/generate: no break that a generated client proves is missed."""

import pytest

from harness.generator.combinations import all_combinations, sample
from harness.generator.command import run
from harness.generator.compare import MISSED, disagreements
from harness.generator.judge import verdict
from harness.jvm import Jvm

SAMPLE_SIZE = 50


@pytest.mark.parametrize("scala", ["2.13", "3.3"])
def test_no_break_is_missed(jvm: Jvm, scala: str) -> None:
    results = run(jvm, sample(list(all_combinations(scala)), SAMPLE_SIZE, seed=0), tasty=False)
    for level in ("binary", "source"):
        judged = [each.ok for result in results if (each := verdict(result.combination, level))]
        assert min(judged.count(True), judged.count(False)) >= SAMPLE_SIZE // 5
    found = disagreements(results, ["binary", "source"])
    assert {group: names for group, names in found.items() if MISSED in group} == {}
