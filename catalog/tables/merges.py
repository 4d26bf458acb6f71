"""Merged cells under a table's header. A workbook stores the value in the first cell and leaves the others empty."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from typing import Any

from catalog.tables.sheet import Area, Row, Unusable

# A heading with one of these may change the unit of the rows below it. "4–8 GHz" does not.
NAMES_A_UNIT = re.compile(r"db ?(/|per|por)|(^|[^\d ]) ?\b([gmk]hz|mm|inch(es)?)\b", re.IGNORECASE)


def unmerge(rows: list[Row], areas: list[Area], read: set[int], holds: Callable[[Any, int, int], bool]) -> set[int]:
    """Copies each area's value into its other cells, and returns the lines that are only a heading or a footnote.

    `read` has the columns that the table reads. `holds` says whether a value in one column is also meant for another.
    Where it is not, the other cell becomes unusable, so that it is refused and not taken for empty.
    """
    lines, headings = [line for line, _ in rows], set()
    taken: dict[int, int] = {}  # The last line of each column's latest area. Only a damaged file's areas overlap.
    for top, left, bottom, right in sorted(areas):
        first = bisect_left(lines, top)
        if lines[first : first + 1] != [top] or left >= len(cells := rows[first][1]) or taken.get(left, 0) >= top:
            continue
        value, across = cells[left], range(left, min(right + 1, len(cells)))
        indexes = [index for index in across if index in read and taken.get(index, 0) < top]
        taken.update((index, max(bottom, taken.get(index, 0))) for index in across)
        if value == "":
            continue
        below = rows[first : bisect_right(lines, bottom)]
        if len(below) == 1 and len(indexes) > 1 and _is_heading(value, cells):
            headings.add(top)
            continue
        for index in indexes:
            copy = value if index == left or holds(value, left, index) else Unusable(None, merged=True)
            for _, row in below:
                row[index] = copy
    return headings


def _is_heading(value: Any, cells: list[Any]) -> bool:
    alone = isinstance(value, str) and sum(cell != "" for cell in cells) == 1
    return alone and not NAMES_A_UNIT.search(" ".join(value.split()))
