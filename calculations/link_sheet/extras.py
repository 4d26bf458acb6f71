"""Cells that a row can do without. Where one cannot be used, the row is planned without it, and says so.

Lists of links state a polarisation, a rain rate or an IF cable for their own ends, and in their own ways. None of
these changes a loss.
"""

from calculations.batch import DesignedRow, LinkResult, design_row
from calculations.design.inventory.catalog import Catalog
from calculations.link_sheet.fields import EXTRAS, IF_LENGTHS
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text
from feedline.spreadsheets.rows.values import Values

PAIRS_NOT_USED = Text("frequency_pairs was not used, since the row has a frequency or a plan. Clear that to use them.")
BOTH_NOT_USED = Text(
    "The row names both polarisations, but is planned on one. For both, add XPIC or ACAP to its configuration."
)


def drop_pairs_beside_a_frequency(values: Values, faults: list[Fault]) -> tuple[Values, list[Fault], list[str]]:
    """The row's values and faults that remain, and the warnings. Beside a frequency or a plan, pairs are a remark."""
    other_faults = [fault for fault in faults if fault.field != "frequency_pairs"]
    has_pairs = values.get("frequency_pairs") is not None or other_faults != faults
    has_frequency = values.get("frequency_ghz") is not None or values.get("channel_plan") is not None
    if has_pairs and has_frequency:
        return values | {"frequency_pairs": None}, other_faults, [PAIRS_NOT_USED]
    return values, faults, []


def design_with_usable_extras(
    catalog: Catalog, link: dict[str, object], unreadable: list[Fault], until: float
) -> tuple[DesignedRow, list[str]]:
    """The design, and a warning for each extra that was left out. `unreadable` has the faults of the row's cells.

    Those extras are taken out of `link`, which is then the request that was designed.
    """
    warnings = _leave_out_extras(link, unreadable)
    if errors := [fault for fault in unreadable if fault.field not in EXTRAS]:
        return DesignedRow(LinkResult.refused(None, Refusal(errors))), warnings

    names_both = link.get("polarisation") == "VH"
    if names_both:
        del link["polarisation"]
    row = design_row(catalog, link, until)
    while _may_be_mended(row.result.errors, link):
        warnings += _leave_out_extras(link, [fault for fault in row.result.errors if fault.field in link])
        row = design_row(catalog, link, until)
    if names_both and row.design and not row.design.request.cross_polar:
        warnings.append(BOTH_NOT_USED)
    return row, warnings


def _may_be_mended(errors: list[Fault], link: dict[str, object]) -> bool:
    """Not if a polarisation contradicts the pairs, since either may be the wrong one."""
    fields = {fault.field for fault in errors}
    return "frequency_pairs" not in fields and any(name in fields and name in link for name in EXTRAS)


def _leave_out_extras(link: dict[str, object], faults: list[Fault]) -> list[str]:
    """Takes the extras that are at fault out of `link`, and gives a warning for each."""
    warnings: list[str] = []
    for fault in faults:
        if fault.field in EXTRAS:
            link.pop(fault.field, None)
            warnings.append(Text("{name} was not used. {cause}", name=fault.field, cause=fault.message))
    if not any(link.get(name) for name in IF_LENGTHS):
        for name in IF_LENGTHS:  # A length of 0 orders nothing, but giving it would change the default method.
            link.pop(name, None)
    return warnings
