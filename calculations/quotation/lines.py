"""The cells of a line in a request for quotation. They hold nothing that a supplier should not see."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import BillLine
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Component, Line, Part
from calculations.design.ordering.bill import BillEntry
from calculations.design.ordering.items import ROLE_NAMES, OrderItem
from calculations.design.ordering.kit import Kit
from calculations.design.outline import LinkOutline
from calculations.quotation.specifications import describe_assumptions, describe_ports, find_requirements, in_mhz
from feedline.i18n.text import Text
from feedline.i18n.translation import number, say
from feedline.spreadsheets.printing import Cell


class QuotedLine(NamedTuple):
    """A line of a bill, with what a supplier must know of its link."""

    item: OrderItem
    line: BillLine
    needs_hangers: bool  # Of a cut length that needs hangers, if the bill could not count them.
    lacks_frequencies: bool  # Of a filter, if the request does not give all of its link's channels.


def quote_entry(catalog: Catalog, outline: LinkOutline, entry: BillEntry) -> QuotedLine:
    item, line = entry
    needs_hangers = False
    if isinstance(item.part, Line) and item.length_mm:
        kit = Kit(catalog, outline.kit, bool(outline.request.approved_only))
        needs_hangers = kit.lacks_hangers(item.part, _find_installed_length_m(outline, entry))
    lacks_frequencies = item.carrier is not None and not outline.knows_every_carrier
    return QuotedLine(item, line, needs_hangers, lacks_frequencies)


def _find_installed_length_m(outline: LinkOutline, entry: BillEntry) -> float:
    if cut := entry.item.cut_for:
        return outline.request.run_length_m(cut.place.site, cut.place.is_diversity)
    return outline.request.if_length_m("a" if entry.line.site_a else "b")


def name_role(line: BillLine) -> str:
    return say(ROLE_NAMES[line.role])


def name_product(item: OrderItem) -> str:
    """Its maker and name, and the feeder that it must fit."""
    if isinstance(item.part, Part):
        name = name_part(item.part)
    elif item.part and item.part.name:
        name = say(item.part.name)
    else:
        name = say(ROLE_NAMES[item.role])
    if item.for_line:
        return _("%(item)s, for %(feeder)s") % {"item": name, "feeder": name_part(item.for_line)}
    return name


def name_part(part: Part) -> str:
    """With its maker, unless the name has that already."""
    name = say(part.name)
    maker = say(part.manufacturer)
    if name.startswith(maker):
        return name
    return f"{maker} {name}"


def describe_line(quoted: QuotedLine) -> str | None:
    """A feeder's has the lengths to cut it in. None if it would only repeat the item's role."""
    item, line = quoted.item, quoted.line
    name = name_product(item)
    if not isinstance(item.part, Line) or not item.length_mm:
        return None if name == name_role(line) else name
    cut_m = item.length_mm / 1000
    lengths = round(line.quantity / cut_m)
    if lengths == 1:
        description = _("%s, in one length") % name
    else:
        cuts = {"name": name, "count": lengths, "length": number(cut_m)}
        description = _("%(name)s, in %(count)s lengths of %(length)s m") % cuts
    if quoted.needs_hangers:
        return _("%s, with its hangers") % description
    return description


def list_requirements(quoted: QuotedLine, further_notes: Sequence[str] = ()) -> dict[str, Cell]:
    """By the heading of each one's column."""
    line = quoted.line
    required = find_requirements(line)
    return {
        _("Centre (MHz)"): in_mhz(required.center_ghz),
        _("Passband (MHz)"): required.passband_mhz,
        _("Rejects at ± (MHz)"): required.reject_offset_mhz,
        _("Band from (MHz)"): in_mhz(required.band_low_ghz),
        _("Band to (MHz)"): in_mhz(required.band_high_ghz),
        _("Maximum loss (dB)"): required.max_loss_db,
        _("Maximum loss, second port (dB)"): required.standby_loss_db,
        _("Minimum isolation (dB)"): required.min_isolation_db,
        _("Power (W)"): required.power_w,
        _("Length (mm)"): required.length_mm,
        _("Interface"): required.interface or _describe_impedance(quoted.item),
        _("Ports"): describe_ports(line) or None,
        _("Minimum rejection (dB)"): required.min_rejection_db or None,
        _("Minimum return loss (dB)"): required.min_return_loss_db or None,
        _("Assumed, to confirm"): describe_assumptions(line) or None,
        _("Part number"): line.part_number or None,
        _("Item code"): line.item_code or None,
        _("Note"): " ".join([*_list_notes(quoted), *further_notes]) or None,
    }


def list_offer_headings(requirement_headings: Sequence[str]) -> list[str]:
    """Of the columns that the supplier fills in."""
    headings = [_("Part offered"), _("Loss offered (dB)")]
    if _("Rejects at ± (MHz)") in requirement_headings:
        headings.append(_("Rejection offered (dB)"))
    return [*headings, _("Unit price"), _("Lead time")]


def name_unit(line: BillLine) -> str:
    return _("each") if line.unit == "each" else line.unit


def explain_figures(lines: Sequence[QuotedLine]) -> str:
    """A line for the top of the request."""
    sentences = [
        _("A maximum loss is for one piece, or one pass of a circulator. Please state the loss of what you offer.")
    ]
    if any(describe_assumptions(quoted.line) for quoted in lines):
        sentences.append(_("An assumed figure is not a limit: please confirm it, or state your own."))
    return " ".join(sentences)


def _describe_impedance(item: OrderItem) -> str | None:
    if isinstance(item.part, Line) and item.part.is_cable and item.ends:
        return say(Text("Coaxial, {impedance:g} Ω", impedance=item.part.traits.impedance_ohm))
    return None


def _list_notes(quoted: QuotedLine) -> Iterator[str]:
    """The bill's own notes are for the buyer, and speak of the catalog. An item's note says what the piece is for."""
    item = quoted.item
    if isinstance(item.part, Line):
        if item.ends:
            yield _("Bare ends. The loss is for one length.")
    elif item.note:
        yield say(item.note)
    if item.if_carrier:
        yield _("The band is the IF at which the loss applies.")
    if item.carrier:
        yield from _list_filter_notes(quoted)
    if item.ends and isinstance(item.part, Component) and not item.part.port:
        yield _("If it is not made with these ports, please quote adapters too.")
    if item.role == "flex" and not item.length_mm:
        yield _("Any standard length. Please state it.")
    if item.role == "coupler" and not item.is_receive_only and not item.is_stock_part:
        yield _("It joins two outdoor radios to one antenna. Please state which radios it is made for.")


def _list_filter_notes(quoted: QuotedLine) -> Iterator[str]:
    """Says what the request leaves open, so that the supplier need not ask."""
    required = find_requirements(quoted.line)
    if quoted.lacks_frequencies:
        yield _("Each is tuned to its own channel, and not all of the frequencies are given yet.")
    if not required.passband_mhz:
        yield _("The passband is not given: please state yours.")
    if required.min_rejection_db and not required.reject_offset_mhz:
        yield _("Please state the offset at which it reaches the rejection.")
