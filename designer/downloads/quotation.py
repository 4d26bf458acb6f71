"""The whole bill as a request for quotation. It holds nothing that a supplier should not see."""

from collections.abc import Iterator

from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.design.answers import SITES, BillLine, LinkAnswer
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import KIT_ROLES, Component, Line, Part
from calculations.design.link import Design
from calculations.design.ordering.bill import BillEntry, build_bill
from calculations.design.ordering.items import OrderItem
from calculations.design.ordering.kit import Kit
from calculations.design.request import LinkRequest
from designer.downloads.tables import Cell, DesignTable, find_used_headings, site_headings
from designer.presenters.specifications import describe_assumptions, describe_ports, find_requirements
from designer.presenters.wording import in_mhz, link_title, word
from feedline.i18n.text import Text
from feedline.i18n.translation import number, say


def tabulate_quotation(design: Design, answer: LinkAnswer, catalog: Catalog) -> DesignTable:
    """A column that no line has a use for is left out."""
    bill = build_bill(catalog, design.outline, design.parts)
    kit = Kit(catalog, design.outline.kit, bool(design.request.approved_only))
    requirements = [_list_requirements(entry) | _list_further_requirements(design, entry, bill) for entry in bill]
    requirement_headings = find_used_headings(requirements)
    offer_headings = [_("Part offered"), _("Loss offered (dB)")]  # The supplier fills in these columns.
    if _("Rejects at ± (MHz)") in requirement_headings:
        offer_headings.append(_("Rejection offered (dB)"))
    offer_headings += [_("Unit price"), _("Lead time")]
    header = [_("No."), _("Item"), _("Description"), *site_headings(answer), _("Quantity"), _("Unit")]
    header += requirement_headings + offer_headings

    rows = []
    for index, entry in enumerate(bill):
        line = entry.line
        row: list[Cell] = [index + 1, word(line.role), _describe_entry(design.request, kit, entry)]
        row += [line.site_a, line.site_b, line.quantity, word(line.unit)]
        row += [requirements[index][heading] for heading in requirement_headings]
        row += [None] * len(offer_headings)
        rows.append(row)
    return DesignTable(_("Specifications"), header, rows, _write_preamble(design.request, answer, bill))


def _list_requirements(entry: BillEntry) -> dict[str, Cell]:
    """By the heading of each one's column."""
    required = find_requirements(entry.line)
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
        _("Interface"): required.interface or _describe_impedance(entry.item),
    }


def _describe_impedance(item: OrderItem) -> str | None:
    if isinstance(item.part, Line) and item.part.is_cable and item.ends:
        return say(Text("Coaxial, {impedance:g} Ω", impedance=item.part.traits.impedance_ohm))
    return None


def _list_further_requirements(design: Design, entry: BillEntry, bill: list[BillEntry]) -> dict[str, Cell]:
    line = entry.line
    required = find_requirements(line)
    cells = {
        _("Ports"): describe_ports(line),
        _("Minimum rejection (dB)"): required.min_rejection_db,
        _("Minimum return loss (dB)"): required.min_return_loss_db,
        _("Assumed, to confirm"): describe_assumptions(line),
        _("Part number"): line.part_number,
        _("Item code"): line.item_code,
        _("Note"): " ".join(_list_notes(design, entry, bill)),
    }
    return {heading: cell or None for heading, cell in cells.items()}


def _name_part(part: Part) -> str:
    """With its maker, unless the name has that already."""
    if part.name.startswith(part.manufacturer):
        return part.name
    return f"{part.manufacturer} {part.name}"


def _describe_entry(request: LinkRequest, kit: Kit, entry: BillEntry) -> str | None:
    """None if it would only repeat the item's role."""
    item, line = entry.item, entry.line
    if isinstance(item.part, Line):
        return _describe_feeder(request, kit, entry, item.part)
    name = _name_part(item.part) if isinstance(item.part, Part) else say(line.name)
    if item.for_line:
        return _("%(item)s, for %(feeder)s") % {"item": name, "feeder": _name_part(item.for_line)}
    return None if name == word(line.role) else name


