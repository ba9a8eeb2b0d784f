"""Rebuilds the two jars under examples/ from their sources."""

import argparse
import tempfile
from pathlib import Path

from harness.files import ROOT, read_tree, write_jar
from harness.jvm import Jvm
from harness.oracle import require

EXAMPLES = ROOT / "examples"
VERSIONS = {"old": "1.0.0", "new": "1.1.0"}


def example_jar(side: str) -> Path:
    return EXAMPLES / f"acme_3-{VERSIONS[side]}.jar"


def compile_example(jvm: Jvm, side: str) -> dict[str, bytes]:
    """The entries of one side's jar."""
    sources = EXAMPLES / side
    manifest = (
        "Manifest-Version: 1.0\r\nImplementation-Title: acme\r\n"
        f"Implementation-Version: {VERSIONS[side]}\r\n\r\n"
    )
    with tempfile.TemporaryDirectory() as classes:
        built = jvm.compile("3.3", sources, [], Path(classes), "-sourceroot", str(sources))
        require(built, f"{sources} does not compile")
        return {"META-INF/MANIFEST.MF": manifest.encode(), **read_tree(Path(classes))}


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    with Jvm() as jvm:
        for side in VERSIONS:
            write_jar(example_jar(side), compile_example(jvm, side))
    return 0
