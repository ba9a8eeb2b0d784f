"""One sbt session on sbt-build/, whose modules have two build definitions."""

import os
import re
import subprocess
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from build_tools import SECONDS_ALLOWED, lay_out, shown, without_the_program

TEMPLATE = Path(__file__).with_name("sbt-build")
USUAL_SCALA = "2.13.18"


def define_build(definition: str, folder: Path) -> None:
    """Adds the manual's one line to a build."""
    lay_out(TEMPLATE / definition, folder)
    with (folder / "project" / "plugins.sbt").open("a") as plugins:
        plugins.write(shown("scala", "addSbtPlugin"))


class SbtShell:
    """Hands commands to the build's `serve` loop, through a named pipe."""

    def __init__(self, process: subprocess.Popen[str], folder: Path, definition: str) -> None:
        self.process, self.folder, self.definition = process, folder, definition
        self.has_own_settings, self.scala = False, USUAL_SCALA
        self._output_until_ready()

    def _output_until_ready(self) -> str:
        output = ""
        while "<<ready>>" not in (line := self.process.stdout.readline()):
            assert line, f"sbt ended:\n{output}"
            output += line
        return output

    def run(self, command: str) -> str:
        (self.folder / "commands").write_text(command)
        return self._output_until_ready()

    def passes(self, command: str) -> str:
        output = self.run(command)
        assert "[error]" not in output, output
        return output

    def fails(self, command: str) -> str:
        output = self.run(command)
        assert "[error] Total time" in output, output
        assert "\tat " not in output, output
        return output

    def failing_modules(self, command: str) -> set[str]:
        output = self.run(command)
        modules = set(re.findall(r"^\[error\] \((\w+) / ", output, re.M))
        assert bool(modules) == ("[error]" in output), output
        return modules

    def set(self, *settings: str) -> None:
        self.has_own_settings = True
        self.passes(f"set Seq({', '.join(settings)})")

    def use_scala(self, version: str) -> None:
        self.passes(f"++{version}")
        self.scala = version

    def edit(self, *edits: str) -> None:
        lay_out(TEMPLATE / "modules", self.folder, *edits)

    def start_afresh(self, definition: str) -> None:
        self.edit()
        for file in [*self.folder.glob("compat-check*.yml"), *self.folder.glob("*/*.yml")]:
            file.unlink()
        if self.scala != USUAL_SCALA:
            self.use_scala(USUAL_SCALA)
        if self.has_own_settings:
            self.passes("session clear-all")
        if definition != self.definition:
            define_build(definition, self.folder)
            self.passes("reload")
        self.definition, self.has_own_settings = definition, False


@contextmanager
def sbt_shell(command: list[str], folder: Path, definition: str) -> Iterator[SbtShell]:
    lay_out(TEMPLATE / "modules", folder)
    define_build(definition, folder)
    os.mkfifo(folder / "commands")
    with subprocess.Popen(
        [*command, "serve"],
        cwd=folder,
        env=without_the_program(),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ) as process:
        watchdog = threading.Timer(SECONDS_ALLOWED, process.kill)
        watchdog.start()
        try:
            yield SbtShell(process, folder, definition)
        finally:
            watchdog.cancel()
            process.kill()
