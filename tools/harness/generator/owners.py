"""The kinds of owner that a member can have."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Owner:
    name: str
    # MEMBERS stands for the members as declared, and OVERRIDES for an override of each.
    source: str
    # How the companion makes an instance; BODIES stands for the abstract members' implementations.
    # An owner that is not a class has a `path` instead.
    make: str = ""
    path: str = ""
    allows_abstract: bool = False
    hidden: bool = False
    scala: str = ""  # Only for versions that start so.

    @property
    def has_base(self) -> bool:
        return " Base " in self.source

    @property
    def is_generic(self) -> bool:
        """Its members are declared with `T` for CharSequence, and `value` for "x"."""
        return "Base[T]" in self.source


def _concrete(name: str, source: str, make: str = "new Owner") -> Owner:
    return Owner(name, source, make)


def _abstract(name: str, source: str) -> Owner:
    return Owner(name, source, "new Owner { BODIES }", allows_abstract=True)


OWNERS = (
    Owner("object", "object Owner { MEMBERS }", path="Owner"),
    Owner(
        "object-with-hidden-parent",
        "private[lib] trait Base { MEMBERS }\nobject Owner extends Base",
        path="Owner",
    ),
    Owner("nested-object", "object Outer { object Owner { MEMBERS } }", path="Outer.Owner"),
    Owner(
        "exporting-object",
        "private[lib] object Impl { MEMBERS }\nobject Owner { export Impl.{*, given} }",
        path="Owner",
        scala="3",
    ),
    Owner(
        "hidden-half-of-intersection",
        "trait Marker\nprivate[lib] trait Half { MEMBERS }\n"
        "object Owner { val both: Marker with Half = new Marker with Half {} }",
        path="Owner.both",
    ),
    Owner("package-object", "object `package` { MEMBERS }\nclass Other", path="lib"),
    Owner("top-level", "MEMBERS\nclass Other", path="lib", scala="3"),
    _concrete("class", "class Owner { MEMBERS }"),
    _concrete("final-class", "final class Owner { MEMBERS }"),
    _concrete("sealed-class", "sealed class Owner { MEMBERS }"),
    _concrete("case-class", "case class Owner() { MEMBERS }"),
    _concrete("private-constructor", "class Owner private () { MEMBERS }"),
    _concrete("class-with-parent", "trait Base { MEMBERS }\nclass Owner extends Base"),
    _concrete(
        "class-with-hidden-parent",
        "private[lib] abstract class Base { MEMBERS }\nclass Owner extends Base",
    ),
    _concrete(
        "class-with-two-hidden-parents",
        "private[lib] trait First { MEMBERS }\nprivate[lib] trait Second\n"
        "final class Owner extends First with Second",
    ),
    _concrete(
        "class-with-covariant-hidden-parent",
        "private[lib] trait Base[+T] { MEMBERS }\nfinal class Owner extends Base[AnyRef]\n"
        "object Sink { def take(base: Base[Any]): Int = 0 }",
    ),
    _concrete(
        "class-with-generic-parent",
        'class Base[T](value: T) { MEMBERS }\nclass Owner extends Base[CharSequence]("x")',
    ),
    _concrete(
        "class-with-generic-hidden-parent",
        "private[lib] abstract class Base[T](value: T) { MEMBERS }\n"
        'final class Owner extends Base[CharSequence]("x")',
    ),
    _concrete(
        "value-class", "final class Owner(val n: Int) extends AnyVal { MEMBERS }", "new Owner(1)"
    ),
    Owner("enum", "enum Owner { case One; MEMBERS }", "One", scala="3"),
    Owner("hidden-class", "private[lib] class Owner { MEMBERS }", "new Owner", hidden=True),
    _abstract("abstract-class", "abstract class Owner { MEMBERS }"),
    _abstract("hidden-constructor", "abstract class Owner private[lib] () { MEMBERS }"),
    _abstract("trait", "trait Owner { MEMBERS }"),
    _abstract("trait-with-parent", "trait Base { MEMBERS }\ntrait Owner extends Base"),
    _abstract("sealed-trait", "sealed trait Owner { MEMBERS }"),
    _abstract("open-child-of-sealed", "sealed trait Base { MEMBERS }\ntrait Owner extends Base"),
)
