"""Tables of new parts and of changes to stored ones."""

from random import Random
from typing import Any

from benchmarks.files.tables import Column, Headings, Table, Truth, Wording, build_column, move_units_to_row, name_value

Part = dict[str, Any]

FAMILIES = ["cables", "waveguides", "filters", "circulators", "accessories"]
_EVERY_HEADING = [
    Headings("slug", "Slug", "Slug", ["Slug"]),
    Headings("name", "Name", "Nome", ["Model", "Part number", "Part No.", "Modelo"]),
    Headings("manufacturer", "Manufacturer", "Fabricante", ["Brand", "Mfr", "Manufacturer"]),
    Headings("notes", "Notes", "Observações", ["Notes"]),
    Headings("size", "Size", "Bitola", ["Nominal size", "Size"]),
    Headings("impedance_ohm", "Impedance (Ω)", "Impedância (Ω)", ["Z0 (ohm)", "Impedance"]),
    Headings(
        "max_frequency_ghz",
        "Maximum frequency (GHz)",
        "Frequência máxima (GHz)",
        ["Max frequency (GHz)", "Fmax (MHz)", "Maximum frequency (MHz)"],
    ),
    Headings("band_low_ghz", "Band low (GHz)", "Início da faixa (GHz)", ["Fmin (GHz)", "Band low (MHz)"]),
    Headings("band_high_ghz", "Band high (GHz)", "Fim da faixa (GHz)", ["Fmax (GHz)", "Band high (MHz)"]),
    Headings("shape", "Shape", "Formato", ["Shape"]),
    Headings("cutoff_ghz", "Cutoff (GHz)", "Corte (GHz)", ["Cut-off frequency (GHz)", "Cutoff (MHz)"]),
    Headings("vswr", "VSWR", "ROE", ["VSWR max", "SWR"]),
    Headings(
        "insertion_loss_db",
        "Insertion loss (dB)",
        "Perda de inserção (dB)",
        ["IL (dB)", "Insertion Loss (dB) Max", "Loss (dB)"],
    ),
    Headings("isolation_db", "Isolation (dB)", "Isolação (dB)", ["Isol. dB min", "Isolation"]),
    Headings("passband_mhz", "Passband (MHz)", "Faixa de passagem (MHz)", ["Bandwidth (MHz)", "BW (MHz)"]),
    Headings("return_loss_db", "Return loss (dB)", "Perda de retorno (dB)", ["RL (dB)", "Return loss min (dB)"]),
    Headings("sections", "Sections", "Seções", ["Poles", "Number of sections"]),
    Headings("kind", "Kind", "Tipo", ["Kind"]),
]
HEADINGS = {headings.field_name: headings for headings in _EVERY_HEADING}
OPTIONAL = ["notes", "size", "impedance_ohm", "vswr", "isolation_db", "return_loss_db", "sections"]
DEFAULTS = {"impedance_ohm": 50, "shape": "elliptical"}  # What a new part has without being told.
_BAND = {"band_low_ghz": 47.1, "band_high_ghz": 49.7}  # Far from the links of the link sheets.
_STORED_FIGURES: dict[str, Part] = {
    "cables": {"size": "1/2", "max_frequency_ghz": 3},
    "waveguides": _BAND | {"cutoff_ghz": 31.4, "vswr": 1.1},
    "filters": _BAND | {"insertion_loss_db": 1.1, "passband_mhz": 56, "return_loss_db": 18},
    "circulators": _BAND | {"insertion_loss_db": 0.2, "isolation_db": 25, "vswr": 1.12},
    "accessories": {"kind": "adapter", "insertion_loss_db": 0.1},
}
_CHANGEABLE = {
    "cables": ["max_frequency_ghz"],
    "waveguides": ["vswr"],
    "filters": ["insertion_loss_db", "passband_mhz", "return_loss_db"],
    "circulators": ["insertion_loss_db", "isolation_db", "vswr"],
    "accessories": ["insertion_loss_db"],
}


def list_stored_parts(family: str) -> list[Part]:
    """The parts that the catalog must have before a table of changes is read."""
    parts = []
    for number in (1, 2, 3):
        name = f"S{family[:2].upper()}-{number}0"
        names = {"slug": name.lower(), "name": name, "manufacturer": "Acme", "notes": "Kept in the north store."}
        parts.append(names | _STORED_FIGURES[family])
    return parts


