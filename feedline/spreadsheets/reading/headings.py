"""The headings of a header of one or more rows, with the group titles above it and what the user says of them."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from feedline.i18n.text import shorten
from feedline.spreadsheets.cells.sheet import Row, Sheet, cell_at, is_blank, text_of
from feedline.spreadsheets.notation.figures import has_figures
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.upload import IGNORE, ColumnChoice

LONGEST_HEADING = 200
# In words. A group's title is short, as "Jumper" and "Out of band" are. A longer text is the table's title.
LONGEST_SURE_GROUP = 2
LONGEST_GROUP = 3
# No group of columns is called by one of these words.
OF_A_DOCUMENT = re.compile(
    r"\b(?:20\d\d|cat[aá]log(?:o|ue)?|list|lista|table|tabela|(?:data)?sheet|planilha|report|relat[oó]rio|project|projeto"
    r"|draft|rev|page|summary|resumo|network|rede|prices?|pre[cç]os?|quotation|cota[cç][aã]o|confidential)\b",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Heading:
    """What stands above one column."""

    index: int
    levels: tuple[str, ...]  # From the header's top row down. As the user reworded it, if they did.
    whole: str  # As the file has it.
    group: str = ""  # From the row above the header, if that row may group its columns.
    top_is_doubtful: bool = False  # Whether the first text of `stack` may be for other columns, or the whole table.
    choice: ColumnChoice | None = None

    @property
    def title(self) -> str:
        return shorten(self.whole)

    @property
    def text(self) -> str:
        return " ".join(self.levels)

    @property
    def stack(self) -> tuple[str, ...]:
        return (self.group, *self.levels) if self.group else self.levels

    @property
    def may_be_under_a_title(self) -> bool:
        """A text above a header that is complete without it may always be the table's title."""
        return bool(self.group) or self.top_is_doubtful

    @property
    def is_dismissed(self) -> bool:
        return self.choice is not None and self.choice.meaning.lower() == IGNORE

    def is_called(self, name: str) -> bool:
        if self.title == name:
            return True
        texts = (self.text, " ".join(self.stack), *self.levels)
        return bool(squash(name)) and squash(name) in map(squash, texts)

    def reword(self, choice: ColumnChoice) -> "Heading":
        """The heading that says what the user says. It keeps what the user leaves open."""
        if choice.meaning.lower() == IGNORE:
            return Heading(self.index, (), self.whole, choice=choice)
        own = label(self.text)
        meant = label(choice.meaning or self.text)
        pieces = [meant.rest.strip("_ ")]
        pieces += [f"({unit})" for unit in _choose_units(choice, own.units, meant.units)]
        pieces.append(meant.frequency or own.frequency)
        temperature = own.temperature_c if meant.temperature_c is None else meant.temperature_c
        if temperature is not None:
            pieces.append(f"at {temperature:g} °C")
        return Heading(self.index, (" ".join(filter(None, pieces)),), self.whole, choice=choice)


class _Spread(NamedTuple):
    """An upper row's text over one column."""

    text: str
    is_placed: bool  # Whether it is written or merged there, and not only in a cell to the left.


def _choose_units(choice: ColumnChoice, own: tuple[str, ...], meant: tuple[str, ...]) -> tuple[str, ...]:
    """The user's unit counts first, then one beside their meaning, then the file's, then that of a field's name."""
    if choice.unit:
        return (choice.unit,)
    is_a_field_name = "_" in choice.meaning
    if is_a_field_name:
        return own or meant
    return meant or own


