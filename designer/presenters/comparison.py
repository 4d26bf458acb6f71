"""The table that compares feeders, with a column for each feeder."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.inventory.parts import Line
from catalog import documents, models
from designer.charts import curves
from designer.charts.axes import Scale
from designer.presenters.columns import field_label, field_text
from feedline.i18n.translation import number

STATED_FIELDS = [
    "manufacturer",
    "size",
    "impedance_ohm",
    "vswr",
    "velocity_factor",
    "peak_power_kw",
    "jacket_diameter_mm",
    "weight_kg_per_m",
    "min_bend_radius_mm",
]
MOST_ROUND_FREQUENCIES = 9


class ComparisonCell(NamedTuple):
    feeder: str  # Its name.
    text: str = ""
    estimated: bool = False


class ComparisonRow(NamedTuple):
    label: str
    cells: list[ComparisonCell]

    @property
    def is_empty(self) -> bool:
        return not any(cell.text for cell in self.cells)


class RowGroup(NamedTuple):
    title: str
    rows: list[ComparisonRow]


def build_comparison(lines: list[Line], frequency_ghz: float | None, length_m: float | None) -> list[RowGroup]:
    groups = []
    if frequency_ghz:
        title = _("At %(frequency)s GHz") % {"frequency": number(frequency_ghz)}
        groups.append(_group(title, _rows_at_frequency(lines, frequency_ghz, length_m)))
    groups.append(_group(_("Attenuation (dB/100 m)"), _rows_across_band(lines)))
    groups.append(_group(_("As stated"), _stated_rows(lines)))
    return groups


def _group(title: str, rows: list[ComparisonRow]) -> RowGroup:
    """A row that no feeder fills is left out."""
    return RowGroup(title, [row for row in rows if not row.is_empty])


def _rows_at_frequency(lines: list[Line], frequency_ghz: float, length_m: float | None) -> list[ComparisonRow]:
    rows = [ComparisonRow(_("Attenuation (dB/100 m)"), [_loss_cell(line, frequency_ghz) for line in lines])]
    if length_m is not None:
        label = _("Loss in %(length)s m (dB)") % {"length": number(length_m)}
        rows.append(ComparisonRow(label, [_loss_cell(line, frequency_ghz, length_m) for line in lines]))
    rows.append(ComparisonRow(_("Average power (kW)"), [_power_cell(line, frequency_ghz) for line in lines]))
    return rows


def _rows_across_band(lines: list[Line]) -> list[ComparisonRow]:
    rows = []
    for frequency_ghz in _sample_frequencies(lines):
        cells = [_loss_cell(line, frequency_ghz) for line in lines]
        rows.append(ComparisonRow(f"{number(frequency_ghz)} GHz", cells))
    return rows


def _sample_frequencies(lines: list[Line]) -> list[float]:
    """Round frequencies over the chart's range, and the mid-band of each feeder that covers none of them."""
    low_ghz = min(curves.curve_start_ghz(line, curves.LOWEST_SHOWN_GHZ) for line in lines)
    high_ghz = max(line.high_ghz for line in lines)
    frequencies = {round(tick, 9) for tick in Scale.spanning(low_ghz, high_ghz).ticks(MOST_ROUND_FREQUENCIES)}
    for line in lines:
        if not any(map(line.covers, frequencies)):
            frequencies.add(round((line.low_ghz + line.high_ghz) / 2, 6))
    return sorted(frequencies)


def _stated_rows(lines: list[Line]) -> list[ComparisonRow]:
    bands = [
        ComparisonCell(line.name, f"{number(line.low_ghz, '.4g')}–{number(line.high_ghz, '.4g')}") for line in lines
    ]
    rows = [ComparisonRow(_("Band (GHz)"), bands)]
    entries = _fetch_entries([line.slug for line in lines])
    for name in STATED_FIELDS:
        cells = [_stated_cell(line, entries.get(line.slug), name) for line in lines]
        rows.append(ComparisonRow(_stated_label(name), cells))
    return rows


def _fetch_entries(slugs: list[str]) -> dict[str, models.Line]:
    """The feeders' database rows by slug. The snapshot lacks the figures that no design uses."""
    entries = {}
    for model in models.LINES:
        for entry in model.objects.filter(slug__in=slugs):
            entries[entry.slug] = entry
    return entries


def _stated_label(name: str) -> str:
    model = next(model for model in models.LINES if name in documents.document_fields(model))
    return field_label(model, name)


def _loss_cell(line: Line, frequency_ghz: float, length_m: float = 100) -> ComparisonCell:
    if not line.covers(frequency_ghz):
        return ComparisonCell(line.name)
    loss_db = line.attenuation(frequency_ghz, None) * length_m / 100
    return ComparisonCell(line.name, number(loss_db, ".3f"), estimated=line.basis(frequency_ghz) == "estimate")


def _power_cell(line: Line, frequency_ghz: float) -> ComparisonCell:
    if not line.covers(frequency_ghz):
        return ComparisonCell(line.name)
    power_kw = line.average_power_kw(frequency_ghz)
    return ComparisonCell(line.name) if power_kw is None else ComparisonCell(line.name, number(power_kw, ".3f"))


def _stated_cell(line: Line, entry: models.Line | None, name: str) -> ComparisonCell:
    """Empty if only the other family of feeders has the field."""
    if entry is None or not hasattr(entry, name):
        return ComparisonCell(line.name)
    return ComparisonCell(line.name, field_text(entry, name))
