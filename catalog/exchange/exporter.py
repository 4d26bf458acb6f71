"""The catalog as files that import back unchanged."""

from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet

from catalog import documents
from catalog.editing import reading
from catalog.exchange import bands, measurements
from catalog.exchange.layouts import FREQUENCY, LOSS
from catalog.models import COMPONENTS, FAMILIES, LINES, Entry
from catalog.tables.writing import write_table


def models_of(kind: str) -> tuple[type[Entry], ...]:
    """The families whose entries a kind of file describes."""
    return LINES if kind == "attenuation" else COMPONENTS if kind == "touchstone" else (FAMILIES[kind],)


def export(kind: str, file_format: str, selection: list[QuerySet] | None = None) -> bytes:
    """A file of one kind. `selection` narrows it to some parts."""
    with reading():
        if selection is None:
            selection = [model.objects.all() for model in models_of(kind)]
        if kind == "touchstone":
            return write_table(file_format, kind, measurements.HEADER, measurements.rows(selection))
        if kind == "attenuation":
            points = (
                [line["slug"], point[FREQUENCY], point[LOSS]]
                for line in _documents(selection)
                for point in line["attenuation"]
            )
            return write_table(file_format, kind, ["part", FREQUENCY, LOSS], points)
        # JSON nests both of a line's lists. A flat table has the bands in a cell and leaves out the points.
        flat = file_format != "json"
        left_out = ("touchstone", "attenuation", "power") if flat else ("touchstone",)
        header = [name for name in documents.blank(FAMILIES[kind]) if name not in left_out]
        rows = ([_flat(name, part[name]) if flat else part[name] for name in header] for part in _documents(selection))
        return write_table(file_format, kind, header, rows)


def _flat(name: str, value: Any) -> Any:
    return bands.to_text(value) if name == "bands" else " ".join(value) if name == "fits" else value


def _documents(selection: list[QuerySet]) -> Iterator[dict[str, Any]]:
    for parts in selection:
        yield from (document for _, document in documents.read(parts.model, parts.values_list("pk", flat=True)))