def _describe_feeder(request: LinkRequest, kit: Kit, entry: BillEntry, feeder: Line) -> str:
    """With the lengths to cut it in."""
    item, line = entry.item, entry.line
    name = _name_part(feeder)
    if not item.length_mm:
        return name
    cut_m = item.length_mm / 1000
    lengths = round(line.quantity / cut_m)
    if lengths == 1:
        description = _("%s, in one length") % name
    else:
        cuts = {"name": name, "count": lengths, "length": number(cut_m)}
        description = _("%(name)s, in %(count)s lengths of %(length)s m") % cuts
    if kit.lacks_hangers(feeder, _find_installed_length_m(request, item, line)):
        return _("%s, with its hangers") % description
    return description


def _find_installed_length_m(request: LinkRequest, item: OrderItem, line: BillLine) -> float:
    if item.cut_for:
        return request.run_length_m(item.cut_for.place.site, item.cut_for.place.is_diversity)
    return request.if_length_m("a" if line.site_a else "b")


def _list_notes(design: Design, entry: BillEntry, bill: list[BillEntry]) -> Iterator[str]:
    """The bill's own notes are for the buyer, and speak of the catalog. An item's note says what the piece is for."""
    item = entry.item
    if isinstance(item.part, Line):
        if item.ends:
            yield _("Bare ends. The loss is for one length.")
    elif item.note:
        yield say(item.note)
    if item.if_carrier:
        yield _("The band is the IF at which the loss applies.")
    if item.carrier:
        yield from _list_filter_notes(design, entry.line)
    if item.ends and isinstance(item.part, Component) and not item.part.port:
        yield _("If it is not made with these ports, please quote adapters too.")
    if item.role == "flex" and not item.length_mm:
        yield _("Any standard length. Please state it.")
    if item.role == "coupler" and not item.is_receive_only and not item.is_stock_part:
        yield _("It joins two outdoor radios to one antenna. Please state which radios it is made for.")
    if item.role == "dry_air":
        yield from _list_pressurised_lengths(entry.line, bill)


def _list_filter_notes(design: Design, line: BillLine) -> Iterator[str]:
    """Says what the request leaves open, so that the supplier need not ask."""
    required = find_requirements(line)
    if not design.outline.knows_every_carrier:
        yield _("Each is tuned to its own channel, and not all of the frequencies are given yet.")
    if not required.passband_mhz:
        yield _("The passband is not given: please state yours.")
    if required.min_rejection_db and not required.reject_offset_mhz:
        yield _("Please state the offset at which it reaches the rejection.")


def _list_pressurised_lengths(supply: BillLine, bill: list[BillEntry]) -> Iterator[str]:
    """A dry-air supply is sized by the feeders that it fills."""
    for site in SITES:
        if not getattr(supply, f"site_{site}"):
            continue
        lengths = []
        for item, line in bill:
            length_m = getattr(line, f"site_{site}")
            if length_m and isinstance(item.part, Line) and item.part.needs_dry_air:
                lengths.append(f"{number(length_m)} m")
        yield _("At %(site)s it fills %(lengths)s.") % {"site": site.upper(), "lengths": " + ".join(lengths)}


def _write_preamble(request: LinkRequest, answer: LinkAnswer, bill: list[BillEntry]) -> list[str]:
    """Always three lines, so that the table starts on the same row."""
    configuration = answer.configuration
    if request.protection == "hot_standby":
        configuration += " HSB"
    facts = {"configuration": configuration, "date": timezone.localdate().isoformat()}
    subject = _("Radio link, %(configuration)s. Date: %(date)s.")
    if request.one_way:
        subject = _("One-way radio link, %(configuration)s. Date: %(date)s.")
    about_the_link = [subject % facts]
    if request.transmit_power_dbm is not None:
        about_the_link.append(_("A power is the average that the piece must carry."))
    elif any(entry.item.role not in KIT_ROLES for entry in bill):
        about_the_link.append(_("The transmit power is not given: please state the power rating of what you offer."))

    about_the_figures = [
        _("A maximum loss is for one piece, or one pass of a circulator. Please state the loss of what you offer.")
    ]
    if any(describe_assumptions(entry.line) for entry in bill):
        about_the_figures.append(_("An assumed figure is not a limit: please confirm it, or state your own."))
    title = " · ".join(filter(None, (_("Request for quotation"), link_title(answer))))
    return [title, " ".join(about_the_link), " ".join(about_the_figures)]
