"""Inputs that grow in their shape. They are Java, which compiles thousands of files in seconds."""

import json
import zipfile
from collections import defaultdict
from collections.abc import Callable, Mapping
from pathlib import Path

from harness import product
from harness.bench.inputs import FOLDER
from harness.cases import SIDES, Case
from harness.files import write_jar, write_text, write_tree
from harness.jvm import Jvm
from harness.oracle import build_jars

Classes = Mapping[str, str]  # By full name, what follows that name in a class's declaration.


def _build(jvm: Jvm, name: str, classes: Callable[[bool], Classes]) -> Case:
    """The libraries `classes(False)` and `classes(True)`, with a file for each class."""
    files = {"case.yaml": "expect: {}"}
    for side in SIDES:
        for full_name, rest in classes(side == "new").items():
            package, _, simple_name = full_name.rpartition(".")
            text = f"package {package};\npublic class {simple_name} {rest}\n"
            files[f"{side}/{full_name.replace('.', '/')}.java"] = text
    write_tree(FOLDER / name, files)
    case = Case(FOLDER / name)
    build_jars(jvm, case)
    return case


def _command(case: Case, *more: str) -> list[str]:
    return product.command([str(case.jar("old"))], [str(case.jar("new"))], *more)


def _body(*methods: str) -> str:
    return "{" + "".join(f" public int {name}() {{ return 0; }}" for name in methods) + " }"


def subclasses(jvm: Jvm, count: int) -> list[str]:
    """Their parent loses one method for every ten of them."""

    def classes(is_new: bool) -> Classes:
        lost = () if is_new else (f"m{n}" for n in range(count // 10))
        children = {f"lib.Child{n}": "extends Parent {}" for n in range(count)}
        return children | {"lib.Parent": _body("kept", *lost)}

    return _command(_build(jvm, f"subclasses-{count}", classes))


def depth(jvm: Jvm, count: int) -> list[str]:
    """One line of descent, in which every class loses a method."""

    def level(n: int, is_new: bool) -> str:
        parent = f"extends Level{n - 1} " if n else ""
        return parent + (_body(f"kept{n}") if is_new else _body(f"kept{n}", f"lost{n}"))

    def classes(is_new: bool) -> Classes:
        return {f"lib.Level{n}": level(n, is_new) for n in range(count)}

    return _command(_build(jvm, f"depth-{count}", classes))


def _each_loses_a_method(jvm: Jvm, name: str, full_names: list[str]) -> Case:
    return _build(
        jvm, name, lambda is_new: dict.fromkeys(full_names, _body() if is_new else _body("m"))
    )


def _split_by_package(jar: Path) -> dict[str, str]:
    packages: dict[str, dict[str, bytes]] = defaultdict(dict)
    with zipfile.ZipFile(jar) as whole:
        for entry in whole.namelist():
            packages[entry.partition("/")[0]][entry] = whole.read(entry)
    parts = {package: jar.with_name(f"{jar.stem}-{package}.jar") for package in packages}
    for package, path in parts.items():
        write_jar(path, packages[package])
    return {package: str(path) for package, path in parts.items()}


def modules(jvm: Jvm, count: int) -> list[str]:
    """Each has ten classes, which each lose a method."""
    names = [f"module{n // 10}.Api{n % 10}" for n in range(10 * count)]
    case = _each_loses_a_method(jvm, f"modules-{count}", names)
    old, new = (_split_by_package(case.jar(side)) for side in SIDES)
    entries = [{"name": name, "old": old[name], "new": new[name]} for name in old]
    file = FOLDER / f"modules-{count}.yml"
    write_text(file, json.dumps({"modules": entries}))
    return [product.BINARY, "--exemptions", str(file)]


def source_files(jvm: Jvm, count: int) -> list[str]:
    """--source-root must tell apart files of one name, each with a finding."""
    names = [f"lib.part{n}.Api" for n in range(count)]
    case = _each_loses_a_method(jvm, f"source-files-{count}", names)
    return _command(case, "--source-root", str(case.folder / "old"))
