"""Which filter, and which circulator."""

from collections.abc import Sequence
from typing import Literal

from calculations.design.catalog import Catalog, named
from calculations.design.channels import Carrier
from calculations.design.parts import Component, Figure
from calculations.design.request import LinkRequest
from calculations.design.selection.rules import CIRCULATOR_RULES, FILTER_RULES, Duty, band_of, reason_against
from calculations.design.selection.shortlist import Shortlist, cannot_use, nothing_suits, rejection, sift
from feedline.faults import Fault
from feedline.text import Text

TYPICAL = Text("The textbook's typical figure, for want of a suitable part.")
STAND_INS = {"filter": Figure(1.5, TYPICAL), "circulator": Figure(0.3, TYPICAL)}


class Components:
    """The filters or the circulators, judged for some carriers and ranked at the first."""

    def __init__(
        self, catalog: Catalog, role: Literal["filter", "circulator"], request: LinkRequest, carriers: Sequence[Carrier]
    ) -> None:
        self.role, self.duty, self.frequency_ghz = role, Duty(request, carriers), carriers[0].centre_ghz
        self.family = catalog.filters if role == "filter" else catalog.circulators
        self.rules = FILTER_RULES if role == "filter" else CIRCULATOR_RULES

    def named(self, slug: str) -> Component:
        part = named(self.family.by_slug, slug, self.role)
        if reason := reason_against(part, self.rules, self.duty._replace(named=True)):
            raise cannot_use(self.role, part.name, reason)
        return part

    def best(self) -> Component | Figure:
        for part in self.family.ranked(self.frequency_ghz):
            if not reason_against(part, self.rules, self.duty):
                return part
        if not self.duty.request.strict:
            return STAND_INS[self.role]
        if self.role == "filter":
            lack = Text("No filter in the catalog suits this request at {at:g} GHz.", at=self.frequency_ghz)
        else:
            lack = Text("No circulator in the catalog suits this request at {at:g} GHz.", at=self.frequency_ghz)
        message = Text("{lack} The request is strict, so nothing is estimated.", lack=lack)
        raise nothing_suits(Fault(self.role, f"no_{self.role}", message), self.shortlist(1).misses)

    def shortlist(self, most: int) -> Shortlist[Component]:
        suitable, misses = sift(self.role, self.family.ranked(self.frequency_ghz), self.rules, self.duty, most)
        nearest = self.family.neighbours(self.frequency_ghz)
        return Shortlist(suitable, misses + [rejection(self.role, part, band_of(part)) for part in nearest])
