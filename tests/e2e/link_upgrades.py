"""Changes to a Java library, each with an application that was built before it."""

from typing import NamedTuple


class Upgrade(NamedTuple):
    """The members of a class `L` in two releases, and a `main` that was built against the first."""

    old: str
    new: str
    main: str
    error: str = ""  # What the JVM throws, and the rule that says so.
    rule: str = ""
    members: str = ""  # Of the application's class.


CLASS, TRAIT = "public static class", "public interface"
F, STATIC_F = "public void f() {}", "public static void f() {}"
CALL_BACK = "public static void call(I i) { i.a(); i.b(); }"
CALL_A = "public static void call(I i) { i.a(); }"
DEFAULT_A = "public interface I { default void a() {} }"
ICCE = "IncompatibleClassChangeError"

FAILING = {
    "missing_class": Upgrade(
        f"{CLASS} C {{}}", "", "new L.C();", "NoClassDefFoundError", "unresolved-class"
    ),
    "missing_parent": Upgrade(
        f"{CLASS} C {{}}", "", "new L.C() {};", "NoClassDefFoundError", "unresolved-class"
    ),
    "missing_method": Upgrade(STATIC_F, "", "L.f();", "NoSuchMethodError", "unresolved-member"),
    "missing_field": Upgrade(
        "public static int n;", "", "L.n++;", "NoSuchFieldError", "unresolved-member"
    ),
    "method_handle": Upgrade(
        STATIC_F, "", "Runnable r = L::f;", "NoSuchMethodError", "unresolved-member"
    ),
    "inside_a_literal": Upgrade(
        STATIC_F, "", "Runnable r = () -> L.f(); r.run();", "NoSuchMethodError", "unresolved-member"
    ),
    "beyond_the_basic_plane": Upgrade(
        "public static void \U0001d4bb() {}",
        "",
        "L.\U0001d4bb();",
        "NoSuchMethodError",
        "unresolved-member",
    ),
    "private_method": Upgrade(
        STATIC_F, "private static void f() {}", "L.f();", "IllegalAccessError", "illegal-access"
    ),
    "protected_method": Upgrade(
        F, "protected void f() {}", "new L().f();", "IllegalAccessError", "illegal-access"
    ),
    "hidden_class": Upgrade(
        f"{CLASS} C {{}}",
        "static class C {}",
        "Object c = L.C.class;",
        "IllegalAccessError",
        "illegal-access",
    ),
    "final_field": Upgrade(
        "public int n;",
        "public final int n = hashCode();",
        "new L().n = 1;",
        "IllegalAccessError",
        "illegal-access",
    ),
    "now_static": Upgrade(F, STATIC_F, "new L().f();", ICCE, "unexpected-kind"),
    "no_longer_static": Upgrade(STATIC_F, F, "L.f();", ICCE, "unexpected-kind"),
    "now_an_interface": Upgrade(
        f"{CLASS} C {{ {STATIC_F} }}",
        f"{TRAIT} C {{ {STATIC_F} }}",
        "L.C.f();",
        ICCE,
        "unexpected-kind",
    ),
    "literal_of_a_class": Upgrade(
        f"{TRAIT} I {{ void a(); }}",
        f"abstract {CLASS} I {{ public abstract void a(); }}",
        "L.I i = () -> {};",
        "BootstrapMethodError",
        "unexpected-kind",
    ),
    "now_abstract": Upgrade(
        f"{CLASS} C {{}}",
        f"abstract {CLASS} C {{}}",
        "new L.C();",
        "InstantiationError",
        "unexpected-kind",
    ),
    "final_parent": Upgrade(
        f"{CLASS} C {{}}", f"final {CLASS} C {{}}", "new L.C() {};", ICCE, "illegal-parent"
    ),
    "sealed_parent": Upgrade(
        f"{TRAIT} I {{}}",
        f"sealed {TRAIT} I {{}} final class Only implements I {{}}",
        "new L.I() {};",
        ICCE,
        "illegal-parent",
    ),
    "final_method": Upgrade(F, f"final {F}", f"new L() {{ {F} }};", ICCE, "illegal-parent"),
    "lost_superclass": Upgrade(
        f"{CLASS} C extends L {{}} public static void take(L l) {{}}",
        f"{CLASS} C {{}} public static void take(L l) {{}}",
        "long wide = 1; L.take(args.length > wide ? new L.C() : null);",
        "VerifyError",
        "not-a-subtype",
    ),
    "lost_interface": Upgrade(
        f"{DEFAULT_A} {CLASS} C implements I {{}} {CALL_A}",
        f"{DEFAULT_A} {CLASS} C {{}} {CALL_A}",
        "L.call(new L.C());",
        ICCE,
        "not-a-subtype",
    ),
    "unimplemented": Upgrade(
        f"{TRAIT} I {{ void a(); }} public static void call(I i) {{}}",
        f"{TRAIT} I {{ void a(); void b(); }} {CALL_BACK}",
        "L.call(new L.I() { public void a() {} });",
        "AbstractMethodError",
        "unimplemented-method",
    ),
    "unimplemented_by_a_literal": Upgrade(
        f"{TRAIT} I {{ void a(); }} public static void call(I i) {{}}",
        f"{TRAIT} I {{ void a(); void b(); }} {CALL_BACK}",
        "L.call(() -> {});",
        "AbstractMethodError",
        "unimplemented-method",
    ),
    "two_defaults": Upgrade(
        f"{DEFAULT_A} {TRAIT} J {{}}",
        f"{DEFAULT_A} {TRAIT} J {{ default void a() {{}} }}",
        "new Both().a();",
        ICCE,
        "ambiguous-default",
        "static class Both implements L.I, L.J {}",
    ),
    "another_error_is_caught": Upgrade(
        STATIC_F,
        "",
        "try { L.f(); } catch (NoClassDefFoundError e) {}",
        "NoSuchMethodError",
        "unresolved-member",
    ),
    "caught_on_one_way_only": Upgrade(
        STATIC_F,
        "",
        "try { go(); } catch (LinkageError e) {} go();",
        "NoSuchMethodError",
        "unresolved-member",
        "static void go() { L.f(); }",
    ),
    "logged_and_thrown_again": Upgrade(
        STATIC_F,
        "",
        "try { L.f(); } catch (Throwable e) { e.hashCode(); throw e; }",
        "NoSuchMethodError",
        "unresolved-member",
    ),
}

