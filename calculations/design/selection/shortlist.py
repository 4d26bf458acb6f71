"""The parts that suit a role, and the nearest misses with their reasons."""

from collections.abc import Iterable, Sequence
from typing import Generic, NamedTuple

from calculations.design.answers import Notice, Rejection, Role
from calculations.design.inventory.parts import Part
from calculations.design.selection.rules.checking import P, R, Rule, find_objection

MOST_MISSES = 4  # For each role, besides the part with the nearest band on either side.


class Shortlist(NamedTuple, Generic[P]):
    suitable: list[P]
    misses: list[Rejection]


def make_shortlist(
    role: Role, ranked: Iterable[P], rules: Sequence[Rule[P, R]], requirements: R, most: int
) -> Shortlist[P]:
    """The best `most` parts that break no rule, and the first few that were passed over on the way to them."""
    suitable: list[P] = []
    misses: list[Rejection] = []
    for part in ranked:
        reason = find_objection(part, rules, requirements)
        if reason is None:
            suitable.append(part)
        elif len(misses) < MOST_MISSES:
            misses.append(reject(role, part, reason))
        if len(suitable) == most:
            break
    return Shortlist(suitable, misses)


def reject(role: Role, part: Part, reason: Notice) -> Rejection:
    return Rejection(role, part.slug, part.name, reason.code, reason.message)
