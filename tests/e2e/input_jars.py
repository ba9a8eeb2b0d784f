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


def pom_needing(*dependencies: tuple[str, ...]) -> str:
    """Each is an artifact of com.acme, its version, and perhaps more XML."""
    each = (
        f"<dependency><groupId>com.acme</groupId><artifactId>{artifact}</artifactId>"
        f"<version>{version}</version>{''.join(more)}</dependency>"
        for artifact, version, *more in dependencies
    )
    return f"<project><dependencies>{''.join(each)}</dependencies></project>"


def classes(spec: str) -> dict[str, bytes]:
    """Java classes in the package lib: a letter names a class, and those after it its fields."""
    return {f"lib/{each[0]}.class": class_file(f"lib/{each[0]}", each[1:]) for each in spec.split()}


def module_info(name: str, exports: list[str]) -> dict[str, bytes]:
    texts = ["module-info", "Module", name, *(each.replace(".", "/") for each in exports)]
    pool = [struct.pack(">BH", 1, len(text)) + text.encode() for text in texts]
    own_class, module, first_package = (len(texts) + n for n in (1, 2, 3))
    pool += [b"\7\0\1", b"\x13\0\3", *(struct.pack(">BH", 20, 4 + n) for n in range(len(exports)))]
    body = struct.pack(">5H", module, 0, 0, 0, len(exports))
    body += b"".join(struct.pack(">3H", first_package + n, 0, 0) for n in range(len(exports)))
    body += bytes(6)
    head = struct.pack(">I3H", 0xCAFEBABE, 0, 53, len(pool) + 1) + b"".join(pool)
    layout = struct.pack(">8HI", 0x8000, own_class, 0, 0, 0, 0, 1, 2, len(body))
    return {"module-info.class": head + layout + body}


def bare_machine(home: Path) -> dict[str, str]:
    """An environment with no JDK, no programs, and no caches but those under `home`."""
    unset = "PATH JAVA_HOME MAVEN_OPTS MAVEN_ARGS SBT_OPTS COURSIER_CACHE XDG_CACHE_HOME"
    unset += " JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS COURSIER_REPOSITORIES"
    return dict.fromkeys(unset.split(), "") | {"HOME": str(home)}
