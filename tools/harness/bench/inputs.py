"""Generated inputs that grow along one dimension. Their jars are cached like any case's."""

from collections.abc import Callable, Iterable
from pathlib import Path

from harness import product
from harness.cases import Case
from harness.files import CACHE, write_jar, write_text, write_tree
from harness.jvm import Jvm
from harness.oracle import build_jars

FOLDER = CACHE / "bench"
_PARAMETER_TYPES = ("Int", "Long", "Short", "Byte", "Char", "Float", "Double", "Boolean")


def _check(jvm: Jvm, name: str, source: Callable[[bool], Iterable[str]]) -> list[str]:
    """The command that compares the library `source(False)` with `source(True)`."""
    old, new = ("\n".join(["package lib", *source(is_new)]) for is_new in (False, True))
    files = {"case.yaml": "expect: {}", "old/Lib.scala": old, "new/Lib.scala": new}
    write_tree(FOLDER / name, files)
    case = Case(FOLDER / name)
    build_jars(jvm, case)
    return product.command(case.classpath("old"), case.classpath("new"))


def classes(jvm: Jvm, count: int) -> list[str]:
    """Every class gains a method, so that none can be skipped as unchanged."""

    def source(is_new: bool) -> Iterable[str]:
        added = "; def added: Int = 0" if is_new else ""
        return (f"class C{n} {{ def m(a: Int): C{n // 2} = null{added} }}" for n in range(count))

    return _check(jvm, f"classes-{count}", source)


def members(jvm: Jvm, count: int) -> list[str]:
    def source(is_new: bool) -> Iterable[str]:
        methods = (f"def m{n}(a: Int): Int = a" for n in range(count + is_new))
        return ["class C {", *methods, "}"]

    return _check(jvm, f"members-{count}", source)


def overloads(jvm: Jvm, count: int) -> list[str]:
    """Every tenth one is removed."""

    def overload(n: int) -> str:
        types = (_PARAMETER_TYPES[int(digit)] for digit in f"{n:o}")
        return f"def m({', '.join(f'a{i}: {name}' for i, name in enumerate(types))}): Int = 0"

    def source(is_new: bool) -> Iterable[str]:
        return ["class C {", *(overload(n) for n in range(count) if n % 10 or not is_new), "}"]

    return _check(jvm, f"overloads-{count}", source)


def findings(jvm: Jvm, count: int) -> list[str]:
    """Ten results change in each class."""

    def source(is_new: bool) -> Iterable[str]:
        methods = "; ".join(f"def m{n}: {'Long' if is_new else 'Int'} = 0" for n in range(10))
        return (f"class C{n} {{ {methods} }}" for n in range(count // 10))

    return _check(jvm, f"findings-{count}", source)


def exemptions(jvm: Jvm, count: int) -> list[str]:
    """As many findings, each with an exemption of its own."""
    entries = (f"  - {{symbol: lib.C{n // 10}.m{n % 10}, reason: Known.}}\n" for n in range(count))
    file = FOLDER / f"exemptions-{count}.yml"
    write_text(file, "".join(["exemptions:\n", *entries]))
    return [*findings(jvm, count), "--exemptions", str(file)]


def unused_jars(count: int, classes_in_each: int = 300) -> list[str]:
    def jar(n: int) -> Path:
        path = FOLDER / "unused" / f"unused{n}.jar"
        if not path.exists():
            names = (f"org/unused{n}/part{k % 10}/Class{k}.class" for k in range(classes_in_each))
            write_jar(path, dict.fromkeys(names, b"never read"))
        return path

    return [str(jar(n)) for n in range(count)]
