"""Finds the cables and waveguides that meet a link's requirements, in the order that the request prefers."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

import numpy as np

from calculations.design.answers import Rejection
from calculations.design.channels.carriers import Channels
from calculations.design.channels.wording import describe_carriers
from calculations.design.inventory.catalog import Catalog, look_up
from calculations.design.inventory.parts import Line
from calculations.design.request import FeederKind
from calculations.design.selection.pool import COAX_UP_TO_GHZ, LinePool, automatic_pool, stated_pool
from calculations.design.selection.ranking import RankedLines, rank_lines
from calculations.design.selection.refusals import cannot_use, nothing_suits
from calculations.design.selection.rules.checking import find_objection
from calculations.design.selection.rules.common import DISCONTINUED, outside_band
from calculations.design.selection.rules.feeders import FEEDER_RULES, HIGH_POWER_W, NO_LOSS_DATA, FeederRequirements
from calculations.design.selection.shortlist import MOST_MISSES, Shortlist, make_shortlist, reject
from feedline.faults import Fault
from feedline.i18n.text import Text

RIGID_GUIDES = LinePool(kinds=("rectangular",))


def check_named_line(catalog: Catalog, slug: str, field: str, requirements: FeederRequirements) -> Line:
    """The line that a request names in `field`. Raises NoAnswer if it does not suit."""
    line = look_up(catalog.lines.by_slug, slug, field)
    reason = find_objection(line, FEEDER_RULES, replace(requirements, is_named=True))
    if reason is None:
        reason = stated_pool(requirements.request).find_objection(line.traits)
    if reason:
        raise cannot_use(field, line.name, reason)
    return line


class FeederSearch(NamedTuple):
    """The lines at a link's frequency, and what they must meet. Its methods only read it."""

    channels: Channels
    requirements: FeederRequirements
    longest_run_m: float
    pool: LinePool
    all_lines: RankedLines  # Every line that has a loss at the link's frequency.
    is_in_pool: np.ndarray  # For each of those.
    candidates: RankedLines  # The ones in the pool, ranked at the request's temperature.
    has_coaxial_ports: bool = False  # At both ends of every run. A cable is then the practical line.

    def pick(self) -> Line:
        """The line that the request prefers. Raises NoAnswer if none suits."""
        line = self._first_suitable(self._in_preferred_order())
        if line:
            return line
        if len(self.channels.carriers) > 1:
            where = describe_carriers(self.channels.carriers)
        else:
            where = Text("{at:g} GHz", at=self.channels.go[0].centre_ghz)
        headline = Text("No feeder suits {where} within this request's limits.", where=where)
        field = self.requirements.request.frequency_field
        raise nothing_suits(Fault(field, "no_feeder", headline), self.shortlist(1).misses)

    def shortlist(self, most: int) -> Shortlist[Line]:
        suitable, misses = make_shortlist("feeder", self._in_preferred_order(), FEEDER_RULES, self.requirements, most)
        misses += islice(self._reject_outside_pool(), MOST_MISSES - len(misses))

        catalog_lines = self.all_lines.catalog_lines
        frequency_ghz = self.all_lines.frequency_ghz
        if suitable:
            nearest = catalog_lines.neighbours(frequency_ghz)
        else:
            # With no answer, name the nearest bands that this request could use.
            nearest = catalog_lines.neighbours(frequency_ghz, lambda line: self.pool(line.traits))
        misses += [reject("feeder", line, outside_band(line)) for line in nearest]
        return Shortlist(suitable, misses)

    def find_practical(self) -> Line | None:
        """The line that `prefer: practical` would pick."""
        return self._first_suitable(self._in_practical_order())

    def find_best_rigid_guide(self) -> Line | None:
        """Whether or not the request's feeder kinds include rigid guide."""
        is_rigid = self.all_lines.catalog_lines.test_traits(RIGID_GUIDES)[self.all_lines.positions]
        return self._first_suitable(self.all_lines.where(is_rigid).by_loss())

    def find_passed_over_guide(self) -> Rejection | None:
        """The waveguide of lowest loss, if it broke a rule."""
        guides = self.candidates.waveguides().by_loss()
        misses = make_shortlist("feeder", guides, FEEDER_RULES, self.requirements, most=1).misses
        return misses[0] if misses else None

    def list_outranked_estimates(self) -> list[Line]:
        """The estimated lines that fail only because a line of their kind with published figures suits."""
        on_their_own = replace(self.requirements, published_line_suits=None)
        outranked = []
        for line in self.candidates.by_loss():
            if not line.estimated or self._suits(line):
                continue
            if not find_objection(line, FEEDER_RULES, on_their_own):
                outranked.append(line)
        return outranked

    def list_unsized(self) -> list[Line]:
        """The cables that suit, but whose size is not known."""
        in_pool = [line for line in self.all_lines.catalog_lines.unsized if self.pool(line.traits)]
        return [line for line in in_pool if self._suits(line)]

    def _suits(self, line: Line) -> bool:
        return find_objection(line, FEEDER_RULES, self.requirements) is None

    def _first_suitable(self, lines: Iterable[Line]) -> Line | None:
        return next(filter(self._suits, lines), None)

    def _reject_outside_pool(self) -> Iterator[Rejection]:
        """The lines that cover the frequency, but are not candidates."""
        for line in self.all_lines.where(~self.is_in_pool).by_loss():
            yield reject("feeder", line, self.pool.find_objection(line.traits) or DISCONTINUED)
        for line in self.all_lines.catalog_lines.without_data:
            if line.covers(self.all_lines.frequency_ghz):
                yield reject("feeder", line, NO_LOSS_DATA)

    def _in_preferred_order(self) -> Iterator[Line]:
        match self.requirements.request.prefer:
            case "practical":
                return self._in_practical_order()
            case "smallest":
                return self.candidates.by_width()
            case _:
                return self.candidates.by_loss()

    def _in_practical_order(self) -> Iterator[Line]:
        if self.candidates.frequency_ghz > COAX_UP_TO_GHZ and not self.has_coaxial_ports:
            yield from self.candidates.waveguides().by_loss()
            yield from self._cables_in_practical_order()
        else:
            yield from self._cables_in_practical_order()
            yield from self.candidates.waveguides().by_loss()

    def _cables_in_practical_order(self) -> Iterator[Line]:
        """The cables that are nearly as good as the best, from the narrowest. Then the rest, by loss."""
        cables = self.candidates.cables()
        best = self._first_suitable(cables.by_loss())
        if best is None:
            yield from cables.by_loss()
            return
        best_attenuation = best.attenuation(cables.frequency_ghz, self.requirements.request.temperature_c)
        extra_loss_db = (cables.attenuations - best_attenuation) * self.longest_run_m / 100
        allowance_db = min(1.5, 0.3 + 0.03 * self.longest_run_m)  # Our own rule: see docs/method.md.
        is_nearly_as_good = extra_loss_db <= allowance_db
        yield from cables.where(is_nearly_as_good).by_nominal_size()
        yield from cables.where(~is_nearly_as_good).by_loss()


