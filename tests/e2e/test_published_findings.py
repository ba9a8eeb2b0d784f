"""Each kind of finding on three published pairs is proved by a client that really breaks."""

from pathlib import Path
from typing import NamedTuple

import pytest

from harness.corpus import Jar
from harness.files import write_tree
from harness.jvm import Jvm
from harness.product import report

CATS = ("org.typelevel:cats-core_3", "2.12.0", "2.13.0")
EFFECT = ("org.typelevel:cats-effect_3", "3.5.7", "3.6.0")
CIRCE = ("io.circe:circe-core_3", "0.14.10", "0.14.15")


class Proof(NamedTuple):
    pair: tuple[str, str, str]
    rule: str
    level: str
    client: str


PROOFS = [
    Proof(
        CATS,
        "parameter-renamed",
        "source",
        "cats.syntax.all.catsSyntaxTuple2Semigroupal(t2 = (Option(1), Option(2)))",
    ),
    Proof(
        EFFECT,
        "parameter-renamed",
        "source",
        "cats.effect.IO.parSequenceN(1)(tma = List(cats.effect.IO.unit))",
    ),
    Proof(
        EFFECT,
        "type-parameters-changed",
        "tasty",
        "def pool = cats.effect.unsafe.IORuntime.createWorkStealingComputeThreadPool(1)._1",
    ),
    Proof(
        EFFECT,
        "default-removed",
        "source",
        "val made: (Any, () => Unit) =\n"
        "  cats.effect.unsafe.IORuntime.createWorkStealingComputeThreadPool(threads = 1)",
    ),
    Proof(
        CIRCE,
        "inline-accessor-lost",
        "binary",
        "enum Color { case Red }\n"
        "given io.circe.derivation.Configuration = io.circe.derivation.Configuration.default\n"
        "io.circe.derivation.ConfiguredEnumDecoder.derived[Color]",
    ),
]


def sides(corpus: dict[str, Jar], pair: tuple[str, str, str]) -> list[list[str]]:
    module, *versions = pair
    return [list(corpus[f"{module}:{version}"].classpath) for version in versions]


@pytest.mark.parametrize("pair", [CATS, EFFECT, CIRCE], ids=lambda pair: pair[0])
def test_every_kind_has_a_proof(corpus: dict[str, Jar], pair: tuple[str, str, str]) -> None:
    """What fails the gate has a proof, and what has a proof is at least an unlikely break."""
    found = report(*sides(corpus, pair))
    proofs = [proof for proof in PROOFS if proof.pair == pair]
    assert {finding["rule"] for finding in found["findings"]} <= {proof.rule for proof in proofs}
    findings = [*found["findings"], *found["unlikely"]]
    for proof in proofs:
        assert any(f["rule"] == proof.rule and proof.level in f["levels"] for f in findings)


@pytest.mark.parametrize("proof", PROOFS, ids=lambda proof: f"{proof.pair[0]}-{proof.rule}")
def test_the_client_breaks(corpus: dict[str, Jar], jvm: Jvm, tmp_path: Path, proof: Proof) -> None:
    old, new = sides(corpus, proof.pair)
    sources, classes = tmp_path / "src", tmp_path / "classes"
    source = f"object Client {{\ndef main(args: Array[String]): Unit = {{\n{proof.client}\n}}\n}}"
    write_tree(sources, {"Client.scala": source})
    built = jvm.compile("3.3", sources, old, classes)
    assert built.ok, built.output

    def holds(side: list[str]) -> bool:
        if proof.level == "binary":
            return "LINKAGE" not in jvm.run("3.3", [classes, *side], "Client").output
        if proof.level == "source":
            return jvm.compile("3.3", sources, side, tmp_path / "again").ok
        retype = ["-d", tmp_path, "-from-tasty", "-Ycheck:readTasty", classes / "Client.tasty"]
        return jvm.scalac("3.3", [*side, classes], *retype).ok

    assert holds(old)
    assert not holds(new)
