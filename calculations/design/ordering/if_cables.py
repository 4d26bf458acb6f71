"""What to order for a site's IF cables: the cables, their connectors and their kit."""

from collections.abc import Iterator

from calculations.design.ordering.items import OrderItem, Quantity
from calculations.design.ordering.kit import Kit
from calculations.design.ordering.runs import complete_cut_note, make_weatherproofing
from calculations.design.selection.if_cables import USUAL_CONNECTOR, IfCableRun
from calculations.design.selection.stand_ins import assume_arrestor
from feedline.i18n.text import Text
from feedline.rf.ports import counterpart

FOR_IF_CABLE = Text("For an IF cable.")
PASSES_DC = Text("For an IF cable. It must pass the DC supply of the outdoor radio.")


def list_if_quantities(kit: Kit, run: IfCableRun) -> Iterator[Quantity]:
    for item, amount, has_assumed_ports in _list_for_one_cable(kit, run):
        yield Quantity(item, amount * run.quantity, has_assumed_ports)


def _list_for_one_cable(kit: Kit, run: IfCableRun) -> Iterator[Quantity]:
    line = run.line
    ordered_m = kit.add_spare(run.length_m)
    note = Text("One length of {length:g} m for each outdoor radio at {site}.", length=ordered_m, site=run.site.upper())
    cable = OrderItem(
        role="if_cable",
        part=line,
        length_mm=round(ordered_m * 1000, 6),
        note=complete_cut_note(note, kit, line, run.length_m),
        ends=(line, line),
        if_carrier=run.carrier,
    )
    yield Quantity(cable, ordered_m)

    connector = OrderItem(
        role="connector",
        part=run.connector,
        for_line=line,
        note=FOR_IF_CABLE,
        ends=(USUAL_CONNECTOR, line),
        if_carrier=run.carrier,
    )
    yield Quantity(connector, 2, has_assumed_ports=True)
    if kit.rules.arrestor:
        ends = counterpart(USUAL_CONNECTOR), USUAL_CONNECTOR
        arrestor = OrderItem("arrestor", assume_arrestor(kit.rules), note=PASSES_DC, ends=ends, if_carrier=run.carrier)
        yield Quantity(arrestor, 1, has_assumed_ports=True)

    yield from kit.list_for_line(line, run.length_m)
    if kit.rules.wall_entry:
        yield Quantity(kit.make_item("wall_entry", line), 1)
    if kit.rules.weatherproofing:  # At the outdoor radio.
        yield Quantity(make_weatherproofing(kit, USUAL_CONNECTOR, line), 1)