def search_feeders(
    catalog: Catalog,
    channels: Channels,
    requirements: FeederRequirements,
    longest_run_m: float,
    has_coaxial_ports: bool = False,
    only_cables: bool = False,
) -> FeederSearch:
    pool = automatic_pool(requirements.request)
    if only_cables:
        pool = replace(pool, kinds=("coax",))
    all_lines = rank_lines(catalog.lines, channels.middle_ghz)
    is_in_pool = catalog.lines.test_traits(pool)[all_lines.positions]
    candidates = all_lines.where(is_in_pool).at_temperature(requirements.request.temperature_c)
    if requirements.request.practice and requirements.power_w > HIGH_POWER_W:
        requirements = replace(requirements, rated_cable_suits=_rated_cable_suits(candidates, requirements))
    published_line_suits = partial(_published_line_suits, candidates, requirements)
    return FeederSearch(
        channels=channels,
        requirements=replace(requirements, published_line_suits=published_line_suits),
        longest_run_m=longest_run_m,
        pool=pool,
        all_lines=all_lines,
        is_in_pool=is_in_pool,
        candidates=candidates,
        has_coaxial_ports=has_coaxial_ports,
    )


def _rated_cable_suits(candidates: RankedLines, requirements: FeederRequirements) -> bool:
    rated = (line for line in candidates.cables().by_loss() if line.power)
    return any(find_objection(line, FEEDER_RULES, requirements) is None for line in rated)


def _published_line_suits(candidates: RankedLines, requirements: FeederRequirements, kind: FeederKind) -> bool:
    """Whether a line of this kind suits, and has published figures.

    One of the rules asks this. The `requirements` here have no `published_line_suits`, so it does not ask again.
    """
    for line in candidates.by_loss():
        if line.traits.kind != kind or line.is_estimated_at(candidates.frequency_ghz):
            continue
        if not find_objection(line, FEEDER_RULES, requirements):
            return True
    return False