PASSING = {
    "moved_to_a_parent": Upgrade(
        f"{CLASS} C extends L {{ {F} }}", f"{F} {CLASS} C extends L {{}}", "new L.C().f();"
    ),
    "abstract_and_never_called": Upgrade(
        f"{TRAIT} I {{ void a(); }}",
        f"{TRAIT} I {{ void a(); void b(); }}",
        "L.I i = () -> {}; i.a();",
    ),
    "only_in_a_descriptor": Upgrade(
        f"{CLASS} C {{}}", "", "take(null);", members="static void take(L.C c) {}"
    ),
    "lost_marker": Upgrade(
        f"{TRAIT} I {{}} {CLASS} C implements I {{}} public static void take(I i) {{}}",
        f"{TRAIT} I {{}} {CLASS} C {{}} public static void take(I i) {{}}",
        "L.take(new L.C());",
    ),
    "caught": Upgrade(
        STATIC_F, "", "try { L.f(); } catch (NoSuchMethodError e) {}", rule="caught-link-error"
    ),
    "tested_for": Upgrade(
        STATIC_F,
        "",
        "try { L.f(); } catch (Throwable e) { if (!(e instanceof LinkageError)) throw e; }",
        rule="caught-link-error",
    ),
    "signature_polymorphic": Upgrade(
        "",
        "",
        "int n = (int) java.lang.invoke.MethodHandles.constant(int.class, 1).invokeExact();"
        " args.clone();",
    ),
}

# The library's own code needs a class that is gone. Only some of that code can run.
NEEDY = f"""
    {CLASS} Gone {{}}
    public static void needs() {{ new Gone(); }}
    public static void fine() {{}}
    public static void guarded() {{ try {{ needs(); }} catch (NoClassDefFoundError e) {{}} }}
    {TRAIT} I {{ void a(); }}
    {CLASS} Bad implements I {{ public void a() {{ needs(); }} }}
    {CLASS} Good implements I {{ public void a() {{}} }}
    {CLASS} Printed {{ public String toString() {{ needs(); return ""; }} }}
    {CLASS} Initialised {{ static {{ needs(); }} public static int n; }}"""
REACHING = {
    "called": ("L.needs();", True),
    "not_called": ("L.fine();", False),
    "guarded_by_the_caller": ("L.guarded();", False),
    "dispatched": ("L.I i = new L.Bad(); i.a();", True),
    "never_instantiated": ("L.I i = new L.Good(); i.a(); Object c = L.Bad.class;", False),
    "called_back_by_the_jdk": ("String.valueOf(new L.Printed());", True),
    "static_initialiser": ("L.Initialised.n++;", True),
}
UPGRADES = (
    FAILING | PASSING | {name: Upgrade(NEEDY, NEEDY, main) for name, (main, _) in REACHING.items()}
)
