"""Merged cells under a table's header. A workbook stores the value in the first cell and leaves the others empty."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from feedline.spreadsheets.cells.sheet import Area, Row, Unusable, is_blank
from feedline.spreadsheets.reading.values import Column


def unmerge(rows: list[Row], areas: list[Area], columns: Sequence[Column]) -> None:
    """Copies each area's value down its rows, and across the columns of one field, as in a wide table.

    The cell of another field becomes unusable, so that it is refused and not taken for empty. `areas` are in order.
    """
    if not rows or not areas:
        return
    lines = [line for line, _ in rows]
    fields = {column.index: column.field for column in columns}
    taken: dict[int, int] = {}  # The last line of each column's latest area. Only a damaged file's areas overlap.
    for top, left, bottom, right in areas[bisect_left(areas, (lines[0],)) : bisect_left(areas, (lines[-1] + 1,))]:
        first = bisect_left(lines, top)
        cells = rows[first][1]
        if lines[first] != top or left >= len(cells) or taken.get(left, 0) >= top:
            continue
        across = range(left, min(right + 1, len(cells)))
        indexes = [index for index in across if (index == left or index in fields) and taken.get(index, 0) < top]
        taken.update((index, max(bottom, taken.get(index, 0))) for index in across)
        if (value := cells[left]) == "":
            continue
        for index in indexes:
            holds = index == left or fields.get(left) is fields[index] or is_blank(value)
            for _, row in rows[first : bisect_right(lines, bottom)]:
                row[index] = value if holds else Unusable(None, merged=True)
