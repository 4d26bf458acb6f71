"""Tables of attenuation and of power, in each layout."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from random import Random
from typing import Any, NamedTuple

from benchmarks.files.tables import Cell, Column, Headings, Table, Truth, Wording, move_units_to_row, name_point


class Unit(NamedTuple):
    text: str
    scale: float  # One of it, in the catalog's unit.


CABLES = {"KX-240": 26.0, "KX-400": 13.1, "KX-600": 8.6}  # In dB/100 m at 1 GHz. The loss rises with √f.
STORED_GHZ = [0.1, 3]
GIGAHERTZ = [0.15, 0.22, 0.45, 0.9, 1.5, 1.8, 2.5]
KW_TIMES_LOSS = 6  # A cable's rating falls as its loss rises.
FREQUENCY_UNITS = [Unit("GHz", 1), Unit("MHz", 1e-3), Unit("MHz", 1e-3)]
PER_100_FT = Unit("dB/100 ft", 1 / 0.3048)
UNITS = {
    "attenuation": [Unit("dB/100 m", 1), Unit("dB/100m", 1), PER_100_FT, Unit("dB/m", 100)],
    "power": [Unit("kW", 1), Unit("W", 1e-3)],
}
PART = Headings("part", "Part", "Peça", ["Cable", "Model", "Cabo", "Type"])
FREQUENCY = Headings("frequency", "Frequency", "Frequência", ["Freq.", "f", "Frequency"])
FIGURES = {
    "attenuation": Headings("attenuation", "Attenuation", "Atenuação", ["Loss", "Att.", "Typical attenuation"]),
    "power": Headings("power", "Average power", "Potência média", ["Avg. power", "Power", "Mean power"]),
}


def list_stored_cables() -> list[dict[str, Any]]:
    """The cables that the tables are for. They have no size, so that physics rules out little."""
    cables = []
    for name, loss in CABLES.items():
        points = [{"frequency_ghz": ghz, "attenuation_db_per_100m": round(loss * ghz**0.5, 2)} for ghz in STORED_GHZ]
        names = {"slug": name.lower(), "name": name, "manufacturer": "Acme"}
        cables.append(names | {"max_frequency_ghz": 3, "attenuation": points})
    return cables


@dataclass
class Points:
    """The points of one table, and the words and units in which it prints them."""

    kind: str
    cables: list[str]
    frequencies_ghz: list[float]
    unit: Unit
    frequency_unit: Unit
    part_heading: str
    frequency_word: str
    figure_word: str

    @property
    def frequency_heading(self) -> str:
        return f"{self.frequency_word} ({self.frequency_unit.text})"

    @property
    def figure_heading(self) -> str:
        return f"{self.figure_word} ({self.unit.text})"

    def print_frequency(self, ghz: float) -> float:
        return round(ghz / self.frequency_unit.scale, 3)

    def print_frequencies(self) -> list[Cell]:
        return [self.print_frequency(ghz) for ghz in self.frequencies_ghz]

    def print_figure(self, cable: str, ghz: float) -> float:
        figure = CABLES[cable] * ghz**0.5
        if self.kind == "power":
            figure = KW_TIMES_LOSS / figure
        return float(f"{figure / self.unit.scale:.3g}")

    def print_figures(self, cable: str) -> list[Cell]:
        return [self.print_figure(cable, ghz) for ghz in self.frequencies_ghz]

    def build_table(self, layout: str, columns: list[Column], title: str = "") -> Table:
        truth = Truth()
        for cable in self.cables:
            for ghz in self.frequencies_ghz:
                truth.values[name_point(cable.lower(), self.kind, ghz)] = (
                    self.print_figure(cable, ghz) * self.unit.scale
                )
        table = Table(self.kind, columns, truth, [layout])
        if title:
            table.above.append([title])
        return table


def _lay_out_long(points: Points, chance: Random) -> Table:
    part = Column(points.part_heading, [])
    frequency = Column(points.frequency_heading, points.print_frequencies() * len(points.cables))
    figure = Column(points.figure_heading, [])
    spell = chance.choice([str.lower, str.upper])  # The slug or the name.
    for cable in points.cables:
        part.cells += [spell(cable)] * len(points.frequencies_ghz)
        figure.cells += points.print_figures(cable)
    table = points.build_table("a row for each point", [part, frequency, figure])
    table.is_exactly_named = points.part_heading not in PART.datasheet
    return table


def _lay_out_export(points: Points, chance: Random) -> Table:
    points.unit = UNITS[points.kind][0]
    points.frequency_unit = FREQUENCY_UNITS[0]
    table = _lay_out_long(points, chance)
    figure = {"attenuation": "attenuation_db_per_100m", "power": "average_power_kw"}[points.kind]
    for column, heading in zip(table.columns, ["part", "frequency_ghz", figure], strict=True):
        column.heading = heading
    table.traits = ["as exported"]
    return table


def _lay_out_named_once(points: Points, chance: Random) -> Table:
    table = _lay_out_long(points, chance)
    for row in range(table.height):
        if row % len(points.frequencies_ghz):
            table.columns[0].cells[row] = ""
    table.traits = ["each part named once"]
    return table


def _lay_out_with_maker(points: Points, chance: Random) -> Table:
    table = _lay_out_long(points, chance)
    table.columns.insert(0, Column("Manufacturer", ["Acme"] * table.height))
    table.traits = ["a column of makers"]
    return table


def _lay_out_with_unit_column(points: Points, chance: Random) -> Table:
    table = _lay_out_long(points, chance)
    table.columns[-1].heading = points.figure_word
    table.columns.append(Column("Unit", [points.unit.text] * table.height))
    table.traits = ["a column of units"]
    return table


def _lay_out_with_unit_row(points: Points, chance: Random) -> Table:
    table = _lay_out_long(points, chance)
    move_units_to_row(table)
    return table


def _lay_out_with_units_in_cells(points: Points, chance: Random) -> Table:
    table = _lay_out_long(points, chance)
    frequency = table.columns[1]
    frequency.heading = points.frequency_word
    frequency.cells = [f"{cell * points.frequency_unit.scale * 1000:g} MHz" for cell in map(float, frequency.cells)]
    table.traits = ["units in the cells"]
    return table


def _lay_out_parts_across(points: Points, chance: Random) -> Table:
    columns = [Column(points.frequency_heading, points.print_frequencies())]
    columns += [Column(cable, points.print_figures(cable)) for cable in points.cables]
    if chance.random() < 0.5:
        return points.build_table("parts across", columns, title=points.figure_heading)
    for column in columns[1:]:
        column.heading += f" ({points.unit.text})"
    return points.build_table("parts across", columns)


def _lay_out_frequencies_across(points: Points, chance: Random) -> Table:
    columns = [Column(points.part_heading, [*points.cables])]
    for ghz in points.frequencies_ghz:
        heading = f"{points.print_frequency(ghz):g} {points.frequency_unit.text}"
        columns.append(Column(heading, [points.print_figure(cable, ghz) for cable in points.cables]))
    if chance.random() < 0.5:
        return points.build_table("frequencies across", columns, title=points.figure_heading)
    columns[0].heading += f" ({points.unit.text})"
    return points.build_table("frequencies across", columns)


def _lay_out_one_cable(points: Points, chance: Random) -> Table:
    del points.cables[1:]
    [cable] = points.cables
    frequency = Column(points.frequency_heading, points.print_frequencies())
    figure = Column(points.figure_heading, points.print_figures(cable))
    title = chance.choice(["{}", "Acme {}", "Model: {}", "{} coaxial cable"]).format(cable)
    return points.build_table("one cable", [frequency, figure], title)


def _lay_out_datasheet(points: Points, chance: Random) -> Table:
    """One cable, with its attenuation in two units and its power."""
    points.unit = UNITS[points.kind][0]
    table = _lay_out_one_cable(points, chance)
    del table.columns[1:]
    for kind, unit in (
        ("attenuation", PER_100_FT),
        ("attenuation", UNITS["attenuation"][0]),
        ("power", UNITS["power"][0]),
    ):
        printed = replace(points, kind=kind, unit=unit, figure_word=FIGURES[kind].english)
        table.columns.append(Column(printed.figure_heading, printed.print_figures(points.cables[0])))
    table.traits = ["a maker's datasheet"]
    return table


def _lay_out_one_cable_across(points: Points, chance: Random) -> Table:
    del points.cables[1:]
    [cable] = points.cables
    columns = [Column(points.frequency_heading, [points.figure_heading])]
    for ghz in points.frequencies_ghz:
        columns.append(Column(f"{points.print_frequency(ghz):g}", [points.print_figure(cable, ghz)]))
    return points.build_table("one cable across", columns, title=cable)


LAYOUTS: list[Callable[[Points, Random], Table]] = [
    *[_lay_out_long, _lay_out_parts_across, _lay_out_frequencies_across] * 3,
    _lay_out_export,
    _lay_out_named_once,
    _lay_out_with_maker,
    _lay_out_with_unit_column,
    _lay_out_with_unit_row,
    _lay_out_with_units_in_cells,
    _lay_out_one_cable,
    _lay_out_datasheet,
    _lay_out_one_cable_across,
]


def _make_points(kind: str, chance: Random) -> Points:
    wording = chance.choice(list(Wording))
    return Points(
        kind=kind,
        cables=chance.sample(list(CABLES), chance.randint(1, 3)),
        frequencies_ghz=sorted(chance.sample(GIGAHERTZ, chance.randint(2, 4))),
        unit=chance.choice(UNITS[kind]),
        frequency_unit=chance.choice(FREQUENCY_UNITS),
        part_heading=PART.choose(wording, chance),
        frequency_word=FREQUENCY.choose(wording, chance),
        figure_word=FIGURES[kind].choose(wording, chance),
    )


def make_point_table(chance: Random) -> Table:
    points = _make_points(chance.choice(["attenuation", "attenuation", "power"]), chance)
    return chance.choice(LAYOUTS)(points, chance)


def _name_a_variant(chance: Random) -> Table:
    table = _lay_out_long(_make_points("attenuation", chance), chance)
    ending = chance.choice([" flexible", "-UF", " Plus"])
    table.columns[0].cells = [f"{name}{ending}" for name in table.columns[0].cells]
    table.traits = ["a variant's name"]
    return table


def _name_another_maker(chance: Random) -> Table:
    table = _lay_out_long(_make_points("attenuation", chance), chance)
    table.columns[0].cells = [str(name).upper() for name in table.columns[0].cells]
    table.columns.insert(0, Column("Manufacturer", ["Borel"] * table.height))
    table.traits = ["another maker"]
    return table


def _name_a_replacement(chance: Random) -> Table:
    points = _make_points("attenuation", chance)
    table = _lay_out_one_cable(points, chance)
    table.above = [["ZR-9"], [f"Drop-in replacement for {points.cables[0]}"]]
    table.traits = ["a replacement's title"]
    return table


def _give_peak_power(chance: Random) -> Table:
    table = _lay_out_long(_make_points("power", chance), chance)
    match chance.choice(["title", "note", "upper heading"]):
        case "title":
            table.above.append(["Peak power"])
        case "note":
            table.below.append(["Power figures are peak values."])
        case _:
            table.columns[-1].upper = "Peak"
    _, bracket, unit = table.columns[-1].heading.partition(" (")
    table.columns[-1].heading = f"Power{bracket}{unit}"
    table.traits = ["peak power"]
    return table


def make_misleading_point_table(chance: Random) -> Table:
    """Figures that only seem to be those of a stored cable."""
    table = chance.choice([_name_a_variant, _name_another_maker, _name_a_replacement, _give_peak_power])(chance)
    table.truth = Truth(must_be_refused=True)
    return table
