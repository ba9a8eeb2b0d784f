"""What the tests of the build tools' plugins share."""

import os
import re
import shutil
import subprocess
from pathlib import Path

from harness.docs import fenced_blocks
from harness.files import ROOT, read_tree, write_text
from harness.sbt import QUICK_JVM

PAGE = ROOT / "docs" / "build-tools.md"
SECONDS_ALLOWED = 1500


def shown(language: str, word: str) -> str:
    """The manual's one block that has this word."""
    (block,) = (each for each in fenced_blocks(PAGE, language) if word in each)
    return block


def publish(repository: Path, layout: str = "maven") -> Path:
    """The plugins, and the program under test."""
    command = [ROOT / "tools" / "publish", f"--{layout}", repository, "--dist", os.devnull]
    subprocess.run(command, check=True, timeout=SECONDS_ALLOWED)
    return repository


def without_the_program() -> dict[str, str]:
    folders = os.environ["PATH"].split(os.pathsep)
    path = os.pathsep.join(each for each in folders if not shutil.which("compat-check", path=each))
    return os.environ | {"PATH": path, "MAVEN_OPTS": " ".join(QUICK_JVM)}


def lay_out(template: Path, folder: Path, *edits: str) -> None:
    """An edit takes out the lines that end in `// -edit`, and puts in those after `// +edit`.

    A file that stays the same is not touched.
    """
    for name, content in read_tree(template).items():
        text = content.decode()
        for edit in edits:
            text = re.sub(rf".*// -{edit}\n", "", text).replace(f"// +{edit} ", "")
        if not (folder / name).exists() or (folder / name).read_text() != text:
            write_text(folder / name, text)
