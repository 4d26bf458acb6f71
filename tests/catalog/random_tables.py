"""Writes known points and links in random layouts, units, marks and blocks. Each file states its units somewhere.

A seed gives the same table with and without clutter, which is drawn from a generator of its own.
"""

import csv
import io
from dataclasses import dataclass, field
from itertools import cycle
from random import Random

from benchmarks.files.additions import GROUPED_COLUMNS, PLAIN_COLUMNS, PROSE

CABLES = {"CX-A": 13.1, "CX-B": 8.2, "Acme 400": 21.7}  # In dB/100 m at 1 GHz.
GIGAHERTZ = [0.03, 0.05, 0.09, 0.15, 0.45, 0.9, 1.5, 1.8, 2.5, 5.8]
# How many of each make one dB/100 m or one GHz, and their spellings.
LOSS_UNITS = [
    (1, ["dB/100 m", "dB/100m", "dB per 100 meters", "dB por 100 metros", "DB/100M"]),
    (0.3048, ["dB/100 ft", "dB/100ft", "dB per 100 feet", "dB/100'", "dB / 100 pés"]),
    (0.01, ["dB/m", "dB per metre"]),
    (10, ["dB/km"]),
]
FREQUENCY_UNITS = [(1, ["GHz", "ghz"]), (1000, ["MHz", "Mhz"])]
MARKS = ["{}"] * 8 + ["{} max", "≤{}", "< {}", "{} typ.", "{}*", "~{}", "{} (1)", "{}†"]

STORED_VARIANT = "{} Plus"  # The catalog has this variant of each cable, and none of the other look-alikes.
LOOK_ALIKES = [
    STORED_VARIANT,
    "{} flexible",
    "{}-UF",
    "{}0",
    "Borel {}",
    "{} equivalent",
    "Drop-in replacement for {}",
    "ZR-9 (replaces {})",
]


class Clutter:
    """Adds columns and prose that have nothing to do with the table. Without a seed it adds nothing."""

    def __init__(self, kind, seed=None):
        self.kind = kind
        self.chance = Random(f"clutter {seed}")
        self.share = 0 if seed is None else 0.4

    def is_due(self):
        return self.chance.random() < self.share

    def choose_column(self, choices, header):
        return self.chance.choice([one for one in choices if self.kind in one.kinds and one.heading not in header])

    def add_columns(self, header, units, body):
        """The table's rows. An upper heading stands above the whole header, or in line with the other headings."""
        upper = []
        for choices in (PLAIN_COLUMNS, GROUPED_COLUMNS):
            if not self.is_due():
                continue
            column = self.choose_column(choices, header)
            body = [[*row, cell] for row, cell in zip(body, cycle(column.cells))]
            blanks = [""] * len(header)
            if column.upper and self.chance.random() < 0.5:
                upper = [*header, column.upper]
                header = blanks
            elif column.upper:
                upper = [*blanks, column.upper]
            header = [*header, column.heading]
        return [*filter(any, [upper, header, units]), *body]

    def add_prose(self, rows):
        if self.is_due():
            margin = [""] * self.chance.choice([0, 0, 1])
            rows = [[*margin, self.chance.choice(PROSE)], *rows]
        if self.is_due():
            rows = [*rows, [self.chance.choice(PROSE)]]
        return rows


