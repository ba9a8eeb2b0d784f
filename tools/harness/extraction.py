"""Has the compiler list what the Scala 3 fixtures declare, to hold the TASTy reader against.

One run of the compiler takes a whole group of fixtures, each side nested in a package of its own.
"""

import argparse
import hashlib
import itertools
import re
import shutil
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from harness.cases import SIDES, Case, find_cases
from harness.corpus import INDEX
from harness.files import CACHE, locked, read_tree, write_jar, write_text, write_tree
from harness.jvm import Jvm
from harness.oracle import require

# These build nearly all the Scala 3 fixtures. With the same flags, 3.8 lists no declarations.
COMPILERS = ("3.3", "3.7")
FLAGS = ("-Ydump-sbt-inc", "-Yforce-sbt-phases", "-nowarn")
MODIFIERS = r"(?:(?:abstract|final|sealed|implicit|lazy|override|macro) )*"
DEFINITION = re.compile(
    rf"(?:@.*?\) )*?(?P<access>private|protected)?(?:\[\S+\])? ?{MODIFIERS}"
    r"(?P<kind>class|trait|object|def|val|var|type) (?P<name>.+?)(?:>: |: |[(\[]| = | extends |$)"
)


def _can_be_nested(folder: Path) -> bool:
    """Not if it has Java, or finds its own package from the root: by a path, or in a macro."""
    return all(
        file.suffix == ".scala"
        and not re.search(r'_root_|"lib\b', file.read_text(encoding="utf-8"))
        for file in folder.rglob("*.*")
    )


def _batches(cases: Sequence[Case]) -> dict[tuple[str, str], dict[str, str]]:
    """The sources for each compiler and group, so that a changed fixture redoes only its group."""
    batches: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for case, side in itertools.product(cases, SIDES):
        folder = case.folder / side
        stands_alone = not case.options and not case.dependencies(side)
        if case.scala(side) not in COMPILERS or not stands_alone or not _can_be_nested(folder):
            continue
        batch = batches[case.scala(side), case.folder.parent.name]
        package = re.sub(r"\W", "_", f"{side}_{case.folder.name}")
        for file in sorted(folder.rglob("*.scala")):
            text = file.read_text(encoding="utf-8")
            batch[f"{package}/{file.relative_to(folder)}"] = f"package {package}\n{text}"
    return batches


def _declarations(dump: str) -> Iterator[str]:
    """`owner<TAB>access kind name` for each member, and `owner<TAB>kind` for each class."""
    owner = ""
    for line in dump.splitlines():
        found = DEFINITION.match(line.strip())
        if not found or " in [" in line:
            continue
        access, kind, name = found["access"] or "public", found["kind"], found["name"]
        if kind not in ("class", "trait", "object"):
            name = (
                "<init>" if name.endswith(";init;") else name.replace("$lessinit$greater", "<init>")
            )
            yield f"{owner}\t{access} {kind} {name}\n"
        elif " extends " in line:
            owner = name + "$" * (kind == "object")
            yield f"{owner}\t{kind}\n"


def _extract(jvm: Jvm, scala: str, sources: dict[str, str]) -> Path:
    """A cached jar of the sources' TASTy and their `declarations.tsv`."""
    key = hashlib.sha256(repr((scala, sources)).encode() + Path(__file__).read_bytes())
    folder = CACHE / "extractions" / key.hexdigest()[:12]
    jar, work = folder / "extraction.jar", folder / "work"
    with locked(folder):
        if not jar.exists():
            write_tree(work, sources)
            built = jvm.compile(scala, work, [], work / "out", *FLAGS)
            require(built, f"the fixtures of Scala {scala} do not compile together")
            dumps = (file.read_text(encoding="utf-8") for file in sorted(work.rglob("*.inc")))
            listed = "".join(line for dump in dumps for line in _declarations(dump))
            entries = {k: v for k, v in read_tree(work / "out").items() if k.endswith(".tasty")}
            write_jar(jar, entries | {"declarations.tsv": listed.encode()})
            shutil.rmtree(work)
    return jar


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    with Jvm() as jvm:
        rows = [
            f"{group}\t{scala}\t{_extract(jvm, scala, sources)}\n"
            for (scala, group), sources in sorted(_batches(find_cases()).items())
        ]
    write_text(INDEX / "extractions.tsv", "".join(rows))
    return 0
