"""`links` on a large class path, and a jar of just the classes that it reads there."""

import struct
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from harness import product
from harness.files import CACHE, replacing
from harness.maven import resolve

APPLICATION = "org.apache.spark:spark-sql_2.13:4.3.0"


def command() -> list[str]:
    application, *dependencies = resolve(APPLICATION)
    return [product.BINARY, "links", application, "-cp", ":".join(dependencies)]


def _classes_read() -> dict[str, list[str]]:
    by_jar = defaultdict(list)
    for line in product.run([*command(), "--verbose"]).stderr.splitlines():
        if place := line.partition(" read: ")[2]:
            jar, _, name = place.rpartition(": ")
            by_jar[jar].append(f"{name}.class")
    return by_jar


def _packed_entries() -> Iterator[tuple[zipfile.ZipInfo, bytes]]:
    """Each as it lies in its jar, since another compressor would take another time to undo."""
    for jar, names in _classes_read().items():
        content = Path(jar).read_bytes()
        with zipfile.ZipFile(jar) as archive:
            for info in (archive.NameToInfo[name] for name in names if name in archive.NameToInfo):
                lengths = struct.unpack_from("<HH", content, info.header_offset + 26)
                start = info.header_offset + 30 + sum(lengths)
                yield info, content[start : start + info.compress_size]


def jar_of_classes_read() -> tuple[Path, int]:
    """A jar for inflate.c, whose entries have no names, and their number."""
    entries, records = bytearray(), []
    for info, packed in _packed_entries():
        sizes = (info.compress_type, 0, info.CRC, info.compress_size, info.file_size)
        records.append(struct.pack("<4s6xH4I14xI", b"PK\1\2", *sizes, len(entries)))
        entries += struct.pack("<4s4xH4I4x", b"PK\3\4", *sizes) + packed
    directory = b"".join(records)
    path = CACHE / "classes-that-links-reads.jar"
    with replacing(path) as part:
        end = struct.pack("<4s8xII2x", b"PK\5\6", len(directory), len(entries))
        part.write_bytes(entries + directory + end)
    return path, len(records)
