"""Compiles the launcher and the plugins, outside the checkout, once for the same sources."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from harness.files import CACHE, ROOT, locked, write_text
from harness.sbt import QUICK_JVM, sbt_command

GROUP = "compat-check"
MAVEN_MODULES = {"launcher": "compat-check-launcher", "maven-plugin": "compat-check-maven-plugin"}

REACTOR = """<project><modelVersion>4.0.0</modelVersion>
<groupId>x</groupId><artifactId>x</artifactId><version>1</version><packaging>pom</packaging>
<modules><module>launcher</module><module>maven-plugin</module></modules></project>"""


class BuildError(Exception):
    """Its message is for the user."""


def version() -> str:
    found = re.search(r"project\(compat-check VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())
    if not found:
        raise BuildError("CMakeLists.txt gives no version")
    return found[1]


def in_maven_layout(artifact: str, extension: str) -> Path:
    return Path(GROUP, artifact, version(), f"{artifact}-{version()}.{extension}")


def built_repositories() -> list[Path]:
    """Folders that each hold a repository in `maven`, and may hold one in `ivy`."""
    return [
        _memoised(["launcher", "maven-plugin"], _build_with_maven),
        _memoised(["launcher", "sbt-plugin"], _build_with_sbt),
    ]


def _memoised(folders: Sequence[str], build: Callable[[Path, Path], None]) -> Path:
    sources = {
        file.relative_to(ROOT): file.read_bytes()
        for folder in folders
        for file in sorted((ROOT / folder).rglob("*"))
        if file.is_file() and "target" not in file.relative_to(ROOT).parts
    }
    state = repr((version(), sources, Path(__file__).read_bytes()))
    result = CACHE / "plugins" / hashlib.sha256(state.encode()).hexdigest()[:16]
    with locked(result.parent), tempfile.TemporaryDirectory(dir=result.parent) as scratch:
        if not result.exists():
            print(f"Building {folders[-1]}", file=sys.stderr)
            work = Path(scratch)
            for name, content in sources.items():
                (work / name).parent.mkdir(parents=True, exist_ok=True)
                (work / name).write_bytes(content)
            build(work, work / "result")
            (work / "result").rename(result)
    return result


def _run(command: Sequence[str], folder: Path) -> None:
    options = " ".join([*QUICK_JVM, os.environ.get("MAVEN_OPTS", "")])
    done = subprocess.run(
        command,
        cwd=folder,
        env=os.environ | {"MAVEN_OPTS": options},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode:
        raise BuildError(f"the plugins do not build:\n{done.stdout}{done.stderr}")


def _build_with_maven(work: Path, result: Path) -> None:
    write_text(work / "pom.xml", REACTOR)
    _run(["mvn", "-B", "-q", f"-Drevision={version()}", "package"], work)
    for folder, artifact in MAVEN_MODULES.items():
        pom = (work / folder / "pom.xml").read_text().replace("${revision}", version())
        write_text(result / "maven" / in_maven_layout(artifact, "pom"), pom)
        jar = in_maven_layout(artifact, "jar")
        shutil.copy(work / folder / "target" / jar.name, result / "maven" / jar)


def _build_with_sbt(work: Path, result: Path) -> None:
    shutil.copy(ROOT / "CMakeLists.txt", work)
    staging = 'Resolver.file("staging", baseDirectory.value.getParentFile / "result" / "maven")'
    write_text(work / "sbt-plugin" / "staging.sbt", f"publishTo := Some({staging})")
    _run([*sbt_command(work), "publishLocal", "publish"], work / "sbt-plugin")
    (work / "ivy" / "local").rename(result / "ivy")
