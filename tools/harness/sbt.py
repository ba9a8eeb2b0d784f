"""Starts sbt from its launcher, so that it need not be installed."""

from collections.abc import Sequence
from pathlib import Path

from harness.files import CACHE, write_text
from harness.maven import resolve

LAUNCHER = "org.scala-sbt:sbt-launch:2.1.0"
# These JVMs are done before the optimising compiler would pay.
QUICK_JVM = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]


def sbt_command(home: Path, repositories: Sequence[str] = ()) -> list[str]:
    """sbt's own jars are cached; what it publishes locally stays in `home`/ivy/local."""
    lines = ["[repositories]", "local", *repositories, "maven-central"]
    write_text(home / "repositories", "\n  ".join(lines) + "\n")
    properties = {
        "sbt.repository.config": home / "repositories",
        "sbt.ivy.home": home / "ivy",
        "sbt.global.base": CACHE / "sbt",
        "sbt.boot.directory": CACHE / "sbt" / "boot",
        "sbt.server.autostart": "false",
        "sbt.supershell": "false",
        "sbt.color": "false",
    }
    flags = [f"-D{name}={value}" for name, value in properties.items()]
    return ["java", "-Xss4m", *QUICK_JVM, *flags, "-jar", resolve(LAUNCHER)[0]]
