"""The columns of a table of points, in which frequencies run down a column or across the header."""

import re
from dataclasses import dataclass, field, replace
from functools import cache

from django.utils.translation import gettext_lazy as _

from catalog.documents import LISTS, document_fields
from catalog.exchange.point_kinds import FREQUENCY, PointKind
from catalog.exchange.point_labels import OTHER, PointLabels, Said
from catalog.models import Cable
from feedline.spreadsheets.cells.sheet import Cell, Unusable, cell_at, is_blank, text_of
from feedline.spreadsheets.fields import PASSED_OVER, Column, Field
from feedline.spreadsheets.headings import Header, Heading
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.figures import has_figures, is_dc, is_figure, split_range
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import UNITS
from feedline.spreadsheets.vocabulary import Vocabulary, with_units

PART, MAKER, FIGURE, TEMPERATURE = "part", "manufacturer", "parameter", "temperature_c"
IN_THE_HEADER = 1_000_000  # The index of `BareFrequencies`, which no row reaches.
HERTZ = UNITS["_ghz"].conversions.keys()
PART_NAMES = (
    "slug, part slug, name, nome, part name, cable name, cable, cabo, cables, cabos, waveguide, guia, guia de onda, "
    "feeder, alimentador, peça, model, modelo, cable model, modelo do cabo, part number, pn, p/n, product, produto, "
    "product name, cable type, tipo de cabo, coax, coax type, coaxial cable, cabo coaxial, waveguide type, line, "
    "linha, type, tipo, designation, designação, código, code, cable id, part id, item, reference, referência"
)


@dataclass(frozen=True)
class PointColumn(Column):
    """A column of points, with what its heading says of them."""

    said: Said = field(default_factory=Said)
    names_a_part: bool = False

    @property
    def told(self) -> int:
        said = self.said
        return (
            super().told
            + self.names_a_part
            + bool(said.figure and said.words)
            + bool(said.frequency)
            + has_hertz(said.frequency)
            + (said.temperature_c is not None)
        )


class BareFrequencies(Column):
    """Stands for the frequencies across a header that have no unit of their own, so that a title can give one."""

    @property
    def told(self) -> int:
        return 0


@cache
def vocabulary() -> Vocabulary:
    """The columns that say what a row's points are."""
    frequency = ["f", "frequency range", "test frequency", "frequency band", "frequency point", "frequenz"]
    temperature = ["ambient temperature", "reference temperature", "temperatura ambiente", "t"]
    return Vocabulary(
        [
            Field(PART, str, _("Part"), aliases=PART_NAMES.split(", "), states_units=True),
            Field(MAKER, str, document_fields(Cable)[MAKER].verbose_name, aliases=["brand", "marca", "maker"]),
            Field(FREQUENCY, float, _("Frequency (GHz)"), aliases=frequency),
            Field(TEMPERATURE, float, _("Temperature (°C)"), aliases=temperature),
            Field(FIGURE, str, aliases=["parâmetro", "grandeza"], states_units=True),
        ]
    )


