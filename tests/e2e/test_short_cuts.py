"""Sharing equal entries, and skipping what is unchanged, make no difference on published jars."""

import pytest

from harness.pairs import Pair, read_pairs
from harness.product import NO_SHORT_CUTS, differences, noise_against_copy, report

each_pair = pytest.mark.parametrize("pair", read_pairs(), ids=lambda pair: pair.name)


@each_pair
def test_the_report_is_the_same_without_them(pair: Pair) -> None:
    usual, thorough = report(pair.old, pair.new), report(pair.old, pair.new, env=NO_SHORT_CUTS)
    # Without them, a member is also found lost on each class that inherits it. That makes no other
    # finding, but adds MiMa's names for those classes, and the errors that their clients get.
    for finding in (*usual["findings"], *thorough["findings"]):
        del finding["aliases"], finding["effect"]
    assert differences(usual, thorough) == []


@each_pair
def test_a_jar_is_silent_against_its_copy(pair: Pair) -> None:
    assert noise_against_copy(pair.new) == []