@dataclass
class Block:
    chance: Random
    clutter: Clutter
    comma: bool
    points: dict
    rows: list = field(default_factory=list)

    def __post_init__(self):
        pick = self.chance.choice
        self.loss_scale, self.loss_unit = (unit := pick(LOSS_UNITS))[0], pick(unit[1])
        self.frequency_scale, self.frequency_unit = (unit := pick(FREQUENCY_UNITS))[0], pick(unit[1])
        self.loss_at = pick(["title", "heading", "heading", "row", "column", "cell", "note", "footnote", "remark"])
        self.frequency_at = pick(["title", "heading", "heading", "heading", "row", "cell", "note"])
        self.brackets = pick(["{} ({})", "{} [{}]", "{} {}", "{}, {}", "{} in {}"])
        self.part = pick(["Part", "Cable", "Model", "Cabo", "TYPE"])
        self.frequency = pick(["Frequency", "Freq.", "Frequência", "f"])
        self.loss = pick(["Attenuation", "Loss", "Atenuação", "Att.", "Typical attenuation"])
        self.names = sorted({name for name, _ in self.points})
        self.frequencies = sorted({frequency for _, frequency in self.points})

    def number(self, value):
        text = f"{value:.4f}".rstrip("0").rstrip(".")
        return text.replace(".", ",") if self.comma else text

    def frequency_cell(self, gigahertz, with_unit=False):
        unit = f" {self.frequency_unit}" if with_unit or self.frequency_at == "cell" else ""
        return self.number(gigahertz * self.frequency_scale) + unit

    def loss_cell(self, name, gigahertz):
        text = self.number(self.points[name, gigahertz] * self.loss_scale)
        if self.loss_at == "footnote":
            return text + "‡"
        return self.chance.choice(MARKS).format(text + (f" {self.loss_unit}" if self.loss_at == "cell" else ""))

    def heading(self, text, unit, place):
        return self.brackets.format(text, unit) if place == "heading" else text

    def long(self):
        header = [self.part, self.frequency_heading, self.heading(self.loss, self.loss_unit, self.loss_at)]
        once = self.chance.random() < 0.3
        body = [
            ["" if once and place else name, self.frequency_cell(at), self.loss_cell(name, at)]
            for name in self.names
            for place, at in enumerate(self.frequencies)
        ]
        return header, ["", "frequency", "loss"], body

    def parts_across(self):
        header = [self.frequency_heading, *(self.heading(name, self.loss_unit, self.loss_at) for name in self.names)]
        body = [[self.frequency_cell(at), *(self.loss_cell(n, at) for n in self.names)] for at in self.frequencies]
        return header, ["frequency"] + ["loss"] * len(self.names), body

    def one_cable(self):
        self.rows.append([self.chance.choice(["{}", "Model: {}", "{} coaxial cable"]).format(self.names[0])])
        header, kinds, body = self.parts_across()
        return [header[0], self.heading(self.loss, self.loss_unit, self.loss_at)], kinds, body

    def frequencies_across(self):
        in_heading = self.frequency_at in ("heading", "row")
        header = [self.heading(self.part, self.loss_unit, self.loss_at)]
        header += [self.frequency_cell(at, in_heading) for at in self.frequencies]
        body = [[name, *(self.loss_cell(name, at) for at in self.frequencies)] for name in self.names]
        return header, [""] + ["loss"] * len(self.frequencies), body

    def one_cable_across(self):
        self.rows.append([self.names[0]])
        self.frequency_at = "heading" if self.frequency_at == "row" else self.frequency_at
        header = [self.frequency_heading, *map(self.frequency_cell, self.frequencies)]
        label = self.heading(self.loss, self.loss_unit, self.loss_at)
        body = [[label, *(self.loss_cell(self.names[0], at) for at in self.frequencies)]]
        return header, [""] + ["loss"] * len(self.frequencies), body

    @property
    def frequency_heading(self):
        return self.heading(self.frequency, self.frequency_unit, self.frequency_at)

    def written(self):
        layouts = [self.long, self.parts_across, self.frequencies_across]
        layouts += [self.one_cable, self.one_cable_across] * 2 * (len(self.names) == 1)
        header, kinds, body = self.chance.choice(layouts)()
        stated = [(self.loss, self.loss_unit, self.loss_at), (self.frequency, self.frequency_unit, self.frequency_at)]
        titles = [self.brackets.format(text, unit) for text, unit, place in stated if place == "title"]
        joined = [[" vs. ".join(titles)], [" and ".join(titles)], ["; ".join(titles)], titles]
        self.rows += [[title] for title in self.chance.choice(joined) if title]
        units = {"loss": self.loss_unit * (self.loss_at == "row"), "": ""}
        units["frequency"] = self.frequency_unit * (self.frequency_at == "row")
        if self.loss_at in ("column", "remark"):
            title, cell = ("Unit", "{}") if self.loss_at == "column" else ("Remarks", "given in {}")
            header, body = [*header, title], [[*row, cell.format(self.loss_unit)] for row in body]
        self.rows += self.clutter.add_columns(header, [units[kind] for kind in kinds], body)
        self.rows += [[f"{text} in {unit}"] for text, unit, place in stated if place == "note"]
        return self.rows + [[f"‡ {self.loss_unit}"]] * (self.loss_at == "footnote")


