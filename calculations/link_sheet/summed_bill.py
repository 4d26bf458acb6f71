"""One bill for all the links of a sheet."""

from collections import Counter
from dataclasses import dataclass, field, fields

from calculations.design.answers import BillLine, Specification
from calculations.design.ordering.bill import BillEntry
from calculations.design.ordering.items import ROLE_ORDER
from feedline.i18n.text import Text
from feedline.i18n.translation import number, say

SPECIFICATION_FIELDS = [item.name for item in fields(Specification)]
HEADER = ["role", "part", "name", "manufacturer", "quantity", "unit", *SPECIFICATION_FIELDS, "note", "links"]
MOST_LISTED = 100  # Notes or links in one cell.


@dataclass
class SummedLine:
    first: BillLine
    quantity: float = 0
    # The keys of these two are sets that keep their order.
    notes: dict[str, None] = field(default_factory=dict)
    links: dict[str, None] = field(default_factory=dict)
    cut_lengths_m: Counter[float] = field(default_factory=Counter)

    @property
    def specification(self) -> Specification:
        return self.first.specification or Specification()


class SummedBill:
    """Lines are added up only if a supplier would quote the same thing: one part, to one specification."""

    def __init__(self) -> None:
        self.lines: dict[tuple[object, ...], SummedLine] = {}

    def add(self, link: str, bill: list[BillEntry]) -> None:
        for item, line in bill:
            specified = tuple(vars(line.specification).values()) if line.specification else ()
            total = self.lines.setdefault((line.role, line.part, line.name, specified), SummedLine(line))
            total.quantity += line.quantity
            total.links[link] = None
            if item.cut_for:
                total.cut_lengths_m[line.quantity] += 1
            elif line.note:
                total.notes[line.note] = None

    def rows(self) -> list[list[object]]:
        totals = sorted(self.lines.values(), key=_position_in_bill)
        return [list(HEADER), *map(_write_row, totals)]


def _position_in_bill(total: SummedLine) -> tuple[int, str, float]:
    return ROLE_ORDER[total.first.role], total.first.name, total.specification.center_ghz or 0


def _write_row(total: SummedLine) -> list[object]:
    line = total.first
    row: list[object] = [line.role, line.part, say(line.name), line.manufacturer, round(total.quantity, 6), line.unit]
    for value in vars(total.specification).values():
        row.append(say(value) if isinstance(value, str) else value)
    return [*row, _join_notes(total), _join_links(total)]


def _join_notes(total: SummedLine) -> str:
    notes = [say(note) for note in total.notes]
    if total.cut_lengths_m:
        longest_first = sorted(total.cut_lengths_m.items(), reverse=True)
        lengths = "; ".join(f"{count} × {number(length_m)} m" for length_m, count in longest_first)
        notes.append(say(Text("Of this, in cut lengths: {lengths}.", lengths=lengths)))
    return " ".join(notes[:MOST_LISTED])


def _join_links(total: SummedLine) -> str:
    listed = ", ".join(list(total.links)[:MOST_LISTED])
    if len(total.links) > MOST_LISTED:
        return listed + "…"
    return listed
