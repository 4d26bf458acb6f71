"""Which cable or waveguide."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, groupby, islice

import numpy as np

from calculations.design.answers import Notice
from calculations.design.catalog import Catalog, named
from calculations.design.channels import Channels
from calculations.design.parts import Line, Traits
from calculations.design.request import DEFAULT_FEEDER_KINDS, DEFAULT_IMPEDANCE_OHM, FeederKind, LinkRequest
from calculations.design.selection.rules import DISCONTINUED, FEEDER_RULES, NO_LOSS_DATA, Duty, band_of, reason_against
from calculations.design.selection.shortlist import MOST_MISSES, Shortlist, cannot_use, nothing_suits, rejection, sift
from calculations.physics.attenuation import temperature_factor
from feedline.faults import Fault
from feedline.text import Text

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


class Feeders:
    """The lines at a link's frequency."""

    def __init__(self, catalog: Catalog, request: LinkRequest, channels: Channels) -> None:
        self.lines, self.request, self.duty = catalog.lines, request, Duty(request, channels.carriers)
        self.frequency_ghz, self.pool = request.frequency_ghz, Pool.of(request)
        self.positions, self.losses = self.lines.at(self.frequency_ghz)
        self.in_pool = self.lines.having(self.pool)[self.positions]

    def best(self) -> Line:
        if slug := self.request.feeder:
            return self._named(named(self.lines.by_slug, slug, "feeder"))
        for line in self._ranked():
            if not reason_against(line, FEEDER_RULES, self.duty):
                return line
        headline = Text("No feeder suits {at:g} GHz within this request's limits.", at=self.frequency_ghz)
        raise nothing_suits(Fault("frequency_ghz", "no_feeder", headline), self.shortlist(1).misses)

    def _named(self, line: Line) -> Line:
        """It is held to the limits that the request states, but not to the default kinds and impedance."""
        stated = Pool(self.request.feeder_kinds, self.request.impedance_ohm, self.request.feeder_manufacturer)
        reason = reason_against(line, FEEDER_RULES, self.duty._replace(named=True))
        if reason := reason or stated.reason_against(line.traits):
            raise cannot_use("feeder", line.name, reason)
        return line

    def shortlist(self, most: int) -> Shortlist[Line]:
        suitable, misses = sift("feeder", self._ranked(), FEEDER_RULES, self.duty, most)
        outside = self._in_order(self.positions[~self.in_pool], self.losses[~self.in_pool])
        others = chain(
            ((line, self.pool.reason_against(line.traits) or DISCONTINUED) for line in outside),
            ((line, NO_LOSS_DATA) for line in self.lines.without_data if line.covers(self.frequency_ghz)),
        )
        misses += [rejection("feeder", *other) for other in islice(others, MOST_MISSES - len(misses))]
        nearest = self.lines.neighbours(self.frequency_ghz, None if suitable else lambda line: self.pool(line.traits))
        return Shortlist(suitable, misses + [rejection("feeder", line, band_of(line)) for line in nearest])

    def _ranked(self) -> Iterator[Line]:
        positions, losses = self.positions[self.in_pool], self.losses[self.in_pool]
        if (temperature := self.request.temperature_c) is not None:
            losses = losses * temperature_factor(temperature, self.lines.references[positions])
        widths = self.lines.widths[positions] if self.request.prefer == "smallest" else None
        return self._in_order(positions, losses, widths)

    def _in_order(self, positions: np.ndarray, losses: np.ndarray, widths: np.ndarray | None = None) -> Iterator[Line]:
        """By width if that is given, then loss, then VSWR, then slug. Losses that differ only by rounding tie."""
        order = losses.argsort() if widths is None else np.lexsort((losses, widths))
        for _, tied in groupby(order, lambda row: (widths is None or widths[row], round(losses.item(row), 9))):
            lines = [self.lines.with_data[positions[row]] for row in tied]
            yield from sorted(lines, key=self._by_match) if len(lines) > 1 else lines

    def _by_match(self, line: Line) -> tuple[float, str]:
        return line.match(self.frequency_ghz).vswr or math.inf, line.slug
