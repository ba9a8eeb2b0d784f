"""The kinds of member, and the ways in which a client can use each.

A member is written on one line with its body; `abstract` before a def, val, var or type moves the
body to the implementing classes. In a use, `o` is the owner, `text` is a CharSequence that is no
String, and `number` is an Int. A use that does not compile against OLD is dropped.
"""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Member:
    name: str
    source: str
    uses: tuple[str, ...]

    def modified(self, modifier: str) -> "Member":
        name = modifier.replace(" ", "-").replace("private[lib]", "hidden")
        return replace(self, name=f"{name}-{self.name}", source=f"{modifier} {self.source}")


def _text(expression: str) -> str:
    return f"val r: CharSequence = {expression}; r"


_CALLS = (
    _text("o.m(text, number)"),
    "o.m(b = number, a = text)",
    "o.m(null, 1)",
    "o.m(text, number.toShort)",
    "val f: (CharSequence, Int) => CharSequence = o.m; f(text, 1)",
)
_READS = (_text("o.m"), "o.m.length")
_PATHS = ("val p: o.m.type = o.m; p", "text match { case o.m => 1; case _ => 2 }")
_SUMMONS = ("import o.m; implicitly[Option[CharSequence]]", "o.m.map(_.length)", _PATHS[0])
_EXTENDS = ("import o._; " + _text("true.m(text, number)"), "import o._; true.m(b = 1, a = text)")
_AS_TYPE = (
    "def f(x: o.M): CharSequence = x; ()",
    "def f(x: CharSequence): o.M = x; ()",
    "def f(x: List[o.M]): Int = x.size; f(Nil)",
)
_CREATES = (
    _text("new o.M(text, number).a"),
    "val n: Int = new o.M(b = number, a = text).b; n",
    "o.M(text, number)",
    "class Sub extends o.M(text, number); new Sub",
    "def f(x: o.M): AnyRef = x; f(null)",
    "val f: (CharSequence, Int) => o.M = o.M.apply; f(text, 1)",
)
_MATCHES = (
    "o.M(text, 1) match { case o.M(a, b) => val r: CharSequence = a; val n: Int = b; r }",
    "o.M(text, 1).copy(b = 2)",
    "val p: Product = o.M(text, 1); p.productArity",
)

_METHOD = Member("method", 'def m(a: CharSequence, b: Int): CharSequence = "x"', _CALLS)
_GETTER = Member("parameterless", 'def m: CharSequence = "x"', _READS)
_VAL = Member("val", 'val m: CharSequence = "x"', _READS + _PATHS)
_VAR = Member("var", 'var m: CharSequence = "x"', (*_READS, "o.m = text"))
_DEFAULTS = Member(
    "defaults",
    'def m(a: CharSequence, b: Int = 1): CharSequence = "x"',
    (_text("o.m(text)"), "o.m(a = text)", *_CALLS),
)