class ColumnFinder:
    def __init__(self, kind: PointKind, labels: PointLabels) -> None:
        self.kind, self.labels = kind, labels
        self.is_part = labels.directory.find
        self.fields = vocabulary().fields
        self.figure = Field(
            kind.figure,
            float,
            document_fields(LISTS[kind.name])[kind.figure].verbose_name,
            aliases=sorted(kind.words),
            bound="max",
        )

    def columns(self, header: Header) -> list[Column]:
        headings = [heading for heading in header.headings if heading.levels]
        said = {heading.index: self._said(heading) for heading in headings}
        labels = [column for heading in headings if (column := self._label_column(heading))]
        down = [c for c in labels if c.field.name == FREQUENCY and _runs_down(header, c.index)]
        stated = any(
            each.frequency and each.figure != OTHER and not split_range(each.frequency) for each in said.values()
        )
        found = self._across(header, said, labels) if stated or not down else []
        if not found and (down or not header.below):
            found = self._down(header, said, labels)
        return found and found + self._figure_columns(header, found)

    def _said(self, heading: Heading) -> Said:
        whole = self.labels.said(heading.text)
        if len(heading.levels) > 1:
            # "Attenuation" may have been spread over "Power", and a group's title over a part's name.
            upper, lowest = self.labels.said(" ".join(heading.levels[:-1])), self.labels.said(heading.levels[-1])
            if lowest.figure and upper.figure and lowest.figure != upper.figure:
                return lowest
        return whole

    def _label_column(self, heading: Heading) -> Column | None:
        if self.is_part(heading.text):
            return None
        said, lowest = label(heading.text), label(heading.levels[-1])
        upper = self.labels.said(" ".join(heading.levels[:-1]))
        if len(lowest.units) == 1 and lowest.units[0] in HERTZ and not (lowest.words or said.frequency or upper.words):
            heading = replace(heading, levels=(f"frequency ({lowest.units[0]})",))
        elif any("/" in unit or unit in ("kW", "W") for unit in said.units) or "\\" in heading.text:
            # The corner of a wide table may also give the unit of its figures.
            hertz = [f"({unit})" for unit in said.units if unit in HERTZ]
            name = said.rest.split("\\")[0].strip()
            return vocabulary().column(replace(heading, levels=(" ".join([name, *hertz]),))) or vocabulary().column(
                replace(heading, levels=(name,))
            )
        return vocabulary().column(heading)

    def _down(self, header: Header, said: dict[int, Said], labels: list[Column]) -> list[Column]:
        if not any(column.field.name == FREQUENCY for column in labels):
            return []
        if any(self._is_a_property(header.headings[column.index]) for column in labels):
            return []
        labels = _best(labels, header)
        taken = {column.index for column in labels}
        rest = {index: each for index, each in said.items() if index not in taken and "unit" not in each.words}
        plain = {
            index
            for index, each in rest.items()
            if not each.name and (each.figure or each.words in (("value",), ("valor",)))
        }
        if any(column.field.name == PART for column in labels):
            chosen = plain or {index for index, each in rest.items() if each.figure and not re.search(r"\d", each.name)}
        else:
            chosen = plain | self._of_parts(header, rest, plain)
        if not chosen or (all(rest[index].figure == OTHER for index in chosen) and header.is_first):
            return []
        return labels + self._point_columns(header, {index: rest[index] for index in sorted(chosen)}, labels)

    def _of_parts(self, header: Header, said: dict[int, Said], plain: set[int]) -> set[int]:
        """Numbers under an unknown name are a misspelt part's, unless the table is plainly for one line."""
        is_for_one_line = any(said[index].figure not in ("", OTHER) for index in plain)
        found = set()
        for index, each in said.items():
            cells = header.cells_under(index)
            is_known = self.is_part(each.name) and (cells or len(header.headings[index].levels) == 1)
            if is_known or (not is_for_one_line and any(map(is_figure, cells))):
                found.add(index)
        return found

    def _is_a_property(self, heading: Heading) -> bool:
        """Whether a row such as "Peak power | 16 kW" was taken for the top of the header."""
        top = heading.levels[0]
        is_grouped = len(heading.levels) > 1 and not vocabulary().knows(heading.text)
        return is_grouped and not (self.is_part(self.labels.said(top).name) or self.is_corner(top))

    def _across(self, header: Header, said: dict[int, Said], labels: list[Column]) -> list[Column]:
        across = {index: found for index, each in said.items() if (found := with_frequency(each, self.labels))}
        corner = {index: each for index, each in said.items() if index not in across}
        if not across or any(is_figure(header.headings[index].text) for index in corner):
            return []
        if header.below and not any(is_figure(cell_at(cells, i)) for _, cells in header.below[:5] for i in across):
            return []
        bare = any(not has_hertz(each.frequency) for each in across.values())
        parts = [each.name for each in corner.values() if self.is_part(each.name)]
        is_labelled = any(self.is_corner(header.headings[index].text) for index in corner)
        if bare:
            announced = header.is_first or any(mentions_frequency(text_of(c)) for _, row in header.above for c in row)
            if parts or not (is_labelled or (announced and min(across) > 0 and not corner)):
                return []
        elif (
            len(across) == 1 and not is_labelled and (parts or any(each.words or each.name for each in corner.values()))
        ):
            return []
        labels = _best([c for c in labels if c.field.name != FREQUENCY and c.index not in across], header)
        if not any(column.field.name == PART for column in labels):
            labels += self._unnamed_part_column(header, {*across, *(column.index for column in labels)})
        if parts:
            across = {index: replace(each, name=each.name or parts[0]) for index, each in across.items()}
        if bare:
            units = dict.fromkeys(unit for each in corner.values() for unit in each.units if unit in HERTZ)
            labels.append(with_units(BareFrequencies(IN_THE_HEADER, FREQUENCY, self.fields[FREQUENCY]), units))
        return labels + self._point_columns(header, across, labels)

    def _unnamed_part_column(self, header: Header, taken: set[int]) -> list[Column]:
        """The first with text under it that is more than a unit."""
        for heading in header.headings:
            cells = [text_of(cell) for cell in header.cells_under(heading.index)]
            if heading.index not in taken and not heading.dismissed and any(label(cell).words for cell in cells):
                return [Column(heading.index, heading.title or PART, self.fields[PART])]
        return []

    def _point_columns(self, header: Header, said: dict[int, Said], labels: list[Column]) -> list[Column]:
        """Those of this kind of point. A corner such as "Cable (dB/100 m)" speaks for all."""
        corners = [self.labels.said(header.headings[c.index].text) for c in labels if c.index != IN_THE_HEADER]
        corners += [self._said(h) for h in header.headings if h.index not in said and _is_unit_only(h, header)]
        corner = next((each for each in corners if each.figure and each.figure != OTHER and each.units), Said())
        columns: list[Column] = []
        for index, each in said.items():
            heading = header.headings[index]
            if (each.figure or corner.figure) not in ("", self.kind.name):
                told = PointColumn(index, heading.title, PASSED_OVER, "".join(each.units), said=each)
                columns.append(replace(told, names_a_part=bool(self.is_part(each.name))))
            else:
                each = replace(each, figure=each.figure or corner.figure)
                column = PointColumn(index, heading.title, self.figure, qualifiers=each.qualifiers, said=each)
                column = replace(column, names_a_part=bool(self.is_part(each.name)))
                units = _figure_units(each) or (_figure_units(corner) if corner.figure == self.kind.name else [])
                found = with_units(column, units)
                columns.append(replace(found, unit_from="user") if heading.choice and heading.choice.unit else found)
        # A loss in plain dB, beside one per length, is that of some sample.
        in_db = [column for column in columns if said[column.index].units == ("dB",)]
        if any(column.unit and column.field is self.figure for column in columns):
            return [column for column in columns if column not in in_db]
        return columns

    def _figure_columns(self, header: Header, found: list[Column]) -> list[Column]:
        """The columns whose cells say which figure each row holds, whatever their headings."""
        taken = {column.index for column in found}
        columns = []
        for heading in header.headings:
            cells = [text_of(cell) for cell in header.cells_under(heading.index)] if heading.index not in taken else []
            said = (self.labels.said(cell) for cell in cells)
            if (
                cells
                and not heading.dismissed
                and all(s.words and not s.name and (s.figure or s.qualifiers) for s in said)
            ):
                columns.append(Column(heading.index, heading.title, self.fields[FIGURE]))
        return columns

    def is_corner(self, text: str) -> bool:
        """Whether a text announces parts below it or frequencies beside it."""
        said = self.labels.said(text)
        if not said.name and not said.qualifiers and mentions_frequency(text):
            return True
        column = self._label_column(Heading(0, (text,), text))
        return column is not None and column.field.name in (PART, FREQUENCY)


