"""The catalog as files that import back unchanged."""

from collections.abc import Iterator

from django.db.models import QuerySet

from catalog import documents
from catalog.documents import Document
from catalog.editing import reading
from catalog.exchange import bands, measurements
from catalog.exchange.points.kinds import FREQUENCY, POINT_KINDS
from catalog.models import FAMILIES, LINES, MEASURED, Entry
from feedline.spreadsheets.writing import write_table

# Programs may read an export by position, so these columns never move. A field that is not listed is exported after
# them, and a family that is not listed is exported in the order of its documents. So a new field needs no entry here.
# To fix its place ahead of later fields, append it when it is released.
RELEASED_COLUMNS = {
    "dielectrics": "slug name permittivity loss_tangent source notes",
    "cables": """
        slug name manufacturer size impedance_ohm max_frequency_ghz inner_conductor inner_conductor_diameter_mm
        outer_conductor outer_conductor_diameter_mm outer_conductor_factor dielectric reference_temperature_c source
        datasheet_url notes discontinued attenuation bands estimated velocity_factor peak_power_kw weight_kg_per_m
        jacket_diameter_mm min_bend_radius_mm clamp_spacing_m power part_number item_code approved
    """,
    "waveguides": """
        slug name manufacturer band_low_ghz band_high_ghz shape cutoff_ghz width_mm height_mm vswr return_loss_db
        reference_temperature_c source datasheet_url notes discontinued attenuation estimated velocity_factor
        peak_power_kw weight_kg_per_m jacket_diameter_mm min_bend_radius_mm clamp_spacing_m power
        part_number item_code approved
    """,
    "filters": """
        slug name manufacturer band_low_ghz band_high_ghz insertion_loss_db sections passband_mhz rejection_db
        rejection_center_ghz rejection_offset_mhz return_loss_db source datasheet_url notes discontinued
        part_number item_code approved port average_power_w
    """,
    "circulators": """
        slug name manufacturer band_low_ghz band_high_ghz insertion_loss_db isolation_db vswr source datasheet_url notes
        discontinued part_number item_code approved port average_power_w
    """,
    "accessories": """
        slug name manufacturer kind band_low_ghz band_high_ghz insertion_loss_db standby_loss_db loss_db_per_sqrt_ghz
        estimated source datasheet_url notes discontinued waveguide_size length_mm fits
        part_number item_code approved port_1 port_2
    """,
    "channel-plans": """
        slug name standard channel_width_mhz step_mhz channels first_lower_mhz duplex_spacing_mhz waveguide_size source
        notes
    """,
}


def models_for_kind(kind: str) -> tuple[type[Entry], ...]:
    """The families whose entries a kind of file describes."""
    if kind in POINT_KINDS:
        return LINES
    if kind == "touchstone":
        return MEASURED
    return (FAMILIES[kind],)


def export(kind: str, file_format: str, selection: list[QuerySet] | None = None) -> bytes:
    """A file of one kind. `selection` narrows it to some parts."""
    with reading():
        if selection is None:
            selection = [model.objects.all() for model in models_for_kind(kind)]
        if kind == "touchstone":
            return write_table(file_format, kind, measurements.HEADER, measurements.rows(selection))
        if kind in POINT_KINDS:
            return _export_points(kind, file_format, selection)
        return _export_entries(kind, file_format, selection)


def _export_points(kind: str, file_format: str, selection: list[QuerySet]) -> bytes:
    figure = POINT_KINDS[kind].figure
    rows = (
        [line["slug"], point[FREQUENCY], point[figure]] for line in _read_documents(selection) for point in line[kind]
    )
    return write_table(file_format, kind, ["part", FREQUENCY, figure], rows)


def _export_entries(family: str, file_format: str, selection: list[QuerySet]) -> bytes:
    """JSON nests a line's lists. A flat table has the bands in one cell, and leaves out the points."""
    header = _column_names(family)
    entries = _read_documents(selection)
    if file_format == "json":
        rows = ([entry[name] for name in header] for entry in entries)
    else:
        header = [name for name in header if name not in POINT_KINDS]
        rows = ([_flat_cell(name, entry[name]) for name in header] for entry in entries)
    return write_table(file_format, family, header, rows)


def _column_names(family: str) -> list[str]:
    """The released columns in their places, and then any newer ones."""
    released = RELEASED_COLUMNS.get(family, "").split()
    newer = [name for name in documents.blank(FAMILIES[family]) if name not in released]
    if "touchstone" in newer:  # Measurements are a kind of file of their own.
        newer.remove("touchstone")
    return released + newer


def _flat_cell(name: str, value: object) -> object:
    if not isinstance(value, list):
        return value
    if name == "bands":
        return bands.to_text(value)
    return ", ".join(value)


def _read_documents(selection: list[QuerySet]) -> Iterator[Document]:
    for entries in selection:
        for _pk, document in documents.read(entries.model, entries.values_list("pk", flat=True)):
            yield document