MEMBERS = (
    _METHOD,
    _GETTER,
    _VAL,
    _VAR,
    _DEFAULTS,
    *(member.modified("abstract") for member in (_METHOD, _GETTER, _VAL, _VAR)),
    *(member.modified("protected") for member in (_METHOD, _VAL)),
    *(member.modified("private[lib]") for member in (_METHOD, _VAL)),
    _METHOD.modified("final"),
    _METHOD.modified("abstract protected"),
    _VAL.modified("lazy"),
    _METHOD.modified("inline"),
    Member("empty-parens", 'def m(): CharSequence = "x"', (_text("o.m()"), _text("o.m"))),
    Member(
        "curried",
        'def m(a: CharSequence)(b: Int): CharSequence = "x"',
        (
            _text("o.m(text)(number)"),
            "o.m(a = text)(b = number)",
            "val f: Int => CharSequence = o.m(text); f(1)",
        ),
    ),
    Member(
        "implicit-clause",
        'def m(a: CharSequence)(implicit b: Int): CharSequence = "x"',
        (
            "implicit val n: Int = 1; " + _text("o.m(text)"),
            "o.m(text)(number)",
            "o.m(a = text)(b = number)",
        ),
    ),
    Member(
        "using-clause",
        'def m(a: CharSequence)(using b: Int): CharSequence = "x"',
        ("given Int = 1; " + _text("o.m(text)"), "o.m(a = text)(using b = number)"),
    ),
    Member(
        "by-name",
        "def m(a: => CharSequence): CharSequence = Option(a).map(Option(_)).mkString",
        (
            _text("o.m(text)"),
            "o.m(a = text)",
            "val f: (=> CharSequence) => CharSequence = o.m; f(text)",
        ),
    ),
    Member(
        "varargs",
        "def m(a: CharSequence*): CharSequence = a.map(Option(_)).mkString",
        (_text("o.m(text, text)"), "o.m()", "o.m(List(text): _*)", "o.m(a = text)"),
    ),
    Member(
        "generic",
        "def m[A <: CharSequence](a: A): Option[A] = Some(a)",
        ("val r: Option[CharSequence] = o.m(text); r", "o.m[CharSequence](a = text)"),
    ),
    Member(
        "callback",
        'def m(a: CharSequence => Int): Int = if (a == null) 0 else a("x")',
        ("val n: Int = o.m(_.length); n", "o.m(a = (s: CharSequence) => s.length)"),
    ),
    Member(
        "collection",
        'def m: Seq[CharSequence] = List("x")',
        ("val r: Seq[CharSequence] = o.m; r.head.length",),
    ),
    Member(
        "numbers",
        "def m(a: Seq[Int]): Seq[Int] = if (a == null) Nil else a.map(_ + 1)",
        (
            "val r: Seq[Int] = o.m(List(number)); r.head - 1",
            "val all: Seq[Int] = Vector(1); o.m(a = all).sum",
        ),
    ),
    Member(
        "overloaded",
        'def m(a: CharSequence, b: Int): CharSequence = "x"\ndef m(flag: Boolean): Int = 0',
        (*_CALLS, "o.m(flag = true)"),
    ),
    Member(
        "constant",
        "final val m = 1",
        ("val n: Int = o.m; n", "val n: 1 = o.m; n", "number match { case o.m => 1; case _ => 2 }"),
    ),
    Member("implicit-val", "implicit val m: Option[CharSequence] = None", _SUMMONS),
    Member(
        "given",
        "given m: Option[CharSequence] = None",
        (*_SUMMONS, "import o.given; summon[Option[CharSequence]]"),
    ),
    Member(
        "conversion",
        "implicit def m(a: CharSequence): Option[Int] = None",
        ("import o.m; val r: Option[Int] = text; r", "o.m(a = text)"),
    ),
    Member(
        "implicit-class",
        f"implicit class M(flag: Boolean) {{ {_METHOD.source} }}",
        (
            *_EXTENDS,
            "new o.M(flag = true)",
            "o.M(true)",
            f"class Sub extends o.M(true) {{ override {_METHOD.source} }}; new Sub",
        ),
    ),
    Member(
        "extension",
        f"extension (flag: Boolean) {_METHOD.source}",
        (
            *_EXTENDS,
            "o.m(flag = true)(text, number)",
            "val f: (CharSequence, Int) => CharSequence = o.m(true); f(text, 1)",
        ),
    ),
    Member(
        "extractor",
        "object M { def unapply(a: CharSequence): Option[CharSequence] = None }",
        (
            "text match { case o.M(x) => val r: CharSequence = x; r; case _ => text }",
            "val r: Option[CharSequence] = o.M.unapply(a = text); r",
        ),
    ),
    Member("alias", "type M = CharSequence", _AS_TYPE),
    Member("bounded-type", "abstract type M <: CharSequence = CharSequence", _AS_TYPE),
    Member("opaque-type", "opaque type M <: CharSequence = CharSequence", _AS_TYPE),
    Member("inner-class", "class M(val a: CharSequence, val b: Int)", _CREATES),
    Member("inner-case-class", "case class M(a: CharSequence, b: Int)", _CREATES + _MATCHES),
    Member(
        "covariant-class",
        "class M[+A <: CharSequence]",
        (
            "val x: o.M[CharSequence] = new o.M[String]; x",
            "class Sub extends o.M[CharSequence]; new Sub",
        ),
    ),
    Member(
        "inner-object",
        "object m { def length: Int = 1 }",
        ("o.m.length", "val p: o.m.type = o.m; p", "import o.m.length; length"),
    ),
)
