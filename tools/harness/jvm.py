"""Warm Scala and Java compilers, and a JVM to run what they make."""

import base64
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from harness.files import JAVA_SOURCES
from harness.maven import compiler, library

ClassPath = Sequence[str | Path]

# The quick compiler alone: no job here lasts long enough to repay the optimising one.
JVM_FLAGS = (
    "-Xss16m",
    "-Xms512m",
    "-Xmx3g",
    "-XX:+UseSerialGC",
    "-XX:TieredStopAtLevel=1",
    "-XX:ReservedCodeCacheSize=512m",
)


class Outcome(NamedTuple):
    ok: bool
    output: str


def joined(classpath: ClassPath) -> str:
    return ":".join(map(str, classpath))


class Jvm:
    """One Worker.java process, started by the first request and ended by leaving `with`."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[str] | None = None

    def __enter__(self) -> "Jvm":
        return self

    def __exit__(self, *_: object) -> None:
        if self._process:
            self._process.kill()
            self._process.communicate()

    def _ask(self, *words: object) -> Outcome:
        self._process = self._process or subprocess.Popen(
            ["java", *JVM_FLAGS, JAVA_SOURCES / "Worker.java"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )
        assert self._process.stdin and self._process.stdout
        print(*words, sep="\t", file=self._process.stdin, flush=True)
        reply = self._process.stdout.readline()
        if not reply:
            raise ChildProcessError(f"the JVM ended during a `{words[0]}` request")
        status, text = reply.split("\t")
        return Outcome(status == "ok", base64.b64decode(text).decode(errors="replace"))

    def scalac(self, scala: str, classpath: ClassPath, *args: object) -> Outcome:
        verb, flags = ("scala2", []) if scala.startswith("2") else ("scala3", ["-color:never"])
        path = joined([*classpath, *library(scala)])
        return self._ask(verb, joined(compiler(scala)), "-classpath", path, *flags, *args)

    def compile(
        self, scala: str, sources: Path, classpath: ClassPath, out: Path, *options: str
    ) -> Outcome:
        """Compiles every Scala and Java file under `sources`."""
        out.mkdir(parents=True, exist_ok=True)
        scalas, javas = sorted(sources.rglob("*.scala")), sorted(sources.rglob("*.java"))
        outcome = Outcome(True, "")
        if scalas:
            outcome = self.scalac(scala, classpath, "-d", out, *options, *scalas, *javas)
        if javas and outcome.ok:
            path = joined([out, *classpath, *library(scala)])
            outcome = self._ask("javac", "-", "-cp", path, "-d", out, *javas)
        return outcome

    def run(self, scala: str, classpath: ClassPath, main: str) -> Outcome:
        return self._ask("run", joined(library(scala)), joined(classpath), main)
