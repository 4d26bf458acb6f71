"""What to know about a link's feeders and what is attached to them. The thresholds are our own."""

import math
from collections.abc import Iterator

from calculations.design.answers import Notice
from calculations.design.equipment import Place
from calculations.design.inventory.parts import Line
from calculations.design.run import Metre
from calculations.design.selection.choice import Choice
from calculations.design.selection.feeders import COAX_UP_TO_GHZ
from calculations.design.station.interface import size_with_cutoff
from calculations.design.warnings import parts
from feedline.i18n.text import Text, shorten

HIGH_LOSS_DB = 10.0
HIGH_COAX_LOSS_DB = 3.0
LONG_OUTDOOR_RUN_M = 10.0


def of_lines(choice: Choice) -> Iterator[Notice]:
    centres = [carrier.centre_ghz for carrier in choice.channels.outermost]
    for line in dict.fromkeys(choice.equipment.lines.values()):
        yield from parts.of_feeder(line, centres)
    if choice.request.transmit_power_dbm is not None:
        for (site, _), line in choice.equipment.lines.items():
            yield from parts.of_power(line, max(centres), choice.power_w(site) or 0.0)


def of_poor_choice(choice: Choice) -> Iterator[Notice]:
    lines = choice.equipment.lines
    losses = {place: _run_loss_db(choice, place, line) for place, line in lines.items()}
    if losses and max(losses.values()) > HIGH_LOSS_DB:
        yield _of_high_loss(choice, max(losses, key=losses.__getitem__), max(losses.values()))
    if choice.feeders and not choice.request.feeder and (line := lines[choice.places[0]]).is_cable:
        yield from _of_picked_cable(choice, line, max(losses[place] for place in choice.places))


def _run_loss_db(choice: Choice, place: Place, line: Line) -> float:
    """At whichever end of the band it loses more."""
    metre, span = Metre(line, choice.request.temperature_c), choice.channels.outermost
    return choice.lengths[place] * max([metre.loss(carrier.centre_ghz) for carrier in span])


def _of_high_loss(choice: Choice, place: Place, loss_db: float) -> Notice:
    rigid = choice.feeders.best_rigid_guide() if choice.feeders else None
    if rigid and (better := _run_loss_db(choice, place, rigid)) < loss_db:
        remedy = Text(
            "Rigid guide {name} would lose {loss:.1f} dB, and an outdoor radio would need no run.",
            name=rigid.name,
            loss=better,
        )
    else:
        remedy = Text("An outdoor radio on the antenna would need no run.")
    message = Text("A run at {site} loses {loss:.1f} dB. {remedy}", site=place[0].upper(), loss=loss_db, remedy=remedy)
    return Notice("high_feeder_loss", message)


def _of_picked_cable(choice: Choice, line: Line, loss_db: float) -> Iterator[Notice]:
    assert choice.feeders
    if choice.channels.middle_ghz > COAX_UP_TO_GHZ and loss_db > HIGH_COAX_LOSS_DB:
        message = Text(
            "{name} is coaxial cable, and a run of it loses {loss:.1f} dB. Above 3 GHz links are fed by waveguide.",
            name=line.name,
            loss=loss_db,
        )
        if miss := choice.feeders.best_guide_missed():
            message = Text(
                "{lack} “{name}” was passed over. {reason}", lack=message, name=miss.name, reason=miss.reason
            )
        yield Notice("coax_above_3_ghz", message)
    if choice.request.prefer == "lowest_loss":
        other = choice.feeders.practical()
        if other and other.is_cable and other.nominal_mm < line.nominal_mm < math.inf:
            message = Text(
                "{name} has the lowest loss, but the narrower {other} is nearly as good on these runs. "
                "The practical feeder would be that one.",
                name=line.name,
                other=other.name,
            )
            yield Notice("smaller_feeder_suits", message)
    elif unsized := choice.feeders.unsized():
        message = Text(
            "The size of these cables is not known, so they are ranked after the others: {names}.",
            names=shorten(", ".join(one.name for one in unsized), 200),
        )
        yield Notice("size_unknown", message)


def of_joints(choice: Choice) -> Iterator[Notice]:
    """Where two things in the bill cannot be bolted together as they are."""
    interface, terminated = choice.equipment.interface, choice.request.terminations
    for line in dict.fromkeys(choice.equipment.lines.values()) if terminated else ():
        rigid = size_with_cutoff(line.cutoff_ghz) if line.traits.kind == "rectangular" and line.cutoff_ghz else None
        if (line.is_cable and interface.stated) or rigid not in (None, interface.size):
            message = Text(
                "The station's waveguide size is {size}, so each run of {name} needs an adapter at both ends. "
                "They are in neither the bill nor the loss, unless you add them as accessories.",
                size=interface.size,
                name=line.name,
            )
            yield Notice("adapter_needed", message)


def of_pieces(choice: Choice) -> Iterator[Notice]:
    added, ends = [part for part, _ in choice.equipment.extras], choice.equipment.ends.values()
    yield from parts.of_accessories([*added, *(piece for pieces in ends for piece in pieces if piece)])
    for part in added:
        if not part.says_what_it_fits:
            message = Text("The catalog does not say what “{name}” fits. Check it against the feeder.", name=part.name)
            yield Notice("fit_unstated", message)
        if any(getattr(pieces, part.kind, None) for pieces in ends):
            message = Text("“{name}” is counted as well as the terminations' own piece of that kind.", name=part.name)
            yield Notice("accessory_repeated", message)


def of_outdoor_runs(choice: Choice) -> Iterator[Notice]:
    for (site, _), length in choice.lengths.items():
        if length > LONG_OUTDOOR_RUN_M and choice.hop.layout.at(site).outdoor:
            message = Text(
                "The outdoor radio at {site} is {length:g} m of feeder from its antenna. If that is its cable to the "
                "indoor unit, leave it out: it carries no microwave signal.",
                site=site.upper(),
                length=length,
            )
            yield Notice("long_outdoor_run", message)


def unused_options(choice: Choice) -> list[str]:
    request = choice.request
    is_twist = request.terminations and any(choice.lengths.values())
    unused = ["feeder"] if request.feeder and not choice.places and (is_twist or request.feeder_b) else []
    return [*unused, "feeder_b"] if request.feeder_b and not choice.own_at_b else unused
