"""How dependencies and the JDK are given, found and missed."""

import shutil
from pathlib import Path

import pytest

from conftest import Runner
from gate_reports import refusal
from harness.files import write_jar
from input_jars import BASE, NEW_API, OLD_API, POM_NEEDING_BASE, bare_machine, publish
from report_jars import class_file


class Gate:
    """Checks a change that is compatible exactly when dep.Base is found, on a bare machine."""

    def __init__(self, compat_check: Runner, home: Path) -> None:
        self.compat_check, self.home = compat_check, home
        self.env = bare_machine(home)
        write_jar(home / "old.jar", OLD_API)
        write_jar(home / "new.jar", NEW_API)

    def said(self, *args: object, new: object = "new.jar") -> tuple[int, str]:
        done = self.compat_check("old.jar", new, *args, env=self.env)
        return done.returncode, done.stdout + done.stderr

    def passes(self, *args: object, new: object = "new.jar") -> bool:
        status, text = self.said(*args, new=new)
        assert status in (0, 1), text
        return status == 0


@pytest.fixture
def gate(compat_check: Runner, tmp_path: Path) -> Gate:
    return Gate(compat_check, tmp_path)


def test_with_no_jdk_and_no_cache_the_missing_class_is_named(gate: Gate) -> None:
    status, text = gate.said()
    assert status == 1
    assert "dep.Base" in text


@pytest.mark.parametrize("entry", ["libs/base.jar", "libs/*", "classes", "@lines", "@colons"])
def test_each_form_of_classpath_entry(gate: Gate, tmp_path: Path, entry: str) -> None:
    write_jar(tmp_path / "libs/base.jar", BASE)
    (tmp_path / "classes/dep").mkdir(parents=True)
    (tmp_path / "classes/dep/Base.class").write_bytes(BASE["dep/Base.class"])
    (tmp_path / "lines").write_text("# As Windows saves it\r\nlibs/*\r\n", encoding="utf-16")
    (tmp_path / "colons").write_text("libs:classes")
    assert gate.passes("--classpath", entry)


def test_what_a_classpath_lacks_is_named(gate: Gate) -> None:
    assert "gone.jar does not exist" in gate.said("--classpath", "gone.jar")[1]
    assert gate.said("--classpath", "@gone")[0] == 2


@pytest.mark.parametrize("place", ["beside", "inside", "cached", "in a snapshot"])
def test_a_pom_leads_to_the_caches(gate: Gate, tmp_path: Path, place: str) -> None:
    repository = tmp_path / ".m2/repository"
    base = publish(repository, "base", "1.0", BASE)
    new = "new.jar"
    if place == "inside":
        pom = {"META-INF/maven/com.acme/lib/pom.xml": POM_NEEDING_BASE.encode()}
        write_jar(tmp_path / new, NEW_API | pom)
    elif place == "cached":
        manifest = {"META-INF/MANIFEST.MF": b"Implementation-Vendor-Id: com.acme\n"}
        cached = publish(repository, "lib", "1.1", NEW_API | manifest, POM_NEEDING_BASE)
        new = shutil.copy(cached, tmp_path)
    else:
        (tmp_path / "new.pom").write_text(POM_NEEDING_BASE)
    if place == "in a snapshot":
        new = "saved.api"
        assert gate.compat_check("snapshot", "new.jar", "-o", new).returncode == 0
    status, text = gate.said("--verbose", new=new)
    assert status == 0
    assert f"found: com.acme:base:1.0 at {base}" in text


def test_a_jar_in_a_repository_finds_its_neighbours(gate: Gate, tmp_path: Path) -> None:
    own = "<project><groupId>com.acme</groupId><artifactId>lib</artifactId><version>1.1</version>"
    publish(tmp_path / "staging", "base", "1.0", BASE)
    pom = POM_NEEDING_BASE.replace("<project>", own)
    assert gate.passes(new=publish(tmp_path / "staging", "lib", "1.1", NEW_API, pom))


def test_an_explicit_classpath_wins(gate: Gate, tmp_path: Path) -> None:
    publish(tmp_path / ".m2/repository", "base", "1.0", BASE)
    (tmp_path / "new.pom").write_text(POM_NEEDING_BASE)
    write_jar(tmp_path / "other.jar", {"dep/Base.class": class_file("dep/Base", [])})
    assert not gate.passes("--classpath", "other.jar")


@pytest.mark.parametrize("damage", ["jar", "entry"])
def test_a_damaged_dependency_is_named(gate: Gate, tmp_path: Path, damage: str) -> None:
    write_jar(tmp_path / "base.jar", {"dep/Base.class": BASE["dep/Base.class"][:40]})
    if damage == "jar":
        (tmp_path / "base.jar").write_text("<html>502</html>")
    status, text = gate.said("--classpath", "base.jar", "--format", "json")
    assert status == 1
    assert '"confirmed": false' in text
    assert ("base.jar: it is an HTML page" if damage == "jar" else "base.jar: dep/Base") in text


def test_java_8_keeps_its_classes_in_a_jar(gate: Gate, tmp_path: Path) -> None:
    write_jar(tmp_path / "jdk8/jre/lib/rt.jar", BASE)
    assert gate.passes("--java-home", "jdk8")

    gate.env["JAVA_HOME"] = str(tmp_path / "jdk8")
    assert gate.passes()

    java = tmp_path / "jdk8/bin/java"
    java.parent.mkdir()
    java.touch(0o755)
    (tmp_path / "java").symlink_to(java)
    gate.env |= {"JAVA_HOME": "/stale", "PATH": str(tmp_path)}
    assert gate.passes()


def test_a_wrong_java_home_is_refused(gate: Gate) -> None:
    assert "is not a JDK" in refusal(gate.compat_check("old.jar", "new.jar", "--java-home", "."))
