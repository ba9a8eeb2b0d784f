"""Has the real compiler and JVM confirm the example and the remedy that each rule prints.

The rule must fire on before -> after. Each level that it claims there must break the example's
client, or that of a fixture with no other finding. It must be quiet on before -> remedied, where
nothing may break.
"""

import argparse
import json
import re
import tempfile
from collections import defaultdict
from functools import cache
from pathlib import Path

from harness import pins, product
from harness.cases import Case, find_cases
from harness.files import write_tree
from harness.jvm import Jvm
from harness.oracle import BadCaseError, evidence, judge

_FILE_HEADING = re.compile(r"^// (\w+\.(?:java|scala))\n", re.M)

# The compiler skips these checks when it reads TASTy, so no client can prove that level.
UNCHECKED_IN_TASTY = {
    "bounds-changed",
    "class-kind-changed",
    "class-made-abstract",
    "class-made-final",
    "class-made-sealed",
    "new-parent-parameters",
    "no-longer-universal",
    "trait-class-parent-added",
}

SCALA_CLIENT = """package client
import lib._
class Uses {{
{}
}}
object Client {{ def main(args: Array[String]): Unit = new Uses }}
"""
JAVA_CLIENT = """package client;
import lib.*;
public class Client {{
  public static void main(String[] args) {{
{}
  }}
}}
"""


def read_rules() -> list[product.Json]:
    listed = json.loads(product.run([product.BINARY, "rules", "--format", "json"]).stdout)
    return list(listed["rules"])


def _library_files(source: str) -> dict[str, str]:
    parts = ["Lib.scala", *_FILE_HEADING.split(source)]
    return {
        name: f"package lib{';' if name.endswith('.java') else ''}\n{text}\n"
        for name, text in zip(parts[::2], parts[1::2], strict=True)
        if text.strip()
    }


def _client_files(statements: str) -> dict[str, str]:
    if statements.startswith("// Client.java"):
        return {"Client.java": JAVA_CLIENT.format(statements)}
    return {"Client.scala": SCALA_CLIENT.format(statements)}


def _write_case(folder: Path, example: product.Json, change: str) -> Case:
    write_tree(folder / "old", _library_files(example["before"]))
    write_tree(folder / "new", _library_files(example[change]))
    write_tree(folder / "client", _client_files(example["client"]))
    write_tree(folder, {"case.yaml": json.dumps({"scala": example["scala"], "expect": {}})})
    return Case(folder)


@cache
def _levels_proven_by_fixtures() -> dict[str, set[str]]:
    proven = defaultdict(set)
    for case in find_cases():
        rules = pins.rules_in({name: case.pins[name] for name in case.pins if name != "hazards"})
        if len(rules) == 1:
            proven[rules.pop()].update(case.broken_levels)
    return proven


def _check_change(jvm: Jvm, rule: product.Json, case: Case) -> list[str]:
    outcomes = judge(jvm, case)
    report = product.report(case.classpath("old"), case.classpath("new"))
    fired = [each for each in product.reported(report) if each["rule"] == rule["id"]]
    if not fired:
        return ["the rule is quiet", *map(product.describe, product.reported(report))]
    if rule["severity"] == "hazard":
        return []
    broken = {level for level, outcome in outcomes.items() if not outcome.ok}
    claimed, reported = product.broken_levels(fired), product.broken_levels(product.breaks(report))
    unproven = claimed - broken - _levels_proven_by_fixtures()[rule["id"]]
    if rule["id"] in UNCHECKED_IN_TASTY:
        unproven.discard("tasty")
    return [
        *([] if claimed & broken else ["the client breaks at no level that the rule claims"]),
        *(f"neither the client nor a fixture proves {level}" for level in sorted(unproven)),
        *(f"the client breaks at {level}, unreported" for level in sorted(broken - reported)),
        *(f"unconfirmed: {product.describe(each)}" for each in fired if not each["confirmed"]),
    ]


def _check_remedy(jvm: Jvm, rule: product.Json, case: Case) -> list[str]:
    broken = {level: why for level, (ok, why) in judge(jvm, case).items() if not ok}
    report = product.report(case.classpath("old"), case.classpath("new"))
    noise = product.breaks(report) + [
        each for each in report["hazards"] if each["rule"] == rule["id"]
    ]
    return [
        *(f"the client breaks at {level}: {evidence(why)}" for level, why in broken.items()),
        *(f"reported: {product.describe(each)}" for each in noise),
    ]


def faults_of(jvm: Jvm, rule: product.Json) -> list[str]:
    faults: list[str] = []
    if not rule["example"]["before"]:
        return faults
    with tempfile.TemporaryDirectory() as scratch:
        for change, check in (("after", _check_change), ("remedied", _check_remedy)):
            case = _write_case(Path(scratch, f"{rule['id']}-{change}"), rule["example"], change)
            try:
                found = check(jvm, rule, case)
            except (BadCaseError, product.NoVerdictError) as fault:
                found = [str(fault)]
            faults += [f"{rule['id']}: {change}: {line}" for line in found]
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("filters", nargs="*", help="parts of rules' ids; default: every rule")
    filters = parser.parse_args().filters or [""]
    rules = [rule for rule in read_rules() if any(word in rule["id"] for word in filters)]
    failed = 0
    with Jvm() as jvm:
        for rule in rules:
            if faults := faults_of(jvm, rule):
                failed += 1
                print(*faults, sep="\n", flush=True)
    print(f"{len(rules) - failed} passed, {failed} failed")
    return 1 if failed or not rules else 0
