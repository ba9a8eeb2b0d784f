"""The kinds of edit. Each applies wherever it matches and leaves a library that compiles."""

import re
from dataclasses import dataclass, replace

from harness.generator.owners import OWNERS, Owner
from harness.generator.sources import OVERRIDABLE


@dataclass(frozen=True)
class MemberEdit:
    name: str
    pattern: str
    replacement: str

    def apply(self, owner: Owner, member: str) -> tuple[Owner, str]:
        return owner, re.sub(self.pattern, self.replacement, member, count=1)


@dataclass(frozen=True)
class OwnerEdit:
    before: tuple[str, ...]
    after: str

    @property
    def name(self) -> str:
        return f"becomes-{self.after}"

    def apply(self, owner: Owner, member: str) -> tuple[Owner, str]:
        if owner.name not in self.before:
            return owner, member
        return next(kind for kind in OWNERS if kind.name == self.after), member


@dataclass(frozen=True)
class ParentEdit:
    """Rewrites what surrounds the members."""

    name: str
    pattern: str
    replacement: str
    only_for: re.Pattern[str] = re.compile("")  # The members for which it means something.

    def apply(self, owner: Owner, member: str) -> tuple[Owner, str]:
        if not self.only_for.match(member):
            return owner, member
        return replace(owner, source=re.sub(self.pattern, self.replacement, owner.source)), member


Edit = MemberEdit | OwnerEdit | ParentEdit

_ACCESS = r"^(abstract )?(protected |private\[lib\] )?"
_RESULT = r'(?<=: )CharSequence = "x"'
_PARAMETER = r"(?<=\ba: )(=> )?CharSequence"
_LAST_PARAMETER = r"(b: Int(?: = 1)?)\)"
_CALL_UNLESS_NULL = 'try a(using "x") catch { case _: NullPointerException => 0 }'
_PLAIN_METHOD = r"^(def m\(a: CharSequence, b: Int)(\).*)"

