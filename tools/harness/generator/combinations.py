"""Every combination of Scala version, owner, member and edit, and seeded samples of them."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from harness.generator.edits import EDITS
from harness.generator.members import MEMBERS, Member
from harness.generator.owners import OWNERS, Owner
from harness.generator.sources import ABSTRACT, library_source

BATCH_SIZE = 120


@dataclass(frozen=True)
class Combination:
    scala: str
    owner: Owner
    member: Member
    edit: str
    old: str  # The library's source, in package `lib`.
    new: str

    @property
    def name(self) -> str:
        return f"{self.scala}/{self.owner.name}/{self.member.name}/{self.edit}"

    @property
    def tag(self) -> str:
        """Sets its packages apart in a batch. The edits of one library share it, and a client."""
        return f"{self.owner.name}__{self.member.name}".replace("-", "_")

    def tagged(self, source: str) -> str:
        return re.sub(r"\b(lib|client)\b", rf"\1_{self.tag}", source)


def _can_hold(owner: Owner, member: str) -> bool:
    return owner.allows_abstract or not any(map(ABSTRACT.match, member.splitlines()))


def all_combinations(scala: str) -> Iterator[Combination]:
    """Some do not compile; the judge leaves those out."""
    for owner, member in product(OWNERS, MEMBERS):
        in_dialect = scala.startswith(owner.scala) and scala.startswith(member.scala)
        if not in_dialect or not _can_hold(owner, member.source):
            continue
        old = library_source(owner, member.source)
        for edit in EDITS:
            edited = edit.apply(owner, member.source)
            if _can_hold(*edited) and (new := library_source(*edited)) != old:
                yield Combination(scala, owner, member, edit.name, old, new)


def sample(combinations: Sequence[Combination], count: int, seed: int) -> list[Combination]:
    """Takes each pair of member and edit once before any twice. A larger sample holds a smaller."""
    shuffled = sorted(
        combinations, key=lambda c: hashlib.sha256(f"{seed}{c.name}".encode()).digest()
    )
    taken: Counter[tuple[str, str]] = Counter()
    turns = {}
    for each in shuffled:
        turns[each.name] = taken[each.member.name, each.edit]
        taken[each.member.name, each.edit] += 1
    return sorted(shuffled, key=lambda each: turns[each.name])[:count]


def batches(combinations: Sequence[Combination]) -> list[list[Combination]]:
    """Groups that can share a compiler run: no two in one have the same tag."""
    groups: list[dict[str, Combination]] = []
    for each in combinations:
        group = next((g for g in groups if each.tag not in g and len(g) < BATCH_SIZE), None)
        if group is None:
            groups.append(group := {})
        group[each.tag] = each
    return [list(group.values()) for group in groups]
