"""How much each warning matters to someone who is about to order."""

from collections.abc import Iterable
from typing import Literal

from calculations.design.answers import Notice

Severity = Literal["serious", "settle", "note"]

# Most serious first. "serious" can mean that the link would not work as designed. "settle" is something to settle with
# a supplier before ordering.
CODES: dict[Severity, tuple[str, ...]] = {
    "serious": (
        "below_threshold",
        "implausible_loss",
        "power_rating",
        "near_field",
        "selectivity",
        "band_filter_too_narrow",
        "channels_not_checked",
        "return_not_checked",
        "high_feeder_loss",
        "coax_above_3_ghz",
        "adapter_needed",
        "near_cutoff",
        "discontinued",
    ),
    "settle": (
        "long_outdoor_run",
        "textbook_omits",
        "option_unused",
        "power_unstated",
        "edges_not_checked",
        "inside_rejection_offset",
        "filter_estimated",
        "band_filter_estimated",
        "circulator_estimated",
        "feeder_estimated",
        "extrapolated",
        "braided",
        "return_filter",
        "omt_not_counted",
        "accessory_repeated",
        "fit_unstated",
        "smaller_feeder_suits",
        "accessory_estimated",
    ),
    "note": ("measurement_not_used", "not_measured", "size_unknown", "reflection_estimated", "free_space_only"),
}
_SEVERITIES = {code: severity for severity, codes in CODES.items() for code in codes}
_RANKS = {code: rank for rank, code in enumerate(_SEVERITIES)}


def find_severity(code: str) -> Severity:
    return _SEVERITIES.get(code, "serious")


def sort_by_severity(warnings: Iterable[Notice]) -> list[Notice]:
    """A code that is not listed above comes first, so that it cannot be overlooked."""
    return sorted(warnings, key=lambda warning: _RANKS.get(warning.code, -1))
