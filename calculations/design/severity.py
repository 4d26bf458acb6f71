"""How much each warning matters to someone who is about to order."""

from typing import Literal

Severity = Literal["serious", "settle", "note"]

# Most serious first. "serious" can mean that the link would not work as designed. "settle" is something to settle with
# a supplier before ordering.
CODES: dict[Severity, tuple[str, ...]] = {
    "serious": (
        "below_threshold",
        "gases_not_counted",
        "rain_exceeds_margin",
        "receiver_overload",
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
        "if_cable_loss",
        "near_cutoff",
        "discontinued",
        "above_cutoff",
        "below_cutoff",
        "receive_outside_band",
        "no_feeder",
    ),
    "settle": (
        "interface_assumed",
        "if_port_assumed",
        "branching_links",
        "no_jumper",
        "unusual_connector",
        "not_approved",
        "standby_margin",
        "rain_out_of_range",
        "long_outdoor_run",
        "textbook_omits",
        "option_unused",
        "power_unstated",
        "edges_not_checked",
        "inside_rejection_offset",
        "adjacent_channels",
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
        "no_filter",
        "no_circulator",
        "outside_band",
        "unusual_factor",
        "rejection_unstated",
    ),
    "note": (
        "if_cable_not_given",
        "measurement_not_used",
        "not_measured",
        "size_unknown",
        "reflection_estimated",
        "free_space_only",
        "clear_air_only",
        "gases_out_of_range",
        "rain_estimated",
        "polarisation_assumed",
        "no_spacing",
        "frequency_assumed",
        "antenna_matched",
        "more_parts",
    ),
}
_SEVERITIES = {code: severity for severity, codes in CODES.items() for code in codes}
_RANKS = {code: rank for rank, code in enumerate(_SEVERITIES)}


def find_severity(code: str) -> Severity:
    return _SEVERITIES.get(code, "serious")


def find_rank(code: str) -> int:
    """The most serious code has the lowest. One that is not listed comes first, so that it cannot be overlooked."""
    return _RANKS.get(code, -1)
