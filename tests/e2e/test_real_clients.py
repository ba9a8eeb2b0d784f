"""Published jars as clients: whatever stops linking for them must be covered by a finding."""

import re
import subprocess
import zipfile
from pathlib import Path
from typing import NamedTuple

import pytest

from harness.maven import resolve
from harness.product import Json, report

OPERATORS = {
    "tilde": "~", "eq": "=", "less": "<", "greater": ">", "bang": "!", "hash": "#",
    "percent": "%", "up": "^", "amp": "&", "bar": "|", "times": "*", "div": "/", "plus": "+",
    "minus": "-", "colon": ":", "bslash": "\\", "qmark": "?", "at": "@",
}  # fmt: skip


class Upgrade(NamedTuple):
    client: str
    library: str  # `group:artifact`; the old release is the one that the client was built against
    new_version: str
    breaks: bool


UPGRADES = [
    Upgrade("com.lihaoyi:upickle_3:3.3.1", "com.lihaoyi:ujson_3", "4.0.2", True),
    Upgrade("com.lihaoyi:upickle_3:3.3.1", "com.lihaoyi:upickle-core_3", "4.0.2", True),
    Upgrade("com.lihaoyi:upickle_3:3.3.1", "com.lihaoyi:upickle-implicits_3", "4.0.2", True),
    Upgrade(
        "org.scala-lang:scala3-compiler_3:3.3.7", "org.scala-lang:scala3-library_3", "3.7.4", True
    ),
    Upgrade(
        "org.scala-lang:scala3-compiler_3:3.3.7", "org.scala-lang:tasty-core_3", "3.9.0", False
    ),
    Upgrade("com.typesafe:mima-core_2.12:1.1.6", "org.scala-lang:scala-library", "2.13.18", True),
    Upgrade("org.typelevel:cats-core_2.13:2.12.0", "org.scala-lang:scala-library", "3.10.0", False),
    Upgrade("org.typelevel:cats-effect_3:3.5.7", "org.typelevel:cats-core_3", "2.13.0", False),
    # Going back in time removes far more than any upgrade does.
    Upgrade("io.circe:circe-core_3:0.14.15", "org.typelevel:cats-core_3", "2.6.1", True),
]


class BrokenReference(NamedTuple):
    client: str
    owner: str
    declarer: str
    member: str  # empty for a reference to the class
    descriptor: str


def decoded(name: str) -> str:
    return re.sub(rf"\$({'|'.join(OPERATORS)})", lambda code: OPERATORS[code[1]], name)


def names_for(reference: BrokenReference) -> set[tuple[str, str]]:
    """The aliases of which a finding must have one: on the member, or on a class that holds it."""
    classes = (reference.owner, reference.declarer)
    member = "this" if reference.member == "<init>" else decoded(reference.member)
    kinds = ("MissingClassProblem", "IncompatibleTemplateDefProblem")
    names = {(kind, name) for kind in kinds for name in classes}
    for name in classes:
        owner = decoded(name.removesuffix("$")).replace("$", "#")
        # The static twin `m$` of a trait's method goes by the method's name.
        names |= {
            ("member", f"{owner}.{member}"),
            ("member", f"{owner}.{member.removesuffix('$')}"),
        }
    return names


def aliases_of(findings: list[Json]) -> set[tuple[str, str]]:
    aliases = [a for finding in findings for a in finding["aliases"] if a["tool"] == "mima"]
    return {(kind, alias["name"]) for alias in aliases for kind in (alias["kind"], "member")}


def packages_of(jar: str) -> set[str]:
    with zipfile.ZipFile(jar) as archive:
        files = [Path(name) for name in archive.namelist() if name.endswith(".class")]
    return {".".join(file.parent.parts) for file in files}


@pytest.fixture(scope="module")
def resolver(tmp_path_factory: pytest.TempPathFactory) -> Path:
    classes = tmp_path_factory.mktemp("resolver")
    subprocess.run(
        ["javac", "-d", classes, Path(__file__).with_name("References.java")], check=True
    )
    return classes


@pytest.mark.parametrize(
    "upgrade", UPGRADES, ids=lambda u: f"{u.client.split(':')[1]}-on-{u.library.split(':')[1]}"
)
def test_every_broken_reference_is_covered(upgrade: Upgrade, resolver: Path) -> None:
    client, *dependencies = resolve(upgrade.client)
    artifact = upgrade.library.split(":")[1]
    old_jar = next(jar for jar in dependencies if Path(jar).parent.parent.name == artifact)
    old = [old_jar, *(jar for jar in dependencies if jar != old_jar)]
    new = resolve(f"{upgrade.library}:{upgrade.new_version}")

    # Only the library changes: its own dependencies come from the client first.
    paths = [":".join(old), ":".join([new[0], *old[1:], *new[1:]])]
    java = ["java", "-XX:TieredStopAtLevel=1", "-cp", str(resolver), "References"]
    linked, *lines = subprocess.check_output([*java, client, *paths], text=True).splitlines()
    broken = [BrokenReference(*line.split("\t")) for line in lines]
    assert int(linked) > 0
    assert bool(broken) == upgrade.breaks

    covered = aliases_of(report(old, paths[1].split(":"), "--level", "binary")["findings"])
    own_packages = packages_of(old_jar)
    uncovered = {
        reference[1:]
        for reference in broken
        if reference.client.rpartition(".")[0] not in own_packages
        and not names_for(reference) & covered
    }
    print(f"{linked} references, {len(broken)} broken")
    assert not uncovered