def _make_figures(family: str, chance: Random) -> Part:
    low_ghz = round(chance.uniform(3, 18), 2)
    band = {"band_low_ghz": low_ghz, "band_high_ghz": round(low_ghz * chance.uniform(1.05, 1.2), 2)}
    loss = {"insertion_loss_db": round(chance.uniform(0.1, 1.5), 2)}
    vswr = {"vswr": round(chance.uniform(1.05, 1.3), 2)}
    match family:
        case "cables":
            return {
                "size": chance.choice(["1/4", "3/8", "1/2", "7/8"]),
                "impedance_ohm": chance.choice([50, 75]),
                "max_frequency_ghz": chance.choice([1, 2.7, 3.8, 4.9]),
            }
        case "waveguides":
            shape = chance.choice(["elliptical", "rectangular"])
            return band | {"shape": shape, "cutoff_ghz": round(low_ghz / 1.5, 2)} | vswr
        case "filters":
            passband = {"passband_mhz": chance.choice([28, 40, 56])}
            return band | loss | passband | {"return_loss_db": chance.randint(14, 24), "sections": chance.randint(3, 8)}
        case "circulators":
            return band | loss | {"isolation_db": chance.randint(18, 30)} | vswr
    return {"kind": chance.choice(["connector", "adapter", "window"])} | band | loss


def _make_new_part(family: str, number: int, chance: Random) -> Part:
    name = f"Q{family[0].upper()}-{number}{chance.randint(10, 99)}"
    names = {"slug": f"new-{name.lower()}", "name": name, "manufacturer": chance.choice(["Acme", "Borel"])}
    return names | _make_figures(family, chance) | {"notes": chance.choice(["Outdoor grade", "Made to order"])}


def _build_table(family: str, parts: dict[str, Part], before: dict[str, Part], chance: Random) -> Table:
    """`parts` has each row's fields, and `before` what the part has if the file leaves a field alone."""
    wording = chance.choice(list(Wording))
    table = Table(family, [], Truth(), [wording], is_exactly_named=wording != Wording.DATASHEET)
    for name in next(iter(parts.values())):
        heading = HEADINGS[name].choose(wording, chance)
        column, values = build_column(name, heading, [part[name] for part in parts.values()])
        table.columns.append(column)
        for owner, value in zip(parts, values, strict=True):
            if value != before[owner].get(name):
                table.truth.values[name_value(owner, name)] = value
    return table


def _join_band(table: Table, names: list[str], parts: list[Part]) -> None:
    """Puts both ends of the band in one cell."""
    start = names.index("band_low_ghz")
    ranges = [f"{part['band_low_ghz']}-{part['band_high_ghz']}" for part in parts]
    table.columns[start : start + 2] = [Column("Frequency range (GHz)", [*ranges])]
    table.traits.append("band in one cell")
    table.is_exactly_named = False


def make_new_parts(family: str, chance: Random) -> Table:
    whole = [_make_new_part(family, number, chance) for number in range(1, chance.randint(2, 5))]
    left_out = [name for name in ["slug", *OPTIONAL] if chance.random() < 0.5]
    names = [name for name in whole[0] if name not in left_out]
    parts = {part["name"]: {name: part[name] for name in names} for part in whole}
    table = _build_table(family, parts, dict.fromkeys(parts, DEFAULTS), chance)
    table.new_parts = list(parts)
    table.traits.append("new parts")
    if "slug" in left_out:
        table.truth.optional = {name_value(name, "slug"): ... for name in parts}
    if "band_low_ghz" in names and chance.random() < 0.15:
        _join_band(table, names, whole)
    if chance.random() < 0.2:
        chance.shuffle(table.columns)
    if chance.random() < 0.1:
        move_units_to_row(table)
    return table


def make_changes(family: str, chance: Random) -> Table:
    stored = {part["slug"]: part for part in chance.sample(list_stored_parts(family), chance.randint(1, 3))}
    keys = chance.choice([["slug"], ["slug", "name"], ["manufacturer", "name"]])
    changed = chance.sample(_CHANGEABLE[family], chance.randint(1, len(_CHANGEABLE[family])))
    parts = {}
    for slug, part in stored.items():
        figures = {name: round(part[name] * chance.uniform(1.06, 1.2), 2) for name in changed}
        parts[slug] = {name: part[name] for name in keys} | figures
    table = _build_table(family, parts, stored, chance)
    table.traits.append("stored parts")
    return table


def make_part_table(chance: Random) -> Table:
    make = chance.choice([make_new_parts, make_new_parts, make_changes])
    return make(chance.choice(FAMILIES), chance)


def make_misleading_part_table(chance: Random) -> Table:
    """New filters whose only range of frequencies is their stopband."""
    low_mhz = chance.randrange(7000, 9000, 100)
    columns = [
        Column(chance.choice(["Model", "Name"]), ["QF-1"]),
        Column("Passband (MHz)", [chance.choice([56, 500])]),
        Column("Insertion loss (dB)", [1.2]),
        Column("Frequency (MHz)", [f"{low_mhz}-{low_mhz + 2000}"], upper=chance.choice(["Stopband", "Spurious"])),
        Column("Rejection (dB)", [40]),
    ]
    truth = Truth(must_be_refused=True)
    return Table("filters", columns, truth, ["stopband but no band"], is_staggered=chance.random() < 0.5)
