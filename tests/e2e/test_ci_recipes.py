"""The GitLab recipe, taken from docs/ci.md as it stands there."""

import json
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import yaml

from conftest import Example
from harness.docs import fenced_blocks
from harness.files import ROOT

PAGE = ROOT / "docs" / "ci.md"


def test_gitlab_job_writes_its_reports(
    tmp_path: Path, example: Example, on_path: dict[str, str]
) -> None:
    (text,) = (block for block in fenced_blocks(PAGE, "yaml") if "codequality" in block)
    job = yaml.safe_load(text)["compatibility"]
    variables = {"OLD": str(example.old), "NEW": str(example.new)}
    assert job["variables"].keys() == variables.keys()

    script = ["bash", "-e", "-c", "\n".join(job["script"])]
    assert subprocess.run(script, cwd=tmp_path, env=on_path | variables).returncode == 1
    reports = job["artifacts"]["reports"]
    assert "parse" in json.dumps(json.loads((tmp_path / reports["codequality"]).read_text()))
    assert ElementTree.parse(tmp_path / reports["junit"]).find(".//failure") is not None
