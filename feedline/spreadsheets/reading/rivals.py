"""Of several columns for one field, the ones that are read."""

from collections.abc import Sequence
from typing import NamedTuple

from feedline.spreadsheets.fields import Field
from feedline.spreadsheets.reading.values import Column, Naming


class _Standing(NamedTuple):
    """The lowest counts. So a loosely named column never displaces an exactly named one."""

    naming: Naming
    is_under_unknown_text: bool
    has_unknown_unit: bool
    preference: int  # For a guaranteed figure, or for a text under an earlier alias.


def settle_rivals(columns: Sequence[Column]) -> list[Column]:
    """Columns that stand equal all stay, and their cells must then agree."""
    best: dict[Field, _Standing] = {}
    for column in columns:
        standing = _find_standing(column)
        best[column.field] = min(standing, best.get(column.field, standing))
    return [column for column in columns if _find_standing(column) == best[column.field]]


def _find_standing(column: Column) -> _Standing:
    preference = -column.trust if column.field.is_figure else column.alias_rank
    return _Standing(column.naming, column.is_under_unknown_text, not column.has_known_units, preference)
