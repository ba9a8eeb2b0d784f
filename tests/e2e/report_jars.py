"""Jars made to order for the report tests, with names that no compiler would take."""

import struct
from collections.abc import Iterable, Mapping
from pathlib import Path

from harness.files import write_jar

# A field's name may hold anything but . ; [ and /
AWKWARD_NAMES = [
    "<img src=x onerror=alert(1)>",
    "<!--",
    "&amp;",
    "a|b",
    "100%0A",
    "::error::x",
    "\"double\" 'single'",
    "```",
    "**bold** _slanted_",
    "]]>",
    "back\\slash",
]
AWKWARD_REASON = "</script><b>bold</b> & [link](x) `code` | 100% @someone"


def class_file(name: str, fields: Iterable[str]) -> bytes:
    """A public Java class with a public int field of each name."""

    def text(value: str) -> bytes:
        return struct.pack(">BH", 1, len(value.encode())) + value.encode()

    pool = [text(name), b"\7\0\1", text("java/lang/Object"), b"\7\0\3", text("I")]
    members = []
    for field in fields:
        pool.append(text(field))
        members.append(struct.pack(">4H", 0x01, len(pool), 5, 0))
    return b"".join(
        [
            struct.pack(">I3H", 0xCAFEBABE, 0, 52, len(pool) + 1),
            *pool,
            struct.pack(">5H", 0x21, 2, 4, 0, len(members)),
            *members,
            struct.pack(">2H", 0, 0),
        ]
    )


def pair_losing_fields(folder: Path, lost: Mapping[str, Iterable[str]]) -> tuple[Path, Path]:
    """An old jar and a new one, in which each class has lost the fields listed for it."""
    old, new = folder / "lib-1.0.0.jar", folder / "lib-1.1.0.jar"
    write_jar(old, {f"{name}.class": class_file(name, lost[name]) for name in lost})
    write_jar(new, {f"{name}.class": class_file(name, []) for name in lost})
    return old, new


def awkward_arguments(folder: Path) -> list[object]:
    """For a run that reports every awkward name, and exempts one finding for an awkward reason."""
    exemptions = folder / "awkward.yml"
    exemptions.write_text(f"exemptions:\n  - symbol: lib.B.gone\n    reason: '{AWKWARD_REASON}'\n")
    jars = pair_losing_fields(folder, {"lib/A": AWKWARD_NAMES, "lib/B": ["gone"]})
    return [*jars, "--exemptions", exemptions]
