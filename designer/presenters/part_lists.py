"""A family of parts as a table that can be searched, sorted and paged."""

from typing import NamedTuple

from django.core.paginator import Page, Paginator
from django.db.models import F, QuerySet
from django.utils.translation import gettext_lazy

from calculations.design.inventory.parts import Line
from calculations.snapshot import current
from catalog.models import LINES, Cable, Part
from designer.presenters.columns import field_label, field_text, figure_names
from designer.presenters.shipped import search_as_shown
from feedline.i18n.translation import number

BAND = ["band_low_ghz", "band_high_ghz"]
IDENTITY = ["manufacturer", "part_number", "item_code"]
# The columns after the name and those above. A family that is not listed here shows its first few figures.
COLUMNS = {
    "cables": ["size", "impedance_ohm", "jacket_diameter_mm", "usable_up_to_ghz"],
    "waveguides": ["shape", *BAND, "vswr"],
    "filters": [*BAND, "passband_mhz", "insertion_loss_db", "port", "average_power_w"],
    "circulators": [*BAND, "isolation_db", "insertion_loss_db", "port", "average_power_w"],
    "accessories": [
        "kind",
        "waveguide_size",
        "port_1",
        "port_2",
        *BAND,
        "insertion_loss_db",
        "standby_loss_db",
        "loss_db_per_sqrt_ghz",
    ],
}
MOST_DEFAULT_COLUMNS = 6
# The columns that a list of feeders gains when the reader gives a frequency.
AT_FREQUENCY = {"attenuation": gettext_lazy("Attenuation (dB/100 m)"), "power": gettext_lazy("Average power (kW)")}
CALCULATED = {*AT_FREQUENCY, "usable_up_to_ghz"}  # No database field holds these, so they are sorted in Python.
DEFAULT_ORDERINGS = ["attenuation", "kind", "band_low_ghz", "name"]  # A list takes the first that it has a column for.
# On a narrow screen these stay beside the name, and the other columns go under it.
LOSSES = {"attenuation", "insertion_loss_db", "standby_loss_db", "loss_db_per_sqrt_ghz"}
UNSORTABLE = {"size"}  # As text, 1/2 would come between 1 5/8 and 1/4.


class ListQuery(NamedTuple):
    """What the reader asks of a list."""

    search: str
    frequency_ghz: float | None
    ordering: str  # A column's name, after a "-" for descending order.
    page: str | None


class SortOrder(NamedTuple):
    column: str
    descending: bool = False


class ListHeading(NamedTuple):
    label: str
    ordering: str  # What a click on the heading asks for. Empty if the column cannot be sorted.
    direction: str  # The value of aria-sort. Empty unless the list is sorted by this column.
    is_loss: bool


class PartCell(NamedTuple):
    heading: ListHeading
    text: str


class PartRow(NamedTuple):
    part: Part
    cells: list[PartCell]
    basis: str  # The basis of a feeder's attenuation at the reader's frequency, or empty.


class PartList(NamedTuple):
    family: str
    title: str
    is_line: bool
    page: Page
    headings: list[ListHeading]
    rows: list[PartRow]


class FeederFigures:
    """The calculated columns of a list of feeders. They come from the snapshot, as a design's figures do."""

    def __init__(self, model: type[Part], frequency_ghz: float | None) -> None:
        self.lines: dict[str, Line] = current().lines.by_slug if model in LINES else {}
        self.frequency_ghz = frequency_ghz

    def value(self, slug: str, column: str) -> float | None:
        line = self.lines.get(slug)
        if line is None:
            return None
        if column == "usable_up_to_ghz":
            return line.high_ghz or None
        assert self.frequency_ghz
        if column == "power":
            return line.average_power_kw(self.frequency_ghz)
        return line.attenuation(self.frequency_ghz, None) if line.curve else None

    def basis(self, slug: str) -> str:
        line = self.lines.get(slug)
        if self.frequency_ghz and line and line.curve:
            return line.basis(self.frequency_ghz)
        return ""


