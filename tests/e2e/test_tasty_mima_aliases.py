"""Findings carry the kinds and names that TASTy-MiMa's filters are written with."""

import pytest

from harness.corpus import Jar
from harness.product import report, reported

ALIASES = {
    "classes/class-becomes-final": ("RestrictedOpenLevelChange", "lib.Buffer"),
    "classes/class-becomes-package-private": ("RestrictedVisibilityChange", "lib.Scanner"),
    "classes/closeable-parent-becomes-autocloseable": ("MissingParent", "lib.Session"),
    "classes/sealed-trait-loses-empty-companion": ("MissingClass", "lib.Answer$"),
    "classes/trait-concrete-def-becomes-abstract": ("NewAbstractMember", "lib.Retry.attempts"),
    "classes/case-class-gains-field-with-default": ("MissingTermMember", "lib.User.<init>"),
    "members/result-type-argument-changed": ("IncompatibleTypeChange", "lib.Store.ids"),
    "source/default-removed": ("MissingTermMember", "lib.Http.get$default$2"),
    "members/top-level-def-moved-to-package-object": (
        "MissingTermMember",
        "lib.Text$package.shout",
    ),
    "reports/inline-accessor-lost-when-made-public": ("MissingTermMember", "lib.Tariff.inlinerate"),
    "types/alias-inlined-and-removed": ("MissingTypeMember", "lib.Time.Millis"),
    "types/class-type-parameter-added": ("TypeArgumentCountMismatch", "lib.Query"),
    "types/class-type-parameter-renamed": ("IncompatibleNameChange", "lib.Box.A"),
}


@pytest.mark.parametrize("fixture", ALIASES)
def test_the_alias_is_there(corpus: dict[str, Jar], fixture: str) -> None:
    old, new = (corpus[f"{fixture}/{side}"].classpath for side in ("old", "new"))
    kind, name = ALIASES[fixture]
    aliases = [alias for finding in reported(report(old, new)) for alias in finding["aliases"]]
    assert {"tool": "tasty-mima", "kind": kind, "name": name} in aliases
