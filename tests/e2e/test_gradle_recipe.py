"""The Gradle recipe, as the manual shows it, on a Scala library."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from build_tools import SECONDS_ALLOWED, lay_out, publish, shown, without_the_program
from harness.files import CACHE, write_tree
from harness.sbt import QUICK_JVM

SOURCES = Path(__file__).with_name("sbt-build") / "modules" / "core"
BUILD = """plugins { id 'scala'; id 'maven-publish' }
group = 'example'
repositories { mavenCentral() }
dependencies { implementation 'org.scala-lang:scala-library:2.13.18' }
publishing { publications { library(MavenPublication) { from components.java } } }
apply from: 'compat-check.gradle'
"""


@pytest.mark.skipif(not shutil.which("gradle"), reason="Gradle is not installed")
def test_publish_break_fail_accept_pass(tmp_path: Path) -> None:
    folder, repository = tmp_path / "my build", publish(tmp_path / "repository")
    files = {
        "build.gradle": BUILD,
        "compat-check.gradle": shown("groovy", "compatCheck"),
        "settings.gradle": "rootProject.name = 'core_2.13'\n",
        "gradle.properties": f"previousVersion=1.0.0\norg.gradle.jvmargs={' '.join(QUICK_JVM)}\n",
    }
    write_tree(folder, files)
    # The daemon is this test's own, and soon ends by itself.
    options = [f"-Dmaven.repo.local={repository}", "-Dorg.gradle.daemon.idletimeout=15000"]

    def gradle(words: str, status: int) -> str:
        done = subprocess.run(
            ["gradle", "--console=plain", *options, *words.split()],
            cwd=folder,
            env=without_the_program() | {"GRADLE_USER_HOME": os.fspath(CACHE / "gradle")},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            timeout=SECONDS_ALLOWED,
        )
        assert done.returncode == status, done.stdout
        return done.stdout

    lay_out(SOURCES, folder)
    gradle("publishToMavenLocal -Pversion=1.0.0", status=0)
    assert "core_2.13 is compatible with 1.0.0" in gradle("check -Pversion=1.1.0", status=0)

    lay_out(SOURCES, folder, "filtered")
    output = gradle("check -Pversion=1.1.0", status=1)
    assert "perimeter" in output
    assert "`gradle compatCheck -PcompatCheck=--write-exemptions`" in output
    gradle("compatCheck -PcompatCheck=--write-exemptions -Pversion=1.1.0", status=0)
    assert "perimeter" in (folder / "compat-check.yml").read_text()
