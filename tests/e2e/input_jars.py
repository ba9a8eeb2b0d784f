"""Jars for the tests of inputs and dependencies."""

import io
import struct
import warnings
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from harness.files import write_jar
from report_jars import class_file

Entries = Mapping[str, bytes]


def entries_of(jar: Path | str) -> dict[str, bytes]:
    with zipfile.ZipFile(jar) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(
    entries: Entries | Iterable[tuple[str, bytes]],
    method: int = zipfile.ZIP_DEFLATED,
    comment: bytes = b"",
    stream: io.BytesIO | None = None,
) -> bytes:
    stream = stream or io.BytesIO()
    with warnings.catch_warnings(), zipfile.ZipFile(stream, "w", method) as archive:
        warnings.simplefilter("ignore")  # of duplicate names
        archive.comment = comment
        for name, content in entries.items() if isinstance(entries, Mapping) else entries:
            archive.writestr(name, content)
    return stream.getvalue()


def subclass_file(name: str, parent: str, fields: Iterable[str]) -> bytes:
    def text(value: str) -> bytes:
        return struct.pack(">H", len(value)) + value.encode()

    return class_file(name, fields).replace(text("java/lang/Object"), text(parent))


# A field moves from lib.Api up to dep.Base: compatible, but only the dependency shows that.
OLD_API = {"lib/Api.class": subclass_file("lib/Api", "dep/Base", ["size"])}
NEW_API = {"lib/Api.class": subclass_file("lib/Api", "dep/Base", [])}
BASE = {"dep/Base.class": class_file("dep/Base", ["size"])}
POM_NEEDING_BASE = """<project><dependencies><dependency>
<groupId>com.acme</groupId><artifactId>base</artifactId><version>1.0</version>
</dependency></dependencies></project>"""


def publish(repository: Path, artifact: str, version: str, entries: Entries, pom: str = "") -> Path:
    """Puts a release of the group com.acme where Maven would."""
    jar = repository / "com/acme" / artifact / version / f"{artifact}-{version}.jar"
    write_jar(jar, entries)
    jar.with_suffix(".pom").write_text(pom or "<project/>")
    return jar


def bare_machine(home: Path) -> dict[str, str]:
    """An environment with no JDK, no programs, and no caches but those under `home`."""
    unset = "PATH JAVA_HOME MAVEN_OPTS MAVEN_ARGS SBT_OPTS COURSIER_CACHE XDG_CACHE_HOME"
    return dict.fromkeys(unset.split(), "") | {"HOME": str(home)}
