"""Writes out a library, and a client that tries every use of it."""

import re
from collections.abc import Iterator, Sequence

from harness.generator.members import Member
from harness.generator.owners import Owner

ABSTRACT = re.compile(r"abstract (?!class)(?P<head>.*) = (?P<body>.*)")
OVERRIDABLE = re.compile(r"(protected |implicit |lazy )?(def|val) m\b")
_TERM = re.compile(
    r"[^{]*?\b(?:def|val|var) (?P<name>\w+)(?:\[.*?\])?(?P<clauses>(?:\(.*?\))*)[: ]"
)
_LINES_BEFORE_USES = 7


def _implementation(line: str) -> str:
    return re.sub(r"^abstract | <: \w+(?= =)", "", line)


def _implementations(member: str) -> str:
    return "; ".join(_implementation(line) for line in member.splitlines() if ABSTRACT.match(line))


def _call(line: str) -> str | None:
    """A selection of the declared term, with a plain value for each parameter."""
    line = re.sub(r"@\w+\(.*?\) ", "", line)
    term = None if re.search(r"class |extension ", line) else _TERM.match(line)
    if not term:
        return None
    clauses = term["clauses"].replace("implicit ", "")
    values = {"Int": "0", "Long": "0", "Int*": "0", "Boolean": "true", "CharSequence ?=> Int": "0"}
    return term["name"] + re.sub(
        r"\w+: ([^,)]*)", lambda typed: values.get(typed[1].split(" =")[0], "null"), clauses
    )


def _companion(owner: Owner, member: str) -> str:
    """Hands out an instance, and calls every member of one: a client's subclass may lack some."""
    calls = [_call(line) for line in member.splitlines() if "private " not in line]
    if member.startswith("abstract var m:"):
        calls.append("m_=(o.m)")
    touch, base = f"List[Any]({', '.join(f'o.{call}' for call in calls if call)})", ""
    if owner.has_base and "protected " in member:
        base = f"private[lib] object Base {{ def touch(o: Base): Any = {touch} }}\n"
        touch = "Base.touch(o)"
    return (
        f"{base}{'private[lib] ' if owner.hidden else ''}object Owner {{\n"
        f"  def make: Owner = {owner.make.replace('BODIES', _implementations(member))}\n"
        f"  def touch(o: Owner): Any = {touch}\n"
        "}\n"
    )


def _generic(line: str) -> str:
    if "CharSequence" not in line:
        return line
    cast = line.replace(".mkString", ".mkString.asInstanceOf[T]")
    return cast.replace("CharSequence", "T").replace('"x"', "value")


def _indented(lines: Sequence[str]) -> str:
    return "".join(f"\n  {line}" for line in lines) + "\n"


def library_source(owner: Owner, member: str) -> str:
    declared = [ABSTRACT.sub(r"\g<head>", line) for line in member.splitlines()]
    if owner.is_generic:
        declared = [_generic(line) for line in declared]
    overrides = [f"override {line}" for line in member.splitlines() if OVERRIDABLE.match(line)]
    body = owner.source.replace(" MEMBERS ", _indented(declared))
    body = body.replace("MEMBERS", "\n".join(declared)).replace(" OVERRIDES ", _indented(overrides))
    return f"package lib\n\n{body}\n{_companion(owner, member) if owner.make else ''}"


def _class_uses(owner: Owner, member: Member) -> Iterator[str]:
    def subclass(body: str, parents: str = "Owner", then: str = "Owner.touch(new Sub)") -> str:
        return f"class Sub extends {parents} {{ {body} }}; {then}"

    needed, first = _implementations(member.source), member.source.splitlines()[0]
    yield "new Owner"
    yield subclass(needed)
    yield subclass(needed, parents="Exception with Owner")
    if not re.search(r"class |object |private|extension |given ", first):
        yield subclass(f"override {_implementation(first)}")
    if (call := _call(first)) and "def " in first and not needed:
        yield subclass(f"{needed}; def go: Any = super.{call}", then="new Sub().go")
    for use in member.uses if "protected" in first else member.uses[:1]:
        yield subclass(f"{needed}; def go: Any = {{ val o = this; {use} }}", then="new Sub().go")
        if needed:
            caller = (
                f"abstract class Mid extends Owner {{ def go: Any = {{ val o = this; {use} }} }}"
            )
            yield f"{caller}; {subclass(needed, parents='Mid', then='new Sub().go')}"
    if owner.has_base:
        yield f"val o: Base = Owner.make; {member.uses[0]}"
        yield subclass(needed, parents="Exception with Base", then="new Sub")
    if "case class Owner" in owner.source:
        yield "Owner().copy()"
    if first.startswith("abstract def m(a"):
        yield 'val f: Owner = (a, b) => "x"; Owner.touch(f)'


def candidate_uses(owner: Owner, member: Member) -> list[str]:
    """Every use that might compile against this owner and member."""
    name = "m" if re.search(r"\bm\b", member.source) and "class" not in member.source else "M"
    # An import compiles even where its member is out of reach, so there it is no use of it.
    is_public = not re.search("private|protected", member.source)
    uses = [*member.uses, *([f"import o.{name}; ()"] if is_public else [])]
    if owner.path:
        return [re.sub(r"\bo\.", f"{owner.path}.", use) for use in uses]
    on_instance = [f"val o: Owner = Owner.make; {use}" for use in uses]
    return [*on_instance, *_class_uses(owner, member)]


def client_source(uses: Sequence[str]) -> str:
    """Each use has a line of its own, so that an error's line tells which use it is in."""
    methods = "".join(f"  def use{n}(): Any = {{ {use} }}\n" for n, use in enumerate(uses))
    calls = "; ".join(f"use{n}()" for n in range(len(uses)))
    return (
        "package client\n\nimport lib._\n\nobject Client {\n"
        '  val text: CharSequence = new java.lang.StringBuilder("a")\n'
        "  val number: Int = 1\n"
        f"{methods}  def main(args: Array[String]): Unit = {{ {calls} }}\n}}\n"
    )


def use_on_line(line: int) -> int:
    return line - _LINES_BEFORE_USES - 1
