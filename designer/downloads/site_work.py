"""The hand-over's tables for the installer and for a path-planning tool."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from designer.presenters.installation import IfCableRow, Installation, ReceiverRow, RunRow
from designer.presenters.path_planning import PlanningTable
from feedline.i18n.translation import number
from feedline.spreadsheets.printing import Cell, PrintedTable, Row


def tabulate_if_cables(cables: Sequence[IfCableRow]) -> PrintedTable:
    header = [_("Site"), _("Cable"), _("Quantity"), _("Length (m)"), _("Frequency (MHz)")]
    header += [_("Loss (dB)"), _("Maximum loss (dB)"), _("Ordered (m)")]
    rows = []
    for cable in cables:
        row: list[Cell] = [cable.site, cable.name, cable.quantity, cable.length_m, cable.frequency_mhz]
        row += [round(cable.loss_db, 2), cable.limit_db, cable.ordered_m]
        rows.append(row)
    return PrintedTable(_("IF cables"), header, rows)


def tabulate_installation(installation: Installation) -> PrintedTable:
    """One row for each check, with a column for what is measured on site."""
    header = [_("Site"), _("Check"), _("Of"), _("Frequency (MHz)"), _("Expected"), _("Accept from"), _("Accept to")]
    header += [_("Note"), _("Measured")]
    rows: list[Row] = []
    for run in installation.runs:
        rows += _list_run_checks(run, installation.frequencies_mhz)
    rows += map(_make_level_check, installation.receivers)
    return PrintedTable(_("Installer"), header, rows, preamble=[_("For the installer"), *installation.notes])


def _list_run_checks(run: RunRow, frequencies_mhz: Sequence[float | None]) -> list[Row]:
    name = run.name if run.quantity == 1 else f"{run.quantity} × {run.name}"
    rows: list[Row] = []
    if run.ordered_m is not None:
        rows.append([run.place, _("Ordered length (m)"), name, None, run.ordered_m, None, None, None, None])
        rows.append([run.place, _("Installed length (m)"), name, None, run.length_m, None, None, None, None])
    note = _("Includes estimates") if run.is_estimated else None
    for frequency_mhz, loss_db in zip(frequencies_mhz, run.losses_db, strict=True):
        rows.append([run.place, _("Run loss (dB)"), name, frequency_mhz, round(loss_db, 2), None, None, note, None])
    return rows


def _make_level_check(receiver: ReceiverRow) -> Row:
    note = None
    if receiver.estimated_db:
        note = _("%(loss)s dB of the loss is an estimate") % {"loss": number(receiver.estimated_db, ".2f")}
    levels_dbm = [round(level, 1) for level in (receiver.level_dbm, receiver.lowest_dbm, receiver.highest_dbm)]
    return [receiver.place, _("Received level (dBm)"), receiver.path, receiver.frequency_mhz, *levels_dbm, note, None]


def tabulate_path_planning(table: PlanningTable) -> PrintedTable:
    rows = []
    for row in table.rows:
        values = row.values if row.is_frequency else [None if loss is None else round(loss, 2) for loss in row.values]
        rows.append([row.name, *values])
    preamble = [_("For a path-planning tool"), *table.notes]
    return PrintedTable(_("Path planning"), [_("Item"), *table.places], rows, preamble)