def build_part_list(model: type[Part], query: ListQuery, page_size: int) -> PartList:
    matching = search_as_shown(model.objects.all(), query.search)
    if query.frequency_ghz:
        matching = matching.filter(model.suitable_at(query.frequency_ghz))
    figures = FeederFigures(model, query.frequency_ghz)
    columns = _columns(model, query.frequency_ghz)
    order = _sort_order(query.ordering, ["name", *columns])

    slugs = _sort_by_figure(matching, order, figures) if order.column in CALCULATED else _sort_by_field(matching, order)
    page = Paginator(slugs, page_size).get_page(query.page)
    parts = _fetch_in_order(matching, list(page))

    shown = [column for column in columns if _is_worth_showing(column, parts)]
    headings = {column: _heading(model, column, order) for column in shown}
    return PartList(
        family=model.family,
        title=str(model._meta.verbose_name_plural),
        is_line=model in LINES,
        page=page,
        headings=[_heading(model, "name", order), *headings.values()],
        rows=[_row(part, headings, figures) for part in parts],
    )


def _columns(model: type[Part], frequency_ghz: float | None) -> list[str]:
    """The columns that may follow the name."""
    own_columns = COLUMNS.get(model.family) or figure_names(model)[:MOST_DEFAULT_COLUMNS]
    if frequency_ghz and model in LINES:
        return [*AT_FREQUENCY, *IDENTITY, *own_columns]
    return [*IDENTITY, *own_columns]


def _sort_order(ordering: str, columns: list[str]) -> SortOrder:
    """The order that the reader asks for, or the list's default if it cannot be sorted that way."""
    column = ordering.removeprefix("-")
    if column in columns and column not in UNSORTABLE:
        return SortOrder(column, descending=ordering.startswith("-"))
    return SortOrder(next(default for default in DEFAULT_ORDERINGS if default in columns))


def _sort_by_field(parts: QuerySet, order: SortOrder) -> QuerySet:
    """The parts' slugs. Those that lack the field come last in either direction."""
    field = F(order.column)
    key = field.desc(nulls_last=True) if order.descending else field.asc(nulls_last=True)
    return parts.order_by(key, "slug").values_list("slug", flat=True)


def _sort_by_figure(feeders: QuerySet, order: SortOrder, figures: FeederFigures) -> list[str]:
    """The feeders' slugs. Those that lack the figure come last in either direction."""
    values = {}
    lacking = []
    for slug in feeders.values_list("slug", flat=True):
        value = figures.value(slug, order.column)
        if value is None:
            lacking.append(slug)
        else:
            values[slug] = value
    return sorted(values, key=lambda slug: values[slug], reverse=order.descending) + lacking


def _fetch_in_order(parts: QuerySet, slugs: list[str]) -> list[Part]:
    if parts.model is Cable:
        parts = parts.select_related("dielectric")
    by_slug = parts.in_bulk(slugs, field_name="slug")
    return [by_slug[slug] for slug in slugs if slug in by_slug]


def _is_worth_showing(column: str, parts: list[Part]) -> bool:
    """A column that no part on the page fills is left out, unless the reader asked for it by giving a frequency."""
    return column in AT_FREQUENCY or any(field_text(part, column) for part in parts)


def _heading(model: type[Part], column: str, order: SortOrder) -> ListHeading:
    label = str(AT_FREQUENCY.get(column) or field_label(model, column))
    heading = ListHeading(label, ordering="", direction="", is_loss=column in LOSSES)
    if column in UNSORTABLE:
        return heading
    if column != order.column:
        first_click = "-power" if column == "power" else column  # The highest rating is the best.
        return heading._replace(ordering=first_click)
    if order.descending:
        return heading._replace(ordering=column, direction="descending")
    return heading._replace(ordering=f"-{column}", direction="ascending")


def _row(part: Part, headings: dict[str, ListHeading], figures: FeederFigures) -> PartRow:
    cells = [PartCell(heading, _cell(part, column, figures)) for column, heading in headings.items()]
    return PartRow(part, cells, figures.basis(part.slug))


def _cell(part: Part, column: str, figures: FeederFigures) -> str:
    if column not in AT_FREQUENCY:
        return field_text(part, column)
    value = figures.value(part.slug, column)
    return "" if value is None else number(value, ".3f")
