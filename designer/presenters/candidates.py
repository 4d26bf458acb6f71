"""For each role, the chosen part, the others worth a look, and why the nearest were passed over."""

from typing import NamedTuple

from calculations.design.answers import Alternative, ChosenPart, LinkAnswer, Rejection
from calculations.design.warnings.passed_over import TextWithMisses
from designer.addresses import Link, design_url, without

# Each is also the option that names its part. A band filter has no such option.
NAMEABLE_ROLES = ("feeder", "feeder_b", "filter", "circulator")
# The warnings that can say which parts were passed over.
ROLE_OF_WARNING = {
    "coax_above_3_ghz": "feeder",
    "filter_estimated": "filter",
    "band_filter_estimated": "band_filter",
    "circulator_estimated": "circulator",
}
FAR_WORSE_DB = 3.0  # An alternative that adds more than this would cost over half of the received power.


class AlternativeRow(NamedTuple):
    part: Alternative
    difference_db: float  # In the total loss from A to B.
    url: str  # Of the design that uses it.


class RoleCandidates(NamedTuple):
    role: str
    part: ChosenPart | None  # None if it is ordered to a specification.
    automatic_url: str  # Empty unless the request names the part.
    alternatives: list[AlternativeRow]
    passed_over: list[Rejection]  # The parts that a reader would expect here, and that a warning explains.
    misses: list[Rejection]  # The other near misses.


def list_candidates(link: Link, answer: LinkAnswer) -> list[RoleCandidates]:
    billed_roles = {line.role for line in answer.bill_of_materials}
    chosen = []
    for role in NAMEABLE_ROLES:
        part = getattr(answer.parts, role)
        if not part and role not in billed_roles:
            continue
        passed_over = _list_passed_over(answer, role)
        explained = {(miss.slug, miss.code) for miss in passed_over}
        misses = [miss for miss in answer.rejected if miss.role == role and (miss.slug, miss.code) not in explained]
        automatic_url = design_url(without(link, role)) if role in link else ""
        alternatives = _list_alternatives(link, answer, role)
        chosen.append(RoleCandidates(role, part, automatic_url, alternatives, passed_over, misses))

    passed_over = _list_passed_over(answer, "band_filter")
    if passed_over:
        chosen.append(RoleCandidates("band_filter", None, "", alternatives=[], passed_over=passed_over, misses=[]))
    return chosen


def _list_passed_over(answer: LinkAnswer, role: str) -> list[Rejection]:
    passed_over: list[Rejection] = []
    for warning in answer.warnings:
        if isinstance(warning.message, TextWithMisses) and ROLE_OF_WARNING[warning.code] == role:
            passed_over += warning.message.misses
    return passed_over


def _list_alternatives(link: Link, answer: LinkAnswer, role: str) -> list[AlternativeRow]:
    rows = []
    for alternative in answer.alternatives:
        difference_db = alternative.total_loss_db - answer.total_loss_db
        if alternative.role == role and difference_db <= FAR_WORSE_DB:
            rows.append(AlternativeRow(alternative, difference_db, design_url(link | {role: alternative.slug})))
    return rows
