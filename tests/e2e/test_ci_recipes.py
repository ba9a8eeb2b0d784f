"""The Maven and GitLab recipes, taken from docs/ci.md as they stand there."""

import json
import shutil
import subprocess
import uuid
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

from conftest import Example
from harness.docs import fenced_blocks
from harness.files import ROOT, write_tree

PAGE = ROOT / "docs" / "ci.md"
POM = """<project><modelVersion>4.0.0</modelVersion>
<groupId>{group}</groupId><artifactId>shapes</artifactId><version>{version}</version>
<properties>
  <maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target>
  <compat.previous>1.0.0</compat.previous>
</properties>
<build><plugins>{plugin}</plugins></build></project>"""


@pytest.fixture
def group() -> Iterator[str]:
    """A group of this run's own in the local Maven repository."""
    name = f"compat-check-test-{uuid.uuid4().hex}"
    yield name
    shutil.rmtree(Path.home() / ".m2" / "repository" / name, ignore_errors=True)


def test_maven_fails_on_a_break_only(tmp_path: Path, group: str, on_path: dict[str, str]) -> None:
    def build(version: str, plugin: str, body: str, goal: str) -> subprocess.CompletedProcess[str]:
        files = {
            "pom.xml": POM.format(group=group, version=version, plugin=plugin),
            "src/main/java/shapes/Shape.java": f"package shapes; public class Shape {{ {body} }}",
        }
        write_tree(tmp_path / version, files)
        command = ["mvn", "-B", "-q", goal]
        return subprocess.run(
            command, cwd=tmp_path / version, env=on_path, capture_output=True, text=True
        )

    (recipe,) = fenced_blocks(PAGE, "xml")
    area, sides = "public double area() { return 0; }", "public int sides() { return 0; }"
    for done in (
        build("1.0.0", "", area, "install"),
        build("1.1.0", recipe, area + sides, "verify"),
    ):
        assert done.returncode == 0, done.stdout + done.stderr
    broken = build("1.2.0", recipe, sides, "verify")
    assert broken.returncode != 0
    assert "area" in broken.stdout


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