def random_table(seed, is_cluttered=False):
    """A file, and the loss in dB/100 m that it gives for each cable and frequency in GHz."""
    chance = Random(seed)
    clutter = Clutter("attenuation", seed if is_cluttered else None)
    separator, comma = chance.choice([(",", False), (";", True), ("\t", False), (";", False)])
    rows = chance.choice(
        [[], [], [], [], [["Catalog 2026"], []], [["Attenuation (dB/100 m)"]], [["Frequencies in GHz"]]]
    )
    known = {}
    for name in chance.sample([*CABLES], chance.randint(1, 3)):
        if not any(name == taken for taken, _ in known):
            names = [name] + [
                other for other in CABLES if chance.random() < 0.2 and not any(other == n for n, _ in known)
            ]
            frequencies = chance.sample(GIGAHERTZ, chance.randint(1, 4))
            points = {(each, at): round(CABLES[each] * at**0.5, 1) for each in names for at in frequencies}
            block = Block(chance, clutter, comma, points).written()
            rows += block + [[]] * chance.randint(0, 2)
            known |= points
    rows = clutter.add_prose(rows)
    width = max(map(len, rows)) * chance.randint(0, 1)
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(row + [""] * (width - len(row)) for row in rows)
    return text.getvalue(), known


def random_look_alike_table(seed):
    """A file in which one cable's name only resembles a stored one, and the points that it gives for stored cables."""
    text, known = random_table(seed)
    chance = Random(f"look-alike {seed}")
    cable = chance.choice(sorted({name for name, _ in known}))
    pattern = chance.choice(LOOK_ALIKES)
    look_alike = pattern.format(cable)
    points = {(name, at): loss for (name, at), loss in known.items() if name != cable}
    if pattern == STORED_VARIANT:
        points |= {(look_alike, at): loss for (name, at), loss in known.items() if name == cable}
    return text.replace(cable, look_alike), points


def random_link_sheet(seed, is_cluttered=False):
    """A file, and the frequency in GHz and the length in metres that it gives for each link."""
    chance, rows, known = Random(seed), [], {}
    clutter = Clutter("links", seed if is_cluttered else None)
    for _ in range(chance.randint(1, 3)):
        units = [
            chance.choice([("GHz", 1), ("MHz", 1000)]),
            chance.choice([("m", 1), ("ft", 1 / 0.3048), ("feet", 1 / 0.3048)]),
        ]
        names = [chance.choice(["Frequency", "Tx freq.", "Frequência"]), chance.choice(["Length A", "Feeder length"])]
        places = [chance.choice(["heading", "heading", "title", "row", "column", "cell", "note"]) for _ in names]
        columns = [[chance.choice(["ID", "Link"]), ""]]
        links = {
            f"link {len(known) + n}": (chance.choice(GIGAHERTZ), chance.randint(1, 90))
            for n in range(chance.randint(1, 3))
        }
        columns[0] += links
        for position, (name, (unit, scale), place) in enumerate(zip(names, units, places, strict=True)):
            cells = [f"{figures[position] * scale:.4f}" + f" {unit}" * (place == "cell") for figures in links.values()]
            columns.append([name + f" ({unit})" * (place == "heading"), unit * (place == "row"), *cells])
            columns += [["Unit", "", *[unit] * len(cells)]] * (place == "column")
        said = [(f"{name} in {unit}", place) for name, (unit, _), place in zip(names, units, places, strict=True)]
        header, unit_row, *body = zip(*columns, strict=True)
        rows += [[text] for text, place in said if place == "title"] + clutter.add_columns(header, unit_row, body)
        rows += [[text] for text, place in said if place == "note"] + [[]] * chance.randint(0, 1)
        known |= links
    csv.writer(text := io.StringIO(), delimiter=chance.choice(",;\t")).writerows(clutter.add_prose(rows))
    return text.getvalue(), known
