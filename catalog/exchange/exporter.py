"""The catalog as files that import back unchanged."""

from collections.abc import Iterator

from django.db.models import QuerySet

from catalog import documents
from catalog.documents import Document
from catalog.editing import reading
from catalog.exchange import bands, measurements
from catalog.exchange.point_kinds import FREQUENCY, POINT_KINDS
from catalog.models import FAMILIES, LINES, MEASURED, Entry
from feedline.spreadsheets.writing import write_table

# Programs may read an export by position, so the columns that the first release did not have come last.
LATER_COLUMNS = {
    "lines": [
        "estimated",
        "velocity_factor",
        "peak_power_kw",
        "weight_kg_per_m",
        "jacket_diameter_mm",
        "min_bend_radius_mm",
        "clamp_spacing_m",
        "power",
    ],
    "accessories": ["waveguide_size", "length_mm", "fits"],
}


def models_of(kind: str) -> tuple[type[Entry], ...]:
    """The families whose entries a kind of file describes."""
    return LINES if kind in POINT_KINDS else MEASURED if kind == "touchstone" else (FAMILIES[kind],)


def export(kind: str, file_format: str, selection: list[QuerySet] | None = None) -> bytes:
    """A file of one kind. `selection` narrows it to some parts."""
    with reading():
        if selection is None:
            selection = [model.objects.all() for model in models_of(kind)]
        if kind == "touchstone":
            return write_table(file_format, kind, measurements.HEADER, measurements.rows(selection))
        if kind in POINT_KINDS:
            figure = POINT_KINDS[kind].figure
            points = (
                [line["slug"], point[FREQUENCY], point[figure]]
                for line in _documents(selection)
                for point in line[kind]
            )
            return write_table(file_format, kind, ["part", FREQUENCY, figure], points)
        # JSON nests a line's lists. A flat table has the bands in a cell and leaves out the points.
        flat, model = file_format != "json", FAMILIES[kind]
        later = LATER_COLUMNS.get("lines" if model in LINES else kind, [])
        names = [name for name in documents.blank(model) if name != "touchstone" and not (flat and name in POINT_KINDS)]
        header = sorted(names, key=later.__contains__)
        rows = ([_flat(name, part[name]) if flat else part[name] for name in header] for part in _documents(selection))
        return write_table(file_format, kind, header, rows)


def _flat(name: str, value: object) -> object:
    if not isinstance(value, list):
        return value
    return bands.to_text(value) if name == "bands" else ", ".join(value)


def _documents(selection: list[QuerySet]) -> Iterator[Document]:
    for parts in selection:
        yield from (document for _, document in documents.read(parts.model, parts.values_list("pk", flat=True)))
