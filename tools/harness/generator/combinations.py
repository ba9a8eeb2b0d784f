"""Every combination of Scala version, owner, member and edits, and seeded samples of them."""

import hashlib
import random
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product, zip_longest

from harness.generator.edits import EDITS_BY_NAME, HARMLESS
from harness.generator.members import MEMBERS, Member
from harness.generator.owners import OWNERS, Owner
from harness.generator.sources import ABSTRACT, library_source

BATCH_SIZE = 120
_SCALA_3 = re.compile(r"\b(extension|given|inline|opaque|using)\b")


@dataclass(frozen=True)
class Combination:
    scala: str
    owner: Owner
    member: Member
    edit: str  # Two are joined by `+`.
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


def _can_hold(scala: str, owner: Owner, member: str) -> bool:
    if not scala.startswith(owner.scala) or (scala.startswith("2") and _SCALA_3.search(member)):
        return False
    return owner.allows_abstract or not any(map(ABSTRACT.match, member.splitlines()))


def _combine(scala: str, owner: Owner, member: Member, edits: Sequence[str]) -> Combination | None:
    """None unless each edit changes something, and leaves what this Scala version can express."""
    edited = owner, member.source
    for edit in edits:
        before, edited = edited, EDITS_BY_NAME[edit].apply(*edited)
        if edited == before or not _can_hold(scala, *edited):
            return None
    old, new = library_source(owner, member.source), library_source(*edited)
    return Combination(scala, owner, member, "+".join(edits), old, new) if new != old else None


def all_combinations(scala: str) -> Iterator[Combination]:
    """Those of one edit. Some do not compile; the judge leaves those out."""
    for owner, member in product(OWNERS, MEMBERS):
        if _can_hold(scala, owner, member.source):
            yield from filter(None, (_combine(scala, owner, member, [e]) for e in EDITS_BY_NAME))


def named(name: str) -> Combination:
    try:
        scala, owner, member, edits = name.split("/")
        owners, members = (
            {each.name: each for each in OWNERS},
            {each.name: each for each in MEMBERS},
        )
        found = _combine(scala, owners[owner], members[member], edits.split("+"))
    except (KeyError, ValueError):
        found = None
    if not found:
        raise SystemExit(f"there is no combination {name}")
    return found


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


def sample_of_two_edits(singles: Sequence[Combination], count: int, seed: int) -> list[Combination]:
    """A sample of `singles`, each with a harmless edit on top. The harmless edits take turns."""

    def with_edit(harmless: str) -> Iterator[Combination | None]:
        # An order of its own, or all would be added to the same few edits.
        for each in random.Random(f"{seed}{harmless}").sample(firsts, len(firsts)):
            yield _combine(each.scala, each.owner, each.member, [each.edit, harmless])

    firsts = [each for each in singles if each.edit not in HARMLESS]
    queues = (filter(None, with_edit(harmless)) for harmless in HARMLESS)
    turns = (each for turn in zip_longest(*queues) for each in turn if each)
    return list(islice(turns, count))


def batches(combinations: Sequence[Combination]) -> list[list[Combination]]:
    """Groups that can share a compiler run: no two in one have the same tag."""
    groups: list[dict[str, Combination]] = []
    for each in combinations:
        group = next((g for g in groups if each.tag not in g and len(g) < BATCH_SIZE), None)
        if group is None:
            groups.append(group := {})
        group[each.tag] = each
    return [list(group.values()) for group in groups]
