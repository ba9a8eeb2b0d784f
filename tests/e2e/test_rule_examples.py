"""What the rules say of themselves is true, and the reference in the docs is current."""

import pytest

from conftest import Runner
from harness.files import ROOT
from harness.jvm import Jvm
from harness.product import Json
from harness.rule_examples import faults_of, read_rules


@pytest.mark.parametrize("rule", read_rules(), ids=lambda rule: rule["id"])
def test_example_breaks_and_remedy_works(jvm: Jvm, rule: Json) -> None:
    assert faults_of(jvm, rule) == []


def test_reference_is_current(compat_check: Runner) -> None:
    generated = compat_check("rules", "--format", "markdown", check=True).stdout
    kept = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    assert kept == generated, "run: build/compat-check rules --format markdown > docs/rules.md"
