"""Baselines by coordinates, with stand-ins for `cs` and `mvn` that touch no network."""

import shlex
import shutil
from pathlib import Path
from subprocess import CompletedProcess

import pytest

from conftest import Example, Runner
from gate_reports import refusal
from harness.corpus import Jar
from harness.files import write_jar, write_tree
from input_jars import BASE, NEW_API, OLD_API, bare_machine, entries_of, publish


class Machine:
    def __init__(self, compat_check: Runner, home: Path) -> None:
        self.compat_check, self.home = compat_check, home
        self.cache, self.remote = home / ".m2/repository", home / "remote"
        (home / "bin").mkdir()
        (home / ".m2").mkdir()
        write_jar(home / "new.jar", OLD_API)

    def install(self, tool: str, script: str) -> None:
        program, record = self.home / "bin" / tool, shlex.quote(str(self.home / tool))
        program.write_text(f"#!/bin/sh\nprintf '%s\\n' \"$@\" > {record}\n{script}\n")
        program.chmod(0o755)

    def install_working_maven(self) -> None:
        copy = [str(shutil.which("cp")), "-R", f"{self.remote}/.", str(self.cache)]
        self.install("mvn", shlex.join(copy))

    def arguments_of(self, tool: str) -> list[str]:
        record = self.home / tool
        return record.read_text().splitlines() if record.exists() else []

    def check(self, *args: object) -> CompletedProcess[str]:
        return self.compat_check(*args, env=bare_machine(self.home) | {"PATH": f"{self.home}/bin"})


@pytest.fixture
def machine(compat_check: Runner, tmp_path: Path) -> Machine:
    return Machine(compat_check, tmp_path)


def test_the_caches_come_first(machine: Machine) -> None:
    publish(machine.cache, "lib", "1.0", OLD_API)
    machine.install("cs", "exit 1")
    assert machine.check("com.acme:lib:1.0", "new.jar").returncode == 0
    assert machine.arguments_of("cs") == []


def test_coursier_may_download_to_any_place(machine: Machine) -> None:
    write_jar(machine.home / "old.jar", OLD_API)
    jars = [
        publish(machine.remote, "lib-base", "1.0", BASE),
        publish(machine.remote, "lib", "1.1", NEW_API),
    ]
    machine.install("cs", "\n".join(shlex.join(["echo", str(jar)]) for jar in jars))
    done = machine.check("old.jar", "com.acme:lib:latest.release")
    assert done.returncode == 0
    assert machine.arguments_of("cs") == ["fetch", "com.acme:lib:latest.release"]
    assert "Downloading com.acme:lib:latest.release with cs" in done.stderr
    assert "com.acme:lib:1.1" in done.stdout


def test_maven_steps_in_when_coursier_fails(machine: Machine) -> None:
    publish(machine.remote, "lib", "1.0", OLD_API)
    machine.install("cs", "exit 1")
    machine.install_working_maven()
    assert machine.check("com.acme:lib:1.0", "new.jar").returncode == 0
    assert "-Dartifact=com.acme:lib:1.0" in machine.arguments_of("mvn")


def test_the_latest_release_is_the_repositorys(machine: Machine) -> None:
    publish(machine.cache, "lib", "9.0", OLD_API)
    module = publish(machine.remote, "lib", "1.2", OLD_API).parents[1]
    metadata = "<metadata><versioning><release>1.2</release></versioning></metadata>"
    (module / "maven-metadata-central.xml").write_text(metadata)
    machine.install_working_maven()
    assert "com.acme:lib:1.2" in machine.check("com.acme:lib:latest.release", "new.jar").stdout


def test_offline_the_latest_release_is_the_newest_cached(machine: Machine) -> None:
    for version in ("1.9", "1.10", "1.10-RC1", "2.0-SNAPSHOT"):
        publish(machine.cache, "lib", version, OLD_API)
    done = machine.check("com.acme:lib:latest.release", "new.jar", "--offline")
    assert done.returncode == 0
    assert "is taken to be 1.10, the newest in the local caches" in done.stderr


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("", "neither cs nor mvn"),
        ("echo '[ERROR] not found'; exit 1", "mvn exited with status 1: [ERROR] not found"),
        ("exit 0", "left no jar"),
    ],
)
def test_a_baseline_that_cannot_be_had(machine: Machine, script: str, cause: str) -> None:
    if script:
        machine.install("mvn", script)
    assert cause in refusal(machine.check("com.acme:lib:1.0", "new.jar"))


