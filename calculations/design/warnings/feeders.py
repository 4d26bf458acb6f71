"""Warnings about a link's cables and waveguides. The thresholds are our own."""

import math
from collections.abc import Iterator

from calculations.design.answers import Notice
from calculations.design.inventory.parts import Line
from calculations.design.outline import LinkOutline
from calculations.design.runs.terms import LineMetre
from calculations.design.selection.pool import COAX_UP_TO_GHZ
from calculations.design.selection.selected import LinkFeeder, SelectedParts
from calculations.design.warnings.parts import check_line, check_power
from calculations.design.warnings.passed_over import add_miss, mark_misses
from feedline.i18n.text import Text, shorten

HIGH_LOSS_DB = 10.0
HIGH_COAX_LOSS_DB = 3.0


def check_lines(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    frequencies_ghz = [carrier.centre_ghz for carrier in outline.channels.outermost]
    for line in parts.feeders.lines:
        yield from check_line(line, frequencies_ghz)
    if outline.request.transmit_power_dbm is None:
        return
    for run in parts.feeders.runs.values():
        if run.line:
            yield from check_power(run.line, max(frequencies_ghz), outline.feeder_power_w(run.place.site))


def check_high_loss(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """Warns of the run whose line loses the most, if that is a great deal."""
    worst_run = None
    worst_loss_db = HIGH_LOSS_DB
    for run in parts.feeders.runs.values():
        line = run.line
        if line is None:
            continue
        loss_db = _line_loss_db(outline, line, run.length_m)
        if loss_db > worst_loss_db:
            worst_run = run
            worst_loss_db = loss_db
    if worst_run is None:
        return
    message = Text(
        "A run at {site} loses {loss:.1f} dB. {remedy}",
        site=worst_run.place.site.upper(),
        loss=worst_loss_db,
        remedy=_suggest_lower_loss(outline, parts.feeders.link_feeder, worst_run.length_m, worst_loss_db),
    )
    yield Notice("high_feeder_loss", message)


def _line_loss_db(outline: LinkOutline, line: Line, length_m: float) -> float:
    """At whichever end of the link's band it loses more."""
    metre = LineMetre(line, outline.request.temperature_c)
    return length_m * max([metre.loss(carrier.centre_ghz) for carrier in outline.channels.outermost])


def _suggest_lower_loss(outline: LinkOutline, feeder: LinkFeeder | None, length_m: float, loss_db: float) -> Text:
    rigid_guide = feeder.search.find_best_rigid_guide() if feeder else None
    if rigid_guide:
        rigid_loss_db = _line_loss_db(outline, rigid_guide, length_m)
        if rigid_loss_db < loss_db:
            return Text(
                "Rigid guide {name} would lose {loss:.1f} dB, and an outdoor radio would need no run.",
                name=rigid_guide.name,
                loss=rigid_loss_db,
            )
    return Text("An outdoor radio on the antenna would need no run.")


def check_picked_cable(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """Where Feedline picked a cable itself, says if an engineer would want another line."""
    feeder = parts.feeders.link_feeder
    if feeder is None or outline.request.feeder or not feeder.line.is_cable:
        return
    if outline.channels.middle_ghz > COAX_UP_TO_GHZ:
        yield from _check_coax_above_3_ghz(outline, feeder)
    if outline.request.prefer == "lowest_loss":
        yield from _check_for_smaller_cable(feeder)
    else:
        yield from _check_unsized_cables(feeder)


def _check_coax_above_3_ghz(outline: LinkOutline, feeder: LinkFeeder) -> Iterator[Notice]:
    loss_db = _line_loss_db(outline, feeder.line, feeder.search.longest_run_m)
    if loss_db <= HIGH_COAX_LOSS_DB:
        return
    message = Text(
        "{name} is coaxial cable, and a run of it loses {loss:.1f} dB. Above 3 GHz links are fed by waveguide.",
        name=feeder.line.name,
        loss=loss_db,
    )
    miss = feeder.search.find_passed_over_guide()
    if miss:
        message = mark_misses(add_miss(message, miss), without_misses=message, misses=[miss])
    yield Notice("coax_above_3_ghz", message)


def _check_for_smaller_cable(feeder: LinkFeeder) -> Iterator[Notice]:
    practical = feeder.search.find_practical()
    if practical is None or not practical.is_cable:
        return
    size_is_known = feeder.line.nominal_mm < math.inf
    if size_is_known and practical.nominal_mm < feeder.line.nominal_mm:
        message = Text(
            "{name} has the lowest loss, but the narrower {other} is nearly as good on these runs. "
            "The practical feeder would be that one.",
            name=feeder.line.name,
            other=practical.name,
        )
        yield Notice("smaller_feeder_suits", message)


def _check_unsized_cables(feeder: LinkFeeder) -> Iterator[Notice]:
    names = [line.name for line in feeder.search.list_unsized()]
    if names:
        message = Text(
            "The size of these cables is not known, so they are ranked after the others: {names}.",
            names=shorten(", ".join(names), 200),
        )
        yield Notice("size_unknown", message)