EDITS: tuple[Edit, ...] = (
    MemberEdit("removed", r".*", ""),
    MemberEdit("renamed", r"\b([mM])\b", r"\1x"),
    MemberEdit("deprecated", r"^(abstract )?", r'\1@deprecated("", "") '),
    # Access and modifiers.
    MemberEdit("made-private", _ACCESS, "private "),
    MemberEdit("made-hidden", _ACCESS, r"\1private[lib] "),
    MemberEdit("made-protected", _ACCESS, r"\1protected "),
    MemberEdit("made-public", _ACCESS, r"\1"),
    MemberEdit("made-final", r"^(?!abstract|final)", "final "),
    MemberEdit("made-overridable", r"^final ", ""),
    MemberEdit("made-abstract", r"^(?=(protected )?(def|val|var) )", "abstract "),
    MemberEdit("made-concrete", r"^abstract (?!type)", ""),
    MemberEdit("made-implicit", r"^(?=def m:|val)", "implicit "),
    MemberEdit("made-explicit", r"^implicit ", ""),
    MemberEdit("made-inline", r"^def", "inline def"),
    MemberEdit("made-outline", r"^inline ", ""),
    MemberEdit("made-lazy", r"^val", "lazy val"),
    MemberEdit("made-strict", r"^lazy ", ""),
    # Kinds.
    MemberEdit("to-def", r"(lazy )?(val|var) m:", "def m:"),
    MemberEdit("to-val", r"(def|var) m:", "val m:"),
    MemberEdit("to-var", r"(def|val) m:", "var m:"),
    MemberEdit("to-accessors", r"var m: (.*)", r"def m: \1; def m_=(x: CharSequence): Unit = ()"),
    MemberEdit("to-given", r"implicit val", "given"),
    MemberEdit("to-implicit-val", r"^given", "implicit lazy val"),
    MemberEdit("to-extension", r"implicit class M(\(.*?\)) \{ (.*) \}", r"extension \1 \2"),
    MemberEdit("to-implicit-class", r"extension (\(.*?\)) (.*)", r"implicit class M\1 { \2 }"),
    MemberEdit("to-case-class", r"^class M\(", "case class M("),
    MemberEdit("to-plain-class", r"^case class M\(a(.*) b", r"class M(val a\1 val b"),
    MemberEdit("to-abstract-class", r"^class", "abstract class"),
    MemberEdit("to-opaque", r"^type", "opaque type"),
    MemberEdit("to-alias", r"^\w+ type M <: CharSequence", "type M"),
    MemberEdit("object-to-val", r"object m \{.*", 'val m: String = "x"'),
    # Results and type members.
    MemberEdit("result-widened", _RESULT, 'AnyRef = "x"'),
    MemberEdit("result-narrowed", _RESULT, 'String = "x"'),
    MemberEdit("result-replaced", _RESULT, "Int = 1"),
    MemberEdit("element-widened", r"(Seq|Option)\[CharSequence\] = [^}]*", r"\1[Any] = \1(1)"),
    MemberEdit("element-narrowed", r"(Seq|Option)\[CharSequence\]", r"\1[String]"),
    MemberEdit("element-replaced", r"Seq\[CharSequence\] = .*", "Seq[Int] = List(1)"),
    MemberEdit("element-boxed", r"\): Seq\[Int\] (.*)", r"): Seq[Integer] \1.map(Int.box)"),
    MemberEdit("container-narrowed", r": Seq\[", ": List["),
    MemberEdit("container-widened", r": Seq\[", ": Iterable["),
    MemberEdit("constant-changed", r"m = 1", "m = 2"),
    MemberEdit("constant-widened", r"m = 1", "m: Int = 1"),
    MemberEdit("alias-widened", r"M = CharSequence", "M = AnyRef"),
    MemberEdit("alias-narrowed", r"= CharSequence", "= String"),
    MemberEdit("bound-widened", r"<: CharSequence", "<: AnyRef"),
    MemberEdit("bound-narrowed", r"<: CharSequence( = CharSequence)?", r"<: String\1"),
    MemberEdit("made-invariant", r"\[\+A", "[A"),
    MemberEdit("type-parameter-renamed", r"\[A(.*)A\): Option\[A", r"[B\1B): Option[B"),
    MemberEdit("type-parameter-added", r"(A <: CharSequence)\]", r"\1, B]"),
    MemberEdit("type-parameter-dropped", r"M\[\+A <: CharSequence\]", "M"),
    MemberEdit("made-generic", r"def m\(a: CharSequence", "def m[A <: CharSequence](a: A"),
    # Parameters.
    MemberEdit("parameter-widened", _PARAMETER, r"\1AnyRef"),
    MemberEdit("parameter-narrowed", _PARAMETER, r"\1String"),
    MemberEdit("parameter-to-long", r"b: Int", "b: Long"),
    MemberEdit("parameter-boxed", r"b: Int\b", "b: Integer"),
    MemberEdit("parameter-element-boxed", r"a: Seq\[Int\]", "a: Seq[Integer]"),
    MemberEdit("to-context-function", r"=> Int\).*", f"?=> Int): Int = {_CALL_UNLESS_NULL}"),
    MemberEdit("parameter-renamed", r"\bb: Int", "c: Int"),
    MemberEdit("parameter-renamed-gently", r"(val )?\bb: Int", r'@deprecatedName("b") \1c: Int'),
    MemberEdit("parameters-swapped", r"a: CharSequence, b: Int\)", "b: Int, a: CharSequence)"),
    MemberEdit("parameter-added", _LAST_PARAMETER, r"\1, c: Int)"),
    MemberEdit("optional-parameter-added", _LAST_PARAMETER, r"\1, c: Int = 0)"),
    MemberEdit("varargs-added", r"b: Int\)", "b: Int, c: Int*)"),
    MemberEdit("parameter-removed", r", (val )?b: Int( = 1)?", ""),
    MemberEdit("default-added", r"b: Int\)", "b: Int = 1)"),
    MemberEdit("default-removed", r"b: Int = 1", "b: Int"),
    MemberEdit("made-by-name", r"\(a: CharSequence(?=[,)])", "(a: => CharSequence"),
    MemberEdit("made-by-value", r"a: => ", "a: "),
    MemberEdit("made-varargs", r"b: Int\)", "b: Int*)"),
    MemberEdit("varargs-to-seq", r"CharSequence\*", "Seq[CharSequence]"),
    MemberEdit("clause-split", r", b: Int", ")(b: Int"),
    MemberEdit("clauses-merged", r"\)\(b: Int", ", b: Int"),
    MemberEdit("clause-made-implicit", r"\((using )?b: Int", "(implicit b: Int"),
    MemberEdit("clause-made-using", r"\(implicit b", "(using b"),
    MemberEdit("clause-made-explicit", r"\((implicit|using) b", "(b"),
    MemberEdit("evidence-added", r"(b: Int\)|def m):", r"\1(implicit e: Ordering[Thread]):"),
    MemberEdit("supplied-evidence-added", r"(b: Int\)|def m):", r"\1(implicit e: DummyImplicit):"),
    MemberEdit("parentheses-added", r"def m:", "def m():"),
    MemberEdit("parentheses-removed", r"def m\(\):", "def m:"),
    # Neighbours.
    MemberEdit("overload-added", r"^(def m\(a.*)", r"\1\ndef m(x: Boolean, y: Boolean): Int = 0"),
    MemberEdit("hidden-stub-kept", _PLAIN_METHOD, r"\1, c: Int = 0\2\nprivate[lib] \1\2"),
    MemberEdit("protected-stub-kept", _PLAIN_METHOD, r"\1, c: Int = 0\2\nprotected \1\2"),
    MemberEdit(
        "defaults-moved-to-overload", r"^(def m.*Int) = 1(\).*)", r"\1 = 1, c: Int = 0\2\n\1\2"
    ),
    MemberEdit("method-added", r"^(?=def m:|val|abstract def)", "def added: Int = 0\n"),
    MemberEdit("field-added", r"^(?=def m:|val|abstract def)", "val added: Int = 0\n"),
    MemberEdit("private-field-added", r"^(?=def m:|val)", "private var added: Int = 0\n"),
    MemberEdit("abstract-method-added", r"^(?=def m:|abstract)", "abstract def added: Int = 0\n"),
    # Owners.
    OwnerEdit(("class", "sealed-class", "private-constructor"), "final-class"),
    OwnerEdit(("class", "final-class"), "sealed-class"),
    OwnerEdit(("final-class", "case-class", "abstract-class", "class-with-parent"), "class"),
    OwnerEdit(("class", "trait"), "abstract-class"),
    OwnerEdit(("abstract-class", "sealed-trait", "trait-with-parent"), "trait"),
    OwnerEdit(("trait",), "sealed-trait"),
    OwnerEdit(("trait",), "trait-with-parent"),
    OwnerEdit(("class", "class-with-hidden-parent"), "class-with-parent"),
    OwnerEdit(("class", "class-with-parent"), "class-with-hidden-parent"),
    OwnerEdit(("object",), "object-with-hidden-parent"),
    OwnerEdit(("object",), "exporting-object"),
    OwnerEdit(("exporting-object",), "object"),
    OwnerEdit(("top-level",), "package-object"),
    # Parents.
    ParentEdit(
        "override-added",
        r"(class Owner extends Base(\[CharSequence\S*)?)$",
        r"\1 { OVERRIDES }",
        OVERRIDABLE,
    ),
    ParentEdit("moved-to-other-parent", r"( \{ MEMBERS \})(\n.* trait Second)", r"\2\1"),
    ParentEdit("unused-parent-argument-narrowed", r"Base\[AnyRef\](?!\()", "Base[String]"),
    ParentEdit("parent-argument-narrowed", r"Base\[CharSequence\]", "Base[String]"),
    ParentEdit("parent-argument-widened", r'Base\[CharSequence\]\("x"\)', "Base[AnyRef](Nil)"),
    ParentEdit(
        "parent-added", r"^((?:final )?class Owner|object Owner) \{", r"trait Tag\n\1 extends Tag {"
    ),
)
EDITS_BY_NAME = {edit.name: edit for edit in EDITS}

# These break few clients or none. Made on top of another edit, they must not hide what that breaks.
HARMLESS = (
    "deprecated",
    "default-added",
    "overload-added",
    "method-added",
    "parameter-widened",
    "result-narrowed",
    "supplied-evidence-added",
    "becomes-class",
    "becomes-class-with-hidden-parent",
    "becomes-object-with-hidden-parent",
    "becomes-exporting-object",
    "override-added",
    "moved-to-other-parent",
    "unused-parent-argument-narrowed",
    "parent-added",
)
