"""`links` on whole class paths: what it blames, what it excuses, and what it refuses to read."""

import json
import subprocess
from pathlib import Path

import pytest

from conftest import Runner
from harness.files import read_tree, write_jar, write_tree
from harness.jvm import Jvm
from harness.maven import resolve
from harness.product import Json
from input_jars import entries_of, pom_needing, publish

SOURCES = {
    "codec1": "package codec; public class Codec { public static void pack() {} }",
    "codec2": "package codec; public class Codec { public static void pack(int level) {} }",
    "zstd": "package org.zstd; public class Zstd { public static void load() {} }",
    "store": """package store; public class Store {
        public static void save() { codec.Codec.pack(); org.zstd.Zstd.load(); } }""",
    "app": "package app; public class App { void run() { store.Store.save(); } }",
}
Classes = dict[str, dict[str, bytes]]
OPTIONAL, PROVIDED = "<optional>true</optional>", "<scope>provided</scope>"


@pytest.fixture(scope="module")
def classes(jvm: Jvm, tmp_path_factory: pytest.TempPathFactory) -> Classes:
    root = tmp_path_factory.mktemp("parts")
    for name, text in SOURCES.items():
        write_tree(root / "src" / name, {f"{name.rstrip('12').capitalize()}.java": text})
        path = [root / each for each in ("codec1", "zstd", "store")]
        outcome = jvm.compile("3.3", root / "src" / name, path, root / name)
        assert outcome.ok, outcome.output
    return {name: read_tree(root / name) for name in SOURCES}


class Repository:
    """The user's own, in which `app` needs `store`, and that needs `codec` 1 and `zstd`."""

    def __init__(self, home: Path, classes: Classes, run: Runner, zstd_is: str = "") -> None:
        self.run, self.home = run, home
        root = home / ".m2/repository"
        needs = pom_needing(("codec", "1.0"), ("zstd", "1.5", zstd_is))
        self.app = publish(root, "app", "1.0", classes["app"], pom_needing(("store", "3.9")))
        self.store = publish(root, "store", "3.9", classes["store"], needs)
        self.codec1 = publish(root, "codec", "1.0", classes["codec1"])
        self.codec2 = publish(root, "codec", "2.0", classes["codec2"])
        self.zstd = publish(root, "zstd", "1.5", classes["zstd"])

    def ask(self, *words: object) -> subprocess.CompletedProcess[str]:
        env = {"HOME": str(self.home), "MAVEN_OPTS": "", "COURSIER_CACHE": "", "XDG_CACHE_HOME": ""}
        return self.run("links", *words, "--offline", "--format", "json", env=env)

    def links(self, *jars: Path) -> Json:
        done = self.ask(self.app, "-cp", ":".join(map(str, jars)))
        report: Json = json.loads(done.stdout)
        assert done.returncode == bool(report["findings"])
        return report


@pytest.fixture
def repository(tmp_path: Path, classes: Classes, compat_check: Runner) -> Repository:
    return Repository(tmp_path, classes, compat_check)


def causes(report: Json) -> list[str]:
    return [finding["dependency_change"] for finding in report["findings"]]


def test_it_names_the_version_that_was_built_against(repository: Repository) -> None:
    report = repository.links(repository.store, repository.codec2, repository.zstd)
    assert causes(report) == ["store 3.9 was built against codec 1.0, and 2.0 is on the class path"]
    assert report["findings"][0]["used_by"] == [
        {
            "client": "store 3.9",
            "member": "store.Store.save",
            "use": "call",
            "file": "store/Store.java",
            "line": 2,
        }
    ]


def test_a_given_class_path_is_not_completed_from_the_caches(repository: Repository) -> None:
    report = repository.links(repository.store, repository.codec1)
    assert causes(report) == ["store 3.9 needs zstd 1.5, which is not on the class path"]


@pytest.mark.parametrize("zstd_is", [OPTIONAL, PROVIDED])
@pytest.mark.parametrize("is_cached", [True, False])
def test_an_absent_optional_dependency_is_a_note(
    zstd_is: str, is_cached: bool, tmp_path: Path, classes: Classes, compat_check: Runner
) -> None:
    repository = Repository(tmp_path, classes, compat_check, zstd_is)
    if not is_cached:
        repository.zstd.unlink()
        repository.codec1 = repository.codec1.rename(tmp_path / repository.codec1.name)
    report = repository.links(repository.store, repository.codec1)
    assert report["findings"] == []
    assert [hazard["rule"] for hazard in report["hazards"]] == ["optional-dependency-absent"]
    assert "dependency zstd 1.5" in report["hazards"][0]["message"]

    # It excuses nothing else: neither a dependency that is absent, nor one that lost a class.
    assert causes(repository.links(repository.store)) == [
        "store 3.9 needs codec 1.0, which is not on the class path"
    ]
    write_jar(repository.codec2, {"codec/Other.class": classes["codec2"]["codec/Codec.class"]})
    assert causes(repository.links(repository.store, repository.codec2)) == [
        "store 3.9 was built against codec 1.0, and 2.0 is on the class path"
    ]


def test_two_definitions_of_a_class(
    repository: Repository, tmp_path: Path, classes: Classes
) -> None:
    rest = (repository.store, repository.zstd)
    good_first = repository.links(*rest, repository.codec1, repository.codec2)
    assert good_first["findings"] == []
    assert [hazard["message"] for hazard in good_first["hazards"]] == [
        "codec 1.0 and codec 2.0 define 1 class differently"
    ]
    assert causes(repository.links(*rest, repository.codec2, repository.codec1)) == [
        "codec 2.0 hides classes of codec 1.0, which comes later on the class path"
    ]
    write_jar(tmp_path / "copy.jar", classes["codec1"])
    assert repository.links(*rest, repository.codec1, tmp_path / "copy.jar")["hazards"] == []


