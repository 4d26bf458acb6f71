"""One bill for all the links of a sheet."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, NamedTuple

from calculations.design.answers import Specification
from calculations.design.ordering.bill import BillEntry
from calculations.design.ordering.items import ROLE_ORDER
from feedline.i18n.text import Text
from feedline.i18n.translation import Translator

SPECIFICATION_FIELDS = [item.name for item in fields(Specification)]
HEADER = ["role", "part", "name", "manufacturer", "quantity", "unit", *SPECIFICATION_FIELDS, "note", "links"]
MOST_LISTED = 100  # Notes or links in one cell.
CENTRE = SPECIFICATION_FIELDS.index("center_ghz")

_get_specified = attrgetter(*SPECIFICATION_FIELDS)
_NOTHING_SPECIFIED = _get_specified(Specification())


class Article(NamedTuple):
    """What a supplier would quote as one thing: one part, to one specification."""

    role: str
    part: str | None
    name: str
    specified: tuple[Any, ...]  # One value for each of SPECIFICATION_FIELDS.


@dataclass(slots=True)
class SummedLine:
    """Kept small, since each frequency of a sheet can add several."""

    manufacturer: str
    unit: str
    quantity: float = 0
    notes: list[str] = field(default_factory=list)
    links: list[str] = field(default_factory=list)
    cut_lengths_m: list[float] = field(default_factory=list)


class SummedBill:
    def __init__(self) -> None:
        self.lines: dict[Article, SummedLine] = {}

    def add(self, link: str, bill: list[BillEntry]) -> None:
        for item, line in bill:
            specified = _get_specified(line.specification) if line.specification else _NOTHING_SPECIFIED
            article = Article(line.role, line.part, line.name, specified)
            total = self.lines.get(article)
            if total is None:
                total = self.lines[article] = SummedLine(line.manufacturer, line.unit)
            total.quantity += line.quantity
            _list_once(total.links, link)
            if item.cut_for:
                total.cut_lengths_m.append(line.quantity)
            elif line.note:
                _list_once(total.notes, line.note)

    def rows(self) -> Iterator[list[object]]:
        translator = Translator()
        yield list(HEADER)
        for article in sorted(self.lines, key=_position_in_bill):
            yield _write_row(article, self.lines[article], translator)


def _list_once(listed: list[str], text: str) -> None:
    """Keeps one more than a cell shows, to tell that there are more."""
    if len(listed) <= MOST_LISTED and text not in listed:
        listed.append(text)


def _position_in_bill(article: Article) -> tuple[int, str, float]:
    return ROLE_ORDER[article.role], article.name, article.specified[CENTRE] or 0


def _write_row(article: Article, total: SummedLine, translator: Translator) -> list[object]:
    name = translator.say(article.name)
    row: list[object] = [article.role, article.part, name, total.manufacturer, round(total.quantity, 6), total.unit]
    for value in article.specified:
        row.append(translator.say(value) if isinstance(value, str) else value)
    return [*row, _join_notes(total, translator), _join_links(total)]


def _join_notes(total: SummedLine, translator: Translator) -> str:
    notes = list(total.notes)
    if total.cut_lengths_m:
        longest_first = sorted(Counter(total.cut_lengths_m).items(), reverse=True)
        lengths = "; ".join(f"{count} × {translator.number(length_m)} m" for length_m, count in longest_first)
        notes.append(Text("Of this, in cut lengths: {lengths}.", lengths=lengths))
    return " ".join(map(translator.say, notes[:MOST_LISTED]))


def _join_links(total: SummedLine) -> str:
    listed = ", ".join(total.links[:MOST_LISTED])
    if len(total.links) > MOST_LISTED:
        return listed + "…"
    return listed
