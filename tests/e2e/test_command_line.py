"""Usage, levels, warnings, colour and the commands that give no verdict."""

import os
import pty
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import refusal, report_of, symbols
from harness.corpus import Jar
from harness.files import write_jar

XML = "org.scala-lang.modules:scala-xml_2.12"


def test_help_and_version_need_no_input(compat_check: Runner) -> None:
    assert "Examples:" in compat_check("--help").stdout
    assert compat_check("api", "-h").stdout == compat_check("--help").stdout
    assert re.fullmatch(r"compat-check \d+\.\d+\.\d+\n", compat_check("--version").stdout)
    assert "OLD and NEW" in refusal(compat_check())


def test_errors_name_the_cause_and_stay_text(compat_check: Runner, example: Example) -> None:
    assert "gone.jar" in refusal(compat_check("gone.jar", example.new))
    assert "'missing-member'" in refusal(compat_check("explain", "mising-member"))
    assert "acme.Nope" in refusal(compat_check("why", example.old, "acme.Nope"))
    assert "gone" in refusal(compat_check(example.old, example.new, "--source-root", "gone"))
    assert "--write" in refusal(compat_check(example.old, example.new, "--reason", "Why"))
    assert "\x1b" not in refusal(compat_check("a\x1b[2J.jar", example.new))


def test_an_old_side_without_api_is_no_pass(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    write_jar(tmp_path / "acme-sources.jar", {"acme/Parser.scala": b"class Parser"})
    assert re.search(
        "nothing to compare.*source", refusal(compat_check("acme-sources.jar", example.new))
    )
    done = compat_check(example.old, "acme-sources.jar")
    assert done.returncode == 1
    assert "has no API" in done.stderr


def test_level_narrows_the_check(compat_check: Runner, example: Example) -> None:
    report = report_of(compat_check, example.old, example.new, "--level", "source")
    assert report["levels_checked"] == ["source"]
    assert {level for each in report["findings"] for level in each["levels"]} == {"source"}


def test_scala_2_has_no_tasty_level(compat_check: Runner, corpus: dict[str, Jar]) -> None:
    jar = corpus[f"{XML}:1.3.1"].path
    assert [each["level"] for each in report_of(compat_check, jar, jar)["levels_not_checked"]] == [
        "tasty"
    ]
    assert compat_check(jar, jar, "--level", "tasty,binary").returncode == 0
    assert "Scala 2 has no TASTy" in refusal(compat_check(jar, jar, "--level", "tasty"))


def test_likely_mix_ups_are_warned_of(
    compat_check: Runner, example: Example, corpus: dict[str, Jar]
) -> None:
    assert compat_check(example.old, example.new).stderr == ""
    assert "same file" in compat_check(example.old, example.old).stderr
    assert "swapped" in compat_check(example.new, example.old).stderr
    other = corpus["com.lihaoyi:ujson_3:4.0.2"].path
    assert "different artifacts" in compat_check(example.old, other).stderr


def test_diagnostics_and_threads_leave_the_report_alone(
    compat_check: Runner, corpus: dict[str, Jar]
) -> None:
    pair = [corpus[f"{XML}:{version}"].path for version in ("1.3.1", "2.0.0")]
    done = compat_check(*pair, "--jobs", "5", "--timings", "-v")
    assert done.stdout == compat_check(*pair, "--jobs", "1").stdout
    assert re.search(r"\d ms  compare", done.stderr)
    assert "scala-library" in done.stderr


def test_additions_are_listed_on_request(compat_check: Runner, example: Example) -> None:
    assert "accepts" not in compat_check(example.old, example.new).stdout
    report = report_of(compat_check, example.old, example.new, "--show-additions")
    assert "acme.Parser.accepts" in symbols(report["additions"])


def test_api_and_why_tell_of_one_jar(compat_check: Runner, example: Example) -> None:
    plain = compat_check("api", example.old).stdout
    full = compat_check("api", example.old, "--docs", "--all", "--hashes").stdout
    assert "def parse(text: String): Tree" in plain
    assert ["Reads sums" in listing for listing in (plain, full)] == [False, True]
    assert "private[acme]" in compat_check("why", example.old, "acme.Parser.debugName").stdout


@pytest.mark.parametrize(
    ("on_terminal", "no_color", "flags", "coloured"),
    [
        (True, "", [], True),
        (True, "1", [], False),
        (True, "", ["--color", "never"], False),
        (False, "", [], False),
        (False, "1", ["--color", "always"], True),
    ],
)
def test_colour_is_for_terminals(
    compat_check: Runner,
    example: Example,
    on_terminal: bool,
    no_color: str,
    flags: list[str],
    coloured: bool,
) -> None:
    reader, writer = pty.openpty() if on_terminal else os.pipe()
    env = {"TERM": "xterm", "NO_COLOR": no_color}
    compat_check(example.old, example.new, *flags, env=env, capture_output=False, stdout=writer)
    assert (b"\x1b[" in os.read(reader, 4096)) == coloured
    os.close(reader)
    os.close(writer)


def test_man_page_and_completions_have_every_option(compat_check: Runner) -> None:
    options = set(re.findall(r"^  (?:-\w+, )?--([\w-]+)", compat_check("--help").stdout, re.M))
    assert "write-exemptions" in options
    for kind in ("man", "bash", "zsh", "fish"):
        text = compat_check("generate", kind).stdout.replace("\\-", "-")
        assert [option for option in options if option not in text] == [], kind


@pytest.mark.parametrize(
    ("shell", "script"),
    [
        ("bash", ". ./c; COMP_WORDS=(x --format sa) COMP_CWORD=2; _compat_check; echo $COMPREPLY"),
        ("fish", "source c; complete -C 'compat-check --format sa'"),
        ("zsh", "_arguments() { print -l ${(M)@:#--format*} }; words=(x y) CURRENT=2; . ./c"),
    ],
)
def test_shells_complete_a_format(
    compat_check: Runner, tmp_path: Path, shell: str, script: str
) -> None:
    if not shutil.which(shell):
        pytest.skip(f"{shell} is not installed")
    (tmp_path / "c").write_text(compat_check("generate", shell).stdout)
    assert "sarif" in subprocess.check_output([shell, "-c", script], cwd=tmp_path, text=True)


def test_release_notes_list_what_the_gate_is_told_to_accept(
    compat_check: Runner, example: Example, tmp_path: Path
) -> None:
    notes = compat_check("changes", example.old, example.new)
    assert notes.returncode == 0
    assert "accepts" in notes.stdout
    assert "parseAll" in notes.stdout
    (tmp_path / "compat-check.yml").write_text(
        f"old: {example.old}\nnew: {example.new}\nrules: {{parameter-renamed: off}}\n"
        "exemptions: [{symbol: acme.**, reason: Told}]\n"
    )
    assert compat_check("changes").stdout == notes.stdout
