"""A release that moves to another version of a dependency moves its clients too."""

import json
import subprocess
from pathlib import Path

import pytest

from conftest import Runner
from harness.files import read_tree, write_jar, write_tree
from harness.jvm import Jvm
from harness.product import Json
from input_jars import pom_needing, publish

# The API returns Json, whose `meta` returns Meta, and takes a Visitor. Only a body uses Clock.
JSON = {
    "Json": """class Json { public String render() { return null; }
        public java.util.List<Meta> meta() { return null; } }""",
    "Meta": "class Meta { public int size; public void load() {} }",
    "Visitor": "interface Visitor { void on(); }",
    "Clock": "class Clock { public void tick() {} }",
}
VARIANTS = {
    "same": {},
    "direct": {"Json": JSON["Json"].replace("render", "show")},
    "indirect": {"Meta": JSON["Meta"].replace("int size", "long size")},
    "taken": {"Visitor": "interface Visitor { void on(); void off(); }"},
    "unseen": {"Clock": "class Clock {}"},
    "not-extended": {"Meta": f"final {JSON['Meta']}"},
    "source-only": {"Meta": JSON["Meta"].replace("load()", "load() throws Exception")},
}
API = """package lib; public class Api {
    public json.Json load() { new json.Clock(); return null; }
    public void walk(json.Visitor visitor) {} }"""
CLIENT = "class App { void run(lib.Api api) { api.load().meta().get(0).load(); } }"
Classes = dict[str, dict[str, bytes]]


@pytest.fixture(scope="module")
def classes(jvm: Jvm, tmp_path_factory: pytest.TempPathFactory) -> Classes:
    root = tmp_path_factory.mktemp("handed-out")
    trees = {
        variant: {
            f"{name}.java": f"package json; public {text}"
            for name, text in (JSON | changes).items()
        }
        for variant, changes in VARIANTS.items()
    }
    trees |= {"api": {"Api.java": API}, "client": {"App.java": CLIENT}}
    for name, files in trees.items():
        write_tree(root / "src" / name, files)
        outcome = jvm.compile(
            "3.3", root / "src" / name, [root / "same", root / "api"], root / name
        )
        assert outcome.ok, outcome.output
    return {name: read_tree(root / name) for name in trees}


class Releases:
    """Two releases of one API, of which the first depends on json 1.0."""

    def __init__(self, home: Path, classes: Classes, run: Runner) -> None:
        self.home, self.classes, self.run = home, classes, run
        self.root = home / ".m2/repository"
        publish(self.root, "json", "1.0", classes["same"])
        self.old = publish(self.root, "api", "1.0", classes["api"], pom_needing(("json", "1.0")))

    def publish_json(self, version: str, variant: str) -> Path:
        return publish(self.root, "json", version, self.classes[variant])

    def ask(self, needs: list[tuple[str, ...]], *more: object) -> subprocess.CompletedProcess[str]:
        new = publish(
            self.root, "api", "1.1", self.classes["api"] | {"NEW": b""}, pom_needing(*needs)
        )
        env = {"HOME": str(self.home), "MAVEN_OPTS": "", "COURSIER_CACHE": "", "XDG_CACHE_HOME": ""}
        return self.run(self.old, new, "--format", "json", *more, env=env)

    def report(self, needs: list[tuple[str, ...]], *more: object) -> Json:
        done = self.ask(needs, *more)
        report: Json = json.loads(done.stdout)
        assert done.returncode == bool(report["findings"]), done.stderr
        return report

    def moving_to(self, variant: str, *more: object) -> Json:
        self.publish_json("1.1", variant)
        return self.report([("json", "1.1")], *more)


@pytest.fixture
def releases(tmp_path: Path, classes: Classes, compat_check: Runner) -> Releases:
    return Releases(tmp_path, classes, compat_check)


def hazards(report: Json) -> list[tuple[str, str]]:
    assert report["findings"] == []
    return [(hazard["rule"], hazard["message"]) for hazard in report["hazards"]]


@pytest.mark.parametrize(
    ("variant", "symbol", "way"),
    [
        ("direct", "json.Json.render", "lib.Api.load returns json.Json."),
        (
            "indirect",
            "json.Meta.size",
            "lib.Api.load returns json.Json, whose meta returns json.Meta.",
        ),
        ("taken", "json.Visitor.off", "lib.Api.walk takes json.Visitor."),
    ],
)
def test_a_link_error_in_what_is_handed_out(
    variant: str, symbol: str, way: str, releases: Releases
) -> None:
    (finding,) = releases.moving_to(variant)["findings"]
    assert (finding["symbol"], finding["dependency_change"]) == (
        symbol,
        "json went from 1.0 to 1.1",
    )
    assert "binary" in finding["levels"]
    assert way in finding["notes"]


@pytest.mark.parametrize("variant", ["same", "unseen"])
def test_the_rest_of_the_dependency_does_not_count(variant: str, releases: Releases) -> None:
    assert hazards(releases.moving_to(variant)) == []


@pytest.mark.parametrize("variant", ["source-only", "not-extended"])
def test_lesser_breaks_are_one_hazard(variant: str, releases: Releases) -> None:
    assert hazards(releases.moving_to(variant)) == [
        (
            "dependency-changed",
            "json went from 1.0 to 1.1, with 1 lesser break in what the API hands out",
        )
    ]


def test_a_lesser_break_fails_for_a_client_that_it_hits(releases: Releases, tmp_path: Path) -> None:
    write_jar(tmp_path / "client.jar", releases.classes["client"])
    report = releases.moving_to("source-only", "--used-by", "client.jar")
    assert [finding["symbol"] for finding in report["findings"]] == ["json.Meta.load"]
    assert releases.moving_to("direct", "--used-by", "client.jar")["findings"] == []


def test_a_dropped_dependency(releases: Releases) -> None:
    assert hazards(releases.report([])) == [
        ("dependency-dropped", "json 1.0 is no longer a dependency")
    ]
    assert hazards(releases.report([("json", "1.0", "<scope>provided</scope>")])) == [
        ("dependency-dropped", "json 1.0 is now optional or provided")
    ]


def test_findings_and_hazards_can_be_exempted(releases: Releases) -> None:
    accepting = ("--fail-on-hazards", "--write-exemptions")
    assert len(releases.moving_to("direct", *accepting)["exempted"]) == 1
    (exempted,) = releases.report([], *accepting)["exempted"]
    assert exempted["symbol"] == "com.acme:json"


def test_a_renamed_dependency_is_compared(releases: Releases) -> None:
    publish(releases.root, "json-core", "2.0", releases.classes["direct"])
    (finding,) = releases.report([("json-core", "2.0")])["findings"]
    assert finding["dependency_change"] == "json 1.0 was replaced by json-core 2.0"


def test_a_step_that_cannot_be_looked_into_goes_by_its_numbers(releases: Releases) -> None:
    assert hazards(releases.report([("json", "1.7")])) == []
    assert hazards(releases.report([("json", "2.0")])) == [
        ("dependency-changed", "json went from 1.0 to 2.0, which early-semver calls incompatible")
    ]


@pytest.mark.parametrize("damage", ["jar", "class"])
def test_a_damaged_dependency_is_an_error(damage: str, releases: Releases) -> None:
    jar = releases.publish_json("1.1", "same")
    if damage == "jar":
        jar.write_bytes(jar.read_bytes()[:-30])
    else:
        write_jar(jar, releases.classes["same"] | {"json/Meta.class": b"\xca\xfe\xba\xbe"})
    done = releases.ask([("json", "1.1")])
    assert (done.returncode, done.stdout) == (2, "")
    assert f"{jar}: " in done.stderr
