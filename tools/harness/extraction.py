"""Has the compiler list what the Scala 3 fixtures declare, to hold the TASTy reader against.

One run per compiler takes all its fixtures, each side nested in a package of its own.
"""

import hashlib
import re
import shutil
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from harness.cases import SIDES, Case
from harness.files import CACHE, locked, read_tree, write_jar, write_tree
from harness.jvm import Jvm
from harness.oracle import require

FLAGS = ("-Ydump-sbt-inc", "-Yforce-sbt-phases", "-nowarn")
MODIFIERS = r"(?:(?:abstract|final|sealed|implicit|lazy|override|macro) )*"
DEFINITION = re.compile(
    rf"(?:@.*?\) )*?(?P<access>private|protected)?(?:\[\S+\])? ?{MODIFIERS}"
    r"(?P<kind>class|trait|object|def|val|var|type) (?P<name>.+?)(?:>: |: |[(\[]| = | extends |$)"
)


def _can_be_nested(folder: Path) -> bool:
    files = list(folder.rglob("*.*"))
    is_scala = all(file.suffix == ".scala" for file in files)
    return is_scala and not any("_root_" in file.read_text(encoding="utf-8") for file in files)


def _batches(cases: Sequence[Case]) -> dict[tuple[str, ...], dict[str, str]]:
    """The sources for each compiler and its options."""
    batches: dict[tuple[str, ...], dict[str, str]] = defaultdict(dict)
    for case, side in ((case, side) for case in cases for side in SIDES):
        folder = case.folder / side
        if not case.scala(side).startswith("3") or not _can_be_nested(folder):
            continue
        package = re.sub(r"\W", "_", f"{side}_{case.name}")
        for file in sorted(folder.rglob("*.scala")):
            text = f"package {package}\n{file.read_text(encoding='utf-8')}"
            batches[case.scala(side), *case.options][f"{package}/{file.relative_to(folder)}"] = text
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
            name = "<init>" if name.endswith(";init;") else name.replace("$lessinit$greater", "<init>")
            yield f"{owner}\t{access} {kind} {name}\n"
        elif " extends " in line:
            owner = name + "$" * (kind == "object")
            yield f"{owner}\t{kind}\n"


def _compile(jvm: Jvm, compiler: tuple[str, ...], sources: dict[str, str], folder: Path) -> Path:
    jar, work = folder / "extraction.jar", folder / "work"
    with locked(folder):
        if not jar.exists():
            write_tree(work, sources)
            scala, *options = compiler
            built = jvm.compile(scala, work, [], work / "out", *options, *FLAGS)
            require(built, f"the fixtures of Scala {scala} do not compile together")
            dumps = (file.read_text(encoding="utf-8") for file in sorted(work.rglob("*.inc")))
            listed = "".join(line for dump in dumps for line in _declarations(dump))
            entries = {k: v for k, v in read_tree(work / "out").items() if k.endswith(".tasty")}
            write_jar(jar, entries | {"declarations.tsv": listed.encode()})
            shutil.rmtree(work)
    return jar


def extract(jvm: Jvm, cases: Sequence[Case]) -> Iterator[tuple[str, Path]]:
    """Each compiler's version, and a cached jar of its TASTy and its `declarations.tsv`."""
    for compiler, sources in sorted(_batches(cases).items()):
        key = repr((compiler, sources)).encode() + Path(__file__).read_bytes()
        folder = CACHE / "extractions" / hashlib.sha256(key).hexdigest()[:12]
        yield compiler[0], _compile(jvm, compiler, sources, folder)
