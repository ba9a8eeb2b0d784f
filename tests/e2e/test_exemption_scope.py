"""An exemption covers what it says, and no more."""

from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import report_of, symbols
from report_jars import pair_losing_fields

MODULES = """modules:
  - {name: core, old: core/lib-1.0.0.jar, new: core/lib-1.1.0.jar}
  - {name: extra, old: extra/lib-1.0.0.jar, new: extra/lib-1.1.0.jar}
exemptions:
  - {symbol: lib.**, module: core, reason: Core promises nothing yet}
"""


def test_an_entry_stays_in_its_module(compat_check: Runner, tmp_path: Path) -> None:
    core, extra, unlisted = (
        pair_losing_fields(tmp_path / name, {f"lib/{name}": ["f"]})
        for name in ("core", "extra", "unlisted")
    )
    (tmp_path / "compat-check.yml").write_text(MODULES)
    assert symbols(report_of(compat_check)["findings"]) == ["lib.extra.f"]
    assert compat_check("--module", "core").returncode == 0
    assert compat_check(*core).returncode == 0
    assert compat_check(*extra).returncode == 1
    done = compat_check(*unlisted)
    assert (done.returncode, "--module core" in done.stderr) == (1, True)
    assert compat_check(*unlisted, "--module", "core").returncode == 0
    assert "did you mean 'core'" in compat_check("--module", "cor").stderr


@pytest.mark.parametrize(("scala", "status"), [("3", 0), ("[2.13, 3]", 0), ("2.13", 1)])
def test_an_entry_stays_with_its_scala_version(
    compat_check: Runner, example: Example, tmp_path: Path, scala: str, status: int
) -> None:
    entry = f"exemptions: [{{symbol: acme.**, scala: {scala}, reason: Told}}]"
    (tmp_path / "compat-check.yml").write_text(entry)
    done = compat_check(example.old, example.new)
    assert (done.returncode, done.stderr) == (status, "")
