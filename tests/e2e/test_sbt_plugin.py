"""The plugin under real sbt, on a two-module build for Scala 2.13 and 3."""

import os
import shutil
import subprocess
import threading
from collections.abc import Iterator
from pathlib import Path

import pytest

from harness.files import CACHE, ROOT, write_text
from harness.maven import resolve

LAUNCHER = "org.scala-sbt:sbt-launch:2.1.0"
SECONDS_ALLOWED = 900


def sbt_command(home: Path) -> list[str]:
    """sbt's own jars are cached; what the test publishes stays under `home`."""
    write_text(home / "repositories", "[repositories]\n  local\n  maven-central\n")
    properties = {
        "sbt.repository.config": home / "repositories",
        "sbt.override.build.repos": "true",
        "sbt.ivy.home": home / "ivy",
        "sbt.global.base": CACHE / "sbt",
        "sbt.boot.directory": CACHE / "sbt" / "boot",
        "sbt.server.autostart": "false",
        "sbt.supershell": "false",
        "sbt.color": "false",
    }
    flags = ["-Xss4m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]
    flags += (f"-D{name}={value}" for name, value in properties.items())
    return ["java", *flags, "-jar", resolve(LAUNCHER)[0]]


class SbtShell:
    """Hands commands to the build's `serve` loop, through a named pipe."""

    def __init__(self, process: subprocess.Popen[str], folder: Path) -> None:
        self.process, self.folder = process, folder
        self._output_until_ready()

    def _output_until_ready(self) -> str:
        output = ""
        while "<<ready>>" not in (line := self.process.stdout.readline()):
            assert line, f"sbt ended:\n{output}"
            output += line
        return output

    def _type(self, command: str) -> str:
        (self.folder / "commands").write_text(command)
        return self._output_until_ready()

    def passes(self, command: str) -> str:
        output = self._type(command)
        assert "[error]" not in output, output
        return output

    def fails(self, command: str) -> str:
        output = self._type(command)
        assert "[error] Total time" in output, output
        return output

    def remove_lines(self, file: str, word: str) -> None:
        lines = (self.folder / file).read_text().splitlines(keepends=True)
        write_text(self.folder / file, "".join(line for line in lines if word not in line))


@pytest.fixture
def sbt(tmp_path: Path, on_path: dict[str, str]) -> Iterator[SbtShell]:
    command = sbt_command(tmp_path)
    plugin = shutil.copytree(ROOT / "sbt-plugin", tmp_path / "plugin")
    options = {"stdin": subprocess.DEVNULL, "timeout": SECONDS_ALLOWED, "check": True}
    subprocess.run([*command, "publishLocal"], cwd=plugin, **options)

    build = shutil.copytree(Path(__file__).with_name("sbt-build"), tmp_path / "my build")
    os.mkfifo(build / "commands")
    with subprocess.Popen(
        [*command, "serve"],
        cwd=build,
        env=on_path,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ) as process:
        watchdog = threading.Timer(SECONDS_ALLOWED, process.kill)
        watchdog.start()
        try:
            yield SbtShell(process, build)
        finally:
            watchdog.cancel()
            process.kill()


def test_publish_break_fail_accept_pass(sbt: SbtShell) -> None:
    assert "core has no release to check against" in sbt.fails("compatCheck")
    sbt.passes("set ThisBuild / compatCheckFirstRelease := true")
    assert "this is its first release" in sbt.passes("compatCheck")
    sbt.passes("+publishLocal")

    # One module names its baseline our way, the other MiMa's.
    sbt.passes(
        'set Seq(ThisBuild / version := "1.1.0",'
        ' core / compatCheckPreviousVersions := Set("1.0.0"),'
        ' extra / mimaPreviousArtifacts := Set("example" %% "extra" % "1.0.0"))'
    )
    assert "first release" not in sbt.passes("+compatCheck")

    sbt.remove_lines("extra/src/main/scala/Square.scala", "side")
    assert "extra breaks the users of 1.0.0" in sbt.fails("compatCheck")
    write_text(
        sbt.folder / "extra/src/main/mima-filters/1.0.0.backwards.excludes",
        'ProblemFilters.exclude[DirectMissingMethodProblem]("shapes.Square.side")\n',
    )
    sbt.passes("compatCheck")

    sbt.remove_lines("core/src/main/scala/Shape.scala", "perimeter")
    for scala in ("3.3.7", "2.13.18"):
        report = sbt.fails(f"++{scala} compatCheck")
        assert "perimeter" in report
        assert "core breaks the users of 1.0.0" in report

    sbt.passes('set ThisBuild / version := "2.0.0"')
    sbt.passes("compatCheck")
    sbt.passes('set ThisBuild / version := "1.1.0"')
    sbt.passes("+compatCheckAccept")
    assert "shapes.Shape.perimeter" in (sbt.folder / "core/compat-check.yml").read_text()
    sbt.passes("+compatCheck")

    sbt.passes(
        'set Seq(core / compatCheckPreviousVersions := Set("0.9.0"),'
        ' extra / compatCheckBinary := "no-such-program")'
    )
    report = sbt.fails("compatCheck")
    assert "Cannot resolve the previous release" in report
    assert "or set compatCheckBinary" in report
