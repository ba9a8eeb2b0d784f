"""compat-check.yml: exemptions through their life, and the options that it holds."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from conftest import Example, Runner
from gate_reports import refusal, report_of, symbols
from harness.docs import fenced_blocks
from harness.files import ROOT, read_tree, write_jar, write_tree
from harness.jvm import Jvm
from report_jars import AWKWARD_NAMES, AWKWARD_REASON, pair_losing_fields

EVERYTHING = "exemptions:\n  - symbol: acme.**\n    reason: Déjà annoncé\n"
SCHEMA = json.loads((ROOT / "schemas/config.schema.json").read_text())


@pytest.fixture
def config(tmp_path: Path) -> Path:
    return tmp_path / "compat-check.yml"


@pytest.fixture
def pair(example: Example) -> tuple[Path, Path]:
    return example.old, example.new


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_the_default_file_is_read_however_it_was_saved(
    compat_check: Runner, pair: tuple[Path, Path], config: Path, encoding: str
) -> None:
    config.write_text(EVERYTHING, encoding, newline="\r\n")
    done = compat_check(*pair)
    assert (done.returncode, done.stderr) == (0, "")
    assert "Déjà annoncé" in done.stdout


def test_a_fault_is_shown_with_its_line(
    compat_check: Runner, pair: tuple[Path, Path], config: Path
) -> None:
    config.write_text(EVERYTHING + "    rule: missing-membr\n")
    assert refusal(compat_check(*pair)) == (
        "compat-check: error: compat-check.yml:4: unknown rule 'missing-membr'; "
        "did you mean 'missing-member'?\n  |     rule: missing-membr\n"
    )
    assert "gone.yml" in refusal(compat_check(*pair, "--exemptions", "gone.yml"))


@pytest.mark.parametrize(
    ("until", "holds"), [("2999-01-01", True), ("2001-01-01", False), ("1.0", True), ("0.9", False)]
)
def test_an_exemption_expires(
    compat_check: Runner, pair: tuple[Path, Path], config: Path, until: str, holds: bool
) -> None:
    config.write_text(f"{EVERYTHING}    until: {until}\n")
    done = compat_check(*pair)
    assert (done.returncode == 0, "expired" not in done.stdout.lower()) == (holds, holds)


def test_an_unused_exemption_warns_or_fails(
    compat_check: Runner, pair: tuple[Path, Path], config: Path
) -> None:
    config.write_text(EVERYTHING + "  - {symbol: acme.Gone, reason: Stale}\n")
    done = compat_check(*pair)
    assert done.returncode == 0
    assert "compat-check.yml:4: unused exemption: 'acme.Gone'" in done.stderr
    assert compat_check(*pair, "--fail-on-unused-exemptions").returncode == 1


def test_hazards_fail_on_request_and_flags_win(
    compat_check: Runner, pair: tuple[Path, Path], config: Path
) -> None:
    config.write_text(
        "fail-on-hazards: true\nexemptions: [{symbol: acme.Parser.*, reason: Told}]\n"
    )
    assert compat_check(*pair).returncode == 1
    assert compat_check(*pair, "--fail-on-hazards=false").returncode == 0
    assert compat_check(*pair, "--write-exemptions").returncode == 0
    assert "rule: new-case" in config.read_text()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_writing_keeps_the_file_and_is_idempotent(
    compat_check: Runner, pair: tuple[Path, Path], config: Path, encoding: str
) -> None:
    head = "# Ours\nexemptions:\n- symbol: acme.Parser.parseAll # Kept\n  reason: Mine\n"
    tail = "\n# Options\nshow-additions: true\n"
    config.write_text(head + tail, encoding)
    assert compat_check(*pair, "--write-exemptions", config, "--reason", "For 2.0").returncode == 0
    written = config.read_text(encoding)
    assert written.startswith(head)
    assert written.endswith(tail)
    jsonschema.validate(yaml.safe_load(written), SCHEMA)
    added = yaml.safe_load(written)["exemptions"][1:]
    assert [(each["symbol"], each["signature"], each["reason"]) for each in added] == [
        ("acme.Parser.parse", "(String)", "For 2.0")
    ]
    assert compat_check(*pair, "--fail-on-unused-exemptions").returncode == 0
    compat_check(*pair, "--write-exemptions", config)
    assert config.read_text(encoding) == written


def test_another_file_that_is_written_passes_by_itself(
    compat_check: Runner, pair: tuple[Path, Path], config: Path
) -> None:
    config.write_text(EVERYTHING)
    compat_check(*pair, "--write-exemptions", "other.yml")
    assert compat_check(*pair, "--exemptions", "other.yml").returncode == 0


def test_written_entries_match_their_own_finding_only(compat_check: Runner, tmp_path: Path) -> None:
    names = [*AWKWARD_NAMES, "*", "**", "+:", "\\*", "a #b", "end ", "tab\t", "mark\ufeff", "\\x41"]
    jars = pair_losing_fields(tmp_path, {"lib/A": names})
    compat_check(*jars, "--write-exemptions", "--reason", AWKWARD_REASON)
    report = report_of(compat_check, *pair_losing_fields(tmp_path, {"lib/A": [*names, "more"]}))
    assert symbols(report["findings"]) == ["lib.A.more"]
    assert [each["reason"] for each in report["exempted"]] == [AWKWARD_REASON] * len(names)


def test_the_manuals_yaml_is_valid(compat_check: Runner, example: Example, config: Path) -> None:
    blocks = list(fenced_blocks(ROOT / "docs/configuration.md", "yaml"))
    assert blocks
    for block in blocks:
        jsonschema.validate(yaml.safe_load(block), SCHEMA)
        config.write_text(block)
        assert compat_check("api", example.old).returncode == 0


@pytest.mark.parametrize("scala", ["2.13", "3.3"])
def test_annotations_and_packages_take_code_out_of_the_api(
    compat_check: Runner, jvm: Jvm, tmp_path: Path, scala: str
) -> None:
    source = """package lib {{
      class Unstable extends scala.annotation.StaticAnnotation
      @Unstable class C {{ {0} }}
      @Unstable object O {{ {0} }}
      class Stable {{ @Unstable def {1} = 1 }}
      package impl {{ package deep {{ class D {{ {0} }} }} }}
      package implied {{ class E {{ {0} }} }}
    }}"""
    for side, text in {
        "old": source.format("def f = 1", "g"),
        "new": source.format("", "h"),
    }.items():
        write_tree(tmp_path / side, {"Lib.scala": text})
        (classes := tmp_path / f"{side}-classes").mkdir()
        jvm.compile(scala, tmp_path / side, [], classes)
        write_jar(tmp_path / f"{side}.jar", read_tree(classes))
    flags = ["--exclude-annotation", "lib.Unstable", "--internal-package", "lib.impl"]
    assert len(report_of(compat_check, "old.jar", "new.jar")["findings"]) == 5
    report = report_of(compat_check, "old.jar", "new.jar", *flags)
    assert symbols(report["findings"]) == ["lib.implied.E.f"]
