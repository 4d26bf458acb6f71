"""Which cable or waveguide."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice

from calculations.design.answers import Notice, Rejection
from calculations.design.channels import Channels, describe
from calculations.design.inventory.catalog import Catalog, named
from calculations.design.inventory.parts import Line, Traits
from calculations.design.request import DEFAULT_FEEDER_KINDS, DEFAULT_IMPEDANCE_OHM, FeederKind, LinkRequest
from calculations.design.selection.ranking import Candidates
from calculations.design.selection.rules import DISCONTINUED, FEEDER_RULES, NO_LOSS_DATA, Duty, band_of, reason_against
from calculations.design.selection.shortlist import MOST_MISSES, Shortlist, cannot_use, nothing_suits, rejection, sift
from feedline.faults import Fault
from feedline.i18n.text import Text

COAX_UP_TO_GHZ = 3.0  # The chapter's limit.
KIND_NOT_ASKED = {
    "coax": Text("Coaxial cable is not among the feeder kinds asked for."),
    "elliptical": Text("Elliptical waveguide is not among the feeder kinds asked for."),
    "rectangular": Text("Rigid rectangular guide is picked only when the feeder kinds include it."),
}


@dataclass(frozen=True)
class Pool:
    """The feeders that a request considers, whatever its frequency. None stands for any."""

    kinds: tuple[FeederKind, ...] | None
    impedance_ohm: float | None
    manufacturer: str | None

    @classmethod
    def of(cls, request: LinkRequest) -> "Pool":
        kinds, impedance = request.feeder_kinds or DEFAULT_FEEDER_KINDS, request.impedance_ohm or DEFAULT_IMPEDANCE_OHM
        return cls(tuple(kinds), impedance, request.feeder_manufacturer)

    def reason_against(self, traits: Traits) -> Notice | None:
        if self.kinds and traits.kind not in self.kinds:
            return Notice("feeder_kind", KIND_NOT_ASKED[traits.kind])
        if (asked := self.impedance_ohm) and (own := traits.impedance_ohm) and own != asked:
            return Notice("impedance", Text("Its impedance is {own:g} Ω, not {asked:g} Ω.", own=own, asked=asked))
        if self.manufacturer and traits.manufacturer.casefold() != self.manufacturer.casefold():
            return Notice("manufacturer", Text("Its manufacturer is not {asked}.", asked=self.manufacturer))
        return None

    def __call__(self, traits: Traits) -> bool:
        return not traits.discontinued and not self.reason_against(traits)


def _has_published(candidates: Candidates, duty: Duty, kind: str) -> bool:
    of_kind = (line for line in candidates.by_loss() if line.traits.kind == kind)
    published = (line for line in of_kind if not line.is_estimated_at(candidates.frequency_ghz))
    return any(not reason_against(line, FEEDER_RULES, duty) for line in published)


class Feeders:
    """The lines that could carry a link's channels. `length_m` is the longest run."""

    def __init__(self, catalog: Catalog, channels: Channels, duty: Duty, length_m: float = 0.0) -> None:
        self.lines, self.channels, self.request, self.length_m = catalog.lines, channels, duty.request, length_m
        self.pool = Pool.of(duty.request)
        self.at_frequency = Candidates.at(self.lines, channels.middle_ghz)
        self.in_pool = self.lines.having(self.pool)[self.at_frequency.positions]
        self.candidates = self.at_frequency.where(self.in_pool).warmed(self.request.temperature_c)
        self.duty = duty._replace(has_published=partial(_has_published, self.candidates, duty))

    def named(self, slug: str, field: str = "feeder") -> Line:
        """It is held to the limits that the request states, but not to the default kinds and impedance."""
        line = named(self.lines.by_slug, slug, field)
        stated = Pool(self.request.feeder_kinds, self.request.impedance_ohm, self.request.feeder_manufacturer)
        reason = reason_against(line, FEEDER_RULES, self.duty._replace(named=True))
        if reason := reason or stated.reason_against(line.traits):
            raise cannot_use(field, line.name, reason)
        return line

    def best(self) -> Line:
        if line := self._first(self._ranked()):
            return line
        carriers = self.channels.carriers
        where = describe(carriers) if len(carriers) > 1 else Text("{at:g} GHz", at=carriers[0].centre_ghz)
        headline = Text("No feeder suits {where} within this request's limits.", where=where)
        field = "channel_plan" if self.request.channel_plan else "frequency_ghz"
        raise nothing_suits(Fault(field, "no_feeder", headline), self.shortlist(1).misses)

    def practical(self) -> Line | None:
        return self._first(self._practically())

    def best_rigid_guide(self) -> Line | None:
        """Whether or not the request's kinds include it."""
        rigid = self.lines.having(Pool(("rectangular",), None, None))[self.at_frequency.positions]
        return self._first(self.at_frequency.where(rigid).by_loss())

    def best_guide_missed(self) -> Rejection | None:
        guides = self.candidates.where(~self.lines.cables[self.candidates.positions]).by_loss()
        return next(iter(sift("feeder", guides, FEEDER_RULES, self.duty, 1).misses), None)

    def outranked(self) -> list[Line]:
        """The estimated lines that would suit, had none of their kind published figures."""
        estimated = (line for line in self.candidates.by_loss() if line.estimated and not self._first([line]))
        return [
            line for line in estimated if not reason_against(line, FEEDER_RULES, self.duty._replace(has_published=None))
        ]

    def unsized(self) -> list[Line]:
        """The cables that suit, but whose size is not known."""
        return [line for line in self.lines.unsized if self.pool(line.traits) and self._first([line])]

    def shortlist(self, most: int) -> Shortlist[Line]:
        frequency = self.at_frequency.frequency_ghz
        suitable, misses = sift("feeder", self._ranked(), FEEDER_RULES, self.duty, most)
        outside = self.at_frequency.where(~self.in_pool).by_loss()
        others = chain(
            ((line, self.pool.reason_against(line.traits) or DISCONTINUED) for line in outside),
            ((line, NO_LOSS_DATA) for line in self.lines.without_data if line.covers(frequency)),
        )
        misses += [rejection("feeder", *other) for other in islice(others, MOST_MISSES - len(misses))]
        nearest = self.lines.neighbours(frequency, None if suitable else lambda line: self.pool(line.traits))
        return Shortlist(suitable, misses + [rejection("feeder", line, band_of(line)) for line in nearest])

    def _first(self, lines: Iterable[Line]) -> Line | None:
        return next((line for line in lines if not reason_against(line, FEEDER_RULES, self.duty)), None)

    def _ranked(self) -> Iterator[Line]:
        if self.request.prefer == "practical":
            return self._practically()
        return self.candidates.by_width() if self.request.prefer == "smallest" else self.candidates.by_loss()

    def _practically(self) -> Iterator[Line]:
        """Waveguide above 3 GHz, then the cables nearly as good as the best from the narrowest, then the rest."""
        is_cable = self.lines.cables[self.candidates.positions]
        cables, guides = self.candidates.where(is_cable), self.candidates.where(~is_cable)
        if guides_first := cables.frequency_ghz > COAX_UP_TO_GHZ:
            yield from guides.by_loss()
        if best := self._first(cables.by_loss()):
            excess = cables.losses - best.attenuation(cables.frequency_ghz, self.request.temperature_c)
            near = excess * self.length_m / 100 <= min(1.5, 0.3 + 0.03 * self.length_m)
            yield from cables.where(near).by_nominal_size()
            cables = cables.where(~near)
        yield from cables.by_loss()
        if not guides_first:
            yield from guides.by_loss()