def test_nothing_runs_offline_or_for_malformed_coordinates(machine: Machine) -> None:
    machine.install("cs", "exit 0")
    assert "--offline" in refusal(machine.check("com.acme:lib:1.0", "new.jar", "--offline"))
    assert "group:artifact:version" in refusal(machine.check("com.acme:lib:1 0", "new.jar"))
    assert machine.arguments_of("cs") == []


def test_two_colons_take_the_scala_version_of_the_other_side(
    machine: Machine, example: Example, corpus: dict[str, Jar]
) -> None:
    scala_2 = next(jar.path for jar in corpus.values() if jar.scala == "2.12")
    for name, jar, suffix in [
        ("plain.jar", example.old, "_3"),
        ("plain.jar", scala_2, "_2.12"),
        ("lib_sjs1_3-2.0.jar", example.old, "_sjs1_3"),
    ]:
        write_jar(machine.home / name, entries_of(jar))
        assert f"com.acme:lib{suffix}:1.0" in refusal(machine.check("com.acme::lib:1.0", name))


def release_metadata(version: str) -> str:
    return f"<metadata><versioning><release>{version}</release></versioning></metadata>"


def install_locally(machine: Machine, version: str) -> None:
    """As `mvn install` does, with what the build under test has."""
    jar = publish(machine.cache, "lib", version, OLD_API)
    (jar.parent / "_remote.repositories").write_text(f"{jar.name}>=\n")
    (jar.parents[1] / "maven-metadata-local.xml").write_text(release_metadata(version))


def test_maven_does_not_make_a_local_install_the_latest_release(machine: Machine) -> None:
    install_locally(machine, "1.1")
    published = publish(machine.remote, "lib", "1.0", OLD_API)
    module = machine.cache / "com/acme/lib"
    (module / "maven-metadata-central.xml").write_text(release_metadata("1.0"))
    copy = shlex.join([str(shutil.which("cp")), "-R", str(published.parent), str(module)])
    machine.install("mvn", f'case "$*" in *:1.0*) {copy};; esac')
    for offline in ([], ["--offline"]):
        done = machine.check("com.acme:lib:latest.release", "new.jar", *offline)
        assert "com.acme:lib:1.0" in done.stdout


def test_nor_does_coursier(machine: Machine) -> None:
    local = machine.home / ".ivy2/local/com.acme/lib/1.1/jars/lib.jar"
    write_jar(local, OLD_API)
    published = publish(machine.remote, "lib", "1.0", OLD_API)
    machine.install("cs", f'case "$*" in *--no-default*) echo {published};; *) echo {local};; esac')
    assert "com.acme:lib:1.0" in machine.check("com.acme:lib:latest.release", "new.jar").stdout


def test_a_local_install_over_the_published_release(machine: Machine) -> None:
    install_locally(machine, "1.0")
    (machine.cache / "com/acme/lib/maven-metadata-central.xml").write_text(release_metadata("1.0"))
    machine.install("mvn", "exit 0")
    for version in ("1.0", "latest.release"):
        done = machine.check(f"com.acme:lib:{version}", "new.jar")
        assert "installed by a local build" in refusal(done)

    write_jar(machine.home / "lib-1.1.jar", OLD_API | BASE)
    assert "a local build installed" in machine.check("com.acme:lib:1.0", "lib-1.1.jar").stdout

    mirror = machine.home / ".cache/coursier/v1/https/repo.example"
    publish(mirror, "lib", "1.0", OLD_API | BASE)
    assert machine.check("com.acme:lib:1.0", "new.jar").returncode == 1


