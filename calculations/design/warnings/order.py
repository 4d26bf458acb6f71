"""The order in which a page or a sheet lists warnings."""

from collections.abc import Iterable

from calculations.design.answers import Notice
from calculations.design.severity import find_rank


def sort_by_severity(warnings: Iterable[Notice]) -> list[Notice]:
    return sorted(warnings, key=lambda warning: find_rank(warning.code))
