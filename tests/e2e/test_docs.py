"""Runs the commands that the manual shows, and holds them to the output that it shows."""

import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pytest

from conftest import Example
from harness.docs import PAGES, fenced_blocks
from harness.example import EXAMPLES
from harness.files import ROOT, write_tree

FILTER = 'ProblemFilters.exclude[DirectMissingMethodProblem]("acme.Parser.parse")'
OUR_COMMAND = re.compile(r"(?:build/compat-check|compat-check|scripts/run)(?= +[^ #])")
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def shown_commands(page: Path) -> Iterator[tuple[str, list[str]]]:
    """Each command, with the lines of output that follow it."""
    for block in fenced_blocks(page, "sh", "bash", "console"):
        joined = block.replace("\\\n", " ")
        steps = re.split(r"^\$ ", joined, flags=re.M)[1:] or joined.splitlines()
        for command, *output in (step.splitlines() for step in steps if step.strip()):
            yield command, [line.strip() for line in output if line.strip(" .")]


def expected_status(command: str, project: Path) -> int:
    """A comparison of the example fails until its breaks are accepted, and all else succeeds.

    A command that is an exception says so in a comment: `# exit 0`.
    """
    if stated := re.search(r"#.*\bexits? (\d)\b", command):
        return int(stated[1])
    is_subcommand = re.fullmatch(r"[a-z-]+", command.split()[1])
    accepted = "--write-exemptions" in command or (project / "compat-check.yml").exists()
    return 0 if is_subcommand or accepted else 1


@pytest.fixture
def project(tmp_path: Path, example: Example) -> Path:
    """The files that the manual's commands may take for granted."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    shutil.copy(example.old, tmp_path / "old.jar")
    shutil.copy(example.new, tmp_path / "new.jar")
    files = {
        "src/main/mima-filters/1.0.0.backwards.excludes": f"{FILTER}\n",
        "build.sbt": f"mimaBinaryIssueFilters += {FILTER}\n",
    }
    write_tree(tmp_path, files)
    return tmp_path


@each_page
def test_commands_work_as_shown(page: Path, project: Path, on_path: dict[str, str]) -> None:
    for command, shown in shown_commands(page):
        if start := OUR_COMMAND.match(command):
            status = expected_status(command, project)
            script = ["bash", "-o", "pipefail", "-c", f"compat-check{command[start.end() :]}"]
            done = subprocess.run(script, cwd=project, env=on_path, capture_output=True, text=True)
            assert done.returncode == status, f"{command}\n{done.stderr}"
            printed = [line.strip() for line in (done.stdout + done.stderr).splitlines()]
            assert [line for line in shown if line not in printed] == [], command


@each_page
def test_tools_have_the_options_shown(page: Path) -> None:
    for command, _ in shown_commands(page):
        program, *words = command.split(" #")[0].split()
        if program.startswith(("tools/", "scripts/", ".ci/")):
            assert (ROOT / program).is_file(), command
        if program.startswith("tools/"):
            usage = subprocess.check_output([ROOT / program, "--help"], text=True)
            assert [word for word in words if word[:2] == "--" and word not in usage] == [], command


@each_page
def test_links_lead_somewhere(page: Path) -> None:
    prose = re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.M | re.S)
    targets = re.findall(r"\]\((?!\w+:|#)([\w./-]+\.\w+|[\w./-]+/)[#)]", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