def test_coordinates_bring_their_dependencies(repository: Repository) -> None:
    assert repository.ask("com.acme:app:1.0").returncode == 0
    assert repository.ask("com.acme:app:1.0", "-cp", repository.codec2).returncode == 1
    repository.zstd.unlink()
    done = repository.ask("com.acme:app:1.0")
    assert done.returncode == 2
    assert "com.acme:zstd:1.5 is in no local cache" in done.stderr


def test_the_manifest_gives_the_class_path(repository: Repository, classes: Classes) -> None:
    jars = (repository.store, repository.codec2, repository.zstd)
    path = "\n  ".join(str(jar.relative_to(repository.home)) for jar in jars)
    manifest = {"META-INF/MANIFEST.MF": f"Manifest-Version: 1.0\nClass-Path: {path}\n".encode()}
    write_jar(repository.home / "main.jar", manifest | classes["app"])
    report = json.loads(repository.ask(repository.home / "main.jar").stdout)
    assert [finding["symbol"] for finding in report["findings"]] == ["codec.Codec.pack"]


def test_a_class_for_a_newer_java(repository: Repository, classes: Classes) -> None:
    ((name, content),) = classes["codec1"].items()
    write_jar(repository.codec1, {name: content[:6] + bytes([0, 244]) + content[8:]})
    report = repository.links(repository.store, repository.codec1, repository.zstd)
    assert [finding["message"] for finding in report["findings"]] == ["Codec needs Java 200"]


@pytest.mark.parametrize("part", ["app", "store"])
@pytest.mark.parametrize("damage", ["jar", "class", "code"])
def test_damage_is_an_error(
    part: str, damage: str, repository: Repository, classes: Classes
) -> None:
    jar = getattr(repository, part)
    ((name, content),) = classes[part].items()
    if damage == "jar":
        jar.write_bytes(jar.read_bytes()[:-30])
    else:
        call = content.rindex(b"\xb8\x00")
        bad_opcode = content[:call] + b"\xfd" + content[call + 1 :]
        write_jar(jar, {name: content[:-9] if damage == "class" else bad_opcode})
    done = repository.ask(
        repository.app, "-cp", f"{repository.store}:{repository.codec1}:{repository.zstd}"
    )
    assert (done.returncode, done.stdout) == (2, "")
    assert f"{jar}: " in done.stderr
    assert damage == "jar" or name in done.stderr


def test_nothing_to_check_is_no_pass(
    repository: Repository, compat_check: Runner, tmp_path: Path
) -> None:
    write_jar(tmp_path / "empty.jar", {"README": b""})
    assert compat_check("snapshot", repository.app, "-o", "app.api").returncode == 0
    write_jar(
        tmp_path / "boot.jar", {f"BOOT-INF/{n}": c for n, c in entries_of(repository.app).items()}
    )
    whys = {
        "empty.jar": "no classes",
        "app.api": "holds no code",
        "boot.jar": "BOOT-INF/app/App.class",
    }
    for application, why in whys.items():
        done = repository.ask(application, "-cp", repository.store)
        assert done.returncode == 2
        assert why in done.stderr
    no_jdk = compat_check("links", repository.app, env={"PATH": "", "JAVA_HOME": ""})
    assert no_jdk.returncode == 2
    assert "no JDK" in no_jdk.stderr


@pytest.mark.parametrize(
    ("application", "evicted_by"),
    [
        ("com.lihaoyi:upickle_3:3.3.1", "com.lihaoyi:ujson_3:4.0.2"),
        ("io.circe:circe-core_3:0.14.15", "org.typelevel:cats-core_3:2.6.1"),
    ],
)
def test_a_real_conflict_as_the_jvm_resolves_it(
    application: str, evicted_by: str, compat_check: Runner
) -> None:
    jar, *dependencies = resolve(application)
    winner = resolve(evicted_by)[0]
    loser = next(each for each in dependencies if Path(each).parents[1] == Path(winner).parents[1])
    others = [each for each in dependencies if each != loser]
    before, after = (":".join([first, *others]) for first in (loser, winner))
    assert compat_check("links", jar, "-cp", before).returncode == 0

    resolver = ["java", "-XX:TieredStopAtLevel=1", Path(__file__).with_name("References.java")]
    _, *lines = subprocess.check_output([*resolver, jar, before, after], text=True).splitlines()
    broken = [line.split("\t")[1:] for line in lines]
    missing_classes = {owner for owner, _, member, _ in broken if not member}
    by_jvm = missing_classes | {
        f"{owner}.{member}{'' if descriptor[0] == '(' else ':'}{descriptor}"
        for owner, _, member, descriptor in broken
        if owner not in missing_classes and descriptor != "abstract"
    }

    report = json.loads(compat_check("links", jar, "-cp", after, "--format", "json").stdout)
    label = " ".join(application.split(":")[1:])
    own = [each for each in report["findings"] if each["dependency_change"].startswith(label)]
    by_links = {each["notes"][0].partition(": ")[2] for each in own if "unresolved" in each["rule"]}
    assert by_links
    assert by_links <= by_jvm
    # A class has a forwarder to `m$` for each method `m` of its traits, which nothing need call.
    assert [each for each in by_jvm - by_links if "$(" not in each] == []
    assert all(
        each["dependency_change"].endswith(f"{evicted_by.split(':')[2]} is on the class path")
        for each in own
    )
