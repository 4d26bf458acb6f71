"""The jumper that a practice puts at each end of a cable that is too stiff to go to a port itself."""

import math

from calculations.design.inventory.parts import AssumedLoss, Line
from calculations.design.inventory.practice import KitRules
from calculations.design.selection.run_parts import RunParts
from calculations.design.selection.stand_ins import find_stand_in
from feedline.i18n.text import Text

LIGHT_SERIES = ("SMA", "TNC")  # These are not made for a cable that is thick enough to need jumpers.
THINNEST_MM = 12.0  # Of a cable that replaces the practice's own: just under 1/2".


def needs_jumpers(kit: KitRules, feeder: Line) -> bool:
    from_size_mm = kit.jumper_from_size_mm
    return from_size_mm is not None and from_size_mm <= feeder.nominal_mm < math.inf


def assume_jumper(parts: RunParts, feeder: Line) -> AssumedLoss | None:
    """One that is made to order from a catalog cable. None if no cable that is thinner than the feeder would do."""
    cable = _find_cable(parts, feeder)
    if cable is None:
        return None
    length_m = parts.outline.kit.jumper_length_m
    frequency_ghz = parts.outline.channels.span.centre_ghz
    cable_db = cable.attenuation(frequency_ghz, parts.outline.request.temperature_c) * length_m / 100
    connector = find_stand_in(parts.catalog, "coax-connector")
    return AssumedLoss(
        loss_db=2 * connector.loss_db,
        source=Text("{length:g} m of {cable}, and two typical connectors.", length=length_m, cable=cable.name),
        name=Text("Jumper, {length:g} m of {cable}", length=length_m, cable=cable.name),
        # Across a link's channels, a cable's loss goes with the square root of the frequency.
        db_per_sqrt_ghz=cable_db / math.sqrt(frequency_ghz) + 2 * connector.db_per_sqrt_ghz,
    )


def _find_cable(parts: RunParts, feeder: Line) -> Line | None:
    """The practice's own or, if that cannot carry the link's channels or power, the thinnest that can."""
    own = parts.catalog.lines.by_slug.get(parts.outline.kit.jumper_cable)
    if own and _suits(parts, own, feeder):
        return own
    others = [line for line in parts.catalog.lines.with_data if THINNEST_MM <= line.nominal_mm < feeder.nominal_mm]
    usable = [line for line in others if line.power and not line.needs_dry_air and not line.discontinued]
    suitable = [line for line in usable if _suits(parts, line, feeder)]
    return min(suitable, key=lambda line: (line.nominal_mm, line.slug), default=None)


def _suits(parts: RunParts, cable: Line, feeder: Line) -> bool:
    highest_ghz = parts.outline.channels.span.high_ghz
    if not cable.is_cable or not cable.curve or not cable.covers(highest_ghz):
        return False
    if cable.traits.impedance_ohm != feeder.traits.impedance_ohm:
        return False
    rating_kw = cable.average_power_kw(highest_ghz)
    return rating_kw is None or parts.outline.feeder_power_w(parts.site) <= rating_kw * 1000
