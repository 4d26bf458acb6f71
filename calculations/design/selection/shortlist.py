"""The parts that suit a role, and the nearest misses with their reasons."""

from collections.abc import Iterable, Sequence
from typing import Generic, NamedTuple

from calculations.design.answers import Notice, Rejection, Role
from calculations.design.inventory.parts import Part
from calculations.design.selection.rules import Duty, P, Rule, reason_against
from feedline.faults import Fault, NoAnswer
from feedline.i18n.text import Text

MOST_MISSES = 4  # Of each role, besides the nearest band on either side.


class Shortlist(NamedTuple, Generic[P]):
    suitable: list[P]
    misses: list[Rejection]


def sift(role: Role, ranked: Iterable[P], rules: Sequence[Rule[P]], duty: Duty, most: int) -> Shortlist[P]:
    """The best `most` parts that break no rule, and the first few that were passed over for them."""
    found: Shortlist[P] = Shortlist([], [])
    for part in ranked:
        if not (reason := reason_against(part, rules, duty)):
            found.suitable.append(part)
            if len(found.suitable) == most:
                break
        elif len(found.misses) < MOST_MISSES:
            found.misses.append(rejection(role, part, reason))
    return found


def rejection(role: Role, part: Part, reason: Notice) -> Rejection:
    return Rejection(role, part.slug, part.name, reason.code, reason.message)


def nothing_suits(headline: Fault, misses: list[Rejection]) -> NoAnswer:
    causes = (Fault(m.role, m.code, Text("{name}: {reason}", name=m.name, reason=m.reason)) for m in misses)
    return NoAnswer([headline, *causes])


def cannot_use(field: str, name: str, reason: Notice) -> NoAnswer:
    return NoAnswer.of(field, reason.code, Text("{name} cannot be used. {reason}", name=name, reason=reason.message))
