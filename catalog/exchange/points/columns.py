"""The columns of a table of points: those with its figures, and those that say what a row's figures are."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache

from django.utils.translation import gettext_lazy as _

from catalog.documents import LISTS, document_fields
from catalog.exchange.aliases import ALIASES
from catalog.exchange.points.kinds import FREQUENCY, POINT_KINDS, POWER, PointKind
from catalog.exchange.points.labels import AVERAGE_WORDS, OTHER, LabelReader, PointLabel
from catalog.models import Cable
from feedline.spreadsheets.cells.sheet import Cell, Unusable, cell_at, is_blank, text_of
from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.notation import numbers
from feedline.spreadsheets.notation.figures import has_figures, is_dc, is_figure, split_range
from feedline.spreadsheets.notation.labels import label, word_set
from feedline.spreadsheets.notation.units import HERTZ
from feedline.spreadsheets.reading.groups import is_under_a_foreign_group
from feedline.spreadsheets.reading.headings import Heading
from feedline.spreadsheets.reading.kind import Candidate, Recognised, score_heading
from feedline.spreadsheets.reading.values import NOT_IN_A_ROW, Column, Naming
from feedline.spreadsheets.reading.vocabulary import Vocabulary, apply_choice, with_units

PART, MAKER, FIGURE, TEMPERATURE = "part", "manufacturer", "parameter", "temperature_c"
PART_NAMES = (
    "slug, part slug, name, nome, part name, cable name, cable, cabo, cables, cabos, waveguide, guia, guia de onda, "
    "feeder, alimentador, peça, model, modelo, cable model, modelo do cabo, part number, pn, p/n, product, produto, "
    "product name, cable type, tipo de cabo, coax, coax type, coaxial cable, cabo coaxial, waveguide type, line, "
    "linha, type, tipo, designation, designação, código, code, cable id, part id, item, reference, referência"
)
GROUPS = word_set("cable cabo waveguide part product general electrical specifications data test conditions")
Labels = dict[int, PointLabel]  # By the column's index.


@dataclass(frozen=True)
class FigureColumn(Column):
    """A column of points, with what its heading says of them."""

    label: PointLabel = field(default_factory=PointLabel)


@cache
def vocabulary() -> Vocabulary:
    """The columns that say what a row's points are."""
    frequency = ["f", "frequency range", "test frequency", "frequency band", "frequency point", "frequenz"]
    temperature = ["ambient temperature", "reference temperature", "temperatura ambiente", "t"]
    temperature += ["ambient", "test temperature", "cable temperature", "measurement temperature"]
    temperature += ["conductor temperature"]
    maker = document_fields(Cable)[MAKER].verbose_name
    of_figures = GROUPS.union(*(kind.words for kind in POINT_KINDS.values()))
    return Vocabulary(
        [
            Field(PART, str, _("Part"), aliases=PART_NAMES.split(", "), groups=GROUPS, identifies=True),
            Field(FREQUENCY, float, _("Frequency (GHz)"), aliases=frequency, groups=of_figures),
            Field(MAKER, str, maker, aliases=ALIASES[MAKER], groups=GROUPS),
            Field(TEMPERATURE, float, _("Temperature (°C)"), aliases=temperature, groups=of_figures),
            Field(FIGURE, str, aliases=["parâmetro", "grandeza"]),
        ]
    )


def build_figure_field(kind: PointKind) -> Field:
    caption = document_fields(LISTS[kind.name])[kind.figure].verbose_name
    return Field(kind.figure, float, caption, aliases=sorted(kind.words), bound="max")


def has_hertz(cell: Cell) -> bool:
    return isinstance(cell, str) and "hz" in cell[:200].lower()


def mentions_frequency(text: str) -> bool:
    parsed = label(text)
    return "frequency" in parsed.words or not HERTZ.isdisjoint(parsed.units)


