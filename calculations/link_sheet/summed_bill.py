"""One bill for all the links of a sheet."""

from collections import Counter
from dataclasses import dataclass, field, fields

from calculations.design.answers import BillLine, Specification
from calculations.design.bill import ORDER
from feedline.i18n.text import Text
from feedline.i18n.translation import number, say

SPECIFIED = [item.name for item in fields(Specification)]
HEADER = ["role", "part", "name", "manufacturer", "quantity", "unit", *SPECIFIED, "note", "links"]
MOST_LISTED = 100


@dataclass
class _Sum:
    line: BillLine
    quantity: float = 0
    notes: dict[str, None] = field(default_factory=dict)
    links: dict[str, None] = field(default_factory=dict)
    cuts: Counter[float] = field(default_factory=Counter)


class SummedBill:
    """Lines are added up only if a supplier would quote the same thing: one part, to one specification."""

    def __init__(self) -> None:
        self.sums: dict[tuple[object, ...], _Sum] = {}

    def add(self, link: str, lines: list[BillLine]) -> None:
        for line in lines:
            specified = tuple(vars(line.specification).values()) if line.specification else ()
            total = self.sums.setdefault((line.role, line.part, line.name, specified), _Sum(line))
            total.quantity += line.quantity
            total.links[link] = None
            if line.role == "feeder" and line.note:  # With terminations, each run is a line of its own.
                total.cuts[line.quantity] += 1
            elif line.note:
                total.notes[line.note] = None

    def rows(self) -> list[list[object]]:
        ordered = sorted(
            self.sums.values(), key=lambda total: (ORDER[total.line.role], total.line.name, _centre(total))
        )
        return [list(HEADER), *map(_row, ordered)]


def _centre(total: _Sum) -> float:
    return (total.line.specification and total.line.specification.center_ghz) or 0


def _row(total: _Sum) -> list[object]:
    line, notes = total.line, [say(note) for note in total.notes]
    if total.cuts:
        lengths = [f"{count} × {number(length)} m" for length, count in sorted(total.cuts.items(), reverse=True)]
        notes.append(say(Text("Of this, in cut lengths: {lengths}.", lengths="; ".join(lengths))))
    specified = [
        say(value) if isinstance(value, str) else value
        for value in vars(line.specification or Specification()).values()
    ]
    links = ", ".join([*total.links][:MOST_LISTED]) + ("…" if len(total.links) > MOST_LISTED else "")
    described = [line.role, line.part, say(line.name), line.manufacturer]
    return [*described, round(total.quantity, 6), line.unit, *specified, " ".join(notes[:MOST_LISTED]), links]
