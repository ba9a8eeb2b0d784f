"""The options that take code out of the API, or forbid extending it."""

from pathlib import Path

import pytest

from conftest import Example, Runner
from gate_reports import compile_sides, report_of, symbols
from harness.jvm import Jvm
from report_jars import pair_losing_fields

each_scala = pytest.mark.parametrize("scala", ["2.13", "3.3"])


@each_scala
def test_private_code_can_be_no_api_even_where_it_leaks(
    compat_check: Runner, jvm: Jvm, tmp_path: Path, scala: str
) -> None:
    inline = "inline" if scala == "3.3" else ""
    source = """package lib
      private[lib] class Cursor {{ {member} }}
      object Cursor {{ {member} }}
      private[lib] abstract class Base {{ {member} }}
      final class Table extends Base {{ def cursor: Cursor = new Cursor }}
      object Log {{ private[lib] def {helper} = 1; {inline} def level = {helper} }}
      {hidden} class Index
      class Row {{ {hidden} def size = 1 }}
      trait Plugin {{ {hook} }}"""
    old = source.format(member="def f = 1", helper="g", inline=inline, hidden="", hook="")
    new = source.format(
        member="", helper="h", inline=inline, hidden="private[lib]", hook="private[lib] def on: Int"
    )
    sides = compile_sides(jvm, scala, tmp_path, old, new)
    public = ["lib.Cursor.f", "lib.Index", "lib.Plugin.on", "lib.Row.size"]
    assert len(report_of(compat_check, *sides)["findings"]) >= len(public) + 2
    assert symbols(report_of(compat_check, *sides, "--exclude-private")["findings"]) == public


@each_scala
def test_an_annotation_can_forbid_extending_but_not_calling(
    compat_check: Runner, jvm: Jvm, tmp_path: Path, scala: str
) -> None:
    source = """package lib
      class Closed extends scala.annotation.StaticAnnotation
      @Closed trait Stage {{ def run = 1; {abstract}; {called} }}
      @Closed {final} class Graph
      @Closed trait Root {{ {abstract} }}
      trait Leaf extends Root
      class Node {{ @Closed {final} def id = 1 }}
      {marked} trait Later {{ def run: Int }}"""
    old = source.format(abstract="", called="def stop = 1", final="", marked="")
    new = source.format(abstract="def more: Int", called="", final="final", marked="@Closed")
    sides = compile_sides(jvm, scala, tmp_path, old, new)
    spared = {"lib.Stage.more", "lib.Graph", "lib.Node.id"}
    found = set(symbols(report_of(compat_check, *sides)["findings"]))
    assert found > spared | {"lib.Stage.stop"}
    report = report_of(compat_check, *sides, "--no-extend-annotation", "lib.Closed")
    assert set(symbols(report["findings"])) == found - spared
    flags = ["--no-extend-annotation=lib.Closed", "--exclude-annotation=lib.Closed"]
    assert compat_check(*sides, *flags).stderr == ""


@pytest.mark.parametrize(
    "flag", ["--exclude-annotation", "--no-extend-annotation", "--internal-package"]
)
def test_a_name_that_matches_nothing_gets_a_warning(
    compat_check: Runner, example: Example, flag: str
) -> None:
    done = compat_check(example.old, example.new, flag, "acm")
    assert done.returncode == 1
    assert f"warning: {flag} acm matches nothing" in done.stderr


def test_a_package_that_matches_gets_no_warning(compat_check: Runner, tmp_path: Path) -> None:
    jars = pair_losing_fields(tmp_path, {"lib/Api": [], "lib/impl/deep/Engine": ["f"]})
    done = compat_check(*jars, "--internal-package=lib.impl")
    assert (done.returncode, done.stderr) == (0, "")