class ColumnFinder:
    def __init__(self, kind: PointKind, reader: LabelReader) -> None:
        self.kind = kind
        self.reader = reader
        self.is_part = reader.directory.find
        self.fields = vocabulary().fields
        self.figure = build_figure_field(kind)

    def recognise(self, candidate: Candidate) -> Recognised:
        headings = [heading for heading in candidate.headings if heading.levels]
        labels = {heading.index: self._read_heading(heading) for heading in headings}
        beside = [column for heading in headings if (column := self._find_label_column(heading))]
        beside = self._drop_numbered_part_columns(beside, candidate)
        of_frequency = {column.index for column in beside if column.field.name == FREQUENCY}
        of_frequency |= {heading.index for heading in headings if self._ends_in_frequency(heading)}
        runs_down = any(_runs_down(candidate, index) for index in of_frequency)
        found = Recognised()
        if not runs_down or any(map(self._is_at_one_frequency, labels.values())):
            found = self._find_across(candidate, labels, beside)
        if not found.columns and (runs_down or not candidate.below):
            found = self._find_down(candidate, labels, beside)
        return found

    def is_corner(self, text: str) -> bool:
        """Whether a text announces parts below it or frequencies beside it."""
        found = self.reader.read(text)
        if not found.name and not found.qualifiers and mentions_frequency(text):
            return True
        column = self._find_label_column(Heading(0, (text,), text))
        return column is not None and column.field.name in (PART, FREQUENCY)

    def with_frequency(self, found: PointLabel) -> PointLabel | None:
        """A label that gives a frequency. A number such as 400 is a part's name if there is such a part."""
        if found.frequency:
            return None if split_range(found.frequency) else found
        parts = numbers.split(found.name)
        if not parts or parts[2] or self.is_part(found.name):
            return None
        hertz = [unit for unit in found.units if unit in HERTZ]
        if found.units and not found.words and not (hertz and found.figure):
            return None  # Such as 13.1 dB/100 m.
        return replace(found, name="", frequency=" ".join([found.name, *hertz[:1]]))

    def _drop_numbered_part_columns(self, columns: list[Column], candidate: Candidate) -> list[Column]:
        """A column of names counts before "Item" over 1, 2 and 3, and "Model (dB/100 m)" over fitted losses."""

        def is_numbered(column: Column) -> bool:
            cells = candidate.cells_under(column.index)
            return all(is_figure(cell) and not self.is_part(text_of(cell)) for cell in cells)

        of_parts = [column for column in columns if column.field.name == PART]
        numbered = [column for column in of_parts if column.naming is not Naming.BY_USER and is_numbered(column)]
        if len(numbered) == len(of_parts):
            return columns
        return [column for column in columns if column not in numbered]

    def _is_at_one_frequency(self, found: PointLabel) -> bool:
        is_of_points = found.figure != OTHER and self.reader.is_understood(found)
        return is_of_points and bool(found.frequency) and not split_range(found.frequency)

    def _ends_in_frequency(self, heading: Heading) -> bool:
        """Whatever stands above it, such as a property of the line."""
        return vocabulary().find_field(heading.levels[-1]) is self.fields[FREQUENCY]

    def _read_heading(self, heading: Heading) -> PointLabel:
        whole = self.reader.read(" ".join(heading.stack))
        if len(heading.stack) == 1:
            return whole
        top = self.reader.read(heading.stack[0])
        rest = self.reader.read(" ".join(heading.stack[1:]))
        is_known = self.reader.is_understood(self.with_frequency(top) or top)
        if not is_known and not self.reader.is_understood(whole):
            is_foreign = is_under_a_foreign_group(heading, self.figure.unit.symbol)
            is_a_maker = bool(heading.group) and not heading.top_is_doubtful and bool(rest.name)
            is_read = heading.may_be_under_a_title and _stands_alone(rest) and not is_foreign and not is_a_maker
            return rest if is_read else whole
        if heading.group:  # It is outside this header, so it adds nothing. But it may rule the column out.
            return whole if top.name or top.figure == OTHER else rest
        upper = self.reader.read(" ".join(heading.stack[:-1]))
        lowest = self.reader.read(heading.stack[-1])
        if upper.figure in POINT_KINDS and lowest.figure not in ("", upper.figure):
            # "Attenuation" has been spread over "Power".
            return replace(lowest, name=whole.name, frequency=whole.frequency)
        return whole

    def _find_label_column(self, heading: Heading) -> Column | None:
        if self.is_part(heading.text):
            return None
        whole = label(heading.text)
        lowest = label(heading.levels[-1])
        upper = self.reader.read(" ".join(heading.levels[:-1]))
        hertz = [f"({unit})" for unit in whole.units if unit in HERTZ]
        is_only_hertz = len(lowest.units) == 1 and lowest.units[0] in HERTZ and not lowest.words
        if is_only_hertz and not whole.frequency and not upper.words and self.reader.is_understood(upper):
            texts = [f"frequency ({lowest.units[0]})"]
        elif "\\" in heading.text or _has_unit_of_figures(whole.units):
            # The corner of a wide table may also give the unit of its figures.
            name = whole.rest.split("\\")[0].strip().removesuffix(" in")
            texts = [" ".join([name, *hertz]), name]
        else:
            return next(iter(vocabulary().find(self._without_part(heading))), None)
        found = (vocabulary().find(replace(heading, levels=(text,), group="")) for text in texts)
        return next((columns[0] for columns in found if columns), None)

    def _without_part(self, heading: Heading) -> Heading:
        """A part's name, and what it says of the figures, may stand over all of its table's columns."""
        if len(heading.stack) > 1 and self.is_part(self.reader.read(heading.stack[0]).name):
            return replace(heading, levels=heading.stack[1:], group="", top_is_doubtful=False)
        return heading

    def _find_down(self, candidate: Candidate, labels: Labels, beside: list[Column]) -> Recognised:
        """The frequencies run down a column."""
        names = {column.field.name for column in beside}
        if FREQUENCY not in names or any(map(self._holds_a_property, candidate.headings)):
            return Recognised()
        beside = _keep_best_part_column(beside)
        taken = {column.index for column in beside}
        rest = {index: found for index, found in labels.items() if index not in taken and "unit" not in found.words}
        chosen = {index: found for index, found in rest.items() if _names_only_a_figure(found)}
        if PART not in names:
            chosen = self._find_parts(candidate, rest, chosen) | chosen
        if not chosen or (candidate.is_first and all(found.figure == OTHER for found in chosen.values())):
            return Recognised()
        return self._complete(candidate, chosen, beside)

    def _holds_a_property(self, heading: Heading) -> bool:
        """Whether a row such as "Peak power | 16 kW" was taken for the top of the header."""
        texts = [text for text in heading.levels[:-1] if not self.is_part(text) and label(text).temperature_c is None]
        return has_figures(texts)

    def _find_parts(self, candidate: Candidate, labels: Labels, of_one_line: Labels) -> Labels:
        """Numbers under an unknown name are a misspelt part's, unless the table is plainly for one line."""
        is_for_one_line = any(found.figure in POINT_KINDS for found in of_one_line.values())
        parts = {}
        for index, found in labels.items():
            cells = candidate.cells_under(index)
            is_known = self.is_part(found.name) and (cells or len(candidate.headings[index].levels) == 1)
            if is_known or (not is_for_one_line and any(map(is_figure, cells[:1]))):
                parts[index] = found
        return parts

    def _find_across(self, candidate: Candidate, labels: Labels, beside: list[Column]) -> Recognised:
        """The frequencies run across the header."""
        across = {index: found for index, each in labels.items() if (found := self.with_frequency(each))}
        corner = {index: found for index, found in labels.items() if index not in across}
        if not any(map(self.reader.is_understood, across.values())) or not self._is_a_row_of_frequencies(
            candidate, across, corner
        ):
            return Recognised()
        beside = [column for column in beside if column.field.name != FREQUENCY and column.index not in across]
        beside = _keep_best_part_column(beside)
        if any(column.field.name == PART for column in beside):
            across = {index: found for index, found in across.items() if self.reader.is_understood(found)}
        else:
            beside += self._find_unheaded_part_column(candidate, {*across, *(column.index for column in beside)})
        if parts := [found.name for found in corner.values() if self.is_part(found.name)]:
            across = {index: replace(found, name=found.name or parts[0]) for index, found in across.items()}
        if not all(has_hertz(found.frequency) for found in across.values()):
            # This stands for the bare frequencies, so that a title can give them a unit.
            units = dict.fromkeys(unit for found in corner.values() for unit in found.units if unit in HERTZ)
            beside.append(with_units(Column(NOT_IN_A_ROW, FREQUENCY, self.fields[FREQUENCY]), units))
        return self._complete(candidate, across, beside) if across else Recognised()

    def _is_a_row_of_frequencies(self, candidate: Candidate, across: Labels, corner: Labels) -> bool:
        """And not one of losses, or a property such as "Maximum frequency | 6 GHz"."""
        corner_texts = [candidate.headings[index].text for index in corner]
        corner_has_figures = any(is_figure(text) for index in corner for text in candidate.headings[index].levels)
        below = (cell_at(cells, index) for _, cells in candidate.below[:5] for index in across)
        if corner_has_figures or (candidate.below and not any(map(is_figure, below))):
            return False
        is_labelled = any(map(self.is_corner, corner_texts))
        if all(has_hertz(found.frequency) for found in across.values()):
            return len(across) > 1 or is_labelled or not any(found.words or found.name for found in corner.values())
        if any(self.is_part(found.name) for found in corner.values()):
            return False
        titles = (text_of(cell) for _, cells in candidate.titles for cell in cells)
        is_announced = candidate.is_first or any(map(mentions_frequency, titles))
        return is_labelled or (is_announced and min(across) > 0 and not corner)

    def _find_unheaded_part_column(self, candidate: Candidate, taken: set[int]) -> list[Column]:
        """The first with text under it that is more than a unit."""
        for heading in candidate.headings:
            texts = map(text_of, candidate.cells_under(heading.index))
            if heading.index not in taken and not heading.is_dismissed and any(label(text).words for text in texts):
                return [Column(heading.index, heading.title or PART, self.fields[PART])]
        return []

    def _complete(self, candidate: Candidate, labels: Labels, beside: list[Column]) -> Recognised:
        """`labels` are those of the columns of figures. The ones of another kind count only for the score."""
        corner = self._find_unit_in_corner(candidate, labels, {column.index for column in beside})
        figures = [self._build_column(candidate.headings[index], labels[index], corner) for index in sorted(labels)]
        wanted = [column for column in figures if column.label.figure in ("", self.kind.name)]
        if any(column.unit for column in wanted):  # A loss in plain dB, beside one per length, is that of some sample.
            wanted = [column for column in wanted if column.label.units != ("dB",)]
        beside = beside + self._find_parameter_columns(candidate, {column.index for column in [*beside, *figures]})
        score = sum(score_heading(column) for column in beside if column.index != NOT_IN_A_ROW)
        score += sum(map(self._score, figures))
        return Recognised([*beside, *wanted], score)

    def _find_unit_in_corner(self, candidate: Candidate, of_figures: Labels, beside: set[int]) -> PointLabel:
        """A heading such as "Cable (dB/100 m)", over no figures of its own, speaks for all."""
        for heading in candidate.headings:
            if heading.levels and heading.index not in of_figures:
                found = self._read_heading(heading)
                has_figures_below = any(map(is_figure, candidate.cells_under(heading.index)))
                is_a_corner = heading.index in beside or (self.reader.is_understood(found) and not has_figures_below)
                if is_a_corner and found.figure in POINT_KINDS and found.units:
                    return found
        return PointLabel()

    def _build_column(self, heading: Heading, found: PointLabel, corner: PointLabel) -> FigureColumn:
        found = replace(found, figure=found.figure or corner.figure)
        units = _list_units_of_figures(found.units)
        if not units and corner.figure == found.figure:
            units = _list_units_of_figures(corner.units)
        column = FigureColumn(heading.index, heading.title, self.figure, qualifiers=found.qualifiers, label=found)
        return apply_choice(with_units(column, units), heading)

    def _score(self, column: FigureColumn) -> int:
        found = column.label
        if not self.reader.is_understood(found):
            return 1
        signs = [
            self.is_part(found.name),
            found.figure and found.words,
            found.frequency,
            has_hertz(found.frequency),
            found.temperature_c is not None,
        ]
        return score_heading(column) + sum(map(bool, signs))

    def _find_parameter_columns(self, candidate: Candidate, taken: set[int]) -> list[Column]:
        """The columns whose cells say which figure each row holds, whatever their headings."""
        columns = []
        for heading in candidate.headings:
            if heading.index not in taken and not heading.is_dismissed:
                labels = [self.reader.read(text_of(cell)) for cell in candidate.cells_under(heading.index)]
                if labels and all(map(_is_a_parameter, labels)):
                    columns.append(Column(heading.index, heading.title, self.fields[FIGURE]))
        return columns


