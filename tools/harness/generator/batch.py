"""Compiles many independent sources in one compiler run, and tells their errors apart."""

import re
import shutil
from collections.abc import Mapping
from pathlib import Path

from harness.files import read_tree, write_text
from harness.jvm import ClassPath, Jvm

Errors = dict[int, str]  # Messages by line.
CRASH = 0  # The line under which a crash of the compiler is filed.

_ERROR = re.compile(r"^(?:-- .*Error: )?\S*/(\w+)/Source\.scala:(\d+):(?:\d+[ -]*$| error:)", re.M)


def _errors_by_unit(output: str) -> dict[str, Errors]:
    errors: dict[str, Errors] = {}
    parts = _ERROR.split(output)
    for tag, line, text in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
        lines = (row.strip(" |^") for row in text.splitlines() if not re.match(r"\d+ *\|", row))
        message = " ".join(row for row in lines if row and not row.startswith("def use"))
        errors.setdefault(tag, {}).setdefault(int(line), message[:300])
    return errors


class BatchCompiler:
    """Units are keyed by a tag, and the names of a unit's packages end in its tag."""

    def __init__(self, jvm: Jvm, scala: str, scratch: Path) -> None:
        self._jvm, self._scala, self._scratch = jvm, scala, scratch
        self._flags = ["-nowarn", "-language:implicitConversions"]
        if scala.startswith("2"):
            self._flags += ["-Xmaxerrs", "100000"]

    def attempt(
        self, units: Mapping[str, str], classpath: ClassPath, *flags: str
    ) -> dict[str, Errors]:
        """The errors of the first phase that has any. They hide those of later phases."""
        out = self._scratch / "classes"
        shutil.rmtree(out, ignore_errors=True)
        out.mkdir()
        files = [self._scratch / tag / "Source.scala" for tag in units]
        for file, source in zip(files, units.values(), strict=True):
            write_text(file, source)
        ok, output = self._jvm.scalac(
            self._scala, classpath, "-d", out, *self._flags, *flags, *files
        )
        if ok:
            return {}
        return _errors_by_unit(output) or self._find_crash(units, classpath, flags, output)

    def _find_crash(
        self, units: Mapping[str, str], classpath: ClassPath, flags: tuple[str, ...], output: str
    ) -> dict[str, Errors]:
        items = list(units.items())
        if len(items) > 1:
            for half in (items[: len(items) // 2], items[len(items) // 2 :]):
                if errors := self.attempt(dict(half), classpath, *flags):
                    return errors
        return {tag: {CRASH: output[:300]} for tag in units}

    def settle(
        self, units: Mapping[str, str], classpath: ClassPath, *flags: str
    ) -> dict[str, Errors]:
        """Sets failing units aside until the rest compile, and gives the errors of those."""
        failed: dict[str, Errors] = {}
        while rest := {tag: source for tag, source in units.items() if tag not in failed}:
            if not (errors := self.attempt(rest, classpath, *flags)):
                break
            failed |= errors
        return failed

    def output_of(self, package: str) -> dict[str, bytes]:
        """The jar entries of a package that the last, successful, run compiled."""
        files = read_tree(self._scratch / "classes" / package)
        return {f"{package}/{name}": content for name, content in files.items()}