def has_hertz(cell: Cell) -> bool:
    return isinstance(cell, str) and "hz" in cell[:200].lower()


def mentions_frequency(text: str) -> bool:
    said = label(text)
    return "frequency" in said.words or any(unit in HERTZ for unit in said.units)


def _runs_down(header: Header, index: int) -> bool:
    """Whether the first row of figures has one in this column, and not a label."""
    cells = (cell_at(row, index) for _, row in header.below if has_figures(row))
    first = next((cell for cell in cells if not is_blank(cell)), "")
    return is_figure(first) or is_dc(first) or isinstance(first, Unusable)


def _figure_units(said: Said) -> list[str]:
    return [unit for unit in said.units if unit not in HERTZ and unit != "dB"]


def _is_unit_only(heading: Heading, header: Header) -> bool:
    """A heading over no figures, such as the corner "dB/100 m"."""
    return bool(heading.levels) and not any(map(is_figure, header.cells_under(heading.index)))


def with_frequency(said: Said, labels: PointLabels) -> Said | None:
    """A heading that gives a frequency. A number such as 400 is a part's name if there is such a part."""
    if said.frequency:
        return None if split_range(said.frequency) else said
    parts = numbers.split(said.name)
    if not parts or parts[2] or labels.directory.find(said.name) or (said.units and not said.words and not said.figure):
        return None
    if said.figure and not said.words and not set(said.units) & HERTZ:
        return None  # Such as 13.1 dB/100 m.
    unit = next((unit for unit in said.units if unit in HERTZ), "")
    return replace(said, name="", frequency=f"{said.name} {unit}".strip())


def _best(labels: list[Column], header: Header) -> list[Column]:
    """Of several columns that could name the part: the user's choice, or the one with the plainest heading."""

    def rank(column: Column) -> int:
        return -1 if header.headings[column.index].choice else column.rank

    best = min((rank(column) for column in labels if column.field.name == PART), default=0)
    return [column for column in labels if column.field.name != PART or rank(column) == best]