def build_headings(rows: list[Row], sheet: Sheet, above: Row | None = None) -> list[Heading]:
    """`above` is the row before the header."""
    width = max(len(cells) for _, cells in rows)
    grid = [_texts(row, width) for row in rows]
    is_staggered = any(top and not any(lower) for top, *lower in zip(*grid, strict=True))
    upper: list[list[_Spread]] = []
    for level, row in enumerate(rows[:-1]):
        is_filled = [any(lower) for lower in zip(*grid[level + 1 :], strict=True)]
        upper.append(_spread(row, sheet, is_filled, upper))
    lowest = _spread_units(rows[-1], grid[-1], sheet)

    headings = []
    for index in range(width):
        texts = [*(level[index].text for level in upper), lowest[index]]
        levels = tuple(text for text in texts if not is_blank(text))
        is_doubtful = bool(upper and texts[0]) and not is_staggered and not _is_sure_group(upper[0][index])
        headings.append(Heading(index, levels, " ".join(levels), top_is_doubtful=is_doubtful))
    if above and above[0] + 1 == rows[0][0]:
        return _add_groups(headings, above, sheet)
    return headings


def _texts(row: Row, width: int) -> list[str]:
    return [" ".join(text_of(cell_at(row[1], index))[:LONGEST_HEADING].split()) for index in range(width)]


def _spread(row: Row, sheet: Sheet, is_filled: list[bool], upper: list[list[_Spread]]) -> list[_Spread]:
    """A text also stands over the empty cells to its right, as far as the columns below it are filled."""
    width = len(is_filled)
    spread = [_Spread(text, bool(text)) for text in _texts(row, width)]
    for left, right in sheet.spans.get(row[0], ()):
        for index in range(left + 1, min(right + 1, width)):
            spread[index] = spread[left]
    for index in range(1, width):
        starts_a_group = any(level[index].text != level[index - 1].text for level in upper)
        if not spread[index].text and is_filled[index] and is_filled[index - 1] and not starts_a_group:
            spread[index] = _Spread(spread[index - 1].text, is_placed=False)
    return spread


def _spread_units(row: Row, texts: list[str], sheet: Sheet) -> list[str]:
    """In the lowest row, a merged cell holds for each of its columns only if it is a unit."""
    texts = list(texts)
    for left, right in sheet.spans.get(row[0], ()):
        if left < len(texts) and not label(texts[left]).words:
            for index in range(left + 1, min(right + 1, len(texts))):
                texts[index] = texts[left]
    return texts


def _add_groups(headings: list[Heading], above: Row, sheet: Sheet) -> list[Heading]:
    """A row just above a complete header is either the table's title, or titles groups of its columns."""
    texts = _texts(above, len(headings))
    left_edge = next((heading.index for heading in headings if heading.levels), 0)
    starts_at_edge = any(texts[: left_edge + 1])
    if not any(texts) or has_figures(above[1]) or _is_a_title(texts, starts_at_edge):
        return headings
    spread = _spread(above, sheet, [bool(heading.levels) for heading in headings], [])
    grouped = []
    for heading, group in zip(headings, spread, strict=True):
        is_a_field_name = "_" in heading.text  # A program wrote this header, and no program writes groups.
        if heading.levels and not is_a_field_name and _may_title_a_group(group.text):
            is_doubtful = starts_at_edge or not _is_sure_group(group)
            heading = replace(heading, group=group.text, top_is_doubtful=is_doubtful)
        grouped.append(heading)
    return grouped


def _is_sure_group(group: _Spread) -> bool:
    return group.is_placed and _count_words(group.text) <= LONGEST_SURE_GROUP


def _may_title_a_group(text: str) -> bool:
    return not is_blank(text) and _count_words(text) <= LONGEST_GROUP and not OF_A_DOCUMENT.search(text)


def _is_a_title(texts: list[str], starts_at_edge: bool) -> bool:
    places = [index for index, text in enumerate(texts) if text]
    first = texts[places[0]]
    if first.endswith(":"):
        return True
    is_lone_or_pair = places[-1] - places[0] <= 1  # Such as "Project | North ring".
    is_of_the_document = any(map(OF_A_DOCUMENT.search, texts))
    return starts_at_edge and (is_lone_or_pair or is_of_the_document or _count_words(first) > LONGEST_SURE_GROUP)


def _count_words(text: str) -> int:
    """Outside brackets."""
    return len(re.findall(r"\S*\w\S*", re.sub(r"[(\[][^()\[\]]*[)\]]", " ", text)))