def test_a_failed_download_is_no_reason_to_guess_the_latest_release(machine: Machine) -> None:
    publish(machine.cache, "lib", "0.9", OLD_API)
    machine.install("mvn", "exit 1")
    assert "--offline" in refusal(machine.check("com.acme:lib:latest.release", "new.jar"))


@pytest.mark.parametrize(("tool", "alone"), [("cs", "--intransitive"), ("mvn", "transitive=false")])
def test_a_dependency_that_cannot_be_had_does_not_fail_a_baseline(
    machine: Machine, tool: str, alone: str
) -> None:
    publish(machine.remote, "lib", "1.0", OLD_API)
    copy = shlex.join([str(shutil.which("cp")), "-R", f"{machine.remote}/.", str(machine.cache)])
    machine.install(tool, f'case "$*" in *{alone}*) {copy};; *) echo Error: dep; exit 1;; esac')
    done = machine.check("com.acme:lib:1.0", "new.jar")
    assert done.returncode == 0
    assert "without some of its dependencies" in done.stderr


def test_a_relocated_baseline(machine: Machine) -> None:
    publish(machine.cache, "lib", "1.0", OLD_API)
    moved = "<distributionManagement><relocation><artifactId>lib</artifactId></relocation>"
    pom = f"<project>{moved}</distributionManagement></project>"
    publish(machine.cache, "former", "1.0", {}, pom).unlink()
    assert "com.acme:lib:1.0" in machine.check("com.acme:former:1.0", "new.jar").stdout


def test_three_colons_take_the_full_scala_version(machine: Machine, example: Example) -> None:
    assert "com.acme:lib_3.3." in refusal(machine.check("com.acme:::lib:1.0", example.new))
    assert "full Scala version" in refusal(machine.check("com.acme:::lib:1.0", "new.jar"))


SETTINGS_XML = "<settings><localRepository>${user.home}/here</localRepository></settings>"
MIRROR = "https/repo.example/maven2"


@pytest.mark.parametrize(
    ("setting", "text", "place"),
    [
        ("MAVEN_OPTS", "-Dmaven.repo.local=no\n\t-Dmaven.repo.local='a b'\n", "a b"),
        ("MAVEN_ARGS", "-B --define maven.repo.local=here", "here"),
        ("MAVEN_ARGS", "--settings=mine.xml", "here"),
        ("JAVA_TOOL_OPTIONS", "-Duser.home=other", "other/.m2/repository"),
        (".mvn/maven.config", "-Dmaven.repo.local=here\n# -Dmaven.repo.local=no\n", "here"),
        (".mvn/maven.config", "-s\nmine.xml\n", "here"),
        (".mvn/jvm.config", "-Dmaven.repo.local=here", "here"),
        ("SBT_OPTS", "-Dsbt.coursier.home=here", f"here/cache/{MIRROR}"),
        ("JAVA_OPTS", "-Dcoursier.cache=here", f"here/{MIRROR}"),
        (".sbtopts", "-J-Dsbt.coursier.home=here", f"here/cache/{MIRROR}"),
        (".jvmopts", "-Dsbt.coursier.home=here", f"here/cache/{MIRROR}"),
        ("COURSIER_CACHE", "here", f"here/{MIRROR}"),
    ],
)
def test_a_cache_is_where_its_tool_was_told(
    machine: Machine, setting: str, text: str, place: str
) -> None:
    publish(machine.home / place, "lib", "1.0", OLD_API)
    is_file = setting.startswith(".")
    write_tree(machine.home, {"mine.xml": SETTINGS_XML} | ({setting: text} if is_file else {}))
    env = bare_machine(machine.home) | ({} if is_file else {setting: text})
    assert machine.compat_check("com.acme:lib:1.0", "new.jar", env=env).returncode == 0


def test_coursier_is_given_a_relative_cache_in_full(machine: Machine) -> None:
    machine.install("cs", 'echo "Error: $COURSIER_CACHE"; exit 1')
    env = bare_machine(machine.home) | {"PATH": f"{machine.home}/bin", "COURSIER_CACHE": "here"}
    done = machine.compat_check("com.acme:lib:1.0", "new.jar", env=env)
    assert f"Error: {machine.home.resolve()}/here" in refusal(done)
