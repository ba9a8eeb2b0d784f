"""Every fixture gets its labelled verdicts and its pinned findings, however it is run."""

import pytest

from harness.cases import FIXTURES, find_cases
from harness.score import score_all


@pytest.mark.parametrize("group", sorted(path.name for path in FIXTURES.glob("*/")))
def test_every_verdict_is_right(group: str) -> None:
    scores = score_all(find_cases([str(FIXTURES / group)]))
    assert [fault for score in scores for fault in score.faults()] == []