def _stands_alone(found: PointLabel) -> bool:
    """A bare "Power" or "Loss" may be of anything that is named above them."""
    if found.figure == POWER.name:
        return bool(found.name or found.frequency or AVERAGE_WORDS & set(found.words))
    return found.words != ("loss",) or _has_unit_of_figures(found.units)


def _names_only_a_figure(found: PointLabel) -> bool:
    return not found.name and bool(found.figure or found.words in (("value",), ("valor",)))


def _is_a_parameter(found: PointLabel) -> bool:
    says_which = found.figure or found.qualifiers or AVERAGE_WORDS & set(found.words)
    return bool(found.words and not found.name and says_which)


def _has_unit_of_figures(units: Iterable[str]) -> bool:
    return any("/" in unit or unit in POWER.unit.conversions for unit in units)


def _list_units_of_figures(units: Iterable[str]) -> list[str]:
    return [unit for unit in units if unit not in HERTZ and unit != "dB"]


def _runs_down(candidate: Candidate, index: int) -> bool:
    """Whether the first row of figures has one in this column, and not a label."""
    cells = (cell_at(row, index) for _, row in candidate.below if has_figures(row))
    first = next((cell for cell in cells if not is_blank(cell)), "")
    return is_figure(first) or is_dc(first) or isinstance(first, Unusable)


def _keep_best_part_column(columns: list[Column]) -> list[Column]:
    """The user's choice, or the one with the plainest heading. Tables side by side each have one."""

    def rank(column: Column) -> int:
        return -1 if column.naming is Naming.BY_USER else column.alias_rank

    best = min((rank(column) for column in columns if column.field.name == PART), default=0)
    return [column for column in columns if column.field.name != PART or rank(column) == best]
